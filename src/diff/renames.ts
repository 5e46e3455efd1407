import { nearMiss } from '../base/near-miss.js';

/** What is known of a named thing that only one revision has. */
export interface Traits {
  readonly name: string;
  /** Things of different kinds, such as a number and a list, are one only if their names differ in spelling alone. */
  readonly kind: string;
  readonly description?: string | undefined;
  /** What it holds, where that is too particular to be shared by chance, such as the values of an enum. */
  readonly content?: string | undefined;
}

/** Words that many unrelated names have. */
const COMMON_WORDS = new Set([
  'id',
  'ids',
  'name',
  'type',
  'is',
  'has',
  'x',
  'at',
  'by',
  'of',
  'include',
  'with',
  'filter',
]);
const OPPOSITES = [
  ['min', 'max'],
  ['before', 'after'],
  ['start', 'end'],
  ['from', 'to'],
  ['first', 'last'],
  ['since', 'until'],
  ['gt', 'lt'],
  ['gte', 'lte'],
] as const;

/** The words of a name in any letter case, such as `page` and `size` for `pageSize`. */
function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
}

const spelling = ({ name }: Traits): string => wordsOf(name).join('');

function areOpposites(a: readonly string[], b: readonly string[]): boolean {
  const holds = (one: string, other: string): boolean => a.includes(one) && b.includes(other) && !b.includes(one);
  return OPPOSITES.some(([one, other]) => holds(one, other) || holds(other, one));
}

/** Whether one name is a misspelling of the other, or half of the telling words of each are the other's too. */
function haveLikeNames(was: Traits, is: Traits): boolean {
  const [olds, news] = [wordsOf(was.name), wordsOf(is.name)];
  const digitsOf = ({ name }: Traits): string => name.replace(/\D/g, '');
  if (areOpposites(olds, news) || (digitsOf(was) && digitsOf(is) && digitsOf(was) !== digitsOf(is))) return false;
  if (nearMiss(was.name, [is.name])) return true;
  const telling = (words: readonly string[]): string[] =>
    words.filter((word) => !COMMON_WORDS.has(word)).map((word) => word.replace(/s$/, ''));
  const shared = telling(olds).filter((word) => telling(news).includes(word)).length;
  return shared > 0 && 2 * shared >= Math.max(telling(olds).length, telling(news).length);
}

/** A description may name what it describes, so the name is taken out. */
function meaningOf({ name, description = '' }: Traits): string {
  return description.replaceAll(name, '').replace(/\s+/g, ' ').trim().toLowerCase();
}

function haveSameMeaning(was: Traits, is: Traits): boolean {
  return meaningOf(was) !== '' && (was.description === is.description || meaningOf(was) === meaningOf(is));
}

type Sign = (was: Traits, is: Traits) => boolean;

/** The signs of a rename, the surest first. */
const SIGNS: readonly Sign[] = [
  (was, is) => spelling(was) !== '' && spelling(was) === spelling(is),
  (was, is) => was.kind === is.kind && haveSameMeaning(was, is),
  (was, is) => was.kind === is.kind && was.content !== undefined && was.content === is.content,
  (was, is) => was.kind === is.kind && haveLikeNames(was, is),
];

/** With more pairs than this to weigh, the part was rewritten, and a likeness says little. */
const MAX_PAIRS = 2500;

/**
 * For each thing that is gone and was evidently renamed, the new thing that it has become. A sign counts only if it
 * points to one candidate on each side.
 */
export function evidentRenames<T>(gone: readonly T[], come: readonly T[], traitsOf: (thing: T) => Traits): Map<T, T> {
  const renames = new Map<T, T>();
  if (gone.length === 0 || come.length === 0 || gone.length * come.length > MAX_PAIRS) return renames;
  const withTraits = (things: readonly T[]): Map<T, Traits> => new Map(things.map((one) => [one, traitsOf(one)]));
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
