import parsePath, { type Segment } from 'nimma/parser';
import { remember } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { hasType } from '../schema/types.js';
import { isList, own } from '../source/value.js';
import { compileFilter } from './filter.js';
import type { Cursor } from './view.js';

/** One step of a query, which also stands for "the query has come this far". */
interface Step {
  readonly query: Query;
  readonly deep: boolean;
  /** The keys that it takes. Without them, any that `test` takes. */
  readonly keys: ReadonlySet<string> | undefined;
  readonly test: ((item: Cursor) => unknown) | undefined;
  next: Step | undefined;
}

export interface Query {
  first: Step | undefined;
  /** `^` for each level to go up from a match. */
  parents: number;
  /** `~`: the match is the key. */
  key: boolean;
  /** How much of the way to a value the query depends on. A shared value is entered once for each such way. */
  needs: 'value' | 'ref' | 'path';
}

/** A query that reads `@path` must follow every way to a value, and those can multiply beyond any use. */
const MAX_PATH_VISITS = 2_000_000;

const TYPE_TESTS = new Map<string, (value: unknown) => boolean>([
  ['scalar', (value) => typeof value !== 'object' || value === null],
  ...['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'].map(
    (type) => [type, (value: unknown) => hasType([type], value)] as const,
  ),
]);

function testOf(segment: Segment, used: Set<string>): Step['test'] {
  if (segment.type === 'ScriptFilterExpression') return compileFilter(segment.value, used);
  if (segment.type === 'AllParentExpression')
    return ({ node }) => typeof node.value === 'object' && node.value !== null;
  if (segment.type === 'CustomShorthandExpression') {
    const test = TYPE_TESTS.get(segment.value);
    if (!test) throw new GuardError(`${quote(`@${segment.value}()`)} is not a type`);
    return ({ node }) => test(node.value);
  }
  if (segment.type !== 'SliceExpression') return undefined;
  const [start, end, stride] = segment.value;
  return ({ written: { key }, parent }) => {
    const length = isList(parent?.node.value) ? parent.node.value.length : 0;
    const [from, to] = [start, end].map((at) => (at < 0 ? Math.max(0, length + at) : at)) as [number, number];
    return typeof key === 'number' && key >= from && key < to && (key - from) % stride === 0;
  };
}

/** Outside filters, Spectral allows blanks after the commas of a list, and takes `.[a]` as `[a]`. */
function tidy(path: string): string {
  return path
    .trim()
    .replace(
      /\[\?\(.*?\)\](?=$|[.[~^])|'[^']*'|"[^"]*"|(,\s+)|((?<!\.)\.(?=\[))/g,
      (part, comma?: string, dot?: string) => (comma ? ',' : dot ? '' : part),
    );
}

export function compileQuery(path: string): Query {
  const query: Query = { first: undefined, parents: 0, key: false, needs: 'value' };
  const used = new Set<string>();
  let last: Step | undefined;
  for (const segment of parsePath(tidy(path))) {
    if (segment.type === 'ParentExpression') query.parents++;
    else if (segment.type === 'KeyExpression') query.key = true;
    else {
      const keys =
        segment.type === 'MemberExpression' || segment.type === 'MultipleMemberExpression'
          ? new Set([segment.value].flat().map(String))
          : undefined;
      const step: Step = {
        query,
        deep: segment.deep ?? segment.type === 'AllParentExpression',
        keys,
        test: testOf(segment, used),
        next: undefined,
      };
      if (last) last.next = step;
      else query.first = step;
      last = step;
    }
  }
  if (used.has('@path') || query.parents > 2) query.needs = 'path';
  else if (used.has('@parent') || used.has('@parentProperty') || query.parents > 0) query.needs = 'ref';
  return query;
}

function isInside(cursor: Cursor): boolean {
  for (let at = cursor.parent; at; at = at.parent) if (at.node.value === cursor.node.value) return true;
  return false;
}

/** Runs all the queries in one walk. A value that many refs lead to is entered once for each step that waits there. */
export function runQueries(
  root: Cursor,
  queries: Iterable<Query>,
  onMatch: (query: Query, match: Cursor) => void,
): void {
  const entered = new Map<unknown, Set<Step>>();
  let pathVisits = 0;
  const found = (query: Query, cursor: Cursor): void => {
    let match: Cursor | undefined = cursor;
    for (let level = 0; level < query.parents; level++) match = match?.parent;
    if (match) onMatch(query, match);
  };
  const isFirstTime = (cursor: Cursor, step: Step): boolean => {
    const { needs } = step.query;
    if (needs === 'path') {
      if (++pathVisits > MAX_PATH_VISITS)
        throw new GuardError(
          "a rule that uses '@path' has too many ways through the refs of this spec. Narrow its 'given', or set 'resolved: false'",
        );
      return !isInside(cursor);
    }
    const steps = remember(entered, (needs === 'ref' ? cursor.written : cursor.node).value, () => new Set<Step>());
    return !steps.has(step) && !!steps.add(step);
  };

  const firsts: Step[] = [];
  for (const query of queries) {
    if (query.first) firsts.push(query.first);
    else found(query, root);
  }
  const pending: [Cursor, Step[]][] = [[root, firsts]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [cursor, steps] = entry;
    const { value } = cursor.node;
    for (const key of isList(value) ? value.keys() : Object.keys(value as object)) {
      const inner = own(value, key);
      const isContainer = typeof inner === 'object' && inner !== null;
      let item: Cursor | undefined;
      const next: Step[] = [];
      for (const step of steps) {
        if (isContainer && step.deep && !next.includes(step)) next.push(step);
        if (step.keys && !step.keys.has(String(key))) continue;
        item ??= cursor.view.step(cursor, key);
        if (step.test && !step.test(item)) continue;
        if (!step.next) found(step.query, item);
        else if (isContainer && !next.includes(step.next)) next.push(step.next);
      }
      if (next.length === 0) continue;
      const into = item ?? cursor.view.step(cursor, key);
      const waiting = into.node === into.written ? next : next.filter((step) => isFirstTime(into, step));
      if (waiting.length > 0 && typeof into.node.value === 'object' && into.node.value !== null)
        pending.push([into, waiting]);
    }
  }
}
