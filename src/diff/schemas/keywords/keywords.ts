import { nullableFlagOf } from '../../../schema/keywords/null.js';
import { fewValuesOf, possibleTypes } from '../../../schema/keywords/range.js';
import { commonTypes } from '../../../schema/keywords/types.js';
import { type MergedSchema, keyword } from '../../../schema/merged.js';
import { type Node, canonicalOf } from '../../../source/node.js';
import type { Edit } from '../../edits/kinds.js';
import { KIND_KEYWORDS, type MarkedEdit, effectOf } from '../marked-edit.js';
import { compareContents } from './contents.js';
import { compareExtensibleEnums, compareValues } from './enums.js';
import { compareLimits } from './limits.js';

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

function compareTypes(was: MergedSchema, is: MergedSchema): MarkedEdit | undefined {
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
    const edit: Edit = { kind: 'nullable', isNow: gained.length > 0, effect, sure };
    return { edit, node: nullableFlags(is)[0] ?? node, old: nullableFlags(was)[0] ?? old, goal };
  }
  const [before, after] = [was, is].map(({ typed, types }) => (typed ? types : undefined));
  return { edit: { kind: 'type', before, after, effect, sure }, node, old, goal };
}

/** Whether a schema allows no other value, apart from null. Leaving the value out can then mean nothing else. */
function isOnlyValueOf(schema: MergedSchema, value: Node): boolean {
  const values = fewValuesOf(schema).values?.filter((node) => node.value !== null);
  return values?.length === 1 && values.every((node) => canonicalOf(node) === canonicalOf(value));
}

/** A client that leaves the value out gets other behaviour when the default changes. */
function compareDefaults(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [[old], [now]] = [keyword(was, 'default'), keyword(is, 'default')];
  if ((old && canonicalOf(old)) === (now && canonicalOf(now))) return [];
  const effect = old && !isOnlyValueOf(is, old) ? 'narrows' : 'none';
  return [
    { edit: { kind: 'keyword', keyword: 'default', before: old, after: now, effect, sure: false }, node: now, old },
  ];
}

function compareDeprecation(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [old, node] = [was, is].map((schema) => keyword(schema, 'deprecated').find(({ value }) => value === true));
  if (!old === !node) return [];
  return [{ edit: { kind: 'schema-deprecated', isNow: !old, effect: 'none', sure: true }, node, old }];
}

function compareSunsets(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [[old], [node]] = [keyword(was, 'x-sunset'), keyword(is, 'x-sunset')];
  if (old?.value === node?.value) return [];
  return [
    { edit: { kind: 'keyword', keyword: 'x-sunset', before: old, after: node, effect: 'none', sure: true }, node, old },
  ];
}

/** The edits to a schema's own keywords. Subschemas are not entered. */
export function compareKeywords(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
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
