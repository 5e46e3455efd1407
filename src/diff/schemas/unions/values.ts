import { append, memoize } from '../../../base/collections.js';
import { type Writing, scalarReadings } from '../../../model/parameters/writing.js';
import { alternativesButNull } from '../../../schema/alternatives.js';
import { admits } from '../../../schema/keywords/constraints.js';
import { isUnlistedNull } from '../../../schema/keywords/null.js';
import { fewValuesOf } from '../../../schema/keywords/range.js';
import { type MergedSchema, isNullOnly, keyword } from '../../../schema/merged.js';
import { type Node, canonicalOf } from '../../../source/node.js';
import { canonical } from '../../../source/value.js';
import { admitsAsText, soleItemOf } from '../text.js';

const isUnconditional = (schema: MergedSchema): boolean =>
  ['not', 'if'].every((name) => keyword(schema, name).length === 0);

/** The alternatives that list each value, and those that list none. */
const indexOf = memoize((alternatives: readonly MergedSchema[]) => {
  const byValue = new Map<string, MergedSchema[]>();
  for (const alternative of alternatives)
    for (const key of alternative.values?.keys() ?? []) append(byValue, key, alternative);
  return { byValue, unlisted: alternatives.filter(({ values }) => !values) };
});

/** Those of the alternatives that may allow a value, also as text. A union may have a branch for each of many values. */
function candidatesFor(node: Node, alternatives: readonly MergedSchema[]): MergedSchema[] {
  const { byValue, unlisted } = indexOf(alternatives);
  const keys = new Set([canonicalOf(node), ...scalarReadings(node.value).map(canonical)]);
  return [...[...keys].flatMap((key) => byValue.get(key) ?? []), ...unlisted];
}

/** Those of the alternatives that may have a value in common with a schema. */
export function possibleSharers(schema: MergedSchema, alternatives: readonly MergedSchema[]): readonly MergedSchema[] {
  if (!schema.values) return alternatives;
  const { byValue, unlisted } = indexOf(alternatives);
  return [...new Set([...schema.values.keys()].flatMap((key) => byValue.get(key) ?? [])), ...unlisted];
}

/** Whether `other` allows a value of `schema`. In a parameter, a value of another type with the same text will do. */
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
  const isTaken = (node: Node): boolean =>
    candidatesFor(node, others).some(
      (other) => (schema.values ?? other.values) && allows(other, node, schema, writing),
    );
  const uncovered = fewValuesOf(schema).values?.filter((node) => !isTaken(node));
  return schema.values || uncovered?.length === 0 ? uncovered : undefined;
}
