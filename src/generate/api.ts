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
}

export function apiOf(spec: Spec, bigint: boolean): Api {
  const operations = methodNames(callsOf(spec, allPathsOf(spec)));
  return { spec, operations, webhooks: methodNames(callsOf(spec, webhooksOf(spec))), bigint };
}
