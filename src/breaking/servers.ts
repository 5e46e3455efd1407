import { quote, series } from '../base/phrase.js';
import { templateNames } from '../model/operations.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, child, children } from '../source/node.js';
import { asText, canonical, own, strings } from '../source/value.js';
import { type Versions, noteUnknown } from './versions.js';

const MAX_URLS = 200;

function expand(spec: Spec, server: Node): string[] {
  const template = asText(spec.get(server, 'url')?.value ?? '');
  return templateNames(template).reduce(
    (urls, name) => {
      const variable = spec.get(server, 'variables', name)?.value;
      const values = strings(own(variable, 'enum') ?? own(variable, 'default'));
      return urls.flatMap((url) => values.map((value) => url.replaceAll(`{${name}}`, () => value))).slice(0, MAX_URLS);
    },
    [template],
  );
}

/** The places where an operation's servers may be written, the nearest first. */
function serverLists(spec: Spec, { node, route }: Versions['is']): (Node | undefined)[] {
  return [child(node, 'servers'), route.fields.get('servers'), child(spec.root, 'servers')];
}

/** The base URLs of an operation, and where they are written. No servers at all mean `/`, which is the empty URL here. */
function baseUrls(spec: Spec, operation: Versions['is']): { urls: string[]; at: Node } {
  const tidy = (urls: string[]): string[] => [
    ...new Set(urls.map((url) => url.replace(/\/$/, '').replace(/^[^/]*\/\/[^/]*/, (origin) => origin.toLowerCase()))),
  ];
  if (spec.version === '2.0') {
    const { host, basePath = '', schemes } = spec.root.value;
    const prefixes = strings(operation.node.value.schemes ?? schemes).map((scheme) => `${scheme}:`);
    const urls =
      host === undefined ? [''] : (prefixes.length > 0 ? prefixes : ['']).map((prefix) => `${prefix}//${asText(host)}`);
    return {
      urls: tidy(urls.map((url) => url + asText(basePath))),
      at: child(spec.root, host === undefined ? 'basePath' : 'host'),
    };
  }
  const list = serverLists(spec, operation).find(
    (candidate) => candidate && children(spec.resolve(candidate)).length > 0,
  );
  return list
    ? { urls: tidy(children(spec.resolve(list)).flatMap((server) => expand(spec, server))), at: list }
    : { urls: [''], at: spec.root };
}

/** A URL without a scheme or a host leaves those to wherever the document is served from. */
function mayBeSame(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  return short === long || short === long.replace(short.startsWith('//') ? /^\w+:/ : /^(\w+:)?\/\/[^/]*/, '');
}

function unreadableServers(spec: Spec, operation: Versions['is']): Node[] {
  const lists = serverLists(spec, operation);
  return unresolved(spec, ...lists, ...lists.flatMap((list) => children(list && spec.resolve(list))));
}

export function compareServers(versions: Versions): void {
  const { before, after, was, is, note } = versions;
  if (noteUnknown(versions, unreadableServers(before, was), unreadableServers(after, is), is.node)) return;
  const [old, now] = [baseUrls(before, was), baseUrls(after, is)];
  const only = (these: string[], those: string[]): string[] =>
    these.filter((url) => !those.some((other) => mayBeSame(url, other)));
  const [lost, gained] = [only(old.urls, now.urls), only(now.urls, old.urls)];
  if (lost.length + gained.length === 0) return;
  const words = (urls: string[]): string =>
    series(
      urls.map((url) => quote(url || '/')),
      'and',
      4,
    );
  const edited = ['basePath', 'schemes'].find(
    (key) =>
      before.root.value.host === after.root.value.host &&
      canonical(before.root.value[key]) !== canonical(after.root.value[key]),
  );
  const node = after.version === '2.0' && edited ? child(after.root, edited) : now.at;
  const rule = 'breaking-server';
  if (lost.length === 0)
    return note({ rule, level: 'compatible', what: `the server ${words(gained)} was added`, node });
  // With one of the old servers left, or none ever named, clients may not have used what is gone.
  const certain = lost.length === old.urls.length && lost[0] !== '' && now.at !== after.root;
  const what =
    gained.length > 0
      ? `the server changed from ${words(lost)} to ${words(gained)}`
      : `the server ${words(lost)} was removed`;
  note({ rule, level: certain ? 'error' : 'warning', what, node });
}
