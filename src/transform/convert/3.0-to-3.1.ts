import { quote } from '../../base/phrase.js';
import { grammarOf, typeIn } from '../../openapi/grammar/index.js';
import { subtypeSelections } from '../../schema/discriminators/selections.js';
import { isComposed, isNullBranch } from '../../schema/keywords/null.js';
import { mergeSchemas } from '../../schema/merged.js';
import {
  type Editable,
  keysIn,
  listOf,
  memberAt,
  moveMember,
  placeholderFor,
  removeMember,
  renameMember,
  setBefore,
  setMember,
  standingFor,
} from '../../source/edit/editable.js';
import { isList } from '../../source/value.js';
import { ANNOTATION, addNullToEnum } from './schema-edits.js';
import type { EditableNode, ConversionStep } from './step.js';

const AS_MEANT = 'by the letter of OpenAPI 3.0 it had no effect here; remove it from the input if null is not meant';

function addNullToType(schema: Editable): void {
  const type = memberAt(schema, 'type');
  if (typeof type.value === 'string') renameMember(schema, 'type', 'type', listOf([type, standingFor(type, 'null')]));
}

/** Makes "this or null" of a schema that is composed of others. Its annotations stay outside. */
function orNull(schema: Editable, hasNullBranch: boolean): void {
  const nullBranch = standingFor(removeMember(schema, 'nullable'), { type: 'null' });
  const keys = keysIn(schema)
    .map(String)
    .filter((key) => !ANNOTATION.test(key));
  const { anyOf, oneOf, allOf } = schema;
  // Null would fit two branches of a `oneOf` if one of them allows it already.
  const choice = anyOf ?? (hasNullBranch ? undefined : oneOf);
  if (keys.length === 1 && isList(choice)) return setMember(choice, choice.length, nullBranch);
  const inner: Editable = {};
  const branch =
    keys.length === 1 && isList(allOf) && allOf.length === 1 ? memberAt(allOf, 0) : standingFor(nullBranch, inner);
  setBefore(schema, keys[0], placeholderFor('anyOf'), standingFor(nullBranch, listOf([branch, nullBranch])));
  for (const key of keys) moveMember(schema, key, inner);
  renameMember(schema, placeholderFor('anyOf'), 'anyOf');
}

function convertNullable(step: ConversionStep, node: EditableNode, isSubtype: boolean): void {
  const schema = node.value;
  if (typeof schema.nullable !== 'boolean') return;
  if (schema.nullable && isComposed(schema) && !isSubtype) {
    const hasNullBranch = step.spec
      .items(node, 'oneOf')
      .some((branch) => mergeSchemas(step.spec, [branch], node).types.includes('null'));
    step.info(schema, 'nullable', '\'nullable\' beside other schemas is taken to mean "or null"', AS_MEANT);
    return orNull(schema, hasNullBranch);
  }
  if (schema.nullable && isNullBranch(node) && /^(one|any)Of$/.test(String(node.parent?.key))) {
    step.info(
      schema,
      'nullable',
      "a branch with only 'nullable' is taken to mean null",
      'by the letter it allows any value; remove the union if that is meant',
    );
    return renameMember(schema, 'nullable', 'type', 'null');
  }
  if (schema.nullable && isSubtype)
    step.warn(
      schema,
      'nullable',
      "a subtype must keep its 'allOf' to be found by its discriminator, so it no longer allows null",
      'allow null where it is used',
    );
  else if (schema.nullable) {
    if (isList(schema.enum) && !schema.enum.includes(null))
      step.info(schema, 'nullable', "'nullable' beside an 'enum' is taken to add null to it", AS_MEANT);
    addNullToEnum(schema);
    addNullToType(schema);
  }
  removeMember(schema, 'nullable');
}

function convertBound(schema: Editable, bound: string, flag: string): void {
  if (typeof schema[flag] !== 'boolean') return;
  if (removeMember(schema, flag).value === true) renameMember(schema, bound, flag);
}

/** The format stays, since generators still go by it. */
function convertBinary(schema: Editable): void {
  const format = memberAt(schema, 'format');
  if (format.value === 'byte' || format.value === 'base64')
    setMember(schema, 'contentEncoding', standingFor(format, 'base64'));
  if (format.value === 'binary') setMember(schema, 'contentMediaType', standingFor(format, 'application/octet-stream'));
}

/** Keywords of JSON Schema that 3.0 does not know were ignored. They start to count now. */
function noteAwakened(step: ConversionStep, schema: Editable): void {
  const [before, after] = [step.spec.grammar.get('Schema')?.fields, grammarOf('3.1').get('Schema')?.fields];
  for (const key of Object.keys(schema))
    if (!before?.has(key) && after?.has(key) && !ANNOTATION.test(key))
      step.warn(
        schema,
        key,
        `${quote(key)} had no effect in OpenAPI 3.0, and counts now`,
        'remove it from the input if it is not meant',
      );
}

/** The keys beside a schema's `$ref` were ignored. Those that would change the contract must not start to count. */
function silenceSiblings(step: ConversionStep): void {
  for (const { node, shape } of step.spec.walked.siblings) {
    const [holder, key] = [node.parent?.value as Editable, String(node.key)];
    if (typeIn(shape) !== 'Schema' || /^(title|description|summary|examples?|externalDocs|deprecated|x-.*)$/.test(key))
      continue;
    const name = step.keepAsExtension(holder, key, 'x-ignored-');
    step.info(
      holder,
      name,
      `${quote(key)} had no effect beside a '$ref', and would count now, so it is kept as ${quote(name)}`,
      'give it its name back if it is meant',
    );
  }
}

/** 3.1 refuses these flags where 3.0 ignored them. */
function dropIdleFlags(parameter: Editable): void {
  if (parameter.in !== 'query') for (const key of ['allowReserved', 'allowEmptyValue']) removeMember(parameter, key);
}

/** A style in a multipart body was ignored, and would count now. One that came from Swagger 2.0 is meant to. */
function silenceStyles(step: ConversionStep, encoding: Editable, { parent }: EditableNode): void {
  if (step.versions.from === '2.0' || String(parent?.parent?.key).startsWith('application/x-www-form-urlencoded'))
    return;
  for (const key of ['style', 'explode', 'allowReserved'].filter((one) => encoding[one] !== undefined)) {
    const name = step.keepAsExtension(encoding, key, 'x-ignored-');
    step.info(
      encoding,
      name,
      `${quote(key)} had no effect in this media type, and would count now, so it is kept as ${quote(name)}`,
    );
  }
}

export function from30to31(step: ConversionStep): void {
  const subtypes = subtypeSelections(step.spec);
  silenceSiblings(step);
  step.each('Schema', (schema, node) => {
    noteAwakened(step, schema);
    convertBound(schema, 'minimum', 'exclusiveMinimum');
    convertBound(schema, 'maximum', 'exclusiveMaximum');
    convertBinary(schema);
    if (schema.examples === undefined)
      renameMember(schema, 'example', 'examples', listOf([memberAt(schema, 'example')]));
    convertNullable(step, node, subtypes.has(schema));
  });
  step.each('Parameter', dropIdleFlags);
  step.each('Header', dropIdleFlags);
  step.each('Encoding', (encoding, node) => silenceStyles(step, encoding, node));
  step.each('ServerVariable', (variable) =>
    isList(variable.enum) && variable.enum.length === 0 ? removeMember(variable, 'enum') : undefined,
  );
  renameMember(step.document, 'openapi', 'openapi', '3.1.0');
  step.followMoves();
}
