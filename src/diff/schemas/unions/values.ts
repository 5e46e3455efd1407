import type { Writing } from '../../../model/parameters/writing.js';
import { alternativesButNull } from '../../../schema/alternatives.js';
import { admits } from '../../../schema/keywords/constraints.js';
import { isUnlistedNull } from '../../../schema/keywords/null.js';
import { fewValuesOf } from '../../../schema/keywords/range.js';
import { type MergedSchema, isNullOnly, keyword } from '../../../schema/merged.js';
import type { Node } from '../../../source/node.js';
import { admitsAsText, soleItemOf } from '../text.js';

const isUnconditional = (schema: MergedSchema): boolean =>
  ['not', 'if'].every((name) => keyword(schema, name).length === 0);

/** Whether another alternative allows a value of `schema`, as that is written. */
function allows(other: MergedSchema, node: Node, schema: MergedSchema, writing: Writing): boolean {
  if (!writing.isText) return admits(other, node) && isUnconditional(other);
  const item = soleItemOf(schema, other, writing);
  return (item ? alternativesButNull(item) : [other]).some((one) => admitsAsText(one, node) && isUnconditional(one));
}

function uncoveredNull(schema: MergedSchema, others: readonly MergedSchema[]): Node[] {
  const node = { ...schema.at, value: null };
  // A nullable enum that does not list null is matched by any other that is nullable.
  const isOnlyMeant = schema.values && [...schema.values.values()].every(isUnlistedNull);
  const allowsNull = (other: MergedSchema): boolean =>
    isOnlyMeant ? other.types.includes('null') : admits(other, node);
  return others.some((other) => allowsNull(other) && isUnconditional(other)) ? [] : [node];
}

/**
 * The scalar values of an alternative that none of the others allows. Undefined if it does not list its values, unless
 * they are few, as those of a boolean are, and the others list them all.
 */
export function uncoveredValues(
  schema: MergedSchema,
  others: readonly MergedSchema[],
  writing: Writing,
): Node[] | undefined {
  if (isNullOnly(schema)) return uncoveredNull(schema, others);
  if (schema.types.includes('object') || schema.types.includes('array')) return undefined;
  const takers = schema.values ? others : others.filter(({ values }) => values);
  const uncovered = fewValuesOf(schema).values?.filter(
    (node) => !takers.some((other) => allows(other, node, schema, writing)),
  );
  return schema.values || uncovered?.length === 0 ? uncovered : undefined;
}
