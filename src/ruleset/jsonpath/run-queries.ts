import { addIfNew, getOrInsert } from '../../base/collections.js';
import { GuardError } from '../../errors.js';
import { isContainer, isList, own } from '../../source/value.js';
import type { Query, QueryStep } from './json-path.js';
import type { Cursor } from './view.js';

/** A query that reads `@path` must follow every path to a value, and refs can make those exponentially many. */
const MAX_PATH_VISITS = 2_000_000;

export class TooManyPaths extends GuardError {}

type OnMatch = (query: Query, match: Cursor) => void;

/** Whether the cursor has come back, through refs, to a value that it is already inside. */
function isInCycle(cursor: Cursor): boolean {
  for (let at = cursor.parent; at; at = at.parent) if (at.node.value === cursor.node.value) return true;
  return false;
}

/** One walk of a document for any number of queries. It keeps its own stack, since refs can chain without bound. */
class QueryWalk {
  /** The containers that are still to be searched, each with the steps to try on its children. */
  private readonly pending: [container: Cursor, steps: QueryStep[]][] = [];
  /** For each value behind a ref, the steps that have been tried on its children. */
  private readonly entered = new Map<unknown, Set<QueryStep>>();
  private readonly ascents = new WeakMap<Cursor, Set<QueryStep>>();
  private pathVisits = 0;

  constructor(
    private readonly onMatch: OnMatch,
    private readonly eachPath: boolean,
  ) {}

  run(root: Cursor, queries: Iterable<Query>): void {
    const firstSteps: QueryStep[] = [];
    for (const query of queries) this.advance(query, query.first, root, firstSteps);
    if (isContainer(root.node.value)) this.pending.push([root, firstSteps]);
    for (let entry = this.pending.pop(); entry; entry = this.pending.pop()) {
      const [cursor, steps] = entry;
      const { value } = cursor.node;
      for (const key of isList(value) ? value.keys() : Object.keys(value as object)) this.tryChild(cursor, key, steps);
      const forLength = isList(value) ? steps.filter(({ keys, deep }) => !deep && keys?.has('length')) : [];
      if (forLength.length > 0) this.tryChild(cursor, 'length', forLength);
    }
  }

  /** Tries each step on one child, and queues the child if a query goes on inside it. */
  private tryChild(parent: Cursor, key: string | number, steps: readonly QueryStep[]): void {
    const canEnter = isContainer(own(parent.node.value, key));
    // Most children match no step, so their cursor is made only when it is needed.
    let item: Cursor | undefined;
    const next: QueryStep[] = [];
    for (const step of steps) {
      if (canEnter && step.deep && !next.includes(step)) next.push(step);
      if (step.keys && !step.keys.has(String(key))) continue;
      item ??= parent.view.step(parent, key);
      const isSelected = step.to === 'self' ? isContainer(item.node.value) : !step.test || step.test(item);
      if (isSelected) this.advance(step.query, step.next, item, next);
    }
    if (canEnter && next.length > 0) this.queue(item ?? parent.view.step(parent, key), next);
  }

  /** Goes on from a value that a query has reached. Adds to `forChildren` the steps to try on that value's children. */
  private advance(query: Query, step: QueryStep | undefined, cursor: Cursor, forChildren: QueryStep[]): void {
    if (!step) return this.onMatch(query, cursor);
    if (step.to === 'parent') return this.ascend(step, cursor);
    if ((step.to === 'child' || step.deep) && !forChildren.includes(step)) forChildren.push(step);
    if (step.to === 'self' && (!step.test || step.test(cursor))) this.advance(query, step.next, cursor, forChildren);
  }

  /** Many children may lead up to one parent, and the query goes on from there once. */
  private ascend(step: QueryStep, { parent }: Cursor): void {
    if (!parent) return;
    const taken = getOrInsert(this.ascents, parent, () => new Set<QueryStep>());
    if (!addIfNew(taken, step)) return;
    const steps: QueryStep[] = [];
    this.advance(step.query, step.next, parent, steps);
    if (steps.length > 0) this.pending.push([parent, steps]);
  }

  private queue(cursor: Cursor, steps: QueryStep[]): void {
    const isBehindRef = cursor.node !== cursor.written;
    const untried = isBehindRef ? steps.filter((step) => this.isFirstVisit(cursor, step)) : steps;
    if (untried.length > 0 && isContainer(cursor.node.value)) this.pending.push([cursor, untried]);
  }

  private isFirstVisit(cursor: Cursor, step: QueryStep): boolean {
    const { needs } = step.query;
    if (needs === 'path' || this.eachPath) {
      if (++this.pathVisits > MAX_PATH_VISITS)
        throw new TooManyPaths(
          "a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'",
        );
      return !isInCycle(cursor);
    }
    const { value } = needs === 'ref' ? cursor.written : cursor.node;
    const tried = getOrInsert(this.entered, value, () => new Set<QueryStep>());
    return addIfNew(tried, step);
  }
}

/**
 * Runs all the queries in one walk. A value that many refs lead to is searched once for each step that reaches it or,
 * with `eachPath`, once for each path.
 */
export function runQueries(root: Cursor, queries: Iterable<Query>, onMatch: OnMatch, { eachPath = false } = {}): void {
  new QueryWalk(onMatch, eachPath).run(root, queries);
}
