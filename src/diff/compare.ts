import { append, groupBy } from '../base/collections.js';
import { announce } from '../base/progress.js';
import { isUnstable } from '../model/lifecycle.js';
import {
  type KnownOperation,
  type Operation,
  type Route,
  allPathsOf,
  callbacksOf,
  isAzurePath,
  servedOperationsIn,
  servedWebhooksOf,
} from '../model/operations.js';
import { pathPattern } from '../model/templates.js';
import { WEBHOOKS_EXTENSION } from '../openapi/extension-routes.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsObject } from '../source/node.js';
import { isRef } from '../source/value.js';
import { ChangeLog, type ContractChange } from './change-log.js';
import { type Difference, announcedSunset, differenceAt, reverse } from './difference.js';
import type { EditedPart } from './documentation/texts.js';
import { compareDocumentation } from './documentation/documentation.js';
import type { Flow, Sunset } from './edits/kinds.js';
import type { Subject } from './edits/subject.js';
import { successorsOf } from './operations/any-method.js';
import { movedOperations } from './operations/moves.js';
import { type KeptOperation, type OperationPair, noteUnknown, operationSubject } from './operations/operation-pair.js';
import { compareOperation } from './operations/operations.js';
import { type PrefixChange, prefixChanges } from './operations/prefixes.js';
import { renamedOperations } from './operations/renamed-operations.js';
import { SchemaComparer } from './schemas/comparer.js';
import { type Specs, leadsToUrl, unsharedUnknowns } from './unknown.js';

export interface SpecComparison extends Specs {
  readonly changes: ContractChange[];
  /** The operations that both revisions have, also under another path. */
  readonly kept: readonly KeptOperation[];
  /** The objects that were edited, by the value of each in the new revision. */
  readonly edited: ReadonlyMap<unknown, EditedPart>;
}

/** Where a set of routes stands: the paths, the webhooks, or the callbacks of one operation. */
interface RouteContext {
  /** What the client does with the requests. */
  readonly flow: Flow;
  /** Where the removal of a route is marked. */
  readonly parent: Node;
  /** The routes belong to a draft, which promises nothing. */
  readonly exempt: boolean;
  /** The operations are called by another URL now, which is reported on its own. */
  readonly hasNewUrl?: boolean;
}

/** Whether it breaks clients to remove an operation: it is no draft, and no sunset of it has passed. */
function isPromised(operation: ObjectNode | undefined, today: string): boolean {
  return !isUnstable(operation) && !announcedSunset(operation ? [operation] : [], today)?.hasPassed;
}

function prefixDifference({ before, after, operations }: PrefixChange, paths: Node): Difference {
  const routes = new Set([...operations.keys()].map(({ route }) => route));
  return differenceAt(paths, { type: 'path', name: before }, { kind: 'prefix', before, after, paths: routes.size });
}

function renameOf(was: Operation, is: Operation, isWhole: boolean, sunset: Sunset | undefined): Difference {
  const subject: Subject = isWhole ? { type: 'path', name: was.route.name } : operationSubject(was);
  const after = isWhole ? is.route.name : is.label;
  const node = was.route.name === is.route.name ? is.at : is.route.at;
  const difference = differenceAt(node, subject, { kind: 'operation-renamed', before: subject.name, after, sunset });
  return { ...difference, old: node === is.at ? was.at : was.route.at };
}

/** Pairs the routes and operations of two specs, and has each pair compared. */
class ContractComparison implements Specs {
  private readonly log: ChangeLog;
  private readonly schemas: SchemaComparer;
  /** The operations whose callbacks are being compared, since a callback may refer to itself. */
  private readonly entered = new Set<unknown>();
  /** The methods of each route whose operations have moved, and so are compared apart from their routes. */
  private readonly moved = new Map<Route, string[]>();
  private readonly kept: KeptOperation[] = [];
  private edited: SpecComparison['edited'] = new Map();

  constructor(
    readonly before: Spec,
    readonly after: Spec,
    private readonly today: string,
    takesShortcuts: boolean,
  ) {
    this.log = new ChangeLog(after.root.file);
    this.schemas = new SchemaComparer(before, after, today, takesShortcuts);
  }

  compareContracts(): this {
    this.compareSection('paths', allPathsOf, 'sends');
    this.compareSection('webhooks', servedWebhooksOf, 'receives');
    return this;
  }

  compareDocumentation(): this {
    const { differences, edited } = compareDocumentation(this, this.kept, (was, is) => this.schemas.same(was, is));
    this.edited = edited;
    for (const { difference, operations } of differences) {
      this.log.add(difference);
      for (const label of operations) this.log.add(difference, label);
    }
    return this;
  }

  get result(): SpecComparison {
    return { before: this.before, after: this.after, changes: this.log.changes, kept: this.kept, edited: this.edited };
  }

  private note(difference: Difference, operation: string | undefined, exempt = false): void {
    // A draft promises its clients nothing, but it may still have been meant to be protected.
    const isPassed = exempt && difference.level !== 'unknown' && difference.edit.kind !== 'now-public';
    this.log.add(isPassed ? { ...difference, level: 'compatible' } : difference, operation);
  }

  private noteUnknown(olds: readonly Node[], news: readonly Node[], at: Node, operation?: string): boolean {
    const { before, after } = this;
    return noteUnknown({ before, after, note: (difference) => this.note(difference, operation) }, olds, news, at);
  }

  private compareSection(key: string, routesOf: (spec: Spec) => readonly Route[], flow: Flow): void {
    const { before, after } = this;
    const extension = key === 'paths' ? 'x-ms-paths' : WEBHOOKS_EXTENSION;
    const unreadable = (spec: Spec): Node[] =>
      (key === 'paths' || isRef(spec.root.value[extension]) ? [key, extension] : [key])
        .map((name) => child(spec.root, name))
        .filter((node) => node.value !== undefined && node.value !== null && !holdsObject(spec.resolve(node)));
    const parent = child(after.root, key);
    if (this.noteUnknown(unreadable(before), unreadable(after), parent)) return;
    const [olds, news, context] = [routesOf(before), routesOf(after), { flow, parent, exempt: false }];
    if (key === 'paths') this.compareMoved(olds, news, context);
    this.compareRoutes(olds, news, context);
  }

  /** Compares the operations that are listed under another path now, whether or not their URL is still the same. */
  private compareMoved(olds: readonly Route[], news: readonly Route[], context: RouteContext): void {
    const { moves, gone, come, kept } = movedOperations(this, olds, news);
    for (const [was, is] of moves) this.compareApart(was, is, context);
    const promised = gone.filter(({ node }) => isPromised(node, this.today));
    for (const change of prefixChanges(promised, come)) {
      const difference = prefixDifference(change, context.parent);
      for (const [was, is] of change.operations) {
        this.note(difference, was.label);
        this.compareApart(was, is, { ...context, hasNewUrl: true });
      }
    }
    const isLeft = ({ route, method }: Operation): boolean => !this.moved.get(route)?.includes(method);
    this.compareRenamed(renamedOperations(gone.filter(isLeft), come.filter(isLeft), kept), context);
  }

  /** A path whose operations have all gone to the same new one is renamed as a whole. */
  private compareRenamed(renames: ReadonlyMap<KnownOperation, KnownOperation>, context: RouteContext): void {
    for (const [route, group] of groupBy(renames, ([was]) => was.route)) {
      const keepsTogether = group.every(([was, is]) => was.method === is.method && is.route === group[0]?.[1].route);
      const isWhole =
        keepsTogether && group.length > 1 && group.length === servedOperationsIn(this.before, route).length;
      for (const [was, is] of group) {
        const difference = renameOf(was, is, isWhole, announcedSunset([was.node], this.today));
        this.note(difference, was.label, isUnstable(was.node));
        // What else differs breaks nobody once the old operation may go.
        this.compareApart(was, is, { ...context, hasNewUrl: true, exempt: !isPromised(was.node, this.today) });
      }
    }
  }

  private compareApart(was: Operation, is: Operation, context: RouteContext): void {
    for (const { route, method } of [was, is]) append(this.moved, route, method);
    this.compareOperations(was, is, context);
  }

  private operationsLeftIn(spec: Spec, route: Route): Operation[] {
    return servedOperationsIn(spec, route).filter(({ method }) => !this.moved.get(route)?.includes(method));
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

  private noteAdded(operation: Operation): void {
    this.note(differenceAt(operation.at, operationSubject(operation), { kind: 'operation-added' }), operation.label);
  }

  private noteRemoved({ node, label, at: old, route }: Operation, subject: Subject, at: Node, exempt: boolean): void {
    const sunset = announcedSunset(node ? [node] : [], this.today);
    const difference = differenceAt(at, subject, { kind: 'operation-removed', sunset });
    this.note({ ...difference, old: subject.type === 'operation' ? old : route.at }, label, exempt || isUnstable(node));
  }

  private noteRemovedRoute(route: Route, { parent: section, exempt }: RouteContext): void {
    const listedUnder = String(route.at.parent?.key);
    const extension = listedUnder.startsWith('x-') ? child(this.after.root, listedUnder) : undefined;
    const parent = extension?.value === undefined ? section : extension;
    const subject: Subject = { type: route.kind, name: route.name };
    const unknown = unresolved(this.before, route.at);
    // What a remote ref described is unknown, but it is certainly gone when its whole path is.
    if (unknown.some((node) => leadsToUrl(this.before, node)))
      this.note(differenceAt(parent, subject, { kind: 'operation-removed' }), route.name, exempt);
    else this.noteUnknown(unknown, [], parent, route.name);
    const operations = this.operationsLeftIn(this.before, route);
    for (const operation of operations)
      this.noteRemoved(
        operation,
        operations.length === 1 || this.moved.has(route) ? operationSubject(operation) : subject,
        parent,
        exempt,
      );
  }

  private compareRoute(oldRoute: Route, newRoute: Route, context: RouteContext): void {
    const { before, after } = this;
    const [oldUnknown, newUnknown] = [unresolved(before, oldRoute.at), unresolved(after, newRoute.at)];
    this.noteUnknown(oldUnknown, newUnknown, newRoute.at, newRoute.name);
    if (unsharedUnknowns(this, oldUnknown, newUnknown).new) return;
    const [olds, news] = [this.operationsLeftIn(before, oldRoute), this.operationsLeftIn(after, newRoute)];
    const added = new Set(news);
    for (const was of olds) {
      const { successors, isGone } = successorsOf(was, olds, news);
      for (const is of successors) this.compareOperations(was, is, context);
      for (const is of successors) if (is.method === was.method) added.delete(is);
      if (isGone)
        this.noteRemoved(was, operationSubject(was), after.resolve(newRoute.at) ?? context.parent, context.exempt);
    }
    if (oldRoute.known || !newRoute.known) for (const operation of added) this.noteAdded(operation);
  }

  private compareOperations(was: Operation, is: Operation, { flow, exempt: inDraft, hasNewUrl }: RouteContext): void {
    if (!was.node || !is.node) {
      this.noteUnknown(was.node ? [] : [was.at], is.node ? [] : [is.at], is.at, is.label);
      return;
    }
    const { before, after, schemas } = this;
    const exempt = inDraft || isUnstable(was.node);
    const note = (difference: Difference): void => this.note(difference, is.label, exempt);
    const pair = {
      before,
      after,
      was: { ...was, node: was.node },
      is: { ...is, node: is.node },
      flow,
      hasNewUrl,
      schemas,
      note,
    };
    this.kept.push(pair);
    compareOperation(pair);
    // Callbacks that are written alike may still use a security scheme that has changed.
    this.compareCallbacks(pair, exempt);
  }

  private compareCallbacks(pair: OperationPair, exempt: boolean): void {
    const { node } = pair.is;
    if (this.entered.has(node.value) || (pair.was.node.value.callbacks ?? node.value.callbacks) === undefined) return;
    const [olds, news] = [callbacksOf(this.before, pair.was), callbacksOf(this.after, pair.is)];
    if (noteUnknown(pair, olds.unknown, news.unknown, node)) return;
    const parent = node.value.callbacks === undefined ? node : child(node, 'callbacks');
    this.entered.add(node.value);
    this.compareRoutes(olds.routes, news.routes, { flow: reverse(pair.flow), parent, exempt });
    this.entered.delete(node.value);
  }
}

function comparisonOf(before: Spec, after: Spec, today: string, takesShortcuts: boolean): ContractComparison {
  announce(`Comparing the contract of ${after.root.file.path}`);
  return new ContractComparison(before.withExtensionRoutes(), after.withExtensionRoutes(), today, takesShortcuts);
}

/**
 * How the contract of `after` differs from that of `before`. `today` is a date as `YYYY-MM-DD`. Without shortcuts, what
 * is written alike is compared all the same. That is slower, and a test holds that it gives the same changes.
 */
export function compareContracts(before: Spec, after: Spec, today: string, takesShortcuts = true): ContractChange[] {
  return comparisonOf(before, after, today, takesShortcuts).compareContracts().result.changes;
}

/** How `after` differs from `before`, in its contract and in its documentation. */
export function compareSpecs(before: Spec, after: Spec, today: string): SpecComparison {
  return comparisonOf(before, after, today, true).compareContracts().compareDocumentation().result;
}

/** The deletion of a whole spec, marked on the old file since nothing of it survives. */
export function removedContract(before: Spec, today: string): SpecComparison {
  const paths = allPathsOf(before);
  const all = [...paths, ...servedWebhooksOf(before)].flatMap((route) => servedOperationsIn(before, route));
  const promised = all.filter(({ node }) => isPromised(node, today));
  const hasRemotePaths = [child(before.root, 'paths'), ...paths.map(({ at }) => at)].some((node) =>
    leadsToUrl(before, node),
  );
  const edit = {
    kind: 'spec-removed',
    operations: all.length,
    isPromised: promised.length > 0 || hasRemotePaths,
  } as const;
  const difference = differenceAt(before.root, { type: 'spec', name: before.root.file.path }, edit);
  const log = new ChangeLog(before.root.file);
  log.add(difference);
  for (const { label } of promised) log.add(difference, label);
  return { before, after: before, changes: log.changes, kept: [], edited: new Map() };
}
