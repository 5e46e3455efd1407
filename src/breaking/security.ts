import { remember } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import { credentialKey, requiredParameterKeys } from '../model/credentials.js';
import {
  type SecurityRequirement,
  type SecurityScheme,
  meets,
  requirementsIn,
  schemeEntries,
  schemeEntry,
  securityListOf,
  securitySchemeOf,
} from '../model/security.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, child, showValue } from '../source/node.js';
import { asText } from '../source/value.js';
import type { Flow, Level } from './difference.js';
import { type OperationPair, noteUnresolved } from './operation-pair.js';
import { NOW_PUBLIC } from './rules.js';
import { changeWords, valueOrNothing } from './wording.js';

const RULE = 'breaking-security';
const URL_FIELDS = ['openIdConnectUrl', 'authorizationUrl', 'tokenUrl', 'refreshUrl', 'deviceAuthorizationUrl'];

/** What the client presents. Two schemes with the same words take the same kind of credential. */
function credentialWords(scheme: SecurityScheme | undefined): string {
  if (scheme?.apiKey) return `API key ${scheme.apiKey.name} in ${scheme.apiKey.location}`;
  return scheme?.httpScheme === undefined ? (scheme?.type ?? '') : `HTTP ${scheme.httpScheme}`;
}

/** The same for a message, with the name of an API key as it is written. */
function writtenCredential(scheme: SecurityScheme): string {
  const { apiKey, node } = scheme;
  return quote(apiKey ? `API key ${asText(node.value.name)} in ${apiKey.location}` : credentialWords(scheme));
}

/** Swagger 2.0 has no bearer scheme, so authors write it as an API key in `Authorization`. Clients may send the same. */
function mayBeSameHeader(was: SecurityScheme | undefined, is: SecurityScheme | undefined): boolean {
  const isKeyInAuthorization = (scheme: SecurityScheme | undefined): boolean =>
    scheme?.apiKey?.location === 'header' && scheme.apiKey.name === 'authorization';
  return [was, is].some(isKeyInAuthorization) && [was, is].some((scheme) => scheme?.type === 'http');
}

/** The scheme in use that is new, and that may describe the same header as an old one which is gone. */
function successorInHeader(
  { before, after }: OperationPair,
  name: string,
  used: readonly string[],
): string | undefined {
  if (schemeEntries(after).has(name)) return undefined;
  const old = securitySchemeOf(before, name);
  return used.find((key) => !schemeEntries(before).has(key) && mayBeSameHeader(old, securitySchemeOf(after, key)));
}

/**
 * The name that an old scheme has now, among those that the operation uses. A scheme that was only renamed is found by
 * what it asks for, also if another scheme has taken its name.
 */
function currentName(pair: OperationPair, name: string, used: readonly string[]): string {
  const { before, after, schemas } = pair;
  const credential = credentialWords(securitySchemeOf(before, name));
  const isAlike = (spec: Spec, key: string): boolean => credentialWords(securitySchemeOf(spec, key)) === credential;
  const isWrittenAlike = (oldKey: string, newKey: string): boolean =>
    schemas.same(securitySchemeOf(before, oldKey)?.node, securitySchemeOf(after, newKey)?.node);
  const isGone = !used.includes(name) && !isWrittenAlike(name, name);
  const copy = isGone
    ? used.find((key) => isAlike(after, key) && isWrittenAlike(name, key) && !isWrittenAlike(key, key))
    : undefined;
  if (copy !== undefined || isAlike(after, name)) return copy ?? name;
  const alikeOnlyIn = (spec: Spec, other: Spec): string[] =>
    [...schemeEntries(spec).keys()].filter((key) => isAlike(spec, key) && !isAlike(other, key));
  const candidates = alikeOnlyIn(after, before);
  const inUse = candidates.filter((key) => used.includes(key));
  if (inUse.length !== 1 && schemeEntries(after).has(name)) return name;
  // Where several were renamed at once, they are taken in their order.
  const renamed = inUse.length === 1 ? inUse[0] : candidates[alikeOnlyIn(before, after).indexOf(name)];
  return renamed ?? successorInHeader(pair, name, used) ?? name;
}

/** The requirements without the schemes whose credentials only the other revision asks for as a required parameter. */
function withoutParameters(
  requirements: readonly SecurityRequirement[],
  spec: Spec,
  otherKeys: ReadonlySet<string>,
  ownKeys: ReadonlySet<string>,
): SecurityRequirement[] {
  const isParameter = (key = ''): boolean => otherKeys.has(key) && !ownKeys.has(key);
  return requirements.map((one) => new Map([...one].filter(([name]) => !isParameter(credentialKey(spec, name)))));
}

function compareUrls({ note }: OperationPair, subject: string, was: Node, is: Node): void {
  for (const field of URL_FIELDS) {
    const [old, now] = [child(was, field), child(is, field)];
    if (old.value === undefined || old.value === now.value) continue;
    note({
      rule: RULE,
      level: 'warning',
      what: changeWords(field, subject, showValue(old), valueOrNothing(now)),
      node: now,
    });
  }
}

function compareFlow(pair: OperationPair, subject: string, was: Node, is: Node): void {
  compareUrls(pair, subject, was, is);
  const node = child(is, 'scopes');
  const scopes = pair.after.members(node);
  const lost = [...pair.before.members(child(was, 'scopes')).keys()].filter((scope) => !scopes.has(scope));
  if (lost.length > 0)
    pair.note({
      rule: RULE,
      level: 'warning',
      what: `${subject} lost the scope ${series(lost.map(quote), 'and')}`,
      node,
    });
}

function compareScheme(pair: OperationPair, oldName: string, newName: string): void {
  const { before, after, note } = pair;
  const entry = schemeEntry(after, newName);
  if (noteUnresolved(pair, schemeEntry(before, oldName), entry, entry)) return;
  const [was, is] = [securitySchemeOf(before, oldName), securitySchemeOf(after, newName)];
  if (!was || !is) return;
  const subject = `the security scheme ${quote(newName)}`;
  if (credentialWords(was) !== credentialWords(is)) {
    const edited = ['type', 'in', 'name', 'scheme']
      .map((field) => child(is.node, field))
      .find(({ key, value }) => value !== undefined && value !== was.node.value[key]);
    const what = `${subject} changed from ${writtenCredential(was)} to ${writtenCredential(is)}`;
    return note({ rule: RULE, level: mayBeSameHeader(was, is) ? 'warning' : 'error', what, node: edited ?? is.node });
  }
  if (!was.flows) return compareUrls(pair, subject, was.node, is.node);
  for (const [kind, old] of was.flows) {
    const now = is.flows?.get(kind);
    if (now) compareFlow(pair, subject, old, now);
    else
      note({
        rule: RULE,
        level: 'error',
        what: `${subject} lost the flow ${quote(kind)}`,
        node: child(is.node, 'flows'),
      });
  }
}

function requirementWords(requirements: readonly SecurityRequirement[]): string {
  const words = (requirement: SecurityRequirement): string =>
    [...requirement].map(([name, scopes]) => name + (scopes.length > 0 ? ` (${scopes.join(', ')})` : '')).join(' + ');
  return series(
    requirements.map((requirement) => (requirement.size === 0 ? 'none' : quote(words(requirement)))),
    'or',
  );
}

const letsAnyoneIn = (requirements: readonly SecurityRequirement[]): boolean =>
  requirements.some((requirement) => requirement.size === 0);

/** Whether some credentials that meet one of `held` meet none of `asked`. */
function locksOut(held: readonly SecurityRequirement[], asked: readonly SecurityRequirement[]): boolean {
  return held.some((requirement) => !asked.some((other) => meets(requirement, other)));
}

/** Undefined if the same credentials are enough as before. A client that receives a callback may rely on its credentials. */
function levelOfChange(
  olds: readonly SecurityRequirement[],
  news: readonly SecurityRequirement[],
  flow: Flow,
): Level | undefined {
  const [stricter, looser] = [locksOut(olds, news), locksOut(news, olds)];
  if (flow === 'sends' && stricter) return 'error';
  if (flow === 'receives' && looser) return 'warning';
  return stricter || looser ? 'compatible' : undefined;
}

export function compareSecurity(pair: OperationPair): void {
  const { before, after, was, is, flow } = pair;
  const [oldList, list] = [securityListOf(before, was, flow === 'sends'), securityListOf(after, is, flow === 'sends')];
  if ((oldList.value === undefined && list.value === undefined) || noteUnresolved(pair, oldList, list, is.node)) return;
  if (pair.schemas.sameSchemes() && pair.schemas.canSkip(oldList, list)) return;
  const news = requirementsIn(after, list);
  const used = news.flatMap((requirement) => [...requirement.keys()]);
  const names = new Map<string, string>();
  const renamed = (name: string): string => remember(names, name, () => currentName(pair, name, used));
  const withNewNames = (requirements: readonly SecurityRequirement[]): SecurityRequirement[] =>
    requirements.map((requirement) => new Map([...requirement].map(([name, scopes]) => [renamed(name), scopes])));
  const written = requirementsIn(before, oldList);
  const olds = withNewNames(written);
  for (const [oldName, newName] of names) if (used.includes(newName)) compareScheme(pair, oldName, newName);

  if (!levelOfChange(olds, news, flow)) return;
  const [oldKeys, newKeys] = [requiredParameterKeys(before, was), requiredParameterKeys(after, is)];
  const held = withNewNames(withoutParameters(written, before, newKeys, oldKeys));
  const asked = withoutParameters(news, after, oldKeys, newKeys);
  const level = levelOfChange(held, asked, flow);
  if (!level) return;
  // If the operation dropped its own list, that is the edit, not the list that now applies.
  const node = oldList.parent === was.node && list.parent !== is.node ? is.node : list;
  const what = `the credentials needed changed from ${requirementWords(olds)} to ${requirementWords(news)}`;
  const isNowPublic = flow === 'sends' && !letsAnyoneIn(held) && letsAnyoneIn(news);
  pair.note(isNowPublic ? { rule: NOW_PUBLIC.id, level: 'warning', what, node } : { rule: RULE, level, what, node });
}
