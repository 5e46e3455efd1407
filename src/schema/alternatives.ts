import type { Node } from '../source/node.js';
import { type MergedSchema, type Union, isNullOnly, limitedTo, mergeSchemas } from './merged.js';

const MAX_ALTERNATIVES = 1024;
const MAX_NESTED_CHOICES = 32;

/** One schema for each of the types that `schema` admits. */
function splitByType(schema: MergedSchema): MergedSchema[] {
  if (!schema.typed || schema.types.length === 1) return [schema];
  return schema.types.map((type) => limitedTo(schema, [type]));
}

/** The schema as a choice between schemas that hold no choice and have one type. Undefined if there are too many. */
export function alternativesOf(schema: MergedSchema): MergedSchema[] | undefined {
  const found: MergedSchema[] = [];
  const pending = [schema];
  let branches = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [union] = next.unions;
    if (!union) {
      found.push(...splitByType(next));
      continue;
    }
    branches += union.branches.length;
    if (branches > MAX_ALTERNATIVES || next.chosen.length > MAX_NESTED_CHOICES) return undefined;
    for (const branch of union.branches.toReversed())
      pending.push(mergeSchemas(next.spec, [...next.roots, branch], next.at, [...next.chosen, union]));
  }
  return found;
}

/** The alternatives but for null, which no query string, path or header can carry. */
export function alternativesButNull(schema: MergedSchema): MergedSchema[] {
  return alternativesOf(schema)?.filter((alternative) => !isNullOnly(alternative)) ?? [schema];
}

/** The branch of a union that an alternative has taken. Undefined if it does not come from that union. */
export function branchTaken({ roots, chosen }: MergedSchema, union: Union): Node | undefined {
  const index = chosen.findIndex(({ list }) => list.value === union.list.value);
  return index < 0 ? undefined : roots[roots.length - chosen.length + index];
}

/** The objects of a schema whose property `name` has this value. */
export function pinnedTo(schema: MergedSchema, name: string, value: Node): MergedSchema {
  const pinned = { name, schema: { ...value, value: { enum: [value.value] } } };
  return { ...schema, id: `${schema.id}:${name}=${JSON.stringify(value.value)}`, pinned };
}
