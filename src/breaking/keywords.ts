import { matchesInTime } from '../base/deadline.js';
import { series, show } from '../base/phrase.js';
import { commonTypes, hasType } from '../openapi/schemas.js';
import { type Node, child, children } from '../source/node.js';
import { canonical, isList, own } from '../source/value.js';
import type { Flow, Level } from './difference.js';
import { type Flat, keyword, schemaName } from './flat.js';

/** What an edit does to the set of values that a schema allows. `swaps` takes some away and adds others. */
export type Effect = 'narrows' | 'widens' | 'swaps' | 'none';

export interface KeywordEdit {
  readonly effect: Effect;
  /** False where the effect is possible, but cannot be decided or depends on the tool. */
  readonly sure: boolean;
  readonly what: string;
  readonly node: Node;
}

/** Narrowing breaks what a client sends, and widening what it receives. */
export function levelOf({ effect, sure }: Pick<KeywordEdit, 'effect' | 'sure'>, flow: Flow): Level {
  if (effect !== 'swaps' && effect !== (flow === 'sends' ? 'narrows' : 'widens')) return 'compatible';
  return sure ? 'error' : 'warning';
}

export function effectOf(narrows: boolean, widens: boolean): Effect {
  return narrows ? (widens ? 'swaps' : 'narrows') : widens ? 'widens' : 'none';
}

/** One keyword's say in a schema. */
interface Constraint<T> {
  readonly name: string;
  /** The type of value that it bears on. */
  readonly type: 'string' | 'number' | 'array' | 'object' | 'any';
  /** Each of the schema's limits of this kind. A value must keep to all. */
  read(flat: Flat): { readonly limit: T; readonly node: Node }[];
  /** Whether every value that keeps to `a` keeps to `b`. */
  implies(a: T, b: T): boolean;
  admits(limit: T, value: unknown): boolean;
  /** Whether a limit that nothing implies really shuts values out. Without this it always does. */
  decides?(limit: T, others: readonly T[]): boolean;
  text?(limit: T): string;
}

const plain = (name: string) => (flat: Flat) => keyword(flat, name).map((node) => ({ limit: node.value, node }));
const numbers = (flat: Flat, name: string) =>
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
  const read = (flat: Flat) =>
    [...numbers(flat, name), ...numbers(flat, exclusive)].map(({ limit: at, node }) => {
      const flag = node.parent && child(node.parent, exclusive);
      const open = node.key === exclusive || flag?.value === true;
      if (flat.types.includes('number')) return { limit: { at, open }, node };
      return { limit: { at: sign * (open ? Math.floor(sign * at) + 1 : Math.ceil(sign * at)), open: false }, node };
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

function formatsOf(flat: Flat): { limit: string; node: Node }[] {
  const as = (limit: string, nodes: Node[]) => nodes.map((node) => ({ limit, node }));
  const encoded = keyword(flat, 'contentEncoding');
  return [
    ...keyword(flat, 'format').flatMap((node) =>
      node.value === 'password' ? [] : as(node.value === 'base64' ? 'byte' : String(node.value), [node]),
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
const CONSTRAINTS: readonly Constraint<unknown>[] = [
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
    admits: (limit, value) => matchesInTime(String(limit), String(value)) ?? true,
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
        .flatMap((list) => children(list).map((node) => ({ limit: `${list.key} needs ${String(node.value)}`, node }))),
    implies: (a, b) => a === b,
    admits: () => true,
  },
];

/** Whether a schema's types, values and limits let a value through. Its subschemas are not looked at. */
export function admits(flat: Flat, value: unknown): boolean {
  if (!hasType(flat.types, value) || (flat.values && !flat.values.has(canonical(value)))) return false;
  return CONSTRAINTS.every(
    (constraint) =>
      !hasType([constraint.type], value) || constraint.read(flat).every(({ limit }) => constraint.admits(limit, value)),
  );
}

export function changeWords(name: string, subject: string, was: string, is: string): string {
  if (was === '') return `'${name}: ${is.replaceAll("'", '')}' was added to ${subject}`;
  return is === ''
    ? `'${name}: ${was.replaceAll("'", '')}' was removed from ${subject}`
    : `'${name}' of ${subject} changed from ${was} to ${is}`;
}

function compareConstraint(constraint: Constraint<unknown>, a: Flat, b: Flat): KeywordEdit | undefined {
  const [was, is] = [constraint.read(a), constraint.read(b)];
  const unimplied = (these: typeof was, by: typeof was) =>
    these.filter(({ limit }) => !by.some((other) => constraint.implies(other.limit, limit)));
  // Where a side lists its values, they show exactly whether the other side's limit shuts one out.
  const bites = (limits: typeof was, { values }: Flat): boolean =>
    limits.some(
      ({ limit }) =>
        !values ||
        [...values.values()].some(({ value }) => hasType([constraint.type], value) && !constraint.admits(limit, value)),
    );
  const [added, dropped] = [unimplied(is, was), unimplied(was, is)];
  const effect = effectOf(bites(added, a), bites(dropped, b));
  if (effect === 'none') return undefined;
  const decided = (limits: typeof was, others: typeof was): boolean =>
    limits.some(
      ({ limit }) =>
        constraint.decides?.(
          limit,
          others.map((other) => other.limit),
        ) ?? true,
    );
  const text = (limits: typeof was): string =>
    series([...new Set(limits.map(({ limit }) => (constraint.text ?? show)(limit)))], 'and');
  return {
    effect,
    sure: (added.length === 0 || decided(added, dropped)) && (dropped.length === 0 || decided(dropped, added)),
    what: changeWords(constraint.name, schemaName(b), text(was), text(is)),
    node: (added[0] ?? is[0])?.node ?? b.at,
  };
}

const typeWords = (flat: Flat): string =>
  !flat.typed ? 'any' : flat.types.length === 0 ? 'nothing' : flat.types.join(' or ');

function compareTypes(a: Flat, b: Flat): KeywordEdit | undefined {
  const lost = (from: Flat, to: Flat): string[] =>
    from.types.filter((type) => !commonTypes([type], to.types).includes(type));
  const [removed, added] = [lost(a, b), lost(b, a)];
  const effect = effectOf(removed.length > 0, added.length > 0);
  // The edit of an `enum` that stands without a `type` says it all.
  if (effect === 'none' || ((a.values ?? b.values) && keyword(a, 'type').length + keyword(b, 'type').length === 0))
    return undefined;
  const declared = (flat: Flat): string => canonical(keyword(flat, 'type').map(({ value }) => value));
  const onlyNull = [...removed, ...added].every((type) => type === 'null');
  if (!onlyNull && (a.values ?? b.values) && declared(a) === declared(b)) return undefined;
  const [node = b.at] = [
    ...(onlyNull ? [...keyword(b, 'nullable'), ...keyword(b, 'x-nullable')] : []),
    ...keyword(b, 'type'),
  ];
  // A schema with `properties` and no `type` was surely meant to be an object all along.
  const [loose, strict] = a.typed ? [b, a] : [a, b];
  const implied =
    keyword(loose, 'properties').length > 0 ? 'object' : keyword(loose, 'items').length > 0 ? 'array' : '';
  const sure = loose.typed || !strict.types.includes(implied);
  if (onlyNull)
    return {
      effect,
      sure,
      node,
      what: `${schemaName(b)} ${added.length > 0 ? 'became nullable' : 'is no longer nullable'}`,
    };
  return { effect, sure, node, what: `the type of ${schemaName(b)} changed from ${typeWords(a)} to ${typeWords(b)}` };
}

export function valueWords(values: Iterable<Node>): string {
  return series(
    [...values].map(({ value }) => show(value)),
    'and',
    6,
  );
}

function compareValues(a: Flat, b: Flat): KeywordEdit[] {
  if (!a.values && !b.values) return [];
  const subject = schemaName(b);
  const [list = b.at] = [...keyword(b, 'enum'), ...keyword(b, 'const')];
  if (!a.values || !b.values) {
    const values = a.values ?? b.values ?? new Map<string, Node>();
    const [listed, free] = a.values ? [a, b] : [b, a];
    const isEveryValue = free.types.every((type) =>
      type === 'null' ? values.has('null') : type === 'boolean' && values.has('true') && values.has('false'),
    );
    if (isEveryValue) return [];
    const what = `${subject} is ${listed === a ? 'no longer' : 'now'} limited to ${valueWords(values.values())}`;
    return [{ effect: listed === a ? 'widens' : 'narrows', sure: true, what, node: list }];
  }
  const only = (from: Flat, to: Flat): Node[] =>
    [...(from.values ?? [])].flatMap(([key, node]) =>
      to.values?.has(key) ||
      (node.value === null && to.typed && !to.types.includes('null') && keyword(to, 'type').length > 0)
        ? []
        : [node],
    );
  const [removed, added] = [only(a, b), only(b, a)];
  if (a.values.size === 1 && b.values.size === 1 && removed.length === 1 && added[0]) {
    return [
      {
        effect: 'swaps',
        sure: true,
        what: `the value of ${subject} changed from ${valueWords(removed)} to ${valueWords(added)}`,
        node: added[0],
      },
    ];
  }
  const mayGrow = keyword(a, 'x-extensible-enum').length > 0;
  const edits: KeywordEdit[] = [];
  if (removed[0])
    edits.push({
      effect: 'narrows',
      sure: true,
      what: `the enum of ${subject} lost ${valueWords(removed)}`,
      node: list,
    });
  if (added[0])
    edits.push({
      effect: mayGrow ? 'none' : 'widens',
      sure: true,
      what: `the enum of ${subject} gained ${valueWords(added)}`,
      node: added[0],
    });
  return edits;
}

/** An open list of values: clients expect it to grow, but still send the values that it had. */
function compareExtensible(a: Flat, b: Flat): KeywordEdit[] {
  const [[was], [is]] = [keyword(a, 'x-extensible-enum'), keyword(b, 'x-extensible-enum')];
  if (!was || !is) return [];
  const only = (from: Node, to: Node): Node[] => {
    const kept = new Set(children(to).map(({ value }) => canonical(own(value, 'value') ?? value)));
    return children(from).filter(({ value }) => !kept.has(canonical(own(value, 'value') ?? value)));
  };
  return [
    { effect: 'narrows' as const, verb: 'lost', values: only(was, is) },
    { effect: 'none' as const, verb: 'gained', values: only(is, was) },
  ].flatMap(({ effect, verb, values }) =>
    values[0]
      ? [
          {
            effect,
            sure: true,
            what: `the extensible enum of ${schemaName(b)} ${verb} ${valueWords(values)}`,
            node: is,
          },
        ]
      : [],
  );
}

/** Keywords that allow and forbid nothing, but that clients act on. */
function compareAnnotations(a: Flat, b: Flat): KeywordEdit[] {
  const edits: KeywordEdit[] = [];
  const [[was], [is]] = [keyword(a, 'default'), keyword(b, 'default')];
  if (canonical(was?.value) !== canonical(is?.value)) {
    // A client that leaves the value out now gets other behaviour.
    const what = changeWords('default', schemaName(b), was ? show(was.value) : '', is ? show(is.value) : '');
    edits.push({ effect: was ? 'narrows' : 'none', sure: false, what, node: is ?? b.at });
  }
  const deprecation = (flat: Flat): Node | undefined => keyword(flat, 'deprecated').find(({ value }) => value === true);
  const node = deprecation(b);
  if (node && !deprecation(a))
    edits.push({ effect: 'none', sure: true, what: `${schemaName(b)} was deprecated`, node });
  return edits;
}

/** The edits to a schema's own keywords. Subschemas are not entered. */
export function compareKeywords(a: Flat, b: Flat): KeywordEdit[] {
  const type = compareTypes(a, b);
  const common = commonTypes(a.types, b.types);
  if (type && common.every((name) => name === 'null')) return [type];
  const applies = (name: string): boolean => name === 'any' || commonTypes(common, [name]).length > 0;
  const limits = CONSTRAINTS.flatMap(
    (constraint) => (applies(constraint.type) && compareConstraint(constraint, a, b)) || [],
  );
  return [
    ...(type ? [type] : []),
    ...compareValues(a, b),
    ...limits,
    ...compareExtensible(a, b),
    ...compareAnnotations(a, b),
  ];
}
