import { GuardError } from '../../errors.js';
import { runPrompt } from '../../serve/prompt/index.js';
import { defineCommand } from '../command.js';

function headersIn(texts: readonly string[]): Record<string, string> {
  const entries = texts.map((text) => {
    const [, name, value = ''] = /^([\w-]+):\s*(.*)$/.exec(text) ?? [];
    if (name === undefined) throw new GuardError("--header takes a name and a value, as in --header 'X-API-Key: KEY'");
    return [name, value];
  });
  return Object.fromEntries(entries);
}

export const command = defineCommand({
  usage: ['URL', '-- COMMAND...'],
  details: 'Then type list, schema NAME, describe [NAME] or call NAME JSON.',
  flags: { header: { value: "'NAME: VALUE'", repeats: true, help: 'Send this header to the URL' } },
  example: '-- oas-guard mcp',
  doc: 'gateway',
  keepsRunning: true,
  async run(operands, { header = [] }, terminal) {
    const [first, ...rest] = operands;
    const isUrl = first !== undefined && rest.length === 0 && /^https?:\/\//i.test(first) && URL.canParse(first);
    if (first === undefined || (!isUrl && header.length > 0))
      throw new GuardError(
        "'client' takes a URL, perhaps with --header, or else a command: oas-guard client -- oas-guard mcp",
      );
    return runPrompt(
      isUrl ? { url: first, headers: headersIn(header) } : { command: operands, cwd: terminal.cwd },
      terminal,
    );
  },
});
