import { distance } from 'fastest-levenshtein';
import { wireTypes } from '../model/parameters/serialisation.js';
import { type MergedSchema, keyword } from '../schema/merged.js';
import { canonical, strings } from '../source/value.js';

/** What is known of a named thing that only one revision has. */
export interface Traits {
  readonly name: string;
  /** Things of different kinds, such as a number and a list, are one only if their names differ in spelling alone. */
  readonly kind: string;
  readonly description?: string | undefined;
  /** What it holds, where that is too particular to be shared by chance, such as an enum or a default. */
  readonly content?: string | undefined;
}

/** The keywords that unrelated schemas often have alike. */
const COMMON_KEYWORDS =
  /^(type|format|nullable|items|title|description|examples?|(read|write)Only|name|in|required|x-.*)$/;

/** The traits of a parameter or a property. `description` is the one beside its schema, if it has one there. */
export function traitsOf(name: string, schema: MergedSchema, description?: unknown): Traits {
  const descriptions = [description, ...keyword(schema, 'description').map(({ value }) => value)];
  const particulars = schema.parts.flatMap(({ value }) =>
    Object.entries(value).filter(([key]) => !COMMON_KEYWORDS.test(key)),
  );
  const kind = wireTypes(schema).join();
  // Many schemas are a type or null, which some generators write as a union.
  const isPlain = particulars.every(([key, value]) => key === 'anyOf' || (key === 'default' && value === null));
  const content = isPlain ? undefined : canonical([kind, Object.fromEntries(particulars)]);
  return { name, kind, description: strings(descriptions)[0], content };
}

/** Words that say how a thing is asked for, and not what it is. */
const FILLER_WORDS = new Set('is has x by with include show return get filter only'.split(' '));

/** The words of a name in any letter case, such as `page` and `size` for `pageSize`. */
function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

const spelling = ({ name }: Traits): string => wordsOf(name).join('');

/** A name without its filler words, and with each word in the singular. */
function essenceOf({ name }: Traits): string {
  const words = wordsOf(name).filter((word) => !FILLER_WORDS.has(word));
  return words.map((word) => word.replace(/s$/, '')).join('');
}

/** Whether two long names differ in one letter, or in the order of two. */
function isMisspelling(a: string, b: string): boolean {
  const sorted = (name: string): string => [...name].sort().join('');
  const isSwap = distance(a, b) === 2 && sorted(a) === sorted(b);
  return a.length > 5 && a.replace(/\D/g, '') === b.replace(/\D/g, '') && (distance(a, b) === 1 || isSwap);
}

function haveLikeNames(was: Traits, is: Traits): boolean {
  const [old, now] = [essenceOf(was), essenceOf(is)];
  return old !== '' && (old === now || isMisspelling(old, now));
}

/** A description may name what it describes, so the name is taken out. */
function meaningOf({ name, description = '' }: Traits): string {
  return description.replaceAll(name, '').replace(/\s+/g, ' ').trim().toLowerCase();
}

function haveSameMeaning(was: Traits, is: Traits): boolean {
  return meaningOf(was) !== '' && (was.description === is.description || meaningOf(was) === meaningOf(is));
}

const areDescribedApart = (was: Traits, is: Traits): boolean =>
  meaningOf(was) !== '' && meaningOf(is) !== '' && !haveSameMeaning(was, is);

type Sign = (was: Traits, is: Traits) => boolean;

/** The signs of a rename, the surest first. */
const SIGNS: readonly Sign[] = [
  (was, is) => spelling(was) !== '' && spelling(was) === spelling(is),
  (was, is) => was.kind === is.kind && haveSameMeaning(was, is),
  (was, is) => was.kind === is.kind && haveLikeNames(was, is),
  (was, is) => was.content !== undefined && was.content === is.content && !areDescribedApart(was, is),
];

/** With more pairs than this to weigh, the part was rewritten, and a likeness says little. */
const MAX_PAIRS = 2500;

/**
 * For each thing that is gone and was evidently renamed, the new thing that it has become. A sign counts only if it
 * points to one candidate on each side.
 */
export function evidentRenames<T>(gone: readonly T[], come: readonly T[], describe: (thing: T) => Traits): Map<T, T> {
  const renames = new Map<T, T>();
  if (gone.length === 0 || come.length === 0 || gone.length * come.length > MAX_PAIRS) return renames;
  const withTraits = (things: readonly T[]): Map<T, Traits> => new Map(things.map((one) => [one, describe(one)]));
  const [olds, news] = [withTraits(gone), withTraits(come)];
  for (const sign of SIGNS) {
    const pairs = [...olds].flatMap(([was, old]) =>
      [...news].filter(([, now]) => sign(old, now)).map(([is]) => ({ was, is })),
    );
    for (const pair of pairs) {
      if (pairs.some((other) => other !== pair && (other.was === pair.was || other.is === pair.is))) continue;
      renames.set(pair.was, pair.is);
      olds.delete(pair.was);
      news.delete(pair.is);
    }
  }
  return renames;
}
