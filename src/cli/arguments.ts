import { parseArgs } from 'node:util';
import { suggest } from '../base/near-miss.js';
import { oneOf, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';

const FLAGS = {
  base: { type: 'string' },
  format: { type: 'string' },
  output: { type: 'string' },
  'fail-on': { type: 'string' },
  'max-warnings': { type: 'string' },
  preset: { type: 'string', multiple: true },
  rule: { type: 'string', multiple: true },
  config: { type: 'string' },
  ruleset: { type: 'string' },
  'allow-functions': { type: 'boolean' },
  'dry-run': { type: 'boolean' },
  unsafe: { type: 'boolean' },
  as: { type: 'string' },
  report: { type: 'string' },
  strict: { type: 'boolean' },
  to: { type: 'string' },
  before: { type: 'string', multiple: true },
  after: { type: 'string', multiple: true },
  'path-strategy': { type: 'string' },
  'schema-strategy': { type: 'string' },
  'rename-template': { type: 'string' },
  prefix: { type: 'string', multiple: true },
  'always-prefix': { type: 'boolean' },
  'semantic-dedup': { type: 'boolean' },
  client: { type: 'boolean' },
  server: { type: 'boolean' },
  bigint: { type: 'boolean' },
  check: { type: 'boolean' },
  where: { type: 'string', multiple: true },
  'group-by': { type: 'string' },
  detail: { type: 'boolean' },
  'resolve-refs': { type: 'boolean' },
  limit: { type: 'string' },
  offset: { type: 'string' },
  root: { type: 'string' },
  'allow-urls': { type: 'boolean' },
  http: { type: 'string' },
  workers: { type: 'string' },
  queue: { type: 'string' },
  'time-limit': { type: 'string' },
  'memory-limit': { type: 'string' },
  'base-url': { type: 'string' },
  'api-key': { type: 'string' },
  'bearer-token': { type: 'string' },
  'basic-auth': { type: 'string' },
  'include-desc-regex': { type: 'string' },
  'exclude-desc-regex': { type: 'string' },
  'http-transport': { type: 'string' },
  timeout: { type: 'string' },
  doc: { type: 'string' },
  'doc-format': { type: 'string' },
  'post-hook-cmd': { type: 'string' },
  tag: { type: 'string', multiple: true },
  'allowed-host': { type: 'string', multiple: true },
  header: { type: 'string', multiple: true },
  'share-credentials': { type: 'boolean' },
  'no-confirm-dangerous': { type: 'boolean' },
  compact: { type: 'boolean' },
  extended: { type: 'boolean' },
  summary: { type: 'boolean' },
  list: { type: 'boolean' },
} as const;

export type Flag = keyof typeof FLAGS;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

/** All that a command knows of the process. */
export interface Terminal {
  readonly cwd: string;
  readonly colour: boolean;
  out(text: string): void;
  err(text: string): void;
  /** From now on, shows each step of the work. It is absent unless standard error is a terminal. */
  showProgress?(): void;
}

export interface Command {
  readonly flags: readonly Flag[];
  /** It serves or prompts until it is stopped, so it has no progress to show. */
  readonly keepsRunning?: boolean;
  /** Resolves to the exit status. */
  run(operands: string[], flags: Flags, terminal: Terminal): Promise<number>;
}

export const RULE_FLAGS = ['preset', 'rule', 'config', 'ruleset', 'allow-functions'] as const;
export const VERDICT_FLAGS = ['fail-on', 'max-warnings'] as const;

export function parseArguments(name: string, command: Command, args: string[]): { operands: string[]; flags: Flags } {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = command.flags.find((known) => known === token.name);
    if (!flag) {
      const meant = suggest(
        token.rawName,
        [...command.flags, 'help'].map((known) => `--${known}`),
        `'oas-guard ${name} --help' lists the flags`,
      );
      throw new GuardError(`'${name}' has no flag ${quote(token.rawName)}; ${meant}`);
    }
    const hasValue = token.value !== undefined && (token.inlineValue || !token.value.startsWith('-'));
    if (hasValue !== (FLAGS[flag].type === 'string'))
      throw new GuardError(`--${flag} ${hasValue ? 'takes no value' : "needs a value, which must not start with '-'"}`);
  }
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  return { operands: positionals, flags: values };
}

export function choiceIn<T extends string>(name: string, text: string, choices: readonly T[]): T {
  const choice = choices.find((one) => one === text);
  if (choice) return choice;
  throw new GuardError(`${name} must be ${oneOf(choices)}; found ${quote(text)}`);
}

/** The whole number that a flag gives, if it is given. */
export function countIn(flags: Flags, flag: Flag, least: number): number | undefined {
  const text = flags[flag];
  if (text === undefined) return undefined;
  if (/^\d{1,6}$/.test(String(text)) && Number(text) >= least) return Number(text);
  throw new GuardError(`--${flag} must be a whole number from ${least} to 999999; found ${quote(String(text))}`);
}
