import { GuardError } from '../errors.js';
import { memoize, getOrInsert } from './collections.js';
import { boundedMatcher } from './matching/bounded-matcher.js';
import { quote, show } from './phrase.js';

/** JavaScript's own engine backtracks, so it gets only those texts on which its worst case is below this many steps. */
const MAX_BACKTRACKING = 10_000_000;

/** Undefined if the pattern does not compile with these flags. */
export function tryRegExp(pattern: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return undefined;
  }
}

/** Unicode mode comes first. It forbids needless escapes such as `\_`, which real patterns have, so those are rewritten. */
export function compileInUnicodeMode(pattern: string): RegExp | undefined {
  const rewrite = (escape: string, char: string): string =>
    /[ !"#%&',:;<=>@_`~-]/.test(char) ? `\\x${char.charCodeAt(0).toString(16)}` : escape;
  return tryRegExp(pattern, 'u') ?? tryRegExp(pattern.replace(/\\([^])/g, rewrite), 'u');
}

export function compilePattern(pattern: string): RegExp | undefined {
  return compileInUnicodeMode(pattern) ?? tryRegExp(pattern, '');
}

/** An upper bound for the steps of a backtracking engine, by the length of the text. */
const worstCaseOf = memoize(({ source, multiline }: RegExp): ((length: number) => number) => {
  const operators = source.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, 'x').replaceAll('(?', '(');
  if (/\)[*+{]/.test(operators)) return () => Infinity;
  const amount = (pattern: RegExp): number => operators.match(pattern)?.length ?? 0;
  const isAnchored = operators.startsWith('^') && !operators.includes('|') && !multiline;
  const [repeats, choices] = [amount(/[*+]|,\d*\}/g) + (isAnchored ? 0 : 1), amount(/[?|]/g)];
  return (length) => (length + 1) ** repeats * 2 ** choices;
});

const boundedMatcherOf = memoize((regex: RegExp) => {
  const matcher = boundedMatcher(regex);
  const results = new Map<string, boolean | null>();
  return (text: string) => getOrInsert(results, text, () => matcher(text) ?? null) ?? undefined;
});

/**
 * Whether the text matches, in a bounded number of steps, so that no verdict depends on the clock. Undefined if that
 * cannot be told: the pattern has a backreference beside many repeats, or the text is huge.
 */
export function matches(regex: RegExp, text: string): boolean | undefined {
  return worstCaseOf(regex)(text.length) <= MAX_BACKTRACKING ? regex.test(text) : boundedMatcherOf(regex)(text);
}

/** As `matches`, for a caller that cannot go on without the answer. */
export function requireMatchVerdict(regex: RegExp, text: string): boolean {
  const verdict = matches(regex, text);
  if (verdict !== undefined) return verdict;
  throw new GuardError(
    `the pattern ${quote(regex.source)} could backtrack without end on ${show(text)}. Rewrite it without backreferences or nested repetition`,
  );
}
