import { getOrInsert } from '../../base/collections.js';
import { credentialKey, requiredParameterKeys } from '../../model/credentials.js';
import {
  type SecurityRequirement,
  type SecurityScheme,
  meets,
  requirementsIn,
  schemeEntries,
  schemeEntry,
  securityListOf,
  securitySchemeOf,
} from '../../model/security.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child } from '../../source/node.js';
import { type Difference, differenceAt } from '../difference.js';
import type { Edit, Gain } from '../edits/kinds.js';
import type { Subject } from '../edits/subject.js';
import { type OperationPair, noteUnresolved } from './operation-pair.js';

const URL_FIELDS = ['openIdConnectUrl', 'authorizationUrl', 'tokenUrl', 'refreshUrl', 'deviceAuthorizationUrl'];

/** What the client presents. Two schemes with the same text take the same kind of credential. */
function credentialOf(scheme: SecurityScheme | undefined): string {
  if (scheme?.apiKey) return `API key ${scheme.apiKey.name} in ${scheme.apiKey.location}`;
  return scheme?.httpScheme === undefined ? (scheme?.type ?? '') : `HTTP ${scheme.httpScheme}`;
}

/** Swagger 2.0 has no bearer scheme, so authors write it as an API key in `Authorization`. Clients may send the same. */
function mayBeSameHeader(was: SecurityScheme | undefined, is: SecurityScheme | undefined): boolean {
  const isKeyInAuthorization = (scheme: SecurityScheme | undefined): boolean =>
    scheme?.apiKey?.location === 'header' && scheme.apiKey.name === 'authorization';
  return [was, is].some(isKeyInAuthorization) && [was, is].some((scheme) => scheme?.type === 'http');
}

/** For a scheme that is gone, a new one that may describe the same `Authorization` header. */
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
  const credential = credentialOf(securitySchemeOf(before, name));
  const isAlike = (spec: Spec, key: string): boolean => credentialOf(securitySchemeOf(spec, key)) === credential;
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

/** An API key that the other revision asks for as a required parameter is sent either way, so its scheme is left out. */
function withoutParameters(
  requirements: readonly SecurityRequirement[],
  spec: Spec,
  otherKeys: ReadonlySet<string>,
  ownKeys: ReadonlySet<string>,
): SecurityRequirement[] {
  const isParameter = (key = ''): boolean => otherKeys.has(key) && !ownKeys.has(key);
  return requirements.map((one) => new Map([...one].filter(([name]) => !isParameter(credentialKey(spec, name)))));
}

function compareUrls({ note }: OperationPair, subject: Subject, was: Node, is: Node): void {
  for (const keyword of URL_FIELDS) {
    const [before, after] = [child(was, keyword), child(is, keyword)];
    if (before.value !== undefined && before.value !== after.value)
      note(differenceAt(after, subject, { kind: 'security-url', keyword, before, after }));
  }
}

function compareFlow(pair: OperationPair, subject: Subject, was: Node, is: Node): void {
  compareUrls(pair, subject, was, is);
  const node = child(is, 'scopes');
  const olds = pair.before.members(child(was, 'scopes'));
  const news = pair.after.members(node);
  const noteScopes = (gain: Gain, scopes: readonly string[]): void => {
    if (scopes.length > 0) pair.note(differenceAt(node, subject, { kind: 'scopes', gain, scopes }));
  };
  noteScopes(
    'lost',
    [...olds.keys()].filter((scope) => !news.has(scope)),
  );
  noteScopes(
    'gained',
    [...news.keys()].filter((scope) => !olds.has(scope)),
  );
}

function replacementOf(subject: Subject, before: SecurityScheme, after: SecurityScheme): Difference {
  const edited = ['type', 'in', 'name', 'scheme']
    .map((field) => child(after.node, field))
    .find(({ key, value }) => value !== undefined && value !== before.node.value[key]);
  const edit: Edit = { kind: 'scheme-replaced', before, after, mayBeSameHeader: mayBeSameHeader(before, after) };
  return differenceAt(edited ?? after.node, subject, edit);
}

function compareScheme(pair: OperationPair, oldName: string, newName: string): void {
  const { before, after, note } = pair;
  const entry = schemeEntry(after, newName);
  if (noteUnresolved(pair, schemeEntry(before, oldName), entry, entry)) return;
  const [was, is] = [securitySchemeOf(before, oldName), securitySchemeOf(after, newName)];
  if (!was || !is) return;
  const subject: Subject = { type: 'security-scheme', name: newName };
  if (credentialOf(was) !== credentialOf(is)) return note(replacementOf(subject, was, is));
  if (!was.flows) return compareUrls(pair, subject, was.node, is.node);
  for (const [flow, old] of was.flows) {
    const now = is.flows?.get(flow);
    if (now) compareFlow(pair, subject, old, now);
    else note(differenceAt(child(is.node, 'flows'), subject, { kind: 'oauth-flow', gain: 'lost', flow }));
  }
  for (const [flow, now] of is.flows ?? [])
    if (!was.flows.has(flow)) note(differenceAt(now, subject, { kind: 'oauth-flow', gain: 'gained', flow }));
}

const letsAnyoneIn = (requirements: readonly SecurityRequirement[]): boolean =>
  requirements.some((requirement) => requirement.size === 0);

/** Whether some credentials that meet one of `held` meet none of `asked`. */
function locksOut(held: readonly SecurityRequirement[], asked: readonly SecurityRequirement[]): boolean {
  return held.some((requirement) => !asked.some((other) => meets(requirement, other)));
}

export function compareSecurity(pair: OperationPair): void {
  const { before, after, was, is, flow } = pair;
  const [oldList, list] = [securityListOf(before, was, flow === 'sends'), securityListOf(after, is, flow === 'sends')];
  if ((oldList.value === undefined && list.value === undefined) || noteUnresolved(pair, oldList, list, is.node)) return;
  if (pair.schemas.sameSchemes() && pair.schemas.canSkip(oldList, list)) return;
  const news = requirementsIn(after, list);
  const used = news.flatMap((requirement) => [...requirement.keys()]);
  const names = new Map<string, string>();
  const renamed = (name: string): string => getOrInsert(names, name, () => currentName(pair, name, used));
  const withNewNames = (requirements: readonly SecurityRequirement[]): SecurityRequirement[] =>
    requirements.map((requirement) => new Map([...requirement].map(([name, scopes]) => [renamed(name), scopes])));
  const written = requirementsIn(before, oldList);
  const olds = withNewNames(written);
  for (const [oldName, newName] of names) if (used.includes(newName)) compareScheme(pair, oldName, newName);

  if (!locksOut(olds, news) && !locksOut(news, olds)) return;
  const [oldKeys, newKeys] = [requiredParameterKeys(before, was), requiredParameterKeys(after, is)];
  const held = withNewNames(withoutParameters(written, before, newKeys, oldKeys));
  const asked = withoutParameters(news, after, oldKeys, newKeys);
  const [isStricter, isLooser] = [locksOut(held, asked), locksOut(asked, held)];
  if (!isStricter && !isLooser) return;
  // If the operation dropped its own list, that is the edit, not the list that now applies.
  const node = oldList.parent === was.node && list.parent !== is.node ? is.node : list;
  const edit: Edit =
    flow === 'sends' && !letsAnyoneIn(held) && letsAnyoneIn(news)
      ? { kind: 'now-public', before: olds, after: news }
      : { kind: 'requirements', before: olds, after: news, isStricter, isLooser };
  pair.note({ ...differenceAt(node, { type: 'security', name: 'security' }, edit, flow), old: oldList });
}
