import { ROUTE_SECTIONS } from '../../bundle/components.js';
import { METHODS } from '../../model/operations.js';
import { pathPattern } from '../../model/templates.js';
import { percentDecode } from '../../openapi/resolver.js';
import type { Action } from '../../overlay/read.js';
import type { Editable } from '../../source/edit/editable.js';
import { fromPointer } from '../../source/node.js';
import { canonical, dig, isObject, own } from '../../source/value.js';

/** An operation of a bundled spec, as it was before any overlay. */
export interface ListedOperation {
  /** Such as `GET /pets/{id}`. */
  readonly label: string;
  /** The label without the names of the path's parameters. */
  readonly address: string;
  readonly id: unknown;
  /** All that it says, except for its id. */
  readonly content: string;
  /** The operation and the objects around it. Removing any of them removes the operation. */
  readonly holders: readonly unknown[];
}

/** What overlays make of a spec's operations. */
export interface Exposure {
  readonly kept: readonly ListedOperation[];
  readonly removed: ReadonlyMap<ListedOperation, Action>;
}

/** An operation that an action removes from the base, and that nothing removes from the head. */
export interface Leak {
  readonly action: Action;
  readonly was: ListedOperation;
  readonly now: ListedOperation;
}

const entriesOf = (value: unknown): [string, unknown][] => (isObject(value) ? Object.entries(value) : []);

/** A path item, and those that its ref leads through. */
function chainOf(document: Editable, item: unknown): unknown[] {
  const chain = new Set([item]);
  for (const link of chain) {
    const ref = own(link, '$ref');
    if (typeof ref === 'string' && ref.startsWith('#/'))
      chain.add(dig(document, ...fromPointer(percentDecode(ref.slice(1)))));
  }
  return [...chain];
}

function operationsAt(path: string, item: unknown, around: readonly unknown[]): ListedOperation[] {
  const additional = own(item, 'additionalOperations');
  const standard = entriesOf(item).filter(([method]) => METHODS.includes(method));
  return [...standard, ...entriesOf(additional)].map(([method, operation]) => ({
    label: `${method.toUpperCase()} ${path}`,
    address: `${method.toUpperCase()} ${pathPattern(path)}`,
    id: own(operation, 'operationId'),
    content: canonical([method, entriesOf(operation).filter(([key]) => key !== 'operationId')]),
    holders: [...around, item, ...(METHODS.includes(method) ? [] : [additional]), operation],
  }));
}

export function listOperations(document: Editable): ListedOperation[] {
  return ROUTE_SECTIONS.flatMap((section) =>
    entriesOf(document[section]).flatMap(([path, item]) =>
      chainOf(document, item).flatMap((link) => operationsAt(path, link, [document[section], item])),
    ),
  );
}

/** `removals` has the action that removed each object. */
export function exposureOf(operations: readonly ListedOperation[], removals: ReadonlyMap<unknown, Action>): Exposure {
  const removed = new Map<ListedOperation, Action>();
  for (const operation of operations) {
    const action = operation.holders.map((holder) => removals.get(holder)).find(Boolean);
    if (action) removed.set(operation, action);
  }
  return { kept: operations.filter((operation) => !removed.has(operation)), removed };
}

const nameOf = ({ address, id }: ListedOperation): string => canonical([address, id]);

/** Whether an operation has both the address and the id of another. */
export const isNamedAlike = (a: ListedOperation, b: ListedOperation): boolean => nameOf(a) === nameOf(b);

/** What an operation has become: the one with its address and id, or else its id, its address or its content. */
function successorOf(was: ListedOperation, candidates: readonly ListedOperation[]): ListedOperation | undefined {
  return (
    candidates.find((one) => isNamedAlike(one, was)) ??
    candidates.find(({ id }) => id !== undefined && id === was.id) ??
    candidates.find(({ address }) => address === was.address) ??
    candidates.find(({ content }) => content === was.content)
  );
}

/** Both exposures must come from the same overlays. */
export function leaksBetween(base: Exposure, head: Exposure): Leak[] {
  const published = new Set(base.kept.map(nameOf));
  const publishedIds = new Set<unknown>(base.kept.map(({ id }) => id).filter((id) => id !== undefined));
  const exposed = head.kept.filter((one) => !published.has(nameOf(one)) && !publishedIds.has(one.id));
  const candidates = [...head.removed.keys(), ...exposed];
  return [...(exposed.length > 0 ? base.removed : [])].flatMap(([was, action]) => {
    const now = successorOf(was, candidates);
    return now && !head.removed.has(now) ? [{ action, was, now }] : [];
  });
}
