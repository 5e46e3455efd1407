import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';
import { perObject, remember } from './collections.js';

// This matcher never backtracks. Each part of the pattern takes the set of positions at which a match may stand, and
// gives the set at which it may stand after that part. That is polynomial for all but backreferences, and unlike the
// engines of RE2 and V8 it covers lookarounds, counted repeats and Unicode mode, which patterns in specs use.

const MAX_STEPS = 20_000_000;

type Positions = ReadonlySet<number>;
type OneCharacter = AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass;

class Undecided extends Error {}

const isLineEnd = (char: string | undefined): boolean => char !== undefined && '\n\r\u2028\u2029'.includes(char);
const isWordCharacter = (char: string | undefined): boolean => char !== undefined && /\w/.test(char);

/** The search for one pattern in one text. */
class Search {
  private readonly chars: readonly string[];
  private readonly lookbehinds = new Map<AST.Node, Positions>();
  private steps = 0;

  constructor(
    private readonly regex: RegExp,
    private readonly takes: (element: OneCharacter, char: string) => boolean,
    text: string,
  ) {
    this.chars = regex.unicode ? [...text] : text.split('');
  }

  /** Where a match may end, wherever it starts. */
  anywhere(alternatives: readonly AST.Alternative[]): Positions {
    return this.either(alternatives, new Set([...this.chars.keys(), this.chars.length]));
  }

  private either(alternatives: readonly AST.Alternative[], starts: Positions): Positions {
    const ends = alternatives.map(({ elements }) =>
      elements.reduce((from, element) => this.advance(element, from), starts),
    );
    return ends.length === 1 && ends[0] ? ends[0] : new Set(ends.flatMap((positions) => [...positions]));
  }

  private advance(element: AST.Element, starts: Positions): Positions {
    if (starts.size === 0) return starts;
    this.steps += starts.size;
    if (this.steps > MAX_STEPS) throw new Undecided();
    switch (element.type) {
      case 'Backreference':
        throw new Undecided();
      case 'Group':
      case 'CapturingGroup':
        if (element.type === 'Group' && element.modifiers) throw new Undecided();
        return this.either(element.alternatives, starts);
      case 'Quantifier':
        return this.repeat(element, starts);
      case 'Assertion':
        return new Set([...starts].filter((at) => this.holds(element, at)));
      default:
        return this.consume(element, starts);
    }
  }

  private consume(element: OneCharacter, starts: Positions): Positions {
    const ends = new Set<number>();
    for (const at of starts) {
      const char = this.chars[at];
      if (char !== undefined && this.takes(element, char)) ends.add(at + 1);
    }
    return ends;
  }

  private repeat({ element, min, max }: AST.Quantifier, starts: Positions): Positions {
    let fresh = starts;
    // More repeats than the text has characters can only be empty ones.
    for (let done = 0; done < Math.min(min, this.chars.length + 1); done++) fresh = this.advance(element, fresh);
    // A position that was reached with fewer repeats need not be tried again.
    const ends = new Set(fresh);
    for (let done = min; done < max && fresh.size > 0; done++) {
      fresh = new Set([...this.advance(element, fresh)].filter((at) => !ends.has(at)));
      for (const at of fresh) ends.add(at);
    }
    return ends;
  }

  private holds(assertion: AST.Assertion, at: number): boolean {
    const [before, after] = [this.chars[at - 1], this.chars[at]];
    switch (assertion.kind) {
      case 'start':
        return before === undefined || (this.regex.multiline && isLineEnd(before));
      case 'end':
        return after === undefined || (this.regex.multiline && isLineEnd(after));
      case 'word':
        return (isWordCharacter(before) !== isWordCharacter(after)) !== assertion.negate;
      case 'lookahead':
        return this.either(assertion.alternatives, new Set([at])).size > 0 !== assertion.negate;
      case 'lookbehind':
        return (
          remember(this.lookbehinds, assertion, () => this.anywhere(assertion.alternatives)).has(at) !==
          assertion.negate
        );
    }
  }
}

/** Gives a test of whether a text matches. The test gives undefined where it cannot tell. */
export function boundedMatcher(regex: RegExp): (text: string) => boolean | undefined {
  if (regex.flags.includes('v')) return () => undefined;
  const { alternatives } = parseRegExpLiteral(regex).pattern;
  // What one character means is left to JavaScript's own engine.
  const testOf = perObject(
    ({ raw }: OneCharacter) => new RegExp(`^(?:${raw === '\\' ? '\\\\' : raw})$`, regex.flags.replace(/[gmy]/g, '')),
  );
  const takes = (element: OneCharacter, char: string): boolean => testOf(element).test(char);
  return (text) => {
    try {
      return new Search(regex, takes, text).anywhere(alternatives).size > 0;
    } catch (error) {
      if (error instanceof Undecided) return undefined;
      throw error;
    }
  };
}
