import { quote } from '../../../base/phrase.js';
import { sectionsOf, swaggerKeyOf } from '../../../bundle/components.js';
import {
  type Editable,
  keysIn,
  listOf,
  memberAt,
  moveMember,
  objectAt,
  removeMember,
  renameMember,
  setBefore,
  setMember,
  standingFor,
  fresh,
} from '../../../source/edit/editable.js';
import { asText, isRef, strings } from '../../../source/value.js';
import type { ConversionStep } from '../step.js';
import { convertBody } from './bodies.js';
import { mediaTypesOf } from './media-types.js';

const FLOWS = new Map<unknown, string>([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

/** The servers for the `schemes` of the document or of an operation. Undefined if they are the default, `/`. */
export function serversFor(step: ConversionStep, holder: Editable): unknown[] | undefined {
  const { document } = step;
  const [{ host, basePath = '' }, schemes] = [document, strings(holder.schemes)];
  if (host === undefined && (holder !== document || basePath === '' || basePath === '/')) return undefined;
  const origins = schemes.length > 0 ? schemes.map((scheme) => `${scheme}://${asText(host)}`) : [`//${asText(host)}`];
  const source = memberAt(document, host === undefined ? 'basePath' : 'host');
  const path = basePath === '/' ? '' : asText(basePath);
  return listOf((host === undefined ? [''] : origins).map((origin) => standingFor(source, { url: origin + path })));
}

export function noteSchemesWithoutHost(step: ConversionStep): void {
  const holders = [step.document, ...step.spec.all('Operation').map(({ value }) => value)];
  const first = holders.find(({ schemes }) => strings(schemes).length > 0);
  const message = "without a 'host' the server's URL is relative, so every list of 'schemes' was left out";
  if (first && step.document.host === undefined) step.info(first, 'schemes', message, "add a 'host' to keep them");
}

export function convertSecurityScheme(scheme: Editable): void {
  if (scheme.type === 'basic') {
    renameMember(scheme, 'type', 'type', 'http');
    setMember(scheme, 'scheme', standingFor(memberAt(scheme, 'type'), 'basic'));
  }
  if (scheme.type !== 'oauth2' || typeof scheme.flow !== 'string') return;
  const flow: Editable = {};
  const flows: Editable = {};
  for (const key of ['authorizationUrl', 'tokenUrl', 'scopes']) moveMember(scheme, key, flow);
  const scopes = objectAt(flow, 'scopes');
  // Swagger 2.0 lets a scope go without a description.
  for (const name of keysIn(scopes).map(String)) if (scopes[name] === null) renameMember(scopes, name, name, '');
  setMember(flows, FLOWS.get(scheme.flow) ?? scheme.flow, standingFor(memberAt(scheme, 'flow'), flow));
  renameMember(scheme, 'flow', 'flows', flows);
}

/** A shared body becomes a request body. A shared field of a form has been written into each form that has it. */
function takePayloads(step: ConversionStep): Editable {
  const { spec, document } = step;
  const [parameters, bodies] = [document.parameters as Editable, {}];
  const entries = [...spec.members(spec.section('parameters'))].map(
    ([name, at]) => [name, at, spec.get(at, 'in')?.value] as const,
  );
  const used = new Set(spec.walked.refs.map(({ holder }) => spec.resolve(holder)?.value));
  for (const [name, { value }, location] of entries) {
    if (location === 'body') {
      if (!isRef(value)) convertBody(value as Editable, mediaTypesOf(step, undefined, 'consumes'));
      moveMember(parameters, name, bodies);
    } else if (location === 'formData') {
      if (!used.has(value)) step.info(parameters, name, `no form has the field ${quote(name)}, so it was left out`);
      removeMember(parameters, name);
    }
  }
  if (entries.length > 0 && keysIn(parameters).length === 0) removeMember(document, 'parameters');
  return bodies;
}

const SECTION_BY_KEY = new Map(sectionsOf('2.0').map((section) => [swaggerKeyOf(section), section]));

export function convertRoot(step: ConversionStep): void {
  const { document } = step;
  const firstOf = (keys: readonly string[]): string | undefined =>
    Object.keys(document).find((key) => keys.includes(key));
  const servers = serversFor(step, document);
  const place = firstOf(['host', 'basePath', 'schemes']);
  if (servers && place) setBefore(document, place, 'servers', standingFor(memberAt(document, place), servers));
  const anchor = firstOf([...SECTION_BY_KEY.keys()]);
  if (anchor !== undefined) {
    const components: Editable = {};
    setBefore(document, anchor, 'components', standingFor(memberAt(document, anchor), components));
    const bodies = takePayloads(step);
    for (const key of Object.keys(document))
      if (SECTION_BY_KEY.has(key)) moveMember(document, key, components, SECTION_BY_KEY.get(key));
    if (keysIn(bodies).length > 0) setMember(components, 'requestBodies', fresh(bodies));
    if (keysIn(components).length === 0) removeMember(document, 'components');
  }
  for (const key of ['host', 'basePath', 'schemes', 'consumes', 'produces']) removeMember(document, key);
  renameMember(document, 'swagger', 'openapi', '3.0.3');
}
