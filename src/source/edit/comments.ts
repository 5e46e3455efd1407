import type { SourceFile } from '../file.js';
import { columnOf } from './edit.js';
import { type Span, endOfLine } from './layout.js';

/** The column of the `#` on a line that holds only a comment. -1 for any other line. */
function commentColumn(file: SourceFile, line: number): number {
  return (/^[ \t]*#/.exec(file.lineText(line))?.[0].length ?? 0) - 1;
}

/**
 * Where the comment lines directly above a member of a block collection start, or its head if there are none. A comment
 * that is indented further belongs to the previous member, and one above a file's first member to the file.
 */
export function startWithComments(file: SourceFile, collection: Span, member: Span, previous?: Span): number {
  const isRoot = collection.slot === collection.head;
  if (!previous && isRoot) return member.head;
  const floor = file.lineOf(previous?.end ?? collection.slot);
  const deepest = previous ? columnOf(file, member.head) : Infinity;
  let start = member.head;
  for (let line = file.lineOf(start) - 1; line > floor; line--) {
    const column = commentColumn(file, line);
    if (column < 0 || column > deepest) break;
    start = file.lineStart(line) + column;
  }
  return start;
}

/** Where a member of a block collection ends, with the comments below it that are indented further than it is. */
export function endWithComments(file: SourceFile, member: Span): number {
  const column = columnOf(file, member.head);
  let end = endOfLine(file.text, member.end);
  for (let line = file.lineOf(end) + 1; file.lineStart(line) < file.text.length; line++) {
    if (commentColumn(file, line) > column) end = file.lineEnd(line);
    else if (file.lineText(line).trim() !== '') break;
  }
  return end;
}

/** The comment on the line where a member ends, with the spaces before it. */
export function commentBehind({ text }: SourceFile, { end }: Span): string | undefined {
  return /[ \t]+#.*/.exec(text.slice(end, endOfLine(text, end)))?.[0];
}

/** The comments in a stretch of text that holds no scalar. */
export function commentsIn(text: string, start = 0, end = text.length): string[] {
  return text.slice(start, end).match(/(?<=^|\s)#.*/g) ?? [];
}
