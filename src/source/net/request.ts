import http, { type ClientRequest, type IncomingMessage, type RequestOptions } from 'node:http';
import https from 'node:https';
import { type Socket, isIP } from 'node:net';
import tls from 'node:tls';
import { basicAuthOf } from './credentials.js';
import { hostnameOf, portOf } from './proxy.js';

/** A proxy would not open a tunnel. */
export class ProxyRefusal extends Error {
  constructor(readonly status: number) {
    super(`the proxy answered ${status}`);
  }
}

/** TLS names a host, and never an address. */
const serverNameOf = (url: URL): string => (isIP(hostnameOf(url)) ? '' : url.hostname);

function open(server: URL, options: RequestOptions): ClientRequest {
  const address = { host: hostnameOf(server), port: portOf(server), agent: false, ...options };
  return server.protocol === 'https:'
    ? https.request({ ...address, servername: serverNameOf(server) })
    : http.request(address);
}

function answerTo(request: ClientRequest): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => request.on('response', resolve).on('error', reject).end());
}

function proxyHeaders(proxy: URL): Record<string, string> {
  const basic = basicAuthOf(proxy);
  return basic === undefined ? {} : { 'proxy-authorization': basic };
}

function tunnel(proxy: URL, url: URL, signal: AbortSignal): Promise<Socket> {
  const path = `${url.hostname}:${portOf(url)}`;
  const request = open(proxy, { method: 'CONNECT', path, headers: { host: path, ...proxyHeaders(proxy) }, signal });
  return new Promise((resolve, reject) => {
    request.on('connect', ({ statusCode = 0 }, socket) => {
      if (statusCode === 200) return resolve(socket);
      socket.destroy();
      reject(new ProxyRefusal(statusCode));
    });
    request.on('error', reject).end();
  });
}

/** One GET request, which follows no redirect. With https, a proxy sees only the host and the port. */
export async function get(
  url: URL,
  given: Readonly<Record<string, string>>,
  proxy: URL | undefined,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const path = url.pathname + url.search;
  const headers = { ...given, host: url.host };
  if (!proxy) return answerTo(open(url, { path, headers, signal }));
  if (url.protocol === 'http:')
    return answerTo(open(proxy, { path: url.origin + path, headers: { ...headers, ...proxyHeaders(proxy) }, signal }));
  const socket = await tunnel(proxy, url, signal);
  const createConnection = (): Socket => tls.connect({ socket, host: hostnameOf(url), servername: serverNameOf(url) });
  return answerTo(open(url, { path, headers, signal, agent: undefined, createConnection }));
}
