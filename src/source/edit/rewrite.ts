import type { SourceFile } from '../file.js';
import type { Entry } from '../parse/outline.js';
import { MAX_IMPLICIT_KEY, printScalar } from '../print/print.js';
import { quoteMarkAt } from '../print/scalar.js';
import { type Draft, isChanged, resultOf } from './draft.js';
import { columnOf } from './edit.js';
import { Layout, type Span, endOfLine, past } from './layout.js';
import { rewriteBlock } from './rewrite-block.js';
import { type Rewriting, startRewriting } from './rewrite-context.js';
import { rewriteFlow } from './rewrite-flow.js';
import { type MemberPlan, planMembers } from './rewrite-plan.js';
import { replaceValue } from './rewrite-value.js';

/** Takes the anchor off a collection that is about to change, since its aliases must not change with it. */
function releaseAnchor({ file: { text }, anchors, out }: Rewriting, { entry, properties, slot }: Span): void {
  const anchor = properties.find(({ start }) => text[start] === '&');
  if (!entry.anchor || !anchor) return;
  anchors.lose(entry);
  if (anchor.start > slot && text[anchor.start - 1] === ' ' && endOfLine(text, slot) > anchor.start)
    out.replace(anchor.start - 1, anchor.end, '');
  else out.replace(anchor.start, past(/ */y, text, anchor.end), '');
}

function rewriteKey({ file, style, anchors, out }: Rewriting, { entry, head }: Span, key: string, parent: Entry): void {
  const { text } = file;
  anchors.lose(entry.anchoredKey);
  const printed = printScalar(key, style, parent.flow, quoteMarkAt(text, entry.keyStart));
  const isExplicit = /^\?\s/.test(text.slice(head, head + 2));
  const start = isExplicit ? past(/\? */y, text, head) : head;
  const end = Math.max(start, entry.keyEnd);
  if (isExplicit || style.format === 'json' || printed.length < MAX_IMPLICIT_KEY)
    return out.replace(start, end, printed);
  const lineBreak = parent.flow ? '' : style.newline + ' '.repeat(columnOf(file, head));
  out.replace(start, past(/ */y, text, end), `? ${printed}${lineBreak}`);
}

function rewriteMembers(context: Rewriting, span: Span, steps: readonly MemberPlan[]): void {
  const { anchors } = context;
  const parent = span.entry;
  (parent.flow ? rewriteFlow : rewriteBlock)(context, span, steps, (step) => {
    const { entry } = step.span;
    if (step.kind === 'drop') {
      anchors.lose(entry.anchoredKey);
      return anchors.loseAll(entry);
    }
    const key = step.draft?.key ?? entry.key;
    if (parent.kind === 'map' && (key !== entry.key || anchors.isLost(entry.keyTarget)))
      rewriteKey(context, step.span, key, parent);
    rewriteValue(context, step.span, parent, step.draft);
  });
}

/** Whether the changes inside a value can be made member by member. An empty `{}` has no style to follow. */
function canEditMembers({ file, layout }: Rewriting, { entry, start, end }: Span): boolean {
  if (entry.kind === 'scalar' || !layout.isRegular(entry)) return false;
  return entry.entries.length > 0 || file.text.slice(start, end).includes('#');
}

/** Rewrites a value that keeps its meaning. Only the aliases of lost anchors change in it. */
function preserveValue(context: Rewriting, span: Span, parent: Entry | undefined, draft: Draft | undefined): void {
  const { anchors, file, layout, out } = context;
  const { entry, literal } = span;
  if (anchors.isLost(entry.target)) return replaceValue(context, span, parent, anchors.expand(entry));
  if (anchors.affect(entry)) {
    if (draft && !layout.isRegular(entry)) return replaceValue(context, span, parent, { value: draft.value });
    return rewriteMembers(context, span, planMembers(layout.members(entry), undefined, file.text));
  }
  if (!literal) return;
  out.keepTo(span.end);
  out.endLiteral(literal);
}

export function rewriteValue(
  context: Rewriting,
  span: Span,
  parent: Entry | undefined,
  draft: Draft | undefined,
): void {
  if (!draft || !isChanged(draft)) return preserveValue(context, span, parent, draft);
  if (draft.replaced || !canEditMembers(context, span))
    return replaceValue(context, span, parent, { value: resultOf(draft) });
  const steps = planMembers(context.layout.members(span.entry), draft, context.file.text);
  if (!span.entry.flow && steps.every((step) => step.kind === 'drop'))
    return replaceValue(context, span, parent, { value: resultOf(draft), emptied: true });
  releaseAnchor(context, span);
  rewriteMembers(context, span, steps);
}

/** The text of a file with the changes of a draft, and every other byte as it was. It is not read back. */
export function textOf(file: SourceFile, draft: Draft): string {
  const context = startRewriting(file, new Layout(file));
  rewriteValue(context, context.layout.root(), undefined, draft);
  return context.out.finish();
}
