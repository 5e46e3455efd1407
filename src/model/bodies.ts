import type { ParameterList } from '../model/operations.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { type MergedSchema, formOf, mergeSchemas } from '../schema/merged.js';
import { type Node, type ObjectNode, child, children, holdsObject, holdsString } from '../source/node.js';
import { asText, isObject } from '../source/value.js';

/** A parameter or a header, said the same way for every version. */
export interface Field {
  readonly node: ObjectNode;
  /** Where it is listed, which may be a ref. */
  readonly at: Node;
  readonly name: string;
  readonly location: string;
  readonly schema: MergedSchema;
}

/** The body of a request or a response, by media type. */
export interface Body {
  readonly at: Node;
  readonly required: boolean;
  readonly media: ReadonlyMap<
    string,
    { readonly at: Node; readonly schema: MergedSchema; readonly itemSchema?: MergedSchema }
  >;
  /** The parts that cannot be read. */
  readonly unknown: readonly Node[];
}

export function fieldOf(spec: Spec, node: ObjectNode, at: Node, name: string, location: string): Field {
  const [media] = spec.members(child(node, 'content')).values();
  const schema = spec.version === '2.0' ? node : child((media && spec.resolve(media)) ?? node, 'schema');
  const [hidden] = unresolved(spec, child(node, 'content'), media);
  return { node, at, name, location, schema: mergeSchemas(spec, [hidden ?? schema], node) };
}

const COLLECTION_STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
  ['tsv', 'tabDelimited'],
]);

/** How a field's value is put on the wire. For a single value most styles come to the same. */
export function serialisationOf({ node: { value }, location, schema }: Field, composite: boolean): string {
  const [mediaType] = Object.keys(isObject(value.content) ? value.content : {});
  if (mediaType !== undefined) return mediaKey(mediaType);
  const usual = location === 'query' || location === 'cookie' ? 'form' : 'simple';
  const swagger = schema.spec.version === '2.0';
  const style = asText((swagger ? COLLECTION_STYLES.get(asText(value.collectionFormat)) : value.style) ?? usual);
  if (!composite) return style === 'matrix' || style === 'label' ? style : usual;
  const explode = swagger
    ? value.collectionFormat === 'multi'
    : (value.explode ?? (style === 'form' || style === 'cookie'));
  const explodeShows = style !== 'deepObject' && (style !== 'simple' || schema.types.includes('object'));
  return explode === true && explodeShows ? `${style}, exploded` : style;
}

export function mediaKey(mediaType: string): string {
  return mediaType
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/;charset="?utf-8"?/, '');
}

function contentOf(spec: Spec, holder: ObjectNode): Body {
  const content = child(holder, 'content');
  const unknown = content.value === undefined || holdsObject(spec.resolve(content)) ? [] : [content];
  const media = [...spec.members(content)].map(([type, at]) => {
    const node = spec.resolve(at);
    if (!node) unknown.push(at);
    const schemaAt = (key: string): MergedSchema => mergeSchemas(spec, node ? [child(node, key)] : [], at);
    return [
      mediaKey(type),
      { at, schema: schemaAt('schema'), itemSchema: spec.version === '3.2' ? schemaAt('itemSchema') : undefined },
    ] as const;
  });
  return {
    at: content.value === undefined ? holder : content,
    required: holder.value.required === true,
    media: new Map(media),
    unknown,
  };
}

/** Swagger 2.0 names media types apart from the schema, on the operation or for the whole document. */
function swaggerBody(
  spec: Spec,
  operation: ObjectNode,
  key: string,
  schema: MergedSchema,
  required: boolean,
  usual: string,
): Body {
  const list = child(operation.value[key] === undefined ? spec.root : operation, key);
  const named = children(spec.resolve(list))
    .filter(holdsString)
    .filter(({ value }) => !schema.form || /form/i.test(value));
  const types: [string, Node][] =
    named.length > 0 ? named.map((node) => [mediaKey(node.value), node]) : [[usual, schema.at]];
  return {
    at: list.value === undefined ? operation : list,
    required,
    media: new Map(types.map(([type, at]) => [type, { at, schema }])),
    unknown: unresolved(spec, list),
  };
}

export function requestBodyOf(spec: Spec, operation: ObjectNode, { list }: ParameterList): Body | undefined {
  if (spec.version !== '2.0') {
    const written = child(operation, 'requestBody');
    const body = spec.resolve(written);
    if (written.value === undefined) return undefined;
    return holdsObject(body)
      ? contentOf(spec, body)
      : { at: written, required: false, media: new Map(), unknown: [written] };
  }
  const fields = list.map(({ node }) => node).filter(({ value }) => value.in === 'body' || value.in === 'formData');
  const body = fields.find(({ value }) => value.in === 'body');
  const required = fields.some(({ value }) => value.required === true);
  if (body)
    return swaggerBody(
      spec,
      operation,
      'consumes',
      mergeSchemas(spec, [child(body, 'schema')], body),
      required,
      'application/json',
    );
  const usual = fields.some(({ value }) => value.type === 'file')
    ? 'multipart/form-data'
    : 'application/x-www-form-urlencoded';
  return (
    fields[0] &&
    swaggerBody(spec, operation, 'consumes', formOf(spec, fields, fields[0].parent ?? operation), required, usual)
  );
}

export function responseBodyOf(spec: Spec, operation: ObjectNode, response: ObjectNode): Body {
  if (spec.version !== '2.0') return contentOf(spec, response);
  if (response.value.schema === undefined) return { at: response, required: false, media: new Map(), unknown: [] };
  return swaggerBody(
    spec,
    operation,
    'produces',
    mergeSchemas(spec, [child(response, 'schema')], response),
    false,
    'application/json',
  );
}
