import { enterScope } from './dynamic-scope.js';
import { type MergedSchema, limitedTo, mergeSchemas } from './merged.js';

/** The schema with its own dynamic anchors in scope, so that each `$dynamicRef` in and below it can be followed. */
export function inDynamicScope(schema: MergedSchema): MergedSchema {
  const spec = schema.form ? schema.spec : enterScope(schema.spec, schema.parts);
  if (spec === schema.spec) return schema;
  const merged = mergeSchemas(spec, schema.roots, schema.at, schema.chosen);
  const limited = schema.whole ? limitedTo(merged, schema.types) : merged;
  const pinned = schema.pinned ? { ...limited, id: `${limited.id} ${schema.id}`, pinned: schema.pinned } : limited;
  // The target of a `$dynamicRef` may bring further anchors.
  return inDynamicScope(pinned);
}
