import type { TypeName } from '../openapi/grammar/shape.js';
import type { Spec } from '../openapi/spec.js';
import type { Version } from '../openapi/version.js';
import type { Node } from '../source/node.js';
import { type Rule, oas } from './rule.js';

/** The edition of the specification that stands for each version. */
const EDITIONS: Record<Version, string> = { '2.0': '2.0', '3.0': '3.0.4', '3.1': '3.1.1', '3.2': '3.2.0' };

/** The sections that are not named after their type. */
const IRREGULAR_SECTIONS: Partial<Record<TypeName, string>> = {
  Root: 'openapi-object',
  ExternalDocs: 'external-documentation-object',
  OAuthFlows: 'oauth-flows-object',
  ImplicitFlow: 'oauth-flow-object',
  TokenFlow: 'oauth-flow-object',
  CodeFlow: 'oauth-flow-object',
  DeviceFlow: 'oauth-flow-object',
};

/** Where Swagger 2.0 says what later versions have a section of another name for. */
const SWAGGER_SECTIONS: Partial<Record<string, string>> = {
  'openapi-object': 'swagger-object',
  'discriminator-object': 'schema-object',
  'relative-references-in-api-description-uris': 'reference-object',
  'working-with-examples': 'example-object',
};

function sectionOfType(type: TypeName): string {
  return IRREGULAR_SECTIONS[type] ?? `${type.replace(/\B[A-Z]/g, '-$&').toLowerCase()}-object`;
}

/** The section of the nearest OpenAPI object at or above a node. */
function sectionAround(spec: Spec, node: Node): string | undefined {
  for (let at: Node | undefined = node; at; at = at.parent) {
    const type = spec.walked.types.get(at.value as object);
    if (typeof type === 'string') return sectionOfType(type);
  }
  return undefined;
}

/** The section that a finding rests on, in the spec's own version. Undefined for a rule that is only a convention. */
export function sectionLink(rule: Rule, spec: Spec, node: Node): string | undefined {
  if (rule.presets || rule.isConvention) return undefined;
  const section = (rule.linksToObject && sectionAround(spec, node)) || rule.link.replace(/.*#/, '');
  const renamed = spec.version === '2.0' ? SWAGGER_SECTIONS[section] : undefined;
  return oas(renamed ?? section, EDITIONS[spec.version]);
}
