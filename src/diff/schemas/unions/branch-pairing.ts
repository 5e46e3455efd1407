import { propertiesIn } from '../../../schema/keywords/properties.js';
import { commonTypes } from '../../../schema/keywords/types.js';
import { type MergedSchema, branchOf, keyword } from '../../../schema/merged.js';
import { tagsClash, tagsIn } from '../../../schema/overlap.js';
import { canonical, own, strings } from '../../../source/value.js';
import { pairedByKey } from '../../renames.js';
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

/** With more pairs than this, it is too slow to weigh each, so what is evident is paired first. */
const MAX_WEIGHED_PAIRS = 2500;
/** If too many are left even then, each old alternative is weighed against this many new ones at its place. */
const MAX_NEIGHBOURS = 16;

/** What two alternatives may evidently share. An empty text is shared with none. */
type PairingKey = (schema: MergedSchema) => string;

const refKey: PairingKey = (schema) => (schema.pinned ? '' : refOf(schema));
const valuesKey: PairingKey = ({ values }) => [...(values?.keys() ?? [])].sort().join();
const tagsKey: PairingKey = (schema) =>
  [...tagsIn(schema)]
    .flatMap(([name, { values }]) => (values.size === 1 ? [`${name}=${[...values.keys()].join()}`] : []))
    .sort()
    .join();
const titleKey: PairingKey = (schema) => strings(titleOf(schema)).join();

/** Each alternative with its partner in the other revision, so each pair stands in it twice. */
type Partners = Map<MergedSchema, MergedSchema>;

/** Pairs the alternatives that are alone on each side in having their key and their type. */
function pairByKey(
  partners: Partners,
  olds: readonly MergedSchema[],
  news: readonly MergedSchema[],
  keyOf: PairingKey,
): void {
  const free = (side: readonly MergedSchema[]): MergedSchema[] => side.filter((schema) => !partners.has(schema));
  const withTypes = (schema: MergedSchema): string | undefined =>
    keyOf(schema) === '' ? undefined : `${keyOf(schema)} ${schema.types.join()}`;
  for (const [was, is] of pairedByKey(free(olds), free(news), withTypes)) partners.set(was, is).set(is, was);
}

/** Gives each old alternative the new one that it has become, and each new one the old one that it was. */
export function pairAlternatives(
  comparer: Comparer,
  olds: readonly MergedSchema[],
  news: readonly MergedSchema[],
): Partners {
  const partners: Partners = new Map();
  const isFree = (schema: MergedSchema): boolean => !partners.has(schema);
  const areTooMany = (): boolean => olds.filter(isFree).length * news.filter(isFree).length > MAX_WEIGHED_PAIRS;
  pairByKey(partners, olds, news, refKey);
  for (const keyOf of [valuesKey, tagsKey, titleKey]) if (areTooMany()) pairByKey(partners, olds, news, keyOf);
  const [freeNews, isLarge] = [news.filter(isFree), areTooMany()];
  const candidatesAt = (index: number): MergedSchema[] =>
    isLarge ? freeNews.slice(Math.max(0, index - MAX_NEIGHBOURS / 2), index + MAX_NEIGHBOURS / 2) : freeNews;
  const scored = olds
    .filter(isFree)
    .flatMap((was, index) => candidatesAt(index).map((is) => ({ was, is, score: likeness(comparer, was, is) })))
    .filter(({ score }) => score > 0);
  for (const { was, is } of scored.sort((a, b) => b.score - a.score))
    if (isFree(was) && isFree(is)) partners.set(was, is).set(is, was);
  return partners;
}
