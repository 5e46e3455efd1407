import { groupBy, perObject } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import type { Reporter, RuleInfo } from '../checks/rule.js';
import { type GuardError, messageOf } from '../errors.js';
import { Resolver } from '../openapi/resolver.js';
import type { Spec } from '../openapi/spec.js';
import { View, cursorPath } from '../query/view.js';
import { lineOf } from '../source/node.js';
import { isList } from '../source/value.js';
import { type Call, collectCalls, targetOf } from './calls.js';
import type { CoreFunction, FunctionResult } from './core-functions.js';
import type { TeamRule } from './definition.js';
import { rulesetError } from './format.js';
import { type JsFunction, contextFor } from './js-functions.js';
import { reportCoreResult, reportJsResult } from './results.js';

function ruleFailed({ rule, then, cursor }: Call, cause: string): GuardError {
  return rulesetError(
    then.node,
    `the rule ${quote(rule.info.id)} failed at ${cursor.node.file.path}:${lineOf(cursor.node)}: ${cause}. Correct the rule, or switch it off`,
  );
}

export const resolvedView = perObject((spec: Spec) => new View(spec, new Resolver(spec.files, spec.version)));

function runCoreFunction(call: Call, run: CoreFunction): FunctionResult[] {
  try {
    return run(targetOf(call));
  } catch (error) {
    throw ruleFailed(call, messageOf(error).split('\n')[0] ?? '');
  }
}

async function runJsFunction(call: Call, run: JsFunction): Promise<readonly unknown[]> {
  const { rule, then, cursor, missing } = call;
  let results: unknown;
  try {
    const context = contextFor(cursor, [...cursorPath(cursor), ...missing], {
      name: rule.info.id,
      description: rule.description,
      resolved: rule.resolved,
    });
    results = await run(targetOf(call).plain(), then.options ?? null, context);
  } catch (error) {
    throw ruleFailed(call, `its function threw ${quote(messageOf(error))}`);
  }
  if (results === undefined || results === null) return [];
  if (!isList(results)) throw ruleFailed(call, 'its function must return a list of messages, or nothing');
  return results;
}

/** Runs a team's rules on a spec, in one walk with refs followed and at most one without. */
export async function runRules(
  spec: Spec,
  rules: readonly TeamRule[],
  functions: ReadonlyMap<string, JsFunction>,
  reporterFor: (rule: RuleInfo) => Reporter,
): Promise<void> {
  const calls = [...groupBy(rules, ({ resolved }) => resolved)].flatMap(([resolved, group]) =>
    collectCalls(resolved ? resolvedView(spec) : new View(spec, undefined), group),
  );
  const reporterOf = perObject((rule: TeamRule) => reporterFor(rule.info));
  for (const call of calls) {
    const { run } = call.then;
    const reporter = reporterOf(call.rule);
    const jsFunction = typeof run === 'string' ? functions.get(run) : undefined;
    if (typeof run !== 'string')
      for (const result of runCoreFunction(call, run)) reportCoreResult(call, result, reporter);
    else if (jsFunction)
      for (const result of await runJsFunction(call, jsFunction)) reportJsResult(call, result, reporter);
  }
}
