import { VERSION } from '../about.js';
import { suggest } from '../base/near-miss.js';
import { requireSupportedNode } from '../base/node-version.js';
import { oneOf, quote } from '../base/phrase.js';
import { GuardError, explain } from '../errors.js';
import { printable } from '../report/escape.js';
import { isUrl } from '../source/net/url.js';
import { parseArguments } from './arguments.js';
import type { Terminal } from './command.js';
import { COMMANDS, type CommandEntry } from './commands/index.js';
import { helpFor, overview } from './help.js';
import { fetchUrlSpecs } from './url-specs.js';

function commandNamed(name: string): CommandEntry {
  const entry = COMMANDS.find((one) => one.name === name);
  if (entry) return entry;
  const names = COMMANDS.map((one) => one.name);
  const advice = name.startsWith('-')
    ? suggest(name, ['--help', '--version'], 'write the command first, and its flags after it')
    : suggest(name, names, `use ${oneOf(names, names.length)}`);
  throw new GuardError(`${quote(name)} is not a command; ${advice}`);
}

/** What follows `--` is an operand, even if it looks like a flag. */
function hasFlag(args: readonly string[], ...spellings: string[]): boolean {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.slice(0, end).some((arg) => spellings.includes(arg));
}

async function dispatch(args: readonly string[], terminal: Terminal): Promise<number> {
  const [name, ...rest] = args;
  if (name === undefined) {
    terminal.err(overview());
    return 2;
  }
  if (name === 'help' || hasFlag(args, '--help', '-h')) {
    const topic = name === 'help' ? rest[0] : name;
    terminal.out(topic === undefined || topic.startsWith('-') ? overview() : await helpFor(commandNamed(topic)));
    return 0;
  }
  if (hasFlag(args, '--version', '-v')) {
    terminal.out(`${VERSION}\n`);
    return 0;
  }
  requireSupportedNode();
  const { load, urls } = commandNamed(name);
  const { command } = await load();
  if (!command.keepsRunning) terminal.showProgress?.();
  const { operands, flags } = parseArguments(name, command.flags, rest);
  if (!urls || !operands.some(isUrl)) return command.run(operands, flags, terminal);
  const { operands: named, fetched } = await fetchUrlSpecs(operands, flags, urls);
  return command.run(named, flags, { ...terminal, fetched });
}

/** Runs the command line and resolves to its exit status. It never rejects. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    terminal.err(`oas-guard: ${printable(explain(error))}\n`);
    return 2;
  }
}
