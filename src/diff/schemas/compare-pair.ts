import { alternativesOf } from '../../schema/alternatives.js';
import { allowsNothing } from '../../schema/keywords/range.js';
import { commonTypes } from '../../schema/keywords/types.js';
import { ALL_TYPES, type MergedSchema, isBlank, keyword, meantTypes } from '../../schema/merged.js';
import type { Node } from '../../source/node.js';
import { sourceAndTarget } from '../difference.js';
import { unknownDifference } from '../unknown.js';
import { compareConditions } from './conditions.js';
import { compareKeywords } from './keywords/keywords.js';
import { compareXml } from './keywords/xml.js';
import { KIND_KEYWORDS, type MarkedEdit } from './marked-edit.js';
import { type Comparer, type JudgedEdit, type SchemaPair, record } from './schema-pair.js';
import { compareArrays, compareContentSchemas, compareObjects } from './subschemas.js';
import { editsAsText } from './text.js';
import { compareDiscriminators, compareOwnTags } from './unions/discriminators.js';
import { compareUnions } from './unions/unions.js';
import { typesOfAll } from './unions/unmatched.js';

/** The types that a schema limits a value to. Undefined if it allows every type, or any value of one of its branches. */
function limitedTypesOf(schema: MergedSchema, isText: boolean): readonly string[] | undefined {
  if (schema.values) return schema.types;
  const alternatives = schema.typed ? [schema] : alternativesOf(schema);
  if (!alternatives?.every(({ typed, unknown }) => typed && (schema.typed || unknown.length === 0))) return undefined;
  const types = typesOfAll(alternatives);
  return ALL_TYPES.every((type) => types.includes(type) || (isText && type === 'null')) ? undefined : types;
}

/** Whether a schema allows any value, as far as a union in the other revision is concerned. */
function isAnyValue(schema: MergedSchema, other: MergedSchema): boolean {
  if (isBlank(schema)) return true;
  const isOpen = !schema.typed && schema.unions.length === 0 && meantTypes(schema) === schema.types;
  return isOpen && !other.typed && schema.parts.every(({ value }) => Object.keys(value).every(limitsNothing));
}

const limitsNothing = (key: string): boolean =>
  /^(title|description|examples?|default|nullable|deprecated|(read|write)Only|x-.*)$/.test(key);

/** Where one revision allows any value and the other only some, that is one edit, whatever else the schema says. */
function compareWithBlank({ was, is, writing }: SchemaPair): MarkedEdit | undefined {
  const narrows = isAnyValue(was, is);
  const limited = narrows ? is : was;
  const types = narrows || isAnyValue(is, was) ? limitedTypesOf(limited, writing.isText) : undefined;
  if (!types) return undefined;
  const values = limited.values && [...limited.values.values()];
  return {
    edit: { kind: 'any-value', types, values, effect: narrows ? 'narrows' : 'widens', sure: true },
    node: keyword(is, 'type')[0]?.parent ?? is.unions[0]?.list,
    old: keyword(was, 'type')[0],
    goal: limited.typed ? { keywords: KIND_KEYWORDS } : {},
  };
}

/** Where an old keyword such as `enum` is behind a broken ref, what the new one says may be no change, so it is left out. */
function besideOldUnknown({ was, is, flow, edits }: SchemaPair): JudgedEdit[] {
  const keywordIn = ({ parts }: MergedSchema, node: Node | undefined): string | number | undefined =>
    parts.some(({ value }) => value === node?.parent?.value) ? node?.key : undefined;
  const unknownKeywords = was.unknown.flatMap((node) => keywordIn(was, node) ?? []);
  const known = edits.filter(
    ({ node }) => ![node, node?.parent].some((one) => unknownKeywords.includes(keywordIn(is, one) ?? '')),
  );
  // A new part may only spell out the limits of the unknown one, so what it refuses is no certain break.
  if (flow === 'receives' || is.parts.length <= was.parts.length) return known;
  return known.map((edit) => (edit.level === 'error' ? { ...edit, level: 'warning' } : edit));
}

function compareReadable(comparer: Comparer, pair: SchemaPair): void {
  const { was, is } = pair;
  if (isBlank(was) && isBlank(is)) return;
  // No client sends, and no server returns, a value of a schema that contradicts itself.
  if (allowsNothing(sourceAndTarget(pair)[0])) return;
  const edit = compareWithBlank(pair);
  if (edit) return record(pair, edit);
  compareOwnTags(pair);
  if (was.unions.length + is.unions.length > 0)
    return compareDiscriminators(comparer, pair, compareUnions(comparer, pair));
  compareDiscriminators(comparer, pair, []);
  for (const one of compareKeywords(was, is)) record(pair, one);
  const common = commonTypes(was.types, is.types);
  if (common.length > 0) for (const one of compareXml(pair)) record(pair, one);
  if (common.includes('object')) compareObjects(comparer, pair);
  if (common.includes('array')) compareArrays(comparer, pair);
  if (common.includes('string')) compareContentSchemas(comparer, pair);
  if (common.length > 0) compareConditions(comparer, pair);
}

/** Fills a pair with its edits, its unknown parts and its inner pairs. */
export function comparePair(comparer: Comparer, pair: SchemaPair): void {
  const { was, is } = pair;
  const unknown = unknownDifference(comparer, was.unknown, is.unknown, is.at);
  const side = unknown?.unknown?.side;
  if (unknown) pair.unknowns.push(unknown);
  if (side !== 'new' && !(side === 'old' && isBlank(was))) compareReadable(comparer, pair);
  if (pair.writing.isText) pair.edits.splice(0, Infinity, ...editsAsText(pair));
  if (side === 'old') pair.edits.splice(0, Infinity, ...besideOldUnknown(pair));
}
