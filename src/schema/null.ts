import type { Spec } from '../openapi/spec.js';
import { type Version, isModern } from '../openapi/version.js';
import { type Fields, isList } from '../source/value.js';

/** The keyword that says "or null" in a version. From 3.1 on there is none, and `type` lists null. */
export function nullableKeyword(version: Version): 'x-nullable' | 'nullable' | undefined {
  if (isModern(version)) return undefined;
  return version === '2.0' ? 'x-nullable' : 'nullable';
}

/** Whether a schema has its version's keyword for "or null". */
export function isNullable(spec: Spec, schema: Fields): boolean {
  const flag = nullableKeyword(spec.versionOf(schema));
  return flag !== undefined && schema[flag] === true;
}

export function isComposed(schema: Fields): boolean {
  return (schema.allOf ?? schema.oneOf ?? schema.anyOf) !== undefined;
}

/**
 * Whether a schema admits null whatever the schemas say that it is combined with. OpenAPI 3.0.3 lets `nullable` widen
 * only the `type` beside it, but authors write it beside `allOf` to mean "or null", and tools read it so.
 */
export function overridesWithNull(spec: Spec, schema: Fields): boolean {
  return isNullable(spec, schema) && (isComposed(schema) || (schema.type ?? schema.enum) === undefined);
}

/** Whether a schema is nullable while its `enum` does not list null, so that strict validators refuse null. */
export function omitsNullFromEnum(spec: Spec, schema: Fields): boolean {
  return isNullable(spec, schema) && isList(schema.enum) && !schema.enum.includes(null);
}
