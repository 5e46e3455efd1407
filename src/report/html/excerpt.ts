import { clip } from '../../base/phrase.js';
import type { SourceFile } from '../../source/file.js';
import { type Node, lineOf } from '../../source/node.js';

/** Some lines of a file. */
export interface Excerpt {
  readonly file: string;
  /** The number of each line is absent where the text is not the file's own. */
  readonly lines: readonly { readonly number: number | undefined; readonly text: string; readonly isMarked: boolean }[];
}

const MAX_LINES = 12;
const CONTEXT_LINES = 2;
const MAX_WIDTH = 400;
/** A line that is longer than this is likely a whole file of minified JSON. */
const MINIFIED_WIDTH = 5000;

const indentOf = (line: string): number => line.search(/\S|$/);

/** The last line of the block that starts on a line. A list in YAML may be as deep as its key. */
function lastLineOfBlock(file: SourceFile, first: number): number {
  const depth = indentOf(file.lineText(first));
  const isListItem = (text: string): boolean => text.startsWith('- ', depth);
  const isInside = (text: string): boolean =>
    text.trim() === '' || indentOf(text) > depth || (isListItem(text) && !isListItem(file.lineText(first)));
  let last = first;
  while (
    last < first + MAX_LINES - 1 &&
    file.lineStart(last + 1) < file.text.length &&
    isInside(file.lineText(last + 1))
  )
    last++;
  while (last > first && file.lineText(last).trim() === '') last--;
  return last;
}

/** The block that starts on a line, with a few lines around it and without the indentation that all of them share. */
export function excerptAt(file: SourceFile, line: number): Excerpt {
  const last = lastLineOfBlock(file, line);
  const [from, to] = [Math.max(1, line - CONTEXT_LINES), last === line ? line + 1 : last];
  const numbers = Array.from({ length: to - from + 1 }, (_, index) => from + index).filter(
    (number) => file.lineStart(number) < file.text.length,
  );
  const shared = Math.min(
    ...numbers
      .map((number) => file.lineText(number))
      .filter((text) => text.trim() !== '')
      .map(indentOf),
  );
  const lines = numbers.map((number) => ({
    number,
    text: clip(file.lineText(number).slice(shared), MAX_WIDTH),
    isMarked: number >= line && number <= last,
  }));
  return { file: file.path, lines };
}

/** The text of a node. In a minified file it is printed anew, since its line says nothing. */
export function excerptOf(node: Node): Excerpt {
  const line = lineOf(node);
  const { file, key, value } = node;
  if (file.lineEnd(line) - file.lineStart(line) < MINIFIED_WIDTH) return excerptAt(file, line);
  const printed = `${typeof key === 'number' ? '' : `${JSON.stringify(key)}: `}${JSON.stringify(shallow(value, 3), undefined, 2)}`;
  const lines = printed
    .split('\n', MAX_LINES)
    .map((text) => ({ number: undefined, text: clip(text, MAX_WIDTH), isMarked: true }));
  return { file: file.path, lines };
}

/** The first members of a value, down to a depth. */
function shallow(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth === 0) return '…';
  const members = Object.entries(value)
    .slice(0, MAX_LINES)
    .map(([key, inner]) => [key, shallow(inner, depth - 1)] as const);
  return Array.isArray(value) ? members.map(([, inner]) => inner) : Object.fromEntries(members);
}
