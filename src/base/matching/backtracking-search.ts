import type { AST } from '@eslint-community/regexpp';
import { type Subject, Undecided } from './subject.js';

/** What a step of this search counts for, since it copies the captures. */
const STEP = 50;
/** The search recurses for each character. A fixed limit keeps the verdict independent of the size of the stack. */
const MAX_DEPTH = 1000;

interface State {
  readonly at: number;
  /** A lookbehind reads from right to left. */
  readonly direction: 1 | -1;
  readonly captures: ReadonlyMap<AST.CapturingGroup, readonly string[]>;
}

/** The rest of the pattern. Gives the state at the end of the match, or undefined if there is none. */
type Rest = (state: State) => State | undefined;

const accept: Rest = (state) => state;

/** A search that works as ECMA-262 describes it, and counts its steps. It is for patterns with backreferences. */
export class BacktrackingSearch {
  private depth = 0;

  constructor(private readonly subject: Subject) {}

  finds(alternatives: readonly AST.Alternative[]): boolean {
    return this.subject.positions.some((at) =>
      this.either(alternatives, { at, direction: 1, captures: new Map() }, accept),
    );
  }

  private either(alternatives: readonly AST.Alternative[], state: State, rest: Rest): State | undefined {
    for (const { elements } of alternatives) {
      const end = this.sequence(state.direction > 0 ? elements : elements.toReversed(), 0, state, rest);
      if (end) return end;
    }
    return undefined;
  }

  private sequence(elements: readonly AST.Element[], index: number, state: State, rest: Rest): State | undefined {
    const element = elements[index];
    return element ? this.step(element, state, (next) => this.sequence(elements, index + 1, next, rest)) : rest(state);
  }

  private step(element: AST.Element, state: State, rest: Rest): State | undefined {
    this.subject.spend(STEP);
    if (++this.depth > MAX_DEPTH) throw new Undecided();
    const end = this.element(element, state, rest);
    this.depth--;
    return end;
  }

  private element(element: AST.Element, state: State, rest: Rest): State | undefined {
    const { at, direction } = state;
    switch (element.type) {
      case 'Backreference':
        return this.backreference(element, state, rest);
      case 'Group':
        return this.either(element.alternatives, state, rest);
      case 'CapturingGroup':
        return this.either(element.alternatives, state, (end) => {
          const captured = this.subject.chars.slice(Math.min(at, end.at), Math.max(at, end.at));
          return rest({ ...end, captures: new Map(end.captures).set(element, captured) });
        });
      case 'Quantifier':
        return this.repeat(element, 0, state, rest);
      case 'Assertion':
        return this.assertion(element, state, rest);
      default:
        return this.subject.has(element, Math.min(at, at + direction))
          ? rest({ ...state, at: at + direction })
          : undefined;
    }
  }

  private backreference({ resolved }: AST.Backreference, state: State, rest: Rest): State | undefined {
    const { chars, regex } = this.subject;
    const captured = [resolved].flat().flatMap((group) => state.captures.get(group) ?? []);
    const at = state.at + state.direction * captured.length;
    const fold = (char: string | undefined): string | undefined => (regex.ignoreCase ? char?.toUpperCase() : char);
    const isRepeated = captured.every((char, index) => fold(char) === fold(chars[Math.min(at, state.at) + index]));
    return isRepeated ? rest({ ...state, at }) : undefined;
  }

  private repeat(quantifier: AST.Quantifier, done: number, state: State, rest: Rest): State | undefined {
    const { element, min, max, greedy } = quantifier;
    if (done >= max) return rest(state);
    // Each round forgets what the groups inside captured, and a round that is not required must move on.
    const outside = [...state.captures].filter(([{ start }]) => start < element.start || start >= element.end);
    const again = (): State | undefined =>
      this.step(element, { ...state, captures: new Map(outside) }, (next) =>
        done >= min && next.at === state.at ? undefined : this.repeat(quantifier, done + 1, next, rest),
      );
    if (done < min) return again();
    return greedy ? (again() ?? rest(state)) : (rest(state) ?? again());
  }

  private assertion(assertion: AST.Assertion, state: State, rest: Rest): State | undefined {
    if (!('alternatives' in assertion)) return this.subject.isBoundary(assertion, state.at) ? rest(state) : undefined;
    const found = this.either(
      assertion.alternatives,
      { ...state, direction: assertion.kind === 'lookahead' ? 1 : -1 },
      accept,
    );
    if (assertion.negate) return found ? undefined : rest(state);
    return found && rest({ ...state, captures: found.captures });
  }
}
