import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { requestBodyOf, responseBodyOf } from './bodies/bodies.js';
import { type Content, contentOf, contentsOf } from './bodies/contents.js';
import { type KnownOperation, type Route, operationsIn } from './operations.js';
import { type ParameterList, parametersOf } from './parameters/lists.js';
import { type Parameter, isReservedHeader, requestParameters } from './parameters/parameters.js';
import { responsesOf } from './responses.js';
import { parameterNamesFor, templateNames } from './templates.js';
import { GROUPS, type ParameterPlan } from './wire/plan.js';

export interface CallParameter {
  readonly plan: ParameterPlan;
  /** Both are undefined for a name in the path that no parameter describes. */
  readonly node: ObjectNode | undefined;
  readonly schema: Node | undefined;
}

export interface CallResponse {
  /** A status, a range such as `4XX`, or `default`. */
  readonly status: string;
  /** Undefined if it is unknown. */
  readonly node: ObjectNode | undefined;
  readonly contents: readonly Content[];
}

/** An operation as a program calls or answers it. */
export interface Call {
  readonly operation: KnownOperation;
  /** The path with the names of its parameters, and without a fragment, which is never sent. */
  readonly path: string;
  readonly parameters: readonly CallParameter[];
  readonly bodies: readonly Content[];
  readonly requiresBody: boolean;
  readonly bodyNode: Node | undefined;
  readonly responses: readonly CallResponse[];
  /** The parts of the request that cannot be read. */
  readonly unknown: readonly Node[];
}

const UNKNOWN_CONTENT: Content = { plan: { type: 'application/json', kind: 'json' }, schema: undefined };

const isPlace = (location: string): location is ParameterPlan['in'] => Object.hasOwn(GROUPS, location);

function callParameter(spec: Spec, parameter: Parameter): CallParameter[] {
  const { name, location, style, explode, allowReserved, required, mediaType, schema, node } = parameter;
  if (!isPlace(location) || (spec.version !== '2.0' && isReservedHeader(parameter))) return [];
  const [at = node] = spec.members(child(node, 'content')).values();
  const content = mediaType === undefined ? undefined : contentOf({ name: mediaType, schema, at }, 'request');
  const writing = content
    ? { content: content.plan }
    : { style, ...(explode && { explode }), ...(allowReserved && { allowReserved }) };
  return [
    {
      plan: { name, in: location, ...writing, ...(required && { required }) },
      node,
      schema: content ? content.schema : schema.roots[0],
    },
  ];
}

function pathAndParameters(
  spec: Spec,
  operation: KnownOperation,
  list: ParameterList,
): Pick<Call, 'path' | 'parameters'> {
  const declared = [...requestParameters(spec, operation, list).values()].flatMap((one) => callParameter(spec, one));
  const isDeclared = (name: string): boolean => declared.some(({ plan }) => plan.in === 'path' && plan.name === name);
  const { kind, name: written } = operation.route;
  const path = (kind === 'path' ? written : '')
    .replace(/#.*/s, '')
    .replace(/\{([^{}]+)\}/g, (_, name: string) => `{${parameterNamesFor(spec, name).find(isDeclared) ?? name}}`);
  const undeclared = [...new Set(templateNames(path))]
    .filter((name) => !isDeclared(name))
    .map((name): CallParameter => ({ plan: { name, in: 'path', required: true }, node: undefined, schema: undefined }));
  return { path, parameters: [...undeclared, ...declared] };
}

function callResponses(spec: Spec, operation: ObjectNode): CallResponse[] {
  return responsesOf(spec, operation)
    .filter(([status]) => /^([1-5](\d\d|XX|xx)|default)$/.test(status))
    .map(([written, at]) => {
      const [status, node] = [written.replace('xx', 'XX'), spec.resolve(at)];
      if (!holdsObject(node)) return { status, node: undefined, contents: [UNKNOWN_CONTENT] };
      const body = responseBodyOf(spec, operation, node);
      const contents = status === '204' || status === '304' ? [] : contentsOf(body, 'response');
      return {
        status,
        node,
        contents: contents.length === 0 && body.unknown.length > 0 ? [UNKNOWN_CONTENT] : contents,
      };
    });
}

function callOf(spec: Spec, operation: KnownOperation): Call {
  const list = parametersOf(spec, operation);
  const body = requestBodyOf(spec, operation.node, list);
  const bodies = body?.media.size === 0 && body.unknown.length > 0 ? [UNKNOWN_CONTENT] : contentsOf(body, 'request');
  const responses = callResponses(spec, operation.node);
  return {
    operation,
    ...pathAndParameters(spec, operation, list),
    bodies,
    requiresBody: bodies.length > 0 && body?.required === true,
    bodyNode: body?.node,
    responses: operation.method === 'HEAD' ? responses.map((one) => ({ ...one, contents: [] })) : responses,
    unknown: [...list.unknown, ...(body?.unknown ?? [])],
  };
}

/** The operations of these routes whose content is known. */
export function callsOf(spec: Spec, routes: readonly Route[]): Call[] {
  return routes
    .flatMap((route) => operationsIn(spec, route))
    .filter((operation): operation is KnownOperation => operation.node !== undefined)
    .map((operation) => callOf(spec, operation));
}

/** The words that name an operation without an id, such as `get`, `trees`, `by` and `id`. */
export function wordsForCall({ operation: { method, route } }: Call): string[] {
  const words = route.name.replace(/\{([^{}]*)\}/g, ' by $1 ').split(/[^\p{L}\p{N}]+/u);
  return [method.toLowerCase(), ...words.filter(Boolean)];
}
