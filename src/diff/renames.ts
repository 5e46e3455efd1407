import { groupBy } from '../base/collections.js';
import { wireTypes } from '../model/parameters/serialisation.js';
import { type MergedSchema, keyword } from '../schema/merged.js';
import { canonicalOf } from '../source/node.js';
import { strings } from '../source/value.js';

/** What is known of a named thing that only one revision has. */
export interface Traits {
  readonly name: string;
  /** Things of different kinds, such as a number and a list, are one only if their names differ in spelling alone. */
  readonly kind: string;
  readonly description?: string | undefined;
  /** What it holds, where that is too particular to be shared by chance, such as an enum or a default. */
  readonly content?: string | undefined;
}

/** A property has no more to it than its schema, of which only an enum is too particular to be shared by chance. */
export function propertyTraits(name: string, schema: MergedSchema): Traits {
  const [description] = strings(keyword(schema, 'description').map(({ value }) => value));
  const values = [...(schema.values?.keys() ?? [])].filter((value) => !/^(null|true|false)$/.test(value));
  return {
    name,
    kind: [...wireTypes(schema), ...strings(keyword(schema, 'format').map(({ value }) => value))].join(),
    description,
    content: values.length > 1 ? values.sort().join() : undefined,
  };
}

/** The defaults that many unrelated parameters have. */
const COMMON_DEFAULT = /^(null|true|false|0|1|""|\[\])$/;

/** An operation has few parameters, so a particular default that two have alike is a sign too. */
export function parameterTraits(name: string, schema: MergedSchema, description: unknown): Traits {
  const traits = propertyTraits(name, schema);
  const fallback = keyword(schema, 'default').find((node) => !COMMON_DEFAULT.test(canonicalOf(node)));
  return {
    ...traits,
    description: strings(description)[0] ?? traits.description,
    content: traits.content ?? (fallback && `${traits.kind} ${canonicalOf(fallback)}`),
  };
}

/** Words that say how a thing is asked for, and not what it is. */
const FILLER_WORDS = new Set('is has by with include show return get filter only'.split(' '));

/** The words of a name in any letter case, such as `page` and `size` for `pageSize`. */
function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

/** A name without its letter case and its separators. Other signs count, as they do in `-date` and `c++`. */
const spelling = ({ name }: Pick<Traits, 'name'>): string => name.toLowerCase().replace(/(?<!^)[-_ .[\]]|^_/g, '');

/** The words of a name but for filler words, each in the singular. */
function essenceOf({ name }: Traits): string[] {
  const words = wordsOf(name).filter((word) => !FILLER_WORDS.has(word));
  return words.map((word) => word.replace(/(?<=\p{L}{2})(?<!http|ftp|ws|new)s$/u, ''));
}

/** Whether two long words differ in a doubled letter, in the order of two letters, or as `colour` and `color` do. */
function isMisspelling(a: string, b: string): boolean {
  const plain = (word: string): string =>
    word
      .replace(/(.)\1/g, '$1')
      .replace('our', 'or')
      .replace(/is(?=e|ation)/, 'iz');
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  const isSwap = at > 0 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
  return a.length > 5 && !/\d/.test(a + b) && (plain(a) === plain(b) || isSwap);
}

function haveLikeNames(was: Traits, is: Traits): boolean {
  const [olds, news] = [essenceOf(was), essenceOf(is)];
  const isAlike = (word: string, index: number): boolean =>
    word === news[index] || isMisspelling(word, news[index] ?? '');
  const signsOf = (traits: Traits): string => spelling(traits).replace(/[\p{L}\d]/gu, '');
  return signsOf(was) === signsOf(is) && olds.length > 0 && olds.length === news.length && olds.every(isAlike);
}

/** A description that would fit anything. */
const SAYS_NOTHING = /^\P{L}*(optional|required|deprecated|todo|tbd|n\/a|none|string|description)\P{L}*$/u;

/** A description may name what it describes, so the name is taken out. */
function meaningOf({ name, description = '' }: Traits): string {
  const meaning = description.replaceAll(name, '').replace(/\s+/g, ' ').trim().toLowerCase();
  return SAYS_NOTHING.test(meaning) ? '' : meaning;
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

/** With more pairs than this to weigh, the part was rewritten, and only the spelling of a name is a sign. */
const MAX_PAIRS = 2500;

/** Pairs the things that are alone on each side in having their key. A thing without a key has no pair. */
export function pairedByKey<T>(
  gone: readonly T[],
  come: readonly T[],
  keyOf: (thing: T) => string | undefined,
): Map<T, T> {
  const news = groupBy(come, keyOf);
  const pairs = new Map<T, T>();
  for (const [key, olds] of groupBy(gone, keyOf)) {
    const twins = news.get(key) ?? [];
    if (key !== undefined && olds.length === 1 && twins.length === 1) pairs.set(olds[0] as T, twins[0] as T);
  }
  return pairs;
}

/** Pairs the things whose names differ in letter case and separators alone. */
export const pairedBySpelling = <T>(
  gone: readonly T[],
  come: readonly T[],
  describe: (thing: T) => Pick<Traits, 'name'>,
): Map<T, T> => pairedByKey(gone, come, (thing) => spelling(describe(thing)));

/**
 * For each thing that is gone and was evidently renamed, the new thing that it has become. A sign counts only if it
 * points to one candidate on each side.
 */
export function evidentRenames<T>(gone: readonly T[], come: readonly T[], describe: (thing: T) => Traits): Map<T, T> {
  const renames = new Map<T, T>();
  if (gone.length === 0 || come.length === 0) return renames;
  if (gone.length * come.length > MAX_PAIRS) return pairedBySpelling(gone, come, describe);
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
