import { quote, series } from '../base/phrase.js';
import { type Servers, pathOfUrl, serversOf, wirePath } from '../model/servers.js';
import { pathPattern } from '../model/templates.js';
import { type Node, canonicalOf, child } from '../source/node.js';
import { type OperationPair, noteUnknown } from './operation-pair.js';
import type { Specs } from './unknown.js';

const RULE = 'breaking-server';

/** A URL without a scheme or a host leaves those to wherever the document is served from. */
function mayBeSame(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  return short === long || short === long.replace(short.startsWith('//') ? /^\w+:/ : /^(\w+:)?\/\/[^/]*/, '');
}

function urlsMissingFrom(other: Servers, { urls }: Servers): string[] {
  return urls.filter((url) => !other.urls.some((candidate) => mayBeSame(url, candidate)));
}

const urlWords = (urls: readonly string[]): string =>
  series(
    urls.map((url) => quote(url || '/')),
    'and',
    4,
  );

/** Swagger 2.0 spreads a server over three fields. This gives `basePath` or `schemes`, if the edit is there. */
function editedSwaggerField({ before, after }: Specs): Node | undefined {
  if (after.version !== '2.0' || before.root.value.host !== after.root.value.host) return undefined;
  return ['basePath', 'schemes']
    .map((key) => child(after.root, key))
    .find((node) => canonicalOf(node) !== canonicalOf(child(before.root, node.key)));
}

/** The servers of both revisions. Where the start of a path has moved into the servers' URLs, it counts as theirs in both. */
function serversWithPrefix(pair: OperationPair): [was: Servers, is: Servers] {
  const [was, is] = [serversOf(pair.before, pair.was), serversOf(pair.after, pair.is)];
  const [oldPath, newPath] = [wirePath(pair.was.route), wirePath(pair.is.route)];
  if (oldPath === newPath || pair.hasNewUrl) return [was, is];
  const prefixOf = (path: string, other: string): string => path.slice(0, Math.max(0, path.length - other.length));
  const [oldPrefix, newPrefix] = [prefixOf(oldPath, newPath), prefixOf(newPath, oldPath)];
  const hasVariable = (oldPrefix + newPrefix).includes('{');
  const extended = (servers: Servers, prefix: string): Servers => ({
    ...servers,
    urls: (hasVariable ? servers.templates.map(pathPattern) : servers.urls).map((url) => url + prefix),
  });
  return [extended(was, oldPrefix), extended(is, newPrefix)];
}

/** Where one URL has only gained or lost the end of its path, this says where the operation is now. Else it is empty. */
function movedPathWords({ was, is }: OperationPair, lost: readonly string[], gained: readonly string[]): string {
  const [[old], [now]] = [lost, gained];
  if (old === undefined || now === undefined || wirePath(was.route) !== wirePath(is.route)) return '';
  if (!now.startsWith(`${old}/`) && !old.startsWith(`${now}/`)) return '';
  return `, so ${quote(pathOfUrl(old) + was.route.name)} is now served at ${quote(pathOfUrl(now) + is.route.name)}`;
}

export function compareServers(pair: OperationPair): void {
  const [was, is] = serversWithPrefix(pair);
  if (noteUnknown(pair, was.unknown, is.unknown, pair.is.node)) return;
  const [lost, gained] = [urlsMissingFrom(is, was), urlsMissingFrom(was, is)];
  if (lost.length + gained.length === 0) return;
  const node = editedSwaggerField(pair) ?? is.at;
  if (lost.length === 0)
    return pair.note({ rule: RULE, level: 'compatible', what: `the server ${urlWords(gained)} was added`, node });
  // With one of the old servers left, or none ever named, clients may not have used what is gone.
  const isCertain = lost.length === was.urls.length && lost[0] !== '' && is.at !== pair.after.root;
  const what =
    gained.length > 0
      ? `the server changed from ${urlWords(lost)} to ${urlWords(gained)}`
      : `the server ${urlWords(lost)} was removed`;
  const level = isCertain ? 'error' : 'warning';
  // The first operation that the edit reaches serves as the example for all.
  pair.note({ rule: RULE, level, what: what + movedPathWords(pair, lost, gained), key: what, node });
}
