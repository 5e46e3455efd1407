import { type Servers, pathOfUrl, serversOf, wirePath } from '../../model/servers.js';
import { pathPattern } from '../../model/templates.js';
import { type Node, canonicalOf, child } from '../../source/node.js';
import { differenceAt } from '../difference.js';
import type { Edit } from '../edits/kinds.js';
import type { Specs } from '../unknown.js';
import { type OperationPair, noteUnknown } from './operation-pair.js';

/** A URL without a scheme or a host leaves those to wherever the document is served from. */
function mayBeSame(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  return short === long || short === long.replace(short.startsWith('//') ? /^\w+:/ : /^(\w+:)?\/\/[^/]*/, '');
}

function urlsMissingFrom(other: Servers, { urls }: Servers): string[] {
  return urls.filter((url) => !other.urls.some((candidate) => mayBeSame(url, candidate)));
}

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

/** Where one URL has only gained or lost the end of its path, this gives the operation's whole path before and after. */
function movedPath(
  { was, is }: OperationPair,
  [old]: readonly string[],
  [now]: readonly string[],
): Edit<'servers'>['moved'] {
  if (old === undefined || now === undefined || wirePath(was.route) !== wirePath(is.route)) return undefined;
  if (!now.startsWith(`${old}/`) && !old.startsWith(`${now}/`)) return undefined;
  return { before: pathOfUrl(old) + was.route.name, after: pathOfUrl(now) + is.route.name };
}

export function compareServers(pair: OperationPair): void {
  const [was, is] = serversWithPrefix(pair);
  if (noteUnknown(pair, was.unknown, is.unknown, pair.is.node)) return;
  const [lost, gained] = [urlsMissingFrom(is, was), urlsMissingFrom(was, is)];
  if (lost.length + gained.length === 0) return;
  const node = editedSwaggerField(pair) ?? is.at;
  // With one of the old servers left, or none ever named, clients may not have used what is gone.
  const isCertain = lost.length === was.urls.length && lost[0] !== '' && is.at !== pair.after.root;
  const edit: Edit = { kind: 'servers', lost, gained, isCertain, moved: movedPath(pair, lost, gained) };
  // The first operation that the edit reaches serves as the example for all.
  pair.note({ ...differenceAt(node, { type: 'server', name: '' }, edit), key: `${lost.join()} to ${gained.join()}` });
}
