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
  ['bundle', async () => (await import('./bundle.js')).bundleCommand],
  ['convert', async () => (await import('./convert.js')).convertCommand],
  ['overlay', async () => (await import('./overlay.js')).overlayCommand],
  ['join', async () => (await import('./join.js')).joinCommand],
  ['generate', async () => (await import('./generate.js')).generateCommand],
  ['query', async () => (await import('./query.js')).queryCommand],
  ['mcp', async () => (await import('./mcp.js')).mcpCommand],
  ['serve', async () => (await import('./serve.js')).serveCommand],
  ['gateway', async () => (await import('./gateway.js')).gatewayCommand],
  ['client', async () => (await import('./client.js')).clientCommand],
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

Rewriting:
  oas-guard bundle SPEC                    Make one file of many
  oas-guard convert SPEC --to VERSION      Between 2.0, 3.0, 3.1 and 3.2 [--before OVERLAY] [--after OVERLAY]
  oas-guard overlay apply SPEC OVERLAY...  Apply overlays. With --dry-run, print a unified diff
  oas-guard overlay validate OVERLAY       Check an overlay
  oas-guard join SPEC SPEC...              Make one API of several [--path-strategy S] [--schema-strategy S]
      [--rename-template T] [--prefix FILE=NAME] [--always-prefix] [--semantic-dedup]

  --output FILE       Write the document to FILE, not to standard output
  --as F              yaml or json (default: by the output's ending, or as the input)
  --report FILE       Write the notes as a JSON report
  --strict            Write nothing if there is a warning or an error

Generating:
  oas-guard generate SPEC --output DIR     TypeScript types [--client] [--server] [--bigint] [--check] [--strict]

Serving:
  oas-guard query SPEC KIND                List a spec's parts [--where FIELD=VALUE] [--group-by FIELD] [--detail]
  oas-guard mcp                            The toolkit as MCP tools, on stdio [--root DIR] [--allow-urls]
  oas-guard serve                          Checks over HTTP [--http [HOST]:PORT]

Exit status: 0 pass or written, 1 findings over the threshold or nothing written, 2 could not run.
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
