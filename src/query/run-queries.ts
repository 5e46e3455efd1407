import { remember } from '../base/collections.js';
import { GuardError } from '../errors.js';
import { isList, own } from '../source/value.js';
import type { Query, Step } from './json-path.js';
import type { Cursor } from './view.js';

/** A query that reads `@path` must follow every path to a value, and refs can make those exponentially many. */
const MAX_PATH_VISITS = 2_000_000;

type OnMatch = (query: Query, match: Cursor) => void;

const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether the cursor has come back, through refs, to a value that it is already inside. */
function isInCycle(cursor: Cursor): boolean {
  for (let at = cursor.parent; at; at = at.parent) if (at.node.value === cursor.node.value) return true;
  return false;
}

/** One walk of a document for any number of queries. It keeps its own stack, since refs can chain without bound. */
class QueryWalk {
  /** The containers that are still to be searched, each with the steps to try on its children. */
  private readonly pending: [Cursor, Step[]][] = [];
  /** For each value behind a ref, the steps that have been tried on its children. */
  private readonly entered = new Map<unknown, Set<Step>>();
  private pathVisits = 0;

  constructor(private readonly onMatch: OnMatch) {}

  run(root: Cursor, queries: Iterable<Query>): void {
    const firstSteps: Step[] = [];
    for (const query of queries) {
      if (query.first) firstSteps.push(query.first);
      else this.match(query, root);
    }
    this.pending.push([root, firstSteps]);
    for (let entry = this.pending.pop(); entry; entry = this.pending.pop()) {
      const [cursor, steps] = entry;
      const { value } = cursor.node;
      for (const key of isList(value) ? value.keys() : Object.keys(value as object)) this.tryChild(cursor, key, steps);
    }
  }

  /** Tries each step on one child, and queues the child if a query goes on inside it. */
  private tryChild(parent: Cursor, key: string | number, steps: readonly Step[]): void {
    const canEnter = isContainer(own(parent.node.value, key));
    // Most children match no step, so their cursor is made only when it is needed.
    let item: Cursor | undefined;
    const next: Step[] = [];
    for (const step of steps) {
      if (canEnter && step.deep && !next.includes(step)) next.push(step);
      if (step.keys && !step.keys.has(String(key))) continue;
      item ??= parent.view.step(parent, key);
      if (step.test && !step.test(item)) continue;
      if (!step.next) this.match(step.query, item);
      else if (canEnter && !next.includes(step.next)) next.push(step.next);
    }
    if (next.length > 0) this.queue(item ?? parent.view.step(parent, key), next);
  }

  private queue(cursor: Cursor, steps: Step[]): void {
    const isBehindRef = cursor.node !== cursor.written;
    const untried = isBehindRef ? steps.filter((step) => this.isFirstVisit(cursor, step)) : steps;
    if (untried.length > 0 && isContainer(cursor.node.value)) this.pending.push([cursor, untried]);
  }

  private isFirstVisit(cursor: Cursor, step: Step): boolean {
    const { needs } = step.query;
    if (needs === 'path') {
      if (++this.pathVisits > MAX_PATH_VISITS)
        throw new GuardError(
          "a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'",
        );
      return !isInCycle(cursor);
    }
    const { value } = needs === 'ref' ? cursor.written : cursor.node;
    const tried = remember(this.entered, value, () => new Set<Step>());
    if (tried.has(step)) return false;
    tried.add(step);
    return true;
  }

  private match(query: Query, cursor: Cursor): void {
    let match: Cursor | undefined = cursor;
    for (let level = 0; level < query.parents; level++) match = match?.parent;
    if (match) this.onMatch(query, match);
  }
}

/** Runs all the queries in one walk. A value that many refs lead to is searched once for each step that reaches it. */
export function runQueries(root: Cursor, queries: Iterable<Query>, onMatch: OnMatch): void {
  new QueryWalk(onMatch).run(root, queries);
}
