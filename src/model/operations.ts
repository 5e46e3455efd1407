import { compareText, memoize } from '../base/collections.js';
import { ANY_METHOD_EXTENSION, WEBHOOKS_EXTENSION } from '../openapi/extension-routes.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { strings } from '../source/value.js';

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

/** An operation whose content is known. */
export type KnownOperation = Operation & { readonly node: ObjectNode };

export const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

export function routesIn(spec: Spec, holder: Node | undefined, kind: Route['kind']): Route[] {
  return [...spec.members(holder)]
    .filter(([name]) => kind === 'webhook' || !name.startsWith('x-'))
    .map(([name, at]) => ({ kind, name, at, fields: spec.members(at), known: spec.resolve(at) !== undefined }));
}

function operationAt(spec: Spec, route: Route, method: string, at: Node): Operation {
  const node = spec.resolve(at);
  const label = `${method} ${route.name}${route.kind === 'path' ? '' : ` (${route.kind})`}`;
  return { route, method, at, node: holdsObject(node) ? node : undefined, label };
}

export function operationsIn(spec: Spec, route: Route): Operation[] {
  const fixed = [...route.fields]
    .filter(([key]) => METHODS.includes(key))
    .map(([key, at]) => [key.toUpperCase(), at] as const);
  const additional = spec.members(route.fields.get('additionalOperations'));
  return [...fixed, ...additional].map(([method, at]) => operationAt(spec, route, method, at));
}

export const pathsOf = memoize((spec: Spec): readonly Route[] =>
  routesIn(spec, child(spec.root, 'paths'), 'path').filter(({ name }) => name.startsWith('/')),
);

/** The paths, and those that Azure's specs keep under `x-ms-paths`, where a query tells routes with one path apart. */
export function allPathsOf(spec: Spec): Route[] {
  return [...pathsOf(spec), ...routesIn(spec, child(spec.root, 'x-ms-paths'), 'path')];
}

export const isAzurePath = (pathItem: Node): boolean => pathItem.parent?.key === 'x-ms-paths';

export const webhooksOf = memoize((spec: Spec): readonly Route[] =>
  routesIn(spec, child(spec.root, 'webhooks'), 'webhook'),
);

/** The operations of paths and webhooks. */
export const operationsOf = memoize((spec: Spec): readonly Operation[] =>
  [...pathsOf(spec), ...webhooksOf(spec)].flatMap((route) => operationsIn(spec, route)),
);

export function operationIds(spec: Spec): Set<string> {
  return new Set(strings(spec.all('Operation').map(({ value }) => value.operationId)));
}

/** The routes of an operation's callbacks, by the callback's name, and the entries that a ref hides. */
export function callbacksOf(spec: Spec, { node }: KnownOperation): { routes: Route[]; unknown: Node[] } {
  const written = child(node, 'callbacks');
  const callbacks = [...spec.members(written).values()].sort((a, b) => compareText(String(a.key), String(b.key)));
  return {
    routes: callbacks.flatMap((callback) => routesIn(spec, callback, 'callback')),
    unknown: unresolved(spec, written, ...callbacks),
  };
}

/** What messages call the method of an operation that answers any. */
export const ANY_METHOD = 'ANY';

/** The operations of a route that clients rely on: those of OpenAPI, and API Gateway's any-method. */
export function servedOperationsIn(spec: Spec, route: Route): Operation[] {
  const any = route.fields.get(ANY_METHOD_EXTENSION);
  const extra = holdsObject(any) ? [operationAt(spec, route, ANY_METHOD, any)] : [];
  return [...operationsIn(spec, route), ...extra];
}

/** The webhooks that clients rely on: those of OpenAPI, and those under `x-webhooks`. */
export function servedWebhooksOf(spec: Spec): Route[] {
  const names = new Set(webhooksOf(spec).map(({ name }) => name));
  const extra = routesIn(spec, child(spec.root, WEBHOOKS_EXTENSION), 'webhook');
  return [...webhooksOf(spec), ...extra.filter(({ name }) => !names.has(name))];
}
