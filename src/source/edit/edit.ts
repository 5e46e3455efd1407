import { memoize } from '../../base/collections.js';
import type { Range, SourceFile } from '../file.js';
import { type Node, pathOf } from '../node.js';
import type { Entry } from '../parse/outline.js';
import { printFlow, printMembers, printScalar } from '../print/print.js';
import { quoteMarkAt } from '../print/scalar.js';
import { type PrintStyle, defaultStyle, isJson } from '../print/style.js';

/** Replaces a range of a file's text. Everything outside it keeps its bytes. */
export interface Edit extends Range {
  readonly file: SourceFile;
  readonly text: string;
}

/** A node's entry and its parent's. */
export interface Written {
  readonly file: SourceFile;
  readonly entry: Entry;
  readonly parent: Entry | undefined;
}

/** Undefined for an alias and for a merged key: editing those would change other places too. */
export function written(node: Node): Written | undefined {
  const path = pathOf(node);
  const trail = node.file.trail(path);
  const entry = trail[path.length];
  const above = trail[path.length - 1];
  const parent = above?.target ?? above;
  if (!entry || entry.target || (parent && (entry.first < parent.start || entry.end > parent.end))) return undefined;
  return { file: node.file, entry, parent };
}

export function applyEdits(text: string, edits: readonly Omit<Edit, 'file'>[]): string {
  let result = '';
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}

export function columnOf(file: SourceFile, offset: number): number {
  return offset - file.lineStart(file.lineOf(offset));
}

/** A fix writes each string on one line, and in quotes unless it is a single word or a path. */
const fixStyleOf = memoize((file: SourceFile): PrintStyle => {
  const step = /^( +)[^\s#-]/m.exec(file.text)?.[1] ?? '  ';
  const style = defaultStyle(isJson(file) ? 'json' : 'yaml');
  return { ...style, newline: file.newline, step, listStep: step, quotesProse: true };
});

/** A value on one line, in the file's own language. */
export function inline(value: unknown, file: SourceFile): string {
  return printFlow(value, fixStyleOf(file));
}

function replaceScalar(file: SourceFile, start: number, end: number, text: string): Edit[] | undefined {
  const mark = file.text.charAt(start);
  if (mark === '|' || mark === '>' || start === end) return undefined;
  return [{ file, start, end, text: printScalar(text, fixStyleOf(file), false, quoteMarkAt(file.text, start)) }];
}

/** Gives a scalar a new text, in the quotes that it had. */
export function setString(node: Node, text: string): Edit[] | undefined {
  const entry = written(node)?.entry;
  return entry?.kind === 'scalar' ? replaceScalar(node.file, entry.start, entry.end, text) : undefined;
}

/** The comments in a stretch of text that holds no scalar. */
function commentsBetween({ text }: SourceFile, start: number, end: number): string[] {
  return text.slice(start, end).match(/(?<=\s)#.*/g) ?? [];
}

/** The comments between an entry's key and its value, and those inside the value. */
function commentsInside(file: SourceFile, entry: Entry): string[] {
  const afterKey = entry.keyStart < 0 ? [] : commentsBetween(file, entry.keyEnd, entry.start);
  return [...afterKey, ...commentsInValue(file, entry)];
}

function commentsInValue(file: SourceFile, entry: Entry): string[] {
  if (entry.kind === 'scalar') return [];
  const { entries } = entry;
  const inEntries = entries.flatMap((inner, index) => [
    ...commentsBetween(file, entries[index - 1]?.end ?? entry.start, inner.first),
    ...commentsInside(file, inner),
  ]);
  return [...inEntries, ...commentsBetween(file, entries.at(-1)?.end ?? entry.start, entry.end)];
}

export function setValue(node: Node, value: unknown): Edit[] | undefined {
  const entry = written(node)?.entry;
  if (!entry || commentsInValue(node.file, entry).length > 0) return undefined;
  const text = (entry.start === entry.end ? ' ' : '') + inline(value, node.file);
  return [{ file: node.file, start: entry.start, end: entry.end, text }];
}

export function setKey(node: Node, key: string): Edit[] | undefined {
  const entry = written(node)?.entry;
  return entry && entry.keyStart >= 0 ? replaceScalar(node.file, entry.keyStart, entry.keyEnd, key) : undefined;
}

/** A scalar as the author typed it, such as `1.10`. */
export function sourceOf(node: Node): string | undefined {
  const entry = written(node)?.entry;
  return entry && node.file.text.slice(entry.start, entry.end);
}

/** Adds `text` to a bracketed collection after `last`, on a line of its own if `last` has one. */
export function insertInFlow(file: SourceFile, last: Entry, text: string): Edit {
  const before = file.text.slice(file.lineStart(file.lineOf(last.first)), last.first);
  return { file, start: last.end, end: last.end, text: `,${/\S/.test(before) ? ' ' : file.newline + before}${text}` };
}

/** Adds keys to a map, or items to a list. `first` puts keys at the top of a block map. */
export function add(node: Node, addition: object, first = false): Edit[] | undefined {
  const entry = written(node)?.entry;
  if (!entry || entry.kind !== (Array.isArray(addition) ? 'list' : 'map')) return undefined;
  const { file } = node;
  const last = entry.entries.at(-1);
  if (entry.flow) {
    const text = inline(addition, file);
    if (last) return [insertInFlow(file, last, text.slice(1, -1).trim())];
    return [{ file, start: entry.start + 1, end: entry.start + 1, text: text.slice(1, -1) }];
  }
  const indent = ' '.repeat(columnOf(file, entry.start));
  const lines = printMembers(addition, fixStyleOf(file), indent);
  if (first) return [{ file, start: entry.start, end: entry.start, text: lines + file.newline + indent }];
  const end = file.lineEnd(file.lineOf(entry.end));
  return [{ file, start: end, end, text: file.newline + indent + lines }];
}

/** Removes an entry that has a neighbour from a bracketed collection, with one comma. */
export function removeFromFlow(file: SourceFile, parent: Entry, entry: Entry): Edit | undefined {
  const at = parent.entries.indexOf(entry);
  const [previous, next] = [parent.entries[at - 1], parent.entries[at + 1]];
  const [start, end] = previous ? [previous.end, entry.end] : [entry.first, next?.first ?? entry.end];
  const gap = previous ? file.text.slice(start, entry.first) : file.text.slice(entry.end, end);
  return gap.includes('#') ? undefined : { file, start, end, text: '' };
}

/** Leaves `{}` or `[]` of a collection that loses its only entry, on the line of its key if no comment is between. */
function removeOnlyEntry(file: SourceFile, parent: Entry): Edit | undefined {
  if (commentsInValue(file, parent).length > 0) return undefined;
  const colon = parent.flow ? -1 : file.text.indexOf(':', parent.keyEnd) + 1;
  const text = parent.kind === 'map' ? '{}' : '[]';
  const followsKey = colon > 0 && parent.keyStart >= 0 && !/\S/.test(file.text.slice(colon, parent.start));
  if (followsKey) return { file, start: colon, end: parent.end, text: ` ${text}` };
  return { file, start: parent.start, end: parent.end, text };
}

/** The first key of a list item shares its line with the dash, which the next key takes over. */
function removeAfterDash(file: SourceFile, parent: Entry, entry: Entry): Edit | undefined {
  const next = parent.entries[parent.entries.indexOf(entry) + 1];
  if (parent.kind === 'list' || !next || file.text.slice(entry.end, next.first).includes('#')) return undefined;
  return { file, start: entry.first, end: next.first, text: '' };
}

/** Removes an entry's lines but for their comments. If the last has no line break, the one before the first goes. */
function removeLines(file: SourceFile, entry: Entry): Edit {
  const [firstLine, lastLine] = [file.lineOf(entry.first), file.lineOf(entry.end)];
  const comments = [...commentsInside(file, entry), ...commentsBetween(file, entry.end, file.lineEnd(lastLine))];
  if (comments.length > 0) {
    const indent = /^\s*/.exec(file.lineText(firstLine))?.[0] ?? '';
    const text = comments.map((comment) => indent + comment).join(file.newline);
    return { file, start: file.lineStart(firstLine), end: file.lineEnd(lastLine), text };
  }
  const end = file.lineStart(lastLine + 1);
  const start = end === file.lineEnd(lastLine) ? file.lineEnd(firstLine - 1) : file.lineStart(firstLine);
  return { file, start, end, text: '' };
}

function removeEntry(file: SourceFile, parent: Entry, entry: Entry): Edit | undefined {
  if (parent.entries.length === 1) return removeOnlyEntry(file, parent);
  const lead = file.text.slice(file.lineStart(file.lineOf(entry.first)), entry.first).trim();
  if (!parent.flow && lead === (parent.kind === 'list' ? '-' : '')) return removeLines(file, entry);
  if (commentsInside(file, entry).length > 0) return undefined;
  return parent.flow ? removeFromFlow(file, parent, entry) : removeAfterDash(file, parent, entry);
}

/** Removes a key with its value, or a list item. Every comment stays, or the edit is declined. */
export function remove(node: Node): Edit[] | undefined {
  const found = written(node);
  const edit = found?.parent && removeEntry(found.file, found.parent, found.entry);
  return edit && [edit];
}

/** Moves whole lines by `columns`, to the right if positive. Empty lines stay empty. */
export function shiftLines(file: SourceFile, first: number, last: number, columns: number): Edit[] {
  const edits: Edit[] = [];
  for (let line = first; line <= last; line++) {
    const text = file.lineText(line);
    const start = file.lineStart(line);
    if (text === '') continue;
    if (columns > 0) edits.push({ file, start, end: start, text: ' '.repeat(columns) });
    else if (text.startsWith(' '.repeat(-columns))) edits.push({ file, start, end: start - columns, text: '' });
  }
  return edits;
}
