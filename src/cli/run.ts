import { VERSION } from '../about.js';
import { suggest } from '../base/near-miss.js';
import { requireSupportedNode } from '../base/node-version.js';
import { oneOf, quote } from '../base/phrase.js';
import { GuardError, explain } from '../errors.js';
import { printable } from '../report/escape.js';
import { type Command, type Terminal, parseArguments } from './arguments.js';

/** A command is imported when it is run, so that none adds to the start-up of another. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./commands/check.js')).checkCommand],
  ['diff', async () => (await import('./commands/diff.js')).diffCommand],
  ['fix', async () => (await import('./commands/fix.js')).fixCommand],
  ['rules', async () => (await import('./commands/rules.js')).rulesCommand],
  ['bundle', async () => (await import('./commands/bundle.js')).bundleCommand],
  ['convert', async () => (await import('./commands/convert.js')).convertCommand],
  ['overlay', async () => (await import('./commands/overlay.js')).overlayCommand],
  ['join', async () => (await import('./commands/join.js')).joinCommand],
  ['generate', async () => (await import('./commands/generate.js')).generateCommand],
  ['query', async () => (await import('./commands/query.js')).queryCommand],
  ['mcp', async () => (await import('./commands/mcp.js')).mcpCommand],
  ['serve', async () => (await import('./commands/serve.js')).serveCommand],
  ['gateway', async () => (await import('./commands/gateway.js')).gatewayCommand],
  ['client', async () => (await import('./commands/client.js')).clientCommand],
]);

const HELP_FLAGS = ['--help', '-h'];
const VERSION_FLAGS = ['--version', '-v'];

function unknownCommand(name: string): GuardError {
  const names = [...COMMANDS.keys()];
  const meant = name.startsWith('-')
    ? suggest(name, ['--help', '--version'], 'write the command first, and its flags after it')
    : suggest(name, names, `use ${oneOf(names, names.length)}`);
  return new GuardError(`${quote(name)} is not a command; ${meant}`);
}

/** Without a command's name, the list of all. */
async function helpText(name: string | undefined): Promise<string> {
  const { OVERVIEW, helpFor } = await import('./help.js');
  if (name === undefined || name.startsWith('-')) return OVERVIEW;
  if (!COMMANDS.has(name)) throw unknownCommand(name);
  return helpFor(name);
}

/** Runs the command line and resolves to its exit status. It never rejects. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const [name, ...rest] = args;
  const has = (flags: readonly string[]): boolean =>
    args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).some((arg) => flags.includes(arg));
  try {
    if (name === undefined) {
      terminal.err(await helpText(name));
      return 2;
    }
    if (name === 'help' || has(HELP_FLAGS)) {
      terminal.out(await helpText(name === 'help' ? rest[0] : name));
      return 0;
    }
    if (has(VERSION_FLAGS)) {
      terminal.out(`${VERSION}\n`);
      return 0;
    }
    requireSupportedNode();
    const command = await COMMANDS.get(name)?.();
    if (!command) throw unknownCommand(name);
    if (!command.keepsRunning) terminal.showProgress?.();
    const { operands, flags } = parseArguments(name, command, rest);
    return await command.run(operands, flags, terminal);
  } catch (error) {
    terminal.err(`oas-guard: ${printable(explain(error))}\n`);
    return 2;
  }
}
