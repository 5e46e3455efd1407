import { groupBy } from '../base/collections.js';
import type { Content } from '../model/bodies/contents.js';
import type { Call, CallParameter, CallResponse } from '../model/calls.js';
import { GROUPS } from '../model/wire/plan.js';
import type { OneWayFlag } from '../schema/one-way.js';
import { holdsObject } from '../source/node.js';
import { Aliases } from './aliases.js';
import type { Api } from './api.js';
import { HEADER, braced, docComment, docOf, propertyKey } from './text.js';
import {
  BLOB,
  STRING,
  type Type,
  UNDEFINED,
  intersection,
  literalType,
  member,
  named,
  objectType,
  spaced,
  union,
} from './type.js';

const STREAM = named('globalThis.ReadableStream<globalThis.Uint8Array>');

function contentType(aliases: Aliases, { plan, schema }: Content, omits: OneWayFlag): Type {
  if (plan.kind === 'binary') return BLOB;
  if (plan.kind === 'stream') return STREAM;
  return plan.kind === 'text' && !schema ? STRING : aliases.typeOf(schema, omits);
}

function parameterMember(aliases: Aliases, { plan, node, schema }: CallParameter, omits: OneWayFlag): string {
  const isText = !node || (plan.content && plan.content.kind !== 'json' && !schema);
  const doc = docOf([node?.value, holdsObject(schema) ? schema.value : undefined]);
  return member(plan.name, isText ? STRING : aliases.typeOf(schema, omits), plan.required === true, doc);
}

/** The strings that a media type or a range such as `image/*` stands for. */
function typeOfMediaRange(range: string): Type {
  const topLevel = /^([\w.+-]+)\/\*/.exec(range)?.[1];
  if (topLevel) return named(`\`${topLevel}/\${string}\``);
  return range.includes('*') ? STRING : literalType(range);
}

/** The members for a body in one media type. Any but the preferred one has to be named. */
function bodyMembers(aliases: Aliases, call: Call, content: Content, omits: OneWayFlag): string[] {
  const { type } = content.plan;
  const doc = docOf([holdsObject(call.bodyNode) ? call.bodyNode.value : undefined]);
  const body = member('body', contentType(aliases, content, omits), call.requiresBody, doc);
  if (call.bodies.length === 1 && !type.includes('*')) return [body];
  return [member('contentType', typeOfMediaRange(type), content !== call.bodies[0]), body];
}

function requestType(aliases: Aliases, call: Call, omits: OneWayFlag): Type {
  const groups = [...groupBy(call.parameters, ({ plan }) => GROUPS[plan.in])].map(([group, parameters]) => {
    const distinct = [...new Map(parameters.map((one) => [one.plan.name, one])).values()];
    const type = objectType(distinct.map((one) => parameterMember(aliases, one, omits)));
    return member(
      group,
      type,
      parameters.some(({ plan }) => plan.required),
    );
  });
  const bodies = call.bodies.map((content) => bodyMembers(aliases, call, content, omits));
  if (bodies.length > 1)
    return intersection([...(groups.length > 0 ? [objectType(groups)] : []), union(bodies.map(objectType))]);
  const members = [...groups, ...bodies.flat()];
  return members.length > 0 ? objectType(members) : named('object');
}

function responseMember(aliases: Aliases, { status, node, contents }: CallResponse, omits: OneWayFlag): string {
  const type = contents.length > 0 ? union(contents.map((content) => contentType(aliases, content, omits))) : UNDEFINED;
  return `${docOf([node?.value])}${/^\d+$/.test(status) ? status : propertyKey(status)}:${spaced(type)};`;
}

/** In a webhook it is the API that sends the request. */
function operationMember(aliases: Aliases, call: Call, name: string): string {
  const isWebhook = call.operation.route.kind === 'webhook';
  const [sent, answered] = isWebhook ? (['writeOnly', 'readOnly'] as const) : (['readOnly', 'writeOnly'] as const);
  const distinct = [...new Map(call.responses.map((one) => [one.status, one])).values()];
  const responses = distinct.map((response) => responseMember(aliases, response, answered));
  const members = [
    member('request', requestType(aliases, call, sent), true),
    `responses: ${braced(responses.length > 0 ? responses : ['default: unknown;'])};`,
  ];
  return `${docComment([`\`${call.operation.label}\``])}${propertyKey(name)}: ${braced(members)};`;
}

const declare = (name: string, doc: string, members: readonly string[]): string =>
  `${docComment([doc])}export type ${name} = ${braced(members)};`;

export function typesFile({ spec, operations, webhooks, bigint, uploads }: Api): string {
  const aliases = new Aliases(spec, { bigint, uploads });
  const schemas = [...aliases.components].map(([name, alias]) => member(name, named(alias), true));
  const membersFor = (calls: Api['operations']): string[] =>
    [...calls].map(([call, name]) => operationMember(aliases, call, name));
  const maps = [
    declare('Schemas', "Each schema by the spec's own name for it.", schemas),
    declare('Operations', 'What each operation takes, and what it answers by status.', membersFor(operations)),
    ...(webhooks.size > 0
      ? [declare('Webhooks', 'What the API sends to each webhook, and what it expects back.', membersFor(webhooks))]
      : []),
  ];
  const [schemaMap, ...operationMaps] = maps;
  return `${HEADER}\n${[schemaMap, ...aliases.declarations(), ...operationMaps].join('\n\n')}\n`;
}
