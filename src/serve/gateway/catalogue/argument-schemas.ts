import { clip } from '../../../base/phrase.js';
import type { CallParameter } from '../../../model/calls.js';
import type { SchemaExporter } from '../../../schema/portable/exporter.js';
import type { Schema, SchemaObject } from '../../../schema/portable/schema.js';
import { own, strings } from '../../../source/value.js';
import type { ServedOperation } from './catalogue.js';
import { BODY } from './names.js';

/** A schema that keeps its description. */
export type Annotated = SchemaObject & { description?: string | undefined };

export function asObject(schema: Schema): Annotated {
  if (typeof schema === 'object') return schema;
  return schema ? {} : { not: {} };
}

function parameterSchema(exporter: SchemaExporter, name: string, { plan, node, schema }: CallParameter): Annotated {
  const isText = !node || (plan.content && plan.content.kind !== 'json' && !schema);
  const exported = isText ? { type: 'string' } : asObject(exporter.schemaOf(schema));
  const sentAs = name === plan.name ? [] : [`The ${plan.in} parameter ${clip(plan.name, 80)}.`];
  const description = [...sentAs, ...strings([node?.value.description ?? own(exported, 'description')])].join(' ');
  return { ...exported, ...(description !== '' && { description }) };
}

function bodySchema(exporter: SchemaExporter, { body, call }: ServedOperation): Annotated | undefined {
  if (!body) return undefined;
  const { kind, type } = body.plan;
  const [description] = strings([own(call.bodyNode?.value, 'description')]);
  if (kind === 'binary')
    return { type: 'string', format: 'binary', description: description ?? `The body, of type ${type}.` };
  if (kind === 'text' && !body.schema)
    return { type: 'string', description: description ?? `The body as text, of type ${type}.` };
  return { ...asObject(exporter.schemaOf(body.schema)), ...(description !== undefined && { description }) };
}

/** The schema of an operation's arguments, whose refs lead to the exporter's definitions. */
export function argumentsSchema(exporter: SchemaExporter, operation: ServedOperation): SchemaObject {
  const parameters = [...operation.arguments];
  const body = bodySchema(exporter, operation);
  const properties = parameters.map(([name, parameter]) => [name, parameterSchema(exporter, name, parameter)]);
  const required = [
    ...parameters.filter(([, { plan }]) => plan.required).map(([name]) => name),
    ...(body && operation.call.requiresBody ? [BODY] : []),
  ];
  return {
    type: 'object',
    properties: Object.fromEntries([...properties, ...(body ? [[BODY, body]] : [])]),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}
