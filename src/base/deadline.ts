import { createContext, Script } from 'node:vm';
import { GuardError, codeOf } from '../errors.js';
import { lazy, perObject, remember } from './collections.js';
import { quote } from './phrase.js';

export const DEADLINE_MS = 1000;

// A script's timeout is the one way to interrupt a regular expression on this thread. No user code is run here.
const runner = lazy(() => ({ script: new Script('work()'), context: createContext({}) }));

function finishes(work: () => void): boolean {
  const { script, context } = runner();
  context.work = work;
  try {
    script.runInContext(context, { timeout: DEADLINE_MS });
    return true;
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  } finally {
    context.work = undefined;
  }
}

/**
 * Runs `work` on each item, and `overdue` on each that alone outlasts the deadline.
 * A timer costs a thread, so one serves many items; `work` may therefore be cut short and started again.
 */
export function eachInTime<T>(items: readonly T[], work: (item: T) => void, overdue: (item: T) => void): void {
  let next = 0;
  while (next < items.length) {
    const first = next;
    const done = finishes(() => {
      for (; next < items.length; next++) work(items[next] as T);
    });
    if (!done && next === first) overdue(items[next++] as T);
  }
}

/** A schema's pattern. Unicode mode comes first, but it forbids escapes such as `\_` that real patterns use. */
export function compilePattern(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // Try the next mode.
    }
  }
  return undefined;
}

/** A repeated group, or several repeats in a row, can backtrack for long. Other patterns need no timer. */
const mayBacktrack = perObject(
  ({ source }: RegExp) => /\)[*+{]/.test(source) || (source.match(/[*+?{]/g)?.length ?? 0) > 3,
);
const resultsOf = perObject<RegExp, Map<string, RegExpMatchArray | null>>(() => new Map());

/** `text.match(regex)`, or an error if that outlasts the deadline. */
export function execInTime(regex: RegExp, text: string): RegExpMatchArray | null {
  if (text.length < 100 && !mayBacktrack(regex)) return text.match(regex);
  return remember(resultsOf(regex), text, () => {
    let match: RegExpMatchArray | null = null;
    if (finishes(() => (match = text.match(regex)))) return match;
    throw new GuardError(
      `the pattern ${quote(regex.source)} backtracks without end on ${quote(text)} and was stopped. Rewrite it without nested repetition`,
    );
  });
}

/** Whether `text` matches, or undefined when the pattern does not compile. */
export function matchesInTime(pattern: string, text: string): boolean | undefined {
  const regex = compilePattern(pattern);
  return regex && execInTime(regex, text) !== null;
}
