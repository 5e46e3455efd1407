import { type Interface, createInterface } from 'node:readline/promises';
import { count } from '../../base/phrase.js';
import { messageOf } from '../../errors.js';
import { printable } from '../../report/escape.js';
import { Commands } from './commands.js';
import { type Target, connect } from './connection.js';

interface Output {
  out(text: string): void;
  err(text: string): void;
}

/** Resolves to whether the line succeeded. */
async function runLine(commands: Commands, line: string, { out, err }: Output): Promise<boolean> {
  try {
    const { text, isError } = await commands.run(line);
    out(text);
    return !isError;
  } catch (error) {
    err(`oas-guard: ${printable(messageOf(error))}\n`);
    return false;
  }
}

/** Reads commands from standard input until it ends. Resolves to the exit status, which is 1 if a piped command failed. */
export async function runPrompt(target: Target, output: Output): Promise<number> {
  const isAtTerminal = process.stdin.isTTY === true;
  const state: { lines?: Interface; isClosed?: boolean } = {};
  const confirm = async (question: string): Promise<boolean> =>
    /^y(es)?$/i.test(
      (await state.lines?.question(`${question.split('\n').map(printable).join('\n')}\n[y/N] `))?.trim() ?? '',
    );
  const client = await connect(target, isAtTerminal ? confirm : undefined);
  try {
    const { tools } = await client.listTools();
    const commands = new Commands(client, tools);
    const forPerson = {
      output: process.stderr,
      prompt: 'mcp> ',
      historySize: 500,
      completer: (line: string) => commands.completions(line),
    };
    const lines = (state.lines = createInterface({ input: process.stdin, ...(isAtTerminal && forPerson) }));
    lines.on('close', () => (state.isClosed = true));
    const prompt = (): void => void (isAtTerminal && !state.isClosed && lines.prompt());
    if (isAtTerminal) output.err(`${count(tools.length, 'tool')}. Type 'help' for the commands; Tab completes.\n`);
    let hasFailed = false;
    prompt();
    for await (const line of lines) {
      if (/^\s*(exit|quit)\s*$/.test(line)) break;
      if (!/^\s*(#|$)/.test(line) && !(await runLine(commands, line.trim(), output))) hasFailed = true;
      prompt();
    }
    return hasFailed && !isAtTerminal ? 1 : 0;
  } finally {
    state.lines?.close();
    await client.close();
  }
}
