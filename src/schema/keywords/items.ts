import { type Node, children } from '../../source/node.js';
import { isList } from '../../source/value.js';
import { type MergedSchema, keyword } from '../merged.js';

/** What a schema says about the items of a list. */
export interface Items {
  /** How many of the first items have schemas of their own. */
  readonly tupleLength: number;
  schemasAt(index: number): Node[];
}

/** A tuple is `prefixItems` from 3.1 on, and a list under `items` before. */
export function itemsOf(schema: MergedSchema): Items {
  const items = keyword(schema, 'items');
  const tuples = [...keyword(schema, 'prefixItems'), ...items.filter(({ value }) => isList(value))].map(children);
  const forAll = items.filter(({ value }) => !isList(value));
  const others = forAll.length > 0 ? forAll : keyword(schema, 'unevaluatedItems');
  return {
    tupleLength: Math.max(0, ...tuples.map((tuple) => tuple.length)),
    schemasAt: (index) =>
      tuples.some((tuple) => tuple[index]) ? tuples.flatMap((tuple) => tuple[index] ?? []) : others,
  };
}
