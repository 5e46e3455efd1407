import { groupBy } from '../../../base/collections.js';
import { alternativesOf, pinnedTo } from '../../../schema/alternatives.js';
import { isUnlistedNull } from '../../../schema/keywords/null.js';
import { propertiesIn } from '../../../schema/keywords/properties.js';
import { fewValuesOf } from '../../../schema/keywords/range.js';
import { commonTypes } from '../../../schema/keywords/types.js';
import { type MergedSchema, branchOf, keyword, mergeSchemas } from '../../../schema/merged.js';
import { tagsClash, tagsIn } from '../../../schema/overlap.js';
import { isBeyondDouble } from '../../../source/exact.js';
import { type Node, canonicalOf } from '../../../source/node.js';
import { canonical, own, strings } from '../../../source/value.js';
import type { Comparer } from '../schema-pair.js';

/** What each sign adds to the likelihood that an old alternative has become a new one. */
const WEIGHTS = {
  identical: 1000,
  sameRef: 500,
  sameTitle: 100,
  sharedProperties: 50,
  bothListValues: 4,
  sameKeywords: 2,
};

export const refOf = (schema: MergedSchema): string => strings(own(branchOf(schema)?.value, '$ref')).join();
const titleOf = (schema: MergedSchema): unknown => keyword(schema, 'title')[0]?.value;
const keywordsOf = ({ at }: MergedSchema): string => canonical(Object.keys(at.value ?? {}).sort());

/** How likely it is that `was` has become `is`. Zero rules it out. */
function likeness(comparer: Comparer, was: MergedSchema, is: MergedSchema): number {
  if (commonTypes(was.types, is.types).length === 0) return 0;
  const sameRef = refOf(was) !== '' && refOf(was) === refOf(is);
  if ((!sameRef || was.pinned || is.pinned) && tagsClash(was, is, false)) return 0;
  if (comparer.same(branchOf(was), branchOf(is))) return WEIGHTS.identical;

  const [oldNames, newNames] = [propertiesIn(was), propertiesIn(is)];
  const shared = [...oldNames.keys()].filter((name) => newNames.has(name)).length;
  const sameTitle = titleOf(was) !== undefined && titleOf(was) === titleOf(is);
  if (oldNames.size > 0 && newNames.size > 0 && shared === 0 && !sameRef && !sameTitle) return 0;
  return (
    1 +
    WEIGHTS.sameRef * Number(sameRef) +
    WEIGHTS.sameTitle * Number(sameTitle) +
    WEIGHTS.sharedProperties * (shared / Math.max(1, oldNames.size, newNames.size)) +
    WEIGHTS.bothListValues * Number(!was.values === !is.values) +
    WEIGHTS.sameKeywords * Number(keywordsOf(was) === keywordsOf(is))
  );
}

/** Gives each old alternative the new one that it has become, and each new one the old one that it was. */
export function pairAlternatives(
  comparer: Comparer,
  olds: readonly MergedSchema[],
  news: readonly MergedSchema[],
): Map<MergedSchema, MergedSchema> {
  const partners = new Map<MergedSchema, MergedSchema>();
  // Most branches keep their ref, which spares weighing each against all.
  const byRef = (side: readonly MergedSchema[]): Map<string, MergedSchema[]> =>
    groupBy(
      side.filter((schema) => refOf(schema) !== '' && !schema.pinned),
      (schema) => `${refOf(schema)} ${schema.types.join()}`,
    );
  const newByRef = byRef(news);
  for (const [ref, [was, secondOld]] of byRef(olds)) {
    const [is, secondNew] = newByRef.get(ref) ?? [];
    if (was && is && !secondOld && !secondNew) partners.set(was, is).set(is, was);
  }
  const isFree = (schema: MergedSchema): boolean => !partners.has(schema);
  const freeNews = news.filter(isFree);
  const scored = olds
    .filter(isFree)
    .flatMap((was) =>
      freeNews.map((is) => ({ was, is, score: likeness(comparer, was, is) })).filter(({ score }) => score > 0),
    );
  for (const { was, is } of scored.sort((a, b) => b.score - a.score))
    if (isFree(was) && isFree(is)) partners.set(was, is).set(is, was);
  return partners;
}

const MAX_TAG_VALUES = 256;

type Values = ReadonlyMap<string, Node>;

/** The values of a property, if they are listed, also in the branches of a choice, or are few, as a boolean's are. */
function tagValuesOf(schema: MergedSchema, name: string): Values {
  const listed = tagsIn(schema).get(name)?.values;
  const schemas = propertiesIn(schema).get(name)?.schemas;
  if (listed || !schemas) return listed ?? new Map();
  const property = mergeSchemas(schema.spec, schemas, schema.at);
  const lists = (alternativesOf(property) ?? [property]).map((alternative) => fewValuesOf(alternative).values);
  const values = lists.includes(undefined) ? [] : lists.flatMap((list) => list ?? []);
  return new Map(values.map((node) => [canonicalOf(node), { ...property.at, value: node.value }]));
}

/** Whether two of the other revision's alternatives have divided the values of a property between them. */
function isDivided(name: string, values: Values, others: readonly MergedSchema[]): boolean {
  if (values.size < 2) return false;
  const lists = others.flatMap((other) => tagsIn(other).get(name)?.values ?? []);
  const hasAll = (list: Values): boolean => [...values].every(([key, node]) => list.has(key) || isUnlistedNull(node));
  const sharing = lists.filter((list) => [...list.keys()].some((key) => values.has(key)));
  return sharing.length > 1 && !sharing.some(hasAll);
}

/** The property whose values one alternative lists, and several of the other revision divide. */
function dividedTag(side: readonly MergedSchema[], others: readonly MergedSchema[]): string | undefined {
  if (others.length < 2) return undefined;
  const names = new Set(others.flatMap((other) => [...tagsIn(other).keys()]));
  return [...names].find((name) => side.some((schema) => isDivided(name, tagValuesOf(schema, name), others)));
}

const hasSameKeys = (a: Values, b: Values): boolean => a.size === b.size && [...a.keys()].every((key) => b.has(key));

const canSplit = (values: Values): boolean =>
  values.size <= MAX_TAG_VALUES && ![...values.values()].some(({ value }) => isBeyondDouble(value));

/**
 * One alternative for each value of the tag, unless the other revision has one with just these values. Undefined if the
 * others divide its values, and they are too many.
 */
function splitAt(name: string, schema: MergedSchema, others: readonly MergedSchema[]): MergedSchema[] | undefined {
  const values = tagValuesOf(schema, name);
  const isTwin = (other: MergedSchema): boolean =>
    hasSameKeys(values, tagValuesOf(other, name)) && !tagsClash(schema, other, false);
  if (values.size < 2 || others.some(isTwin)) return [schema];
  if (canSplit(values)) return [...values.values()].map((value) => pinnedTo(schema, name, value));
  return isDivided(name, values, others) ? undefined : [schema];
}

/**
 * Where the revisions group the values of a tag differently, each object becomes one alternative for each value.
 * Undefined if that would be too many.
 */
export function splitByTag(
  olds: MergedSchema[],
  news: MergedSchema[],
): [olds: MergedSchema[], news: MergedSchema[]] | undefined {
  const name = dividedTag(olds, news) ?? dividedTag(news, olds);
  if (name === undefined) return [olds, news];
  const split = (side: MergedSchema[], others: MergedSchema[]): MergedSchema[] | undefined => {
    const groups = side.map((schema) => splitAt(name, schema, others));
    return groups.every((group) => group !== undefined) ? groups.flat() : undefined;
  };
  const [splitOlds, splitNews] = [split(olds, news), split(news, olds)];
  return splitOlds && splitNews && [splitOlds, splitNews];
}
