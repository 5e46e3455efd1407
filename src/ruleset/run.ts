import { append, groupBy, perObject, remember } from '../base/collections.js';
import { eachInTime } from '../base/deadline.js';
import { clip, quote, show } from '../base/phrase.js';
import type { Reporter, RuleInfo } from '../checks/rule.js';
import { type GuardError, messageOf } from '../errors.js';
import { Resolver } from '../openapi/resolver.js';
import type { Spec } from '../openapi/spec.js';
import { type Query, runQueries } from '../query/json-path.js';
import { type Cursor, View, cursorPath } from '../query/view.js';
import { children, lineOf, pathOf, toPointer } from '../source/node.js';
import type { Path } from '../source/parsed.js';
import { asText, isList, own } from '../source/value.js';
import type { FunctionResult, Target } from './core-functions.js';
import type { TeamRule, Then } from './definition.js';
import { faulty } from './format.js';
import { type JsFunction, contextFor } from './js-functions.js';

/** One call of one function. */
interface Call {
  readonly rule: TeamRule;
  readonly then: Then;
  readonly cursor: Cursor;
  /** The keys of the field that are not there. */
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

function targetOf({ cursor, missing, isKey }: Call): Target {
  const value = isKey ? cursor.written.key : missing.length > 0 ? undefined : cursor.node.value;
  const name = missing.join('.') || String(cursor.node.key);
  return {
    value,
    cursor,
    name: name === '' ? 'the document' : quote(name),
    plain: () => (typeof value === 'object' ? cursor.view.plain(cursor.node) : value),
  };
}

function report(call: Call, at: Cursor, missing: Path, error: string, reporter: Reporter): void {
  const { rule, then, isKey } = call;
  const node = isKey && at === call.cursor ? at.written : at.node;
  const value = isKey ? node.key : node.value;
  const absent = missing.filter((key) => key !== '');
  const values = new Map([
    ['error', () => error],
    ['description', () => rule.description ?? ''],
    ['path', () => `#${toPointer(pathOf(node))}`],
    ['property', () => [...(node.parent ? [node.key] : []), ...absent].join('.')],
    ['value', () => (typeof value === 'string' ? clip(value, 200) : show(value))],
  ]);
  const fill = (template: string): string =>
    template.replace(
      /#?\{\{\s*(?:print\(["'])?(\w+)(?:["']\))?\s*\}\}/g,
      (whole, name: string) => values.get(name)?.() ?? whole,
    );
  const message = fill(rule.message ?? rule.description ?? error).trim();
  const hint = message.includes(error) ? undefined : error;
  // A message may hold a list index or a whole object, which would make an old finding look new.
  const identity = `${pathOf(then.node).at(-1)} ${absent.join('.')} ${error.replace(/^'\d+'/, '')}`;
  const mark =
    isKey || absent.length > 0 || (typeof node.value === 'object' && node.value !== null)
      ? reporter.atKey
      : reporter.atValue;
  mark(node, message, hint, { severity: rule.info.severity, identity });
}

function thrown({ rule, then, cursor }: Call, cause: string): GuardError {
  return faulty(
    then.node,
    `the rule ${quote(rule.info.id)} failed at ${cursor.node.file.path}:${lineOf(cursor.node)}: ${cause}. Correct the rule, or switch it off`,
  );
}

/** Every call that the rules ask for in one view, each value once however many refs lead to it. */
function collect(view: View, rules: readonly TeamRule[]): Call[] {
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

export const resolvedView = perObject((spec: Spec) => new View(spec, new Resolver(spec.files, spec.version)));

/** Runs a team's rules on a spec, in one walk with refs followed and at most one without. */
export async function runRules(
  spec: Spec,
  rules: readonly TeamRule[],
  functions: ReadonlyMap<string, JsFunction>,
  reporterFor: (rule: RuleInfo) => Reporter,
): Promise<void> {
  const calls = [...groupBy(rules, ({ resolved }) => resolved)].flatMap(([resolved, group]) =>
    collect(resolved ? resolvedView(spec) : new View(spec, undefined), group),
  );
  const reporterOf = perObject((rule: TeamRule) => reporterFor(rule.info));
  const resultsByCall = new Map<Call, FunctionResult[]>();
  eachInTime(
    calls,
    (call) => {
      try {
        const found = typeof call.then.run === 'string' ? [] : call.then.run(targetOf(call));
        if (found.length > 0) resultsByCall.set(call, found);
      } catch (error) {
        throw thrown(call, messageOf(error).split('\n')[0] ?? '');
      }
    },
    (call) => {
      throw thrown(call, 'it was stopped, because a pattern backtracks without end');
    },
  );
  for (const [call, found] of resultsByCall) {
    for (const { message, path = [] } of found) {
      const { cursor, rest } = call.cursor.view.descend(call.cursor, path);
      if (call.isKey || !cursor.view.isUnknown(cursor))
        report(call, cursor, [...call.missing, ...rest], message, reporterOf(call.rule));
    }
  }

  for (const call of calls) {
    const { rule, then, cursor, missing } = call;
    const run = typeof then.run === 'string' ? functions.get(then.run) : undefined;
    if (!run) continue;
    let results: unknown;
    try {
      const context = contextFor(cursor, [...cursorPath(cursor), ...missing], {
        name: rule.info.id,
        description: rule.description,
        resolved: rule.resolved,
      });
      results = await run(targetOf(call).plain(), then.options ?? null, context);
    } catch (error) {
      throw thrown(call, `its function threw ${quote(messageOf(error))}`);
    }
    if (results !== undefined && results !== null && !isList(results))
      throw thrown(call, 'its function must return a list of messages, or nothing');
    for (const result of results ?? []) {
      const path = own(result, 'path');
      const { cursor: at, rest } = isList(path)
        ? cursor.view.descend(cursor.view.root, path as Path)
        : { cursor, rest: missing };
      report(
        call,
        at.written.parent?.value === cursor.written.parent?.value && at.written.key === cursor.written.key
          ? cursor
          : at,
        rest,
        asText(own(result, 'message')),
        reporterOf(rule),
      );
    }
  }
}
