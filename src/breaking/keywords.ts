import { series, show } from '../base/phrase.js';
import { CONSTRAINTS, type Constraint } from '../schema/constraints.js';
import { type MergedSchema, keyword, schemaName } from '../schema/merged.js';
import { commonTypes, hasType } from '../schema/types.js';
import { type Node, children } from '../source/node.js';
import { canonical, own } from '../source/value.js';
import type { Difference, Flow, Level } from './difference.js';

/** What an edit does to the set of values that a schema allows. `swaps` takes some away and adds others. */
export type Effect = 'narrows' | 'widens' | 'swaps' | 'none';

export interface KeywordEdit {
  readonly effect: Effect;
  /** False where the effect is possible, but cannot be decided or depends on the tool. */
  readonly sure: boolean;
  readonly what: string;
  readonly node: Node;
  readonly retyped?: Difference['retyped'];
}

/** Narrowing breaks what a client sends, and widening what it receives. */
export function levelOf({ effect, sure }: Pick<KeywordEdit, 'effect' | 'sure'>, flow: Flow): Level {
  if (effect !== 'swaps' && effect !== (flow === 'sends' ? 'narrows' : 'widens')) return 'compatible';
  return sure ? 'error' : 'warning';
}

export function effectOf(narrows: boolean, widens: boolean): Effect {
  return narrows ? (widens ? 'swaps' : 'narrows') : widens ? 'widens' : 'none';
}

export function changeWords(name: string, subject: string, was: string, is: string): string {
  if (was === '') return `'${name}: ${is.replaceAll("'", '')}' was added to ${subject}`;
  return is === ''
    ? `'${name}: ${was.replaceAll("'", '')}' was removed from ${subject}`
    : `'${name}' of ${subject} changed from ${was} to ${is}`;
}

function compareConstraint(constraint: Constraint<unknown>, a: MergedSchema, b: MergedSchema): KeywordEdit | undefined {
  const [was, is] = [constraint.read(a), constraint.read(b)];
  const unimplied = (these: typeof was, by: typeof was) =>
    these.filter(({ limit }) => !by.some((other) => constraint.implies(other.limit, limit)));
  // Where a side lists its values, they show exactly whether the other side's limit shuts one out.
  const bites = (limits: typeof was, { values }: MergedSchema): boolean =>
    limits.some(
      ({ limit }) =>
        !values ||
        [...values.values()].some(({ value }) => hasType([constraint.type], value) && !constraint.admits(limit, value)),
    );
  const [added, dropped] = [unimplied(is, was), unimplied(was, is)];
  const effect = effectOf(bites(added, a), bites(dropped, b));
  if (effect === 'none') return undefined;
  const edited = added[0] ?? is[0];
  const keptNumber = was.some(({ node }) => node.value === edited?.node.value);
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
    node: (keptNumber && edited?.flag?.value !== undefined ? edited.flag : edited?.node) ?? b.at,
  };
}

const typeWords = (flat: MergedSchema): string =>
  !flat.typed ? 'any' : flat.types.length === 0 ? 'nothing' : flat.types.join(' or ');

function compareTypes(a: MergedSchema, b: MergedSchema): KeywordEdit | undefined {
  const lost = (from: MergedSchema, to: MergedSchema): string[] =>
    from.types.filter((type) => !commonTypes([type], to.types).includes(type));
  const [removed, added] = [lost(a, b), lost(b, a)];
  const effect = effectOf(removed.length > 0, added.length > 0);
  // The edit of an `enum` that stands without a `type` says it all.
  if (effect === 'none' || ((a.values ?? b.values) && keyword(a, 'type').length + keyword(b, 'type').length === 0))
    return undefined;
  const declared = (flat: MergedSchema): string => canonical(keyword(flat, 'type').map(({ value }) => value));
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
  const what = `the type of ${schemaName(b)} changed from ${typeWords(a)} to ${typeWords(b)}`;
  return { effect, sure, node, what, retyped: true };
}

export function valueWords(values: Iterable<Node>): string {
  return series(
    [...values].map(({ value }) => show(value)),
    'and',
    6,
  );
}

function compareValues(a: MergedSchema, b: MergedSchema): KeywordEdit[] {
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
  const only = (from: MergedSchema, to: MergedSchema): Node[] =>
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
function compareExtensible(a: MergedSchema, b: MergedSchema): KeywordEdit[] {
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
function compareAnnotations(a: MergedSchema, b: MergedSchema): KeywordEdit[] {
  const edits: KeywordEdit[] = [];
  const [[was], [is]] = [keyword(a, 'default'), keyword(b, 'default')];
  if (canonical(was?.value) !== canonical(is?.value)) {
    // A client that leaves the value out now gets other behaviour.
    const what = changeWords('default', schemaName(b), was ? show(was.value) : '', is ? show(is.value) : '');
    edits.push({ effect: was ? 'narrows' : 'none', sure: false, what, node: is ?? b.at });
  }
  const deprecation = (flat: MergedSchema): Node | undefined =>
    keyword(flat, 'deprecated').find(({ value }) => value === true);
  const node = deprecation(b);
  if (node && !deprecation(a))
    edits.push({ effect: 'none', sure: true, what: `${schemaName(b)} was deprecated`, node });
  return edits;
}

/** The edits to a schema's own keywords. Subschemas are not entered. */
export function compareKeywords(a: MergedSchema, b: MergedSchema): KeywordEdit[] {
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
