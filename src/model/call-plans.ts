import type { Spec } from '../openapi/spec.js';
import type { Schema } from '../schema/portable/schema.js';
import type { Node } from '../source/node.js';
import { asText } from '../source/value.js';
import type { Call } from './calls.js';
import { requirementsIn, schemeEntries, securityListOf, securitySchemeOf } from './security.js';
import type { OperationPlan } from './wire/plan.js';
import type { SchemePlan } from './wire/write-request.js';

function schemePlanOf(spec: Spec, name: string): SchemePlan | undefined {
  const scheme = securitySchemeOf(spec, name);
  if (!scheme || scheme.type === 'mutualTLS') return undefined;
  const { apiKey, httpScheme = 'bearer', node } = scheme;
  if (!apiKey)
    return { in: 'header', name: 'Authorization', prefix: httpScheme.replace(/^./, (first) => first.toUpperCase()) };
  const { location } = apiKey;
  return { in: location === 'query' || location === 'cookie' ? location : 'header', name: asText(node.value.name) };
}

/** The security schemes whose credentials are part of a request, by name. */
export function schemePlansOf(spec: Spec): Record<string, SchemePlan> {
  const plans = [...schemeEntries(spec).keys()].map((name) => [name, schemePlanOf(spec, name)] as const);
  return Object.fromEntries(plans.filter((entry): entry is [string, SchemePlan] => entry[1] !== undefined));
}

/** Each way to be let in, as the names of the schemes that have a plan. */
export function securityPlanOf(spec: Spec, { operation }: Call): string[][] {
  return requirementsIn(spec, securityListOf(spec, operation, true))
    .map((requirement) => [...requirement.keys()].filter((name) => schemePlanOf(spec, name)))
    .filter((names) => names.length > 0);
}

/** With `schemaOf`, the parameters and the bodies carry their schemas. */
export function operationPlanOf(call: Call, schemaOf?: (node: Node) => Schema): OperationPlan {
  const withSchema = <Plan>({ plan, schema }: { plan: Plan; schema: Node | undefined }): Plan =>
    schemaOf && schema ? { ...plan, schema: schemaOf(schema) } : plan;
  const { parameters, bodies, requiresBody } = call;
  const responses = call.responses.map(({ status, contents }) => [status, contents.map(({ plan }) => plan)] as const);
  return {
    method: call.operation.method,
    path: call.path,
    ...(parameters.length > 0 && { parameters: parameters.map(withSchema) }),
    ...(bodies.length > 0 && { bodies: bodies.map(withSchema) }),
    ...(requiresBody && { requiresBody }),
    responses: Object.fromEntries(responses),
  };
}
