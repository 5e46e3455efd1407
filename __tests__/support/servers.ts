import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { Client, InMemoryTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { createGateway } from '../../src/library/gateway.js';
import { CLEAN_ENV, PROJECT } from './disk.js';

export const CLI = join(PROJECT, 'dist/cli.cjs');

/** How a client opens a connection: as in the earlier revisions of the protocol, or as in the current one. */
export const ERAS = { earlier: 'legacy', current: { pin: '2026-07-28' } };

const closers = [];
afterAll(() => Promise.all(closers.map((close) => close())));

/** The SDK's own client. With `onElicit`, it can ask its person. */
export async function connect(transport, { era = 'earlier', onElicit } = {}) {
  const capabilities = onElicit ? { elicitation: { form: {} } } : {};
  const client = new Client({ name: 'test', version: '1' }, { capabilities, versionNegotiation: { mode: ERAS[era] } });
  if (onElicit) client.setRequestHandler('elicitation/create', ({ params }) => onElicit(params));
  await client.connect(transport);
  closers.push(() => client.close());
  // Once it has the tools, the client holds each result against its output schema.
  const { tools } = await client.listTools();
  const raw = (name, args, options) => client.callTool({ name, arguments: args }, options);
  const call = async (name, args) => {
    const { structuredContent, isError = false } = await raw(name, args);
    return { ...structuredContent, isError };
  };
  return { client, tools, raw, call };
}

/** A client of the built command line, on stdio. */
export async function overStdio(cwd, args, { env, cli = CLI, ...options } = {}) {
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [cli, ...args],
    cwd,
    env: { ...CLEAN_ENV, ...env },
    stderr: 'pipe',
  });
  let log = '';
  transport.stderr.on('data', (chunk) => (log += chunk));
  return { ...(await connect(transport, options)), log: () => log };
}

/** A client of the library's gateway. `options` must have a `baseUrl` on loopback. */
export async function gatewayFor(document, { onElicit, ...options }) {
  const lines = [];
  const factory = await createGateway(
    { content: JSON.stringify(document, undefined, 2) },
    { log: (line) => lines.push(line), ...options },
  );
  const [near, far] = InMemoryTransport.createLinkedPair();
  await factory().connect(far);
  return { ...(await connect(near, { onElicit })), lines };
}

/** Starts a server of the built command line on a free port of loopback. */
export async function started(cwd, args, { env, cli = CLI } = {}) {
  const child = spawn(process.execPath, [cli, ...args, '--http', ':0'], { cwd, env: { ...CLEAN_ENV, ...env } });
  const exited = once(child, 'exit');
  closers.push(() => {
    child.kill('SIGKILL');
    return exited;
  });
  let log = '';
  const url = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      const [, found] = /listening on (\S+)\n/.exec((log += chunk)) ?? [];
      if (found) resolve(found);
    });
    void exited.then(() => reject(new Error(log)));
  });
  return { url, child, exited, log: () => log };
}

/** A server on loopback that keeps each request, and answers with what `answer` makes of it. */
export async function mock(answer = () => Response.json({ ok: true })) {
  const requests = [];
  const server = createServer(async (incoming, outgoing) => {
    const body = Buffer.concat(await incoming.toArray());
    const init = { method: incoming.method, headers: incoming.headers, body: body.length > 0 ? body : undefined };
    const request = Object.assign(new Request(url + incoming.url, init), { closed: once(outgoing, 'close') });
    requests.push(request);
    const response = await answer(request);
    outgoing
      .writeHead(response.status, Object.fromEntries(response.headers))
      .end(Buffer.from(await response.arrayBuffer()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  closers.push(() => {
    server.closeAllConnections();
    return server.close();
  });
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, requests };
}
