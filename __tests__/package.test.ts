import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { parse } from 'yaml';
import { SETTING_KEYS } from '../src/config/schema.js';
import { CLEAN_ENV, PROJECT, read, scratch } from './support/disk.js';
import { SPEC, broken, pullRequest } from './support/workflow.js';

test('installed from its tarball, the command line, the library with its types and the test kit work', () => {
  const use =
    "const files: string[] = ['a.yaml'];\nvoid check({ files }).then(({ counts }) => console.log(counts.error, loadRuleset('r.yaml').ids.length));\n// @ts-expect-error\nexport const wrong = () => check({ failOn: 'often' });\n";
  const source = `import { check } from 'oas-guard';\nimport { loadRuleset } from 'oas-guard/testing';\n${use}`;
  const rewriting = `import { GuardError } from 'oas-guard';
    import { convert, join } from 'oas-guard/transform';
    const content = ${JSON.stringify(SPEC)};
    void convert({ content }, { to: '3.1' }).then(async ({ document }) =>
      console.log(document?.openapi, await join([]).catch((error: unknown) => error instanceof GuardError)));
    // @ts-expect-error
    export const wrong = () => join([], { pathStrategy: 'rename-left' });`;
  const cwd = scratch({
    'package.json': '{}',
    'a.yaml': read('examples/greenhouse/openapi.yaml'),
    'r.yaml': read('examples/ruleset/.spectral.yaml'),
    'a.mts': source,
    'a.cts': source,
    'b.mts': rewriting,
    'b.cts': rewriting,
    'errors.mjs': `
      import { createRequire } from 'node:module';
      import { GuardError } from 'oas-guard';
      import { loadRuleset } from 'oas-guard/testing';
      const required = createRequire(import.meta.url)('oas-guard');
      try { loadRuleset('missing.yaml'); } catch (error) {
        console.log(error instanceof GuardError, error instanceof required.GuardError);
      }`,
  });
  const shell = (command) => execSync(command, { cwd, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' });
  const node = (...args) => execFileSync(process.execPath, args, { cwd, env: CLEAN_ENV, encoding: 'utf8' });

  const [{ filename, files }] = JSON.parse(shell(`npm pack --json "${join(PROJECT, '.')}"`));
  expect(
    files
      .map(({ path }) => path)
      .filter((path) => !/^dist\/(engine\/|types\/|cli|library|testing|transform|generate|builder|gateway)/.test(path))
      .sort(),
  ).toEqual(['LICENSE', 'README.md', 'dist/licenses.txt', 'package.json', 'settings.schema.json']);
  shell(`npm install --offline --no-audit ./${filename}`);
  expect(shell('npm exec --offline -- oas-guard check a.yaml --fail-on never')).toContain('2 errors');
  node(
    join(PROJECT, 'node_modules/typescript/lib/tsc.js'),
    '--strict',
    '--module',
    'nodenext',
    'a.mts',
    'a.cts',
    'b.mts',
    'b.cts',
  );
  expect([node('a.mjs'), node('a.cjs')]).toEqual(['2 2\n', '2 2\n']);
  expect([node('b.mjs'), node('b.cjs')]).toEqual(['3.1.0 true\n', '3.1.0 true\n']);
  expect(node('errors.mjs')).toBe('true true\n');
});

test('each setting is an input without a default, so that the settings file is not overruled', () => {
  const { inputs } = parse(read('action.yml'));
  const inFileOnly = ['$schema', 'version', 'overrides', 'overlays'];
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
  const unused = ['diff', 'fix', 'rules', 'yaml', 'fast-glob', 'picomatch'].map((name) => `${name}.cjs`);
  const loaded = output.split('\n').map((path) => basename(path));
  expect(readdirSync(join(PROJECT, 'dist/engine'))).toEqual(expect.arrayContaining(unused));
  expect(loaded).toContain('check.cjs');
  expect(loaded.filter((name) => unused.includes(name))).toEqual([]);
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
