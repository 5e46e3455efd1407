import type { Entry } from '../parse/outline.js';
import { endsInLiteral, printBlock, printFlow, printRoot, printScalar } from '../print/print.js';
import { Excerpt, Passage, isCollection, pairsOf } from '../print/printable.js';
import { quoteMarkAt } from '../print/scalar.js';
import { commentBehind, commentsIn, endWithComments, startWithComments } from './comments.js';
import { columnOf } from './edit.js';
import { type Span, endOfLine, isBlockCollection, isBlockScalar } from './layout.js';
import { type Rewriting, indentBefore, writeBlock } from './rewrite-context.js';

/** A value to write in place of another. */
export interface Replacement {
  readonly value: unknown;
  /** The name of an anchor that moves here. */
  readonly anchor?: string | undefined;
  /** The old value is a collection that has lost all its members. */
  readonly emptied?: boolean;
}

/** The anchor of the new value, with a space before it. One that no alias uses stays where it is. */
function anchorText(text: string, span: Span, { anchor }: Replacement): string {
  if (anchor !== undefined) return ` &${anchor}`;
  const unused = !span.entry.anchor && span.properties.find(({ start }) => text[start] === '&');
  return unused ? ` ${text.slice(unused.start, unused.end)}` : '';
}

/** The new value in the quotes or brackets of the old one. Undefined if block style decides its form. */
function printInOldStyle(context: Rewriting, span: Span, value: unknown, inFlow: boolean): string | undefined {
  const { file, style } = context;
  const { entry, start, end } = span;
  if (value instanceof Passage) return inFlow ? printInOldStyle(context, span, value.value, true) : undefined;
  const mark = start < end && entry.kind === 'scalar' ? quoteMarkAt(file.text, start) : undefined;
  if (!isCollection(value))
    return inFlow || mark === '"' || !endsInLiteral(value) ? printScalar(value, style, inFlow, mark) : undefined;
  const hasExcerpts = pairsOf(value).some(([, item]) => item instanceof Excerpt);
  const bracketed = entry.flow && entry.entries.length > 0 && !hasExcerpts;
  if (!inFlow && !bracketed && style.format === 'yaml' && pairsOf(value).length > 0) return undefined;
  const onOneLine = bracketed && !/[\r\n]/.test(file.text.slice(start, end));
  return printFlow(value, style, onOneLine ? undefined : indentBefore(file.text, span.head));
}

/** The comments in an old block collection that outlast its members. Those of a `$ref` hold for its target too. */
function survivingComments({ file, layout }: Rewriting, span: Span, emptied: boolean): string[] {
  const members = layout.members(span.entry);
  const ref = emptied ? undefined : members.find(({ entry }) => entry.key === '$ref');
  const [first] = members;
  const end = first && first !== ref ? startWithComments(file, span, first) : span.start;
  const behind = ref && commentBehind(file, ref);
  return [...commentsIn(file.text, endOfLine(file.text, span.slot), end), ...(behind ? [behind.trimStart()] : [])];
}

/** The comments around an old value in block style: the one on the line of its colon or dash, and the others. */
function commentsAround(context: Rewriting, span: Span, emptied = false): [first: string, others: string[]] {
  const { text } = context.file;
  const { entry, slot, start, end } = span;
  const lineEnd = endOfLine(text, slot);
  const above = /[ \t]+#.*/.exec(text.slice(slot, Math.min(start, lineEnd)))?.[0];
  if (isBlockCollection(entry)) return [above ?? '', survivingComments(context, span, emptied)];
  const others = commentsIn(text, lineEnd, start);
  const from = isBlockScalar(text, entry) ? start : end;
  const behind = /[ \t]+#.*/.exec(text.slice(from, endOfLine(text, from)))?.[0] ?? '';
  return above === undefined ? [behind, others] : [above, behind ? [...others, behind.trimStart()] : others];
}

/** Rewrites all from the colon or dash to the end of the old value's line, and puts the comments back. */
function replaceLines(context: Rewriting, span: Span, replacement: Replacement, printed: string, column: number): void {
  const { file, out, style } = context;
  const [behind, others] = commentsAround(context, span, replacement.emptied);
  // A member that has moved into the new value may have brought its comment along.
  const isPrinted = (one: string): boolean => (printed + style.newline).includes(one.trimStart() + style.newline);
  const comment = behind === '' || isPrinted(behind) ? '' : behind;
  const left = others.filter((other) => !isPrinted(other));
  const end = replacement.emptied ? endWithComments(file, span) : endOfLine(file.text, span.end);
  const below = left.map((other) => style.newline + ' '.repeat(column + style.step.length) + other).join('');
  const firstEnd = endOfLine(printed, 0);
  const [first, rest] = [printed.slice(0, firstEnd), printed.slice(firstEnd)];
  // The comments cannot stand between a block scalar's header and its content.
  const [before, after] = first === '' ? [below, ''] : ['', below];
  out.replace(span.slot, end, first + comment + before);
  if (rest !== '') writeBlock(context, rest, replacement.value, column);
  out.write(after);
}

function replaceInBlock(context: Rewriting, span: Span, replacement: Replacement, parent: Entry): void {
  const { file, out, style } = context;
  const { entry, start, end } = span;
  const { value } = replacement;
  const inOldStyle = printInOldStyle(context, span, value, false);
  const anchor = anchorText(file.text, span, replacement);
  const isInline = start < end && !isBlockCollection(entry) && !span.literal;
  if (inOldStyle !== undefined && isInline && !anchor && span.properties.length === 0)
    return out.replace(start, end, inOldStyle);
  const column = columnOf(file, span.head);
  // On the line of a dash, an anchor would belong to the first key.
  const after = parent.kind === 'list' && !anchor ? '-' : ':';
  const nested = parent.kind === 'list' ? { ...style, listStep: style.listStep || style.step } : style;
  const printed =
    inOldStyle === undefined ? printBlock(value, nested, { after, indent: ' '.repeat(column) }) : ` ${inOldStyle}`;
  out.keepTo(span.slot);
  out.write(anchor);
  replaceLines(context, span, replacement, printed, column);
}

function replaceInFlow(context: Rewriting, span: Span, replacement: Replacement): void {
  const { text } = context.file;
  const start = span.properties[0]?.start ?? span.start;
  const printed = `${anchorText(text, span, replacement)} ${printInOldStyle(context, span, replacement.value, true)}`;
  const needsSpace = start === span.slot && text[start - 1] === ':' && context.style.format === 'yaml';
  context.out.replace(start, span.end, needsSpace ? printed : printed.slice(1));
}

function replaceRoot(context: Rewriting, span: Span, { value, emptied }: Replacement): void {
  const { file, out, style } = context;
  const inOldStyle = printInOldStyle(context, span, value, style.format === 'json' || !isCollection(value));
  if (style.format === 'json') return out.replace(span.slot, span.end, inOldStyle ?? '');
  const [comment, others] = commentsAround(context, span, emptied);
  const printed = inOldStyle ?? printRoot(value, style);
  const firstEnd = endOfLine(printed, 0);
  // A block cannot start on the line of '---', nor any value on that of a comment.
  const indent = indentBefore(file.text, span.slot);
  const above = [...(indent === undefined ? [''] : []), ...others].map((line) => line + style.newline).join('');
  out.replace(span.slot - (indent?.length ?? 0), endOfLine(file.text, span.end), above);
  writeBlock(context, printed.slice(0, firstEnd) + comment + printed.slice(firstEnd), inOldStyle ?? value, 0);
}

/** Writes a new value in place of the one at `span`, in the style of its surroundings. */
export function replaceValue(
  context: Rewriting,
  span: Span,
  parent: Entry | undefined,
  replacement: Replacement,
): void {
  context.anchors.loseAll(span.entry);
  if (!parent) replaceRoot(context, span, replacement);
  else if (parent.flow) replaceInFlow(context, span, replacement);
  else replaceInBlock(context, span, replacement, parent);
}
