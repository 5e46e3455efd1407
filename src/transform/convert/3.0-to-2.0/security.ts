import { quote } from '../../../base/phrase.js';
import { freeName } from '../../../bundle/components.js';
import {
  type Editable,
  type Member,
  objectAt,
  clone,
  cloneMember,
  fresh,
  isEditable,
  keysIn,
  memberAt,
  membersOf,
  removeMember,
  renameMember,
  setItems,
  setMember,
} from '../../../source/edit/editable.js';
import { own } from '../../../source/value.js';
import { dropScheme, dropScopes, namesOfScheme, securityLists } from '../security.js';
import type { ConversionStep } from '../step.js';

const FLOWS = new Map([
  ['implicit', 'implicit'],
  ['password', 'password'],
  ['clientCredentials', 'application'],
  ['authorizationCode', 'accessCode'],
]);

/** What is left of a token that Swagger 2.0 cannot describe is the header that carries it. */
function asAuthorizationHeader(step: ConversionStep, scheme: Editable, kind: string): void {
  step.note(scheme, 'type', {
    severity: 'warning',
    message: `${step.target} has no ${kind}, so this is now an API key in the header 'Authorization'`,
    hint: "say in its description what the header's value looks like",
    announces: 'breaking-security',
  });
  dropScopes(step, namesOfScheme(step, scheme), 'scopes outside OAuth');
  for (const key of ['scheme', 'bearerFormat', 'openIdConnectUrl'])
    if (scheme[key] !== undefined) step.keepAsExtension(scheme, key);
  renameMember(scheme, 'type', 'type', 'apiKey');
  Object.assign(scheme, { name: 'Authorization', in: 'header' });
}

function takeFlow(step: ConversionStep, scheme: Editable, name: string): Editable {
  const flow = own(scheme.flows, name) as Editable;
  renameMember(scheme, 'flows', 'flow', FLOWS.get(name));
  for (const key of keysIn(flow)) setMember(scheme, key, cloneMember(memberAt(flow, key)));
  if (scheme.refreshUrl !== undefined) step.keepAsExtension(scheme, 'refreshUrl');
  return scheme;
}

/** Each requirement for `name` gets an alternative for `other`, if that has the scopes. */
function addAlternatives(step: ConversionStep, name: string, other: string, { scopes }: Editable): void {
  const isMet = (requirement: unknown): boolean => {
    const asked = own(requirement, name);
    return Array.isArray(asked) && asked.every((scope) => own(scopes, String(scope)) !== undefined);
  };
  for (const list of securityLists(step)) {
    const added = membersOf(list)
      .filter(({ value }) => isMet(value))
      .map(cloneMember);
    for (const { value } of added) renameMember(value as Editable, name, other);
    setItems(list, [...membersOf(list), ...added]);
  }
}

/** A scheme of Swagger 2.0 has one flow, so each further flow becomes a scheme of its own. */
function convertFlows(step: ConversionStep, scheme: Editable): void {
  const [first, ...others] = keysIn(scheme.flows)
    .map(String)
    .filter((name) => FLOWS.has(name) && isEditable(own(scheme.flows, name)));
  if (first === undefined) return dropScheme(step, scheme, 'OAuth scheme without a flow');
  const section = step.spec.section('securitySchemes')?.value as Editable;
  for (const name of namesOfScheme(step, scheme)) {
    for (const flow of others) {
      const [other, copy] = [
        freeName([`${name}_${flow}`], (one) => Object.hasOwn(section, one)),
        takeFlow(step, clone(scheme), flow),
      ];
      step.note(scheme.flows, flow, {
        severity: 'warning',
        message: `a scheme of ${step.target} has one flow, so this one is now the scheme ${quote(other)}`,
        announces: 'breaking-security',
      });
      setMember(section, other, fresh(copy));
      addAlternatives(step, name, other, copy);
    }
  }
  const scopes = others.flatMap((flow) => membersOfScopes(own(own(scheme.flows, flow), 'scopes')));
  takeFlow(step, scheme, first);
  // The requirements still name this scheme, so it must know the scopes of all flows.
  for (const [scope, member] of scopes)
    if (own(scheme.scopes, scope) === undefined) setMember(objectAt(scheme, 'scopes'), scope, member);
}

const membersOfScopes = (scopes: unknown): [string, Member][] =>
  keysIn(scopes).map((key) => [String(key), memberAt(scopes as object, key)]);

export function convertSecurityScheme(step: ConversionStep, scheme: Editable): void {
  const { type } = scheme;
  if (type === 'http' && String(scheme.scheme).toLowerCase() === 'basic') {
    renameMember(scheme, 'type', 'type', 'basic');
    removeMember(scheme, 'scheme');
  } else if (type === 'http') asAuthorizationHeader(step, scheme, `HTTP scheme ${quote(String(scheme.scheme))}`);
  else if (type === 'openIdConnect') asAuthorizationHeader(step, scheme, 'OpenID Connect');
  else if (type === 'oauth2') convertFlows(step, scheme);
  else if (scheme.in === 'cookie') dropScheme(step, scheme, 'API key in a cookie');
}
