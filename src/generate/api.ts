import { uploadsIn } from '../model/bodies/uploads.js';
import { type Call, callsOf } from '../model/calls.js';
import { allPathsOf, webhooksOf } from '../model/operations.js';
import type { Spec } from '../openapi/spec.js';
import { methodNames } from './names.js';

/** What all generated files are written from. */
export interface Api {
  readonly spec: Spec;
  /** Each operation with the name of its method. */
  readonly operations: ReadonlyMap<Call, string>;
  readonly webhooks: ReadonlyMap<Call, string>;
  /** An integer above 2^53 is a bigint. */
  readonly bigint: boolean;
  /** The schemas of files. */
  readonly uploads: ReadonlySet<unknown>;
}

export function apiOf(spec: Spec, bigint: boolean): Api {
  const [operations, webhooks] = [callsOf(spec, allPathsOf(spec)), callsOf(spec, webhooksOf(spec))];
  const uploads = uploadsIn(spec, [...operations, ...webhooks]);
  return { spec, operations: methodNames(operations), webhooks: methodNames(webhooks), bigint, uploads };
}
