import { quote } from '../base/phrase.js';
import { fromText } from '../config/settings.js';
import { GuardError } from '../errors.js';
import type { LocalRequest } from '../review/policy/local-policy.js';
import type { FlagTable, FlagValues, Terminal } from './command.js';

export const VERDICT_FLAGS = {
  'fail-on': { value: 'S', help: 'Fail from error (default), warning or info, or never' },
  'max-warnings': { value: 'N', help: 'Fail above N warnings' },
} as const satisfies FlagTable;

const SEVERITY_FLAGS = {
  rule: { value: 'ID=S', repeats: true, help: 'Set a rule to error, warning, info or off' },
  config: { value: 'FILE', help: 'The settings (default: the nearest .oas-guard.yaml)' },
} as const satisfies FlagTable;

/** The flags of a command that only compares contracts. */
export const CONTRACT_FLAGS = {
  preset: { value: 'P', repeats: true, help: 'sdk: also what breaks generated clients' },
  ...SEVERITY_FLAGS,
} as const satisfies FlagTable;

export const RULE_FLAGS = {
  preset: { value: 'P', repeats: true, help: 'recommended (default), strict, agents or sdk' },
  ...SEVERITY_FLAGS,
  ruleset: { value: 'FILE', help: "Your own rules, in Spectral's format" },
  'allow-functions': { help: "Run that ruleset's JavaScript" },
} as const satisfies FlagTable;

export const BASELINE_FLAGS = {
  baseline: {
    value: 'B',
    repeats: true,
    help: 'What clients hold: tag:GLOB, rev:REV, a path or a URL',
    more: 'With `SPEC=` before it, it is for that spec alone. See [Baselines](baselines.md).',
  },
} as const satisfies FlagTable;

export const RELEASE_FLAGS = {
  versioning: { value: 'V', help: 'semver: enforce the version, and let a major one break' },
  'deprecation-days': { value: 'N', help: 'The notice that a deprecation must give' },
} as const satisfies FlagTable;

type Flags = FlagValues<typeof RELEASE_FLAGS & typeof VERDICT_FLAGS & typeof RULE_FLAGS & typeof BASELINE_FLAGS>;

/** What a message calls a setting that was given on the command line. */
function nameOf(key: string): string {
  if (key === 'files') return 'a file name';
  return key === 'rules' ? '--rule' : `--${key}`;
}

function ruleEntry(setting: string): [id: string, level: string] {
  const [, id, level = ''] = /^(.+)=(.*)$/.exec(setting) ?? [];
  if (id !== undefined) return [id, level];
  throw new GuardError(`--rule takes an id and a severity, as in --rule valid-example=off; found ${quote(setting)}`);
}

export function requestFrom(files: readonly string[], flags: Flags, { cwd, fetched }: Terminal): LocalRequest {
  const values = {
    files: files.length > 0 ? files : undefined,
    'fail-on': flags['fail-on'],
    'max-warnings': fromText('max-warnings', flags['max-warnings']),
    preset: fromText('preset', flags.preset?.join()),
    rules: flags.rule && Object.fromEntries(flags.rule.map(ruleEntry)),
    ruleset: flags.ruleset,
    baseline: flags.baseline,
    versioning: flags.versioning,
    'deprecation-days': fromText('deprecation-days', flags['deprecation-days']),
  };
  return { cwd, fetched, given: { values, config: flags.config, nameOf }, allowFunctions: flags['allow-functions'] };
}
