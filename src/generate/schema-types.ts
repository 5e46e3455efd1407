import type { Spec } from '../openapi/spec.js';
import { conjunction } from '../schema/conjunction.js';
import { type BranchTags, branchTagsOf } from '../schema/discriminators/branch-tags.js';
import { countsRefSiblings } from '../schema/draft.js';
import { isComposed, isNullBranch, overridesWithNull } from '../schema/keywords/null.js';
import { declaredTypes } from '../schema/keywords/types.js';
import { flaggedNames, isFlaggedFromOutside, requires } from '../schema/one-way.js';
import { schemaTargetOf } from '../schema/targets.js';
import { type Node, type ObjectNode, holdsObject } from '../source/node.js';
import { isObject } from '../source/value.js';
import { type Context, type Scope, inlined } from './context.js';
import { onlyRequiredName } from './object-types.js';
import { isBareContainer, ownType } from './own-types.js';
import { NEVER, NULL, type Type, UNKNOWN, intersection, literalType, member, objectType, union } from './type.js';

const CHOICES = ['oneOf', 'anyOf'];

const hasRef = ({ value }: ObjectNode): boolean => (value.$ref ?? value.$dynamicRef) !== undefined;

/** Whether a schema leads to one of `aliases` without going into a property or an item, by refs and by `keywords`. */
function leadsTo(spec: Spec, schema: Node, aliases: readonly unknown[], keywords: readonly string[]): boolean {
  const seen = new Set<unknown>();
  const queue = aliases.length > 0 ? [schema] : [];
  for (const node of queue) {
    if (!holdsObject(node) || seen.has(node.value)) continue;
    if (aliases.includes(node.value)) return true;
    seen.add(node.value);
    queue.push(...[schemaTargetOf(spec, node) ?? []].flat(), ...keywords.flatMap((key) => spec.items(node, key)));
  }
  return false;
}

/** Adds a schema to the scope, with all that it takes in through `$ref` and `allOf`. */
function scopeWith({ spec, omits }: Context, scope: Scope, schema: Node): Scope {
  const isAlone = holdsObject(schema) && !hasRef(schema) && schema.value.allOf === undefined;
  const added = isAlone ? [schema] : conjunction(spec, [schema]).parts;
  const omitted = omits ? [...scope.omitted, ...flaggedNames(spec, added, omits)] : scope.omitted;
  return { ...scope, parts: [...added, ...scope.parts], omitted };
}

/** A ref is its target's alias, unless that alias would be circular or lack what the schemas around the ref say. */
function refType(context: Context, schema: ObjectNode, scope: Scope, isBranch: boolean): Type {
  const { spec, omits } = context;
  const target = schemaTargetOf(spec, schema);
  if (!holdsObject(target)) return target?.value === false ? NEVER : UNKNOWN;
  if (scope.defining.includes(target.value)) return UNKNOWN;
  const copy = (): Type =>
    partType(context, target, { ...scope, defining: [...scope.defining, target.value], isInlined: true });
  if (!isBranch && leadsTo(spec, target, scope.defining, ['allOf', ...CHOICES])) return copy();
  const differs = omits && isFlaggedFromOutside(spec, target, scope.omitted, omits);
  return (differs && inlined(context, target, copy)) || context.aliasOf(target);
}

function tagType(tagged: BranchTags | undefined, { parts, omitted }: Scope): Type {
  if (!tagged || omitted.includes(tagged.property)) return UNKNOWN;
  const isRequired = parts.some((part) => requires(part, tagged.property));
  return objectType([member(tagged.property, union(tagged.tags.map(literalType)), isRequired)]);
}

/** In a `oneOf`, a branch that only requires a name forbids that name in the others. */
function exclusions(branches: readonly Node[], index: number): Type {
  const names = branches.map(onlyRequiredName);
  if (names.includes(undefined)) return UNKNOWN;
  const others = [...new Set(names)].filter((name) => name !== names[index]);
  return others.length > 0 ? objectType(others.map((name = '') => member(name, NEVER, false))) : UNKNOWN;
}

function choiceType(context: Context, schema: ObjectNode, keyword: string, scope: Scope): Type {
  const { spec } = context;
  const branches = spec.items(schema, keyword);
  if (branches.length === 0) return UNKNOWN;
  const branchTags = branchTagsOf(spec, schema, keyword);
  const keywords = scope.isInlined ? ['allOf', ...CHOICES] : CHOICES;
  const enclosing = scope.defining.filter((one) => !scope.isInlined || one !== schema.value);
  if (branches.some((branch) => leadsTo(spec, branch, enclosing, keywords))) {
    // `Cat` extends `Pet`, which is one of `Cat` and `Dog`. Within `Cat`, that union only fixes the discriminator.
    const ownBranch = branches.findIndex((branch) => spec.resolve(branch)?.value === scope.defining[0]);
    return tagType(branchTags[ownBranch], scope);
  }
  const types = branches.map((branch, index) => {
    if (isNullBranch(branch)) return NULL;
    const inner = scopeWith(context, scope, branch);
    const excluded = keyword === 'oneOf' ? exclusions(branches, index) : UNKNOWN;
    return intersection([partType(context, branch, inner, true), tagType(branchTags[index], inner), excluded]);
  });
  return union(types);
}

/** Whether every schema that has a `type` lists null, while the alias of one that has none may not. */
function listsNull({ spec }: Context, schema: ObjectNode): boolean {
  const { parts } = conjunction(spec, [schema]);
  const limits = ({ value }: ObjectNode): boolean =>
    (value.enum ?? value.const ?? value.oneOf ?? value.anyOf) !== undefined;
  return (
    [schema.value.type].flat().includes('null') && !parts.some(limits) && !!declaredTypes(spec, parts)?.includes('null')
  );
}

function partType(context: Context, schema: Node, scope: Scope, isBranch = false): Type {
  const { spec } = context;
  if (!holdsObject(schema)) return schema.value === false ? NEVER : UNKNOWN;
  const { value } = schema;
  if (isObject(value.not) && Object.keys(value.not).length === 0) return NEVER;
  const target = hasRef(schema) ? refType(context, schema, scope, isBranch) : UNKNOWN;
  if (value.$ref !== undefined && !countsRefSiblings(spec, schema)) return target;
  if (!hasRef(schema) && !isComposed(value)) {
    const own = ownType(context, schema, scope);
    return overridesWithNull(spec, value) ? union([own, NULL]) : own;
  }
  const members = [target, ...spec.items(schema, 'allOf').map((one) => partType(context, one, scope))];
  const choices = CHOICES.map((keyword) => choiceType(context, schema, keyword, scope));
  const isSaidElsewhere = isBareContainer(value) && [...members, ...choices].some((type) => type !== UNKNOWN);
  const type = intersection([...members, isSaidElsewhere ? UNKNOWN : ownType(context, schema, scope), ...choices]);
  return overridesWithNull(spec, value) || listsNull(context, schema) ? union([type, NULL]) : type;
}

/** The type of a schema. With `isAlias`, it is the definition of that schema's alias. */
export function schemaType(context: Context, schema: Node | undefined, isAlias = false): Type {
  if (!schema) return UNKNOWN;
  const scope: Scope = { parts: [], omitted: [], defining: isAlias ? [schema.value] : [], isInlined: false };
  const isOnlyRef = holdsObject(schema) && schema.value.$ref !== undefined && Object.keys(schema.value).length === 1;
  return partType(context, schema, isOnlyRef && !isAlias ? scope : scopeWith(context, scope, schema));
}
