import { memoize } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { branchTaken } from '../../schema/alternatives.js';
import { conjunction } from '../../schema/conjunction.js';
import { type MergedSchema, type Union, branchOf, meantTypes, mergeSchemas } from '../../schema/merged.js';
import { type Node, child, descend, pathOf, rootOf } from '../../source/node.js';
import { isRef, own } from '../../source/value.js';

// Where a ref is pointed at a schema that was there before, that schema has not changed. The edit is the ref, and this
// module finds it.

/** The node that another revision has at the same place. */
export function samePlaceIn(other: Spec, spec: Spec, node: Node): Node | undefined {
  const file = node.file === spec.root.file ? other.root.file : other.files.open(node.file.path);
  if (typeof file === 'string' || !other.resolver.parsed.has(file)) return undefined;
  const path = pathOf(node);
  const { node: found, found: depth } = descend(rootOf(file), path);
  return depth === path.length ? found : undefined;
}

/** What the other revision has at the place that a ref leads to. Undefined if it has nothing there. */
function targetIn(other: MergedSchema, { spec }: MergedSchema, ref: Node | undefined): unknown {
  const target = ref && spec.target(ref);
  const twin = target && samePlaceIn(other.spec, spec, target);
  return twin && other.spec.resolve(twin)?.value;
}

const hasPart = ({ parts }: Pick<MergedSchema, 'parts'>, value: unknown): boolean =>
  parts.some((part) => part.value === value);

/**
 * The `$ref` on which a pair's differences are marked. If `$ref: Cat` has become `$ref: Dog`, and the old revision had
 * `Dog` too, then `Dog` was not edited, and the ref was. `inherited` is such a ref further up.
 */
export function anchorFor(was: MergedSchema, is: MergedSchema, inherited: Node | undefined): Node | undefined {
  const [oldRef, newRef] = [branchOf(was), branchOf(is)];
  const former = targetIn(was, is, newRef);
  if (!newRef || former === undefined) return inherited;
  // The ref leads where it did, so what differs was edited there.
  if (oldRef && former === was.spec.resolve(oldRef)?.value) return undefined;
  return hasPart(was, former) ? inherited : (inherited ?? child(newRef, '$ref'));
}

/** The nearest of the parts that a node stands in. */
export function partAround(schema: Pick<MergedSchema, 'parts'>, node: Node | undefined): Node | undefined {
  for (let at = node; at; at = at.parent) if (hasPart(schema, at.value)) return at;
  return undefined;
}

/** A ref under `allOf`, with all that it pulls in. */
interface Member {
  readonly ref: Node;
  readonly parts: MergedSchema['parts'];
}

/** The refs under `allOf` that only `schema` has, although the revision of `other` has their targets too. */
function membersOnlyIn(schema: MergedSchema, other: MergedSchema): Member[] {
  return schema.parts
    .flatMap((part) => (part.value.allOf === undefined ? [] : schema.spec.items(part, 'allOf')))
    .filter((ref) => {
      const twin = isRef(ref.value) ? targetIn(other, schema, ref) : undefined;
      return twin !== undefined && !hasPart(other, twin);
    })
    .map((ref) => ({ ref, parts: conjunction(schema.spec, [ref]).parts }));
}

interface Schemas {
  readonly was: MergedSchema;
  readonly is: MergedSchema;
}

const changedMembers = memoize(({ was, is }: Schemas) => ({
  added: membersOnlyIn(is, was),
  removed: membersOnlyIn(was, is),
}));

/**
 * The edit of an `allOf` that is behind a difference: the ref that now pulls one of the new nodes in, or the list that
 * no longer pulls one of the old nodes in.
 */
export function memberEdit(pair: Schemas, olds: readonly Node[], news: readonly Node[]): Node | undefined {
  const { added, removed } = changedMembers(pair);
  const holding = (members: readonly Member[], schema: MergedSchema, nodes: readonly Node[]): Member | undefined =>
    members.find((member) => nodes.some((node) => hasPart(member, partAround(schema, node)?.value)));
  const [gone, come] = [holding(removed, pair.was, olds), holding(added, pair.is, news)];
  const replacement = come ?? (gone && added[0]);
  if (replacement) return child(replacement.ref, '$ref');
  if (!gone) return undefined;
  const holder = successorOf(pair, gone.ref);
  return child(holder, 'allOf').value === undefined ? holder : child(holder, 'allOf');
}

/** The part of the new schema that has taken the place of the old part around a node. */
export function successorOf({ was, is }: Schemas, old: Node | undefined): Node {
  // A member of `allOf` that is a ref is no part, so the search starts above it.
  const part = partAround(was, old?.parent);
  if (!part) return is.at;
  const twin = samePlaceIn(is.spec, was.spec, part);
  if (twin && hasPart(is, twin.value)) return twin;
  const index = was.parts.findIndex(({ value }) => value === part.value);
  return (was.parts.length === is.parts.length ? is.parts[index] : undefined) ?? is.at;
}

/** The schema that held a choice between objects, if it is still a part of the new schema and is now one object. */
export function flattenedHolder({ was, is }: Schemas, { list, branches }: Union): Node | undefined {
  const twin = list.parent && samePlaceIn(is.spec, was.spec, list.parent);
  if (!twin || own(twin.value, 'properties') === undefined || !hasPart(is, twin.value)) return undefined;
  const objects = branches.filter((branch) => meantTypes(mergeSchemas(was.spec, [branch], branch)).join() === 'object');
  const isStillChoice = (own(twin.value, 'oneOf') ?? own(twin.value, 'anyOf')) !== undefined;
  return objects.length > 1 && !isStillChoice ? twin : undefined;
}

/** The union that an old node was in, and the one object that has taken its place. */
export function flatteningAround(pair: Schemas, old: Node | undefined): { list: Node; holder: Node } | undefined {
  const union = old && chosenAround(pair.was, old);
  const holder = union && flattenedHolder(pair, union);
  return holder && { list: union.list, holder };
}

/** The union from whose chosen branch a node comes. */
function chosenAround(schema: MergedSchema, node: Node): Union | undefined {
  const part = partAround(schema, node.parent);
  return schema.chosen.find((union) => {
    const branch = branchTaken(schema, union);
    return branch !== undefined && hasPart(conjunction(schema.spec, [branch]), part?.value);
  });
}
