import { groupBy, memoize } from '../../base/collections.js';
import { hasFlag } from '../../schema/conjunction.js';
import { idOf } from '../../schema/identity.js';
import { itemsOf } from '../../schema/keywords/items.js';
import { fallbackFor, isClosed, propertiesIn, refusalOf } from '../../schema/keywords/properties.js';
import { type MergedSchema, keyword } from '../../schema/merged.js';
import { type Node, children } from '../../source/node.js';
import type { Edit } from '../edits/kinds.js';
import { effectOf } from './marked-edit.js';
import { compareProperty, compareRenamedProperties } from './property.js';
import { CONDITION, type Comparer, type SchemaPair, include, record } from './schema-pair.js';

/** The entries of a map of schemas such as `patternProperties`, each with its schemas in both revisions. */
function entriesOf({ was, is }: SchemaPair, name: string): { key: string | number; olds?: Node[]; news?: Node[] }[] {
  const byKey = (schema: MergedSchema): Map<string | number, Node[]> =>
    groupBy(keyword(schema, name).flatMap(children), ({ key }) => key);
  const [olds, news] = [byKey(was), byKey(is)];
  return [...new Set([...olds.keys(), ...news.keys()])].map((key) => ({
    key,
    olds: olds.get(key),
    news: news.get(key),
  }));
}

/** `reported` are the keywords that `recordRefusals` has told of, so that closing the object needs no word of its own. */
function compareAdditionalProperties(comparer: Comparer, pair: SchemaPair, reported: readonly Node[]): void {
  const [oldOthers, newOthers] = [fallbackFor(pair.was, undefined), fallbackFor(pair.is, undefined)];
  const closed = isClosed(newOthers);
  const node = newOthers.find(({ value }) => (value === false) === closed);
  if (isClosed(oldOthers) === closed) {
    if (!closed) include(pair, comparer.pairOfNodes(pair, { to: 'other' }, oldOthers, newOthers));
  } else if (!reported.some((one) => idOf(one) === idOf(node))) {
    const closer = (closed ? newOthers : oldOthers).find(({ value }) => value === false);
    const keyword = closer?.key === 'unevaluatedProperties' ? closer.key : 'additionalProperties';
    record(pair, {
      edit: {
        kind: 'additional-properties',
        keyword,
        isClosed: closed,
        effect: closed ? 'narrows' : 'widens',
        sure: closed,
      },
      node,
      old: oldOthers[0],
      goal: { hasOther: true },
      isConsequence: closed,
    });
  }
  // Without its pattern, a name is one of the additional properties.
  for (const { key, olds = oldOthers, news = newOthers } of entriesOf(pair, 'patternProperties'))
    include(pair, comparer.pairOfNodes(pair, { to: 'other', pattern: String(key) }, olds, news));
}

function compareDependentSchemas(comparer: Comparer, pair: SchemaPair): void {
  for (const { key, olds, news } of entriesOf(pair, 'dependentSchemas')) {
    if (olds && news) include(pair, comparer.pairOfNodes(pair, CONDITION, olds, news));
    else {
      const [old, node, effect] = [olds?.[0], news?.[0], effectOf(!!news, !!olds)];
      const edit: Edit = { kind: 'dependent-schema', name: String(key), before: old, after: node, effect, sure: false };
      record(pair, { edit, node, old, goal: {}, isUndecided: true });
    }
  }
}

/** A property, and the keyword by which one part of an object refuses it although another part defines it. */
interface Refusal {
  readonly name: string;
  readonly node: Node;
}

/** The properties that were on the wire, and that one part of the new object refuses. */
function newRefusals({ was, is, hides }: SchemaPair): Refusal[] {
  if (is.parts.length < 2) return [];
  return [...propertiesIn(was)].flatMap(([name, { schemas }]) => {
    const node = propertiesIn(is).get(name)?.schemas[0] && refusalOf(is, name);
    const wasAllowed = (): boolean =>
      !refusalOf(was, name) && !schemas.some((schema) => hasFlag(was.spec, schema, hides));
    return node && wasAllowed() ? [{ name, node }] : [];
  });
}

/** A server most likely returns what it did, but a client that checks the response against the new schema refuses it. */
function recordRefusals(pair: SchemaPair, refusals: readonly Refusal[]): void {
  const sends = pair.flow === 'sends';
  for (const [first, ...rest] of groupBy(refusals, ({ node }) => idOf(node)).values()) {
    if (!first) continue;
    const names = [first, ...rest].map(({ name }) => name);
    record(pair, {
      edit: { kind: 'refusal', keyword: String(first.node.key), names, effect: 'swaps', sure: sends },
      node: first.node,
      goal: sends ? { has: first.name } : undefined,
      isConsequence: true,
    });
  }
}

/** The schemas that each property's name must fit. Every name is a string, whether or not they say so. */
const nameSchemasOf = memoize((schema: MergedSchema): Node[] => {
  const written = keyword(schema, 'propertyNames');
  return [...written, { ...(written[0] ?? schema.at), value: { type: 'string' } }];
});

function comparePropertyNames(comparer: Comparer, pair: SchemaPair): void {
  if ([pair.was, pair.is].every((schema) => keyword(schema, 'propertyNames').length === 0)) return;
  include(pair, comparer.pairOfNodes(pair, { to: 'name' }, nameSchemasOf(pair.was), nameSchemasOf(pair.is)));
}

export function compareObjects(comparer: Comparer, pair: SchemaPair): void {
  const { was, is } = pair;
  const refusals = newRefusals(pair);
  recordRefusals(pair, refusals);
  const unsendable = pair.flow === 'sends' ? refusals.map(({ name }) => name) : [];
  const renamed = compareRenamedProperties(pair);
  for (const name of new Set([...propertiesIn(was).keys(), ...propertiesIn(is).keys()]))
    if (!unsendable.includes(name) && !renamed.has(name)) compareProperty(comparer, pair, name);
  compareAdditionalProperties(
    comparer,
    pair,
    refusals.map(({ node }) => node),
  );
  compareDependentSchemas(comparer, pair);
  comparePropertyNames(comparer, pair);
}

export function compareArrays(comparer: Comparer, pair: SchemaPair): void {
  const [was, is] = [itemsOf(pair.was), itemsOf(pair.is)];
  for (let index = 0; index <= Math.max(was.tupleLength, is.tupleLength); index++)
    include(pair, comparer.pairOfNodes(pair, { to: 'item', index }, was.schemasAt(index), is.schemasAt(index)));
}

/** `contentSchema` describes what a string holds once it is decoded. */
export function compareContentSchemas(comparer: Comparer, pair: SchemaPair): void {
  const [olds, news] = [keyword(pair.was, 'contentSchema'), keyword(pair.is, 'contentSchema')];
  if (olds.length > 0 && news.length > 0) include(pair, comparer.pairOfNodes(pair, CONDITION, olds, news));
}
