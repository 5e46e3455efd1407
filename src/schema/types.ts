import { JSON_TYPES } from '../openapi/grammar/schema.js';
import type { Spec } from '../openapi/spec.js';
import { type Fields, jsonType, strings } from '../source/value.js';

/** Whether a schema has its version's flag for "or null". From 3.1 on there is none. */
export function isNullable(spec: Spec, schema: Fields): boolean {
  return (spec.version === '2.0' ? schema['x-nullable'] : spec.version === '3.0' && schema.nullable) === true;
}

/** The types that a schema's own `type` admits, with `null` if it is nullable. Undefined if it has no sound one. */
export function typesOf(spec: Spec, schema: Fields): string[] | undefined {
  const types = strings(schema.type);
  if (types.length === 0 || !types.every((type) => type === 'null' || JSON_TYPES.includes(type))) return undefined;
  return isNullable(spec, schema) ? [...types, 'null'] : types;
}

export function hasType(types: readonly string[], value: unknown): boolean {
  const type = jsonType(value);
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** The types in both lists. An integer is a number. */
export function commonTypes(a: readonly string[], b: readonly string[]): string[] {
  const common = a.filter((type) => b.includes(type) || (type === 'integer' && b.includes('number')));
  if (a.includes('number') && b.includes('integer') && !common.includes('integer')) common.push('integer');
  return common;
}
