import { alternativesOf, pinnedTo } from '../../../schema/alternatives.js';
import { isUnlistedNull } from '../../../schema/keywords/null.js';
import { propertiesIn } from '../../../schema/keywords/properties.js';
import { fewValuesOf } from '../../../schema/keywords/range.js';
import { type MergedSchema, mergeSchemas } from '../../../schema/merged.js';
import { tagsClash, tagsIn } from '../../../schema/overlap.js';
import { isBeyondDouble } from '../../../source/exact.js';
import { type Node, canonicalOf } from '../../../source/node.js';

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
