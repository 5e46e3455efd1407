import { memoize } from '../../base/collections.js';
import { type LengthRange, lengthsMatching } from '../../base/matching/lengths.js';
import type { Node } from '../../source/node.js';
import { strings } from '../../source/value.js';
import { type MergedSchema, keyword } from '../merged.js';
import { type NumberLimit, SIDES, type Side, boundsOf, excludeAll, isMultiple } from './bounds.js';
import { admits } from './constraints.js';
import { regexOf } from './patterns.js';
import { propertiesIn } from './properties.js';

// What a schema's own keywords come to together. A `maxLength: 36` beside `format: uuid` limits nothing, and
// `minimum: 1, maximum: 3` for integers is a list of three values. Subschemas are not looked at.

const MAX_LISTED = 64;

const FORMAT_LENGTHS = new Map<unknown, LengthRange>([
  ['uuid', { least: 36, most: 36 }],
  ['date', { least: 10, most: 10 }],
  ['date-time', { least: 20, most: Infinity }],
  ['ipv4', { least: 7, most: 15 }],
  ['ipv6', { least: 2, most: 45 }],
  ['email', { least: 3, most: Infinity }],
  ['hostname', { least: 1, most: 255 }],
  ['uri', { least: 2, most: Infinity }],
]);
const INT32 = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 };

const valuesAt = (schema: MergedSchema, name: string): unknown[] => keyword(schema, name).map(({ value }) => value);
const numbersAt = (schema: MergedSchema, name: string): number[] =>
  valuesAt(schema, name).filter((value) => typeof value === 'number');

function impliedLengths(schema: MergedSchema): LengthRange[] {
  const regexes = strings(valuesAt(schema, 'pattern')).flatMap((pattern) => regexOf(pattern) ?? []);
  return [
    ...regexes.map(lengthsMatching),
    ...valuesAt(schema, 'format').flatMap((format) => FORMAT_LENGTHS.get(format) ?? []),
  ];
}

/** What every number of the schema is a multiple of. Undefined if that is nothing, or a fraction that doubles do not hold. */
function stepOf(schema: MergedSchema): number | undefined {
  const steps = numbersAt(schema, 'multipleOf').filter((step) => step > 0 && Number.isInteger(step * 1024));
  const all = schema.types.includes('number') ? steps : [1, ...steps];
  return all.length > 0 ? Math.max(...all) : undefined;
}

/** The bounds on one side, each moved inwards to the first number that there can be. */
function impliedBounds(schema: MergedSchema, side: Side): NumberLimit[] {
  const ofFormat = valuesAt(schema, 'format').includes('int32') ? [{ value: INT32[side], exclusive: false }] : [];
  const [step, sign] = [stepOf(schema), side === 'minimum' ? 1 : -1];
  return [...schema.parts.flatMap((part) => boundsOf(part, side)), ...ofFormat].map((limit) => {
    if (step === undefined || typeof limit.value === 'bigint') return limit;
    const steps = (sign * limit.value) / step;
    return { value: sign * step * (limit.exclusive ? Math.floor(steps) + 1 : Math.ceil(steps)) + 0, exclusive: false };
  });
}

const IMPLIED: Readonly<Record<string, (schema: MergedSchema) => unknown[]>> = {
  minLength: (schema) => impliedLengths(schema).map(({ least }) => least),
  maxLength: (schema) => impliedLengths(schema).map(({ most }) => most),
  minimum: (schema) => impliedBounds(schema, 'minimum'),
  maximum: (schema) => impliedBounds(schema, 'maximum'),
  minProperties: (schema) => [[...propertiesIn(schema).values()].filter(({ required }) => required).length],
  uniqueItems: (schema) => (numbersAt(schema, 'maxItems').some((most) => most <= 1) ? [true] : []),
  format: (schema) => {
    const keepsTo = (side: Side): boolean =>
      impliedBounds(schema, side).some(({ value }) =>
        side === 'minimum' ? value >= INT32.minimum : value <= INT32.maximum,
      );
    return !schema.types.includes('number') && SIDES.every(keepsTo) ? ['int32'] : [];
  },
};

/** The limits of one of the `CONSTRAINTS` that follow from the schema's other keywords. */
export function impliedLimits(schema: MergedSchema, constraint: string): unknown[] {
  return IMPLIED[constraint]?.(schema) ?? [];
}

function listedNumbers(schema: MergedSchema): number[] | undefined {
  const [lows, highs] = [impliedBounds(schema, 'minimum'), impliedBounds(schema, 'maximum')];
  if (lows.some((low) => highs.some((high) => excludeAll(low, high)))) return [];
  const least = Math.max(...lows.map(({ value }) => Number(value)));
  const most = Math.min(...highs.map(({ value }) => Number(value)));
  const step = stepOf(schema) ?? (least === most ? 1 : undefined);
  if (step === undefined || !((most - least) / step < MAX_LISTED) || Math.abs(least) > 2 ** 40) return undefined;
  return Array.from({ length: Math.round((most - least) / step) + 1 }, (_, index) => least + index * step);
}

/** No values if the sizes contradict each other, and the empty value if that is the only size. */
function listedBySize(schema: MergedSchema, lower: string, upper: string, empty: unknown): unknown[] | undefined {
  const written = numbersAt(schema, upper);
  if (written.length === 0) return undefined;
  const least = Math.max(0, ...numbersAt(schema, lower), ...impliedLimits(schema, lower).map(Number));
  const most = Math.min(...written);
  if (least > most) return [];
  return most === 0 ? [empty] : undefined;
}

function listedOfType(schema: MergedSchema, type: string): unknown[] | undefined {
  if (type === 'null' || type === 'boolean') return type === 'null' ? [null] : [true, false];
  if (type === 'string') return listedBySize(schema, 'minLength', 'maxLength', '');
  if (type === 'array') return listedBySize(schema, 'minItems', 'maxItems', []);
  return type === 'object' ? listedBySize(schema, 'minProperties', 'maxProperties', {}) : listedNumbers(schema);
}

/** All the values of one type that a schema allows. Undefined if they are too many to list. */
function fewValuesOfType(schema: MergedSchema, type: string): Node[] | undefined {
  const nodes = listedOfType(schema, type)?.map((value) => ({ ...schema.at, parent: undefined, value }));
  return nodes?.filter((node) => admits(schema, node));
}

/** All the values that a schema allows. Undefined if they are too many to list. */
export const fewValuesOf = memoize((schema: MergedSchema): { readonly values: readonly Node[] | undefined } => {
  if (schema.values) return { values: [...schema.values.values()].filter((node) => admits(schema, node)) };
  const lists = schema.types.map((type) => fewValuesOfType(schema, type));
  return { values: lists.includes(undefined) ? undefined : lists.flatMap((list) => list ?? []) };
});

/** The types that some value of the schema has. Numbers that are all whole count as integers. */
export function possibleTypes(schema: MergedSchema): string[] {
  if (schema.values) return [...schema.types];
  return schema.types.flatMap((type) => {
    const values = fewValuesOfType(schema, type);
    if (values?.length === 0) return [];
    const isWhole =
      values?.every(({ value }) => Number.isInteger(value)) ??
      numbersAt(schema, 'multipleOf').some((step) => isMultiple(step, 1));
    return type === 'number' && isWhole ? 'integer' : type;
  });
}

/** Whether the schema's own keywords contradict each other, so that it allows no value. */
export function allowsNothing(schema: MergedSchema): boolean {
  return schema.types.length > 0 && fewValuesOf(schema).values?.length === 0 && schema.values === undefined;
}
