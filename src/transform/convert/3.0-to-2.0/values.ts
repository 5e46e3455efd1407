import { series } from '../../../base/phrase.js';
import { styleOf } from '../../../model/parameters/serialisation.js';
import { VALUE_KEYWORDS } from '../../../openapi/grammar/schema.js';
import { alternativesButNull } from '../../../schema/alternatives.js';
import { type MergedSchema, keyword, mergeSchemas } from '../../../schema/merged.js';
import {
  type Editable,
  type Member,
  cloneMember,
  fresh,
  listOf,
  memberAt,
  setMember,
} from '../../../source/edit/editable.js';
import type { Node } from '../../../source/node.js';
import type { ConversionStep } from '../step.js';

// In Swagger 2.0 a parameter, a header and a field of a form have no schema, only a few of its keywords.

const isKept = (key: string): boolean =>
  (Object.hasOwn(VALUE_KEYWORDS, key) && key !== 'enum') || /^x-(ms-enum|extensible-enum|enum.*)$/.test(key);

const FORMATS = new Map([
  ['spaceDelimited', 'ssv'],
  ['pipeDelimited', 'pipes'],
]);

export const memberOf = ({ parent, key, value }: Node): Member => {
  const member = memberAt(parent?.value as object, key);
  return member.value === value ? cloneMember(member) : fresh(value);
};

export const merged = ({ spec }: ConversionStep, schemas: readonly Node[], at: Node): MergedSchema =>
  mergeSchemas(spec, schemas, at);

const typeOf = ({ typed, types }: MergedSchema): string =>
  (typed ? types.find((type) => type !== 'null') : undefined) ?? 'string';

/** Where a schema is written, for a note. */
function warnAt(step: ConversionStep, { parts, at }: MergedSchema, message: string, hint: string): void {
  step.warn(at.value ?? parts[0]?.value, undefined, message, hint);
}

/** The one alternative that stands for a choice: a list if there is one, since a single value is written as a list of one. */
function widest(
  step: ConversionStep,
  schema: MergedSchema,
): { alternative: MergedSchema | undefined; values: Node[] | undefined } {
  const alternatives = alternativesButNull(schema);
  const types = [...new Set(alternatives.map(typeOf))];
  const isListed = alternatives.every(({ values }) => values) && types.length === 1;
  const values = isListed ? [...new Map(alternatives.flatMap((one) => [...(one.values ?? [])])).values()] : undefined;
  if (alternatives.length === 1 || isListed) return { alternative: alternatives[0], values };
  const alternative = alternatives.find((one) => typeOf(one) === 'array');
  const what = `${step.target} has no choice between schemas here`;
  warnAt(
    step,
    schema,
    `${what}, so this ${series(types, 'or')} is now ${alternative ? 'a list' : `any ${types.length === 1 ? types[0] : 'string'}`}`,
    'describe the choice in words',
  );
  return { alternative: alternative ?? (types.length === 1 ? { ...schema, typed: true, types } : undefined), values };
}

/** The keywords that say in Swagger 2.0 what a schema says. `outer` are the lists that it is an item of. */
export function simpleValue(
  step: ConversionStep,
  schema: MergedSchema,
  allowsFile = false,
  outer: readonly string[] = [],
): Editable {
  for (const node of schema.unknown) step.follow(node);
  const { alternative, values } = widest(step, schema);
  const type = alternative ? typeOf(alternative) : 'string';
  if (!alternative) return { type };
  if (type === 'object' || outer.includes(schema.id)) {
    warnAt(step, schema, `${step.target} has no object here, so this is now any string`, 'describe its form in words');
    return { type: 'string' };
  }
  const result: Editable = { type };
  for (const { value } of alternative.parts)
    for (const key of Object.keys(value))
      if (isKept(key) && result[key] === undefined && value[key] !== null)
        setMember(result, key, cloneMember(memberAt(value, key)));
  const listed = values?.filter(({ value }) => value !== null) ?? [];
  if (listed.length > 0) result.enum = listOf(listed.map(memberOf));
  if (keyword(alternative, 'not').length > 0)
    warnAt(step, schema, `${step.target} has no 'not' here, so more values are accepted`, 'describe them in words');
  if (type === 'array')
    result.items = simpleValue(step, merged(step, keyword(alternative, 'items'), schema.at), false, [
      ...outer,
      schema.id,
    ]);
  if (!allowsFile || result.format !== 'binary') return result;
  return { type: 'file' };
}

/** Says how the items of a list are parted. `styled` is a parameter, a header or an encoding. */
export function addCollectionFormat(step: ConversionStep, result: Editable, styled: Editable, location: string): void {
  const { style, explode } = styleOf(step.spec, styled, location);
  if (style === 'matrix' || style === 'label')
    step.note(styled, 'style', {
      severity: 'error',
      message: `${step.target} has no style '${style}', so the value is now written without its prefix`,
      hint: 'write the prefix into the path',
    });
  if (result.type !== 'array') return;
  const isForm = location === 'query' || location === 'formData';
  const format = isForm && explode ? 'multi' : FORMATS.get(style);
  if (format) result.collectionFormat = format;
}
