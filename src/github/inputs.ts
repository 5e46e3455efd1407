import { getInput } from '@actions/core';
import { SETTING_KEYS, type SettingKey } from '../config/schema.js';
import { type Given, fromText } from '../config/settings.js';
import { GuardError } from '../errors.js';
import { SourceFile } from '../source/file.js';

const SETTING_INPUTS = Object.keys(SETTING_KEYS).filter(
  (key) => !['$schema', 'version', 'overrides', 'overlays', 'rules', 'unstable'].includes(key),
) as SettingKey[];

/** An empty input is one that was not given. */
export function input(name: string): string | undefined {
  return getInput(name) || undefined;
}

function rulesInput(): unknown {
  const text = input('rules');
  const file = text === undefined ? undefined : SourceFile.fromText('rules', text);
  const [fault] = file?.errors ?? [];
  if (fault)
    throw new GuardError(
      `the input 'rules' is not a YAML map: ${fault.message}. Write one 'rule-id: severity' on each line`,
    );
  return file?.value ?? undefined;
}

export function readInputs(): Given {
  const values = Object.fromEntries(SETTING_INPUTS.map((key) => [key, fromText(key, input(key))]));
  return { values: { ...values, rules: rulesInput() }, config: input('config'), nameOf: (key) => `the input '${key}'` };
}
