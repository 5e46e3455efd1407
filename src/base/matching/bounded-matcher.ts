import { parseRegExpLiteral, visitRegExpAST } from '@eslint-community/regexpp';
import { memoize } from '../collections.js';
import { BacktrackingSearch } from './backtracking-search.js';
import { PositionSearch } from './position-search.js';
import { type OneCharacter, Subject, Undecided } from './subject.js';

/** Gives a test of whether a text matches, which takes a bounded number of steps and gives undefined if they run out. */
export function boundedMatcher(regex: RegExp): (text: string) => boolean | undefined {
  const { pattern } = parseRegExpLiteral(regex);
  const uses = new Set<'backreferences' | 'modifiers'>();
  visitRegExpAST(pattern, {
    onBackreferenceEnter: () => uses.add('backreferences'),
    onModifiersEnter: () => uses.add('modifiers'),
  });
  if (regex.flags.includes('v') || uses.has('modifiers')) return () => undefined;
  const Search = uses.has('backreferences') ? BacktrackingSearch : PositionSearch;
  // What one character means is left to JavaScript's own engine.
  const testOf = memoize(
    ({ raw }: OneCharacter) => new RegExp(`^(?:${raw === '\\' ? '\\\\' : raw})$`, regex.flags.replace(/[gmy]/g, '')),
  );
  return (text) => {
    try {
      return new Search(new Subject(regex, testOf, text)).finds(pattern.alternatives);
    } catch (error) {
      if (error instanceof Undecided) return undefined;
      throw error;
    }
  };
}
