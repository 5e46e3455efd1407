import { execFile, execFileSync, execSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { SETTING_KEYS } from '../src/config/schema.js';
import { CLEAN_ENV, PROJECT, read, scratch } from './support/disk.js';

test('installed from its tarball, the command line, the library with its types and the test kit work', () => {
  const use =
    "const files: string[] = ['a.yaml'];\nvoid check({ files }).then(({ counts }) => console.log(counts.error, loadRuleset('r.yaml').ids.length));\n// @ts-expect-error\nexport const wrong = () => check({ failOn: 'often' });\n";
  const source = `import { check } from 'oas-guard';\nimport { loadRuleset } from 'oas-guard/testing';\n${use}`;
  const cwd = scratch({
    'package.json': '{}',
    'a.yaml': read('examples/greenhouse/openapi.yaml'),
    'r.yaml': read('examples/ruleset/.spectral.yaml'),
    'a.mts': source,
    'a.cts': source,
  });
  const shell = (command) => execSync(command, { cwd, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' });
  const node = (...args) => execFileSync(process.execPath, args, { cwd, env: CLEAN_ENV, encoding: 'utf8' });

  const [{ filename, files }] = JSON.parse(shell(`npm pack --json "${join(PROJECT, '.')}"`));
  expect(
    files
      .map(({ path }) => path)
      .filter((path) => !/^dist\/(engine\/|types\/|cli|library|testing)/.test(path))
      .sort(),
  ).toEqual(['LICENSE', 'README.md', 'package.json', 'settings.schema.json']);
  shell(`npm install --offline --no-audit ./${filename}`);
  expect(shell('npm exec --offline -- oas-guard check a.yaml --fail-on never')).toContain('2 errors');
  node(join(PROJECT, 'node_modules/typescript/lib/tsc.js'), '--strict', '--module', 'nodenext', 'a.mts', 'a.cts');
  expect([node('a.mjs'), node('a.cjs')]).toEqual(['2 2\n', '2 2\n']);
});

test('each setting is an input without a default, so that the settings file is not overruled', () => {
  const { inputs } = parse(read('action.yml'));
  for (const key of Object.keys(SETTING_KEYS).filter((name) => !['$schema', 'version', 'overrides'].includes(name))) {
    expect(Object.keys(inputs[key])).toEqual(['description']);
  }
});

test("the action's stand-in for undici sends a request through the proxy that it is given", async () => {
  const tunnels = [];
  const server = createServer((_, response) => response.setHeader('connection', 'close').end('answer'));
  server.on('connect', (request, socket) => {
    tunnels.push(request.url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    server.emit('connection', socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  const script = `
    const { fetch, ProxyAgent } = require('./dist/undici/on-demand.cjs');
    const get = async (dispatcher) => console.log(await (await fetch('http://${host}', { dispatcher })).text());
    get().then(() => get(new ProxyAgent({ uri: 'http://${host}' })));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], {
    cwd: PROJECT,
    env: CLEAN_ENV,
  }).finally(() => server.close());
  expect({ stdout, tunnels }).toEqual({ stdout: 'answer\nanswer\n', tunnels: [host] });
});
