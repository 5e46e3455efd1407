import { type MergedSchema, keyword } from '../schema/merged.js';
import { nullableFlagOf } from '../schema/null.js';
import { fewValuesOf, possibleTypes } from '../schema/range.js';
import { commonTypes } from '../schema/types.js';
import { type Node, canonicalOf } from '../source/node.js';
import { compareContents } from './contents.js';
import { KIND_KEYWORDS, type SchemaEdit, effectOf } from './effect.js';
import { compareExtensibleEnums, compareValues } from './enums.js';
import { compareLimits } from './limits.js';
import { changeWords, valueOrNothing } from './wording.js';

/** A schema's types. Null is left out if `other` has it too, since it is then no part of the change. */
function typeWords({ typed, types }: MergedSchema, other: MergedSchema): string {
  if (!typed) return 'any';
  const shown = types.length > 1 && other.types.includes('null') ? types.filter((type) => type !== 'null') : types;
  return shown.length === 0 ? 'nothing' : shown.join(' or ');
}

/** The first of a schema's keywords with this name that `other` does not have alike. */
function editedKeyword(name: string, schema: MergedSchema, other: MergedSchema): Node | undefined {
  const [nodes, others] = [keyword(schema, name), keyword(other, name).map(canonicalOf)];
  return nodes.find((node) => !others.includes(canonicalOf(node))) ?? nodes[0];
}

const nullableFlags = ({ spec, parts }: MergedSchema): Node[] =>
  parts.flatMap((part) => nullableFlagOf(spec, part) ?? []);

/** A schema with `properties` and no `type` was surely meant to be an object all along, and one with `items` an array. */
function onlyStatesImpliedType(was: MergedSchema, is: MergedSchema): boolean {
  const [untyped, typed] = was.typed ? [is, was] : [was, is];
  if (untyped.typed) return false;
  if (keyword(untyped, 'properties').length > 0) return typed.types.includes('object');
  return keyword(untyped, 'items').length > 0 && typed.types.includes('array');
}

/** Whether the types differ only because the listed values do, so that the edit of the `enum` says it all. */
function followsFromValues(was: MergedSchema, is: MergedSchema, onlyNull: boolean): boolean {
  if (!was.values && !is.values) return false;
  const [oldTypes, newTypes] = [keyword(was, 'type'), keyword(is, 'type')];
  const written = (nodes: readonly Node[]): string => nodes.map(canonicalOf).join();
  return oldTypes.length + newTypes.length === 0 || (!onlyNull && written(oldTypes) === written(newTypes));
}

function compareTypes(was: MergedSchema, is: MergedSchema): SchemaEdit | undefined {
  const missingFrom = (other: MergedSchema, schema: MergedSchema): string[] => {
    const isMissing = (type: string): boolean => !commonTypes([type], other.types).includes(type);
    return schema.types.some(isMissing) ? possibleTypes(schema).filter(isMissing) : [];
  };
  const [lost, gained] = [missingFrom(is, was), missingFrom(was, is)];
  const effect = effectOf(lost.length > 0, gained.length > 0);
  const onlyNull = [...lost, ...gained].every((type) => type === 'null');
  if (effect === 'none' || followsFromValues(was, is, onlyNull)) return undefined;
  const sure = !onlyStatesImpliedType(was, is);
  const [old, node] = [editedKeyword('type', was, is), editedKeyword('type', is, was)];
  const shown = onlyNull ? { values: [{ ...is.at, value: null }] } : { hasOtherType: true };
  const goal = sure ? { keywords: KIND_KEYWORDS, ...shown } : undefined;
  if (onlyNull) {
    const words = (subject: string): string =>
      `${subject} ${gained.length > 0 ? 'became nullable' : 'is no longer nullable'}`;
    return { effect, sure, words, node: nullableFlags(is)[0] ?? node, old: nullableFlags(was)[0] ?? old, goal };
  }
  const words = (subject: string): string =>
    `the type of ${subject} changed from ${typeWords(was, is)} to ${typeWords(is, was)}`;
  return { effect, sure, words, node, old, goal, keyword: 'type' };
}

/** Whether a schema allows no other value, apart from null. Leaving the value out can then mean nothing else. */
function isOnlyValueOf(schema: MergedSchema, value: Node): boolean {
  const values = fewValuesOf(schema).values?.filter((node) => node.value !== null);
  return values?.length === 1 && values.every((node) => canonicalOf(node) === canonicalOf(value));
}

/** A client that leaves the value out gets other behaviour when the default changes. */
function compareDefaults(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const [[old], [now]] = [keyword(was, 'default'), keyword(is, 'default')];
  if ((old && canonicalOf(old)) === (now && canonicalOf(now))) return [];
  const words = (subject: string): string => changeWords('default', subject, valueOrNothing(old), valueOrNothing(now));
  const effect = old && !isOnlyValueOf(is, old) ? 'narrows' : 'none';
  return [{ effect, sure: false, words, node: now, old, keyword: 'default' }];
}

function compareDeprecation(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const [old, node] = [was, is].map((schema) => keyword(schema, 'deprecated').find(({ value }) => value === true));
  return node && !old ? [{ effect: 'none', sure: true, words: (subject) => `${subject} was deprecated`, node }] : [];
}

function compareSunsets(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const [[old], [node]] = [keyword(was, 'x-sunset'), keyword(is, 'x-sunset')];
  if (!old || old.value === node?.value) return [];
  const words = (subject: string): string =>
    changeWords('x-sunset', subject, valueOrNothing(old), valueOrNothing(node));
  return [{ effect: 'none', sure: true, words, node, old }];
}

/** The edits to a schema's own keywords. Subschemas are not entered. */
export function compareKeywords(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const type = compareTypes(was, is);
  const common = commonTypes(was.types, is.types);
  if (type && common.every((name) => name === 'null')) return [type];
  return [
    ...(type ? [type] : []),
    ...compareValues(was, is),
    ...compareLimits(was, is, common),
    ...compareExtensibleEnums(was, is),
    ...compareDefaults(was, is),
    ...compareContents(was, is),
    ...compareDeprecation(was, is),
    ...compareSunsets(was, is),
  ];
}
