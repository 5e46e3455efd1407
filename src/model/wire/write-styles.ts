import { isRecord } from '../../base/records.js';
import { writeJson } from './json.js';
import type { ValuePlan } from './plan.js';

/** A name with its value, both as they go on the wire. */
export type Pair = readonly [name: string, value: string];

/** Makes a text safe in its place. */
export type Escape = (text: string) => string;

/** What parts the items of a list in each style, where that is no comma. */
export const DELIMITERS: Readonly<Record<string, string>> = {
  spaceDelimited: ' ',
  pipeDelimited: '|',
  tabDelimited: '\t',
};

export const percentOf = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/**
 * Escapes the given characters where the wire itself cannot tell them from a delimiter, as with a comma in a header's
 * list. A percent sign is escaped only where it could be taken for such an escape.
 */
export function shield(text: string, chars: string): string {
  const escapes = [...chars, '%'].map(percentOf);
  return text.replace(/%[\dA-F]{2}|[^]/g, (found) => {
    if (escapes.includes(found)) return `%25${found.slice(1)}`;
    return chars.includes(found) ? percentOf(found) : found;
  });
}

/** A value as one text. No style says how to nest, so what is nested is JSON. */
export function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'object' ? writeJson(value) : String(value);
}

/** Text has no null, so null is left out like what is not given. */
export const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

export const isMap = (value: unknown): value is Record<string, unknown> => isRecord(value) && !(value instanceof Date);

export const givenEntries = (value: Record<string, unknown>): [string, unknown][] =>
  Object.entries(value).filter(([, item]) => isGiven(item));

/** The items of a list, the keys and the values of an object in turn, or a single value. */
export function textsOf(value: unknown): string[] {
  const items: readonly unknown[] = isMap(value) ? givenEntries(value).flat() : [value].flat();
  return items.filter(isGiven).map(textOf);
}

function deepPairs(name: string, value: unknown): Pair[] {
  if (isMap(value))
    return givenEntries(value).flatMap(([key, item]) => deepPairs(`${name}[${shield(key, '[]')}]`, item));
  if (!Array.isArray(value)) return [[name, textOf(value)]];
  const isFlat = value.every((item) => !isMap(item) && !Array.isArray(item));
  return value.filter(isGiven).flatMap((item, index) => deepPairs(`${name}[${isFlat ? '' : index}]`, item));
}

/** A value as one text, with the delimiter of its style between the items. */
export function joined(value: unknown, style: string, escape: Escape): string {
  const delimiter = DELIMITERS[style];
  const items = textsOf(value);
  if (!isMap(value) && !Array.isArray(value)) return items.map(escape).join();
  if (delimiter) return escape(items.map((item) => shield(item, delimiter)).join(delimiter));
  const leavesCommas = escape(',') === ',';
  return items.map((item) => escape(leavesCommas ? shield(item, ',') : item)).join();
}

/** A value in one of the styles that name it: `form`, `matrix`, `cookie`, `deepObject` and the delimited ones. */
export function writePairs(plan: ValuePlan, value: unknown, escapeName: Escape, escape = escapeName): Pair[] {
  const { name, style = 'form', explode } = plan;
  if (style === 'deepObject') return deepPairs(name, value).map(([key, text]) => [escapeName(key), escape(text)]);
  if (!explode) return [[escapeName(name), joined(value, style, escape)]];
  if (isMap(value)) return givenEntries(value).map(([key, item]) => [escapeName(key), escape(textOf(item))]);
  return textsOf(value).map((text) => [escapeName(name), escape(text)]);
}

/** Lets reserved characters and escapes through, but for those that would end the value. */
function escapeUnreserved(text: string): string {
  return encodeURIComponent(text)
    .replace(/%(3A|2F|3F|40|24|2C|3B|3D)/g, decodeURIComponent)
    .replace(/%25(?=[\da-f]{2})/gi, '%');
}

/** A value as a query or a form has it. */
export function writeQueryPairs(plan: ValuePlan, value: unknown): Pair[] {
  return writePairs(plan, value, encodeURIComponent, plan.allowReserved ? escapeUnreserved : encodeURIComponent);
}

export const joinPairs = (pairs: readonly Pair[], separator: string): string =>
  pairs.map((pair) => pair.join('=')).join(separator);
