import { groupBy, memoize } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import type { Reporter, RuleInfo } from '../checks/rule.js';
import { type GuardError, messageOf } from '../errors.js';
import type { Spec } from '../openapi/spec.js';
import { lineOf } from '../source/node.js';
import { isList } from '../source/value.js';
import type { TeamRule, Then } from './definition.js';
import { type Call, callsScript, collectCalls, targetOf } from './functions/calls.js';
import { type JsFunction, contextFor } from './functions/context.js';
import type { CoreFunction, FunctionResult } from './functions/core-functions.js';
import { reportCoreResult, reportJsResult, withoutRepeats } from './functions/results.js';
import type { View } from './jsonpath/view.js';
import { rulesetError } from './validation.js';
import { resolvedView, scriptView, writtenView } from './views.js';

function ruleFailed({ rule, then, cursor }: Call, cause: string): GuardError {
  return rulesetError(
    then.node,
    `the rule ${quote(rule.info.id)} failed at ${cursor.node.file.path}:${lineOf(cursor.node)}: ${cause}. Correct the rule, or switch it off`,
  );
}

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
    results = await run(targetOf(call).plain(), then.options ?? null, contextFor(rule, cursor, missing));
  } catch (error) {
    throw ruleFailed(call, `its function threw ${quote(messageOf(error))}`);
  }
  if (results === undefined || results === null) return [];
  if (!isList(results)) throw ruleFailed(call, 'its function must return a list of messages, or nothing');
  return results;
}

function viewFor(spec: Spec, rule: TeamRule): View {
  if (!rule.resolved) return writtenView(spec);
  return callsScript(rule) ? scriptView(spec) : resolvedView(spec);
}

function isFor({ root }: Spec, { info, formats, then }: TeamRule): boolean {
  try {
    return formats?.tests.some((test) => test(root.value)) ?? true;
  } catch (error) {
    const cause = `a format of the rule ${quote(info.id)} threw ${quote(messageOf(error))}. Correct it`;
    throw rulesetError(then[0]?.node ?? root, cause);
  }
}

/** Runs a team's rules on a spec, in one walk for each view that they need. */
export async function runRules(
  spec: Spec,
  rules: readonly TeamRule[],
  scriptOf: (rule: TeamRule, then: Then) => JsFunction,
  reporterFor: (rule: RuleInfo) => Reporter,
): Promise<void> {
  const reporterOf = memoize((rule: TeamRule) => withoutRepeats(reporterFor(rule.info)));
  const applying = rules.filter((rule) => isFor(spec, rule));
  for (const [view, group] of groupBy(applying, (rule) => viewFor(spec, rule))) {
    for (const call of collectCalls(view, group)) {
      const { rule, then } = call;
      if (then.callee.kind === 'core')
        for (const result of runCoreFunction(call, then.callee.apply)) reportCoreResult(call, result, reporterOf(rule));
      else
        for (const result of await runJsFunction(call, scriptOf(rule, then)))
          reportJsResult(call, result, reporterOf(rule));
    }
  }
}
