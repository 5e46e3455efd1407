import { type MergedSchema, mergeSchemas } from '../schema/merged.js';
import { propertiesIn } from '../schema/properties.js';
import { type Node, child, holdsObject } from '../source/node.js';
import { normaliseMediaType } from './media-types.js';
import { type Serialised, styleOf } from './serialisation.js';

/** One field of a form, and how it is written. */
export interface FormField extends Serialised {
  /** Where its style is set, or could be: its Encoding Object, or else its schema. */
  readonly node: Node;
}

const isUrlEncoded = (mediaType: string): boolean => mediaType.startsWith('application/x-www-form-urlencoded');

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
  };
}

/** The fields of a body by name, if its media type is one of a form. `media` is the Media Type Object. */
export function formFieldsOf(mediaType: string, media: Node, body: MergedSchema): Map<string, FormField> {
  const { spec } = body;
  const fields = new Map<string, FormField>();
  if (!isUrlEncoded(mediaType) && !mediaType.startsWith('multipart/form-data')) return fields;
  const encodings = spec.members(child(spec.resolve(media) ?? media, 'encoding'));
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
      });
  }
  return fields;
}
