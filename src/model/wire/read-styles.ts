import { isRecord } from '../../base/records.js';
import { type Shape, propertyNamesOf } from '../../schema/portable/shape.js';
import { readJson } from './json.js';
import type { ValuePlan } from './plan.js';
import { DELIMITERS, type Escape, type Pair, percentOf } from './write-styles.js';

/** The pairs of a query, a form or a cookie. The names are decoded, and the values not yet. */
export interface PairSource {
  readonly pairs: readonly Pair[];
  readonly decode: Escape;
  /** Whether a name belongs to another value. */
  readonly isTaken: (name: string) => boolean;
}

/** A text that cannot be read. The message is the rest of a sentence about it. */
export class Malformed extends Error {}

const MAX_NESTING = 32;

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw new Malformed('has a percent sign that starts no escape of UTF-8');
  }
}

export const formDecoded: Escape = (text) => percentDecoded(text.replaceAll('+', ' '));

/** Undoes `shield`. */
export function unshield(text: string, chars: string): string {
  const escapes = [...chars, '%'].map(percentOf);
  return text.replace(/%[\dA-F]{2}/g, (found) => (escapes.includes(found) ? decodeURIComponent(found) : found));
}

export function pairOf(text: string): Pair {
  const at = text.indexOf('=');
  return at < 0 ? [text, ''] : [text.slice(0, at), text.slice(at + 1)];
}

/** A name that cannot be decoded stays as it is, since it is nobody's. */
export function splitPairs(text: string, separator: string | RegExp, decode: Escape): Pair[] {
  const pairs = text.split(separator).filter(Boolean).map(pairOf);
  return pairs.map(([name, value]) => {
    try {
      return [decode(name), value];
    } catch {
      return [name, value];
    }
  });
}

export function jsonIn(text: string, useBigInt: boolean): unknown {
  try {
    return readJson(text, useBigInt);
  } catch {
    throw new Malformed('is not valid JSON');
  }
}

/** What a text may stand for beside itself, such as the number of `5`. */
function literalsOf(text: string, { types }: Shape, useBigInt: boolean): unknown[] {
  if (types.has('string') && /^-?0\d/.test(text)) return [];
  if (types.has('boolean') && /^(true|false)$/.test(text)) return [text === 'true'];
  if ((types.has('number') || types.has('integer')) && /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(text))
    return [readJson(text.replace(/^(-?)0+(?=\d)/, '$1'), useBigInt)];
  if (!(types.has('object') && text.startsWith('{')) && !(types.has('array') && text.startsWith('['))) return [];
  try {
    return [readJson(text, useBigInt)];
  } catch {
    return [];
  }
}

/** The first reading that fits, or else the first, whose mismatches are then reported. */
export function bestReading(readings: readonly unknown[], shape: Shape): unknown {
  return (readings.length > 1 ? readings.find(shape.accepts) : undefined) ?? readings[0];
}

/** Gives the texts within a value the types that their schemas ask for. */
export function typed(value: unknown, shape: Shape, useBigInt: boolean): unknown {
  if (typeof value === 'string') return bestReading([...literalsOf(value, shape, useBigInt), value], shape);
  if (Array.isArray(value)) return value.map((item, index) => typed(item, shape.item(index), useBigInt));
  if (!isRecord(value)) return value;
  const isList = shape.types.has('array') && Object.keys(value).every((key) => /^\d+$/.test(key));
  if (isList) return typed(Object.values(value), shape, useBigInt);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, typed(item, shape.property(key), useBigInt)]),
  );
}

function objectOfItems(items: readonly string[]): unknown[] {
  const keys = items.filter((_, index) => index % 2 === 0);
  return items.length % 2 === 0 ? [Object.fromEntries(keys.map((key, index) => [key, items[2 * index + 1]]))] : [];
}

/** What a text with delimiters may be under its schema: a single value, a list or an object. */
export function readingsOf(
  whole: string,
  items: readonly string[],
  { types }: Shape,
  objects = objectOfItems(items),
): unknown[] {
  const composites = [...(types.has('array') ? [items] : []), ...(types.has('object') ? objects : [])];
  const isSingle = [...types].some((type) => !['array', 'object', 'null'].includes(type));
  if (!isSingle) return composites.length > 0 ? composites : [whole];
  return items.length > 1 ? [...composites, whole] : [whole, ...composites];
}

/** Cuts a text at the delimiter of its style, and then decodes the items. */
export function itemsIn(text: string, style: string, decode: Escape): string[] {
  const delimiter = DELIMITERS[style];
  if (text === '') return [];
  const leavesEscapes = decode('%2C') === '%2C';
  if (!delimiter) return text.split(',').map((item) => (leavesEscapes ? unshield(item, ',') : decode(item)));
  return decode(text)
    .split(delimiter)
    .map((item) => unshield(item, delimiter));
}

/** A key that repeats, or that is empty as in `a[]`, makes a list. */
function nested(entries: readonly (readonly [keys: readonly string[], text: string])[]): unknown {
  if (entries.every(([keys]) => keys.length === 0 || keys[0] === '')) {
    const texts = entries.map(([, text]) => text);
    return texts.length === 1 && entries[0]?.[0].length === 0 ? texts[0] : texts;
  }
  const groups = new Map<string, [string[], string][]>();
  for (const [[key = '', ...rest], text] of entries) {
    const group = groups.get(key) ?? [];
    group.push([rest, text]);
    groups.set(key, group);
  }
  return Object.fromEntries([...groups].map(([key, group]) => [key, nested(group)]));
}

function deepReadings(name: string, { pairs, decode }: PairSource): unknown[] {
  const own = pairs.filter(([key]) => key === name || (key.startsWith(`${name}[`) && key.endsWith(']')));
  const keysIn = (key: string): string[] => (key === name ? [] : key.slice(name.length + 1, -1).split(']['));
  const entries = own.map(([key, text]) => [keysIn(key).map((one) => unshield(one, '[]')), decode(text)] as const);
  if (entries.some(([keys]) => keys.length > MAX_NESTING)) throw new Malformed('is nested too deeply');
  return entries.length > 0 ? [nested(entries)] : [];
}

/** An exploded object has the pairs that its properties name and, if it is a map, all that are nobody else's. */
function explodedObjects(shape: Shape, { pairs, decode, isTaken }: PairSource): unknown[] {
  const names = propertyNamesOf(shape);
  const isOpen = names.length === 0 || shape.parts.some((part) => part.additionalProperties ?? part.patternProperties);
  const own = pairs.filter(([key]) => names.includes(key) || (isOpen && !isTaken(key)));
  return own.length > 0 ? [nested(own.map(([key, text]) => [[key], decode(text)]))] : [];
}

function pairReadings({ name, style = 'form', explode }: ValuePlan, shape: Shape, source: PairSource): unknown[] {
  if (style === 'deepObject') return deepReadings(name, source);
  const texts = source.pairs.filter(([key]) => key === name).map(([, text]) => text);
  const objects = explode && shape.types.has('object') ? explodedObjects(shape, source) : [];
  if (texts.length === 0) return objects;
  const decoded = texts.map(source.decode);
  const items = explode ? decoded : texts.flatMap((text) => itemsIn(text, style, source.decode));
  if (texts.length > 1) return [...objects, items];
  return readingsOf(decoded.join(), items, shape, explode ? objects : undefined);
}

/** Undoes `writePairs`. Undefined if the value was not sent. */
export function readPairs(plan: ValuePlan, shape: Shape, source: PairSource, useBigInt: boolean): unknown {
  const readings = pairReadings(plan, shape, source).map((reading) => typed(reading, shape, useBigInt));
  return bestReading(readings, shape);
}

/** Whether a name is one under which a value is sent. */
export function claims({ name, style, explode }: ValuePlan, shape: Shape, key: string): boolean {
  if (style === 'deepObject') return key.startsWith(`${name}[`);
  return key === name || (explode === true && propertyNamesOf(shape).includes(key));
}
