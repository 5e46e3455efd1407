import { perObject, remember } from '../base/collections.js';
import { quote, series, show } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, children, holdsObject } from '../source/node.js';
import { asText, own, strings } from '../source/value.js';
import { changeWords } from './keywords.js';
import { type Versions, noteUnresolved } from './versions.js';

const RULE = 'breaking-security';

const SWAGGER_FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
]);

const schemesOf = perObject((spec: Spec) => spec.members(spec.section('securitySchemes')));

/** What the client presents, said the same way for every version. */
function credentialOf(scheme: Node | undefined): string {
  if (!holdsObject(scheme)) return '';
  const { type, name, scheme: httpScheme, in: location } = scheme.value;
  if (type === 'apiKey')
    return `API key ${location === 'header' ? asText(name).toLowerCase() : asText(name)} in ${asText(location)}`;
  return type === 'basic' ? 'HTTP basic' : type === 'http' ? `HTTP ${asText(httpScheme).toLowerCase()}` : asText(type);
}

function flowsOf(spec: Spec, scheme: ObjectNode): Map<string, Node> {
  const { flow } = scheme.value;
  return typeof flow === 'string'
    ? new Map([[SWAGGER_FLOWS.get(flow) ?? flow, scheme]])
    : spec.members(child(scheme, 'flows'));
}

/** The name that an old scheme has now. A scheme that was only renamed is found by what it asks for. */
function currentName({ before, after }: Versions, name: string, used: readonly string[]): string {
  if (schemesOf(after).has(name)) return name;
  const credential = (spec: Spec, key: string): string => credentialOf(spec.get(schemesOf(spec).get(key)));
  const alike = (spec: Spec, other: Spec): string[] =>
    [...schemesOf(spec).keys()].filter(
      (key) => !schemesOf(other).has(key) && credential(spec, key) === credential(before, name),
    );
  const candidates = alike(after, before);
  const [only, rival] = candidates.filter((key) => used.includes(key));
  return (rival === undefined ? only : undefined) ?? candidates[alike(before, after).indexOf(name)] ?? name;
}

/** Where a scheme is written or, if a ref hides the whole map of schemes, that ref. */
function schemeEntry(spec: Spec, name: string): Node {
  if (spec.version === '2.0') return schemesOf(spec).get(name) ?? child(spec.root, 'securityDefinitions');
  const components = child(spec.root, 'components');
  const holder = spec.resolve(components);
  return schemesOf(spec).get(name) ?? (holder ? child(holder, 'securitySchemes') : components);
}

function compareScheme(versions: Versions, name: string, now: string): void {
  const { before, after, note } = versions;
  const entry = schemeEntry(after, now);
  if (noteUnresolved(versions, schemeEntry(before, name), entry, entry)) return;
  const [was, is] = [before.get(schemesOf(before).get(name)), after.get(schemesOf(after).get(now))];
  if (!holdsObject(was) || !holdsObject(is)) return;
  const subject = `the security scheme ${quote(now)}`;
  if (credentialOf(was) !== credentialOf(is)) {
    const key = ['type', 'in', 'name', 'scheme'].find(
      (field) => is.value[field] !== undefined && is.value[field] !== was.value[field],
    );
    const what = `${subject} changed from ${quote(credentialOf(was))} to ${quote(credentialOf(is))}`;
    return note({ rule: RULE, level: 'error', what, node: key ? child(is, key) : is });
  }
  const compareUrls = (from: Node, to: Node): void => {
    for (const key of ['openIdConnectUrl', 'authorizationUrl', 'tokenUrl', 'refreshUrl', 'deviceAuthorizationUrl']) {
      const [old, url] = [own(from.value, key), child(to, key)];
      if (old === undefined || old === url.value) continue;
      note({
        rule: RULE,
        level: 'warning',
        what: changeWords(key, subject, show(old), url.value === undefined ? '' : show(url.value)),
        node: url,
      });
    }
  };
  if (was.value.type !== 'oauth2') return compareUrls(was, is);
  const flows = flowsOf(after, is);
  for (const [kind, old] of flowsOf(before, was)) {
    const flow = flows.get(kind);
    if (kind.startsWith('x-')) continue;
    if (!flow) {
      note({ rule: RULE, level: 'error', what: `${subject} lost the flow ${quote(kind)}`, node: child(is, 'flows') });
      continue;
    }
    compareUrls(old, flow);
    const scopes = after.members(child(flow, 'scopes'));
    const lost = [...before.members(child(old, 'scopes')).keys()].filter((scope) => !scopes.has(scope));
    if (lost.length > 0)
      note({
        rule: RULE,
        level: 'warning',
        what: `${subject} lost the scope ${series(lost.map(quote), 'and')}`,
        node: child(flow, 'scopes'),
      });
  }
}

/** One way in: scopes by scheme. */
type Access = ReadonlyMap<string, readonly string[]>;

const suffices = (held: Access, asked: Access): boolean =>
  [...asked].every(([name, scopes]) => held.has(name) && scopes.every((scope) => held.get(name)?.includes(scope)));

function accessWords(ways: readonly Access[]): string {
  const words = (access: Access): string =>
    [...access].map(([name, scopes]) => name + (scopes.length > 0 ? ` (${scopes.join(', ')})` : '')).join(' + ');
  return series(
    ways.map((access) => (access.size === 0 ? 'none' : quote(words(access)))),
    'or',
  );
}

export function compareSecurity(versions: Versions): void {
  const { before, after, was, is, flow, note } = versions;
  const listOf = (spec: Spec, operation: ObjectNode): Node =>
    child(operation.value.security !== undefined || flow === 'receives' ? operation : spec.root, 'security');
  const [oldList, list] = [listOf(before, was.node), listOf(after, is.node)];
  if (oldList.value === undefined && list.value === undefined) return;
  if (noteUnresolved(versions, oldList, list, is.node)) return;
  const waysOf = (spec: Spec, written: Node, rename: (name: string) => string): Access[] => {
    const ways = children(spec.resolve(written)).map(
      (way) => new Map([...spec.members(way)].map(([name, { value }]) => [rename(name), strings(value)])),
    );
    return ways.length > 0 ? ways : [new Map()];
  };
  const names = new Map<string, string>();
  const news = waysOf(after, list, (name) => name);
  const used = news.flatMap((way) => [...way.keys()]);
  const olds = waysOf(before, oldList, (name) => remember(names, name, () => currentName(versions, name, used)));
  for (const [name, now] of names) if (news.some((way) => way.has(now))) compareScheme(versions, name, now);

  const locksOut = (held: Access[], asked: Access[]): boolean =>
    held.some((way) => !asked.some((other) => suffices(way, other)));
  const [stricter, looser] = [locksOut(olds, news), locksOut(news, olds)];
  if (!stricter && !looser) return;
  const level = flow === 'sends' ? (stricter ? 'error' : 'compatible') : looser ? 'warning' : 'compatible';
  // If the operation dropped its own list, that is the edit, not the list that now applies.
  const node = oldList.parent === was.node && list.parent !== is.node ? is.node : list;
  note({
    rule: RULE,
    level,
    what: `the credentials needed changed from ${accessWords(olds)} to ${accessWords(news)}`,
    node,
  });
}
