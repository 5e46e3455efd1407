import { HOME } from '../about.js';
import type { Command, Flag } from './command.js';
import { COMMANDS, type CommandEntry, GUARD_COMMANDS, TOOLKIT_COMMANDS } from './commands/index.js';

const EXIT_STATUS = 'Exit status: 0 passed or written, 1 failed or not written, 2 could not run.';

const widthOf = (texts: readonly string[]): number => Math.max(...texts.map(({ length }) => length));

/** A flag as help shows it, such as `--rule ID=S ...`. */
const spelling = (name: string, { value, repeats }: Flag): string =>
  [`--${name}`, value, repeats && '...'].filter(Boolean).join(' ');

const usageLines = (name: string, { usage }: Command): string[] =>
  usage.map((operands) => `oas-guard ${name} ${operands}`.trimEnd());

function commandList(entries: readonly CommandEntry[]): string {
  const width = widthOf(COMMANDS.map(({ name }) => name));
  return entries.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`).join('\n');
}

export function overview(): string {
  return `oas-guard: does this change make the OpenAPI description worse?
Usage: oas-guard COMMAND ...
${commandList(GUARD_COMMANDS)}

The toolkit:
${commandList(TOOLKIT_COMMANDS)}
'oas-guard COMMAND --help' has the flags and an example. See also --version.
${EXIT_STATUS}
`;
}

export async function helpFor({ name, summary, load }: CommandEntry): Promise<string> {
  const { command } = await load();
  const { details, example, doc } = command;
  const flags = Object.entries(command.flags).map(([key, flag]) => ({ ...flag, typed: spelling(key, flag) }));
  const width = widthOf(flags.map(({ typed }) => typed));
  return `${summary}.

Usage: ${usageLines(name, command).join('\n       ')}${details === undefined ? '' : `\n${details}`}

Flags${flags.some(({ repeats }) => repeats) ? " ('...' may be repeated)" : ''}:
${flags.map(({ typed, help }) => `  ${typed.padEnd(width)}  ${help}`).join('\n')}

Example: oas-guard ${name} ${example}
More: ${HOME}/blob/v1/docs/${doc}.md
`;
}

function referenceRow(name: string, flag: Flag): string {
  const cells = [`\`${spelling(name, flag)}\``, `${flag.help}. ${flag.more ?? ''}`.trimEnd()];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

async function referenceSection({ name, summary, load }: CommandEntry): Promise<string> {
  const { command } = await load();
  const { details, flags, example, doc } = command;
  return `## ${name}

${summary}. See [${doc}.md](${doc}.md).

\`\`\`text
${usageLines(name, command).join('\n')}
\`\`\`
${details === undefined ? '' : `\n${details}\n`}
| Flag | Meaning |
| --- | --- |
${Object.entries(flags)
  .map(([key, flag]) => referenceRow(key, flag))
  .join('\n')}

Example: \`oas-guard ${name} ${example}\`
`;
}

/** The text of docs/commands.md. */
export async function commandsAsMarkdown(): Promise<string> {
  const sections = await Promise.all(COMMANDS.map(referenceSection));
  return `<!-- Generated from src/cli/commands/ by "npm run bundle". -->

# Commands

This page lists every command with its flags, as \`oas-guard COMMAND --help\` does. A flag that is shown with \`...\` may be repeated.

${EXIT_STATUS}

${sections.join('\n')}`;
}
