import { perObject, repeats } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject, holdsString } from '../source/node.js';
import { asText, strings } from '../source/value.js';

export interface Route {
  readonly kind: 'path' | 'webhook' | 'callback';
  /** The path, the webhook's name or the callback's expression. */
  readonly name: string;
  /** The entry as it is written, which may be a ref. */
  readonly at: Node;
  readonly fields: ReadonlyMap<string, Node>;
  /** False if a broken ref hides some of the fields. */
  readonly known: boolean;
}

export interface Operation {
  readonly route: Route;
  readonly method: string;
  /** The entry as it is written, which may be a ref. */
  readonly at: Node;
  /** Undefined if it is unknown. */
  readonly node: ObjectNode | undefined;
  /** Such as `GET /pets`. */
  readonly label: string;
}

export interface ParameterList {
  readonly list: readonly { readonly at: Node; readonly node: ObjectNode }[];
  /** The entries that are malformed, or that a broken or remote ref hides. */
  readonly unknown: readonly Node[];
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export function routesIn(spec: Spec, holder: Node | undefined, kind: Route['kind']): Route[] {
  return [...spec.members(holder)]
    .filter(([name]) => kind === 'webhook' || !name.startsWith('x-'))
    .map(([name, at]) => ({ kind, name, at, fields: spec.members(at), known: spec.resolve(at) !== undefined }));
}

export function operationsIn(spec: Spec, route: Route): Operation[] {
  const fixed = [...route.fields]
    .filter(([key]) => METHODS.includes(key))
    .map(([key, at]) => [key.toUpperCase(), at] as const);
  return [...fixed, ...spec.members(route.fields.get('additionalOperations'))].map(([method, at]) => {
    const node = spec.resolve(at);
    const label = `${method} ${route.name}${route.kind === 'path' ? '' : ` (${route.kind})`}`;
    return { route, method, at, node: holdsObject(node) ? node : undefined, label };
  });
}

export const pathsOf = perObject((spec: Spec): readonly Route[] =>
  routesIn(spec, child(spec.root, 'paths'), 'path').filter(({ name }) => name.startsWith('/')),
);

export const webhooksOf = perObject((spec: Spec): readonly Route[] =>
  routesIn(spec, child(spec.root, 'webhooks'), 'webhook'),
);

/** The operations of paths and webhooks. */
export const operationsOf = perObject((spec: Spec): readonly Operation[] =>
  [...pathsOf(spec), ...webhooksOf(spec)].flatMap((route) => operationsIn(spec, route)),
);

/** Equal for two parameters that the specification calls the same. */
export function parameterKey({ value }: ObjectNode): string {
  return `${asText(value.in)} ${value.in === 'header' ? asText(value.name).toLowerCase() : asText(value.name)}`;
}

export function parametersIn(spec: Spec, written: Node | undefined): ParameterList {
  const list: { at: Node; node: ObjectNode }[] = [];
  if (written?.value === undefined) return { list, unknown: [] };
  const items = spec.resolve(written);
  if (!items || !Array.isArray(items.value)) return { list, unknown: [written] };
  const unknown: Node[] = [];
  for (let index = 0; index < items.value.length; index++) {
    const at = child(items, index);
    const node = spec.resolve(at);
    if (holdsObject(node) && typeof node.value.name === 'string' && typeof node.value.in === 'string')
      list.push({ at, node });
    else unknown.push(at);
  }
  return { list, unknown };
}

/** An operation's own parameters, after those of its path item that it does not override. */
export function parametersOf(spec: Spec, { route, node }: Operation): ParameterList {
  const own = parametersIn(spec, node && child(node, 'parameters'));
  const shared = parametersIn(spec, route.fields.get('parameters'));
  const overridden = new Set(shared.list.length > 0 ? own.list.map((parameter) => parameterKey(parameter.node)) : []);
  return {
    list: [...shared.list.filter((parameter) => !overridden.has(parameterKey(parameter.node))), ...own.list],
    unknown: [...own.unknown, ...shared.unknown, ...(route.known ? [] : [route.at])],
  };
}

/** The names in the braces of a path or a server URL. */
export function templateNames(template: string): string[] {
  return [...template.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1] ?? '');
}

/** Equal for paths that differ only in the names of their parameters. */
export function pathPattern(path: string): string {
  return path.replace(/\{[^{}]*\}/g, '{}');
}

/** The responses of an operation, by status, without extensions. */
export function responsesOf(spec: Spec, operation: Node): [status: string, at: Node][] {
  return [...spec.members(child(operation, 'responses'))].filter(([status]) => !status.startsWith('x-'));
}

/** What is wrong with the braces of a path or a server's URL, if anything. */
export function braceError(text: string): string | undefined {
  if (text.includes('{}')) return 'has a template without a name';
  return /[{}]/.test(text.replace(/\{[^{}]+\}/g, '')) ? 'has a brace without its partner' : undefined;
}

/** Unlike a server's URL, a path may also not use a name twice. */
export function templateError(path: string): string | undefined {
  const [repeat] = repeats(templateNames(path), (name) => name);
  return braceError(path) ?? (repeat && `has '{${repeat[0]}}' twice`);
}

export function operationIds(spec: Spec): Set<string> {
  return new Set(strings(spec.all('Operation').map(({ value }) => value.operationId)));
}

export function serverUrls(spec: Spec): Node<string>[] {
  const urls =
    spec.version === '2.0' ? [child(spec.root, 'host')] : spec.all('Server').map((server) => child(server, 'url'));
  return urls.filter(holdsString);
}
