import type { Expression } from 'nimma/parser';
import { lazy } from '../base/collections.js';
import { compilePattern, requireMatchVerdict } from '../base/pattern.js';
import { quote, series } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { asText, isList, isObject, own } from '../source/value.js';
import { type Cursor, cursorPath } from './view.js';

// A filter is interpreted from its syntax tree, never compiled. It can read the document's own keys and call the
// methods that are listed here, and so has no way to reach a constructor or a global.

/** An object or a list of the document. Wrapped, so that no operator can coerce it and refs are followed on access. */
class Place {
  constructor(readonly cursor: Cursor) {}
}

type Evaluate = (item: Cursor) => unknown;

function valueAt(cursor: Cursor | undefined): unknown {
  const value = cursor?.node.value;
  return cursor && typeof value === 'object' && value !== null ? new Place(cursor) : value;
}

const raw = (value: unknown): unknown => (value instanceof Place ? value.cursor.node.value : value);
/** Converts a value for an operator as JavaScript would: a list becomes its items, joined by commas. */
const primitive = (value: unknown): unknown => {
  const inner = raw(value);
  if (isList(inner)) return inner.map(primitive).join();
  return isObject(inner) ? '[object Object]' : inner;
};
const text = (value: unknown): string => asText(primitive(value));

function member(object: unknown, key: unknown): unknown {
  const value = raw(object);
  if (key === 'length' && (typeof value === 'string' || isList(value))) return value.length;
  if (object instanceof Place) return valueAt(object.cursor.view.step(object.cursor, text(key)));
  if (typeof value === 'string') return value[Number(key)];
  return isList(value) ? own(value, text(key)) : undefined;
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
const indexOf: Method = (subject, [wanted]) => {
  const value = raw(subject);
  if (isList(value)) return value.indexOf(wanted);
  return typeof value === 'string' ? value.indexOf(text(wanted)) : undefined;
};
const range = (args: unknown[]): [number, number | undefined] => [
  Number(args[0] ?? 0),
  args[1] === undefined ? undefined : Number(args[1]),
];

const METHODS = new Map<string, Method>([
  ['match', (subject, [pattern]) => search(subject, pattern)],
  ['test', (pattern, [subject]) => !!search(text(subject), pattern)],
  ['indexOf', indexOf],
  ['includes', (subject, args) => Number(indexOf(subject, args)) >= 0],
  ['hasOwnProperty', (subject, [key]) => own(raw(subject), text(key)) !== undefined],
  ['toString', text],
  ['startsWith', onText((subject, [start]) => subject.startsWith(text(start)))],
  ['endsWith', onText((subject, [end]) => subject.endsWith(text(end)))],
  ['toLowerCase', onText((subject) => subject.toLowerCase())],
  ['toUpperCase', onText((subject) => subject.toUpperCase())],
  ['trim', onText((subject) => subject.trim())],
  ['split', onText((subject, [separator]) => subject.split(text(separator)))],
  ['charAt', onText((subject, [at]) => subject.charAt(Number(at)))],
  ['slice', onText((subject, args) => subject.slice(...range(args)))],
  ['substring', onText((subject, args) => subject.substring(...range(args)))],
]);

/** The functions of RFC 9535. */
const FUNCTIONS = new Map<string, (args: unknown[]) => unknown>([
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

const OPERATORS = new Map<string, (a: unknown, b: unknown) => unknown>([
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

const UNARY = new Map<string, (value: unknown) => unknown>([
  ['!', (value) => !value],
  ['-', (value) => -Number(primitive(value))],
  ['+', (value) => Number(primitive(value))],
  ['void', () => undefined],
  ['typeof', (value) => typeof value],
]);

const bracketPath = (item: Cursor): string =>
  `$${cursorPath(item)
    .map((key) => (typeof key === 'number' ? `[${key}]` : `['${key}']`))
    .join('')}`;

const NAMES = new Map<string, Evaluate>([
  ['@', valueAt],
  ['@property', (item) => item.written.key],
  ['@parent', (item) => valueAt(item.parent?.parent)],
  ['@parentProperty', (item) => item.parent?.written.key],
  ['@path', bracketPath],
  ['@root', (item) => valueAt(item.view.root)],
  ['$', (item) => valueAt(item.view.root)],
  ['undefined', () => undefined],
]);

function lookUp<T>(table: ReadonlyMap<string, T>, name: string, kind: string): T {
  const found = table.get(name);
  if (found === undefined)
    throw new GuardError(
      `a filter cannot use the ${kind} ${quote(name)}; it may use ${series([...table.keys()], 'and', 20)}`,
    );
  return found;
}

/** Turns a filter into a test of an item, and adds the names that it uses to `used`. */
export function compileFilter(expression: Expression, used: Set<string>): Evaluate {
  const compile = (inner: Expression): Evaluate => compileFilter(inner, used);
  const keyOf = ({ computed, property }: Extract<Expression, { type: 'MemberExpression' }>): Expression =>
    !computed && property.type === 'Identifier' ? { type: 'Literal', value: property.name } : property;
  switch (expression.type) {
    case 'Literal':
      return () => expression.value;
    case 'Identifier':
      used.add(expression.name);
      return lookUp(NAMES, expression.name, 'name');
    case 'ArrayExpression': {
      const items = expression.elements.map(compile);
      return (item) => items.map((evaluate) => evaluate(item));
    }
    case 'MemberExpression': {
      const [object, key] = [compile(expression.object), compile(keyOf(expression))];
      return (item) => member(object(item), key(item));
    }
    case 'CallExpression': {
      const { callee } = expression;
      const args = compile({ type: 'ArrayExpression', elements: expression.arguments });
      if (callee.type === 'Identifier') {
        const call = lookUp(FUNCTIONS, callee.name, 'function');
        return (item) => call(args(item) as unknown[]);
      }
      const key = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
      if (callee.type !== 'MemberExpression' || key?.type !== 'Literal')
        throw new GuardError('a filter can only call a method by its name');
      const [method, subject] = [lookUp(METHODS, asText(key.value), 'method'), compile(callee.object)];
      return (item) => method(subject(item), args(item) as unknown[]);
    }
    case 'UnaryExpression': {
      const [operate, argument] = [lookUp(UNARY, expression.operator, 'operator'), compile(expression.argument)];
      return (item) => operate(argument(item));
    }
    case 'BinaryExpression':
    case 'LogicalExpression': {
      const [left, right] = [compile(expression.left), compile(expression.right)];
      if (expression.operator === '&&') return (item) => left(item) && right(item);
      if (expression.operator === '||') return (item) => left(item) || right(item);
      const operate = lookUp(OPERATORS, expression.operator, 'operator');
      return (item) => operate(left(item), right(item));
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [compile(expression.test), compile(expression.consequent), compile(expression.alternate)];
      return (item) => (test(item) ? yes(item) : no(item));
    }
    default:
      throw new GuardError('a filter must be one expression');
  }
}
