import type { Operation } from '../model/operations.js';
import { unresolved } from '../openapi/spec.js';
import type { Node, ObjectNode } from '../source/node.js';
import type { Difference, Flow } from './difference.js';
import type { SchemaComparer } from './schemas.js';
import { type Specs, blocksComparison, unknownDifference } from './unknown.js';

/** One operation in both revisions. */
export interface Versions extends Specs {
  readonly was: Operation & { readonly node: ObjectNode };
  readonly is: Operation & { readonly node: ObjectNode };
  /** What the client does with the request. */
  readonly flow: Flow;
  readonly schemas: SchemaComparer;
  readonly note: (difference: Difference) => void;
}

/** Notes the parts that cannot be read, and says whether they keep what is around them from being compared. */
export function noteUnknown(versions: Versions, olds: readonly Node[], news: readonly Node[], at: Node): boolean {
  const difference = unknownDifference(versions, olds, news, at);
  if (difference) versions.note(difference);
  return blocksComparison(difference);
}

/** As `noteUnknown`, for one place that may hold a ref in either revision. */
export function noteUnresolved(versions: Versions, old: Node | undefined, now: Node | undefined, at: Node): boolean {
  return noteUnknown(versions, unresolved(versions.before, old), unresolved(versions.after, now), at);
}
