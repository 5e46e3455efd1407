import { matchesInTime } from '../base/deadline.js';
import { type Node, child, children } from '../source/node.js';
import { asText, canonical, isList } from '../source/value.js';
import { type MergedSchema, keyword } from './merged.js';
import { hasType } from './types.js';

/** One keyword's say in a schema. */
export interface Constraint<T> {
  readonly name: string;
  /** The type of value that it bears on. */
  readonly type: 'string' | 'number' | 'array' | 'object' | 'any';
  /** Each of the schema's limits of this kind. A value must keep to all. */
  read(flat: MergedSchema): { readonly limit: T; readonly node: Node; readonly flag?: Node }[];
  /** Whether every value that keeps to `a` keeps to `b`. */
  implies(a: T, b: T): boolean;
  admits(limit: T, value: unknown): boolean;
  /** Whether a limit that nothing implies really shuts values out. Without this it always does. */
  decides?(limit: T, others: readonly T[]): boolean;
  text?(limit: T): string;
}

const plain = (name: string) => (flat: MergedSchema) =>
  keyword(flat, name).map((node) => ({ limit: node.value, node }));
const numbers = (flat: MergedSchema, name: string) =>
  keyword(flat, name).flatMap((node) => (typeof node.value === 'number' ? [{ limit: node.value, node }] : []));

function size(name: string, type: 'string' | 'array' | 'object'): Constraint<number> {
  const sign = name.startsWith('min') ? 1 : -1;
  const sizeOf = (value: unknown): number =>
    (typeof value === 'string' ? [...value] : Object.keys(value as object)).length;
  return {
    name,
    type,
    read: (flat) => numbers(flat, name).filter(({ limit }) => sign < 0 || limit > 0),
    implies: (a, b) => sign * a >= sign * b,
    admits: (limit, value) => sign * sizeOf(value) >= sign * limit,
  };
}

interface Bound {
  readonly at: number;
  readonly open: boolean;
}

/** Reads both spellings of an exclusive bound. For integers, "above 0" and "at least 1" are one bound. */
function bound(name: 'minimum' | 'maximum', exclusive: string): Constraint<Bound> {
  const sign = name === 'minimum' ? 1 : -1;
  const implies = (a: Bound, b: Bound): boolean => sign * a.at > sign * b.at || (a.at === b.at && (a.open || !b.open));
  const read = (flat: MergedSchema) =>
    [...numbers(flat, name), ...numbers(flat, exclusive)].map(({ limit: at, node }) => {
      const flag = node.parent && child(node.parent, exclusive);
      const open = node.key === exclusive || flag?.value === true;
      if (flat.types.includes('number')) return { limit: { at, open }, node, flag };
      return {
        limit: { at: sign * (open ? Math.floor(sign * at) + 1 : Math.ceil(sign * at)), open: false },
        node,
        flag,
      };
    });
  return {
    name,
    type: 'number',
    read,
    implies,
    admits: (limit, value) => implies({ at: Number(value), open: false }, limit),
    text: ({ at, open }) => `${at}${open ? ' (exclusive)' : ''}`,
  };
}

const divides = (value: number, by: number): boolean => Math.abs(value / by - Math.round(value / by)) < 1e-9;

const WIDER_FORMATS = new Map([
  ['int32', ['int64']],
  ['float', ['double']],
  ['uri', ['uri-reference', 'iri', 'iri-reference']],
  ['email', ['idn-email']],
  ['hostname', ['idn-hostname']],
]);
const CHECKED_FORMATS = /^(int32|date|date-time|time|duration|email|hostname|ipv4|ipv6|uri|uuid|byte)$/;

function formatsOf(flat: MergedSchema): { limit: string; node: Node }[] {
  const as = (limit: string, nodes: Node[]) => nodes.map((node) => ({ limit, node }));
  const encoded = keyword(flat, 'contentEncoding');
  return [
    ...keyword(flat, 'format').flatMap((node) =>
      node.value === 'password' ? [] : as(node.value === 'base64' ? 'byte' : asText(node.value), [node]),
    ),
    ...as('byte', encoded),
    ...as('binary', encoded.length > 0 ? [] : keyword(flat, 'contentMediaType')),
    ...as(
      'binary',
      keyword(flat, 'type').filter(({ value }) => value === 'file'),
    ),
  ];
}

/** The one table of what each keyword does. A limit that is new narrows, and one that is gone widens. */
export const CONSTRAINTS: readonly Constraint<unknown>[] = [
  bound('minimum', 'exclusiveMinimum'),
  bound('maximum', 'exclusiveMaximum'),
  size('minLength', 'string'),
  size('maxLength', 'string'),
  size('minItems', 'array'),
  size('maxItems', 'array'),
  size('minProperties', 'object'),
  size('maxProperties', 'object'),
  {
    name: 'multipleOf',
    type: 'number',
    read: (flat) =>
      numbers(flat, 'multipleOf').filter(({ limit }) => flat.types.includes('number') || !divides(1, limit)),
    implies: divides,
    admits: (limit: number, value) => divides(Number(value), limit),
  },
  {
    name: 'pattern',
    type: 'string',
    read: (flat) => plain('pattern')(flat).filter(({ limit }) => limit !== '' && limit !== '.*'),
    implies: (a, b) => a === b,
    admits: (limit, value) => matchesInTime(asText(limit), asText(value)) ?? true,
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
    read: (flat) => plain('uniqueItems')(flat).filter(({ limit }) => limit === true),
    implies: () => true,
    admits: (_, value) => isList(value) && new Set(value.map(canonical)).size === value.length,
  },
  {
    name: 'dependentRequired',
    type: 'object',
    read: (flat) =>
      keyword(flat, 'dependentRequired')
        .flatMap(children)
        .flatMap((list) => children(list).map((node) => ({ limit: `${list.key} needs ${asText(node.value)}`, node }))),
    implies: (a, b) => a === b,
    admits: () => true,
  },
];

/** Whether a schema's types, values and limits let a value through. Its subschemas are not looked at. */
export function admits(flat: MergedSchema, value: unknown): boolean {
  if (!hasType(flat.types, value) || (flat.values && !flat.values.has(canonical(value)))) return false;
  return CONSTRAINTS.every(
    (constraint) =>
      !hasType([constraint.type], value) || constraint.read(flat).every(({ limit }) => constraint.admits(limit, value)),
  );
}
