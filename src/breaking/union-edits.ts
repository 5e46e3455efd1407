import { quote, series, show } from '../base/phrase.js';
import { type MergedSchema, branchOf, isNullOnly, keyword, meantTypes } from '../schema/merged.js';
import { commonTypes, hasType } from '../schema/types.js';
import { type Node, pathOf, toPointer } from '../source/node.js';
import { dig, own } from '../source/value.js';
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

function alternativeName(schema: MergedSchema): string {
  const { pinned, chosen, typed, types } = schema;
  if (pinned) return `whose ${quote(pinned.name)} is ${show(dig(pinned.schema.value, 'enum', '0'))}`;
  const ref = own(branchOf(schema)?.value, '$ref');
  const isNamedByRef = typeof ref === 'string' && chosen.length > 0;
  const name = isNamedByRef ? ref.slice(ref.lastIndexOf('/') + 1) : keyword(schema, 'title')[0]?.value;
  if (typeof name === 'string') return quote(name);
  return typed ? `of type ${types.join()}` : 'without a type';
}

/** Such as "the alternatives 'Pear' and 'Plum' and the value 'fig'". */
function unmatchedWords(unmatched: readonly Unmatched[]): string {
  const isWhole = ({ alternative, values }: Unmatched): boolean => !values && !isNullOnly(alternative);
  const names = [...new Set(unmatched.filter(isWhole).map(({ alternative }) => alternativeName(alternative)))];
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
function listThatLost({ is }: SchemaPair, { chosen }: MergedSchema, news: readonly MergedSchema[]): Node {
  const pointer = (list: Node | undefined): string | undefined => list && toPointer(pathOf(list));
  const lists = new Set(news.flatMap((alternative) => alternative.chosen).map(({ list }) => list));
  const old = pointer(chosen.at(-1)?.list);
  return [...lists].find((list) => pointer(list) === old) ?? listOf(is);
}

/** One note for all that a union has lost, or for all that it has gained. */
export function unmatchedNote(
  pair: SchemaPair,
  verb: 'lost' | 'gained',
  unmatched: readonly [Unmatched, ...Unmatched[]],
  news: readonly MergedSchema[],
): EditNote {
  const [{ alternative, values }] = unmatched;
  const list = verb === 'lost' ? listThatLost(pair, alternative, news) : alternative.chosen.at(-1)?.list;
  const branch = verb === 'gained' && list ? branchOf(alternative) : undefined;
  const nullWords = verb === 'gained' ? 'became nullable' : 'is no longer nullable';
  const isOnlyNull = unmatched.every((one) => isNullOnly(one.alternative));
  const change = isOnlyNull ? nullWords : `${verb} ${unmatchedWords(unmatched)}`;
  return {
    words: (subject) => `${subject} ${change}`,
    node: (verb === 'gained' && !isOnlyNull ? values?.[0] : undefined) ?? branch ?? list ?? listOf(pair.is),
    owner: list?.key === 'oneOf' || list?.key === 'anyOf' ? list.parent : undefined,
    goal: { from: unmatched.map((one) => one.alternative) },
  };
}
