import { groupBy } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { admits } from '../schema/constraints.js';
import {
  type MergedSchema,
  type Union,
  alternativesOf,
  branchOf,
  keyword,
  propertiesIn,
  schemaName,
} from '../schema/merged.js';
import { areDisjoint, tagsClash } from '../schema/overlap.js';
import { commonTypes } from '../schema/types.js';
import type { Node } from '../source/node.js';
import { canonical, own, strings } from '../source/value.js';
import { type Level, reverse } from './difference.js';
import { valueWords } from './keywords.js';
import { type Comparer, type Pair, include, record } from './pair.js';
import { blocksComparison, unknownDifference } from './unknown.js';

/** How many other branches are tried, to see if one takes over from a branch that changed or went. */
const MAX_COVER_TRIES = 16;

function likeness(comparer: Comparer, a: MergedSchema, b: MergedSchema): number {
  if (commonTypes(a.types, b.types).length === 0) return 0;
  const [was, is] = [branchOf(a), branchOf(b)];
  const sameName = own(was?.value, '$ref') !== undefined && own(was?.value, '$ref') === own(is?.value, '$ref');
  if (!sameName && tagsClash(a, b, false)) return 0;
  if (comparer.same(was, is)) return 1000;
  const names = [...propertiesIn(a).keys()];
  const shared = names.filter((name) => propertiesIn(b).has(name)).length;
  const overlap = shared / Math.max(1, names.length, propertiesIn(b).size);
  const [title] = keyword(a, 'title');
  const sameTitle = title !== undefined && title.value === keyword(b, 'title')[0]?.value;
  const sameKeys = canonical(Object.keys(a.at.value ?? {}).sort()) === canonical(Object.keys(b.at.value ?? {}).sort());
  const unrelated = names.length > 0 && propertiesIn(b).size > 0 && shared === 0 && !sameName && !sameTitle;
  return unrelated
    ? 0
    : 1 +
        (sameName ? 500 : 0) +
        (sameTitle ? 100 : 0) +
        overlap * 50 +
        (sameKeys ? 2 : 0) +
        (!a.values === !b.values ? 4 : 0);
}

/** Each old alternative with the new one that it became, likeliest first. */
function match(
  comparer: Comparer,
  olds: readonly MergedSchema[],
  news: readonly MergedSchema[],
): Map<MergedSchema, MergedSchema> {
  const partners = new Map<MergedSchema, MergedSchema>();
  // Most branches keep their ref, which spares weighing each against all.
  const nameOf = (flat: MergedSchema): string =>
    `${strings(own(branchOf(flat)?.value, '$ref')).join()} ${flat.types.join()}`;
  const [oldNames, newNames] = [groupBy(olds, nameOf), groupBy(news, nameOf)];
  for (const [name, [a, twin]] of oldNames) {
    const [b, rival] = newNames.get(name) ?? [];
    if (a && b && !twin && !rival && !name.startsWith(' ')) partners.set(a, b).set(b, a);
  }
  const [left, right] = [olds, news].map((side) => side.filter((flat) => !partners.has(flat))) as [
    MergedSchema[],
    MergedSchema[],
  ];
  const scored = left.flatMap((a) =>
    right.map((b) => ({ a, b, score: likeness(comparer, a, b) })).filter(({ score }) => score > 0),
  );
  for (const { a, b } of scored.sort((x, y) => y.score - x.score)) {
    if (!partners.has(a) && !partners.has(b)) partners.set(a, b).set(b, a);
  }
  return partners;
}

function alternativeName(flat: MergedSchema): string {
  const ref = own(branchOf(flat)?.value, '$ref');
  const [title] = keyword(flat, 'title');
  const name =
    typeof ref === 'string' && flat.chosen.length > 0 && flat.types[0] !== 'null'
      ? ref.slice(ref.lastIndexOf('/') + 1)
      : title?.value;
  return typeof name === 'string' ? quote(name) : flat.typed ? `of type ${flat.types.join()}` : 'without a type';
}

/** The scalar values of an alternative that none of the others allows. Undefined if its values cannot be listed. */
function strays(flat: MergedSchema, others: readonly MergedSchema[]): Node[] | undefined {
  const isNull = flat.typed && flat.types[0] === 'null';
  if (!isNull && (!flat.values || flat.types.includes('object') || flat.types.includes('array'))) return undefined;
  // A nullable enum that does not list null is matched by any other that is nullable.
  const allows = (other: MergedSchema, value: unknown): boolean =>
    (isNull && flat.values?.size === 0 ? other.types.includes('null') : admits(other, value)) &&
    ['not', 'if'].every((name) => keyword(other, name).length === 0);
  const values = isNull ? [{ ...flat.at, value: null }] : [...(flat.values?.values() ?? [])];
  return values.filter(({ value }) => !others.some((other) => allows(other, value)));
}

/** A value must fit exactly one branch of a `oneOf`, so a branch that grows into another one shuts values out. */
function warnOfOverlap(
  comparer: Comparer,
  pair: Pair,
  side: readonly MergedSchema[],
  partners: ReadonlyMap<MergedSchema, MergedSchema>,
  handedOver: boolean,
): void {
  const { flow } = pair;
  const oneOfs = (flat: MergedSchema): Union[] =>
    flat.chosen.filter(({ list }) => list.key === 'oneOf' && own(list.parent?.value, 'discriminator') === undefined);
  const branchIn = (flat: MergedSchema, union: Union): Node | undefined =>
    flat.roots[
      flat.roots.length - flat.chosen.length + flat.chosen.findIndex(({ list }) => list.value === union.list.value)
    ];
  for (const one of side) {
    if (oneOfs(one).length === 0 || (one.types[0] === 'null' && one.parts[0]?.value.nullable === true)) continue;
    const partner = partners.get(one);
    const layout = (flat: MergedSchema): string => flat.chosen.map(({ list }) => list.key).join();
    const [a, b] = flow === 'sends' ? [partner, one] : [one, partner];
    const isSteady = (): boolean =>
      !!a && !!b && layout(a) === layout(b) && !comparer.harms(comparer.pairOfFlats(pair, a, b, reverse(flow)));
    const isRival = (other: MergedSchema): boolean =>
      oneOfs(one).some(
        (union) =>
          other.chosen.some(({ list }) => list.value === union.list.value) &&
          branchIn(one, union)?.value !== branchIn(other, union)?.value,
      );
    if (!side.some((other) => !areDisjoint(one, other) && isRival(other)) || (!handedOver && isSteady())) continue;
    const what = `the 'oneOf' of ${schemaName(pair.b)} changed, and a value may fit more than one of its ${flow === 'sends' ? 'new' : 'old'} branches`;
    return record(pair, 'warning', what, pair.b.unions[0]?.list ?? pair.b.at);
  }
}

/** What a client sends must still fit some new alternative, and what it receives must fit some old one. */
export function compareUnions(comparer: Comparer, pair: Pair): void {
  const [olds, news] = [alternativesOf(pair.a), alternativesOf(pair.b)];
  const subject = schemaName(pair.b);
  const list = pair.b.unions[0]?.list ?? keyword(pair.b, 'type')[0] ?? pair.b.at;
  if (!olds)
    return record(pair, 'warning', `${subject} changed, and has too many combinations of branches to compare`, list);
  if (!news) {
    const what = `${subject} now has too many combinations of branches to compare`;
    const unknown = { side: 'new', remote: false, chain: [] } as const;
    return void pair.differences.push({ rule: 'breaking-unknown', level: 'unknown', what, node: list, unknown });
  }
  const unknownIn = (side: readonly MergedSchema[]): Node[] => side.flatMap((flat) => flat.unknown);
  const unknown = unknownDifference(comparer, unknownIn(olds), unknownIn(news), list);
  if (unknown) pair.differences.push(unknown);
  const broken = blocksComparison(unknown);

  const sends = pair.flow === 'sends';
  const known = (side: readonly MergedSchema[]): MergedSchema[] =>
    side.filter((flat) => flat.unknown.length === 0 || (!broken && flat.spec.resolve(branchOf(flat) ?? flat.at)));
  const [before, after] = [known(olds), known(news)];
  const [sources, targets] = sends ? [before, after] : [after, before];
  const partners = match(comparer, before, after);
  const pairFor = (source: MergedSchema, target: MergedSchema): Pair =>
    sends ? comparer.pairOfFlats(pair, source, target) : comparer.pairOfFlats(pair, target, source);
  const noteLoose = (flat: MergedSchema, level: Level): void => {
    const isNew = after.includes(flat);
    const what =
      flat.types[0] === 'null'
        ? `${subject} ${isNew ? 'became nullable' : 'is no longer nullable'}`
        : `${subject} ${isNew ? 'gained' : 'lost'} the alternative ${alternativeName(flat)}`;
    if (!broken) record(pair, level, what, isNew && flat.chosen.length > 0 ? (branchOf(flat) ?? list) : list);
  };

  // Whether values may have moved from one alternative to another.
  let handedOver = false;
  for (const source of sources) {
    const partner = partners.get(source);
    const direct = partner && pairFor(source, partner);
    const lost = strays(source, targets);
    const isKept = direct && !comparer.harms(direct);
    handedOver ||=
      !isKept && (lost?.length === 0 || targets.some((target) => target !== partner && !areDisjoint(source, target)));
    if (isKept) {
      // Values that only moved between branches are no change.
      if (!lost || strays(partner, sources)?.length !== 0 || source.values?.size === partner.values?.size)
        include(pair, direct);
    } else if (lost?.length === 0) continue;
    else if (lost?.[0] && lost[0].value !== null && !broken) {
      record(
        pair,
        'error',
        `${subject} ${sends ? 'lost' : 'gained'} the value ${valueWords(lost)}`,
        sends ? (partner?.at ?? list) : lost[0],
      );
    } else {
      const rivals = targets.filter(
        (target) =>
          target !== partner && commonTypes(source.types, target.types).length > 0 && !tagsClash(source, target, false),
      );
      const cover = rivals
        .slice(0, MAX_COVER_TRIES)
        .map((target) => pairFor(source, target))
        .find((inner) => !comparer.harms(inner));
      if (direct || cover) include(pair, cover ?? direct);
      else noteLoose(source, 'error');
    }
  }
  for (const target of targets)
    if (!partners.has(target) && strays(target, sources)?.length !== 0) noteLoose(target, 'compatible');
  warnOfOverlap(comparer, pair, targets, partners, handedOver);
}
