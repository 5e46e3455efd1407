import { lazy } from '../../base/collections.js';
import { compilePattern, requireMatchVerdict } from '../../base/pattern.js';
import { oneOf, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { children } from '../../source/node.js';
import { asText, isContainer, isList, isObject, own } from '../../source/value.js';
import type { Cursor } from './view.js';

// All that a filter can do with a value. It reads the document's own keys and calls the methods that are listed here,
// and so never holds a real constructor, function or global.

/** An object or a list of the document. Wrapped, so that no operator can coerce it and refs are followed on access. */
class Place {
  constructor(readonly cursor: Cursor) {}
}

export function valueAt(cursor: Cursor | undefined): unknown {
  const value = cursor?.node.value;
  return cursor && isContainer(value) ? new Place(cursor) : value;
}

const raw = (value: unknown): unknown => (value instanceof Place ? value.cursor.node.value : value);
/** Converts a value for an operator as JavaScript would: a list becomes its items, joined by commas. */
const primitive = (value: unknown): unknown => {
  const inner = raw(value);
  if (isList(inner)) return inner.map(primitive).join();
  return isObject(inner) ? '[object Object]' : inner;
};
const text = (value: unknown): string => asText(primitive(value));

/** Stands for a method that is read and not called, which is how rulesets ask whether a value is a string. */
const SOME_METHOD = (): undefined => undefined;

/** Stands for a value's constructor. It has the name, and nothing else. */
export class TypeName {
  constructor(readonly name: string) {}
}

function inherited(value: unknown, key: string): unknown {
  if (value === undefined || value === null || value === SOME_METHOD || value instanceof TypeName) return undefined;
  const prototype = isObject(value) ? Object.prototype : (Object.getPrototypeOf(value) as object);
  if (key === 'constructor') return new TypeName(isList(value) ? 'Array' : prototype.constructor.name);
  return key in prototype && key !== '__proto__' ? SOME_METHOD : undefined;
}

export function member(object: unknown, key: unknown): unknown {
  const [value, name] = [raw(object), text(key)];
  if (name === 'length' && (typeof value === 'string' || isList(value))) return value.length;
  if (typeof value === 'string' && /^\d+$/.test(name)) return value[Number(name)];
  if (own(value, name) === undefined) return inherited(value, name);
  return object instanceof Place ? valueAt(object.cursor.view.step(object.cursor, name)) : own(value, name);
}

/** The items or the properties of a value of the document. */
export function itemsOf(object: unknown): Cursor[] {
  if (!(object instanceof Place)) return [];
  return children(object.cursor.node).map(({ key }) => object.cursor.view.step(object.cursor, key));
}

/** As in JavaScript, a list is an object too. */
const TYPE_TESTS = new Map<string, (value: unknown) => boolean>([
  ['scalar', (value) => !isContainer(value)],
  ['object', isContainer],
  ['array', isList],
  ['null', (value) => value === null],
  ['integer', Number.isInteger],
  ['nonFinite', (value) => typeof value === 'number' && !Number.isFinite(value)],
  ...['string', 'number', 'boolean', 'undefined'].map(
    (type) => [type, (value: unknown) => typeof value === type] as const,
  ),
]);

/** The test that `@string()` or one of its kin stands for. */
export function typeTest(name: string): (value: unknown) => boolean {
  const test = TYPE_TESTS.get(name);
  if (test) return test;
  throw new GuardError(`${quote(`@${name}()`)} is not a type; use ${oneOf([...TYPE_TESTS.keys()])}`);
}

function toRegExp(pattern: unknown): RegExp | undefined {
  return pattern instanceof RegExp ? pattern : compilePattern(text(pattern));
}

/** The match, or null. Its groups take backtracking, so they are found only if the filter reads them. */
function search(subject: unknown, pattern: unknown): readonly unknown[] | null {
  const regex = toRegExp(pattern);
  if (!regex || (typeof subject !== 'string' && typeof subject !== 'number')) return null;
  regex.lastIndex = 0;
  if (!requireMatchVerdict(regex, String(subject))) return null;
  const groups = lazy(() => String(subject).match(regex) ?? []);
  return new Proxy<unknown[]>([], {
    get: (_, key) => Reflect.get(groups(), key),
    has: (_, key) => key in groups(),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(groups(), key),
  });
}

type Method = (subject: unknown, args: unknown[]) => unknown;
const onText =
  (method: (subject: string, args: unknown[]) => unknown): Method =>
  (subject, args) =>
    typeof subject === 'string' || typeof subject === 'number' ? method(String(subject), args) : undefined;
/** A method that strings and lists both have. */
const onSequence =
  (method: (subject: string | readonly unknown[], args: unknown[]) => unknown): Method =>
  (subject, args) => {
    const value = raw(subject);
    if (isList(value)) return method(value, args);
    return typeof value === 'string' || typeof value === 'number' ? method(String(value), args) : undefined;
  };
const position = (at: unknown): [] | [number] => (at === undefined ? [] : [Number(at)]);
const finding = (method: 'indexOf' | 'lastIndexOf'): Method =>
  onSequence((subject, [wanted, from]) =>
    isList(subject)
      ? subject[method](raw(wanted), ...position(from))
      : subject[method](text(wanted), ...position(from)),
  );
const indexOf = finding('indexOf');
const range = (args: unknown[]): [start: number, end: number | undefined] => [
  Number(args[0] ?? 0),
  args[1] === undefined ? undefined : Number(args[1]),
];

const itemsIn = (list: unknown): readonly unknown[] | undefined => {
  const value = raw(list);
  return isList(value) ? value : undefined;
};
const itemAt: Method = (subject, [index]) =>
  member(subject, Number(index) + (Number(index) < 0 ? Number(member(subject, 'length')) : 0));
const split = (subject: string, separator: unknown): string[] => {
  if (!(separator instanceof RegExp)) return subject.split(text(separator));
  return search(subject, separator) ? subject.split(separator) : [subject];
};
const replacing = (method: 'replace' | 'replaceAll'): Method =>
  onText((subject, [pattern, replacement]) => {
    if (!(pattern instanceof RegExp)) return subject[method](text(pattern), text(replacement));
    return search(subject, pattern) ? subject.replace(pattern, text(replacement)) : subject;
  });

export const METHODS = new Map<string, Method>([
  ['match', (subject, [pattern]) => search(subject, pattern)],
  ['test', (pattern, [subject]) => !!search(text(subject), pattern)],
  ['indexOf', indexOf],
  ['includes', (subject, args) => Number(indexOf(subject, args)) >= 0],
  ['hasOwnProperty', (subject, [key]) => own(raw(subject), text(key)) !== undefined],
  ['toString', text],
  ['startsWith', onText((subject, [start, at]) => subject.startsWith(text(start), ...position(at)))],
  ['endsWith', onText((subject, [end, at]) => subject.endsWith(text(end), ...position(at)))],
  ['toLowerCase', onText((subject) => subject.toLowerCase())],
  ['toUpperCase', onText((subject) => subject.toUpperCase())],
  ['trim', onText((subject) => subject.trim())],
  ['split', onText((subject, [separator, most]) => split(subject, separator).slice(0, ...position(most)))],
  ['charAt', onText((subject, [at]) => subject.charAt(Number(at)))],
  ['slice', onSequence((subject, args) => subject.slice(...range(args)))],
  ['substring', onText((subject, args) => subject.substring(...range(args)))],
  ['substr', onText((subject, [start, length = Infinity]) => subject.slice(Number(start)).slice(0, Number(length)))],
  ['lastIndexOf', finding('lastIndexOf')],
  ['search', (subject, [pattern]) => own(search(subject, pattern), 'index') ?? -1],
  ['replace', replacing('replace')],
  ['replaceAll', replacing('replaceAll')],
  ['join', (subject, [separator = ',']) => itemsIn(subject)?.map(text).join(text(separator))],
  ['at', itemAt],
  ['pop', (subject) => itemAt(subject, [-1])],
  ['shift', (subject) => itemAt(subject, [0])],
]);

/** The functions of RFC 9535. */
export const FUNCTIONS = new Map<string, (args: unknown[]) => unknown>([
  ['match', ([subject, pattern]) => !!search(subject, `^(?:${text(pattern)})$`)],
  ['search', ([subject, pattern]) => !!search(subject, pattern)],
  [
    'length',
    ([subject]) => (isObject(raw(subject)) ? Object.keys(raw(subject) as object).length : member(subject, 'length')),
  ],
]);

const looselyEqual = (a: unknown, b: unknown): boolean =>
  a instanceof Place && b instanceof Place ? raw(a) === raw(b) : primitive(a) == primitive(b);
const numeric = (operate: (a: number, b: number) => unknown) => (a: unknown, b: unknown) =>
  operate(primitive(a) as number, primitive(b) as number);

export const OPERATORS = new Map<string, (a: unknown, b: unknown) => unknown>([
  ['===', (a, b) => raw(a) === raw(b)],
  ['!==', (a, b) => raw(a) !== raw(b)],
  ['==', looselyEqual],
  ['!=', (a, b) => !looselyEqual(a, b)],
  ['<', numeric((a, b) => a < b)],
  ['<=', numeric((a, b) => a <= b)],
  ['>', numeric((a, b) => a > b)],
  ['>=', numeric((a, b) => a >= b)],
  ['+', numeric((a, b) => a + b)],
  ['-', numeric((a, b) => a - b)],
  ['*', numeric((a, b) => a * b)],
  ['/', numeric((a, b) => a / b)],
  ['%', numeric((a, b) => a % b)],
  ['~=', (a, b) => !!search(a, b)],
  ['in', (a, b) => (isList(raw(b)) ? Number(indexOf(b, [a])) >= 0 : own(raw(b), text(a)) !== undefined)],
]);

export const UNARY = new Map<string, (value: unknown) => unknown>([
  ['!', (value) => !value],
  ['-', (value) => -Number(primitive(value))],
  ['+', (value) => Number(primitive(value))],
  ['void', () => undefined],
  ['typeof', (value) => typeof value],
]);
