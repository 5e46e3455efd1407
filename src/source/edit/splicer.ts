import type { Range } from '../file.js';
import { applyEdits } from './edit.js';
import { type BlockScalar, past } from './layout.js';

const BLANK_LINES = /(?:(?:\r?\n|\r(?!\n))[ \t]*(?=[\r\n]))*/y;
const LINES_BELOW = /(?:(?:\r?\n|\r(?!\n))[ \t]*(?:#[^\r\n]*)?(?=[\r\n]|$))*/y;

/** The edit that keeps the blank lines and comments at `start` from becoming content of the block scalar above. */
function fence(
  text: string,
  start: number,
  { column, indent, keepsBlankLines }: BlockScalar,
): Range & { text: string } {
  const end = past(LINES_BELOW, text, start);
  const below = text.slice(keepsBlankLines ? past(BLANK_LINES, text, start) : start, end);
  const comment = below.search(/[ \t]*#|$/);
  const blank = below.slice(0, comment).replace(/[ \t]+/g, (spaces) => (spaces.length > indent ? '' : spaces));
  const rest = below
    .slice(comment)
    .replace(/^[ \t]+/, (spaces) => (spaces.length < indent ? spaces : ' '.repeat(column)));
  return { start, end, text: blank + rest };
}

/** Builds a new text from left to right, out of parts of the old one and new parts. */
export class Splicer {
  /** How much of the old text has been kept or skipped. */
  cursor = 0;
  private result = '';
  private readonly literals = new Map<number, BlockScalar>();

  constructor(private readonly text: string) {}

  keepTo(offset: number): void {
    if (offset > this.cursor) this.write(this.text.slice(this.cursor, offset));
    this.skipTo(offset);
  }

  skipTo(offset: number): void {
    this.cursor = Math.max(this.cursor, offset);
  }

  write(text: string): void {
    this.result += text;
  }

  replace(start: number, end: number, text: string): void {
    this.keepTo(start);
    this.write(text);
    this.skipTo(end);
  }

  /** Notes that the text so far ends in a block scalar. */
  endLiteral(literal: BlockScalar): void {
    this.literals.set(this.result.length, literal);
  }

  /** Whether the text so far ends in a block scalar. */
  get isInLiteral(): boolean {
    return this.literals.has(this.result.length);
  }

  /** The new text, with the rest of the old one up to `end`. */
  finish(end = this.text.length): string {
    this.keepTo(end);
    const fences = [...this.literals].map(([offset, literal]) => fence(this.result, offset, literal));
    // Most fences change nothing, and without edits the text is not copied again.
    const needed = fences.filter(({ start, end, text }) => text !== this.result.slice(start, end));
    return applyEdits(this.result, needed);
  }
}
