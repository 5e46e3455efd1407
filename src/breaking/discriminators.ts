import { series, show } from '../base/phrase.js';
import { mappingOf, subtypesOf, tagsOf } from '../schema/discriminator.js';
import { type MergedSchema, keyword } from '../schema/merged.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { own } from '../source/value.js';
import { type Effect, effectOf } from './effect.js';
import { type Comparer, type SchemaPair, include, recordEdit } from './schema-pair.js';
import { changeWords, schemaName } from './wording.js';

/** A schema with a discriminator that selects among other schemas. */
interface Selector {
  readonly schema: MergedSchema;
  readonly holder: ObjectNode;
}

/** A child pulls in its parent's discriminator through `allOf`, but there it selects nothing. */
function selectorOf(schema: MergedSchema): Selector | undefined {
  const selects = (part: ObjectNode, index: number): boolean =>
    index === 0 || schema.unions.some(({ list }) => list.parent === part);
  const holder = schema.parts.find((part, index) => part.value.discriminator !== undefined && selects(part, index));
  return holder && schema.chosen.length === 0 ? { schema, holder } : undefined;
}

function propertyNameOf(selector: Selector | undefined): string {
  const discriminator = selector?.holder.value.discriminator;
  return discriminator === undefined ? '' : show(own(discriminator, 'propertyName') ?? discriminator);
}

/** The schema that each value of the property selects. */
function selections({ schema: { spec }, holder }: Selector): Map<unknown, Node | undefined> {
  const listed = tagsOf(spec, holder, holder.value.oneOf ? 'oneOf' : 'anyOf')?.branches ?? [];
  return new Map([...[...listed].map(([tag, [branch]]) => [tag, branch] as const), ...subtypesOf(spec, holder)]);
}

const mappedBy = ({ schema, holder }: Selector): ReadonlyMap<unknown, Node> => mappingOf(schema.spec, holder);
const branchCount = ({ unions }: MergedSchema): number =>
  unions.reduce((sum, { branches }) => sum + branches.length, 0);

function compareMappings(pair: SchemaPair, was: Selector, is: Selector): void {
  // Where a branch came or went with its value, the branch is the finding.
  if (branchCount(pair.was) !== branchCount(pair.is)) return;
  const recordMissing = (from: Selector, other: Selector, effect: Effect, verb: string): void => {
    const selected = selections(other);
    const tags = [...mappedBy(from).keys()].filter((tag) => !selected.has(tag));
    const what = `the discriminator of ${schemaName(pair.is)} ${verb} ${series(tags.map(show), 'and')}`;
    if (tags.length > 0) recordEdit(pair, { effect, sure: true, what, node: child(is.holder, 'discriminator') });
  };
  recordMissing(was, is, 'narrows', 'lost');
  recordMissing(is, was, 'widens', 'gained');
}

/** Branches are compared as a union. That leaves the subtypes that no union lists, and a value that now selects another. */
function compareSubtypes(comparer: Comparer, pair: SchemaPair, was: Selector, is: Selector): void {
  const hasBranches = branchCount(pair.was) + branchCount(pair.is) > 0;
  const selected = selections(is);
  for (const [tag, old] of selections(was)) {
    const now = selected.get(tag);
    if (!old || !now) continue;
    const isMapped = mappedBy(was).has(tag) || mappedBy(is).has(tag);
    const selectsAnother = pair.was.spec.resolve(old)?.key !== pair.is.spec.resolve(now)?.key;
    if (!hasBranches || (isMapped && selectsAnother)) include(pair, comparer.pairOfNodes(pair, [old], [now]));
  }
}

export function compareDiscriminators(comparer: Comparer, pair: SchemaPair): void {
  const [was, is] = [selectorOf(pair.was), selectorOf(pair.is)];
  if (!was && !is) return;
  if (was && is && propertyNameOf(was) === propertyNameOf(is)) {
    compareMappings(pair, was, is);
    return compareSubtypes(comparer, pair, was, is);
  }
  const isInBoth = was !== undefined && is !== undefined;
  // A discriminator that only moved into a parent is still there.
  if (!isInBoth && keyword(was ? pair.is : pair.was, 'discriminator').length > 0) return;
  const what = changeWords('discriminator', schemaName(pair.is), propertyNameOf(was), propertyNameOf(is));
  recordEdit(pair, {
    effect: effectOf(!!is, !!was),
    sure: isInBoth,
    what,
    node: is ? child(is.holder, 'discriminator') : pair.is.at,
  });
}
