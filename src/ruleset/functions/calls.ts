import { addIfNew, append, getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { children } from '../../source/node.js';
import type { Path } from '../../source/parse/parsed.js';
import { isContainer, own } from '../../source/value.js';
import type { TeamRule, Then } from '../definition.js';
import type { Query } from '../jsonpath/json-path.js';
import { TooManyPaths, runQueries } from '../jsonpath/run-queries.js';
import type { Cursor, View } from '../jsonpath/view.js';
import type { Target } from './core-functions.js';

/** One application of a rule's function to one value. */
export interface Call {
  readonly rule: TeamRule;
  readonly then: Then;
  readonly cursor: Cursor;
  /** If the rule's `field` does not exist, the keys of its path that lie beyond the cursor. */
  readonly missing: Path;
  /** The value is the key under which the cursor stands. */
  readonly isKey: boolean;
}

function callsFor(rule: TeamRule, then: Then, cursor: Cursor, isKey: boolean): Call[] {
  const { field } = then;
  const { view, node } = cursor;
  const call = (at: Cursor, key = false, missing: Path = []): Call => ({ rule, then, cursor: at, missing, isKey: key });
  if (field === undefined || isKey || !isContainer(node.value)) return [call(cursor, isKey)];
  if (field === '@key') return children(node).map(({ key }) => call(view.step(cursor, key), true));
  if ('first' in field) {
    const calls: Call[] = [];
    runQueries(cursor, [field], (_, match) => calls.push(call(match, field.key)));
    return calls.length > 0 ? calls : [call(cursor, false, [''])];
  }
  // A key may itself hold a dot, as a media type does.
  const { cursor: at, rest } = view.descend(
    cursor,
    own(node.value, field.join('.')) === undefined ? field : [field.join('.')],
  );
  return [call(at, false, rest)];
}

/** Spectral gives the indexes of a list as text to `@key`, and as numbers to `~`. */
const keyOf = ({ field }: Then, { written: { key } }: Cursor): string | number =>
  field === '@key' ? String(key) : key;

export function targetOf({ then, cursor, missing, isKey }: Call): Target {
  const fieldValue = missing.length > 0 ? undefined : cursor.node.value;
  const value = isKey ? keyOf(then, cursor) : fieldValue;
  const name = missing.join('.') || String(cursor.node.key);
  return {
    value,
    cursor,
    name: name === '' ? 'the document' : quote(name),
    plain: () => (typeof value === 'object' ? cursor.view.plain(cursor.node) : value),
  };
}

export const callsScript = ({ then }: TeamRule): boolean => then.some(({ callee }) => callee.kind !== 'core');

/** How often a value that refs share is given to a function. */
type Repetition = 'once' | 'each ref' | 'each path';

function collect(view: View, rules: readonly TeamRule[], repetition: Repetition): Call[] {
  const byQuery = new Map<Query, TeamRule[]>();
  for (const rule of rules) for (const query of rule.given.get(view.spec.version) ?? []) append(byQuery, query, rule);
  const seen = new Map<Query, Map<unknown, Set<unknown>>>();
  const isFirstMatch = (query: Query, match: Cursor): boolean => {
    const node = query.key || repetition === 'each ref' ? match.written : match.node;
    const byHolder = getOrInsert(seen, query, () => new Map<unknown, Set<unknown>>());
    const keys = getOrInsert(byHolder, node.parent?.value ?? node.file, () => new Set());
    return addIfNew(keys, node.key);
  };
  const calls: Call[] = [];
  const eachPath = repetition === 'each path';
  const onMatch = (query: Query, match: Cursor): void => {
    if (!eachPath && !isFirstMatch(query, match)) return;
    for (const rule of byQuery.get(query) ?? []) {
      for (const call of rule.then.flatMap((then) => callsFor(rule, then, match, query.key)))
        if (call.isKey || !view.isUnknown(call.cursor)) calls.push(call);
    }
  };
  runQueries(view.root, byQuery.keys(), onMatch, { eachPath });
  return calls;
}

/**
 * Every call that the rules ask for in one view. A JavaScript function may judge a value by the path that led to it,
 * so it is called for each, unless the refs make those too many.
 */
export function collectCalls(view: View, rules: readonly TeamRule[]): Call[] {
  if (!rules.some(callsScript)) return collect(view, rules, 'once');
  try {
    return collect(view, rules, 'each path');
  } catch (error) {
    if (error instanceof TooManyPaths) return collect(view, rules, 'each ref');
    throw error;
  }
}
