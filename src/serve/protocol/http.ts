import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import { isIP } from 'node:net';
import { hostHeaderValidation, originValidation, toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler, localhostAllowedHostnames } from '@modelcontextprotocol/server';
import { SSEServerTransport } from '@modelcontextprotocol/server-legacy/sse';
import { type Address, hostInUrl } from '../listening.js';
import type { ServerFactory } from './tools.js';

const MAX_BODY_BYTES = 32 * 2 ** 20;

export interface HttpOptions {
  readonly address: Address;
  readonly transport: 'streamable' | 'sse';
  /** The names under which the server is reached, beside those of loopback and its own. */
  readonly allowedHosts: readonly string[];
}

/** The routes of one transport. */
interface Routes {
  readonly paths: string;
  /** Undefined if the request is for none of them. */
  handle(path: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> | undefined;
  /** Ends the streams that would stay open for ever. */
  close(): void;
}

export const isLoopback = (host: string): boolean =>
  host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));

function refuse(response: ServerResponse, status: number, message: string): void {
  if (!response.headersSent) response.writeHead(status, { 'Content-Type': 'application/json' });
  response.end(JSON.stringify({ jsonrpc: '2.0', id: null, error: { code: -32000, message } }));
}

function streamableRoutes(factory: ServerFactory): Routes {
  const limits = { maxRequestBodySize: MAX_BODY_BYTES };
  const handle = toNodeHandler(createMcpHandler(factory, limits), limits);
  return {
    paths: '/mcp',
    handle: (path, request, response) => (path === '/mcp' ? handle(request, response) : undefined),
    close: () => {},
  };
}

function sseRoutes(factory: ServerFactory): Routes {
  const sessions = new Map<string, SSEServerTransport>();
  const open = (response: ServerResponse): Promise<void> => {
    const transport = new SSEServerTransport('/mcp/message', response);
    sessions.set(transport.sessionId, transport);
    response.on('close', () => sessions.delete(transport.sessionId));
    return factory().connect(transport);
  };
  const post = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const transport = sessions.get(/[?&]sessionId=([\w-]+)/.exec(request.url ?? '')?.[1] ?? '');
    return transport
      ? transport.handlePostMessage(request, response)
      : refuse(response, 404, 'There is no such session. Open /mcp/sse first.');
  };
  return {
    paths: 'GET /mcp/sse and POST /mcp/message',
    handle(path, request, response) {
      if (path === '/mcp/sse' && request.method === 'GET') return open(response);
      return path === '/mcp/message' && request.method === 'POST' ? post(request, response) : undefined;
    },
    close: () => sessions.forEach((transport) => void transport.close()),
  };
}

/** DNS rebinding needs a host name. So off loopback, a `Host` header that is an IP address is always accepted. */
function guardOf({
  address,
  allowedHosts,
}: HttpOptions): (request: IncomingMessage, response: ServerResponse) => boolean {
  const names = [...localhostAllowedHostnames(), hostInUrl(address.host), ...allowedHosts].map((name) =>
    name.toLowerCase(),
  );
  return (request, response) => {
    const host = (request.headers.host ?? '').replace(/:\d+$/, '');
    const isAddress = !isLoopback(address.host) && isIP(host.replace(/^\[|\]$/g, '')) !== 0;
    return (
      hostHeaderValidation(isAddress ? [host] : names)(request, response) && originValidation(names)(request, response)
    );
  };
}

/** An HTTP server for clients of every revision of the protocol. `close` ends its open streams. */
export function httpServerFor(factory: ServerFactory, options: HttpOptions): { server: Server; close: () => void } {
  const routes = options.transport === 'sse' ? sseRoutes(factory) : streamableRoutes(factory);
  const isAllowed = guardOf(options);
  const server = createServer((request, response) => {
    if (!isAllowed(request, response)) return;
    const handled = routes.handle((request.url ?? '').replace(/\/?(\?.*)?$/s, ''), request, response);
    if (!handled) refuse(response, 404, `There is no such route. MCP is served at ${routes.paths}.`);
    handled?.catch(() => refuse(response, 500, 'The request could not be handled.'));
  });
  return { server, close: routes.close };
}
