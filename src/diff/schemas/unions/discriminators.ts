import { alternativesButNull } from '../../../schema/alternatives.js';
import {
  type Selection,
  discriminatorProperty,
  isSetByDiscriminator,
  ownSelection,
  selectionsOf,
  subtypeSelections,
} from '../../../schema/discriminators/selections.js';
import { propertiesIn } from '../../../schema/keywords/properties.js';
import { type MergedSchema, branchOf, keyword, mergeSchemas } from '../../../schema/merged.js';
import { tagsIn } from '../../../schema/overlap.js';
import { type Node, type ObjectNode, child } from '../../../source/node.js';
import { canonical } from '../../../source/value.js';
import type { Edit, Gain } from '../../edits/kinds.js';
import { schemaSubject } from '../../edits/subject.js';
import { samePlaceIn } from '../anchors.js';
import { effectOf } from '../marked-edit.js';
import { BRANCH, type Comparer, type SchemaPair, include, record } from '../schema-pair.js';

/** A schema with a discriminator that selects among other schemas. */
interface Selector {
  readonly schema: MergedSchema;
  readonly holder: ObjectNode;
  readonly selections: ReadonlyMap<unknown, Selection>;
}

/** A child pulls in its parent's discriminator through `allOf`, but there it selects nothing. */
function selectorOf(schema: MergedSchema): Selector | undefined {
  const { parts, unions, chosen, spec } = schema;
  // A wrapper that only adds a description or `nullable` to one ref stands for that ref's target.
  const isWrapper = (part: ObjectNode): boolean =>
    (part.value.discriminator ?? part.value.properties) === undefined &&
    spec.items(part, 'allOf').length === 1 &&
    !subtypeSelections(spec).has(part.value);
  const first = parts.find((part) => !isWrapper(part));
  const selects = (part: ObjectNode): boolean => part === first || unions.some(({ list }) => list.parent === part);
  const holder = parts.find((part) => part.value.discriminator !== undefined && selects(part));
  return holder && chosen.length === 0 ? { schema, holder, selections: selectionsOf(spec, holder) } : undefined;
}

/** The name of the property that a discriminator reads, at the discriminator's place. */
function propertyNameOf(selector: Selector | undefined): Node | undefined {
  return (
    selector && {
      ...child(selector.holder, 'discriminator'),
      value: discriminatorProperty(selector.schema.spec, selector.holder),
    }
  );
}

function recordRetagged(pair: SchemaPair, was: Selection, is: Selection): void {
  const schema = schemaSubject(is.schema);
  const edit: Edit = {
    kind: 'retagged',
    schema,
    before: was.tag,
    after: is.tag,
    effect: 'swaps',
    sure: is.by !== 'file',
  };
  record(pair, { edit, node: is.at });
}

/** Whether two selections are of one schema: it has kept its name, or else its properties. */
function isSameSchema({ was, is }: SchemaPair, old: Selection, now: Selection): boolean {
  const names = ({ spec }: MergedSchema, { schema }: Selection): string =>
    [...propertiesIn(mergeSchemas(spec, [schema], schema)).keys()].sort().join();
  return (old.schema.parent !== undefined && old.schema.key === now.schema.key) || names(was, old) === names(is, now);
}

/** The values that only `selector` has. Those of a branch that came or went are part of that finding. */
function selectionsOnlyIn(selector: Selector, other: Selector, reported: readonly MergedSchema[]): Selection[] {
  const { spec } = selector.schema;
  const branches = new Set(reported.filter((one) => one.spec === spec).map((one) => spec.get(branchOf(one))?.value));
  // A parent's name stands for the parent whether or not its mapping says so.
  const isOwnName = ({ tag, schema }: Selection): boolean =>
    schema.value === selector.holder.value && ownSelection(other.schema.spec, other.holder)?.tag === tag;
  return [...selector.selections.values()].filter(
    (one) => !other.selections.has(one.tag) && !branches.has(one.schema.value) && one.by !== 'alias' && !isOwnName(one),
  );
}

/** What one value selects in each revision. */
interface KeptValue {
  readonly old: Selection;
  readonly now: Selection;
}

function keptValues(was: Selector, is: Selector): KeptValue[] {
  return [...was.selections].flatMap(([tag, old]) => {
    const now = is.selections.get(tag);
    return now && old.by !== 'alias' ? [{ old, now }] : [];
  });
}

const isRemapped = ({ old, now }: KeptValue): boolean =>
  [old.by, now.by].includes('mapping') && old.schema.key !== now.schema.key;

/** Where a value now selects a schema that was there before, that schema has not changed. The edit is the mapping. */
function compareRemapped(
  comparer: Comparer,
  pair: SchemaPair,
  { holder }: Selector,
  values: readonly KeptValue[],
): void {
  const harmful: (KeptValue & { readonly breaks: boolean })[] = [];
  for (const { old, now } of values) {
    const inner = comparer.pairOfNodes(pair, BRANCH, [old.schema], [now.schema]);
    const wasThere = samePlaceIn(comparer.before, comparer.after, now.schema) !== undefined;
    if (wasThere && comparer.harms(inner)) harmful.push({ old, now, breaks: comparer.breaks(inner) });
    else include(pair, inner);
  }
  const [first] = harmful;
  if (!first) return;
  const entries = harmful.map(({ old, now }) => ({
    tag: now.tag,
    before: schemaSubject(old.schema),
    after: schemaSubject(now.schema),
  }));
  record(pair, {
    edit: { kind: 'remapped', entries, effect: 'swaps', sure: harmful.some(({ breaks }) => breaks) },
    node: first.now.by === 'mapping' ? first.now.at : child(holder, 'discriminator'),
    owner: holder,
  });
}

function compareSelections(
  comparer: Comparer,
  pair: SchemaPair,
  was: Selector,
  is: Selector,
  reported: readonly MergedSchema[],
): void {
  const hasBranches = pair.was.unions.length + pair.is.unions.length > 0;
  const compareSchemas = (old: Selection, now: Selection): void =>
    include(pair, comparer.pairOfNodes(pair, BRANCH, [old.schema], [now.schema]));
  const kept = keptValues(was, is);
  const remapped = kept.filter(isRemapped);
  // Branches are compared as a union. That leaves subtypes, and a value that now selects another schema.
  if (!hasBranches) for (const one of kept) if (!isRemapped(one)) compareSchemas(one.old, one.now);
  compareRemapped(comparer, pair, is, remapped);
  // The values that a branch declares itself are compared with that branch.
  const counts = (one: Selection): boolean => isSetByDiscriminator(one) || (!hasBranches && one.by === 'declared');
  const gained = new Set(selectionsOnlyIn(is, was, reported));
  const lost = selectionsOnlyIn(was, is, reported)
    .filter(counts)
    .filter((old) => {
      const now = [...gained].find((one) => isSameSchema(pair, old, one));
      if (!now) return true;
      gained.delete(now);
      if (old.by !== 'declared' || now.by !== 'declared') recordRetagged(pair, old, now);
      if (!hasBranches) compareSchemas(old, now);
      return false;
    });
  recordOneSided(pair, is, 'lost', lost);
  recordOneSided(pair, is, 'gained', [...gained].filter(counts));
}

function recordOneSided(pair: SchemaPair, { holder }: Selector, gain: Gain, selections: readonly Selection[]): void {
  const [first] = selections;
  if (!first) return;
  const [tags, effect] = [selections.map(({ tag }) => tag), effectOf(gain === 'lost', gain === 'gained')];
  record(pair, {
    edit: { kind: 'mapping', gain, tags, effect, sure: true, isGrowth: true },
    node: gain === 'lost' ? child(holder, 'discriminator') : first.at,
    owner: holder,
  });
}

/**
 * Whether a discriminator says what the branches say anyway: without it each requires the property and lists its values,
 * and with it each of those values selects the branch that lists it.
 */
function onlyRestatesTags({ schema, holder, selections }: Selector, without: MergedSchema): boolean {
  const { spec } = schema;
  const property = String(discriminatorProperty(spec, holder));
  const isTagged = (alternative: MergedSchema): boolean => tagsIn(alternative).get(property)?.required === true;
  const selectsItsBranch = (alternative: MergedSchema): boolean =>
    [...(tagsIn(alternative).get(property)?.values.values() ?? [])].every(({ value }) => {
      const selection = selections.get(value) ?? selections.get(String(value));
      return selection === undefined || alternative.parts.some((part) => part.value === selection.schema.value);
    });
  const alternatives = alternativesButNull(schema);
  return (
    schema.unions.length > 0 &&
    [...alternativesButNull(without), ...alternatives].every(isTagged) &&
    alternatives.every(selectsItsBranch)
  );
}

/** `reported` are the alternatives that the comparison of the unions has reported as lost or gained. */
export function compareDiscriminators(comparer: Comparer, pair: SchemaPair, reported: readonly MergedSchema[]): void {
  const [was, is] = [selectorOf(pair.was), selectorOf(pair.is)];
  if (!was && !is) return;
  const [before, after] = [propertyNameOf(was), propertyNameOf(is)];
  if (was && is && canonical(before?.value) === canonical(after?.value))
    return compareSelections(comparer, pair, was, is, reported);
  const isInBoth = was !== undefined && is !== undefined;
  // A discriminator that only moved into a parent is still there.
  if (!isInBoth && keyword(was ? pair.is : pair.was, 'discriminator').length > 0) return;
  const sole = isInBoth ? undefined : (was ?? is);
  const effect = sole && onlyRestatesTags(sole, sole === is ? pair.was : pair.is) ? 'none' : effectOf(!!is, !!was);
  const edit: Edit = { kind: 'keyword', keyword: 'discriminator', before, after, effect, sure: isInBoth };
  record(pair, { edit, node: is && child(is.holder, 'discriminator'), old: was && child(was.holder, 'discriminator') });
}

/** A subtype that is used on its own still carries the value that stands for it in its parent's discriminator. */
export function compareOwnTags(pair: SchemaPair): void {
  const tagsOf = ({ spec, parts }: MergedSchema): readonly Selection[] =>
    parts.map(({ value }) => subtypeSelections(spec).get(value)).find((tags) => tags !== undefined) ?? [];
  const [olds, news] = [tagsOf(pair.was), tagsOf(pair.is)];
  if (olds[0] && news[0] && !olds.some((old) => news.some(({ tag }) => tag === old.tag)))
    recordRetagged(pair, olds[0], news[0]);
}
