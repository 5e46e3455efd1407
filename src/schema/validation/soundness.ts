import { append, memoize } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import type { Node } from '../../source/node.js';
import { isContainer } from '../../source/value.js';

/** The schemas that hold or reach a broken part. What they admit is unknown. */
export const unsoundSchemas = memoize((spec: Spec): ReadonlySet<unknown> => {
  const { refs, invalidValues } = spec.walked;
  const unknown = refs.filter(
    (site) => site.resolution.kind !== 'found' || (site.kind === 'ref' && !spec.resolve(site.holder)),
  );
  // An `$id` such as draft 7's `#name` is invalid in later drafts, but has no say in what its schema admits.
  const invalid = invalidValues
    .map(({ node }) => node)
    .filter(({ key, parent }) => key !== '$id' || !spec.is(parent, 'Schema'));
  const queue = [...unknown.map((site) => site.holder), ...invalid];
  const unsound = new Set<unknown>();
  if (queue.length === 0) return unsound;
  const referrers = new Map<unknown, Node[]>();
  for (const { resolution, holder } of refs)
    if (resolution.kind === 'found') append(referrers, resolution.node.value, holder);
  for (const start of queue) {
    for (let at: Node | undefined = start; at && !unsound.has(at.value); at = at.parent) {
      if (!isContainer(at.value)) continue;
      unsound.add(at.value);
      for (const holder of referrers.get(at.value) ?? []) queue.push(holder);
    }
  }
  return unsound;
});
