import { append } from '../../base/collections.js';
import { pairsOf } from '../print/printable.js';
import { isList } from '../value.js';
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
function canKeepMerges(merges: readonly Span[], { value, children }: Draft): boolean {
  const newKeys = new Set(children?.map(({ key }) => key));
  return pairsOf(value).every(([key]) => newKeys.has(key) || !merges.some((merge) => supplies(merge, key)));
}

/** What stays of the written members, and the drafts that they stand for. */
function planWritten(
  spans: readonly Span[],
  draft: Draft,
  merges: readonly Span[],
  keepsMerges: boolean,
): MemberPlan[] {
  const byOrigin = new Map(draft.children?.map((item) => [item.origin, item]));
  const originOf = (span: Span, index: number): string => (isList(draft.value) ? String(index) : span.entry.key);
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

/** A merge key goes on supplying a member that has kept its key and its value. */
const isStillMerged = (item: Draft): boolean => item.key === item.origin && !isChanged(item);

/** The plans for the draft's new members, by the kept member that they follow. Those under undefined come first. */
function planAdded(
  { value, children = [] }: Draft,
  written: readonly MemberPlan[],
  keepsMerges: boolean,
): Map<MemberPlan | undefined, MemberPlan[]> {
  const kept = written.filter((plan) => plan.kind === 'keep');
  const planOf = new Map(kept.map((plan) => [plan.draft, plan]));
  const lastWritten = children.findLastIndex((item) => planOf.has(item));
  const addedAfter = new Map<MemberPlan | undefined, MemberPlan[]>();
  let previous: MemberPlan | undefined;
  for (const [index, item] of children.entries()) {
    previous = index > lastWritten ? kept.at(-1) : (planOf.get(item) ?? previous);
    if (planOf.has(item) || (keepsMerges && isStillMerged(item))) continue;
    append(addedAfter, previous, { kind: 'add', key: isList(value) ? undefined : item.key, value: resultOf(item) });
  }
  return addedAfter;
}

/** The steps that turn a collection's written members into the draft's, in the order of the new text. */
export function planMembers(spans: readonly Span[], draft: Draft | undefined, text: string): MemberPlan[] {
  if (!draft?.children) return spans.map((span) => ({ kind: 'keep', span, draft: undefined }));
  const merges = spans.filter((span) => isMergeKey(span, text));
  const keepsMerges = merges.length > 0 && canKeepMerges(merges, draft);
  const written = planWritten(spans, draft, merges, keepsMerges);
  const addedAfter = planAdded(draft, written, keepsMerges);
  return [...(addedAfter.get(undefined) ?? []), ...written.flatMap((plan) => [plan, ...(addedAfter.get(plan) ?? [])])];
}
