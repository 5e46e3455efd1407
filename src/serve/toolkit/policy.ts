import { quote, series } from '../../base/phrase.js';
import { Policy } from '../../config/policy.js';
import { BUILT_IN_RULES } from '../../config/schema.js';
import { type RuleSetting, type Settings, loadSettings } from '../../config/settings.js';
import { GuardError } from '../../errors.js';
import { readPolicy } from '../../review/policy/load-policy.js';
import { HOW_TO_ALLOW } from '../../ruleset/reader.js';
import type { Files } from '../../source/files.js';

export interface ProjectPolicy {
  readonly policy: Policy;
  /** What of the project's rules is not applied. */
  readonly notes: string[];
}

const IN_THE_TERMINAL = "since no code runs here. 'oas-guard check --allow-functions' runs it";

export const projectSettings = (files: Files): Settings => loadSettings(files, { values: {}, nameOf: String });

export const levelsFor = (ids: readonly string[], level: RuleSetting['level']): RuleSetting[] =>
  ids.map((id) => ({ id, level, origin: () => id }));

const isRefusalOfCode = (error: unknown): boolean =>
  error instanceof GuardError && error.message.includes(HOW_TO_ALLOW);

function needsCode({ team }: Policy, id: string): boolean {
  try {
    team?.prepare((rule) => rule.id === id);
    return false;
  } catch (error) {
    if (isRefusalOfCode(error)) return true;
    throw error;
  }
}

/** Switches rules off, also where an override has them on. */
function without({ settings, team }: Policy, ids: readonly string[]): Policy {
  const isKept = ({ id }: { readonly id: string }): boolean => !ids.includes(id);
  const rules = [...settings.rules.filter(isKept), ...levelsFor(ids, 'off')];
  return new Policy({ ...settings, rules }, team && { ...team, adjustments: team.adjustments.filter(isKept) });
}

/** The policy of a pull request, but for the rules that need JavaScript. */
export async function policyWithoutCode(settings: Settings, files: Files): Promise<ProjectPolicy> {
  try {
    const policy = await readPolicy(settings, files, undefined);
    const skipped = (policy.team?.rules ?? [])
      .filter((rule) => policy.isOn(rule) && needsCode(policy, rule.id))
      .map(({ id }) => id);
    const notes =
      skipped.length > 0
        ? [`The function of ${series(skipped.map(quote), 'and')} was not applied, ${IN_THE_TERMINAL}.`]
        : [];
    return { policy: without(policy, skipped), notes };
  } catch (error) {
    if (!isRefusalOfCode(error)) throw error;
    const rules = settings.rules.filter(({ id }) => BUILT_IN_RULES.some((rule) => rule.id === id));
    return {
      policy: new Policy({ ...settings, rules }),
      notes: [`The ruleset ${quote(settings.ruleset ?? '')} was not applied, ${IN_THE_TERMINAL}.`],
    };
  }
}
