import { memoize } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import type { Node, ObjectNode } from '../source/node.js';

const dynamicTargets = memoize(
  (spec: Spec) =>
    new Map(
      spec.walked.refs.flatMap(({ kind, holder, resolution }): [unknown, Node][] =>
        kind === 'dynamic' && resolution.kind === 'found' ? [[holder.value, resolution.node]] : [],
      ),
    ),
);

/** Where a schema's `$ref` leads, or else where its `$dynamicRef` does unless it is overridden. Undefined if that is unknown. */
export function schemaTargetOf(spec: Spec, schema: ObjectNode): Node | undefined {
  if (schema.value.$ref !== undefined) return spec.resolve(schema) && spec.target(schema);
  return schema.value.$dynamicRef === undefined ? undefined : dynamicTargets(spec).get(schema.value);
}
