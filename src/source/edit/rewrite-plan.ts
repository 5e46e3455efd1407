import { append } from '../../base/collections.js';
import { pairsOf } from '../print/printable.js';
import { type Draft, isChanged, resultOf } from './draft.js';
import type { Span } from './layout.js';

/** What becomes of one member of a collection. A kept member without a draft keeps its key and its value. */
export type MemberPlan =
  | { readonly kind: 'keep'; readonly span: Span; readonly draft: Draft | undefined }
  | { readonly kind: 'drop'; readonly span: Span }
  | { readonly kind: 'add'; readonly key: string | undefined; readonly value: unknown };

function isMergeKey({ entry }: Span, text: string): boolean {
  return entry.key === '<<' && text[entry.keyStart] === '<';
}

function supplies({ entry }: Span, key: string): boolean {
  const merged = entry.target ?? entry;
  return (merged.kind === 'list' ? merged.entries : [merged]).some((source) => source.get(key));
}

/** A merge key cannot leave a key out, so it has to go when one of the keys that it supplies does. */
function canKeepMerges(merges: readonly Span[], { value, byKey }: Draft): boolean {
  return pairsOf(value).every(([key]) => byKey?.has(key) || !merges.some((merge) => supplies(merge, key)));
}

/** What stays of the written members, and the drafts that they stand for. */
function planWritten(
  spans: readonly Span[],
  draft: Draft,
  merges: readonly Span[],
  keepsMerges: boolean,
): MemberPlan[] {
  const byOrigin = new Map(draft.children?.map((item) => [item.origin, item]));
  const originOf = (span: Span, index: number): string => (draft.byKey ? span.entry.key : String(index));
  const last = new Map<string, Span>();
  for (const [index, span] of spans.entries()) if (!merges.includes(span)) last.set(originOf(span, index), span);
  return spans.map((span, index): MemberPlan => {
    if (merges.includes(span)) return keepsMerges ? { kind: 'keep', span, draft: undefined } : { kind: 'drop', span };
    const origin = originOf(span, index);
    const item = byOrigin.get(origin);
    if (item && last.get(origin) === span) return { kind: 'keep', span, draft: item };
    // Of a repeated key only the last one counts, and the others must not take its place.
    return item?.key === origin ? { kind: 'keep', span, draft: undefined } : { kind: 'drop', span };
  });
}

/** The steps that turn a collection's written members into the draft's. A new member directly follows a kept one, or comes first. */
export function planMembers(spans: readonly Span[], draft: Draft | undefined, text: string): MemberPlan[] {
  if (!draft?.children) return spans.map((span) => ({ kind: 'keep', span, draft: undefined }));
  const merges = spans.filter((span) => isMergeKey(span, text));
  const keepsMerges = merges.length > 0 && canKeepMerges(merges, draft);
  const steps = planWritten(spans, draft, merges, keepsMerges);
  const kept = steps.filter((step) => step.kind === 'keep');
  const stepOf = new Map(kept.map((step) => [step.draft, step]));
  const lastWritten = draft.children.findLastIndex((item) => stepOf.has(item));
  const addedAfter = new Map<MemberPlan | undefined, MemberPlan[]>();
  let previous: MemberPlan | undefined;
  draft.children.forEach((item, index) => {
    previous = index > lastWritten ? kept.at(-1) : (stepOf.get(item) ?? previous);
    if (stepOf.has(item) || (keepsMerges && item.key === item.origin && !isChanged(item))) return;
    append(addedAfter, previous, { kind: 'add', key: draft.byKey && item.key, value: resultOf(item) });
  });
  return [...(addedAfter.get(undefined) ?? []), ...steps.flatMap((step) => [step, ...(addedAfter.get(step) ?? [])])];
}
