import { memoize } from '../base/collections.js';
import type { ContractChange } from '../diff/change-log.js';
import type { SpecComparison } from '../diff/compare.js';
import type { Statement } from '../diff/edits/kinds.js';
import { samePlaceIn } from '../diff/schemas/anchors.js';
import type { Operation } from '../model/operations.js';
import { servedOperationsOf } from '../model/usage.js';
import type { Node } from '../source/node.js';
import { strings } from '../source/value.js';

export interface OperationInfo {
  /** Such as `GET /pets`. */
  readonly label: string;
  /** Its first tag. */
  readonly tag: string | undefined;
  readonly summary: string | undefined;
}

/** What the report does not say of a change, and the comment, the changelog and the HTML file need. */
export interface ChangeDetails {
  /** The path of its root spec. */
  readonly spec: string;
  /** The edit in words, without what it does to clients. */
  readonly what: string;
  /** What else follows from the same edit. */
  readonly further: readonly string[];
  /** The edit and what it is about, as data. */
  readonly statement: Statement;
  /** The operations that it reaches. One that was renamed has its new label. */
  readonly operations: readonly OperationInfo[];
  /** Where it is written in each revision. */
  readonly old: () => Node | undefined;
  readonly node: Node;
}

function infoOf({ label, node }: Operation): OperationInfo {
  return { label, tag: strings(node?.value.tags)[0], summary: strings(node?.value.summary)[0] };
}

/** The operations of both revisions, by each label that they have had. */
const operationsByLabel = memoize(({ before, after, kept }: SpecComparison): ReadonlyMap<string, OperationInfo> => {
  const infos = new Map(
    [...servedOperationsOf(before), ...servedOperationsOf(after)].map((one) => [one.label, infoOf(one)]),
  );
  const current = new Set(servedOperationsOf(after).map(({ label }) => label));
  for (const { was, is } of kept) if (!current.has(was.label)) infos.set(was.label, infos.get(is.label) ?? infoOf(is));
  return infos;
});

export function detailsOf(change: ContractChange, comparison: SpecComparison): ChangeDetails {
  const { what, further = [], node, old } = change;
  const { before, after } = comparison;
  const infoFor = (label: string): OperationInfo =>
    operationsByLabel(comparison).get(label) ?? { label, tag: undefined, summary: undefined };
  return {
    spec: after.root.file.path,
    what,
    further,
    statement: change,
    operations: change.operations.map(infoFor),
    old: () => old ?? samePlaceIn(before, after, node),
    node,
  };
}
