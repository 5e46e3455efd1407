import { parseArgs } from 'node:util';
import { suggest } from '../base/near-miss.js';
import { oneOf, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { FlagTable, FlagValues } from './command.js';

export interface Arguments {
  readonly operands: string[];
  readonly flags: FlagValues<FlagTable>;
}

function unknownFlag(command: string, table: FlagTable, typed: string): GuardError {
  const known = [...Object.keys(table), 'help'].map((name) => `--${name}`);
  const advice = suggest(typed, known, `'oas-guard ${command} --help' lists the flags`);
  return new GuardError(`'${command}' has no flag ${quote(typed)}; ${advice}`);
}

export function parseArguments(command: string, table: FlagTable, args: string[]): Arguments {
  const options = Object.fromEntries(
    Object.entries(table).map(([name, { value, repeats = false }]) => [
      name,
      { type: value === undefined ? 'boolean' : 'string', multiple: repeats } as const,
    ]),
  );
  // Node's strict mode would refuse the same mistakes, but without saying what was meant.
  const { tokens, values, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(table, token.name)) throw unknownFlag(command, table, token.rawName);
    const takesValue = table[token.name]?.value !== undefined;
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('-'));
    if (hasValue && !takesValue) throw new GuardError(`--${token.name} takes no value`);
    if (takesValue && !hasValue) throw new GuardError(`--${token.name} needs a value, which must not start with '-'`);
  }
  return { operands: positionals, flags: values as FlagValues<FlagTable> };
}

export function choiceIn<T extends string>(name: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((one) => one === text);
  if (choice) return choice;
  throw new GuardError(`${name} must be ${oneOf(choices)}; found ${quote(text)}`);
}

/** The whole number that a flag gives, if it is given. */
export function countIn<Flags>(flags: Flags, name: keyof Flags & string, least: number): number | undefined {
  if (flags[name] === undefined) return undefined;
  const text = String(flags[name]);
  if (/^\d{1,6}$/.test(text) && Number(text) >= least) return Number(text);
  throw new GuardError(`--${name} must be a whole number from ${least} to 999999; found ${quote(text)}`);
}
