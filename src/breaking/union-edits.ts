import { quote, series, show } from '../base/phrase.js';
import { branchTaken } from '../schema/alternatives.js';
import { type MergedSchema, type Union, isNullOnly, keyword, meantTypes } from '../schema/merged.js';
import { tagsIn } from '../schema/overlap.js';
import { propertiesIn } from '../schema/properties.js';
import { commonTypes, hasType } from '../schema/types.js';
import { type Node, pathOf, showValue, toPointer } from '../source/node.js';
import { dig, isRef, own } from '../source/value.js';
import type { EditNote } from './effect.js';
import type { SchemaPair } from './schema-pair.js';
import { valueWords } from './wording.js';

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
function branchName({ spec }: MergedSchema, { node }: Branch): unknown {
  const [member, other] = spec.items(node, 'allOf');
  const ref = own(node.value, '$ref') ?? (other ? undefined : own(member?.value, '$ref'));
  if (own(node.value, 'title') !== undefined && !isRef(node.value)) return own(node.value, 'title');
  return typeof ref === 'string' ? ref.slice(ref.lastIndexOf('/') + 1) : undefined;
}

/** What tells an object from the other alternatives: the value of a tag, or else a property that it alone requires. */
function distinctionOf(schema: MergedSchema, others: readonly MergedSchema[]): string | undefined {
  for (const [name, { values }] of tagsIn(schema)) {
    const isShared = (other: MergedSchema): boolean =>
      [...values.keys()].some((key) => tagsIn(other).get(name)?.values.has(key));
    if (values.size > 0 && !others.some(isShared))
      return `whose ${quote(name)} is ${series([...values.values()].map(showValue), 'or', 3)}`;
  }
  const [key] = [...propertiesIn(schema)].filter(
    ([name, { required }]) => required && !others.some((other) => propertiesIn(other).get(name)?.required),
  );
  return key && others.some(({ types }) => types.includes('object')) ? `that requires ${quote(key[0])}` : undefined;
}

function alternativeName(schema: MergedSchema, matched: readonly MergedSchema[]): string {
  const { pinned, typed, types } = schema;
  if (pinned) return `whose ${quote(pinned.name)} is ${show(dig(pinned.schema.value, 'enum', '0'))}`;
  const branch = editedBranch(schema, matched);
  const name = branch && branchName(schema, branch);
  if (typeof name === 'string') return quote(name);
  const distinction = branch && types.includes('object') ? distinctionOf(schema, matched) : undefined;
  return distinction ?? (typed ? `of type ${types.join()}` : 'without a type');
}

/** Such as "the alternatives 'Pear' and 'Plum' and the value 'fig'". */
function unmatchedWords(unmatched: readonly Unmatched[], matched: readonly MergedSchema[]): string {
  const isWhole = ({ alternative, values }: Unmatched): boolean => !values && !isNullOnly(alternative);
  const names = [...new Set(unmatched.filter(isWhole).map(({ alternative }) => alternativeName(alternative, matched)))];
  const values = unmatched.flatMap(({ alternative, values }) =>
    isNullOnly(alternative) ? { ...alternative.at, value: null } : (values ?? []),
  );
  const parts = [
    names.length > 0 && `the alternative${names.length > 1 ? 's' : ''} ${series(names, 'and', 6)}`,
    values.length > 0 && `the value${values.length > 1 ? 's' : ''} ${valueWords(values)}`,
  ];
  return parts.filter(Boolean).join(' and ');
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

/** One note for all that a union has lost, or for all that it has gained. */
export function unmatchedNote(
  pair: SchemaPair,
  verb: 'lost' | 'gained',
  unmatched: readonly [Unmatched, ...Unmatched[]],
  { olds, news }: Readonly<Record<'olds' | 'news', readonly MergedSchema[]>>,
): EditNote {
  const [{ alternative, values }] = unmatched;
  const wholes = new Set(unmatched.filter((one) => !one.values).map((one) => one.alternative));
  const matched = (verb === 'lost' ? olds : news).filter((one) => !wholes.has(one));
  const edited = editedBranch(alternative, matched);
  const list = verb === 'lost' ? listThatLost(pair, edited?.list, news) : edited?.list;
  const branch = verb === 'gained' ? edited?.node : undefined;
  const nullWords = verb === 'gained' ? 'became nullable' : 'is no longer nullable';
  const isOnlyNull = unmatched.every((one) => isNullOnly(one.alternative));
  const change = isOnlyNull ? nullWords : `${verb} ${unmatchedWords(unmatched, matched)}`;
  return {
    words: (subject) => `${subject} ${change}`,
    node: (verb === 'gained' && !isOnlyNull ? values?.[0] : undefined) ?? branch ?? list ?? listOf(pair.is),
    owner: list?.key === 'oneOf' || list?.key === 'anyOf' ? list.parent : undefined,
    goal: { from: unmatched.map((one) => one.alternative) },
  };
}
