import type { AST } from '@eslint-community/regexpp';
import { getOrInsert } from '../collections.js';
import { type OneCharacter, type Subject, Undecided } from './subject.js';

type Positions = ReadonlySet<number>;

/**
 * A search that never backtracks. Each part of the pattern takes the set of positions at which a match may stand, and
 * gives the set at which it may stand after that part. That is polynomial, and unlike the linear engines of RE2 and V8
 * it covers lookarounds, counted repeats and Unicode mode, which patterns in specs use. It has no backreferences.
 */
export class PositionSearch {
  private readonly lookbehinds = new Map<AST.Node, Positions>();

  constructor(private readonly subject: Subject) {}

  finds(alternatives: readonly AST.Alternative[]): boolean {
    return this.anywhere(alternatives).size > 0;
  }

  /** Where a match may end, wherever it starts. */
  private anywhere(alternatives: readonly AST.Alternative[]): Positions {
    return this.either(alternatives, new Set(this.subject.positions));
  }

  private either(alternatives: readonly AST.Alternative[], starts: Positions): Positions {
    const ends = alternatives.map(({ elements }) =>
      elements.reduce((from, element) => this.advance(element, from), starts),
    );
    return ends.length === 1 && ends[0] ? ends[0] : new Set(ends.flatMap((positions) => [...positions]));
  }

  private advance(element: AST.Element, starts: Positions): Positions {
    if (starts.size === 0) return starts;
    this.subject.spend(starts.size);
    switch (element.type) {
      case 'Backreference':
        throw new Undecided();
      case 'Group':
      case 'CapturingGroup':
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
    for (const at of starts) if (this.subject.has(element, at)) ends.add(at + 1);
    return ends;
  }

  private repeat({ element, min, max }: AST.Quantifier, starts: Positions): Positions {
    let fresh = starts;
    // More repeats than the text has characters can only be empty ones.
    for (let done = 0; done < Math.min(min, this.subject.chars.length + 1); done++)
      fresh = this.advance(element, fresh);
    // A position that was reached with fewer repeats need not be tried again.
    const ends = new Set(fresh);
    for (let done = min; done < max && fresh.size > 0; done++) {
      fresh = new Set([...this.advance(element, fresh)].filter((at) => !ends.has(at)));
      for (const at of fresh) ends.add(at);
    }
    return ends;
  }

  private holds(assertion: AST.Assertion, at: number): boolean {
    if (!('alternatives' in assertion)) return this.subject.isBoundary(assertion, at);
    const { kind, alternatives, negate } = assertion;
    const isFound =
      kind === 'lookahead'
        ? this.either(alternatives, new Set([at])).size > 0
        : getOrInsert(this.lookbehinds, assertion, () => this.anywhere(alternatives)).has(at);
    return isFound !== negate;
  }
}
