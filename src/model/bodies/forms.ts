import type { Spec } from '../../openapi/spec.js';
import { propertiesIn } from '../../schema/keywords/properties.js';
import { type MergedSchema, mergeSchemas } from '../../schema/merged.js';
import { type Node, child, holdsObject } from '../../source/node.js';
import { type Fields, asText } from '../../source/value.js';
import { type Serialised, styleOf } from '../parameters/serialisation.js';
import { STRUCTURED, type Writing, XML_DOCUMENT } from '../parameters/writing.js';
import type { Media } from './bodies.js';
import { isXmlMediaType, normaliseMediaType } from './media-types.js';

/** One field of a form, and how it is written. */
export interface FormField extends Serialised {
  /** Where its style is set, or could be: its Encoding Object, or else its schema. */
  readonly node: Node;
  /** Without a style of its own, a field is written by its media type. */
  readonly hasOwnStyle: boolean;
  /** Its Encoding Object's fields. */
  readonly encoding: Fields;
}

const isUrlEncoded = (mediaType: string): boolean => mediaType.startsWith('application/x-www-form-urlencoded');
const isMultipart = (mediaType: string): boolean => mediaType.startsWith('multipart/form-data');

export const encodingsOf = (spec: Spec, media: Node): Map<string, Node> =>
  spec.members(child(spec.resolve(media) ?? media, 'encoding'));

/** A field of OpenAPI 3. Without a style it is exploded: a list becomes one pair, or one part, for each item. */
function encodedField(schema: MergedSchema, mediaType: string, encoding: Node | undefined): FormField {
  const { spec } = schema;
  const fields = holdsObject(encoding) ? encoding.value : {};
  const hasStyle = (fields.style ?? fields.explode) !== undefined;
  // OpenAPI 3.0 ignores the style in a multipart body.
  const isStyled = hasStyle && (isUrlEncoded(mediaType) || spec.version !== '3.0');
  const { contentType } = fields;
  const isTyped =
    !isStyled && isUrlEncoded(mediaType) && typeof contentType === 'string' && contentType !== 'text/plain';
  return {
    ...styleOf(spec, isStyled ? fields : {}, 'formData'),
    mediaType: isTyped ? normaliseMediaType(contentType) : undefined,
    location: 'formData',
    schema,
    node: encoding ?? schema.at,
    hasOwnStyle: isStyled || (isUrlEncoded(mediaType) && fields.allowReserved === true),
    encoding: fields,
  };
}

/** The fields of a body by name, if its media type is one of a form. `media` is the Media Type Object. */
export function formFieldsOf(mediaType: string, media: Node, body: MergedSchema): Map<string, FormField> {
  const { spec } = body;
  const fields = new Map<string, FormField>();
  if (!isUrlEncoded(mediaType) && !isMultipart(mediaType)) return fields;
  const encodings = encodingsOf(spec, media);
  for (const [name, { schemas }] of propertiesIn(body)) {
    const [node] = schemas;
    const schema = mergeSchemas(spec, schemas, body.at);
    if (spec.version !== '2.0') fields.set(name, encodedField(schema, mediaType, spec.get(encodings.get(name))));
    else if (body.form && holdsObject(node))
      fields.set(name, {
        ...styleOf(spec, node.value, 'formData'),
        mediaType: undefined,
        location: 'formData',
        schema,
        node,
        hasOwnStyle: node.value.type === 'array',
        encoding: {},
      });
  }
  return fields;
}

/** How a body is written, as far as that holds for all of its revisions. */
export function bodyWriting(mediaType: string, revisions: readonly Media[]): Writing {
  if (isXmlMediaType(mediaType)) return XML_DOCUMENT;
  if (!isUrlEncoded(mediaType) && !isMultipart(mediaType)) return STRUCTURED;
  const fieldsWith = (key: string, pattern: RegExp): string[] =>
    revisions.flatMap(({ at, schema: { spec } }) =>
      [...encodingsOf(spec, at)]
        .filter(([, encoding]) => pattern.test(asText(spec.get(encoding, key)?.value ?? '')))
        .map(([name]) => name),
    );
  const [structured, deep] = [fieldsWith('contentType', /[/+](json|xml)\b/i), fieldsWith('style', /^deepObject$/)];
  return { isText: false, form: { isMultipart: isMultipart(mediaType), structured, deep } };
}
