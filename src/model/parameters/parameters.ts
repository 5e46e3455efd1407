import { type Spec, unresolved } from '../../openapi/spec.js';
import { alternativesButNull } from '../../schema/alternatives.js';
import { propertiesIn } from '../../schema/keywords/properties.js';
import { mergeSchemas, meantTypes } from '../../schema/merged.js';
import { type Node, type ObjectNode, child, holdsObject } from '../../source/node.js';
import { asText, isObject } from '../../source/value.js';
import { normaliseMediaType } from '../bodies/media-types.js';
import type { Operation } from '../operations.js';
import { parameterNamesFor, templateNames } from '../templates.js';
import { type ParameterList, parameterKey } from './lists.js';
import { type Serialised, styleOf } from './serialisation.js';

/** A parameter or a header, said the same way for every version. */
export interface Parameter extends Serialised {
  readonly node: ObjectNode;
  /** Where it is listed, which may be a ref. */
  readonly at: Node;
  readonly name: string;
  readonly required: boolean;
  readonly deprecated: boolean;
  readonly allowEmptyValue: boolean;
  readonly allowReserved: boolean;
  /** Given if it is one property of a parameter that is an object. */
  readonly memberOf?: Parameter;
  /** As such a property, it is required whenever another one is sent. */
  readonly isNeededWithOthers?: boolean;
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
  const { required, deprecated, allowEmptyValue, allowReserved, content } = node.value;
  const [mediaType] = Object.keys(isObject(content) ? content : {}).map(normaliseMediaType);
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
    mediaType,
    ...styleOf(spec, node.value, location),
  };
}

/**
 * The parameters that an object is sent as, if each of its properties goes under a name of its own: `page=2`, or in the
 * style `deepObject`, `paging[page]=2`. Undefined for any other parameter.
 */
export function membersOf(parameter: Parameter): Parameter[] | undefined {
  const { name, style, explode, mediaType, required } = parameter;
  const isSpread = style === 'deepObject' || (explode && (style === 'form' || style === 'cookie'));
  const [schema, other] = isSpread && mediaType === undefined ? alternativesButNull(parameter.schema) : [];
  if (!schema || other || schema.unknown.length > 0 || meantTypes(schema).join() !== 'object') return undefined;
  const members = [...propertiesIn(schema)].map(([key, property]): Parameter => {
    const [written] = property.schemas;
    return {
      ...parameter,
      name: style === 'deepObject' ? `${name}[${key}]` : key,
      node: holdsObject(written) ? written : parameter.node,
      required: required && property.required !== undefined,
      isNeededWithOthers: property.required !== undefined && propertiesIn(schema).size > 1,
      schema: mergeSchemas(schema.spec, property.schemas, schema.at),
      style: 'form',
      explode: true,
      memberOf: parameter,
    };
  });
  return members.length > 0 ? members : undefined;
}

/** OpenAPI 3 ignores these as parameters, since other fields describe them. */
export function isReservedHeader({ location, name }: Parameter): boolean {
  return location === 'header' && /^(accept|content-type|authorization)$/i.test(name);
}

/** A whole query string that is a form without encodings is, on the wire, an exploded object in the query. */
function isPlainForm(spec: Spec, { location, mediaType, node }: Parameter): boolean {
  if (location !== 'querystring' || mediaType !== 'application/x-www-form-urlencoded') return false;
  return [...spec.members(child(node, 'content')).values()].every((media) => !spec.get(media, 'encoding'));
}

/**
 * The parameters of a request but for Swagger 2.0's body and form, by what tells them apart on the wire. For a path
 * parameter that is its place in the path, since its name is never sent. The place counts from the end, because the
 * start of a path may move into the server's URL.
 */
export function requestParameters(spec: Spec, { route }: Operation, { list }: ParameterList): Map<string, Parameter> {
  const templates = templateNames(route.name);
  const parameters = new Map<string, Parameter>();
  for (const { node, at } of list) {
    const [name, location] = [asText(node.value.name), asText(node.value.in)];
    const place = templates.findIndex((template) => parameterNamesFor(spec, template).includes(name));
    if (location === 'body' || location === 'formData' || (location === 'path' && place < 0)) continue;
    const key = location === 'path' ? `path ${templates.length - place}` : parameterKey(node);
    const parameter = readParameter(spec, node, at, name, location);
    if (isPlainForm(spec, parameter))
      parameters.set(`query ${name}`, {
        ...parameter,
        location: 'query',
        mediaType: undefined,
        style: 'form',
        explode: true,
      });
    else parameters.set(key, parameter);
  }
  return parameters;
}
