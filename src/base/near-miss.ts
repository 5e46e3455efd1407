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

/** Indexes `names`, and returns a function that finds the one that a misspelling meant. */
export function speller(names: Iterable<string>): (typed: string) => NearMiss | undefined {
  const byFolded = groupBy(new Set(names), fold);
  const byDeletion = lazy(() => {
    const index = new Map<string, string[]>();
    for (const word of byFolded.keys()) for (const shorter of deletions(word)) append(index, shorter, word);
    return index;
  });
  let searches = 0;
  /** The words that are the same as `word` once each has lost a letter at most. An index pays only after a few searches. */
  const neighboursOf = (word: string): Iterable<string> => {
    const forms = new Set(deletions(word));
    if (++searches > SEARCHES_WITHOUT_INDEX) return new Set([...forms].flatMap((form) => byDeletion().get(form) ?? []));
    return [...byFolded.keys()].filter(
      (other) =>
        Math.abs(other.length - word.length) <= 1 &&
        distance(word, other) <= 2 &&
        deletions(other).some((form) => forms.has(form)),
    );
  };
  return (typed) => {
    const word = fold(typed);
    const alike = (byFolded.get(word) ?? []).filter((name) => name !== typed);
    const cased = alike.filter((name) => name.toLowerCase() === typed.toLowerCase());
    if (cased[0] !== undefined) return { name: cased[0], caseOnly: cased.length === 1, unique: cased.length === 1 };
    if (alike[0] !== undefined) return { name: alike[0], caseOnly: false, unique: alike.length === 1 };

    let allowed = allowedEdits(word);
    let best: string[] = [];
    for (const other of byFolded.size > SCAN_LIMIT ? neighboursOf(word) : byFolded.keys()) {
      if (other === word || Math.abs(other.length - word.length) > allowed) continue;
      const edits = editDistance(word, other);
      if (edits > allowed) continue;
      best = [...(edits < allowed ? [] : best), ...(byFolded.get(other) ?? [])];
      allowed = edits;
    }
    const [name] = best.sort();
    return name === undefined ? undefined : { name, caseOnly: false, unique: best.length === 1 };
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
