import { groupBy } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../../source/node.js';
import { asText, canonical } from '../../source/value.js';
import { conjunction, propertiesOf } from '../conjunction.js';
import { declaredTypes } from '../keywords/types.js';
import { declaredTags } from './discriminator.js';
import { discriminatorProperty, selectionsOf } from './selections.js';

/** The values to which a discriminator limits its property in one branch. */
export interface BranchTags {
  readonly property: string;
  readonly tags: readonly string[];
}

/** The keys of a mapping are strings, which a property of another type never equals. */
function holdsStrings(spec: Spec, schemas: readonly Node[], property: string): boolean {
  const definition = propertiesOf(spec, conjunction(spec, schemas).parts).get(property);
  const types = definition && declaredTypes(spec, conjunction(spec, [definition]).parts);
  return types?.includes('string') ?? true;
}

/** The branch that 3.2's `defaultMapping` names takes every other value too. */
function defaultBranchOf(spec: Spec, holder: ObjectNode): unknown {
  const written = spec.get(holder, 'discriminator', 'defaultMapping');
  const site =
    written &&
    spec.walked.refs.find(({ holder: at }) => at.parent?.value === written.parent?.value && at.key === written.key);
  return site?.resolution.kind === 'found' ? spec.resolve(site.resolution.node)?.value : undefined;
}

/** For each branch, what the discriminator beside it adds. Nothing for a branch that fixes its own value. */
export function branchTagsOf(spec: Spec, holder: ObjectNode, keyword: string): (BranchTags | undefined)[] {
  if (holder.value.discriminator === undefined || (keyword === 'anyOf' && holder.value.oneOf)) return [];
  const branches = spec.items(holder, keyword);
  const property = asText(discriminatorProperty(spec, holder));
  const targets = branches.map((branch) => spec.resolve(branch)?.value);
  // A value may select a subtype of a branch.
  const branchOf = (schema: Node): unknown =>
    [schema, ...conjunction(spec, [schema]).parts].find(({ value }) => targets.includes(value))?.value;
  const selections = [...selectionsOf(spec, holder).values()].filter(({ by }) => by !== 'alias' && by !== 'declared');
  const byBranch = groupBy(selections, ({ schema }) => branchOf(schema));
  const declared = branches.map((branch) => declaredTags(spec, branch, property));
  const sharers = groupBy(declared, canonical);
  const fallback = child(child(holder, 'discriminator'), 'defaultMapping').value && defaultBranchOf(spec, holder);
  return branches.map((branch, index) => {
    const [own = [], target] = [declared[index], targets[index]];
    const isFixed = own.length === 1 || (own.length > 1 && sharers.get(canonical(own))?.length === 1);
    if (isFixed || target === undefined || target === fallback || !holdsStrings(spec, [holder, branch], property))
      return undefined;
    const tags = (byBranch.get(target) ?? [])
      .map(({ tag }) => asText(tag))
      .filter((tag) => own.length === 0 || own.includes(tag));
    return tags.length > 0 ? { property, tags } : undefined;
  });
}
