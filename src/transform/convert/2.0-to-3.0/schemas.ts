import { quote } from '../../../base/phrase.js';
import { localRef } from '../../../bundle/components.js';
import { typeIn } from '../../../openapi/grammar/index.js';
import { VALUE_KEYWORDS } from '../../../openapi/grammar/schema.js';
import { selectionsOf } from '../../../schema/discriminators/selections.js';
import { mergeSchemas } from '../../../schema/merged.js';
import {
  type Editable,
  fresh,
  keysIn,
  listOf,
  memberAt,
  membersOf,
  moveMember,
  objectAt,
  removeMember,
  renameMember,
  setBefore,
  setMember,
  standingFor,
} from '../../../source/edit/editable.js';
import { pathOf } from '../../../source/node.js';
import { isList, isRef, own } from '../../../source/value.js';
import { addNullToEnum, splitTypes } from '../schema-edits.js';
import type { EditableNode, ConversionStep } from '../step.js';

/** The keys of a parameter or a header that describe its value, and so belong in its schema. */
const isValueKey = (key: string): boolean =>
  Object.hasOwn(VALUE_KEYWORDS, key) || /^(type|items|x-(nullable|ms-enum|extensible-enum|enum.*))$/.test(key);

/** What schemas share with parameters, headers and their items. */
function convertValue(schema: Editable): void {
  if (schema.type === 'file') {
    renameMember(schema, 'type', 'type', 'string');
    setMember(schema, 'format', standingFor(memberAt(schema, 'type'), 'binary'));
  }
  if (typeof schema['x-nullable'] !== 'boolean' || schema.nullable !== undefined) return;
  if (schema['x-nullable']) addNullToEnum(schema);
  // Without a type or other schemas the flag has nothing to widen, and stays the extension that it is.
  const hasEffect = schema.type !== undefined || (schema['x-nullable'] && schema.allOf !== undefined);
  if (hasEffect) renameMember(schema, 'x-nullable', 'nullable');
}

/** Takes the keywords out of a parameter or a header, and gives them as a schema. */
export function takeSchema(source: Editable): Editable {
  const schema: Editable = {};
  for (const key of keysIn(source).map(String).filter(isValueKey)) moveMember(source, key, schema);
  convertValue(schema);
  return schema;
}

export const firstValueKey = (source: Editable): string | undefined => Object.keys(source).find(isValueKey);

function convertDiscriminator({ spec }: ConversionStep, node: EditableNode): void {
  const schema = node.value;
  if (typeof schema.discriminator !== 'string') return;
  const selections = [...selectionsOf(spec, node).values()].filter(({ by }) => by === 'extension');
  const discriminator: Editable = {};
  setMember(discriminator, 'propertyName', memberAt(schema, 'discriminator'));
  for (const { tag, schema: subtype } of selections)
    setMember(objectAt(discriminator, 'mapping'), String(tag), fresh(localRef(pathOf(subtype))));
  renameMember(schema, 'discriminator', 'discriminator', discriminator);
}

function convertTuple(step: ConversionStep, schema: Editable): void {
  if (!isList(schema.items)) return;
  step.note(schema, 'items', {
    severity: 'error',
    message: `${step.target} has no list under 'items', so each item may now fit any of these schemas`,
    hint: "give the items one schema, or use 'prefixItems' in 3.1",
  });
  renameMember(schema, 'items', 'items', { anyOf: listOf(membersOf(schema.items)) });
}

/** `nullable` needs a `type` beside it. Where the other schemas leave only one, that says nothing new. */
function typeToRepeat({ spec }: ConversionStep, node: EditableNode): string | undefined {
  const { value } = node;
  if (value['x-nullable'] === undefined || value.type !== undefined || value.allOf === undefined) return undefined;
  const types = mergeSchemas(spec, [node], node).types.filter((type) => type !== 'null');
  return types.length === 1 && types[0] !== 'array' ? types[0] : undefined;
}

/** Some generators obey the extension beside a `$ref` in Swagger 2.0, although no key counts there by the letter. */
function noteNullableRefs(step: ConversionStep): void {
  for (const { holder, expected, kind } of step.spec.walked.refs)
    if (kind === 'ref' && typeIn(expected) === 'Schema' && own(holder.value, 'x-nullable') === true)
      step.warn(
        holder.value,
        'x-nullable',
        "'x-nullable' beside a '$ref' stays an extension, so the schema does not allow null",
        "if null is meant, move the '$ref' into an 'allOf' in the input",
      );
}

export function convertSchemas(step: ConversionStep): void {
  noteNullableRefs(step);
  const types = new Map<Editable, string | undefined>();
  step.each('Schema', (schema, node) => {
    types.set(schema, typeToRepeat(step, node));
    convertDiscriminator(step, node);
  });
  step.each('Schema', (schema) => {
    const type = types.get(schema);
    if (type) setBefore(schema, 'x-nullable', 'type', fresh(type));
    if (isList(schema.type) || schema.type === 'null')
      splitTypes(schema, [schema.type].flat().includes('null') || schema['x-nullable'] === true);
    convertValue(schema);
  });
  step.each('Schema', (schema) => convertTuple(step, schema));
  step.each('Items', (items) => {
    if (isRef(items)) return;
    convertValue(items);
    if (items.type !== 'array') return void removeMember(items, 'collectionFormat');
    const format = quote(String(items.collectionFormat ?? 'csv'));
    step.warn(
      items,
      'type',
      `${step.target} cannot say that the lists inside a list are written as ${format}`,
      'describe the value as a string with a pattern',
    );
    if (items.collectionFormat !== undefined) step.keepAsExtension(items, 'collectionFormat');
  });
}
