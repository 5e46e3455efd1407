import { posix } from 'node:path';
import { groupBy, remember } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import type { TeamRules } from '../config/policy.js';
import { GuardError, messageOf } from '../errors.js';
import { compileQuery } from '../query/json-path.js';
import { runQueries } from '../query/run-queries.js';
import type { Files } from '../source/files.js';
import type { TeamRule } from './definition.js';
import { rulesetError } from './format.js';
import { type JsFunction, functionLoader } from './js-functions.js';
import { Ruleset } from './load.js';
import { resolvedView, runRules } from './run.js';

/** Reads a ruleset. `code` is the revision that its JavaScript functions come from, if they may run. */
export function loadTeamRules(files: Files, path: string, code: Files | undefined): TeamRules {
  const ruleset = new Ruleset(files, path);
  const functions = new Map<string, JsFunction>();
  const scripted = ruleset.rules.flatMap(({ rule }) =>
    rule.then.flatMap(({ run, node }) => (typeof run === 'string' ? [{ rule, path: run, node }] : [])),
  );
  return {
    rules: [
      ...new Map(
        ruleset.rules
          .toSorted((a, b) => Number(!a.scope) - Number(!b.scope))
          .map(({ rule }) => [rule.info.id, rule.info]),
      ).values(),
    ],
    adjustments: ruleset.adjustments,
    files: [...ruleset.paths, ...scripted.map((one) => `${one.path}.js`)],
    definitions: new Map(
      [...groupBy(ruleset.rules, ({ rule }) => rule.info.id)].map(([id, variants]) => [
        id,
        variants.map(({ rule, scope }) => `${scope?.names.join() ?? ''} ${rule.definition}`).join('\n'),
      ]),
    ),

    async prepare(isOn) {
      const needed = scripted.filter(({ rule }) => isOn(rule.info));
      if (needed.length === 0) return;
      if (!code) {
        const ids = series([...new Set(needed.map(({ rule }) => quote(rule.info.id)))], 'and', Infinity);
        throw new GuardError(
          `${path}: JavaScript functions are code, and these rules need them: ${ids}. Allow them with 'allow-functions' (on the command line, --allow-functions), or switch those rules off`,
        );
      }
      const load = await functionLoader(code);
      for (const { rule, path: file, node } of needed) {
        try {
          remember(functions, file, () => load(file));
        } catch (error) {
          throw rulesetError(
            node,
            `cannot load the function ${quote(posix.basename(file))} of the rule ${quote(rule.info.id)}: ${messageOf(error)}`,
          );
        }
      }
    },

    reach(spec) {
      const view = resolvedView(spec);
      runQueries(view.root, [compileQuery('$..*')], () => undefined);
      return view.resolver?.reached ?? [];
    },

    run(spec, isOn, reporterFor) {
      const current = new Map<string, TeamRule>();
      for (const { rule, scope } of ruleset.rules) {
        if (!scope || scope.holdsFor(spec.root.file.path) || !current.has(rule.info.id))
          current.set(rule.info.id, rule);
      }
      return runRules(
        spec,
        [...current.values()].filter(({ info }) => isOn(info)),
        functions,
        reporterFor,
      );
    },
  };
}
