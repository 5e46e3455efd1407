import { entryOf, isRecord } from '../../base/records.js';
import type { SchemaObject } from './schema.js';

/** One way in which a value does not fit its schema. */
export interface Mismatch {
  /** Where the part is, inside the value. */
  readonly path: readonly (string | number)[];
  readonly keyword: string;
  /** The rest of a sentence about the part, such as "must be a string". */
  readonly reason: string;
  /** For `enum` and `const`, the values that are allowed. */
  readonly allowed?: readonly unknown[];
}

/** Says whether a text matches a schema's `pattern`. */
export type Matcher = (pattern: string, text: string) => boolean;

const DATE = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[+-]\d\d:\d\d)`;
const FORMATS: Readonly<Record<string, RegExp>> = {
  date: new RegExp(`^${DATE}$`),
  'date-time': new RegExp(`^${DATE}[T ]${TIME}$`, 'i'),
  email: /^[^@]+@[^\s@]+$/,
  uri: /^[a-z][a-z\d+.-]*:\S*$/i,
  uuid: /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
};

/** The value's type as JSON Schema names it. */
export function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Blob) return 'file';
  return typeof value === 'bigint' || Number.isInteger(value) ? 'integer' : typeof value;
}

/** Equal for values that JSON Schema calls equal. */
function identityOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  if (!isRecord(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${identityOf(value[key])}`).join()}}`;
}

export function mismatchUnless(holds: boolean, keyword: string, reason: string): Mismatch[] {
  return holds ? [] : [{ path: [], keyword, reason }];
}

function typeMismatches({ type, format }: SchemaObject, value: unknown): Mismatch[] {
  const [types, found] = [[type ?? []].flat(), typeOf(value)];
  const fits = (one: string): boolean =>
    one === found || (one === 'number' && found === 'integer') || (format === 'binary' && found === 'file');
  if (types.length === 0 || types.some(fits)) return [];
  return [{ path: [], keyword: 'type', reason: `must be of type ${types.join(' or ')}; found ${found}` }];
}

/** Says that a value is none of those that are allowed. */
export function unlisted(allowed: readonly unknown[]): Mismatch {
  const shown = allowed.slice(0, 20).map(identityOf).join(', ') + (allowed.length > 20 ? ', …' : '');
  return { path: [], keyword: 'enum', reason: `must be ${allowed.length > 1 ? 'one of ' : ''}${shown}`, allowed };
}

function listMismatches(schema: SchemaObject, value: unknown): Mismatch[] {
  const lists = [...(schema.enum ? [schema.enum] : []), ...(schema.const === undefined ? [] : [[schema.const]])];
  const identity = lists.length > 0 ? identityOf(value) : '';
  return lists.filter((list) => !list.some((item) => identityOf(item) === identity)).map(unlisted);
}

function isMultipleOf(value: number | bigint, divisor: number): boolean {
  if (typeOf(value) === 'integer' && Number.isInteger(divisor)) return BigInt(value) % BigInt(divisor) === 0n;
  // Decimal fractions are not exact in a double: 0.3 / 0.1 is not quite 3.
  const quotient = Number(value) / divisor;
  return Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 1e-14;
}

function numberMismatches(schema: SchemaObject, value: number | bigint): Mismatch[] {
  const { minimum = -Infinity, maximum = Infinity, multipleOf, format } = schema;
  const { exclusiveMinimum: above = -Infinity, exclusiveMaximum: below = Infinity } = schema;
  const bits = format === 'int32' || format === 'int64' ? Number(format.slice(3)) : Infinity;
  const wasRounded = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  const isForIntegers = [schema.type].flat().includes('integer');
  return [
    ...mismatchUnless(!(wasRounded && isForIntegers), 'precision', 'is too large to be held exactly'),
    ...mismatchUnless(value >= minimum, 'minimum', `must be at least ${minimum}`),
    ...mismatchUnless(value <= maximum, 'maximum', `must be at most ${maximum}`),
    ...mismatchUnless(value > above, 'exclusiveMinimum', `must be above ${above}`),
    ...mismatchUnless(value < below, 'exclusiveMaximum', `must be below ${below}`),
    ...mismatchUnless(value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1), 'format', `must fit in ${bits} bits`),
    ...mismatchUnless(
      !multipleOf || isMultipleOf(value, multipleOf),
      'multipleOf',
      `must be a multiple of ${multipleOf}`,
    ),
  ];
}

export function sizeMismatches(size: number, unit: string, least = 0, most = Infinity): Mismatch[] {
  return [
    ...mismatchUnless(size >= least, 'size', `has too few ${unit}: ${size}, and at least ${least} needed`),
    ...mismatchUnless(size <= most, 'size', `has too many ${unit}: ${size}, and at most ${most} allowed`),
  ];
}

function stringMismatches(schema: SchemaObject, value: string, matches: Matcher): Mismatch[] {
  const { minLength, maxLength, pattern, format = '' } = schema;
  const hasLimit = (minLength ?? maxLength) !== undefined;
  const sizes = hasLimit ? sizeMismatches([...value].length, 'characters', minLength, maxLength) : [];
  // A pattern may be slow on a long text, so it gets none that is refused anyway.
  if (sizes.length > 0) return sizes;
  return [
    ...mismatchUnless(pattern === undefined || matches(pattern, value), 'pattern', `must match the pattern ${pattern}`),
    ...mismatchUnless(entryOf(FORMATS, format)?.test(value) ?? true, 'format', `must have the format ${format}`),
  ];
}

function arrayMismatches({ minItems, maxItems, uniqueItems }: SchemaObject, value: readonly unknown[]): Mismatch[] {
  const identities = uniqueItems ? value.map((item) => (item instanceof Blob ? item : identityOf(item))) : [];
  return [
    ...sizeMismatches(value.length, 'items', minItems, maxItems),
    ...mismatchUnless(new Set(identities).size === identities.length, 'uniqueItems', 'must not repeat an item'),
  ];
}

function objectMismatches(schema: SchemaObject, value: Record<string, unknown>): Mismatch[] {
  const names = Object.keys(value);
  const required = [
    ...(schema.required ?? []),
    ...names.flatMap((name) => entryOf(schema.dependentRequired, name) ?? []),
  ];
  return [
    ...required
      .filter((name) => !Object.hasOwn(value, name))
      .map((name) => ({ path: [name], keyword: 'required', reason: 'is required' })),
    ...sizeMismatches(names.length, 'properties', schema.minProperties, schema.maxProperties),
  ];
}

/** Applies the keywords that hold no further schema. */
export function ownMismatches(schema: SchemaObject, value: unknown, matches: Matcher): Mismatch[] {
  const [wrong] = [...typeMismatches(schema, value), ...listMismatches(schema, value)];
  if (wrong) return [wrong];
  if (typeof value === 'number' || typeof value === 'bigint') return numberMismatches(schema, value);
  if (typeof value === 'string') return stringMismatches(schema, value, matches);
  if (Array.isArray(value)) return arrayMismatches(schema, value);
  return isRecord(value) ? objectMismatches(schema, value) : [];
}
