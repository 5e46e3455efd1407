import { StdioServerTransport, serveStdio } from '@modelcontextprotocol/server/stdio';
import { printable } from '../../report/escape.js';
import type { ServerFactory } from './tools.js';

/** A call may bring a whole spec, and the SDK closes the connection at a longer message. */
const MAX_MESSAGE_BYTES = 256 * 2 ** 20;

/** Serves clients of every revision of the protocol, until standard input ends. */
export function serveOnStdio(factory: ServerFactory, log: (text: string) => void): void {
  serveStdio(factory, {
    transport: new StdioServerTransport(process.stdin, process.stdout, { maxBufferSize: MAX_MESSAGE_BYTES }),
    onerror: ({ message }) =>
      log(`oas-guard: a message was not understood: ${printable(message.replace(/\s+/g, ' ').slice(0, 200))}\n`),
  });
}
