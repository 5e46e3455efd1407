import { quote } from '../base/phrase.js';
import { fromText } from '../config/settings.js';
import { GuardError } from '../errors.js';
import type { LocalRequest } from '../review/policy/local-policy.js';
import type { Flags, Terminal } from './arguments.js';

/** What a message calls a setting that was given on the command line. */
function nameOf(key: string): string {
  if (key === 'files') return 'a file name';
  return key === 'rules' ? '--rule' : `--${key}`;
}

export function requestFrom(files: readonly string[], flags: Flags, { cwd }: Terminal): LocalRequest {
  const rules = flags.rule?.map((setting) => {
    const [, id, level] = /^(.+)=(.*)$/.exec(setting) ?? [];
    if (id === undefined)
      throw new GuardError(
        `--rule takes an id and a severity, as in --rule valid-example=off; found ${quote(setting)}`,
      );
    return [id, level] as const;
  });
  const values = {
    files: files.length > 0 ? files : undefined,
    'fail-on': flags['fail-on'],
    'max-warnings': fromText('max-warnings', flags['max-warnings']),
    preset: fromText('preset', flags.preset?.join()),
    rules: rules && Object.fromEntries(rules),
    ruleset: flags.ruleset,
  };
  return { cwd, given: { values, config: flags.config, nameOf }, allowFunctions: flags['allow-functions'] };
}
