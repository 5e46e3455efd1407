import type { Spec } from '../openapi/spec.js';
import type { KnownOperation } from './operations.js';
import { parameterKey, parametersOf } from './parameters/lists.js';
import { type SecurityRequirement, securitySchemeOf } from './security.js';

/** The parameter that a scheme's credentials travel in, as `parameterKey` writes it. Undefined if there is none. */
export function credentialKey(spec: Spec, schemeName: string): string | undefined {
  const scheme = securitySchemeOf(spec, schemeName);
  if (!scheme || scheme.type === 'mutualTLS') return undefined;
  return scheme.apiKey ? `${scheme.apiKey.location} ${scheme.apiKey.name}` : 'header authorization';
}

/** Whether credentials that meet the requirement fill the parameter with this key. */
export function fillsParameter(spec: Spec, requirement: SecurityRequirement, key: string): boolean {
  return [...requirement.keys()].some((name) => credentialKey(spec, name) === key);
}

/** The keys of the parameters that every request has. */
export function requiredParameterKeys(spec: Spec, operation: KnownOperation): Set<string> {
  const required = parametersOf(spec, operation).list.filter(({ node }) => node.value.required === true);
  return new Set(required.map(({ node }) => parameterKey(node)));
}
