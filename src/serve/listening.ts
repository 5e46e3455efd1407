import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { quote } from '../base/phrase.js';
import { GuardError, codeOf } from '../errors.js';

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** Reads `[HOST]:PORT`. Without a host it is loopback. */
export function addressIn(text: string): Address {
  const [, inBrackets, name, port] = /^(?:(?:\[([\da-f:.]+)\]|([\w.-]*)):)?(\d{1,5})$/i.exec(text) ?? [];
  if (port === undefined || Number(port) > 65535)
    throw new GuardError(`--http must be [HOST]:PORT, such as ':8080' or '0.0.0.0:8080'; found ${quote(text)}`);
  return { host: inBrackets ?? (name || '127.0.0.1'), port: Number(port) };
}

export const hostInUrl = (host: string): string => (host.includes(':') ? `[${host}]` : host);

/** On SIGTERM and SIGINT, takes no more requests and lets the running ones finish. A second signal ends the process. */
function closeOnSignals(server: Server, onClosing: () => void): void {
  // A connection on which nothing was ever sent does not count as idle to Node.
  const unused = new Set<Socket>();
  let isClosing = false;
  server.on('connection', (socket: Socket) => unused.add(socket.on('close', () => unused.delete(socket))));
  server.on('request', ({ socket }: IncomingMessage, response: ServerResponse) => {
    unused.delete(socket);
    response.on('close', () => void (isClosing && server.closeIdleConnections()));
  });
  const close = (): void => {
    isClosing = true;
    process.off('SIGTERM', close).off('SIGINT', close);
    server.close();
    for (const socket of unused) socket.destroy();
    onClosing();
  };
  process.on('SIGTERM', close).on('SIGINT', close);
}

/** Resolves once the server is ready, and has said so. `onClosing` ends what would never finish by itself. */
export async function listen(
  server: Server,
  { host, port }: Address,
  log: (text: string) => void,
  onClosing = (): void => {},
): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : (codeOf(error) ?? 'it is refused');
    throw new GuardError(
      `cannot listen on ${hostInUrl(host)}:${port} (${cause}). Give another address with --http; the port 0 takes a free one`,
    );
  }
  closeOnSignals(server, onClosing);
  log(`listening on http://${hostInUrl(host)}:${(server.address() as AddressInfo).port}\n`);
}
