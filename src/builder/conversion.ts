import { compareText } from '../base/collections.js';
import { describe } from '../base/phrase.js';
import { GuardError, messageOf } from '../errors.js';
import { SCHEMA_3_1 } from '../openapi/grammar/schema.js';
import type { Shape } from '../openapi/grammar/shape.js';
import { percentDecode } from '../openapi/resolver.js';
import { fromPointer } from '../source/node.js';
import { type Fields, dig, isList, isObject, own } from '../source/value.js';
import type { StandardSchema } from './types.js';

/** What a library's schema takes in, or what it gives out. */
export type Side = 'input' | 'output';

/** The schema `source`, perhaps a library's, converted to the JSON Schema `root`. Its refs that start with `#` lead there. */
export interface Conversion {
  readonly root: unknown;
  readonly source: unknown;
  readonly side: Side;
}

export function isStandard(value: unknown): value is StandardSchema {
  return (typeof value === 'function' || isObject(value)) && '~standard' in value;
}

/** The key under which a conversion of Zod's says which named schema a part was made from. */
export const ORIGIN = 'x-oas-guard-origin';

export const isZod = (source: unknown): boolean => isStandard(source) && source['~standard'].vendor === 'zod';

/** The name of a schema of Zod, or of the nearest one that it was made from by describing or refining it. */
function originOf(schema: unknown, names: ReadonlyMap<unknown, string>): string | undefined {
  const parent = (schema as { _zod?: { parent?: unknown } })._zod?.parent;
  return names.get(schema) ?? (parent === undefined ? undefined : originOf(parent, names));
}

/** `names` has the name of each named schema. */
export function toJsonSchema(source: unknown, side: Side, names?: ReadonlyMap<unknown, string>): Conversion {
  if (!isStandard(source)) {
    if (isObject(source) || typeof source === 'boolean') return { root: source, source, side };
    throw new GuardError(`expected a schema; found ${describe(source)}. Give JSON Schema, or the schema of a library`);
  }
  const { vendor, jsonSchema } = source['~standard'];
  if (typeof jsonSchema?.[side] !== 'function')
    throw new GuardError(
      `this schema of ${vendor} has no Standard JSON Schema. Update the library or, for Valibot, wrap the schema in 'toStandardJsonSchema'`,
    );
  const override = ({ zodSchema, jsonSchema: part }: { zodSchema: unknown; jsonSchema: object }): void => {
    const name = names && originOf(zodSchema, names);
    if (name !== undefined) Reflect.set(part, ORIGIN, name);
  };
  const options = { target: 'draft-2020-12' as const, ...(isZod(source) && { libraryOptions: { override } }) };
  try {
    // The result may have a hidden `~standard` key, and would then be converted again. The copy does not have it.
    return { root: { ...jsonSchema[side](options) }, source, side };
  } catch (error) {
    throw new GuardError(
      `${vendor} cannot write the ${side} side of a schema as JSON Schema: ${messageOf(error)}. Describe the value as it is sent, such as a date as a string, and within it use only the library's own schemas, not their refs`,
    );
  }
}

/** Where a schema's ref leads within its own conversion, and the last key on the way. Undefined for any other ref. */
export function localTarget(
  { $ref }: Fields,
  { root }: Conversion,
): { schema: unknown; key: string | undefined } | undefined {
  if (typeof $ref !== 'string' || !/^#(\/|$)/.test($ref)) return undefined;
  const path = fromPointer(percentDecode($ref.slice(1)));
  const schema = dig(root, ...path);
  return schema === undefined ? undefined : { schema, key: path.at(-1) };
}

/** These tie a schema to its own document, or hold what becomes components. */
const DOCUMENT_KEYWORDS = ['$schema', '$id', '$defs', 'definitions', ORIGIN];

const holdsSchema = (shape: Shape | undefined): boolean => shape?.options?.[0]?.type === 'Schema';

/** A schema's keywords, with `change` applied to each schema among them and to no literal data. */
export function mapSubschemas(schema: Fields, change: (schema: unknown) => unknown): Fields {
  const mapped = (shape: Shape | undefined, value: unknown): unknown => {
    if (holdsSchema(shape)) return change(value);
    if (!holdsSchema(shape?.of)) return value;
    if (isList(value)) return value.map(change);
    return isObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, change(item)]))
      : value;
  };
  // Every property name is a string, and OpenAPI 3.0 has no `propertyNames`.
  const saysNothing = (key: string): boolean =>
    key === 'propertyNames' && JSON.stringify(schema[key]) === '{"type":"string"}';
  const keys = Object.keys(schema).filter((key) => !DOCUMENT_KEYWORDS.includes(key) && !saysNothing(key));
  return Object.fromEntries(keys.map((key) => [key, mapped(own(SCHEMA_3_1, key) as Shape | undefined, schema[key])]));
}

/** The schema that stands behind one which is only a local ref. */
export function unwrapped(schema: unknown, conversion: Conversion): { schema: unknown; key: string | undefined } {
  const isOnlyRef =
    isObject(schema) && Object.keys(schema).every((key) => key === '$ref' || DOCUMENT_KEYWORDS.includes(key));
  return (isOnlyRef && localTarget(schema, conversion)) || { schema, key: undefined };
}

/** Equal for two schemas that say the same but for the `ignored` keywords, whatever their recursive parts are called in each conversion. */
export function fingerprintOf(
  start: unknown,
  conversion: Conversion,
  ignored?: (keyword: string, value: unknown) => boolean,
): string {
  const numbers = new Map<unknown, number>();
  const unfold = (written: unknown): unknown => {
    const inner = isStandard(written) ? toJsonSchema(written, conversion.side) : undefined;
    if (inner) return fingerprintOf(inner.root, inner, ignored);
    const { schema } = unwrapped(written, conversion);
    if (!isObject(schema)) return schema;
    const said = Object.fromEntries(
      Object.entries(mapSubschemas(schema, (one) => one)).filter((entry) => !ignored?.(...entry)),
    );
    // Valibot writes a recursive schema twice, as the root and as a definition.
    const identity = isStandard(conversion.source) && !isZod(conversion.source) ? JSON.stringify(said) : schema;
    if (numbers.has(identity)) return numbers.get(identity);
    numbers.set(identity, numbers.size);
    const target = localTarget(schema, conversion);
    return { ...mapSubschemas(said, unfold), ...(target && { $ref: unfold(target.schema) }) };
  };
  return JSON.stringify(unfold(start), (_, value: unknown) =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(byKey)) : value,
  );
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => compareText(a, b);
