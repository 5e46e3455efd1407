import type { Operation } from '../openapi/operations.js';
import { Spec } from '../openapi/spec.js';
import type { ObjectNode } from '../source/node.js';
import type { Difference, Flow } from './difference.js';
import { SchemaComparer } from './schemas.js';

/** One operation in both revisions. */
export interface Versions {
  readonly before: Spec;
  readonly after: Spec;
  readonly was: Operation & { readonly node: ObjectNode };
  readonly is: Operation & { readonly node: ObjectNode };
  /** What the client does with the request. */
  readonly flow: Flow;
  readonly schemas: SchemaComparer;
  readonly note: (difference: Difference) => void;
}
