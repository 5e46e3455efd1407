import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { mcpServer, median, repeated } from './mcp.js';
import { CLI, peer, row, scratch, SPECS, table } from './measure.js';

const KINDS = ['operations', 'schemas', 'parameters', 'responses', 'headers', 'security', 'paths', 'refs'];
const spec = { file: SPECS.github };

async function walks(cwd) {
  table('Walk', 'First', 'Second, on its next page', 'Share');
  for (const kind of ['operations', 'schemas', 'refs']) {
    const runs = await repeated(5, async () => {
      const server = await mcpServer([CLI, 'mcp'], cwd);
      const times = [
        (await server.call(`walk_${kind}`, { spec })).ms,
        (await server.call(`walk_${kind}`, { spec, offset: 100 })).ms,
      ];
      server.close();
      return times;
    });
    const [first, second] = [0, 1].map((index) => median(runs.map((times) => times[index])));
    row(kind, `${first.toFixed(0)} ms`, `${second.toFixed(0)} ms`, `1/${Math.floor(first / second)}`);
  }
}

async function largestAnswers(corpus) {
  const overlay = {
    content: "overlay: 1.0.0\ninfo: { title: A, version: '1' }\nactions: [{ target: $.info, update: { title: A } }]",
  };
  const small = { file: SPECS.petstore };
  const cwd = scratch();
  for (const { file } of [spec, small]) cpSync(join(corpus, 'specs', file), join(cwd, file));
  const calls = [
    ...['validate', 'parse', 'fix', 'overlay_validate'].map((name) => [name, { spec }]),
    ['convert', { spec, target: '2.0' }],
    ['diff', { base: spec, revision: small }],
    ['join', { specs: [spec, small] }],
    ['overlay_apply', { spec, overlay }],
    ['generate', { spec, output_dir: 'out' }],
    ...KINDS.flatMap((kind) =>
      [{}, { detail: true }, { resolve_refs: true }].map((more) => [`walk_${kind}`, { spec, ...more }]),
    ),
  ];
  const server = await mcpServer([CLI, 'mcp'], cwd);
  const sizes = [];
  for (const [name, given] of calls) sizes.push({ name, length: (await server.call(name, given)).length });
  server.close();
  const [{ name, length }] = sizes.sort((a, b) => b.length - a.length);
  table('Calls', 'The longest answer', 'Its whole message', 'Tokens, at four characters each');
  row(calls.length, name, `${length} characters`, Math.ceil(length / 4));
}

export async function mcp(corpus) {
  await walks(join(corpus, 'specs'));
  await largestAnswers(corpus);
}

export async function serve(corpus) {
  const child = spawn(process.execPath, [CLI, 'serve', '--http', ':0']);
  const [url] = /http\S+/.exec(await once(child.stderr, 'data'));
  const bodyFor = (name) => JSON.stringify({ openapi_spec: readFileSync(join(corpus, 'specs', SPECS[name]), 'utf8') });
  const ask = async (path, body) => {
    const response = await fetch(url + path, body && { method: 'POST', body });
    if (response.status !== 200) throw new Error(await response.text());
    return response.json();
  };
  const small = bodyFor('petstore');
  table('Requests so far', 'A second', 'Memory');
  for (let round = 1; round <= 6; round++) {
    const start = performance.now();
    await Promise.all(Array.from({ length: 50 }, () => repeated(100, () => ask('/validate', small))));
    const perSecond = 5e6 / (performance.now() - start);
    const mib = Number(execFileSync('ps', ['-o', 'rss=', '-p', child.pid])) / 1024;
    row(round * 5000, perSecond.toFixed(0), `${mib.toFixed(0)} MiB`);
  }
  let isChecked = false;
  const start = performance.now();
  const checking = ask('/validate', bodyFor('github')).then(() => (isChecked = true));
  const waits = [];
  while (!isChecked) {
    const asked = performance.now();
    await ask('/health');
    waits.push(performance.now() - asked);
  }
  await checking;
  table("GitHub's spec is checked in", 'Answers of /health meanwhile', 'The slowest');
  row(`${((performance.now() - start) / 1000).toFixed(2)} s`, waits.length, `${Math.max(...waits).toFixed(0)} ms`);
  child.kill();
}

async function gatewayRun({ args, name, given }, cwd) {
  const start = performance.now();
  const server = await mcpServer(args, cwd);
  const { result, length } = await server.request('tools/list', {});
  const seconds = (performance.now() - start) / 1000;
  const tool = result.tools.find((one) => name.test(one.name)).name;
  const calls = await repeated(200, async () => (await server.call(tool, given)).ms);
  server.close();
  return { seconds, tools: result.tools.length, length, ms: median(calls) };
}

export async function gateway(corpus) {
  const api = createServer((_, response) =>
    response.writeHead(200, { 'Content-Type': 'application/json' }).end('{"ok":true}'),
  );
  await once(api.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${api.address().port}`;
  const ours = [CLI, 'gateway', SPECS.github, '--base-url', url];
  const theirs = [
    peer('@ivotoby/openapi-mcp-server/bin/mcp-server.js'),
    '--api-base-url',
    url,
    '--openapi-spec',
    SPECS.github,
  ];
  const gateways = {
    'oas-guard': { args: ours, name: /^emojis.get$/, given: {} },
    'oas-guard --compact': { args: [...ours, '--compact'], name: /^call$/, given: { name: 'emojis_get' } },
    '@ivotoby/openapi-mcp-server': { args: theirs, name: /^emojis.get$/, given: {} },
  };
  const direct = await repeated(500, async () => {
    const start = performance.now();
    await (await fetch(url)).json();
    return performance.now() - start;
  });
  const runs = Object.values(gateways).map(() => []);
  await repeated(5, async () => {
    for (const [index, one] of Object.values(gateways).entries())
      runs[index].push(await gatewayRun(one, join(corpus, 'specs')));
  });
  api.close();
  table('Gateway', 'To the first list', 'Tools', 'Size of the list', 'A call adds');
  for (const [index, name] of Object.keys(gateways).entries()) {
    const [seconds, tools, length, ms] = ['seconds', 'tools', 'length', 'ms'].map((key) =>
      median(runs[index].map((run) => run[key])),
    );
    row(
      name,
      `${seconds.toFixed(2)} s`,
      tools,
      `${(length / 1000).toFixed(1)} KB`,
      `${(ms - median(direct)).toFixed(1)} ms`,
    );
  }
}
