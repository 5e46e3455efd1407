import type { KnownOperation, Operation } from '../../model/operations.js';
import { unresolved } from '../../openapi/spec.js';
import type { Node } from '../../source/node.js';
import type { Difference } from '../difference.js';
import type { Flow } from '../edits/kinds.js';
import type { Subject } from '../edits/subject.js';
import type { SchemaComparer } from '../schemas/comparer.js';
import { type Specs, blocksComparison, unknownDifference } from '../unknown.js';

/** One operation in both revisions. */
export interface OperationPair extends Specs {
  readonly was: KnownOperation;
  readonly is: KnownOperation;
  /** What the client does with the request. */
  readonly flow: Flow;
  /** The operation is called by another URL now, which is reported on its own. */
  readonly hasNewUrl?: boolean | undefined;
  readonly schemas: SchemaComparer;
  readonly note: (difference: Difference) => void;
}

/** Notes the parts that cannot be read, and says whether they keep what is around them from being compared. */
export function noteUnknown(
  pair: Specs & Pick<OperationPair, 'note'>,
  olds: readonly Node[],
  news: readonly Node[],
  at: Node,
): boolean {
  const difference = unknownDifference(pair, olds, news, at);
  if (difference) pair.note(difference);
  return blocksComparison(difference);
}

/** As `noteUnknown`, for one place that may hold a ref in either revision. */
export function noteUnresolved(pair: OperationPair, old: Node | undefined, now: Node | undefined, at: Node): boolean {
  return noteUnknown(pair, unresolved(pair.before, old), unresolved(pair.after, now), at);
}

export const operationSubject = ({ label }: Operation): Subject => ({ type: 'operation', name: label });

/** An operation that both revisions have. */
export interface KeptOperation {
  readonly was: KnownOperation;
  readonly is: KnownOperation;
}
