import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** A bare MCP client on stdio, so that no client's own work is measured. */
export async function mcpServer(args, cwd) {
  const child = spawn(process.execPath, args, { cwd, stdio: ['pipe', 'pipe', 'ignore'] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const send = (message) => child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  let lastId = 0;

  /** Resolves to the result, with the length of its message and the milliseconds that it took. */
  async function request(method, params) {
    const start = performance.now();
    send({ id: ++lastId, method, params });
    const { value: line } = await lines.next();
    const ms = performance.now() - start;
    const { result, error } = JSON.parse(line);
    if (error || result.isError) throw new Error(`${method} failed: ${line.slice(0, 500)}`);
    return { result, length: line.length, ms };
  }

  await request('initialize', {
    protocolVersion: '2025-11-25',
    capabilities: {},
    clientInfo: { name: 'bench', version: '1' },
  });
  send({ method: 'notifications/initialized' });
  return {
    request,
    call: (name, given) => request('tools/call', { name, arguments: given }),
    close: () => child.kill('SIGKILL'),
  };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The results of running `work` so many times, one after the other. */
export async function repeated(times, work) {
  const results = [];
  for (let round = 0; round < times; round++) results.push(await work());
  return results;
}
