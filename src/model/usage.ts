import { append, getOrInsert, memoize } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import type { Node } from '../source/node.js';
import { type Operation, allPathsOf, servedOperationsIn, servedWebhooksOf } from './operations.js';

export const servedOperationsOf = memoize((spec: Spec): readonly Operation[] =>
  [...allPathsOf(spec), ...servedWebhooksOf(spec)].flatMap((route) => servedOperationsIn(spec, route)),
);

/** The labels of the operations, by the value of each operation and of each path item. */
const labelsByValue = memoize((spec: Spec) => {
  const labels = new Map<unknown, string[]>();
  for (const { node, route, label } of servedOperationsOf(spec))
    for (const holder of [node, spec.resolve(route.at)]) if (holder) append(labels, holder.value, label);
  return labels;
});

/** The refs, by the value that each leads to. */
const referrersByValue = memoize((spec: Spec) => {
  const referrers = new Map<unknown, Node[]>();
  for (const { kind, holder, resolution } of spec.walked.refs)
    if (kind !== 'operation' && resolution.kind === 'found') append(referrers, resolution.node.value, holder);
  return referrers;
});

const usersByValue = memoize<Spec, Map<unknown, readonly string[]>>(() => new Map());

function searchUsers(spec: Spec, start: Node): string[] {
  const [labels, referrers] = [labelsByValue(spec), referrersByValue(spec)];
  const found = new Set<string>();
  const seen = new Set<unknown>();
  const pending = [start];
  for (const node of pending) {
    if (typeof node.value === 'object' && seen.has(node.value)) continue;
    seen.add(node.value);
    const own = labels.get(node.value);
    if (own) for (const label of own) found.add(label);
    else pending.push(...(referrers.get(node.value) ?? []), ...(node.parent ? [node.parent] : []));
  }
  return [...found];
}

/** The labels of the operations that a node is part of, or that lead to it through refs. */
export function operationsUsing(spec: Spec, node: Node): readonly string[] {
  // Many nodes lie in one component, and all of them have its users.
  let unit = node;
  const isUnit = ({ value }: Node): boolean => labelsByValue(spec).has(value) || referrersByValue(spec).has(value);
  while (unit.parent && (typeof unit.value !== 'object' || !isUnit(unit))) unit = unit.parent;
  return getOrInsert(usersByValue(spec), unit.value, () => searchUsers(spec, unit));
}
