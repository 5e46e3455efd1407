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

/** The person at the terminal, or the pipe in their place. */
class Input {
  readonly isAtTerminal = process.stdin.isTTY === true;
  private lines: Interface | undefined;
  private readonly history: string[] = [];
  private running: AbortController | undefined;
  private isClosed = false;

  /** Each line, with the signal that Ctrl-C gives while it runs. */
  async *read(commands: Commands): AsyncGenerator<[line: string, signal: AbortSignal]> {
    const completer = (line: string): [words: string[], replaced: string] => commands.completions(line);
    const forPerson = { output: process.stderr, prompt: 'mcp> ', history: this.history, historySize: 500, completer };
    const lines = createInterface({ input: process.stdin, ...(this.isAtTerminal && forPerson) });
    this.lines = lines;
    lines.on('close', () => (this.isClosed = true)).on('SIGINT', () => this.interrupt(lines));
    this.prompt();
    for await (const line of lines) {
      yield [line.trim(), (this.running = new AbortController()).signal];
      this.running = undefined;
      this.prompt();
    }
  }

  async confirm(question: string): Promise<boolean> {
    const text = `${question.split('\n').map(printable).join('\n')}\n[y/N] `;
    const answer = await this.lines?.question(text, { signal: this.running?.signal }).catch(() => '');
    // The answer to a question does not belong in the history of commands.
    if (answer && this.history[0] === answer) this.history.shift();
    return /^\s*y(es)?\s*$/i.test(answer ?? '');
  }

  close(): void {
    this.lines?.close();
  }

  /** Ctrl-C stops a call, or else clears the line, or else leaves. */
  private interrupt(lines: Interface): void {
    if (this.running) return this.running.abort();
    if (lines.line === '') return lines.close();
    for (const name of ['e', 'u']) lines.write(null, { ctrl: true, name });
  }

  private prompt(): void {
    if (this.isAtTerminal && !this.isClosed) this.lines?.prompt();
  }
}

/** Resolves to whether the line succeeded. */
async function runLine(commands: Commands, line: string, signal: AbortSignal, { out, err }: Output): Promise<boolean> {
  try {
    const { text, isError } = await commands.run(line, signal);
    out(text);
    return !isError;
  } catch (error) {
    err(`oas-guard: ${signal.aborted ? 'the call was cancelled' : printable(messageOf(error))}\n`);
    return false;
  }
}

/** Reads commands from standard input until it ends. Resolves to the exit status, which is 1 if a piped command failed. */
export async function runPrompt(target: Target, output: Output): Promise<number> {
  const input = new Input();
  const client = await connect(target, input.isAtTerminal ? (question) => input.confirm(question) : undefined);
  try {
    const { tools } = await client.listTools();
    const commands = new Commands(client, tools);
    if (input.isAtTerminal)
      output.err(`${count(tools.length, 'tool')}. Type 'help' for the commands; Tab completes.\n`);
    let hasFailed = false;
    for await (const [line, signal] of input.read(commands)) {
      if (line === 'exit' || line === 'quit') break;
      if (!/^(#|$)/.test(line) && !(await runLine(commands, line, signal, output))) hasFailed = true;
    }
    return hasFailed && !input.isAtTerminal ? 1 : 0;
  } finally {
    input.close();
    await client.close();
  }
}
