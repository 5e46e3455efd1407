import { groupBy, repeats } from '../../base/collections.js';
import { type KnownOperation, type Route, isAzurePath, servedOperationsIn } from '../../model/operations.js';
import { fullPathsOf } from '../../model/servers.js';
import { pathPattern } from '../../model/templates.js';
import type { Spec } from '../../openapi/spec.js';
import type { Specs } from '../unknown.js';

/** An operation, with each method and whole path that it is called by. */
interface Addressed {
  readonly operation: KnownOperation;
  readonly addresses: readonly string[];
}

function addressedIn(spec: Spec, routes: readonly Route[]): Addressed[] {
  return routes
    .flatMap((route) => servedOperationsIn(spec, route))
    .filter((operation): operation is KnownOperation => operation.node !== undefined)
    .map((operation) => ({
      operation,
      addresses: fullPathsOf(spec, operation).map((path) => `${operation.method} ${path}`),
    }));
}

/** The patterns that several paths of one revision share. Such paths are told apart by their names. */
const sharedPatterns = (routes: readonly Route[]): string[] =>
  repeats(routes, ({ name }) => pathPattern(name)).map(([{ name }]) => pathPattern(name));

function routeKeyFor(shared: ReadonlySet<string>): (one: Addressed) => string {
  return ({ operation: { method, route } }) => {
    const pattern = pathPattern(route.name);
    return `${isAzurePath(route.at)} ${method} ${shared.has(pattern) ? route.name : pattern}`;
  };
}

const shareAddress = (a: Addressed, b: Addressed): boolean => a.addresses.some((one) => b.addresses.includes(one));

/** The operations that have no twin among the others: one under the same path, which is called by the same URL. */
function displaced(
  operations: readonly Addressed[],
  others: readonly Addressed[],
  routeKey: (one: Addressed) => string,
): Addressed[] {
  const byRoute = groupBy(others, routeKey);
  return operations.filter((one) => !byRoute.get(routeKey(one))?.some((other) => shareAddress(one, other)));
}

export interface Moves {
  /** The new operation that each moved one has become. */
  readonly moves: ReadonlyMap<KnownOperation, KnownOperation>;
  /** The operations that have not moved in this way, and that only the old or only the new revision lists. */
  readonly gone: readonly KnownOperation[];
  readonly come: readonly KnownOperation[];
  /** The operations of the new revision that the old one has too. */
  readonly kept: readonly KnownOperation[];
}

/**
 * The operations that are listed under another path now, and are still called by the same URL: the start of the path
 * has moved into the server's URL or back, or the operation has moved between `paths` and `x-ms-paths`, or between two
 * paths that differ only in the names of their parameters.
 */
export function movedOperations(
  { before, after }: Specs,
  oldRoutes: readonly Route[],
  newRoutes: readonly Route[],
): Moves {
  const [olds, news] = [addressedIn(before, oldRoutes), addressedIn(after, newRoutes)];
  const routeKey = routeKeyFor(new Set([oldRoutes, newRoutes].flatMap(sharedPatterns)));
  const free = new Set(displaced(news, olds, routeKey));
  const entries = [...free].flatMap((one) => one.addresses.map((address) => ({ address, one })));
  const byAddress = groupBy(entries, ({ address }) => address);
  const idOf = ({ operation }: Addressed): unknown => operation.node.value.operationId;
  const moves = new Map<KnownOperation, KnownOperation>();
  const gone = displaced(olds, news, routeKey);
  // Under `x-ms-paths` several operations share an address, so those that have kept their id go first.
  for (const needsSameId of [true, false]) {
    for (const was of gone.filter(({ operation }) => !moves.has(operation))) {
      const candidates = was.addresses.flatMap((address) => byAddress.get(address) ?? []).map(({ one }) => one);
      const is = candidates.find((one) => free.has(one) && (!needsSameId || idOf(one) === idOf(was)));
      if (!is) continue;
      free.delete(is);
      moves.set(was.operation, is.operation);
    }
  }
  const unlisted = (operations: readonly Addressed[], others: readonly Addressed[]): KnownOperation[] => {
    const listed = new Set(others.map(routeKey));
    return operations.filter((one) => !listed.has(routeKey(one))).map(({ operation }) => operation);
  };
  const kept = news.filter((one) => !free.has(one)).map(({ operation }) => operation);
  return { moves, gone: unlisted(gone, news).filter((was) => !moves.has(was)), come: unlisted([...free], olds), kept };
}
