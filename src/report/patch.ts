import { FILE_HEADERS_ONLY, type StructuredPatchHunk, diffArrays, formatPatch } from 'diff';
import { groupBy } from '../base/collections.js';
import type { SourceFile } from '../source/file.js';
import { printable } from './escape.js';

const CONTEXT_LINES = 3;
/** A diff takes time by the square of the lines that differ, so texts that differ in more are compared in parts. */
const MAX_DIFFERING_LINES = 200;

/** Lines with their line breaks. */
type Lines = readonly string[];

const linesOf = (text: string): Lines => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const marked = (mark: ' ' | '-' | '+', lines: Lines): Lines => lines.map((line) => mark + line);

/** The lines that occur exactly once, in their order. */
function uniqueLines(lines: Lines): Lines {
  return [...groupBy(lines, (line) => line)].filter(([, same]) => same.length === 1).map(([line]) => line);
}

/** The middle one of the lines that each text has exactly once. It is all but certain to be the same line in both. */
function middleCommonLine(before: Lines, after: Lines): string | undefined {
  const inAfter = new Set(uniqueLines(after));
  const common = uniqueLines(before).filter((line) => inAfter.has(line));
  return common[common.length >> 1];
}

function commonPrefixLength(a: Lines, b: Lines): number {
  const firstDifferent = a.findIndex((line, index) => line !== b[index]);
  return firstDifferent < 0 ? a.length : firstDifferent;
}

/** Keeps the lines with which both texts start and end, and replaces all between them. */
function asOneChange(before: Lines, after: Lines): Lines {
  const start = commonPrefixLength(before, after);
  const atEnd = commonPrefixLength(before.slice(start).reverse(), after.slice(start).reverse());
  return [
    ...marked(' ', before.slice(0, start)),
    ...marked('-', before.slice(start, before.length - atEnd)),
    ...marked('+', after.slice(start, after.length - atEnd)),
    ...marked(' ', before.slice(before.length - atEnd)),
  ];
}

/** All lines of both texts, each marked as kept, removed or added. */
function compareLines(before: Lines, after: Lines): Lines {
  const runs = diffArrays([...before], [...after], { maxEditLength: MAX_DIFFERING_LINES });
  if (runs) return runs.flatMap(({ added, removed, value }) => marked(markOf(added, removed), value));
  const middle = middleCommonLine(before, after);
  if (middle === undefined) return asOneChange(before, after);
  const [inBefore, inAfter] = [before.indexOf(middle), after.indexOf(middle)];
  return [
    ...compareLines(before.slice(0, inBefore), after.slice(0, inAfter)),
    ` ${middle}`,
    ...compareLines(before.slice(inBefore + 1), after.slice(inAfter + 1)),
  ];
}

function markOf(added: boolean, removed: boolean): ' ' | '-' | '+' {
  if (added) return '+';
  return removed ? '-' : ' ';
}

const isChange = (line: string): boolean => !line.startsWith(' ');

/** The changed lines with those around them. Changes whose context lines meet share a hunk. */
function hunksOf(lines: Lines): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  let open: StructuredPatchHunk | undefined;
  let [oldStart, newStart] = [1, 1];
  for (const [index, line] of lines.entries()) {
    const inOld = line.startsWith('+') ? 0 : 1;
    const inNew = line.startsWith('-') ? 0 : 1;
    const nearby = lines.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1);
    if (nearby.some(isChange)) {
      open ??= { oldStart, newStart, oldLines: 0, newLines: 0, lines: [] };
      if (open.lines.length === 0) hunks.push(open);
      open.oldLines += inOld;
      open.newLines += inNew;
      if (line.endsWith('\n')) open.lines.push(line.slice(0, -1));
      else open.lines.push(line, '\\ No newline at end of file');
    } else open = undefined;
    oldStart += inOld;
    newStart += inNew;
  }
  return hunks;
}

/** The change from a file to a new text, as a patch that `git apply` takes. */
export function unifiedDiff(file: SourceFile, text: string): string {
  const bom = file.encoding.name === 'utf-8' && file.encoding.bom ? '\uFEFF' : '';
  const path = printable(file.path);
  const hunks = hunksOf(compareLines(linesOf(bom + file.text), linesOf(bom + text)));
  const names = { oldFileName: `a/${path}`, newFileName: `b/${path}`, oldHeader: undefined, newHeader: undefined };
  return formatPatch({ ...names, hunks }, FILE_HEADERS_ONLY);
}

/** A patch that is safe to show. Line ends and tabs stay, so that it still applies. */
export function printablePatch(patch: string): string {
  return patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
}
