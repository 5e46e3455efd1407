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

const TIME = /^[T ]([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;

const isDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(`${text}T00:00Z`).getUTCDate() === Number(text.slice(8));

const FORMATS: Readonly<Record<string, (text: string) => boolean>> = {
  date: isDate,
  'date-time': (text) => isDate(text.slice(0, 10)) && TIME.test(text.slice(10)),
  email: (text) => /^[^@]+@[^\s@]+$/.test(text),
  uri: (text) => /^[a-z][a-z\d+.-]*:\S*$/i.test(text),
  uuid: (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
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

export const mismatch = (keyword: string, reason: string): Mismatch => ({ path: [], keyword, reason });

const hasType = (type: SchemaObject['type'], name: string): boolean =>
  type === name || (Array.isArray(type) && type.includes(name));

function typeMismatch({ type, format }: SchemaObject, value: unknown): Mismatch | undefined {
  const found = typeOf(value);
  const fits =
    hasType(type, found) ||
    (found === 'integer' && hasType(type, 'number')) ||
    (found === 'file' && format === 'binary');
  return type === undefined || fits
    ? undefined
    : mismatch('type', `must be of type ${[type].flat().join(' or ')}; found ${found}`);
}

/** Says that a value is none of those that are allowed. */
export function unlisted(allowed: readonly unknown[]): Mismatch {
  const shown = allowed.slice(0, 20).map(identityOf).join(', ') + (allowed.length > 20 ? ', …' : '');
  return { ...mismatch('enum', `must be ${allowed.length > 1 ? 'one of ' : ''}${shown}`), allowed };
}

function listMismatch(allowed: readonly unknown[] | undefined, value: unknown): Mismatch | undefined {
  if (!allowed || allowed.includes(value)) return undefined;
  const identity = identityOf(value);
  return allowed.some((item) => identityOf(item) === identity) ? undefined : unlisted(allowed);
}

function isMultipleOf(value: number | bigint, divisor: number): boolean {
  if (typeOf(value) === 'integer' && Number.isInteger(divisor)) return BigInt(value) % BigInt(divisor) === 0n;
  // Decimal fractions are not exact in a double: 0.3 / 0.1 is not quite 3.
  const quotient = Number(value) / divisor;
  return Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 1e-14;
}

function numberMismatch(schema: SchemaObject, value: number | bigint): Mismatch | undefined {
  const { minimum, maximum, exclusiveMinimum: above, exclusiveMaximum: below, multipleOf, format } = schema;
  const most = hasType(schema.type, 'integer') ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  if (typeof value === 'number' && Math.abs(value) > most)
    return mismatch('precision', 'is too large to be held exactly');
  if (minimum !== undefined && value < minimum) return mismatch('minimum', `must be at least ${minimum}`);
  if (maximum !== undefined && value > maximum) return mismatch('maximum', `must be at most ${maximum}`);
  if (above !== undefined && value <= above) return mismatch('exclusiveMinimum', `must be above ${above}`);
  if (below !== undefined && value >= below) return mismatch('exclusiveMaximum', `must be below ${below}`);
  if (multipleOf && !isMultipleOf(value, multipleOf))
    return mismatch('multipleOf', `must be a multiple of ${multipleOf}`);
  let end = Infinity;
  if (format === 'int32') end = 2 ** 31;
  if (format === 'int64') end = 2 ** 63;
  return value >= -end && value < end ? undefined : mismatch('format', `must be in the range of ${format}`);
}

export function sizeMismatch(size: number, unit: string, least = 0, most = Infinity): Mismatch | undefined {
  if (size < least) return mismatch('size', `has too few ${unit}: ${size}, and at least ${least} needed`);
  return size > most ? mismatch('size', `has too many ${unit}: ${size}, and at most ${most} allowed`) : undefined;
}

/** A pattern may be slow on a long text, so it gets none that is refused anyway. */
function stringMismatch(schema: SchemaObject, value: string, matches: Matcher): Mismatch | undefined {
  const { minLength, maxLength, pattern, format = '' } = schema;
  const length = (minLength ?? maxLength) === undefined ? 0 : value.replace(/[\u{10000}-\u{10ffff}]/gu, '.').length;
  const wrongSize = sizeMismatch(length, 'characters', minLength, maxLength);
  if (wrongSize) return wrongSize;
  if (pattern !== undefined && !matches(pattern, value))
    return mismatch('pattern', `must match the pattern ${pattern}`);
  return entryOf(FORMATS, format)?.(value) === false ? mismatch('format', `must have the format ${format}`) : undefined;
}

function arrayMismatch(
  { minItems, maxItems, uniqueItems }: SchemaObject,
  value: readonly unknown[],
): Mismatch | undefined {
  const wrongSize = sizeMismatch(value.length, 'items', minItems, maxItems);
  if (wrongSize || !uniqueItems) return wrongSize;
  const identities = new Set(value.map((item) => (item instanceof Blob ? item : identityOf(item))));
  return identities.size === value.length ? undefined : mismatch('uniqueItems', 'must not repeat an item');
}

function kindMismatch(schema: SchemaObject, value: unknown, matches: Matcher): Mismatch | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return numberMismatch(schema, value);
  if (typeof value === 'string') return stringMismatch(schema, value, matches);
  if (Array.isArray(value)) return arrayMismatch(schema, value);
  return isRecord(value)
    ? sizeMismatch(Object.keys(value).length, 'properties', schema.minProperties, schema.maxProperties)
    : undefined;
}

/** The first keyword that the value itself does not fit, whatever its properties and its items are. */
export function ownMismatch(schema: SchemaObject, value: unknown, matches: Matcher): Mismatch | undefined {
  return (
    typeMismatch(schema, value) ??
    listMismatch(schema.enum, value) ??
    listMismatch(schema.const === undefined ? undefined : [schema.const], value) ??
    kindMismatch(schema, value, matches)
  );
}
