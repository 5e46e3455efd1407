import { type Node, canonicalOf, children, exactValue, holdsNumber } from '../../source/node.js';
import { asText, canonical, isList } from '../../source/value.js';
import { type MergedSchema, keyword } from '../merged.js';
import { type NumberLimit, type Side, boundsOf, forIntegers, isAtLeastAsTight, isMultiple, keepsTo } from './bounds.js';
import { matchesPattern } from './patterns.js';
import { hasType } from './types.js';

/** A limit of one schema, and where it is written. */
export interface WrittenLimit<T> {
  readonly limit: T;
  readonly node: Node;
}

/** How one keyword limits the values of a schema. */
export interface Constraint<T> {
  readonly name: string;
  /** The type of value that it bears on. */
  readonly type: 'string' | 'number' | 'array' | 'object' | 'any';
  /** Each of the schema's limits of this kind. A value must keep to all. */
  read(schema: MergedSchema): WrittenLimit<T>[];
  /** Whether every value that keeps to `a` keeps to `b`. */
  implies(a: T, b: T): boolean;
  admits(limit: T, value: unknown): boolean;
  /** Whether a limit that nothing implies really shuts values out. Without this it always does. */
  decides?(limit: T, others: readonly T[]): boolean;
}

const asWritten = (schema: MergedSchema, name: string): WrittenLimit<unknown>[] =>
  keyword(schema, name).map((node) => ({ limit: node.value, node }));
const numbers = (schema: MergedSchema, name: string): WrittenLimit<number | bigint>[] =>
  keyword(schema, name)
    .filter(holdsNumber)
    .map((node) => ({ limit: exactValue(node), node }));

function size(name: string, type: 'string' | 'array' | 'object'): Constraint<number | bigint> {
  const isLower = name.startsWith('min');
  const implies = (a: number | bigint, b: number | bigint): boolean => (isLower ? a >= b : a <= b);
  const sizeOf = (value: unknown): number =>
    (typeof value === 'string' ? [...value] : Object.keys(value as object)).length;
  return {
    name,
    type,
    read: (schema) => numbers(schema, name).filter(({ limit }) => !isLower || limit > 0),
    implies,
    admits: (limit, value) => implies(sizeOf(value), limit),
  };
}

function bound(side: Side): Constraint<NumberLimit> {
  return {
    name: side,
    type: 'number',
    read: ({ parts, types }) =>
      parts
        .flatMap((part) => boundsOf(part, side))
        .map((written) => ({
          limit: types.includes('number') ? written : forIntegers(side, written),
          node: written.node,
        })),
    implies: (a, b) => isAtLeastAsTight(side, a, b),
    admits: (limit, value) => keepsTo(side, value as number | bigint, limit),
  };
}

const WIDER_FORMATS = new Map([
  ['int32', ['int64']],
  ['float', ['double']],
  ['uri', ['uri-reference', 'iri', 'iri-reference']],
  ['email', ['idn-email']],
  ['hostname', ['idn-hostname']],
]);
const CHECKED_FORMATS = /^(int32|date|date-time|time|duration|email|hostname|ipv4|ipv6|uri|uuid|byte)$/;

function formatsOf(schema: MergedSchema): WrittenLimit<string>[] {
  const as = (limit: string, nodes: Node[]) => nodes.map((node) => ({ limit, node }));
  const encoded = keyword(schema, 'contentEncoding');
  return [
    ...keyword(schema, 'format').flatMap((node) =>
      node.value === 'password' ? [] : as(node.value === 'base64' ? 'byte' : asText(node.value), [node]),
    ),
    ...as('byte', encoded),
    ...as('binary', encoded.length > 0 ? [] : keyword(schema, 'contentMediaType')),
    ...as(
      'binary',
      keyword(schema, 'type').filter(({ value }) => value === 'file'),
    ),
  ];
}

/** The one table of what each keyword does. A limit that is new narrows, and one that is gone widens. */
export const CONSTRAINTS: readonly Constraint<unknown>[] = [
  bound('minimum'),
  bound('maximum'),
  size('minLength', 'string'),
  size('maxLength', 'string'),
  size('minItems', 'array'),
  size('maxItems', 'array'),
  size('minProperties', 'object'),
  size('maxProperties', 'object'),
  {
    name: 'multipleOf',
    type: 'number',
    read: (schema) =>
      numbers(schema, 'multipleOf').filter(({ limit }) => schema.types.includes('number') || !isMultiple(1, limit)),
    implies: isMultiple,
    admits: (limit: number | bigint, value: number | bigint) => isMultiple(value, limit),
  },
  {
    name: 'pattern',
    type: 'string',
    read: (schema) => asWritten(schema, 'pattern').filter(({ limit }) => limit !== '' && limit !== '.*'),
    implies: (a, b) => a === b,
    admits: (limit, value) => matchesPattern(asText(limit), asText(value)) ?? true,
    decides: (_, others) => others.length === 0,
  },
  {
    name: 'format',
    type: 'any',
    read: formatsOf,
    implies: (a: string, b: string) => a === b || !!WIDER_FORMATS.get(a)?.includes(b),
    admits: () => true,
    decides: (limit: string, others: readonly string[]) =>
      CHECKED_FORMATS.test(limit) || others.some((other) => WIDER_FORMATS.get(limit)?.includes(other)),
  },
  {
    name: 'uniqueItems',
    type: 'array',
    read: (schema) => asWritten(schema, 'uniqueItems').filter(({ limit }) => limit === true),
    implies: () => true,
    admits: (_, value) => isList(value) && new Set(value.map(canonical)).size === value.length,
  },
  {
    name: 'dependentRequired',
    type: 'object',
    read: (schema) =>
      keyword(schema, 'dependentRequired')
        .flatMap(children)
        .flatMap((list) => children(list).map((node) => ({ limit: `${list.key} needs ${asText(node.value)}`, node }))),
    implies: (a, b) => a === b,
    admits: () => true,
  },
];

/** Whether a schema's types, values and limits let a value through. Its subschemas are not looked at. */
export function admits(schema: MergedSchema, node: Node): boolean {
  if (!hasType(schema.types, node.value) || schema.values?.has(canonicalOf(node)) === false) return false;
  return CONSTRAINTS.every((constraint) =>
    constraint.read(schema).every(({ limit }) => !shutsOut(constraint, limit, node)),
  );
}

export function shutsOut<T>(constraint: Constraint<T>, limit: T, node: Node): boolean {
  return hasType([constraint.type], node.value) && !constraint.admits(limit, exactValue(node));
}
