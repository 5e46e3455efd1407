import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { SETTING_KEYS } from '../../src/config/schema.js';
import { CLEAN_ENV, PROJECT, read, scratch } from '../support/disk.js';
import { SPEC, broken, pullRequest } from '../support/workflow.js';

test('each setting is an input without a default, so that the settings file is not overruled', () => {
  const { inputs } = parse(read('action.yml'));
  const inFileOnly = ['$schema', 'version', 'overrides', 'overlays', 'unstable'];
  for (const key of Object.keys(SETTING_KEYS).filter((name) => !inFileOnly.includes(name))) {
    expect(Object.keys(inputs[key])).toEqual(['description']);
  }
});

test("the test kit runs under jest without Node's experimental flag", () => {
  const jest = join(PROJECT, 'node_modules/jest/bin/jest.js');
  const config = JSON.stringify({ transform: {}, roots: ['examples/ruleset'], testMatch: ['**/rules.test.cjs'] });
  const { status, stderr } = spawnSync(process.execPath, [jest, '--config', config], {
    cwd: PROJECT,
    env: { ...CLEAN_ENV, NODE_OPTIONS: '' },
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('1 passed') });
});

test('a plain check loads no other command and none of the lazy packages', () => {
  const cwd = scratch({
    'a.yaml': SPEC,
    'list.cjs': "process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')));",
  });
  const args = ['--require', './list.cjs', join(PROJECT, 'dist/cli.cjs'), 'check', 'a.yaml'];
  const output = execFileSync(process.execPath, args, { cwd, env: CLEAN_ENV, encoding: 'utf8' });
  const unused = ['cli-commands-diff', 'cli-commands-fix', 'cli-commands-rules', 'yaml', 'fast-glob', 'picomatch'].map(
    (name) => `${name}.cjs`,
  );
  const loaded = output.split('\n').map((path) => basename(path));
  expect(readdirSync(join(PROJECT, 'dist/engine'))).toEqual(expect.arrayContaining(unused));
  expect(loaded).toContain('cli-commands-check.cjs');
  expect(loaded.filter((name) => unused.includes(name))).toEqual([]);
});

test('no chunk is named by a number, or by a name that another has and a number', () => {
  for (const folder of ['action', 'engine']) {
    const names = readdirSync(join(PROJECT, 'dist', folder)).map((file) => file.replace(/\..*/, ''));
    const isNumbered = (name) => /\d$/.test(name) && ['', ...names].includes(name.replace(/\d+$/, ''));
    expect(names.filter(isNumbered)).toEqual([]);
  }
});

test("the action's bundle holds nothing of the toolkit", () => {
  const textOf = (...paths) => paths.map((path) => read('dist', path)).join('\n');
  const filesIn = (folder) => readdirSync(join(PROJECT, 'dist', folder)).map((name) => `${folder}/${name}`);
  const [action, engine] = [textOf('index.js', ...filesIn('action')), textOf(...filesIn('engine'))];
  for (const mark of ['function joinSpecs(', 'function generateCode(', 'function gatewayOf(', 'modelcontextprotocol'])
    expect([mark, engine.includes(mark), action.includes(mark)]).toEqual([mark, true, false]);
});

test("the action loads what 'overlays' needs only when that is set", async () => {
  const loadsOverlays = async (settings) => {
    const overlay = "overlay: 1.0.0\ninfo: { title: A, version: '1' }\nactions: [{ target: $.info, update: {} }]";
    const files = { '.oas-guard.yaml': settings, 'a.yaml': SPEC, 'o.yaml': overlay };
    const folder = scratch();
    await (await pullRequest(files, { 'a.yaml': broken() })).run({ env: { NODE_V8_COVERAGE: folder } });
    return readdirSync(folder).some((name) => readFileSync(join(folder, name), 'utf8').includes('"tryOverlays"'));
  };
  expect([await loadsOverlays('{}'), await loadsOverlays('overlays: { a.yaml: [o.yaml] }')]).toEqual([false, true]);
});

test('the check of the licence notices passes, and fails once a bundled package has none', () => {
  const dist = scratch();
  cpSync(join(PROJECT, 'dist'), dist, { recursive: true });
  const check = () =>
    spawnSync(process.execPath, ['scripts/check-notices.js', dist], { cwd: PROJECT, encoding: 'utf8' });
  expect(check()).toMatchObject({ status: 0, stderr: '' });
  writeFileSync(join(dist, 'licenses.txt'), read('dist/licenses.txt').replace(/^js-yaml@/m, 'other@'));
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringMatching(/^js-yaml@\S+ is bundled without/) });
});

test("the action sends its API requests through the runner's proxy", async () => {
  const hosted = await pullRequest({ 'openapi.yaml': SPEC }, { 'openapi.yaml': broken() });
  const tunnels = new Set();
  const proxy = createServer().on('connect', (request, socket) => {
    tunnels.add(request.url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    hosted.github.server.emit('connection', socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  // The toolkit uses no proxy for 127.0.0.1, but does for the same address written as IPv6.
  const host = `[::ffff:7f00:1]:${new URL(hosted.github.url).port}`;
  const env = {
    GITHUB_API_URL: `http://${host}/api/v3`,
    http_proxy: `http://127.0.0.1:${proxy.address().port}`,
    no_proxy: '127.0.0.1',
  };
  const { marks } = await hosted.run({ env }).finally(() => proxy.close());
  expect({ marks, tunnels: [...tunnels] }).toEqual({
    marks: ['broken-internal-refs openapi.yaml:24'],
    tunnels: [host],
  });
});
