import { allPathsOf, operationsIn, webhooksOf } from '../model/operations.js';
import type { Spec } from '../openapi/spec.js';
import { PART_KINDS } from './kinds.js';
import type { PartKind } from './part-kind.js';
import { select } from './select.js';

/** How many paths, operations and named schemas a spec has. The operations include those of webhooks. */
export function countsOf(spec: Spec): { paths: number; operations: number; schemas: number } {
  const paths = allPathsOf(spec);
  return {
    paths: paths.length,
    operations: [...paths, ...webhooksOf(spec)].flatMap((route) => operationsIn(spec, route)).length,
    schemas: select(spec, PART_KINDS.schemas as PartKind, { component: true }).length,
  };
}
