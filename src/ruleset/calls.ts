import { append, remember } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import type { Query } from '../query/json-path.js';
import { runQueries } from '../query/run-queries.js';
import type { Cursor, View } from '../query/view.js';
import { children } from '../source/node.js';
import type { Path } from '../source/parsed.js';
import { own } from '../source/value.js';
import type { Target } from './core-functions.js';
import type { TeamRule, Then } from './definition.js';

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
  if (field === undefined || isKey || typeof node.value !== 'object' || node.value === null)
    return [call(cursor, isKey)];
  if (field === '@key') return children(node).map(({ key }) => call(view.step(cursor, key), true));
  if ('needs' in field) {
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

export function targetOf({ cursor, missing, isKey }: Call): Target {
  const fieldValue = missing.length > 0 ? undefined : cursor.node.value;
  const value = isKey ? cursor.written.key : fieldValue;
  const name = missing.join('.') || String(cursor.node.key);
  return {
    value,
    cursor,
    name: name === '' ? 'the document' : quote(name),
    plain: () => (typeof value === 'object' ? cursor.view.plain(cursor.node) : value),
  };
}

/** Every call that the rules ask for in one view, each value once however many refs lead to it. */
export function collectCalls(view: View, rules: readonly TeamRule[]): Call[] {
  const byQuery = new Map<Query, TeamRule[]>();
  for (const rule of rules) for (const query of rule.given.get(view.spec.version) ?? []) append(byQuery, query, rule);
  const seen = new Map<Query, Map<unknown, Set<unknown>>>();
  const calls: Call[] = [];
  runQueries(view.root, byQuery.keys(), (query, match) => {
    const users = byQuery.get(query) ?? [];
    // A JavaScript function is given the path, and may judge a shared value by the key that led to it.
    const node =
      query.key || users.some(({ then }) => then.some(({ run }) => typeof run === 'string'))
        ? match.written
        : match.node;
    const keys = remember(
      remember(seen, query, () => new Map<unknown, Set<unknown>>()),
      node.parent?.value ?? node.file,
      () => new Set(),
    );
    if (keys.has(node.key)) return;
    keys.add(node.key);
    for (const rule of users) {
      for (const then of rule.then) {
        for (const call of callsFor(rule, then, match, query.key))
          if (call.isKey || !view.isUnknown(call.cursor)) calls.push(call);
      }
    }
  });
  return calls;
}
