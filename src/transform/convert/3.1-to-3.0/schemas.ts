import { quote } from '../../../base/phrase.js';
import { grammarOf } from '../../../openapi/grammar/index.js';
import { isComposed } from '../../../schema/keywords/null.js';
import { validate } from '../../../schema/validation/validator.js';
import {
  type Editable,
  fresh,
  isEditable,
  keysIn,
  listOf,
  memberAt,
  removeMember,
  renameMember,
  setMember,
  standingFor,
} from '../../../source/edit/editable.js';
import { type Node, canonicalOf, child, children, exactValue } from '../../../source/node.js';
import { isList } from '../../../source/value.js';
import { ANNOTATION, addNullToEnum, alsoRequire, isOnlyNull, splitTypes } from '../schema-edits.js';
import type { EditableNode, Loss, ConversionStep } from '../step.js';

const WIDER: Loss = ['error', 'the schema accepts more than it did'];
const NARROWER: Loss = ['error', "the 'not' around this schema refuses more than it did"];
const CONSTRAINTS =
  `patternProperties propertyNames dependentRequired dependentSchemas dependencies contains minContains
  maxContains if then else prefixItems unevaluatedItems unevaluatedProperties`.split(/\s+/);

const lossesOf = (loss: Loss): Readonly<Record<string, Loss>> =>
  Object.fromEntries(CONSTRAINTS.map((key) => [key, loss]));
const [LOSSES, NEGATED_LOSSES] = [lossesOf(WIDER), lossesOf(NARROWER)];

/** Whether a schema stands under an odd number of `not`s, where a lost constraint has the opposite effect. */
function isNegated(step: ConversionStep, node: Node | undefined): boolean {
  if (!node?.parent) return false;
  const { key, parent } = node;
  return (key === 'not' && step.spec.is(parent, 'Schema')) !== isNegated(step, parent);
}

function admitsNull({ spec }: ConversionStep, node: EditableNode): boolean {
  if (![node.value.type].flat().includes('null')) return false;
  return validate(spec, node, { ...node, parent: undefined, value: null }, 'either').errors.length === 0;
}

/** Of a bound and an exclusive one, only the tighter matters. */
function convertBound(
  node: EditableNode,
  bound: string,
  flag: string,
  isTighter: (a: number, b: number) => boolean,
): void {
  const schema = node.value;
  if (typeof schema[flag] !== 'number') return;
  const [inclusive, exclusive] = [bound, flag].map((key) => exactValue(child(node, key))) as [number, number];
  if (typeof schema[bound] === 'number' && isTighter(inclusive, exclusive)) return void removeMember(schema, flag);
  const written = memberAt(schema, flag);
  removeMember(schema, bound);
  renameMember(schema, flag, bound);
  setMember(schema, flag, standingFor(written, true));
}

function convertConst(node: EditableNode): void {
  const schema = node.value;
  if (schema.const !== undefined) {
    const value = canonicalOf(child(node, 'const'));
    const isAllowed = !isList(schema.enum) || children(child(node, 'enum')).some((item) => canonicalOf(item) === value);
    removeMember(schema, 'enum');
    renameMember(schema, 'const', 'enum', listOf(isAllowed ? [memberAt(schema, 'const')] : []));
  }
  if (isList(schema.enum) && schema.enum.length === 0)
    alsoRequire(schema, standingFor(removeMember(schema, 'enum'), { not: {} }));
}

function convertExamples(step: ConversionStep, schema: Editable): void {
  const { examples } = schema;
  if (!isList(examples)) return;
  if (schema.example === undefined && examples.length > 0) setMember(schema, 'example', memberAt(examples, 0));
  else if (examples.length > 0) return void step.keepAsExtension(schema, 'examples');
  if (examples.length > 1) step.keepAsExtension(schema, 'examples');
  else removeMember(schema, 'examples');
}

function convertBinary(schema: Editable, { parent, key }: EditableNode): void {
  const { contentEncoding, contentMediaType, format, type } = schema;
  if (contentEncoding === 'base64' && (format === undefined || format === 'byte' || format === 'base64')) {
    if (format === undefined) renameMember(schema, 'contentEncoding', 'format', 'byte');
    return void removeMember(schema, 'contentEncoding');
  }
  const isRaw = typeof contentMediaType === 'string' && !/^text\/|[/+](json|xml|yaml|jwt)\b/.test(contentMediaType);
  if (!isRaw || contentEncoding !== undefined || (format ?? 'binary') !== 'binary' || (type ?? 'string') !== 'string')
    return;
  const written = memberAt(schema, 'contentMediaType');
  setMember(schema, 'type', type === undefined ? standingFor(written, 'string') : memberAt(schema, 'type'));
  if (format === undefined) setMember(schema, 'format', standingFor(written, 'binary'));
  const isImplied =
    contentMediaType === 'application/octet-stream' || (key === 'schema' && parent?.key === contentMediaType);
  if (isImplied) removeMember(schema, 'contentMediaType');
}

/** Without other schemas in the same place, what is unevaluated is what is additional. */
function convertUnevaluated(schema: Editable): void {
  const inPlace = ['$ref', '$dynamicRef', 'if', 'dependentSchemas', 'dependencies', 'patternProperties'];
  const isAlone = !isComposed(schema) && inPlace.every((key) => schema[key] === undefined);
  const pairs = [
    ['unevaluatedProperties', 'additionalProperties'],
    ['unevaluatedItems', 'items'],
  ] as const;
  for (const [key, plain] of pairs) {
    if (schema[key] === true || schema[plain] !== undefined) removeMember(schema, key);
    else if (isAlone && schema.contains === undefined) renameMember(schema, key, plain);
  }
}

/** A keyword that takes over where a lost one ends would now bind those parts too, so it is widened. */
function widenLeftovers(step: ConversionStep, schema: Editable): void {
  if (schema.patternProperties !== undefined && (schema.additionalProperties ?? true) !== true)
    step.keepAsExtension(schema, 'additionalProperties');
  const { prefixItems, items, maxItems } = schema;
  if (!isList(prefixItems)) return;
  if (items === false && !(Number(maxItems) <= prefixItems.length))
    setMember(schema, 'maxItems', standingFor(memberAt(schema, 'items'), prefixItems.length));
  if (items !== undefined) step.keepAsExtension(schema, 'items');
}

/** In 3.0 nothing counts beside a `$ref`. */
function wrapRef(schema: Editable): void {
  if (typeof schema.$ref !== 'string' || keysIn(schema).every((key) => key === '$ref' || String(key).startsWith('x-')))
    return;
  const ref: Editable = {};
  const written = memberAt(schema, '$ref');
  setMember(ref, '$ref', written);
  alsoRequire(schema, standingFor(written, ref), '$ref');
  removeMember(schema, '$ref');
}

/** "This or null", where this has one type, is a nullable schema. Gives the branch that has become the schema. */
function mergeNullBranch(schema: Editable): Editable | undefined {
  const key = ['anyOf', 'oneOf'].find((one) => isList(schema[one]) && schema[one].length === 2);
  const branches = key === undefined ? [] : (schema[key] as unknown[]).filter(isEditable);
  const isNull = (branch: Editable): boolean => isOnlyNull(branch) && keysIn(branch).length === 3;
  const other = branches.find((branch) => !isNull(branch));
  if (key === undefined || !other || !branches.some(isNull) || typeof other.type !== 'string') return undefined;
  const isPlain = !isComposed(other) && (other.not ?? other.nullable ?? other.discriminator) === undefined;
  const outer = keysIn(schema).filter((one) => one !== key);
  if (!isPlain || outer.some((one) => !ANNOTATION.test(String(one)) || Object.hasOwn(other, one))) return undefined;
  const flag = standingFor(removeMember(schema, key), true);
  for (const name of keysIn(other)) setMember(schema, name, memberAt(other, name));
  setMember(schema, 'nullable', flag);
  addNullToEnum(schema);
  return other;
}

/** From 3.1 on a schema may have any keyword. Those of older drafts still meant something. */
function parkUnknownKeywords(step: ConversionStep): void {
  const known = grammarOf('3.0').get('Schema')?.fields;
  for (const { node, type } of step.spec.walked.unknownKeys) {
    const key = String(node.key);
    const loss = isNegated(step, node.parent) ? NARROWER : WIDER;
    if (type.name === 'Schema' && !known?.has(key))
      step.demote(
        node.parent?.value as Editable,
        key,
        /^(\$recursiveRef|additionalItems)$/.test(key) ? loss : ['info'],
      );
  }
}

export function convertSchemas(step: ConversionStep): void {
  parkUnknownKeywords(step);
  const nullable = new Set<Editable>();
  step.each('Schema', (schema, node) => admitsNull(step, node) && nullable.add(schema));
  step.each('Schema', (schema, node) => {
    if (schema.nullable !== undefined) {
      const name = step.keepAsExtension(schema, 'nullable', 'x-ignored-');
      step.info(
        schema,
        name,
        `'nullable' has no effect in OpenAPI 3.1, and would count now, so it is kept as ${quote(name)}`,
        "to allow null, add it to the input's 'type'",
      );
    }
    convertBound(node, 'minimum', 'exclusiveMinimum', (a, b) => a > b);
    convertBound(node, 'maximum', 'exclusiveMaximum', (a, b) => a < b);
    convertConst(node);
    convertExamples(step, schema);
    convertBinary(schema, node);
    convertUnevaluated(schema);
    widenLeftovers(step, schema);
    if (isList(schema.required) && schema.required.length === 0) removeMember(schema, 'required');
    if (isList(schema.type) || schema.type === 'null') splitTypes(schema, nullable.has(schema));
    step.demoteFields(schema, 'Schema', isNegated(step, node) ? NEGATED_LOSSES : LOSSES);
    if (schema.type === 'array' && schema.items === undefined) setMember(schema, 'items', fresh({}));
    wrapRef(schema);
  });
  for (const { value } of step.spec.all('Schema').toReversed()) {
    const merged = mergeNullBranch(value);
    if (merged) step.refs.forward(merged, value);
  }
}
