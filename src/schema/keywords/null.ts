import type { Spec } from '../../openapi/spec.js';
import { type Version, isModern } from '../../openapi/version.js';
import { type Node, type ObjectNode, child } from '../../source/node.js';
import { type Fields, isList, isObject } from '../../source/value.js';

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

/** The `nullable` or `x-nullable` of a schema, whether it is true or false. Undefined if it has none that counts. */
export function nullableFlagOf(spec: Spec, schema: ObjectNode): Node | undefined {
  const flag = nullableKeyword(spec.versionOf(schema.value));
  return flag === undefined || schema.value[flag] === undefined ? undefined : child(schema, flag);
}

/** The null that a nullable schema allows without listing it, as a value that stands where the keyword does. */
export function unlistedNull(spec: Spec, schema: ObjectNode): Node[] {
  const flag = nullableFlagOf(spec, schema);
  return flag?.value === true ? [{ ...flag, value: null }] : [];
}

/** Whether a value is one that `unlistedNull` gave. */
export function isUnlistedNull({ key, value }: Node): boolean {
  return value === null && (key === 'nullable' || key === 'x-nullable');
}

/** Generators write the branch `{ nullable: true }` to mean "or null". Read by the letter, it allows any value. */
export function isNullBranch({ value }: Node): boolean {
  if (!isObject(value) || (value.nullable ?? value['x-nullable']) !== true) return false;
  return Object.keys(value).every((key) => /^(nullable|title|description|default|example|x-.*)$/.test(key));
}
