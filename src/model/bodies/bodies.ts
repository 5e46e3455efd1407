import { type Spec, unresolved } from '../../openapi/spec.js';
import { type MergedSchema, formOf, mergeSchemas } from '../../schema/merged.js';
import { type Node, type ObjectNode, child, children, holdsObject, holdsString } from '../../source/node.js';
import { exampleValuesIn } from '../examples.js';
import type { ParameterList } from '../parameters/lists.js';
import { normaliseMediaType } from './media-types.js';

/** A body in one media type. */
export interface Media {
  /** The media type as it is written. */
  readonly name: string;
  readonly at: Node;
  readonly schema: MergedSchema;
  readonly examples: () => readonly Node[];
  /** Only an example of Swagger 2.0 shows that there is such a body. */
  readonly isImplied?: boolean;
  /** From 3.2 on, the schema of each item of a stream. */
  readonly itemSchema?: MergedSchema | undefined;
}

/** The body of a request or a response, said the same way for every version. */
export interface Body {
  /** Where its media types are listed. */
  readonly at: Node;
  readonly media: ReadonlyMap<string, Media>;
  /** A response of Swagger 2.0 without a schema does not say whether it has a body. If so, it is in one of these. */
  readonly possibleTypes?: readonly string[];
  /** The parts that cannot be read. */
  readonly unknown: readonly Node[];
}

export interface RequestBody extends Body {
  /** Undefined if a ref hides it. */
  readonly required: boolean | undefined;
  /** The object that holds `required`. A Swagger 2.0 form has none, and is required through its fields. */
  readonly node: Node | undefined;
  readonly isSwaggerForm: boolean;
}

function contentOf(spec: Spec, holder: ObjectNode): Body {
  const content = child(holder, 'content');
  const entries = spec.members(content);
  const media = [...entries].map(([type, at]): [string, Media] => {
    const node = spec.resolve(at);
    const schemaAt = (key: string): MergedSchema => mergeSchemas(spec, node ? [child(node, key)] : [], at);
    const itemSchema = spec.version === '3.2' ? schemaAt('itemSchema') : undefined;
    return [
      normaliseMediaType(type),
      {
        name: type,
        at,
        schema: schemaAt('schema'),
        itemSchema,
        examples: () => (holdsObject(node) ? exampleValuesIn(spec, node) : []),
      },
    ];
  });
  const isReadable = content.value === undefined || holdsObject(spec.resolve(content));
  return {
    at: content.value === undefined ? holder : content,
    media: new Map(media),
    unknown: [...(isReadable ? [] : [content]), ...unresolved(spec, ...entries.values())],
  };
}

/** Swagger 2.0 names media types apart from the schema, on the operation or for the whole document. */
function swaggerBody(
  spec: Spec,
  operation: ObjectNode,
  key: 'consumes' | 'produces',
  schema: MergedSchema,
  fallback = 'application/json',
): Body {
  const list = child(operation.value[key] === undefined ? spec.root : operation, key);
  const response = schema.roots[0]?.parent;
  const examples = (): Node[] => (key === 'produces' && response ? children(child(response, 'examples')) : []);
  const named = children(spec.resolve(list))
    .filter(holdsString)
    .filter(({ value }) => !schema.form || /form/i.test(value));
  const media = named.map((at): [string, Media] => [
    normaliseMediaType(at.value),
    { name: at.value, at, schema, examples },
  ]);
  return {
    at: list.value === undefined ? operation : list,
    media: new Map(media.length > 0 ? media : [[fallback, { name: fallback, at: schema.at, schema, examples }]]),
    unknown: unresolved(spec, list),
  };
}

function swaggerRequestBody(spec: Spec, operation: ObjectNode, { list }: ParameterList): RequestBody | undefined {
  const fields = list.map(({ node }) => node).filter(({ value }) => value.in === 'body' || value.in === 'formData');
  const required = fields.some(({ value }) => value.required === true);
  const node = fields.find(({ value }) => value.in === 'body');
  if (node) {
    const schema = mergeSchemas(spec, [child(node, 'schema')], node);
    return { ...swaggerBody(spec, operation, 'consumes', schema), required, node, isSwaggerForm: false };
  }
  if (!fields[0]) return undefined;
  const fallback = fields.some(({ value }) => value.type === 'file')
    ? 'multipart/form-data'
    : 'application/x-www-form-urlencoded';
  const form = formOf(spec, fields, fields[0].parent ?? operation);
  return { ...swaggerBody(spec, operation, 'consumes', form, fallback), required, node, isSwaggerForm: true };
}

export function requestBodyOf(spec: Spec, operation: ObjectNode, parameters: ParameterList): RequestBody | undefined {
  if (spec.version === '2.0') return swaggerRequestBody(spec, operation, parameters);
  const written = child(operation, 'requestBody');
  if (written.value === undefined) return undefined;
  const node = spec.resolve(written);
  if (holdsObject(node))
    return { ...contentOf(spec, node), required: node.value.required === true, node, isSwaggerForm: false };
  return {
    at: written,
    media: new Map(),
    unknown: [written],
    required: undefined,
    node: undefined,
    isSwaggerForm: false,
  };
}

export function responseBodyOf(spec: Spec, operation: ObjectNode, response: ObjectNode): Body {
  if (spec.version !== '2.0') return contentOf(spec, response);
  const schema = mergeSchemas(spec, [child(response, 'schema')], response);
  const produced = swaggerBody(spec, operation, 'produces', schema);
  if (response.value.schema !== undefined) return produced;
  const media = [...spec.members(child(response, 'examples'))].map(([name, at]): [string, Media] => [
    normaliseMediaType(name),
    { name, at, schema, examples: () => [at], isImplied: true },
  ]);
  return { at: response, media: new Map(media), possibleTypes: [...produced.media.keys()], unknown: [] };
}

/** Whether a body is any bytes. Swagger 2.0 says that with `type: file`, 3.0 with `format: binary`, and 3.1 with nothing. */
export function isRawBytes({ form, unknown, parts }: MergedSchema): boolean {
  const saysBytes = ({ value }: ObjectNode): boolean =>
    value.format === 'binary' ||
    value.type === 'file' ||
    Object.keys(value).every((key) => /^(description|content.*)$/.test(key));
  return !form && unknown.length === 0 && parts.every(saysBytes);
}
