import { posix } from 'node:path';
import { groupBy, getOrInsert } from '../base/collections.js';
import { quote, series } from '../base/phrase.js';
import type { RuleInfo } from '../checks/rule.js';
import type { TeamRules } from '../config/policy.js';
import { GuardError, messageOf } from '../errors.js';
import type { TeamRule, Then } from './definition.js';
import type { JsFunction } from './functions/context.js';
import { Ruleset } from './load.js';
import { HOW_TO_ALLOW, Reader } from './reader.js';
import { runRules } from './run.js';
import type { Sources } from './scripts/packages.js';
import { rulesetError } from './validation.js';
import { refsOf, resolvedView } from './views.js';

/** Gives the JavaScript function that a `then` calls, and loads its file at the first time. */
function scriptsOf({ reader }: Ruleset): (rule: TeamRule, then: Then) => JsFunction {
  const loaded = new Map<string, unknown>();
  return ({ info }, { callee, node }) => {
    if (callee.kind !== 'file') return callee.apply as JsFunction;
    try {
      const exported = getOrInsert(loaded, callee.path, () => {
        reader.requireRunnable(node.file);
        reader.requireOwnFunction(node.file, callee.path);
        return reader.modules?.defaultExport(callee.path);
      });
      if (typeof exported !== 'function') throw new GuardError('its file has no function as its default export');
      return exported as JsFunction;
    } catch (error) {
      const name = quote(posix.basename(callee.path));
      throw rulesetError(node, `cannot load the function ${name} of the rule ${quote(info.id)}: ${messageOf(error)}`);
    }
  };
}

/** The rules that hold for a root spec. An override's definition takes the place of the general one. */
function rulesFor({ rules }: Ruleset, rootPath: string): TeamRule[] {
  const current = new Map<string, TeamRule>();
  for (const { rule, scope } of rules)
    if (!scope || scope.holdsFor(rootPath) || !current.has(rule.info.id)) current.set(rule.info.id, rule);
  return [...current.values()];
}

function infosOf({ rules }: Ruleset): RuleInfo[] {
  const generalLast = rules.toSorted((a, b) => Number(!a.scope) - Number(!b.scope));
  return [...new Map(generalLast.map(({ rule }) => [rule.info.id, rule.info])).values()];
}

function definitionsOf({ rules }: Ruleset): Map<string, string> {
  return new Map(
    [...groupBy(rules, ({ rule }) => rule.info.id)].map(([id, variants]) => [
      id,
      variants.map(({ rule, scope }) => `${scope?.names.join() ?? ''} ${rule.definition}`).join('\n'),
    ]),
  );
}

/** Reads the ruleset at `path`. One that is or extends a script runs now, and functions in files when they are needed. */
export function loadTeamRules(path: string, sources: Sources): TeamRules {
  const read = (): Ruleset => new Ruleset(new Reader(sources), path);
  const ruleset = read();
  const { reader } = ruleset;
  const inFiles = ruleset.rules.flatMap(({ rule }) =>
    rule.then.flatMap((then) => (then.callee.kind === 'file' ? [{ rule, then, file: `${then.callee.path}.js` }] : [])),
  );
  const scripts = (): string[] => [...inFiles.map(({ file }) => file), ...(reader.modules?.paths ?? [])];
  let hasRun = false;
  return {
    rules: infosOf(ruleset),
    adjustments: ruleset.levels.adjustments,
    definitions: definitionsOf(ruleset),
    notes: [...new Set(reader.notes)],
    get scripts() {
      return scripts();
    },
    get files() {
      return [...reader.paths, ...scripts()];
    },

    prepare(isOn) {
      const needed = inFiles.filter(({ rule }) => isOn(rule.info));
      if (needed.length > 0 && !sources.code) {
        const ids = series([...new Set(needed.map(({ rule }) => quote(rule.info.id)))], 'and', Infinity);
        throw new GuardError(
          `${path}: JavaScript functions are code, and these rules need them: ${ids}. Allow them with ${HOW_TO_ALLOW}, or switch those rules off`,
        );
      }
      const scriptOf = scriptsOf(ruleset);
      for (const { rule, then } of needed) scriptOf(rule, then);
    },

    reach(spec) {
      // Finding the refs makes the resolver read their files.
      refsOf(spec);
      return resolvedView(spec).resolver?.reached ?? [];
    },

    run(spec, isOn, reporterFor) {
      // A script may remember what it has seen, and the base must not be judged by what it saw of the head.
      const fresh = hasRun && reader.modules?.paths.size ? read() : ruleset;
      hasRun = true;
      const rules = rulesFor(fresh, spec.root.file.path).filter(({ info }) => isOn(info));
      return runRules(spec, rules, scriptsOf(fresh), reporterFor);
    },
  };
}
