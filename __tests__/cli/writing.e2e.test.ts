import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLEAN_ENV, PROJECT, cli, onPosix, read, repository, scratch } from '../support/disk.js';

const SLIP = read('__tests__/checks/cases/slip-under-ref-30/openapi.yaml');
const HEAD = "openapi: 3.0.3\ninfo: { title: Pond, version: '1' }\npaths: {}\n";
const SPLIT = {
  'a.yaml': `${HEAD}components: { schemas: { A: { $ref: part.yaml } } }\n`,
  'part.yaml': 'type: string\n',
};
const LARGE = `${HEAD}x-text: ${'a'.repeat(500_000)}\n`;
const onLinux = process.platform === 'linux' ? test : test.skip;
const textOf = (cwd, path) => readFileSync(join(cwd, path), 'utf8');

/** Runs a line of the shell, in which `guard` is the built command line. */
function shell(cwd, line, nodeFlags = '') {
  const script = `guard() { "$NODE" ${nodeFlags} "$CLI" "$@"; }; ${line}`;
  const env = { ...CLEAN_ENV, NODE: process.execPath, CLI: join(PROJECT, 'dist/cli.cjs') };
  return spawnSync('bash', ['-o', 'pipefail', '-c', script], { cwd, env, encoding: 'utf8' });
}

describe('standard output', () => {
  onLinux.each(['check', 'diff a.yaml a.yaml', 'fix', 'rules', 'bundle a.yaml', 'query a.yaml schemas', '--help'])(
    'on a full disk ends %s with 2',
    (args) => {
      const { status, stderr } = shell(scratch(SPLIT), `guard ${args} > /dev/full`);
      expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(/^oas-guard: cannot write to standard output \(ENOSPC\).*\n$/),
      ]);
    },
  );

  onPosix('that takes only a part is a failure, also in the report', () => {
    const cwd = scratch({ 'a.yaml': LARGE });
    const { status, stderr } = shell(cwd, 'ulimit -f 100; guard bundle a.yaml --report r.json > out.txt');
    expect([status, stderr]).toEqual([2, expect.stringContaining('EFBIG')]);
    expect(JSON.parse(textOf(cwd, 'r.json')).verdict).toBe('fail');
  });

  onPosix('may have a reader that stops early, or one that is slow', () => {
    const cwd = scratch({ 'a.yaml': LARGE });
    expect(shell(cwd, 'guard bundle a.yaml | head -c 7')).toMatchObject({ status: 0, stdout: 'openapi', stderr: '' });
    expect(shell(cwd, 'guard bundle a.yaml | (sleep 1; cat)')).toMatchObject({ status: 0, stdout: LARGE });
  });
});

onLinux.each(['2>&-', '2>/dev/full', '2> >(true)'])('a standard error of %s changes no status', (redirection) => {
  const cwd = scratch({ ...SPLIT, 'b.yaml': SLIP });
  const statusOf = (args) => shell(cwd, `guard check ${args} --output r.txt ${redirection}`).status;
  expect(['a.yaml', 'b.yaml', 'none.yaml'].map(statusOf)).toEqual([0, 1, 2]);
});

describe('--output', () => {
  const FILES = { ...SPLIT, 'b.yaml': HEAD, '.oas-guard.yaml': '{}', 'link.txt': { link: 'part.yaml' } };

  onPosix.each([
    ['check a.yaml', 'a.yaml'],
    ['check a.yaml', 'b.yaml'],
    ['check a.yaml', 'part.yaml'],
    ['check a.yaml', 'link.txt'],
    ['check a.yaml', 'hard.txt'],
    ['check a.yaml', '.oas-guard.yaml'],
    ['check --base HEAD', 'part.yaml'],
    ['diff HEAD:a.yaml b.yaml', 'part.yaml'],
    ['bundle a.yaml', 'link.txt'],
  ])('of %s does not replace %s', (args, output) => {
    const cwd = repository(FILES);
    linkSync(join(cwd, 'part.yaml'), join(cwd, 'hard.txt'));
    const before = textOf(cwd, output);
    const { status, stderr } = cli(cwd, ...args.split(' '), '--output', output);
    expect([status, stderr, textOf(cwd, output)]).toEqual([2, expect.stringContaining('would overwrite'), before]);
  });

  test('does not replace a part of a spec that does not parse', () => {
    const cwd = scratch({ ...SPLIT, 'a.yaml': `${SPLIT['a.yaml']}tags: [` });
    expect([cli(cwd, 'check', '--output', 'part.yaml').status, textOf(cwd, 'part.yaml')]).toEqual([
      2,
      SPLIT['part.yaml'],
    ]);
  });

  test('replaces an earlier report', () => {
    const cwd = scratch(SPLIT);
    const statusOf = (format) => cli(cwd, 'check', '--format', format, '--output', 'openapi-report.json').status;
    expect(['json', 'sarif', 'json'].map(statusOf)).toEqual([0, 0, 0]);
  });

  onPosix.each(['/dev/stdout >>', '/dev/fd/3 3>>', 'out >>'])('%s appends to the file of the shell', (target) => {
    const cwd = scratch({ 'a.yaml': HEAD, log: 'earlier\n', out: { link: '/dev/stdout' } });
    expect(shell(cwd, `guard bundle a.yaml --output ${target} log`).status).toBe(0);
    expect(textOf(cwd, 'log')).toBe(`earlier\n${HEAD}`);
  });
});

test("the gateway's --doc does not replace a text that the spec refers to", () => {
  const paths = "paths: { /a: { get: { description: { $ref: a.md }, responses: { '204': { description: None } } } } }";
  const cwd = scratch({ 'a.yaml': HEAD.replace('paths: {}', paths), 'a.md': 'Words' });
  const { status, stderr } = cli(cwd, 'gateway', 'a.yaml', '--base-url', 'http://127.0.0.1:9', '--doc', 'a.md');
  expect([status, stderr, textOf(cwd, 'a.md')]).toEqual([2, expect.stringContaining('would overwrite'), 'Words']);
});

describe('fix', () => {
  onPosix.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('finishes its writes before %s ends it', (signal, status) => {
    const interrupter = `const fs = require('node:fs'); const { renameSync } = fs;
      fs.renameSync = (...args) => { process.kill(process.pid, '${signal}'); renameSync(...args); };`;
    const cwd = scratch({ 'a.yaml': SLIP, 'b.yaml': SLIP, 'stop.cjs': interrupter });
    expect(shell(cwd, 'trap : INT; guard fix; exit $?', '--require ./stop.cjs').status).toBe(status);
    expect(readdirSync(cwd).sort()).toEqual(['a.yaml', 'b.yaml', 'stop.cjs']);
    expect([textOf(cwd, 'a.yaml'), textOf(cwd, 'b.yaml')]).not.toContain(SLIP);
  });

  (process.getuid?.() === 0 ? test : test.skip)('run as root keeps the owner and the mode', () => {
    const cwd = scratch({ 'a.yaml': SLIP });
    chownSync(join(cwd, 'a.yaml'), 1234, 4321);
    chmodSync(join(cwd, 'a.yaml'), 0o660);
    cli(cwd, 'fix');
    expect(textOf(cwd, 'a.yaml')).not.toBe(SLIP);
    expect(statSync(join(cwd, 'a.yaml'))).toMatchObject({ uid: 1234, gid: 4321, mode: 0o100660 });
  });
});

test.each([
  ['a text', `&a ${'a'.repeat(100_000)}`, '*a'],
  ['a map with a text', `&a { b: ${'a'.repeat(100_000)} }`, '*a'],
  ['a key', `&a ${'a'.repeat(100_000)}`, '{ *a : 1 }'],
  ['a deep list', `&a ${'['.repeat(150)}${']'.repeat(150)}`, '*a'],
])('%s that is aliased past the limit is refused', (_, anchored, alias) => {
  const cwd = scratch({ 'a.yaml': `${HEAD}x-a: ${anchored}\nx-b: [${Array(10_000).fill(alias).join(', ')}]\n` });
  const { status, stderr } = cli(cwd, 'bundle', 'a.yaml', '--as', 'json');
  expect([status, stderr]).toEqual([2, expect.stringContaining('limit of 100000000 characters')]);
});

onPosix('an old Node is told which one is needed', () => {
  const cwd = scratch({
    ...SPLIT,
    'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '18.20.4' });",
  });
  const { status, stderr } = shell(cwd, 'guard check', '--require ./old.cjs');
  const needed = JSON.parse(read('package.json')).engines.node.slice('>='.length);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`Node ${needed} or later is needed, and this is Node 18.20.4`),
  ]);
});
