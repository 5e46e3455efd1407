import { type Spec, unresolved } from '../openapi/spec.js';
import { type MergedSchema, mergeSchemas } from '../schema/merged.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { asText, isObject } from '../source/value.js';
import { normaliseMediaType } from './media-types.js';
import type { Operation } from './operations.js';
import { type ParameterList, parameterKey } from './parameter-lists.js';
import { parameterNamesFor, templateNames } from './templates.js';

/** How a value is written into a path, a query, a header or a cookie. */
export interface Serialisation {
  /** The style as OpenAPI 3 names it. Swagger 2.0's `tsv`, for which it has no name, is `tabDelimited`. */
  readonly style: string;
  readonly explode: boolean;
  /** Given if the value is written as this media type, in place of a style. */
  readonly mediaType: string | undefined;
}

/** A parameter or a header, said the same way for every version. */
export interface Parameter extends Serialisation {
  readonly node: ObjectNode;
  /** Where it is listed, which may be a ref. */
  readonly at: Node;
  readonly name: string;
  readonly location: string;
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly allowEmptyValue: boolean;
  readonly allowReserved: boolean;
  readonly schema: MergedSchema;
}

const COLLECTION_STYLES = new Map([
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
  ['tsv', 'tabDelimited'],
]);

export function defaultStyle(location: string): string {
  return location === 'query' || location === 'cookie' ? 'form' : 'simple';
}

function serialisationOf(spec: Spec, { value }: ObjectNode, location: string): Serialisation {
  const [written] = Object.keys(isObject(value.content) ? value.content : {});
  const mediaType = written === undefined ? undefined : normaliseMediaType(written);
  if (spec.version === '2.0') {
    const style = COLLECTION_STYLES.get(asText(value.collectionFormat)) ?? defaultStyle(location);
    return { style, explode: value.collectionFormat === 'multi', mediaType };
  }
  const style = asText(value.style ?? defaultStyle(location));
  return { style, explode: (value.explode ?? (style === 'form' || style === 'cookie')) === true, mediaType };
}

/** In Swagger 2.0 a parameter holds its schema's keywords itself. Later it has a `schema`, or one in its `content`. */
export function schemaNodeOf(spec: Spec, parameter: ObjectNode): Node {
  if (spec.version === '2.0') return parameter;
  const content = child(parameter, 'content');
  const [media] = spec.members(content).values();
  const [hidden] = unresolved(spec, content, media);
  return hidden ?? child((media && spec.resolve(media)) ?? parameter, 'schema');
}

export function readParameter(spec: Spec, node: ObjectNode, at: Node, name: string, location: string): Parameter {
  const { required, deprecated, allowEmptyValue, allowReserved } = node.value;
  return {
    node,
    at,
    name,
    location,
    required: required === true || location === 'path',
    deprecated: deprecated === true,
    allowEmptyValue: allowEmptyValue === true,
    allowReserved: allowReserved === true,
    schema: mergeSchemas(spec, [schemaNodeOf(spec, node)], node),
    ...serialisationOf(spec, node, location),
  };
}

/** Whether the value may be a list or an object, for which alone most styles differ. */
export function isComposite({ schema }: Parameter): boolean {
  return schema.types.includes('array') || schema.types.includes('object');
}

/** OpenAPI 3 ignores these as parameters, since other fields describe them. */
export function isReservedHeader({ location, name }: Parameter): boolean {
  return location === 'header' && /^(accept|content-type|authorization)$/i.test(name);
}

/**
 * The parameters of a request but for Swagger 2.0's body and form, by what tells them apart on the wire. For a path
 * parameter that is its place in the path, since its name is never sent.
 */
export function requestParameters(spec: Spec, { route }: Operation, { list }: ParameterList): Map<string, Parameter> {
  const templates = templateNames(route.name);
  const parameters = new Map<string, Parameter>();
  for (const { node, at } of list) {
    const [name, location] = [asText(node.value.name), asText(node.value.in)];
    const place = templates.findIndex((template) => parameterNamesFor(spec, template).includes(name));
    if (location === 'body' || location === 'formData' || (location === 'path' && place < 0)) continue;
    const key = location === 'path' ? `path ${place}` : parameterKey(node);
    parameters.set(key, readParameter(spec, node, at, name, location));
  }
  return parameters;
}
