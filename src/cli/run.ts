import { VERSION } from '../about.js';
import { suggest } from '../base/near-miss.js';
import { oneOf, quote } from '../base/phrase.js';
import { GuardError, explain } from '../errors.js';
import { printable } from '../report/escape.js';
import { type Command, type Terminal, parseArguments } from './arguments.js';

/** A command is imported when it is run, so that none adds to the start-up of another. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['check', async () => (await import('./check.js')).checkCommand],
  ['diff', async () => (await import('./diff.js')).diffCommand],
  ['fix', async () => (await import('./fix.js')).fixCommand],
  ['rules', async () => (await import('./rules.js')).rulesCommand],
]);

const HELP = `oas-guard: does this change make the OpenAPI description worse?

Usage:
  oas-guard check [files or globs]   Report faults. Without files, in every spec below this folder
  oas-guard diff OLD NEW             Report breaking changes. Each is a file, or REVISION:file
  oas-guard fix [files or globs]     Fix the faults whose cause is known
  oas-guard rules [ID]               List the rules, or explain one

Flags:
  --base REV          check: report only what is new since the merge base with REV, breaking changes included
  --format F          check, diff: text, json, sarif, junit or markdown
  --output FILE       check, diff: write the report to FILE
  --fail-on S         The lowest severity that fails: error (default), warning, info or never
  --max-warnings N    Fail above N warnings
  --preset P          recommended (default), strict or agents. May be repeated
  --rule ID=S         Set a rule to error, warning, info or off. May be repeated
  --config FILE       The settings file (default: the nearest .oas-guard.yaml)
  --ruleset FILE      A Spectral-format file of your own rules
  --allow-functions   Run that ruleset's JavaScript
  --dry-run           fix: print a unified diff and write nothing
  --unsafe            fix: also apply the fixes that guess or change meaning
  --help, --version

Exit status: 0 pass, 1 findings over the threshold, 2 could not check.
`;

/** Runs the command line and resolves to its exit status. It never rejects. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const [name, ...rest] = args;
  const has = (...flags: string[]): boolean =>
    args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).some((arg) => flags.includes(arg));
  if (name === undefined) return (terminal.err(HELP), 2);
  if (name === 'help' || has('--help', '-h')) return (terminal.out(HELP), 0);
  if (has('--version', '-v')) return (terminal.out(`${VERSION}\n`), 0);
  try {
    const load = COMMANDS.get(name);
    if (!load)
      throw new GuardError(
        `${quote(name)} is not a command; ${suggest(name, COMMANDS.keys(), `use ${oneOf([...COMMANDS.keys()])}`)}`,
      );
    const command = await load();
    const { operands, flags } = parseArguments(name, command, rest);
    return await command.run(operands, flags, terminal);
  } catch (error) {
    terminal.err(`oas-guard: ${printable(explain(error))}\n`);
    return 2;
  }
}
