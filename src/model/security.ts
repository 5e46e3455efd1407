import { memoize } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, children, holdsObject } from '../source/node.js';
import { asText, strings } from '../source/value.js';
import type { KnownOperation } from './operations.js';

/** A security scheme, said the same way for every version. */
export interface SecurityScheme {
  readonly node: ObjectNode;
  /** As OpenAPI 3 names it, in which Swagger 2.0's `basic` is `http`. */
  readonly type: string;
  /** For an API key, where it is sent. The name of a header is in lower case. */
  readonly apiKey?: { readonly name: string; readonly location: string };
  /** For `http`, the authentication scheme in lower case. */
  readonly httpScheme?: string;
  /** For `oauth2`, each flow by its OpenAPI 3 name. */
  readonly flows?: ReadonlyMap<string, Node>;
}

/** One way to be let in: the scopes that are needed, by the name of each scheme. An empty one needs no credentials. */
export type SecurityRequirement = ReadonlyMap<string, readonly string[]>;

const SWAGGER_FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

/** The entries of the document's security schemes, by name and from 3.2 on by URI. They are not resolved. */
export const schemeEntries = memoize((spec: Spec): ReadonlyMap<string, Node> => {
  const entries = spec.members(spec.section('securitySchemes'));
  for (const { kind, ref, resolution, wrongKind } of spec.walked.refs)
    if (kind === 'security' && resolution.kind === 'found' && wrongKind === undefined)
      entries.set(ref, resolution.node);
  return entries;
});

/** Where a scheme is written or, if it is missing or a ref hides the whole map of schemes, that map. */
export function schemeEntry(spec: Spec, name: string): Node {
  const entry = schemeEntries(spec).get(name);
  if (entry || spec.version === '2.0') return entry ?? child(spec.root, 'securityDefinitions');
  const components = child(spec.root, 'components');
  const holder = spec.resolve(components);
  return holder ? child(holder, 'securitySchemes') : components;
}

function flowsOf(spec: Spec, scheme: ObjectNode): Map<string, Node> {
  const { flow } = scheme.value;
  if (typeof flow === 'string') return new Map([[SWAGGER_FLOWS.get(flow) ?? flow, scheme]]);
  return new Map([...spec.members(child(scheme, 'flows'))].filter(([name]) => !name.startsWith('x-')));
}

/** Undefined if the scheme is not declared, or is unknown. */
export function securitySchemeOf(spec: Spec, name: string): SecurityScheme | undefined {
  const node = spec.get(schemeEntries(spec).get(name));
  if (!holdsObject(node)) return undefined;
  const [type, location, keyName] = [asText(node.value.type), asText(node.value.in), asText(node.value.name)];
  switch (type) {
    case 'apiKey':
      return { node, type, apiKey: { name: location === 'header' ? keyName.toLowerCase() : keyName, location } };
    case 'basic':
      return { node, type: 'http', httpScheme: 'basic' };
    case 'http':
      return { node, type, httpScheme: asText(node.value.scheme).toLowerCase() };
    case 'oauth2':
      return { node, type, flows: flowsOf(spec, node) };
    default:
      return { node, type };
  }
}

/** The `security` that holds for an operation. That of the document does not hold for callbacks and webhooks. */
export function securityListOf(spec: Spec, { node }: KnownOperation, inherits: boolean): Node {
  return child(node.value.security === undefined && inherits ? spec.root : node, 'security');
}

/** The requirements in a `security` list, of which a request must meet one. */
export function requirementsIn(spec: Spec, list: Node): SecurityRequirement[] {
  const requirements = children(spec.resolve(list)).map(
    (requirement) => new Map([...spec.members(requirement)].map(([name, { value }]) => [name, strings(value)])),
  );
  return requirements.length > 0 ? requirements : [new Map()];
}

/** Whether the credentials that meet one requirement also meet the other. */
export function meets(held: SecurityRequirement, asked: SecurityRequirement): boolean {
  return [...asked].every(
    ([name, scopes]) => held.has(name) && scopes.every((scope) => held.get(name)?.includes(scope)),
  );
}
