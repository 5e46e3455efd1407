import { groupBy } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import { hasFlag } from '../schema/conjunction.js';
import { idOf } from '../schema/identity.js';
import { itemsOf } from '../schema/items.js';
import { type MergedSchema, keyword } from '../schema/merged.js';
import { fallbackFor, isClosed, propertiesIn, refusalOf } from '../schema/properties.js';
import { type Node, children } from '../source/node.js';
import { canonical } from '../source/value.js';
import { compareProperty } from './property.js';
import { CONDITION, type Comparer, type SchemaPair, include, record, recordEdit } from './schema-pair.js';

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

function compareAdditionalProperties(comparer: Comparer, pair: SchemaPair): void {
  const [oldOthers, newOthers] = [fallbackFor(pair.was, undefined), fallbackFor(pair.is, undefined)];
  const closed = isClosed(newOthers);
  if (isClosed(oldOthers) === closed) {
    if (!closed) include(pair, comparer.pairOfNodes(pair, { to: 'other' }, oldOthers, newOthers));
  } else {
    recordEdit(pair, {
      effect: closed ? 'narrows' : 'widens',
      sure: closed,
      words: (subject) => `${subject} ${closed ? 'no longer allows' : 'now allows'} additional properties`,
      node: newOthers.find(({ value }) => (value === false) === closed),
      old: oldOthers[0],
      aim: { hasOther: true },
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
      recordEdit(pair, {
        effect: news ? 'narrows' : 'widens',
        sure: false,
        words: (subject) =>
          `a schema that depends on ${quote(key)} was ${news ? 'added to' : 'removed from'} ${subject}`,
        node: news?.[0],
        old: olds?.[0],
        aim: {},
        isUndecided: true,
      });
    }
  }
}

/** Reports each keyword of the new object that refuses properties which another part still defines, and gives their names. */
function compareRefusals(pair: SchemaPair): string[] {
  const { was, is, flow, hides } = pair;
  if (flow !== 'sends' || is.parts.length < 2) return [];
  const refused = [...propertiesIn(was)].flatMap(([name, { schemas }]) => {
    const node = propertiesIn(is).get(name)?.schemas[0] && refusalOf(is, name);
    const wasSent = (): boolean => !refusalOf(was, name) && !schemas.some((schema) => hasFlag(was.spec, schema, hides));
    return node && wasSent() ? [{ name, node }] : [];
  });
  for (const [first, ...rest] of groupBy(refused, ({ node }) => idOf(node)).values()) {
    if (!first) continue;
    const names = series(
      [first, ...rest].map(({ name }) => quote(name)),
      'and',
      6,
    );
    record(pair, 'error', {
      words: (subject) =>
        `${subject} now refuses ${names}, since its '${first.node.key}: false' does not see what another part defines`,
      node: first.node,
      aim: { has: first.name },
    });
  }
  return refused.map(({ name }) => name);
}

export function compareObjects(comparer: Comparer, pair: SchemaPair): void {
  const { was, is } = pair;
  const refused = compareRefusals(pair);
  for (const name of new Set([...propertiesIn(was).keys(), ...propertiesIn(is).keys()]))
    if (!refused.includes(name)) compareProperty(comparer, pair, name);
  compareAdditionalProperties(comparer, pair);
  compareDependentSchemas(comparer, pair);
  // Every name is a string, so saying so changes nothing.
  const names = (schema: MergedSchema): Node[] =>
    keyword(schema, 'propertyNames').filter(({ value }) => canonical(value) !== '{"type":"string"}');
  include(pair, comparer.pairOfNodes(pair, { to: 'name' }, names(was), names(is)));
}

export function compareArrays(comparer: Comparer, pair: SchemaPair): void {
  const [was, is] = [itemsOf(pair.was), itemsOf(pair.is)];
  for (let index = 0; index <= Math.max(was.tupleLength, is.tupleLength); index++)
    include(pair, comparer.pairOfNodes(pair, { to: 'item', index }, was.schemasAt(index), is.schemasAt(index)));
}
