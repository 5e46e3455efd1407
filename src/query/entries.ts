import { responseBodyOf } from '../model/bodies/bodies.js';
import { type KnownOperation, allPathsOf, operationsIn, webhooksOf } from '../model/operations.js';
import { parametersOf } from '../model/parameters/lists.js';
import { schemaNodeOf } from '../model/parameters/parameters.js';
import { responsesOf } from '../model/responses.js';
import { schemeEntries, securitySchemeOf } from '../model/security.js';
import type { Spec } from '../openapi/spec.js';
import type { RefSite } from '../openapi/walk.js';
import { BRANCHES, conjunction } from '../schema/conjunction.js';
import { implicitTag } from '../schema/discriminators/discriminator.js';
import { isComposed, isNullable } from '../schema/keywords/null.js';
import { typesOf } from '../schema/keywords/types.js';
import { meantTypes, mergeSchemas } from '../schema/merged.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { type Fields, isRef, jsonType, own, strings } from '../source/value.js';
import type { Entry } from './part-kind.js';

function textAt({ value }: Node, key: string): string | undefined {
  const text = own(value, key);
  return typeof text === 'string' ? text : undefined;
}

/** The types that a schema is meant for, through its refs and its branches. */
function typesIn(spec: Spec, schema: Node): readonly string[] {
  const isAlone = holdsObject(schema) && !isRef(schema.value) && !isComposed(schema.value);
  const declared = isAlone && typesOf(spec, schema.value);
  if (declared) return declared;
  const merged = mergeSchemas(spec, [schema], schema);
  if (merged.typed || meantTypes(merged).length === 1) return meantTypes(merged);
  const typesOfPart = ({ value }: ObjectNode): string[] => [
    ...(typesOf(spec, value) ?? (value.const === undefined ? [] : [jsonType(value.const)])),
    ...(value.properties ? ['object'] : []),
    ...(isNullable(spec, value) ? ['null'] : []),
  ];
  return [...new Set(conjunction(spec, [schema], BRANCHES).parts.flatMap(typesOfPart))];
}

function operationsKnownIn(spec: Spec): KnownOperation[] {
  return [...allPathsOf(spec), ...webhooksOf(spec)]
    .flatMap((route) => operationsIn(spec, route))
    .filter((operation): operation is KnownOperation => operation.node !== undefined);
}

/** A webhook has its name in place of a path. */
function placeOf({ method, route }: KnownOperation): Fields {
  return { method, path: route.name, webhook: route.kind === 'webhook' || undefined };
}

export function operationEntries(spec: Spec): Entry[] {
  return operationsKnownIn(spec).map((operation) => {
    const { node } = operation;
    const summary = textAt(node, 'summary');
    const fields = {
      ...placeOf(operation),
      operation_id: textAt(node, 'operationId'),
      summary,
      description: summary === undefined ? textAt(node, 'description') : undefined,
      tags: strings(spec.get(node, 'tags')?.value),
      deprecated: node.value.deprecated === true || undefined,
    };
    return { node, fields };
  });
}

export function schemaEntries(spec: Spec): Entry[] {
  const entry = (node: Node, name: string | undefined, isComponent: boolean): Entry => ({
    node,
    fields: {
      name,
      type: typesIn(spec, node),
      location: isComponent ? 'component' : 'inline',
      description: textAt(node, 'description'),
    },
  });
  const components = [...spec.members(spec.section('schemas'))].map(([name, written]) => {
    const target = Object.keys(written.value ?? {}).length === 1 ? spec.resolve(written) : undefined;
    return entry(target ?? written, name, true);
  });
  const isListed = new Set(components.map(({ node }) => node.value));
  const isTarget = new Set(spec.walked.refs.map(({ holder }) => spec.target(holder)?.value));
  const others = spec.all('Schema').filter(({ value }) => !isListed.has(value) && !isRef(value));
  const nameOf = (node: Node): string | undefined =>
    isTarget.has(node.value) || node.parent?.key === 'properties' ? String(implicitTag(node)) : undefined;
  // A spec in many files often keeps its named schemas in files, and has no components.
  const isNamedInFile = (node: Node): boolean =>
    node.file !== spec.root.file && isTarget.has(node.value) && !node.parent?.parent;
  const entries = others.map((node) => entry(node, nameOf(node), isNamedInFile(node)));
  return [
    ...components,
    ...['component', 'inline'].flatMap((location) => entries.filter(({ fields }) => fields.location === location)),
  ];
}

export function parameterEntries(spec: Spec): Entry[] {
  return operationsKnownIn(spec).flatMap((operation) =>
    parametersOf(spec, operation).list.map(({ node }) => {
      const schema = node.value.in === 'body' ? child(node, 'schema') : schemaNodeOf(spec, node);
      const { name, in: place, required } = node.value;
      const fields = {
        name,
        in: place,
        required: required === true,
        type: typesIn(spec, schema),
        ...placeOf(operation),
      };
      return { node, fields: { ...fields, description: textAt(node, 'description') } };
    }),
  );
}

export function responseEntries(spec: Spec): Entry[] {
  return operationsKnownIn(spec).flatMap((operation) =>
    responsesOf(spec, operation.node).map(([status, at]) => {
      const node = spec.resolve(at) ?? at;
      const mediaTypes = holdsObject(node) ? [...responseBodyOf(spec, operation.node, node).media.keys()] : [];
      return {
        node,
        fields: { status, ...placeOf(operation), media_types: mediaTypes, description: textAt(node, 'description') },
      };
    }),
  );
}

/** The headers of responses, and then those among the components. */
export function headerEntries(spec: Spec): Entry[] {
  const headersIn = (map: Node | undefined, place: Fields): Entry[] =>
    [...spec.members(map)].map(([name, at]) => {
      const node = spec.resolve(at) ?? at;
      const type = holdsObject(node) ? typesIn(spec, schemaNodeOf(spec, node)) : [];
      return { node, fields: { name, type, ...place, description: textAt(node, 'description') } };
    });
  const inResponses = operationsKnownIn(spec).flatMap((operation) =>
    responsesOf(spec, operation.node).flatMap(([status, at]) =>
      headersIn(child(spec.resolve(at) ?? at, 'headers'), { status, ...placeOf(operation) }),
    ),
  );
  return [...inResponses, ...headersIn(spec.section('headers'), { component: true })];
}

export function securityEntries(spec: Spec): Entry[] {
  return [...schemeEntries(spec)].map(([name, at]) => {
    const { node = at, type, httpScheme, apiKey, flows } = securitySchemeOf(spec, name) ?? {};
    const key = apiKey && { in: apiKey.location, key_name: textAt(node, 'name') };
    return {
      node,
      fields: {
        name,
        type,
        scheme: httpScheme,
        ...key,
        flows: flows && [...flows.keys()],
        description: textAt(node, 'description'),
      },
    };
  });
}

export function pathEntries(spec: Spec): Entry[] {
  return allPathsOf(spec).map((route) => ({
    node: spec.resolve(route.at) ?? route.at,
    fields: {
      path: route.name,
      segment: route.name.split('/')[1] || '/',
      methods: operationsIn(spec, route).map(({ method }) => method),
    },
  }));
}

/** What the grammar expects behind a ref, such as `schema` or `requestBody`. */
function nodeTypeOf({ kind, expected }: RefSite): string {
  const type = kind === 'mapping' ? 'Schema' : (expected?.type ?? expected?.options?.[0]?.type ?? 'Other');
  return type.replace(/^./, (first) => first.toLowerCase());
}

function stateOf({ resolution: { kind } }: RefSite): string | undefined {
  if (kind === 'found') return undefined;
  return kind === 'remote' ? 'remote' : 'broken';
}

export function refEntries(spec: Spec): Entry[] {
  return spec.walked.refs
    .filter(({ kind }) => kind !== 'security')
    .map((site) => {
      const { resolution } = site;
      const name = resolution.kind === 'found' ? String(implicitTag(resolution.node)) : site.ref.replace(/.*\//s, '');
      return {
        node: site.holder,
        fields: { target: site.ref, name, node_type: nodeTypeOf(site), state: stateOf(site) },
      };
    });
}
