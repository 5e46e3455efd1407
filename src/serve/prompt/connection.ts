import {
  Client,
  SSEClientTransport,
  StreamableHTTPClientTransport,
  type Transport,
} from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { VERSION } from '../../about.js';
import { clip, quote } from '../../base/phrase.js';
import { GuardError, messageOf } from '../../errors.js';

/** The URL of a server with the headers to send, or the command that starts one. */
export type Target =
  | { readonly url: string; readonly headers: Record<string, string> }
  | { readonly command: readonly string[]; readonly cwd: string };

function transportFor(target: Target): Transport {
  if ('command' in target) {
    const [command = '', ...args] = target.command;
    return new StdioClientTransport({ command, args, cwd: target.cwd, env: process.env as Record<string, string> });
  }
  const [url, options] = [new URL(target.url), { requestInit: { headers: target.headers } }];
  return /\/sse\/?$/.test(url.pathname)
    ? new SSEClientTransport(url, options)
    : new StreamableHTTPClientTransport(url, options);
}

/** With `confirm`, the server may put a question of yes or no to the person. */
export async function connect(
  target: Target,
  confirm: ((question: string) => Promise<boolean>) | undefined,
): Promise<Client> {
  const capabilities = confirm ? { elicitation: { form: {} } } : {};
  const client = new Client(
    { name: 'oas-guard', version: VERSION },
    { capabilities, versionNegotiation: { mode: 'auto' } },
  );
  if (confirm)
    client.setRequestHandler('elicitation/create', async ({ params }) => {
      const fields = Object.entries('requestedSchema' in params ? params.requestedSchema.properties : {});
      const agrees = fields.every(([, { type }]) => type === 'boolean') && (await confirm(params.message));
      return agrees
        ? { action: 'accept', content: Object.fromEntries(fields.map(([name]) => [name, true])) }
        : { action: 'decline' };
    });
  try {
    await client.connect(transportFor(target));
    return client;
  } catch (error) {
    await client.close();
    const [name, remedy] =
      'url' in target
        ? [target.url, 'Check that the server is up, and its path, which is often /mcp']
        : [target.command[0] ?? '', 'Check that the command starts an MCP server on stdio'];
    throw new GuardError(`cannot connect to ${quote(name)}: ${clip(messageOf(error), 300)}. ${remedy}`);
  }
}
