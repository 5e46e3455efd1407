import { quote } from '../../../base/phrase.js';
import { mappingOf } from '../../../schema/discriminators/discriminator.js';
import { isNullBranch } from '../../../schema/keywords/null.js';
import {
  fresh,
  isEditable,
  membersOf,
  removeMember,
  renameMember,
  setMember,
  standingFor,
} from '../../../source/edit/editable.js';
import { isList } from '../../../source/value.js';
import { alsoRequire, isOnlyNull } from '../schema-edits.js';
import type { EditableNode, Loss, ConversionStep } from '../step.js';

const WIDER: Loss = ['error', 'the schema accepts more than it did'];
const LOSSES: Readonly<Record<string, Loss>> = { oneOf: WIDER, anyOf: WIDER, not: WIDER };

/** A choice of one schema, or of one and null, needs no union. */
function resolveChoice(step: ConversionStep, node: EditableNode, key: string): void {
  const schema = node.value;
  const isNull = (value: unknown): boolean =>
    isEditable(value) && (isOnlyNull(value) || isNullBranch({ ...node, value }));
  const branches = isList(schema[key]) ? membersOf(schema[key]) : [];
  const [only, ...others] = branches.filter(({ value }) => !isNull(value));
  if (!only || others.length > 0) return;
  if (branches.length > 1)
    step.info(schema, key, `${step.target} has no null, so this choice is now an 'allOf' with 'x-nullable' beside it`);
  alsoRequire(schema, only, key);
  const written = removeMember(schema, key);
  if (branches.length > 1 && schema.type === undefined) setMember(schema, 'nullable', standingFor(written, true));
}

/** Swagger 2.0 selects a subtype by its name. Generators read another value from an extension. */
function convertDiscriminator(step: ConversionStep, node: EditableNode): void {
  const schema = node.value;
  const { discriminator } = schema;
  if (!isEditable(discriminator)) return;
  if ((schema.oneOf ?? schema.anyOf) !== undefined) return void step.keepAsExtension(schema, 'discriminator');
  for (const [tag, target] of mappingOf(step.spec, node)) {
    const subtype = target.value;
    if (tag === target.key || !isEditable(subtype)) continue;
    const other = subtype['x-discriminator-value'];
    if (other === undefined) setMember(subtype, 'x-discriminator-value', fresh(tag));
    const what =
      other === undefined || other === tag
        ? "is now in that schema's 'x-discriminator-value'"
        : `gave way to ${quote(String(other))}`;
    step.warn(
      discriminator.mapping,
      String(tag),
      `${step.target} has no 'mapping', so the value ${quote(String(tag))} ${what}`,
      "tools that ignore the extension expect the schema's name",
    );
  }
  renameMember(schema, 'discriminator', 'discriminator', discriminator.propertyName);
}

export function convertSchemas(step: ConversionStep): void {
  step.each('Schema', (schema, node) => {
    resolveChoice(step, node, 'oneOf');
    resolveChoice(step, node, 'anyOf');
    convertDiscriminator(step, node);
    if (schema.nullable === true && isList(schema.enum) && !schema.enum.includes(null))
      step.info(
        schema,
        'nullable',
        "'x-nullable' allows null although the 'enum' does not list it",
        "list null there, or remove 'nullable'",
      );
    renameMember(schema, 'nullable', 'x-nullable');
    if (schema.writeOnly === true)
      step.demote(schema, 'writeOnly', ['warning', 'the property may now be in a response']);
    removeMember(schema, 'writeOnly');
    if (schema.deprecated !== undefined) step.keepAsExtension(schema, 'deprecated');
    step.demoteFields(schema, 'Schema', LOSSES);
  });
}
