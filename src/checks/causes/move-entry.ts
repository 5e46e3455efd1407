import { type Edit, columnOf, insertInFlow, removeFromFlow, shiftLines } from '../../source/edit/edit.js';
import type { SourceFile } from '../../source/file.js';
import type { Entry } from '../../source/parse/outline.js';

/**
 * Moves the lines from `entry` to the end of `last` to another column, with the comments that are indented like them.
 */
export function reindent(file: SourceFile, entry: Entry, last: Entry, column: number): Edit[] {
  const from = columnOf(file, entry.keyStart);
  const commentColumn = (line: number): number => /^( *)#/.exec(file.lineText(line))?.[1]?.length ?? -1;
  let [top, bottom] = [file.lineOf(entry.keyStart), file.lineOf(last.end)];
  while (top > 1 && commentColumn(top - 1) === from) top--;
  while (commentColumn(bottom + 1) > Math.max(from, column)) bottom++;
  return shiftLines(file, top, bottom, column - from);
}

/**
 * Takes an entry out of the flow mapping `holder` and inserts it after `after`, where indentation would change nothing.
 */
export function moveInFlow(file: SourceFile, holder: Entry, entry: Entry, after: Entry): Edit[] | undefined {
  const removal = removeFromFlow(file, holder, entry);
  const shift = columnOf(file, after.first) - columnOf(file, entry.first);
  const text = file.text
    .slice(entry.first, entry.end)
    .replace(
      /\n([ \t]*)/g,
      (_, indent: string) => `\n${shift < 0 ? indent.slice(-shift) : indent.charAt(0).repeat(shift) + indent}`,
    );
  return removal && [removal, insertInFlow(file, after, text)];
}
