import { printFirstMember } from '../print/print.js';
import { endWithComments, startWithComments } from './comments.js';
import { columnOf } from './edit.js';
import { type Span, endOfLine, past } from './layout.js';
import { type Rewriting, type Visit, indentBefore, writeBlock } from './rewrite-context.js';
import type { MemberPlan } from './rewrite-plan.js';

type Extent = Pick<Span, 'head' | 'end'>;

/** Removes a member that nothing precedes in the new text. */
function dropLeading({ file, out }: Rewriting, { head, end }: Extent): void {
  const indent = indentBefore(file.text, head);
  if (indent !== undefined && out.cursor <= head - indent.length)
    return out.replace(head - indent.length, file.lineStart(file.lineOf(end) + 1), '');
  // It shares its line with a dash, which the next member takes over.
  out.replace(head, past(/[ \t\r\n]*/y, file.text, endOfLine(file.text, end)), '');
}

/** Removes a member's lines, with the line break before them. */
function dropLines({ file, out }: Rewriting, { head, end }: Extent): void {
  out.replace(file.lineEnd(file.lineOf(head) - 1), endOfLine(file.text, end), '');
}

/** A member with the comments directly above it and those indented below it, which go when it goes. */
function extentOf({ file }: Rewriting, collection: Span, span: Span, previous?: Span): Extent {
  return { head: startWithComments(file, collection, span, previous), end: endWithComments(file, span) };
}

/** Advances the output to where a new first member goes. Returns the indentation to write before the old one. */
function openFirstPlace(context: Rewriting, collection: Span, indent: string): string {
  const { file, layout, out } = context;
  const [first] = layout.members(collection.entry);
  const head = first ? extentOf(context, collection, first).head : collection.start;
  if (head === collection.start) {
    out.keepTo(head);
    return indent;
  }
  out.keepTo(file.lineStart(file.lineOf(head)));
  out.write(indent);
  return '';
}

/** Carries out the steps for a block map or list that keeps at least one member. */
export function rewriteBlock(context: Rewriting, collection: Span, steps: readonly MemberPlan[], visit: Visit): void {
  const { file, out, style } = context;
  const column = columnOf(file, collection.start);
  const indent = ' '.repeat(column);
  const firstIndent = steps[0]?.kind === 'add' ? openFirstPlace(context, collection, indent) : indent;
  let started = false;
  let previous: Span | undefined;
  for (const step of steps) {
    if (step.kind === 'add') {
      if (started) out.write(style.newline + indent);
      writeBlock(context, printFirstMember(step.key, step.value, style, indent), step.value, column);
    } else if (step.kind === 'keep') {
      if (started && step.span.head === collection.start) out.write(style.newline + firstIndent);
      visit(step);
      out.keepTo(endOfLine(file.text, step.span.end));
    } else {
      visit(step);
      const drop = started ? dropLines : dropLeading;
      drop(context, extentOf(context, collection, step.span, previous));
    }
    started ||= step.kind !== 'drop';
    if (step.kind !== 'add') previous = step.span;
  }
}
