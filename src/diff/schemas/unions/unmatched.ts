import { branchTaken } from '../../../schema/alternatives.js';
import { propertiesIn } from '../../../schema/keywords/properties.js';
import { commonTypes, hasType } from '../../../schema/keywords/types.js';
import { type MergedSchema, type Union, isNullOnly, keyword, meantTypes } from '../../../schema/merged.js';
import { tagsIn } from '../../../schema/overlap.js';
import { type Node, child, children, pathOf, toPointer } from '../../../source/node.js';
import { isRef, own } from '../../../source/value.js';
import type { BranchName, Gain, ValueEdit } from '../../edits/kinds.js';
import { type SchemaPair, record } from '../schema-pair.js';

/** An alternative that only one revision has or, with `values`, those of its values that only one has. */
export interface Unmatched {
  readonly alternative: MergedSchema;
  readonly values?: readonly Node[] | undefined;
}

/** Where a schema lists its alternatives. */
export function listOf(schema: MergedSchema): Node {
  return schema.unions[0]?.list ?? keyword(schema, 'type')[0] ?? schema.at;
}

/** A branch of a union, as it is written. */
interface Branch {
  readonly list: Node;
  readonly node: Node;
}

/**
 * The branch that came or went with an alternative: the outermost one that no matched alternative has taken. The
 * unions that such a branch pulls in were not edited.
 */
function editedBranch(alternative: MergedSchema, matched: readonly MergedSchema[]): Branch | undefined {
  const isEdited = (union: Union): boolean =>
    !matched.some((other) => branchTaken(other, union)?.value === branchTaken(alternative, union)?.value);
  const union = alternative.chosen.find(isEdited) ?? alternative.chosen.at(-1);
  const node = union && branchTaken(alternative, union);
  return node && { list: union.list, node };
}

/** The last word of a branch's ref, or else its own title. */
function writtenNameOf({ spec }: MergedSchema, { node }: Branch): unknown {
  const [member, other] = spec.items(node, 'allOf');
  const ref = own(node.value, '$ref') ?? (other ? undefined : own(member?.value, '$ref'));
  if (own(node.value, 'title') !== undefined && !isRef(node.value)) return own(node.value, 'title');
  return typeof ref === 'string' ? ref.slice(ref.lastIndexOf('/') + 1) : undefined;
}

/** What tells an object from the other alternatives: the value of a tag, or else a property that it alone requires. */
function distinctionOf(schema: MergedSchema, others: readonly MergedSchema[]): BranchName | undefined {
  for (const [name, { values }] of tagsIn(schema)) {
    const isShared = (other: MergedSchema): boolean =>
      [...values.keys()].some((key) => tagsIn(other).get(name)?.values.has(key));
    if (values.size > 0 && !others.some(isShared)) return { by: 'tag', name, values: [...values.values()] };
  }
  const [key] = [...propertiesIn(schema)].filter(
    ([name, { required }]) => required && !others.some((other) => propertiesIn(other).get(name)?.required),
  );
  return key && others.some(({ types }) => types.includes('object')) ? { by: 'required', name: key[0] } : undefined;
}

function nameOf(schema: MergedSchema, matched: readonly MergedSchema[]): BranchName {
  const { pinned, typed, types } = schema;
  if (pinned) return { by: 'tag', name: pinned.name, values: children(child(pinned.schema, 'enum')) };
  const branch = editedBranch(schema, matched);
  const name = branch && writtenNameOf(schema, branch);
  if (typeof name === 'string') return { by: 'name', name };
  const distinction = branch && types.includes('object') ? distinctionOf(schema, matched) : undefined;
  return distinction ?? { by: 'type', types: typed ? types : undefined };
}

/** What a union has lost or gained: whole alternatives by their names, and single values. */
function editFor(
  gain: Gain,
  unmatched: readonly Unmatched[],
  matched: readonly MergedSchema[],
  isGrowth: boolean,
): ValueEdit {
  const effect = { effect: gain === 'lost' ? 'narrows' : 'widens', sure: true, isGrowth } as const;
  if (unmatched.every(({ alternative }) => isNullOnly(alternative)))
    return { kind: 'nullable', isNow: gain === 'gained', ...effect };
  const wholes = unmatched.filter(({ alternative, values }) => !values && !isNullOnly(alternative));
  const values = unmatched.flatMap(({ alternative, values }) =>
    isNullOnly(alternative) ? { ...alternative.at, value: null } : (values ?? []),
  );
  return {
    kind: 'branches',
    keyword: unmatched[0]?.alternative.chosen.at(-1)?.list.key === 'anyOf' ? 'anyOf' : 'oneOf',
    gain,
    names: wholes.map(({ alternative }) => nameOf(alternative, matched)),
    values,
    ...effect,
  };
}

export const typesOfAll = (alternatives: readonly MergedSchema[]): string[] => [
  ...new Set(alternatives.flatMap(meantTypes)),
];

/** Whether all that is new has a type that the old alternatives had. */
export function keepsToTypes(unmatched: readonly Unmatched[], olds: readonly MergedSchema[]): boolean {
  const types = typesOfAll(olds);
  return unmatched.every(({ alternative, values }) =>
    values
      ? values.every(({ value }) => hasType(types, value))
      : meantTypes(alternative).every((type) => commonTypes([type], types).includes(type)),
  );
}

/** The new list of branches that stands where the list of an old alternative did. */
function listThatLost({ is }: SchemaPair, oldList: Node | undefined, news: readonly MergedSchema[]): Node {
  const pointer = (list: Node | undefined): string | undefined => list && toPointer(pathOf(list));
  const lists = new Set(news.flatMap((alternative) => alternative.chosen).map(({ list }) => list));
  const old = pointer(oldList);
  return [...lists].find((list) => pointer(list) === old) ?? listOf(is);
}

/** The alternatives of both revisions. */
export type Alternatives = Readonly<Record<'olds' | 'news', readonly MergedSchema[]>>;

/** Records one edit for all that a union has lost, or for all that it has gained. */
export function recordUnmatched(
  pair: SchemaPair,
  { olds, news }: Alternatives,
  gain: Gain,
  unmatched: readonly Unmatched[],
  isGrowth = false,
): void {
  const [first] = unmatched;
  if (!first) return;
  const wholes = new Set(unmatched.filter(({ values }) => !values).map(({ alternative }) => alternative));
  const matched = (gain === 'lost' ? olds : news).filter((one) => !wholes.has(one));
  const edit = editFor(gain, unmatched, matched, isGrowth);
  const branch = editedBranch(first.alternative, matched);
  const list = gain === 'lost' ? listThatLost(pair, branch?.list, news) : branch?.list;
  const value = edit.kind === 'branches' ? first.values?.[0] : undefined;
  record(pair, {
    edit,
    node: (gain === 'gained' ? (value ?? branch?.node) : undefined) ?? list ?? listOf(pair.is),
    owner: list?.key === 'oneOf' || list?.key === 'anyOf' ? list.parent : undefined,
    goal: { from: unmatched.map(({ alternative }) => alternative) },
  });
}
