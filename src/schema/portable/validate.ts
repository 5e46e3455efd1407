import { entryOf, isRecord } from '../../base/records.js';
import type { Schema, SchemaObject } from './schema.js';
import {
  type Matcher,
  type Mismatch,
  mismatchUnless,
  ownMismatches,
  sizeMismatches,
  unlisted,
} from './value-limits.js';

/** The schemas that refs lead to. The ref `#/$defs/Tree` means the entry `Tree`. */
export type Definitions = Readonly<Record<string, Schema>>;

/** What all schemas of an API share. */
export interface Dialect {
  readonly definitions: Definitions;
  readonly matches: Matcher;
}

/** The schemas that are being applied to one value. */
interface Visit extends Dialect {
  readonly value: unknown;
  /** A schema that includes itself says nothing new the second time. */
  readonly active: readonly Schema[];
  /** The properties or the items that some keyword has looked at. */
  readonly evaluated: Set<string | number>;
  /** Without these, the work for a recursive choice would double with each level of the value. */
  readonly verdicts: Map<unknown, Map<Schema, Mismatch[]>>;
}

export function targetOf({ $ref }: SchemaObject, definitions: Definitions): Schema | undefined {
  return $ref === undefined ? undefined : entryOf(definitions, $ref.slice('#/$defs/'.length));
}

function mismatchesIn(schema: Schema, value: unknown, outer: Visit): Mismatch[] {
  const visit = { ...outer, value, active: [], evaluated: new Set<string | number>() };
  if (typeof value !== 'object') return applySchema(schema, visit);
  const known = outer.verdicts.get(value) ?? new Map<Schema, Mismatch[]>();
  const mismatches = known.get(schema) ?? applySchema(schema, visit);
  outer.verdicts.set(value, known.set(schema, mismatches));
  return mismatches;
}

function memberMismatches(schema: Schema | undefined, key: string | number, value: unknown, visit: Visit): Mismatch[] {
  if (schema === undefined) return [];
  visit.evaluated.add(key);
  return mismatchesIn(schema, value, visit).map((mismatch) => ({ ...mismatch, path: [key, ...mismatch.path] }));
}

/** The schemas that a schema itself has for a property. */
export function propertySchemas(schema: SchemaObject, name: string, matches: Matcher): Schema[] {
  const patterned = Object.entries(schema.patternProperties ?? {}).filter(([pattern]) => matches(pattern, name));
  const named = [entryOf(schema.properties, name) ?? [], patterned.map(([, one]) => one)].flat();
  return named.length > 0 ? named : [schema.additionalProperties ?? []].flat();
}

function propertyMismatches(schema: SchemaObject, value: Record<string, unknown>, visit: Visit): Mismatch[] {
  const names = Object.keys(value);
  const dependents = names.flatMap((name) => applySchema(entryOf(schema.dependentSchemas, name) ?? true, visit));
  const members = names.flatMap((name) => {
    if (mismatchesIn(schema.propertyNames ?? true, name, visit).length > 0)
      return [{ path: [name], keyword: 'false', reason: 'is not allowed as a name' }];
    const own = propertySchemas(schema, name, visit.matches);
    const schemas = own.length > 0 || visit.evaluated.has(name) ? own : [schema.unevaluatedProperties];
    return schemas.flatMap((one) => memberMismatches(one, name, value[name], visit));
  });
  return [...dependents, ...members];
}

function containsMismatches(schema: SchemaObject, value: readonly unknown[], visit: Visit): Mismatch[] {
  const { contains, minContains = 1, maxContains } = schema;
  if (contains === undefined) return [];
  const found = [...value.keys()].filter((index) => mismatchesIn(contains, value[index], visit).length === 0);
  for (const index of found) visit.evaluated.add(index);
  return sizeMismatches(found.length, "items that fit 'contains'", minContains, maxContains);
}

function itemMismatches(schema: SchemaObject, value: readonly unknown[], visit: Visit): Mismatch[] {
  const schemaAt = (index: number): Schema | undefined =>
    schema.prefixItems?.[index] ?? schema.items ?? (visit.evaluated.has(index) ? undefined : schema.unevaluatedItems);
  return [
    ...containsMismatches(schema, value, visit),
    ...value.flatMap((item, index) => memberMismatches(schemaAt(index), index, item, visit)),
  ];
}

/** Applies a schema that need not fit. What it has looked at counts only if it does. */
function tryBranch(schema: Schema, visit: Visit): Mismatch[] {
  const evaluated = new Set<string | number>();
  const mismatches = applySchema(schema, { ...visit, evaluated });
  if (mismatches.length === 0) for (const key of evaluated) visit.evaluated.add(key);
  return mismatches;
}

/** The mismatches of the branch that was most likely meant, which is one of the right type and with the right tag. */
function nearestBranch(attempts: readonly Mismatch[][]): Mismatch[] {
  const isTag = ({ keyword, path }: Mismatch): boolean => keyword === 'enum' && path.length <= 1;
  const ofType = attempts.filter((list) => !list.some(({ keyword, path }) => keyword === 'type' && path.length === 0));
  const [nearest] = ofType.filter((list) => !list.some(isTag)).sort((a, b) => a.length - b.length);
  if (nearest) return nearest;
  const tags = ofType.flat().filter(isTag);
  const path = tags[0]?.path;
  if (!path) return attempts[0] ?? [];
  const allowed = tags.filter((tag) => tag.path[0] === path[0]).flatMap((tag) => tag.allowed ?? []);
  return [{ ...unlisted([...new Set(allowed)]), path }];
}

function choiceMismatches(branches: readonly Schema[] | undefined, most: number, visit: Visit): Mismatch[] {
  if (!branches) return [];
  const attempts = branches.map((branch) => tryBranch(branch, visit));
  const fitting = attempts.filter((list) => list.length === 0).length;
  if (fitting === 0) return nearestBranch(attempts);
  return mismatchUnless(fitting <= most, 'oneOf', `must fit only one of its alternatives; it fits ${fitting}`);
}

function conditionMismatches(schema: SchemaObject, visit: Visit): Mismatch[] {
  const isExcluded = schema.not !== undefined && tryBranch(schema.not, { ...visit, evaluated: new Set() }).length === 0;
  if (isExcluded) return [{ path: [], keyword: 'not', reason: "is of a kind that 'not' excludes" }];
  if (schema.if === undefined) return [];
  return applySchema((tryBranch(schema.if, visit).length === 0 ? schema.then : schema.else) ?? true, visit);
}

function applySchema(schema: Schema, outer: Visit): Mismatch[] {
  if (typeof schema === 'boolean') return mismatchUnless(schema, 'false', 'is not allowed');
  if (outer.active.includes(schema)) return [];
  const { value, definitions, matches } = outer;
  const isScope = (schema.unevaluatedProperties ?? schema.unevaluatedItems) !== undefined;
  const evaluated = isScope ? new Set<string | number>() : outer.evaluated;
  const visit = { ...outer, active: [...outer.active, schema], evaluated };
  const mismatches = [
    ...ownMismatches(schema, value, matches),
    ...[targetOf(schema, definitions) ?? true, ...(schema.allOf ?? [])].flatMap((part) => applySchema(part, visit)),
    ...choiceMismatches(schema.anyOf, Infinity, visit),
    ...choiceMismatches(schema.oneOf, 1, visit),
    ...conditionMismatches(schema, visit),
    ...(isRecord(value) ? propertyMismatches(schema, value, visit) : []),
    ...(Array.isArray(value) ? itemMismatches(schema, value, visit) : []),
  ];
  if (isScope) for (const key of evaluated) outer.evaluated.add(key);
  // Many schemas may lead to one part, and would each repeat all that is wrong below it.
  return mismatches.slice(0, 50);
}

/** The ways in which a value does not fit a schema, up to fifty. */
export function mismatchesOf(schema: Schema, value: unknown, dialect: Dialect): Mismatch[] {
  try {
    return applySchema(schema, { ...dialect, value, active: [], evaluated: new Set(), verdicts: new Map() });
  } catch (error) {
    if (error instanceof RangeError) return [{ path: [], keyword: 'depth', reason: 'is nested too deeply' }];
    throw error;
  }
}

/** A path as a caller writes it, such as `rows[2].name`. */
export function fieldName(path: Mismatch['path']): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key)).join('');
}
