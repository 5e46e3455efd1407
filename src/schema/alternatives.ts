import { type MergedSchema, mergeSchemas, valuesOfTypes } from './merged.js';

const MAX_ALTERNATIVES = 1024;
const MAX_NESTED_CHOICES = 32;

/** One schema for each of the types that `schema` admits. */
function splitByType(schema: MergedSchema): MergedSchema[] {
  if (!schema.typed || schema.types.length === 1) return [schema];
  return schema.types.map((type) => ({
    ...schema,
    id: `${schema.id}:${type}`,
    types: [type],
    values: schema.values && valuesOfTypes(schema.values, [type]),
  }));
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
