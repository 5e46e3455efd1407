import { exactAt, integerOf, isBeyondDouble, keysOf, setKeyOrder, spellingAt } from '../exact.js';
import { plainValue } from '../parse/yaml-sinks.js';
import { type Fields, isList, isObject, own, put } from '../value.js';

/** A number with the text in which it is written, such as `1.10`, for use outside the collection that holds it. */
export class Numeral {
  constructor(readonly text: string) {}
}

/** A member of a block collection with the YAML in which it was written elsewhere, comments included. */
export class Excerpt {
  constructor(
    /** From the comments above its key or dash to its end, as it would stand in the first column. */
    readonly text: string,
    readonly endsInLiteral: boolean,
    /** Its value, for a place where that text cannot stand. */
    readonly value: () => unknown,
  ) {}
}

/** A whole collection in the block style in which a file of its own holds it, comments included. */
export class Passage {
  constructor(
    /** As it would stand in the first column, without the last line break. */
    readonly text: string,
    readonly endsInLiteral: boolean,
    /** For a place where that text cannot stand. */
    readonly value: object,
  ) {}
}

export type Pair = readonly [key: string, value: unknown];

/** The name of a value's built-in class, such as `Object` or `Date`. */
export function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** A date, a `Map` and the like keep their content outside their keys, so they are no collections and are refused. */
export function isCollection(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  if (isList(value) || Object.getPrototypeOf(value) === Object.prototype) return true;
  return (
    classOf(value) === 'Object' && !(value instanceof Numeral || value instanceof Excerpt || value instanceof Passage)
  );
}

/** The value under `key`, with a number's spelling attached. */
export function printableAt(holder: unknown, key: string | number): unknown {
  const value = own(holder, key);
  const spelling = typeof value === 'number' ? spellingAt(holder, key) : undefined;
  return spelling === undefined ? value : new Numeral(spelling);
}

/** A collection's keys and values in their written order. As in JSON, an undefined field is left out. */
export function pairsOf(value: unknown): Pair[] {
  if (isList(value)) return Array.from(value, (_, index) => [String(index), printableAt(value, index) ?? null]);
  if (!isCollection(value)) return [];
  return keysOf(value)
    .map((key): Pair => [key, printableAt(value, key)])
    .filter(([, item]) => item !== undefined);
}

/** An object whose keys are printed in the order of `pairs`. */
export function objectOf(pairs: readonly Pair[]): Fields {
  const object = {};
  for (const [key, value] of pairs) put(object, key, value);
  setKeyOrder(
    object,
    pairs.map(([key]) => key),
  );
  return object;
}

function numberOf(value: unknown): unknown {
  const plain = value instanceof Numeral ? plainValue(value.text) : value;
  if (value instanceof Numeral && typeof plain !== 'number') return Number(value.text);
  return typeof plain === 'bigint' ? Number(plain) : plain;
}

/** Two integers above 2^53 may be one double, so those are compared by their digits too. */
function memberReadsAs(parsed: object, printed: object, key: string | number): boolean {
  const value = own(parsed, key);
  if (!readsAs(value, (printed as Fields)[key] ?? null)) return false;
  if (!isBeyondDouble(value)) return true;
  const meant = printableAt(printed, key);
  return exactAt(parsed, key, value) === (integerOf(meant instanceof Numeral ? meant.text : String(meant)) ?? value);
}

function itemsReadAs(parsed: readonly unknown[], printed: readonly unknown[]): boolean {
  for (let at = 0; at < printed.length; at++) if (!memberReadsAs(parsed, printed, at)) return false;
  return parsed.length === printed.length;
}

function fieldsReadAs(parsed: Fields, printed: Fields): boolean {
  let unmatched = Object.keys(parsed).length;
  for (const key of Object.keys(printed)) {
    if (printed[key] === undefined) continue;
    if (!memberReadsAs(parsed, printed, key)) return false;
    unmatched--;
  }
  return unmatched === 0;
}

/** Whether a parser's value is the one that was to be printed. Fractions are compared as doubles. */
export function readsAs(parsed: unknown, printed: unknown): boolean {
  if (parsed === printed) return true;
  if (!isCollection(printed)) return parsed === numberOf(printed) || Object.is(parsed, numberOf(printed));
  if (isList(printed)) return isList(parsed) && itemsReadAs(parsed, printed);
  return isObject(parsed) && fieldsReadAs(parsed, printed as Fields);
}
