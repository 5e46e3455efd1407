import { memoize } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { BRANCHES, conjunction, hasFlag, propertiesOf } from '../../schema/conjunction.js';
import { type Node, child } from '../../source/node.js';

export function isTyped(spec: Spec, schema: Node): boolean {
  const { parts, unknown } = conjunction(spec, [schema], BRANCHES);
  return (
    unknown.length > 0 ||
    parts.some(({ value }) => (value.type ?? value.enum ?? value.const ?? value.properties) !== undefined)
  );
}

/** Each property that a client may have to write into a request body, at any depth, once. */
export const bodyProperties = memoize((spec: Spec): readonly Node[] => {
  const media = spec.all('RequestBody').flatMap((body) => [...spec.members(child(body, 'content')).values()]);
  const queue = [...media, ...(spec.version === '2.0' ? spec.all('Parameter') : [])].flatMap(
    (body) => spec.get(body, 'schema') ?? [],
  );
  const seen = new Set<unknown>();
  const properties: Node[] = [];
  for (const schema of queue) {
    for (const part of conjunction(spec, [schema], [...BRANCHES, 'items']).parts) {
      if (seen.has(part.value)) continue;
      seen.add(part.value);
      for (const property of propertiesOf(spec, [part]).values()) {
        if (hasFlag(spec, property, 'readOnly')) continue;
        properties.push(property);
        queue.push(property);
      }
    }
  }
  return properties;
});
