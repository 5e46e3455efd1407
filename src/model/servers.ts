import { memoize } from '../base/collections.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, children, holdsString } from '../source/node.js';
import { asText, own, strings } from '../source/value.js';
import type { KnownOperation, Route } from './operations.js';
import { pathPattern, templateNames } from './templates.js';

const MAX_URLS = 200;

export interface Servers {
  /** Each base URL, with every value of its variables. No servers at all mean `/`, which is the empty URL here. */
  readonly urls: readonly string[];
  /** Each URL with its variables left in their braces. */
  readonly templates: readonly string[];
  /** Where they are written. */
  readonly at: Node;
  /** The parts that cannot be read. */
  readonly unknown: readonly Node[];
}

const templateOf = (spec: Spec, server: Node): string => asText(spec.get(server, 'url')?.value ?? '');

function urlsOf(spec: Spec, server: Node): string[] {
  const template = templateOf(spec, server);
  return templateNames(template).reduce(
    (urls, name) => {
      const variable = spec.get(server, 'variables', name)?.value;
      const values = strings(own(variable, 'enum') ?? own(variable, 'default'));
      return urls.flatMap((url) => values.map((value) => url.replaceAll(`{${name}}`, () => value))).slice(0, MAX_URLS);
    },
    [template],
  );
}

/** Without a closing slash, with scheme and host in lower case, and each one once. */
function normaliseUrls(urls: readonly string[]): string[] {
  return [
    ...new Set(urls.map((url) => url.replace(/\/$/, '').replace(/^[^/]*\/\/[^/]*/, (origin) => origin.toLowerCase()))),
  ];
}

function swaggerServers({ root }: Spec, operation: ObjectNode): Servers {
  const { host, basePath = '', schemes } = root.value;
  const prefixes = strings(operation.value.schemes ?? schemes).map((scheme) => `${scheme}:`);
  const withHost = (prefixes.length > 0 ? prefixes : ['']).map((prefix) => `${prefix}//${asText(host)}`);
  const urls = normaliseUrls((host === undefined ? [''] : withHost).map((origin) => origin + asText(basePath)));
  return {
    urls,
    templates: urls,
    at: child(root, host === undefined ? 'basePath' : 'host'),
    unknown: [],
  };
}

/** Undefined if the list is absent or empty. */
function serversIn(spec: Spec, list: Node | undefined): Servers | undefined {
  if (list?.value === undefined) return undefined;
  const servers = children(spec.resolve(list));
  const unknown = unresolved(spec, list, ...servers);
  if (servers.length + unknown.length === 0) return undefined;
  const urls = normaliseUrls(servers.flatMap((server) => urlsOf(spec, server)));
  return { urls, templates: normaliseUrls(servers.map((server) => templateOf(spec, server))), at: list, unknown };
}

const documentServers = memoize(
  (spec: Spec): Servers =>
    serversIn(spec, child(spec.root, 'servers')) ?? { urls: [''], templates: [''], at: spec.root, unknown: [] },
);

/** The servers of an operation: its own, else those of its path item, else those of the document. */
export function serversOf(spec: Spec, { node, route }: KnownOperation): Servers {
  if (spec.version === '2.0') return swaggerServers(spec, node);
  return (
    serversIn(spec, child(node, 'servers')) ?? serversIn(spec, route.fields.get('servers')) ?? documentServers(spec)
  );
}

/** A route's path as it goes on the wire, without the names of its parameters. The root is the empty path. */
export function wirePath({ name }: Route): string {
  return pathPattern(name.replace(/\?.*/, '')).replace(/^\/$/, '');
}

/** A server's URL without its scheme and its host. */
export const pathOfUrl = (url: string): string => url.replace(/^([^/]*\/\/)?[^/]*/, '');

const basePathsOf = memoize(({ urls, templates }: Servers): readonly string[] => [
  ...new Set([...urls, ...templates].map((url) => pathPattern(pathOfUrl(url)))),
]);

/** The whole paths that an operation is called at: that of each server's URL, followed by its own. */
export function fullPathsOf(spec: Spec, operation: KnownOperation): string[] {
  const path = wirePath(operation.route);
  return basePathsOf(serversOf(spec, operation)).map((base) => base + path);
}

/** Each server's URL as it is written. For Swagger 2.0 that is the host. */
export function serverUrls(spec: Spec): Node<string>[] {
  const urls =
    spec.version === '2.0' ? [child(spec.root, 'host')] : spec.all('Server').map((server) => child(server, 'url'));
  return urls.filter(holdsString);
}

/** The URL of an operation's first server, with the default of each variable and without a closing slash. */
export function defaultUrlOf(spec: Spec, operation: KnownOperation): string {
  const { urls, at } = serversOf(spec, operation);
  if (spec.version === '2.0')
    return (urls.find((url) => url.startsWith('https:')) ?? urls[0] ?? '').replace(/^\/\//, 'https://');
  const [server] = children(at === spec.root ? undefined : spec.resolve(at));
  if (!server) return '';
  const defaultOf = (written: string, name: string): string =>
    asText(spec.get(server, 'variables', name, 'default')?.value ?? written);
  return templateOf(spec, server)
    .replace(/\{([^{}]+)\}/g, defaultOf)
    .replace(/\/$/, '');
}
