import { quote, series } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { asText } from '../../source/value.js';
import { type Expression, parseFilter } from './filter-syntax.js';
import { FUNCTIONS, METHODS, OPERATORS, TypeName, UNARY, itemsOf, member, typeTest, valueAt } from './filter-values.js';
import { type Cursor, cursorPath } from './view.js';

/** A filter, or a part of one. It is interpreted from its syntax tree, and never run as code. */
export type Filter = (item: Cursor) => unknown;

const bracketPath = (item: Cursor): string =>
  `$${cursorPath(item)
    .map((key) => (typeof key === 'number' ? `[${key}]` : `['${key}']`))
    .join('')}`;

const NAMES = new Map<string, Filter>([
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
      `a filter cannot use the ${kind} ${quote(name)}; it may use ${series([...table.keys()], 'and', Infinity)}`,
    );
  return found;
}

const keyOf = ({ computed, property }: Extract<Expression, { type: 'MemberExpression' }>): Expression =>
  !computed && property.type === 'Identifier' ? { type: 'Literal', value: property.name } : property;

function compileCall(callee: Expression, args: Filter, used: Set<string>): Filter {
  if (callee.type === 'Identifier' && callee.name.startsWith('@')) {
    const isOfType = typeTest(callee.name.slice(1));
    return ({ node }) => isOfType(node.value);
  }
  if (callee.type === 'Identifier') {
    const call = lookUp(FUNCTIONS, callee.name, 'function');
    return (item) => call(args(item) as unknown[]);
  }
  const key = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
  if (callee.type !== 'MemberExpression' || key?.type !== 'Literal')
    throw new GuardError('a filter can only call a method by its name');
  const [method, subject] = [lookUp(METHODS, asText(key.value), 'method'), compileExpression(callee.object, used)];
  return (item) => method(subject(item), args(item) as unknown[]);
}

function compileExpression(expression: Expression, used: Set<string>): Filter {
  const compile = (inner: Expression): Filter => compileExpression(inner, used);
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
    case 'CallExpression':
      return compileCall(expression.callee, compile({ type: 'ArrayExpression', elements: expression.arguments }), used);
    case 'UnaryExpression': {
      const [operate, argument] = [lookUp(UNARY, expression.operator, 'operator'), compile(expression.argument)];
      return (item) => operate(argument(item));
    }
    case 'BinaryExpression': {
      const [left, right] = [compile(expression.left), compile(expression.right)];
      if (expression.operator === '&&') return (item) => left(item) && right(item);
      if (expression.operator === '||') return (item) => left(item) || right(item);
      if (expression.operator === '??') return (item) => left(item) ?? right(item);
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

/** Every value has a constructor, so a filter that asks for no more than that means a key of this name. */
const asTest =
  (filter: Filter): Filter =>
  (item) => {
    const result = filter(item);
    return !(result instanceof TypeName) && result;
  };

/** Turns the text of a filter into a test of an item, and adds the names that it uses to `used`. */
export function compileFilter(source: string, used: Set<string>): Filter {
  // A filter that is itself a filtered path, such as `@.tags[?(@ == 'a')]`, holds if that selects anything.
  const [, path, inner] = /^\(\s*(@[^?\s]*)\[\?(\(.*\))\]\s*\)$/s.exec(source) ?? [];
  if (path === undefined || inner === undefined) return asTest(compileExpression(parseFilter(source), used));
  const [holder, test] = [compileFilter(path, used), compileFilter(inner, used)];
  return (item) => itemsOf(holder(item)).some(test);
}
