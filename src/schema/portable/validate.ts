import { entryOf, isRecord } from '../../base/records.js';
import type { Schema, SchemaObject } from './schema.js';
import { type Matcher, type Mismatch, mismatch, ownMismatch, sizeMismatch, unlisted } from './value-limits.js';

/** The schemas that refs lead to. The ref `#/$defs/Tree` means the entry `Tree`. */
export type Definitions = Readonly<Record<string, Schema>>;

/** What all schemas of an API share. */
export interface SchemaContext {
  readonly definitions: Definitions;
  readonly matches: Matcher;
}

/** The application of schemas to one value. */
interface Visit {
  readonly context: SchemaContext;
  readonly value: unknown;
  readonly found: Mismatch[];
  /** A schema that includes itself says nothing new the second time. */
  readonly active: Schema[];
  /** The properties or the items that some keyword has looked at, if one will ask. */
  readonly evaluated: Set<string | number> | undefined;
  /** Given within a choice. Without them, the work for a recursive one would double with each level of the value. */
  readonly verdicts: Map<unknown, Map<Schema, Mismatch[]>> | undefined;
}

const MAX_MISMATCHES = 50;

const isFull = ({ found }: Visit): boolean => found.length >= MAX_MISMATCHES;

function report({ found }: Visit, one: Mismatch | undefined): void {
  if (one && found.length < MAX_MISMATCHES) found.push(one);
}

export function targetOf({ $ref }: SchemaObject, definitions: Definitions): Schema | undefined {
  return $ref === undefined ? undefined : entryOf(definitions, $ref.slice('#/$defs/'.length));
}

function mismatchesIn(
  schema: Schema,
  value: unknown,
  { context, verdicts }: Pick<Visit, 'context' | 'verdicts'>,
): Mismatch[] {
  const known = verdicts?.get(value)?.get(schema);
  if (known) return known;
  const found: Mismatch[] = [];
  applySchema(schema, { context, value, found, active: [], evaluated: undefined, verdicts });
  if (typeof value === 'object')
    verdicts?.set(value, (verdicts.get(value) ?? new Map<Schema, Mismatch[]>()).set(schema, found));
  return found;
}

function applyToMember(schema: Schema | undefined, key: string | number, value: unknown, visit: Visit): void {
  if (schema === undefined) return;
  visit.evaluated?.add(key);
  for (const inner of mismatchesIn(schema, value, visit)) report(visit, { ...inner, path: [key, ...inner.path] });
}

/** The schemas that a schema itself has for a property. */
export function propertySchemas(schema: SchemaObject, name: string, matches: Matcher): Schema[] {
  const own = entryOf(schema.properties, name);
  const schemas = own === undefined ? [] : [own];
  if (schema.patternProperties)
    for (const [pattern, one] of Object.entries(schema.patternProperties))
      if (matches(pattern, name)) schemas.push(one);
  return schemas.length > 0 || schema.additionalProperties === undefined ? schemas : [schema.additionalProperties];
}

function applyRequired(names: readonly string[] | undefined, value: object, visit: Visit): void {
  for (const name of names ?? [])
    if (!Object.hasOwn(value, name)) report(visit, { path: [name], keyword: 'required', reason: 'is required' });
}

function applyToProperties(schema: SchemaObject, value: Record<string, unknown>, visit: Visit): void {
  const { dependentRequired, dependentSchemas, propertyNames, unevaluatedProperties } = schema;
  applyRequired(schema.required, value, visit);
  for (const name of (dependentRequired ?? dependentSchemas) ? Object.keys(value) : []) {
    applyRequired(entryOf(dependentRequired, name), value, visit);
    applySchema(entryOf(dependentSchemas, name), visit);
  }
  for (const name of Object.keys(value)) {
    if (isFull(visit)) return;
    if (propertyNames !== undefined && mismatchesIn(propertyNames, name, visit).length > 0)
      report(visit, { path: [name], keyword: 'false', reason: 'is not allowed as a name' });
    for (const one of propertySchemas(schema, name, visit.context.matches))
      applyToMember(one, name, value[name], visit);
    if (!visit.evaluated?.has(name)) applyToMember(unevaluatedProperties, name, value[name], visit);
  }
}

function applyToItems(schema: SchemaObject, value: readonly unknown[], visit: Visit): void {
  const { contains, minContains = 1, maxContains, prefixItems, items, unevaluatedItems } = schema;
  if (contains !== undefined) {
    const fitting = [...value.keys()].filter((index) => mismatchesIn(contains, value[index], visit).length === 0);
    for (const index of fitting) visit.evaluated?.add(index);
    report(visit, sizeMismatch(fitting.length, "items that fit 'contains'", minContains, maxContains));
  }
  for (let index = 0; index < value.length && !isFull(visit); index++) {
    const one = prefixItems?.[index] ?? items ?? (visit.evaluated?.has(index) ? undefined : unevaluatedItems);
    applyToMember(one, index, value[index], visit);
  }
}

/** Applies a schema that need not fit. What it has looked at counts only if it does. */
function tryBranch(schema: Schema, visit: Visit): Mismatch[] {
  const trial: Visit = { ...visit, found: [], evaluated: visit.evaluated && new Set() };
  applySchema(schema, trial);
  if (trial.found.length === 0) trial.evaluated?.forEach((key) => visit.evaluated?.add(key));
  return trial.found;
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

function applyChoice(branches: readonly Schema[], most: number, outer: Visit): void {
  const visit = outer.verdicts || typeof outer.value !== 'object' ? outer : { ...outer, verdicts: new Map() };
  const attempts = branches.map((branch) => tryBranch(branch, visit));
  const fitting = attempts.filter((list) => list.length === 0).length;
  if (fitting === 0) for (const one of nearestBranch(attempts)) report(visit, one);
  if (fitting > most) report(visit, mismatch('oneOf', `must fit only one of its alternatives; it fits ${fitting}`));
}

/** Applies the keywords whose schemas are for the same value. */
function applyInPlace(schema: SchemaObject, visit: Visit): void {
  applySchema(targetOf(schema, visit.context.definitions), visit);
  schema.allOf?.forEach((part) => applySchema(part, visit));
  if (schema.anyOf) applyChoice(schema.anyOf, Infinity, visit);
  if (schema.oneOf) applyChoice(schema.oneOf, 1, visit);
  if (schema.not !== undefined && tryBranch(schema.not, { ...visit, evaluated: undefined }).length === 0)
    report(visit, mismatch('not', "is of a kind that 'not' excludes"));
  if (schema.if !== undefined) applySchema(tryBranch(schema.if, visit).length === 0 ? schema.then : schema.else, visit);
}

function applySchema(schema: Schema | undefined, outer: Visit): void {
  if (schema === false) report(outer, mismatch('false', 'is not allowed'));
  if (typeof schema !== 'object' || outer.active.includes(schema) || isFull(outer)) return;
  const { value, context, active } = outer;
  const isScope = (schema.unevaluatedProperties ?? schema.unevaluatedItems) !== undefined;
  const visit = isScope ? { ...outer, evaluated: new Set<string | number>() } : outer;
  active.push(schema);
  report(visit, ownMismatch(schema, value, context.matches));
  applyInPlace(schema, visit);
  if (isRecord(value)) applyToProperties(schema, value, visit);
  else if (Array.isArray(value)) applyToItems(schema, value, visit);
  active.pop();
  if (isScope) visit.evaluated?.forEach((key) => outer.evaluated?.add(key));
}

/** The ways in which a value does not fit a schema, up to fifty. */
export function mismatchesOf(schema: Schema, value: unknown, context: SchemaContext): Mismatch[] {
  try {
    return mismatchesIn(schema, value, { context, verdicts: undefined });
  } catch (error) {
    if (error instanceof RangeError) return [mismatch('depth', 'is nested too deeply')];
    throw error;
  }
}

/** A path as a caller writes it, such as `rows[2].name`. */
export function fieldName(path: Mismatch['path']): string {
  const steps = path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`;
    return index > 0 ? `.${key}` : key;
  });
  return steps.join('');
}
