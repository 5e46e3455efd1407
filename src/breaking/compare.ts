import { compareText, groupBy } from '../base/collections.js';
import { count, quote, show } from '../base/phrase.js';
import {
  type Operation,
  type Route,
  operationsIn,
  operationsOf,
  pathPattern,
  pathsOf,
  routesIn,
  webhooksOf,
} from '../model/operations.js';
import { type Spec, unresolved } from '../openapi/spec.js';
import { idOf } from '../schema/merged.js';
import { type Node, child, holdsObject } from '../source/node.js';
import { type Difference, type Flow, type Level, isHarm, reverse } from './difference.js';
import { compareExchange } from './exchange.js';
import { changeWords } from './keywords.js';
import { isUnstable, removal, sunsetOf } from './lifecycle.js';
import { SchemaComparer } from './schemas.js';
import { compareSecurity } from './security.js';
import { compareServers } from './servers.js';
import { blocksComparison, unknownDifference } from './unknown.js';
import { type Versions, noteUnknown } from './versions.js';

/** A difference with the operations that it reaches. */
export interface ContractChange extends Difference {
  readonly operations: readonly string[];
}

const GRAVITY: readonly Level[] = ['compatible', 'unknown', 'warning', 'error'];

class Comparison {
  private readonly found = new Map<string, { difference: Difference; operations: Set<string> }>();
  private readonly schemas: SchemaComparer;
  /** The callbacks that are being compared, since a callback may refer to itself. */
  private readonly entered = new Set<unknown>();

  constructor(
    readonly before: Spec,
    readonly after: Spec,
    private readonly today: string,
  ) {
    this.schemas = new SchemaComparer(before, after, today);
  }

  run(): ContractChange[] {
    const { before, after } = this;
    for (const [key, routesOf, flow] of [
      ['paths', pathsOf, 'sends'],
      ['webhooks', webhooksOf, 'receives'],
    ] as const) {
      const [old, now] = [child(before.root, key), child(after.root, key)];
      const unreadable = (spec: Spec, node: Node): Node[] =>
        node.value === undefined || node.value === null || holdsObject(spec.resolve(node)) ? [] : [node];
      if (!this.noteUnknown(unreadable(before, old), unreadable(after, now), now))
        this.routes(routesOf(before), routesOf(after), flow, now);
    }
    return [...this.found.values()].map(({ difference, operations }) => ({
      ...difference,
      operations: [...operations],
    }));
  }

  /** One edit is one change, however many operations reach it and from whichever side. */
  private note(found: Difference, operation?: string, exempt = false): void {
    const difference: Difference = exempt && found.level !== 'unknown' ? { ...found, level: 'compatible' } : found;
    const key = `${idOf(found.node)} ${found.what}`;
    let entry = this.found.get(key);
    const gravity = GRAVITY.indexOf(difference.level) - (entry ? GRAVITY.indexOf(entry.difference.level) : -1);
    if (!entry || gravity > 0)
      this.found.set(
        key,
        (entry = { difference, operations: entry && isHarm(entry.difference) ? entry.operations : new Set() }),
      );
    if (operation !== undefined && (gravity >= 0 || isHarm(difference))) entry.operations.add(operation);
  }

  /** Notes the parts that cannot be read, and says whether they keep what is around them from being compared. */
  private noteUnknown(olds: readonly Node[], news: readonly Node[], at: Node, operation?: string): boolean {
    const difference = unknownDifference(this, olds, news, at);
    if (difference) this.note(difference, operation);
    return blocksComparison(difference);
  }

  /** What a remote ref described is unknown, but it is certainly gone when its whole path is. */
  private removedUnknown(was: Route, parent: Node, exempt: boolean): void {
    const difference = unknownDifference(this, [was.at], [], parent);
    if (difference?.unknown?.remote) {
      const what = `the ${was.kind} ${quote(was.name)} was removed`;
      this.note({ rule: 'breaking-operation-removed', level: 'error', what, node: parent }, was.name, exempt);
    } else if (difference) this.note(difference, was.name);
  }

  private routes(olds: readonly Route[], news: readonly Route[], flow: Flow, parent: Node, exempt = false): void {
    const keyOf = ({ kind, name }: Route): string => (kind === 'path' ? pathPattern(name) : name);
    const oldNames = new Set(olds.map(({ name }) => name));
    const byKey = groupBy(news, keyOf);
    const added = new Set(news);
    for (const was of olds) {
      const candidates = (byKey.get(keyOf(was)) ?? []).filter((route) => added.has(route));
      const is = candidates.find(({ name }) => name === was.name) ?? candidates.find(({ name }) => !oldNames.has(name));
      if (is) added.delete(is);
      if (!is && !was.known) this.removedUnknown(was, parent, exempt);
      if (is && this.noteUnknown(unresolved(this.before, was.at), unresolved(this.after, is.at), is.at, is.name))
        continue;
      this.route(was, is, flow, parent, exempt);
    }
    for (const route of added) for (const operation of operationsIn(this.after, route)) this.added(operation);
  }

  private added({ label, at }: Operation): void {
    this.note({ rule: 'breaking-operation-removed', level: 'compatible', what: `${label} was added`, node: at }, label);
  }

  private route(was: Route, is: Route | undefined, flow: Flow, parent: Node, exempt: boolean): void {
    const news = new Map((is ? operationsIn(this.after, is) : []).map((operation) => [operation.method, operation]));
    const olds = operationsIn(this.before, was);
    for (const old of olds) {
      const now = news.get(old.method);
      news.delete(old.method);
      if (!now) {
        const { level, words } = removal(old.node ? [old.node] : [], this.today, 'error');
        const what = `${is || olds.length === 1 ? old.label : `the ${was.kind} ${quote(was.name)}`} was removed${words}`;
        const node = (is && this.after.resolve(is.at)) ?? parent;
        this.note({ rule: 'breaking-operation-removed', level, what, node }, old.label, exempt || isUnstable(old.node));
      } else if (!old.node || !now.node)
        this.noteUnknown(old.node ? [] : [old.at], now.node ? [] : [now.at], now.at, now.label);
      else this.operation({ ...old, node: old.node }, { ...now, node: now.node }, flow, exempt || isUnstable(old.node));
    }
    for (const operation of news.values()) this.added(operation);
  }

  private operation(was: Versions['was'], is: Versions['is'], flow: Flow, exempt: boolean): void {
    const { before, after, schemas } = this;
    const versions: Versions = {
      before,
      after,
      was,
      is,
      flow,
      schemas,
      note: (difference) => this.note(difference, is.label, exempt),
    };
    compareSecurity(versions);
    if (flow === 'sends') compareServers(versions);
    const alike =
      schemas.same(was.node, is.node) &&
      schemas.same(was.route.fields.get('parameters'), is.route.fields.get('parameters'));
    // In Swagger 2.0 the media types may be written outside the operation.
    if (alike && after.version !== '2.0' && was.route.name === is.route.name) return;
    compareIdentity(versions);
    compareExchange(versions);

    if (this.entered.has(is.node.value)) return;
    const written = child(is.node, 'callbacks');
    const callbacksOf = (spec: Spec, operation: Node): Node[] => [
      ...spec.members(child(operation, 'callbacks')).values(),
    ];
    const [olds, news] = [callbacksOf(before, was.node), callbacksOf(after, is.node)];
    const hidden = unresolved(before, child(was.node, 'callbacks'), ...olds);
    if (noteUnknown(versions, hidden, unresolved(after, written, ...news), is.node)) return;
    this.entered.add(is.node.value);
    const routesOf = (spec: Spec, callbacks: Node[]): Route[] =>
      callbacks
        .toSorted((a, b) => compareText(String(a.key), String(b.key)))
        .flatMap((callback) => routesIn(spec, callback, 'callback'));
    this.routes(
      routesOf(before, olds),
      routesOf(after, news),
      reverse(flow),
      written.value === undefined ? is.node : written,
      exempt,
    );
    this.entered.delete(is.node.value);
  }
}

function compareIdentity({ was, is, note }: Versions): void {
  const at = (key: string): Node => (is.node.value[key] === undefined ? is.node : child(is.node, key));
  const text = (value: unknown): string => (value === undefined ? '' : show(value));
  const edit = (rule: string, level: Level, key: string): void =>
    note({
      rule,
      level,
      what: changeWords(key, is.label, text(was.node.value[key]), text(is.node.value[key])),
      node: at(key),
    });
  const [old, now] = [was.node.value, is.node.value];
  if (old.operationId !== now.operationId)
    edit('breaking-operation-id', old.operationId === undefined ? 'compatible' : 'warning', 'operationId');
  if (now.deprecated === true && old.deprecated !== true)
    note({
      rule: 'breaking-lifecycle',
      level: 'compatible',
      what: `${is.label} was deprecated`,
      node: at('deprecated'),
    });
  // Either of these would let the next pull request break the operation unseen.
  if (isUnstable(is.node) && !isUnstable(was.node)) edit('breaking-lifecycle', 'error', 'x-stability-level');
  const [from, to] = [sunsetOf([was.node]), sunsetOf([is.node])];
  if (from && to && to < from) edit('breaking-lifecycle', 'warning', 'x-sunset');
}

/** How the contract of `after` differs from that of `before`. `today` is a date as `YYYY-MM-DD`. */
export function compareContracts(before: Spec, after: Spec, today: string): ContractChange[] {
  return new Comparison(before, after, today).run();
}

/** The deletion of a whole spec, marked on the old file since nothing of it survives. */
export function removedContract(before: Spec, today: string): ContractChange {
  const all = operationsOf(before);
  const promised = all.filter(
    ({ node }) => !isUnstable(node) && removal(node ? [node] : [], today, 'error').level === 'error',
  );
  const hasRemotePaths = [child(before.root, 'paths'), ...pathsOf(before).map(({ at }) => at)].some(
    (node) => unknownDifference({ before, after: before }, unresolved(before, node), [], node)?.unknown?.remote,
  );
  return {
    rule: 'breaking-spec-removed',
    level: promised.length > 0 || hasRemotePaths ? 'error' : 'compatible',
    what: `the spec ${quote(before.root.file.path)} was deleted, with ${count(all.length, 'operation')}`,
    node: before.root,
    operations: promised.map(({ label }) => label),
  };
}
