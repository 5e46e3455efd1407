import { getOrInsert } from '../base/collections.js';

// JavaScript's values lose three things that a document says: the digits of an integer above 2^53, the spelling of a
// number such as `1.10`, and the order of keys such as '404' and '200'. They are rare, so values stay plain, and the
// readers note the exceptions here, by the object or list that holds them.

const spellings = new WeakMap<object, Map<string, { readonly value: number; readonly text: string }>>();
const keyOrders = new WeakMap<object, readonly string[]>();

const MAX_INDEX = 2 ** 32 - 2;
/** No double is larger, and it keeps `1e999999999` from filling the memory. */
const MAX_EXPONENT = 400;

/** The number of a key that JavaScript moves to the front of its object, in ascending order. Infinity for any other. */
export function keyRank(key: string): number {
  // One read past the end would make V8 take its slow way for every later one.
  const first = key.length > 0 ? key.charCodeAt(0) : 0;
  const isIndex = first >= 48 && first <= 57 && /^(0|[1-9]\d*)$/.test(key) && Number(key) <= MAX_INDEX;
  return isIndex ? Number(key) : Infinity;
}

/** Prepares an object for its first key such as '404', for which V8 would set aside, and later search, 404 slots. */
export function expectIndexKeys(object: Record<string, unknown>): void {
  object[MAX_INDEX] = undefined;
  Reflect.deleteProperty(object, MAX_INDEX);
}

/** Notes the order in which an object's keys are written, where JavaScript would list them otherwise. */
export function setKeyOrder(object: object, keys: readonly string[]): void {
  const isAscending = keys.every((key, at) => at === 0 || keyRank(keys[at - 1] as string) <= keyRank(key));
  if (isAscending) keyOrders.delete(object);
  else keyOrders.set(object, keys);
}

/** Has the keys of a copy listed as those of the original are. */
export function copyKeyOrder(original: object, copy: object): void {
  if (keyOrders.has(original)) keyOrders.set(copy, keysOf(original));
}

/** An object's keys in the order in which they are written. */
export function keysOf(object: object): readonly string[] {
  const keys = Object.keys(object);
  const written = keys.length > 1 && keyRank(keys[0] ?? '') < Infinity ? keyOrders.get(object) : undefined;
  // A program may since have added or deleted keys.
  return written ? [...new Set([...written.filter((key) => Object.hasOwn(object, key)), ...keys])] : keys;
}

/** Notes how the number under `key` is written, where JavaScript would write it otherwise. */
export function setSpelling(holder: object, key: string | number, value: number, text: string): void {
  getOrInsert(spellings, holder, () => new Map()).set(String(key), { value, text });
}

/** How the number under `key` is written. Undefined if that is as JavaScript writes it. */
export function spellingAt(holder: unknown, key: string | number): string | undefined {
  if (typeof holder !== 'object' || holder === null) return undefined;
  const spelling = spellings.get(holder)?.get(String(key));
  // A repeated key, or a program, may since have put another value there.
  return spelling && Object.is(spelling.value, Reflect.get(holder, key)) ? spelling.text : undefined;
}

/** Has the number under `key` written in a copy as it is in the original. */
export function copySpelling(original: object, copy: object, key: string | number): void {
  const text = spellingAt(original, key);
  if (text !== undefined) setSpelling(copy, key, Reflect.get(original, key) as number, text);
}

/** The integer that a number's text stands for. Undefined if it has a fraction. */
export function integerOf(text: string): bigint | undefined {
  if (/^0[xob]/i.test(text)) return BigInt(text);
  const [, sign = '', whole, fraction = '', exponent = '0'] =
    /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  const shift = Number(exponent) - fraction.length;
  if (whole === undefined || Math.abs(shift) > MAX_EXPONENT) return undefined;
  const digits = BigInt(`${sign}0${whole}${fraction}`);
  const scale = 10n ** BigInt(Math.abs(shift));
  if (shift >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : undefined;
}

/** Whether a number is so large that a double cannot tell it from its neighbours. */
export function isBeyondDouble(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER && Number.isFinite(value);
}

/** `value`, which stands under `key`, with an integer above 2^53 as the bigint that was written. */
export function exactAt<T>(holder: unknown, key: string | number, value: T): T | bigint {
  return isBeyondDouble(value) ? (integerOf(spellingAt(holder, key) ?? String(value)) ?? value) : value;
}

/** A number's text in a form that JSON allows, with all its digits. YAML also has `0x1F`, `+1`, `.5` and `1.`. */
export function jsonNumber(text: string): string {
  if (/^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i.test(text)) return text;
  return String(integerOf(text) ?? Number(text));
}
