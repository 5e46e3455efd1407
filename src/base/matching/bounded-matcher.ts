import { parseRegExpLiteral, visitRegExpAST } from '@eslint-community/regexpp';
import { memoize } from '../collections.js';
import { PositionSearch } from './position-search.js';
import { type OneCharacter, Subject, Undecided } from './subject.js';

/** A test of whether a text matches. It gives undefined if its steps run out, or if it comes to a backreference. */
export function boundedMatcher(regex: RegExp): (text: string) => boolean | undefined {
  const { pattern } = parseRegExpLiteral(regex);
  let hasModifiers = false;
  visitRegExpAST(pattern, {
    onModifiersEnter() {
      hasModifiers = true;
    },
  });
  if (regex.flags.includes('v') || hasModifiers) return () => undefined;
  // What one character means is left to JavaScript's own engine.
  const testOf = memoize(
    ({ raw }: OneCharacter) => new RegExp(`^(?:${raw === '\\' ? '\\\\' : raw})$`, regex.flags.replace(/[gmy]/g, '')),
  );
  return (text) => {
    try {
      return new PositionSearch(new Subject(regex, testOf, text)).finds(pattern.alternatives);
    } catch (error) {
      if (error instanceof Undecided) return undefined;
      throw error;
    }
  };
}
