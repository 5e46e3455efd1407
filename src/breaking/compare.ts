import { append, groupBy } from '../base/collections.js';
import { count, quote } from '../base/phrase.js';
import { announce } from '../base/progress.js';
import { isUnstable } from '../model/lifecycle.js';
import {
  type Operation,
  type Route,
  allPathsOf,
  callbacksOf,
  isAzurePath,
  operationsIn,
  webhooksOf,
} from '../model/operations.js';
import { pathPattern } from '../model/templates.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, child, holdsObject } from '../source/node.js';
import { ChangeLog, type ContractChange } from './change-log.js';
import { type Difference, type Flow, reverse } from './difference.js';
import { removal } from './lifecycle.js';
import { movedOperations } from './moves.js';
import { type OperationPair, noteUnknown } from './operation-pair.js';
import { compareOperation, isWrittenAlike } from './operations.js';
import { SchemaComparer } from './schemas.js';
import { type Specs, leadsToUrl, unsharedUnknowns } from './unknown.js';

const REMOVED = 'breaking-operation-removed';

/** Where a set of routes stands: the paths, the webhooks, or the callbacks of one operation. */
interface RouteContext {
  /** What the client does with the requests. */
  readonly flow: Flow;
  /** Where the removal of a route is marked. */
  readonly parent: Node;
  /** The routes belong to a draft, which promises nothing. */
  readonly exempt: boolean;
}

/** Pairs the routes and operations of two specs, and has each pair compared. */
class ContractComparison implements Specs {
  private readonly log = new ChangeLog();
  private readonly schemas: SchemaComparer;
  /** The operations whose callbacks are being compared, since a callback may refer to itself. */
  private readonly entered = new Set<unknown>();
  /** The methods of each route whose operations have moved, and so are compared apart from their routes. */
  private readonly moved = new Map<Route, string[]>();

  constructor(
    readonly before: Spec,
    readonly after: Spec,
    private readonly today: string,
  ) {
    this.schemas = new SchemaComparer(before, after, today);
  }

  run(): ContractChange[] {
    this.compareSection('paths', allPathsOf, 'sends');
    this.compareSection('webhooks', webhooksOf, 'receives');
    return this.log.changes;
  }

  private note(difference: Difference, operation: string | undefined, exempt = false): void {
    this.log.add(
      exempt && difference.level !== 'unknown' ? { ...difference, level: 'compatible' } : difference,
      operation,
    );
  }

  private noteUnknown(olds: readonly Node[], news: readonly Node[], at: Node, operation?: string): boolean {
    const { before, after } = this;
    return noteUnknown({ before, after, note: (difference) => this.note(difference, operation) }, olds, news, at);
  }

  private compareSection(key: string, routesOf: (spec: Spec) => readonly Route[], flow: Flow): void {
    const { before, after } = this;
    const unreadable = (spec: Spec): Node[] =>
      (key === 'paths' ? [key, 'x-ms-paths'] : [key])
        .map((name) => child(spec.root, name))
        .filter((node) => node.value !== undefined && node.value !== null && !holdsObject(spec.resolve(node)));
    const parent = child(after.root, key);
    if (this.noteUnknown(unreadable(before), unreadable(after), parent)) return;
    const [olds, news, context] = [routesOf(before), routesOf(after), { flow, parent, exempt: false }];
    for (const [was, is] of key === 'paths' ? movedOperations(this, olds, news) : []) {
      for (const { route, method } of [was, is]) append(this.moved, route, method);
      this.compareOperations(was, is, context);
    }
    this.compareRoutes(olds, news, context);
  }

  private operationsLeftIn(spec: Spec, route: Route): Operation[] {
    return operationsIn(spec, route).filter(({ method }) => !this.moved.get(route)?.includes(method));
  }

  private compareRoutes(olds: readonly Route[], news: readonly Route[], context: RouteContext): void {
    const keyOf = ({ kind, name, at }: Route): string =>
      kind === 'path' ? `${isAzurePath(at)} ${pathPattern(name)}` : name;
    const oldNames = new Set(olds.map(({ name }) => name));
    const byKey = groupBy(news, keyOf);
    const added = new Set(news);
    for (const was of olds) {
      const candidates = (byKey.get(keyOf(was)) ?? []).filter((route) => added.has(route));
      const is = candidates.find(({ name }) => name === was.name) ?? candidates.find(({ name }) => !oldNames.has(name));
      if (is) {
        added.delete(is);
        this.compareRoute(was, is, context);
      } else this.noteRemovedRoute(was, context);
    }
    for (const route of added)
      for (const operation of this.operationsLeftIn(this.after, route)) this.noteAdded(operation);
  }

  private noteAdded({ label, at }: Operation): void {
    this.note({ rule: REMOVED, level: 'compatible', what: `${label} was added`, node: at }, label);
  }

  private noteRemoved({ node, label }: Operation, subject: string, at: Node, exempt: boolean): void {
    const { level, words } = removal(node ? [node] : [], this.today, 'error');
    this.note(
      { rule: REMOVED, level, what: `${subject} was removed${words}`, node: at },
      label,
      exempt || isUnstable(node),
    );
  }

  private noteRemovedRoute(route: Route, { parent: section, exempt }: RouteContext): void {
    const azurePaths = child(this.after.root, 'x-ms-paths');
    const parent = isAzurePath(route.at) && azurePaths.value !== undefined ? azurePaths : section;
    const subject = `the ${route.kind} ${quote(route.name)}`;
    const unknown = unresolved(this.before, route.at);
    // What a remote ref described is unknown, but it is certainly gone when its whole path is.
    if (unknown.some((node) => leadsToUrl(this.before, node)))
      this.note({ rule: REMOVED, level: 'error', what: `${subject} was removed`, node: parent }, route.name, exempt);
    else this.noteUnknown(unknown, [], parent, route.name);
    const operations = this.operationsLeftIn(this.before, route);
    for (const operation of operations)
      this.noteRemoved(
        operation,
        operations.length === 1 || this.moved.has(route) ? operation.label : subject,
        parent,
        exempt,
      );
  }

  private compareRoute(oldRoute: Route, newRoute: Route, context: RouteContext): void {
    const { before, after } = this;
    const [oldUnknown, newUnknown] = [unresolved(before, oldRoute.at), unresolved(after, newRoute.at)];
    this.noteUnknown(oldUnknown, newUnknown, newRoute.at, newRoute.name);
    if (unsharedUnknowns(this, oldUnknown, newUnknown).new) return;
    const added = new Map(this.operationsLeftIn(after, newRoute).map((operation) => [operation.method, operation]));
    for (const was of this.operationsLeftIn(before, oldRoute)) {
      const is = added.get(was.method);
      added.delete(was.method);
      if (is) this.compareOperations(was, is, context);
      else this.noteRemoved(was, was.label, after.resolve(newRoute.at) ?? context.parent, context.exempt);
    }
    if (oldRoute.known || !newRoute.known) for (const operation of added.values()) this.noteAdded(operation);
  }

  private compareOperations(was: Operation, is: Operation, { flow, exempt: inDraft }: RouteContext): void {
    if (!was.node || !is.node)
      return void this.noteUnknown(was.node ? [] : [was.at], is.node ? [] : [is.at], is.at, is.label);
    const { before, after, schemas } = this;
    const exempt = inDraft || isUnstable(was.node);
    const note = (difference: Difference): void => this.note(difference, is.label, exempt);
    const pair = { before, after, was: { ...was, node: was.node }, is: { ...is, node: is.node }, flow, schemas, note };
    compareOperation(pair);
    if (!isWrittenAlike(pair)) this.compareCallbacks(pair, exempt);
  }

  private compareCallbacks(pair: OperationPair, exempt: boolean): void {
    const { node } = pair.is;
    if (this.entered.has(node.value)) return;
    const [olds, news] = [callbacksOf(this.before, pair.was), callbacksOf(this.after, pair.is)];
    if (noteUnknown(pair, olds.unknown, news.unknown, node)) return;
    const parent = node.value.callbacks === undefined ? node : child(node, 'callbacks');
    this.entered.add(node.value);
    this.compareRoutes(olds.routes, news.routes, { flow: reverse(pair.flow), parent, exempt });
    this.entered.delete(node.value);
  }
}

/** How the contract of `after` differs from that of `before`. `today` is a date as `YYYY-MM-DD`. */
export function compareContracts(before: Spec, after: Spec, today: string): ContractChange[] {
  announce(`Comparing the contract of ${after.root.file.path}`);
  return new ContractComparison(before, after, today).run();
}

/** The deletion of a whole spec, marked on the old file since nothing of it survives. */
export function removedContract(before: Spec, today: string): ContractChange {
  const paths = allPathsOf(before);
  const all = [...paths, ...webhooksOf(before)].flatMap((route) => operationsIn(before, route));
  const promised = all.filter(
    ({ node }) => !isUnstable(node) && removal(node ? [node] : [], today, 'error').level === 'error',
  );
  const hasRemotePaths = [child(before.root, 'paths'), ...paths.map(({ at }) => at)].some((node) =>
    leadsToUrl(before, node),
  );
  return {
    rule: 'breaking-spec-removed',
    level: promised.length > 0 || hasRemotePaths ? 'error' : 'compatible',
    what: `the spec ${quote(before.root.file.path)} was deleted, with ${count(all.length, 'operation')}`,
    node: before.root,
    operations: promised.map(({ label }) => label),
  };
}
