import { distance } from 'fastest-levenshtein';
import { append, groupBy, lazy } from './collections.js';
import { quote } from './phrase.js';

export interface NearMiss {
  readonly name: string;
  /** The name differs in letter case alone, and no other does. */
  readonly caseOnly: boolean;
  /** No other name is as close. */
  readonly unique: boolean;
}

/** Above this many names, comparing each with every misspelling would make the work quadratic. */
const SCAN_LIMIT = 200;
const SEARCHES_WITHOUT_INDEX = 20;

const fold = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

function deletions(word: string): string[] {
  return [word, ...Array.from(word.slice(0, 64), (_, at) => word.slice(0, at) + word.slice(at + 1))];
}

/** Edit distance in which a swap of two neighbouring letters counts as one edit. */
function editDistance(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** The shorter a word, the fewer edits turn it into an unrelated one. */
function allowedEdits(word: string): number {
  if (word.length < 3) return 0;
  return word.length < 7 ? 1 : 2;
}

/** Gives a search for the words that equal another once each has lost at most one letter. */
function neighbourSearch(words: readonly string[]): (word: string) => Iterable<string> {
  const byDeletion = lazy(() => {
    const index = new Map<string, string[]>();
    for (const word of words) for (const shorter of deletions(word)) append(index, shorter, word);
    return index;
  });
  let searches = 0;
  return (word) => {
    const forms = new Set(deletions(word));
    searches++;
    // Building the index costs more than a few searches without it.
    if (searches > SEARCHES_WITHOUT_INDEX) return new Set([...forms].flatMap((form) => byDeletion().get(form) ?? []));
    const isClose = (other: string): boolean => Math.abs(other.length - word.length) <= 1 && distance(word, other) <= 2;
    return words.filter((other) => isClose(other) && deletions(other).some((form) => forms.has(form)));
  };
}

/** The candidates that are the fewest edits away from `word`, if that is few enough for a misspelling. */
function closestWords(word: string, candidates: Iterable<string>): string[] {
  let fewest = allowedEdits(word);
  let closest: string[] = [];
  for (const other of candidates) {
    if (other === word || Math.abs(other.length - word.length) > fewest) continue;
    const edits = editDistance(word, other);
    if (edits > fewest) continue;
    if (edits < fewest) closest = [];
    closest.push(other);
    fewest = edits;
  }
  return closest;
}

function firstOf(names: readonly string[]): NearMiss | undefined {
  const [name] = names;
  return name === undefined ? undefined : { name, caseOnly: false, unique: names.length === 1 };
}

/** Indexes `names`, and returns a function that finds the one that a misspelling meant. */
export function speller(names: Iterable<string>): (typed: string) => NearMiss | undefined {
  const byFolded = groupBy(new Set(names), fold);
  const words = [...byFolded.keys()];
  const neighboursOf = neighbourSearch(words);
  return (typed) => {
    const word = fold(typed);
    const sameLetters = (byFolded.get(word) ?? []).filter((name) => name !== typed);
    const inOtherCase = firstOf(sameLetters.filter((name) => name.toLowerCase() === typed.toLowerCase()));
    if (inOtherCase) return { ...inOtherCase, caseOnly: inOtherCase.unique };
    if (sameLetters.length > 0) return firstOf(sameLetters);
    const closest = closestWords(word, words.length > SCAN_LIMIT ? neighboursOf(word) : words);
    return firstOf(closest.flatMap((other) => byFolded.get(other) ?? []).sort());
  };
}

export function nearMiss(typed: string, names: Iterable<string>): NearMiss | undefined {
  return speller(names)(typed);
}

export function didYouMean(miss: NearMiss | undefined): string | undefined {
  return miss && `did you mean ${quote(miss.name)}?${miss.caseOnly ? ' Letter case matters' : ''}`;
}

/** The question to put after an unknown name, or `otherwise` when no name is close. */
export function suggest(typed: string, names: Iterable<string>, otherwise: string): string {
  return didYouMean(nearMiss(typed, names)) ?? otherwise;
}
