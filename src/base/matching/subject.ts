import type { AST } from '@eslint-community/regexpp';

const MAX_STEPS = 20_000_000;

export type OneCharacter = AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass;

/** Thrown when a search cannot tell whether the text matches. */
export class Undecided extends Error {}

const isLineEnd = (char: string | undefined): boolean => char !== undefined && '\n\r\u2028\u2029'.includes(char);
const isWordCharacter = (char: string | undefined): boolean => char !== undefined && /\w/.test(char);

/** A text as one search reads it, with the steps that the search has spent on it. */
export class Subject {
  readonly chars: readonly string[];
  private steps = 0;

  constructor(
    readonly regex: RegExp,
    private readonly testOf: (element: OneCharacter) => RegExp,
    text: string,
  ) {
    this.chars = regex.unicode ? [...text] : text.split('');
  }

  /** Every position, from before the first character to after the last. */
  get positions(): number[] {
    return [...this.chars.keys(), this.chars.length];
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_STEPS) throw new Undecided();
  }

  has(element: OneCharacter, at: number): boolean {
    const char = this.chars[at];
    return char !== undefined && this.testOf(element).test(char);
  }

  isBoundary(assertion: AST.BoundaryAssertion, at: number): boolean {
    const [before, after] = [this.chars[at - 1], this.chars[at]];
    if (assertion.kind === 'word') return (isWordCharacter(before) !== isWordCharacter(after)) !== assertion.negate;
    const outside = assertion.kind === 'start' ? before : after;
    return outside === undefined || (this.regex.multiline && isLineEnd(outside));
  }
}
