import { groupBy } from '../base/collections.js';
import { quote, series, show } from '../base/phrase.js';
import { mappingOf, subtypesOf, tagsOf } from '../schema/discriminator.js';
import {
  type MergedSchema,
  fallbackFor,
  isClosed,
  keyword,
  mergeSchemas,
  propertiesIn,
  schemaName,
} from '../schema/merged.js';
import { areDisjoint } from '../schema/overlap.js';
import { type Node, type ObjectNode, child, children } from '../source/node.js';
import { canonical, isList, own } from '../source/value.js';
import { type Flow, reverse } from './difference.js';
import { changeWords, effectOf } from './keywords.js';
import { type Comparer, type Pair, include, record, recordEdit } from './pair.js';
import { compareProperty } from './property.js';

/** Pairs the entries of a map of schemas. Where one side lacks an entry, `otherwise` stands in. */
function compareKeyed(comparer: Comparer, pair: Pair, name: string, otherwise: (flat: MergedSchema) => Node[]): void {
  const [was, is] = [pair.a, pair.b].map((flat) => groupBy(keyword(flat, name).flatMap(children), ({ key }) => key));
  for (const key of new Set([...(was?.keys() ?? []), ...(is?.keys() ?? [])])) {
    const [before, after] = [was?.get(key), is?.get(key)];
    if (name !== 'dependentSchemas' || (before && after))
      include(pair, comparer.pairOfNodes(pair, before ?? otherwise(pair.a), after ?? otherwise(pair.b)));
    else {
      const what = `a schema that depends on ${quote(key)} was ${after ? 'added to' : 'removed from'} ${schemaName(pair.b)}`;
      recordEdit(pair, { effect: after ? 'narrows' : 'widens', sure: false, what, node: after?.[0] ?? pair.b.at });
    }
  }
}

export function compareObjects(comparer: Comparer, pair: Pair): void {
  const { a, b } = pair;
  for (const name of new Set([...propertiesIn(a).keys(), ...propertiesIn(b).keys()]))
    compareProperty(comparer, pair, name);

  const [was, is] = [fallbackFor(a, undefined), fallbackFor(b, undefined)];
  if (isClosed(was) === isClosed(is)) include(pair, comparer.pairOfNodes(pair, was, is));
  else {
    const what = `${schemaName(b)} ${isClosed(is) ? 'no longer allows' : 'now allows'} additional properties`;
    recordEdit(pair, { effect: isClosed(is) ? 'narrows' : 'widens', sure: isClosed(is), what, node: is[0] ?? b.at });
  }
  compareKeyed(comparer, pair, 'patternProperties', (flat) => fallbackFor(flat, undefined));
  compareKeyed(comparer, pair, 'dependentSchemas', () => []);
  // Every name is a string, so saying so changes nothing.
  const names = (flat: MergedSchema): Node[] =>
    keyword(flat, 'propertyNames').filter(({ value }) => canonical(value) !== '{"type":"string"}');
  include(pair, comparer.pairOfNodes(pair, names(a), names(b)));
}

export function compareArrays(comparer: Comparer, pair: Pair): void {
  const layout = (flat: MergedSchema) => {
    const items = keyword(flat, 'items');
    const rest = items.filter(({ value }) => !isList(value));
    const tuples = [...keyword(flat, 'prefixItems'), ...items.filter(({ value }) => isList(value))].map(children);
    const others = rest.length > 0 ? rest : keyword(flat, 'unevaluatedItems');
    const at = (index: number): Node[] =>
      tuples.some((tuple) => tuple[index]) ? tuples.flatMap((tuple) => tuple[index] ?? []) : others;
    return { length: Math.max(0, ...tuples.map((tuple) => tuple.length)), at };
  };
  const [was, is] = [layout(pair.a), layout(pair.b)];
  for (let index = 0; index <= Math.max(was.length, is.length); index++)
    include(pair, comparer.pairOfNodes(pair, was.at(index), is.at(index)));
}

/** Keywords that act on the value as a whole, and with `not` against the flow. */
const CONDITIONS = [['not'], ['if', 'then', 'else'], ['contains', 'minContains', 'maxContains']] as const;

export function compareConditions(comparer: Comparer, pair: Pair): void {
  const { a, b, flow } = pair;
  for (const names of CONDITIONS) {
    const [name] = names;
    const [was, is] = [keyword(a, name), keyword(b, name)];
    if (was.length + is.length === 0) continue;
    const subject = schemaName(b);
    if (was.length === 0 || is.length === 0) {
      const what = `'${name}' was ${is[0] ? 'added to' : 'removed from'} ${subject}`;
      const [bound, free] = is[0] ? [b, a] : [a, b];
      const excluded = name === 'not' ? [...was, ...is].map((node) => mergeSchemas(bound.spec, [node], node)) : [];
      const idle =
        name === 'not'
          ? excluded.every((one) => one.unknown.length === 0 && areDisjoint(one, free))
          : name === 'contains' && !free.types.includes('array');
      const sure = name === 'contains' || excluded.some((one) => one.unions.length + keyword(one, 'not').length === 0);
      if (!idle) recordEdit(pair, { effect: is[0] ? 'narrows' : 'widens', sure, what, node: is[0] ?? b.at });
      continue;
    }
    const changes = (key: string, direction: Flow): boolean => {
      const [before, after] = [keyword(a, key), keyword(b, key)];
      if (key.endsWith('Contains'))
        return canonical(before.map(({ value }) => value)) !== canonical(after.map(({ value }) => value));
      return (
        before.length !== after.length ||
        before.some((node, at) =>
          comparer.harms(comparer.pairOfNodes(pair, [node], after.slice(at, at + 1), direction)),
        )
      );
    };
    const node = is[0] ?? b.at;
    const differs = (key: string): boolean => changes(key, 'sends') || changes(key, 'receives');
    if (name === 'if' && was.length === 1 && !differs(name)) {
      for (const key of ['then', 'else']) include(pair, comparer.pairOfNodes(pair, keyword(a, key), keyword(b, key)));
    } else if (name === 'not' && differs(name)) {
      const describesObject = [...was, ...is].some((schema) => own(schema.value, 'properties') !== undefined);
      const level = changes(name, reverse(flow))
        ? describesObject || was.length !== is.length
          ? 'warning'
          : 'error'
        : describesObject
          ? 'warning'
          : 'compatible';
      record(
        pair,
        level,
        `what 'not' excludes from ${subject} changed from ${show(was[0]?.value)} to ${show(node.value)}`,
        node,
      );
    } else if (name !== 'not' && names.some(differs))
      record(pair, 'warning', `the '${name}' condition of ${subject} changed`, node);
  }
}

export function compareDiscriminators(comparer: Comparer, pair: Pair): void {
  const { a, b } = pair;
  // An heir pulls in its parent's discriminator, which selects nothing there.
  const [was, is] = [a, b].map((flat) =>
    flat.parts.find(
      (part, index) =>
        part.value.discriminator !== undefined &&
        flat.chosen.length === 0 &&
        (index === 0 || flat.unions.some(({ list }) => list.parent === part)),
    ),
  );
  if (!was && !is) return;
  const nameIn = (part: ObjectNode | undefined): string => {
    const name = own(part?.value.discriminator, 'propertyName') ?? part?.value.discriminator;
    return name === undefined ? '' : show(name);
  };
  const node = is ? child(is, 'discriminator') : b.at;
  if (!was || !is || nameIn(was) !== nameIn(is)) {
    if (keyword(was ? b : a, 'discriminator').length > 0 && !(was && is)) return;
    const what = changeWords('discriminator', schemaName(b), nameIn(was), nameIn(is));
    return recordEdit(pair, { effect: effectOf(!!is, !!was), sure: !!was && !!is, what, node });
  }
  const selectable = (flat: MergedSchema, part: ObjectNode): Map<unknown, Node | undefined> => {
    const listed = tagsOf(flat.spec, part, part.value.oneOf ? 'oneOf' : 'anyOf')?.branches ?? [];
    return new Map([...[...listed].map(([tag, [branch]]) => [tag, branch] as const), ...subtypesOf(flat.spec, part)]);
  };
  const [before, after] = [selectable(a, was), selectable(b, is)];
  const count = (flat: MergedSchema): number => flat.unions.reduce((sum, { branches }) => sum + branches.length, 0);
  // Where a branch came or went with its value, the branch is the finding. A name alone is free to change.
  const only = (flat: MergedSchema, part: ObjectNode, other: ReadonlyMap<unknown, unknown>): unknown[] =>
    count(a) === count(b) ? [...mappingOf(flat.spec, part).keys()].filter((tag) => !other.has(tag)) : [];
  for (const [tags, effect, verb] of [
    [only(a, was, after), 'narrows', 'lost'],
    [only(b, is, before), 'widens', 'gained'],
  ] as const) {
    if (tags.length > 0)
      recordEdit(pair, {
        effect,
        sure: true,
        what: `the discriminator of ${schemaName(b)} ${verb} ${series(tags.map(show), 'and')}`,
        node,
      });
  }
  for (const [tag, subtype] of before) {
    const now = after.get(tag);
    const isMapped = mappingOf(a.spec, was).has(tag) || mappingOf(b.spec, is).has(tag);
    const moved = subtype && now && a.spec.resolve(subtype)?.key !== b.spec.resolve(now)?.key;
    if (subtype && now && (count(a) + count(b) === 0 || (isMapped && moved)))
      include(pair, comparer.pairOfNodes(pair, [subtype], [now]));
  }
}
