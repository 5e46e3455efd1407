import type { CallToolResult, Client, Tool } from '@modelcontextprotocol/client';
import { suggest } from '../../base/near-miss.js';
import { clip, quote } from '../../base/phrase.js';
import { GuardError, messageOf } from '../../errors.js';
import { printable, toJson } from '../../report/escape.js';
import { type Fields, isObject, own, strings } from '../../source/value.js';

const HELP = `list              The tools
schema NAME       A tool's input schema
describe [NAME]   What a tool does, and its arguments
call NAME [JSON]  Call a tool, as in: call getTree {"id": 1}
help, exit
`;

const COMMANDS = ['list', 'schema', 'describe', 'call', 'help', 'exit'];

/** A server's text, without the control characters that a terminal would obey. */
const shownText = (text: string): string => `${text.split(/\r?\n/).map(printable).join('\n')}\n`;

function shownBlock(block: CallToolResult['content'][number]): string {
  if (block.type !== 'text')
    return `(${block.type}${'mimeType' in block ? ` of type ${printable(String(block.mimeType))}` : ''})\n`;
  try {
    // Reading it as JSON would round such a number.
    return /[:[,]\s*-?\d{16}/.test(block.text) ? shownText(block.text) : toJson(JSON.parse(block.text));
  } catch {
    return shownText(block.text);
  }
}

function described({ name, description = '', inputSchema: { properties = {}, required = [] } }: Tool): string {
  const lines = Object.entries(properties).map(([key, schema]) => {
    const facts = [strings(own(schema, 'type')).join(' or '), required.includes(key) && 'required']
      .filter(Boolean)
      .join(', ');
    return `  ${key}${facts && ` (${facts})`}  ${strings([own(schema, 'description')])
      .join()
      .replace(/\s+/g, ' ')}`.trimEnd();
  });
  return shownText([name, description, ...(lines.length > 0 ? ['Arguments:', ...lines] : []), ''].join('\n'));
}

function argumentsIn(text: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(text || '{}');
  } catch (error) {
    throw new GuardError(`the arguments are not JSON (${messageOf(error)}). Write them as in: {"id": 1}`);
  }
  if (isObject(value)) return value;
  throw new GuardError('the arguments must be an object, as in: {"id": 1}');
}

/** What the prompt can do with one server. */
export class Commands {
  constructor(
    private readonly client: Client,
    private readonly tools: readonly Tool[],
  ) {}

  /** The words that may end a line, and the part of it that they replace. */
  completions(line: string): [words: string[], replaced: string] {
    const [, command, start = line] = /^\s*(?:(schema|describe|call)\s+)?(\S*)$/.exec(line) ?? [];
    const words = command ? this.tools.map(({ name }) => name) : COMMANDS;
    return [words.filter((word) => word.startsWith(start)), start];
  }

  /** Throws if the line cannot be run. */
  async run(line: string, signal: AbortSignal): Promise<{ text: string; isError?: boolean | undefined }> {
    const [, command = '', name = '', rest = ''] = /^(\S*)\s*([^\s{]*)\s*(.*)$/s.exec(line) ?? [];
    if (command === 'help') return { text: HELP };
    if (command === 'list') return { text: this.listing() };
    if (command === 'schema') return { text: toJson(this.named(name).inputSchema) };
    if (command === 'describe')
      return { text: (name === '' ? this.tools : [this.named(name)]).map(described).join('') };
    if (command !== 'call')
      throw new GuardError(`${quote(command)} is not a command; ${suggest(command, COMMANDS, "'help' lists them")}`);
    const { content, structuredContent, isError } = await this.client.callTool(
      {
        name: this.named(name).name,
        arguments: argumentsIn(rest),
      },
      { signal },
    );
    return { text: content.length > 0 ? content.map(shownBlock).join('') : toJson(structuredContent ?? null), isError };
  }

  private listing(): string {
    const width = this.tools.reduce((most, { name }) => Math.min(40, Math.max(most, name.length)), 0);
    return this.tools
      .map(({ name, description = '' }) =>
        shownText(`${name.padEnd(width)}  ${clip(description.split('\n')[0] ?? '', 80)}`.trimEnd()),
      )
      .join('');
  }

  private named(name: string): Tool {
    const tool = this.tools.find((one) => one.name === name);
    if (tool) return tool;
    const remedy = suggest(
      name,
      this.tools.map((one) => one.name),
      "'list' gives their names",
    );
    throw new GuardError(
      `${name === '' ? 'the name of a tool is missing' : `there is no tool ${quote(name)}`}; ${remedy}`,
    );
  }
}
