import { GuardError } from '../../errors.js';
import type { SourceFile } from '../file.js';
import type { Entry } from '../parse/outline.js';
import { MAX_IMPLICIT_KEY, printScalar } from '../print/print.js';
import { readsAs } from '../print/printable.js';
import { styleOf } from '../print/style.js';
import { Anchors } from './anchors.js';
import { type Change, type Draft, applyChange, draftOf, isChanged, resultOf } from './draft.js';
import { columnOf, quoteMarkAt } from './edit.js';
import { Layout, type Span, endOfLine, past } from './layout.js';
import { rewriteBlock } from './rewrite-block.js';
import type { Rewriting } from './rewrite-context.js';
import { rewriteFlow } from './rewrite-flow.js';
import { type MemberPlan, planMembers } from './rewrite-plan.js';
import { replaceValue } from './rewrite-value.js';
import { Splicer } from './splicer.js';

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
function isEditable({ file, layout }: Rewriting, { entry, start, end }: Span): boolean {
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
  if (draft.replaced || !isEditable(context, span))
    return replaceValue(context, span, parent, { value: resultOf(draft) });
  const steps = planMembers(context.layout.members(span.entry), draft, context.file.text);
  if (!span.entry.flow && steps.every((step) => step.kind === 'drop'))
    return replaceValue(context, span, parent, { value: resultOf(draft), emptied: true });
  releaseAnchor(context, span);
  rewriteMembers(context, span, steps);
}

function readDraft(file: SourceFile): Draft {
  if (file.value !== undefined) return draftOf('', file.value);
  const [error] = file.errors;
  const cause = error ? `line ${file.lineOf(error.start)}: ${error.message}; ${error.hint}` : 'correct its syntax';
  throw new GuardError(`cannot edit '${file.path}', which does not parse: ${cause}`);
}

/** The text of a file with the changes of a draft. It is not read back. */
export function textOf(file: SourceFile, draft: Draft, { tiesComments = false } = {}): string {
  const [layout, out] = [new Layout(file), new Splicer(file.text)];
  const context = { file, style: styleOf(file), layout, anchors: new Anchors(file.text), out, tiesComments };
  rewriteValue(context, layout.root(), undefined, draft);
  return out.finish();
}

/**
 * The file with the changes made in order, and every other byte as it was. However many changes there are, the text
 * is written in one pass, and read back once to prove that it holds the intended value.
 */
export function rewrite(file: SourceFile, changes: Iterable<Change>): SourceFile {
  const draft = readDraft(file);
  for (const change of changes) applyChange(draft, change, file.path);
  if (!isChanged(draft)) return file;
  const result = file.withText(textOf(file, draft));
  if (readsAs(result.value, resultOf(draft))) return result;
  const cause = result.errors[0]?.message ?? 'it would have another value';
  throw new GuardError(
    `cannot edit '${file.path}', as the new text would not read back (${cause}). Make the change by hand, and please report the file`,
  );
}
