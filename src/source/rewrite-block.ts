import { columnOf } from './edit.js';
import { type Span, endOfLine, past } from './layout.js';
import { printMember } from './print.js';
import { type Rewriting, type Visit, indentBefore, writeBlock } from './rewrite-context.js';
import type { Step } from './rewrite-plan.js';

/** Removes a member that nothing precedes in the new text. */
function dropLeading({ file, out }: Rewriting, { head, end }: Span): void {
  const indent = indentBefore(file.text, head);
  if (indent !== undefined && out.cursor <= head - indent.length)
    return out.replace(head - indent.length, file.lineStart(file.lineOf(end) + 1), '');
  // It shares its line with a dash, which the next member takes over.
  out.replace(head, past(/[ \t\r\n]*/y, file.text, endOfLine(file.text, end)), '');
}

/** Removes a member's lines, with the line break before them. */
function dropLines({ file, out }: Rewriting, { head, end }: Span): void {
  out.replace(file.lineEnd(file.lineOf(head) - 1), endOfLine(file.text, end), '');
}

/** Carries out the steps for a block map or list that keeps at least one member. Comments between members stay. */
export function rewriteBlock(context: Rewriting, collection: Span, steps: readonly Step[], visit: Visit): void {
  const { file, out, style } = context;
  const column = columnOf(file, collection.start);
  const indent = ' '.repeat(column);
  let started = false;
  for (const step of steps) {
    if (step.kind === 'add') {
      if (started) out.write(style.newline + indent);
      else out.keepTo(collection.start);
      writeBlock(context, printMember(step.key, step.value, style, indent).trimStart(), step.value, column);
    } else if (step.kind === 'keep') {
      if (started && step.span.head === collection.start) out.write(style.newline + indent);
      visit(step);
      out.keepTo(endOfLine(file.text, step.span.end));
    } else {
      visit(step);
      (started ? dropLines : dropLeading)(context, step.span);
    }
    started ||= step.kind !== 'drop';
  }
}
