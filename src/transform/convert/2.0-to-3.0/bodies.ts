import { quote, series } from '../../../base/phrase.js';
import {
  type Editable,
  type Member,
  clone,
  cloneMember,
  fresh,
  isEditable,
  keysIn,
  listOf,
  memberAt,
  moveMember,
  objectAt,
  removeMember,
  renameMember,
  setMember,
  standingFor,
} from '../../../source/edit/editable.js';
import type { EditableNode, ConversionStep } from '../step.js';
import { isMediaType } from './media-types.js';
import { convertCollectionFormat } from './parameters.js';
import { takeSchema } from './schemas.js';

const URL_ENCODED = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

/** The first media type has the schema itself, so that a ref into it still finds it. */
function contentFor(types: readonly string[], schema: Member): Editable {
  const content: Editable = {};
  for (const [index, type] of types.entries()) {
    const media: Editable = {};
    if (schema.value !== undefined) setMember(media, 'schema', index === 0 ? schema : cloneMember(schema));
    setMember(content, type, standingFor(schema, media));
  }
  return content;
}

/** Turns a body parameter into a Request Body Object. Generators read the name of the argument from the extension. */
export function convertBody(body: Editable, types: readonly string[]): Editable {
  removeMember(body, 'in');
  const [name, content] = [removeMember(body, 'name'), contentFor(types, memberAt(body, 'schema'))];
  if (body.schema === undefined) setMember(body, 'content', fresh(content));
  else renameMember(body, 'schema', 'content', content);
  if (name.value !== 'body' && name.value !== undefined) setMember(body, 'x-codegen-request-body-name', name);
  return body;
}

/** Adds a field to the schema of a form, and gives its Encoding Object. */
function addField(step: ConversionStep, schema: Editable, written: Editable): Editable {
  const field = clone(written);
  const [name, encoding] = [String(field.name), {}];
  convertCollectionFormat(step, field, field.type === 'array', 'formData', encoding);
  if (field.allowEmptyValue === true) step.demote(field, 'allowEmptyValue', ['info'], "'allowEmptyValue' in a form");
  const property = takeSchema(field);
  renameMember(field, 'x-example', 'example');
  for (const key of keysIn(field).map(String))
    if (!/^(name|in|required|allowEmptyValue)$/.test(key)) moveMember(field, key, property);
  setMember(objectAt(schema, 'properties'), name, standingFor(fresh(written), property));
  return encoding;
}

function formTypes(fields: readonly Editable[], consumes: readonly string[]): string[] {
  const named = consumes.filter((type) => /form/i.test(type));
  return named.length > 0 ? named : [fields.some(({ type }) => type === 'file') ? MULTIPART : URL_ENCODED];
}

/** Names the media types of an operation that cannot carry its form. It is a change of meaning if none can. */
export function noteNonFormTypes(
  step: ConversionStep,
  { value: operation }: EditableNode,
  fields: readonly Editable[],
  consumes: readonly string[],
): void {
  const types = formTypes(fields, consumes);
  const lost = consumes.filter((type) => !types.includes(type));
  if (lost.length === 0 || keysIn(operation.consumes ?? step.document.consumes).length === 0) return;
  const [holder, key] = operation.consumes === undefined ? [fields[0], 'in'] : [operation, 'consumes'];
  step.note(holder, key, {
    severity: lost.length === consumes.length ? 'warning' : 'info',
    message: `form fields cannot be sent as ${series(lost.map(quote), 'or', 3)}, so the body is ${series(types.map(quote), 'or')}`,
    hint: "correct 'consumes' in the input, or describe the body with a body parameter",
  });
}

export function formBody(step: ConversionStep, fields: readonly Editable[], consumes: readonly string[]): Editable {
  const types = formTypes(fields, consumes);
  const schema: Editable = { type: 'object' };
  const required = fields.filter((field) => field.required === true).map((field) => memberAt(field, 'name'));
  if (required.length > 0) schema.required = listOf(required);
  const styled = fields
    .map((field) => [field, addField(step, schema, field)] as const)
    .filter(([, encoding]) => encoding.style);
  const content = contentFor(types, fresh(schema));
  for (const [type, media] of Object.entries(content) as [string, Editable][]) {
    for (const [field, encoding] of styled) {
      setMember(objectAt(media, 'encoding'), String(field.name), fresh(clone(encoding)));
      if (type.startsWith('multipart/') && step.versions.to === '3.0')
        step.warn(
          field,
          'name',
          `OpenAPI 3.0 ignores a style in a multipart body, so each item of ${quote(String(field.name))} is now a part of its own`,
          'convert to 3.1, where the style counts',
        );
    }
  }
  return required.length > 0 ? { required: true, content } : { content };
}

export function convertResponse(response: Editable, types: readonly string[]): Editable {
  if ((response.schema ?? response.examples) === undefined) return response;
  const [schema, written, { examples }] = [memberAt(response, 'schema'), memberAt(response, 'examples'), response];
  const content = contentFor(schema.value === undefined ? [] : types, schema);
  for (const type of isEditable(examples) ? keysIn(examples).map(String).filter(isMediaType) : []) {
    if (content[type] === undefined) setMember(content, type, memberAt(contentFor([type], cloneMember(schema)), type));
    moveMember(examples as Editable, type, objectAt(content, type), 'example');
  }
  renameMember(response, schema.value === undefined ? 'examples' : 'schema', 'content', content);
  if (!isEditable(examples)) return response;
  if (keysIn(examples).length > 0) setMember(response, 'x-examples', written);
  removeMember(response, 'examples');
  return response;
}
