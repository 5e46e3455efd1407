import { JSON_TYPES } from '../../openapi/grammar/schema.js';
import type { Spec } from '../../openapi/spec.js';
import type { ObjectNode } from '../../source/node.js';
import { type Fields, jsonType, strings } from '../../source/value.js';
import { isNullable } from './null.js';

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

/** The types that all of the schemas admit by their own `type`. Undefined if none of them has one. */
export function declaredTypes(spec: Spec, schemas: readonly ObjectNode[]): string[] | undefined {
  // Swagger 2.0 calls a string of bytes a file.
  const declared = schemas
    .map(({ value }) => (value.type === 'file' ? ['string'] : typesOf(spec, value)))
    .filter((types) => types !== undefined);
  return declared.length > 0 ? declared.reduce(commonTypes) : undefined;
}
