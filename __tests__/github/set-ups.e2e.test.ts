import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parse } from 'yaml';
import { cli, git, onPosix, read, repository, scratch, write } from '../support/disk.js';
import { broken, pullRequest, SPEC, WITHOUT_PETS } from '../support/workflow.js';

describe('in a workspace that another user owns', () => {
  async function runForeign(spec, extraEnv = {}) {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': spec });
    const sha = pr.testMerge();
    const workspace = pr.checkout(sha);
    const home = scratch({ gitconfig: '' });
    // Only root can give files away. Git has a switch of its own that stands in for that.
    const isRoot = process.getuid?.() === 0;
    if (isRoot) execFileSync('chown', ['-R', '1001', workspace]);
    const env = {
      GIT_CONFIG_GLOBAL: join(home, 'gitconfig'),
      ...(isRoot ? {} : { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }),
      ...extraEnv,
    };
    const { status, marks } = await pr.run({ sha, workspace, env });
    expect(readFileSync(join(home, 'gitconfig'), 'utf8')).toBe('');
    return [status, marks];
  }

  test('the action trusts that directory, and leaves no setting behind', async () => {
    expect(await runForeign(`${SPEC}\n`)).toEqual([0, []]);
    expect(await runForeign(broken())).toEqual([1, ['broken-internal-refs a.yaml:24']]);
  });

  onPosix('it does so too with a git that takes the setting only from a file', async () => {
    const real = execFileSync('which', ['git'], { encoding: 'utf8' }).trim();
    const rename = [0, 1, 2].map(
      (index) => `[ "$GIT_CONFIG_KEY_${index}" = safe.directory ] && export GIT_CONFIG_KEY_${index}=not.read`,
    );
    const bin = scratch({ git: ['#!/bin/sh', ...rename, `exec ${real} "$@"`].join('\n') });
    chmodSync(join(bin, 'git'), 0o755);
    expect(await runForeign(`${SPEC}\n`, { PATH: bin + delimiter + process.env.PATH })).toEqual([0, []]);
  });
});

test("'base: main' at depth 1 compares with the merge base, not with what main added since", async () => {
  const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': `${SPEC}    Shop: {}\n` });
  pr.push(
    { 'a.yaml': SPEC.replace('paths:\n', "paths:\n  /new: { get: { responses: { '200': { description: a } } } }\n") },
    'main',
  );
  const inputs = { base: 'main' };
  expect(await pr.run({ inputs, sha: pr.github.pull.head.sha })).toMatchObject({ status: 0, marks: [] });
  pr.github.faults.push({ on: /compare/, status: 404, times: 9 });
  expect(await pr.run({ inputs, sha: pr.github.pull.head.sha })).toMatchObject({ status: 0, marks: [] });
  expect((await pr.run({ inputs, sha: pr.push({ 'a.yaml': broken() }) })).marks).toEqual([
    'broken-internal-refs a.yaml:24',
  ]);
});

test("'base: main' on a push to main compares with the commit before, not with itself", async () => {
  const pr = await pullRequest({ 'a.yaml': SPEC }, {});
  const sha = pr.push({ 'a.yaml': broken() }, 'main');
  const payload = { ref: 'refs/heads/main', before: pr.github.pull.base.sha, after: sha };
  expect((await pr.run({ event: 'push', sha, payload, inputs: { base: 'main' } })).status).toBe(1);
});

describe('SARIF holds every finding of every spec, while the verdict goes by the new ones', () => {
  const BASE = { 'a.yaml': broken(), 'untouched.yaml': broken() };
  const OLD = ['broken-internal-refs a.yaml', 'broken-internal-refs untouched.yaml'];
  const resultsIn = (text) =>
    JSON.parse(text).runs[0].results.map(
      ({ ruleId, locations }) => `${ruleId} ${locations[0].physicalLocation.artifactLocation.uri}`,
    );

  test('in the action', async () => {
    const pr = await pullRequest(BASE, { 'note.txt': '' });
    const run = async () => {
      const { status, workspace } = await pr.run({ inputs: { 'sarif-file': 'a.sarif' } });
      return [status, resultsIn(readFileSync(join(workspace, 'a.sarif'), 'utf8'))];
    };
    expect(await run()).toEqual([0, OLD]);
    pr.push({ 'a.yaml': broken().replace(SPEC, WITHOUT_PETS) });
    expect(await run()).toEqual([1, [...OLD, 'breaking-operation-removed a.yaml']]);
  });

  test('on the command line', () => {
    const { status, stdout } = cli(repository(BASE), 'check', '--base', 'HEAD', '--format', 'sarif');
    expect([status, resultsIn(stdout)]).toEqual([0, OLD]);
  });
});

test.each(['testdata', '__tests__'])(
  'a faulty fixture under %s is told how to stay out, and that works',
  async (folder) => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { [`pkg/${folder}/bad.yaml`]: broken(), 'a.yaml': broken() });
    const [real, fixture] = (await pr.run()).run.annotations.map(({ message }) => message);
    expect(real).not.toContain('fixture');
    const [, pattern] = /add '(!.*?)' to 'files'/.exec(fixture);
    pr.push({ 'a.yaml': SPEC });
    expect((await pr.run({ inputs: { files: pattern } })).status).toBe(0);
  },
);

test('of the pre-commit hooks, the first judges what is not yet committed and the second everything', () => {
  const hooks = parse(read('.pre-commit-hooks.yaml'));
  const statuses = (cwd) => hooks.map(({ entry, args = [] }) => cli(cwd, ...entry.split(' ').slice(1), ...args).status);
  const cwd = repository({ 'a.yaml': SPEC });
  expect(statuses(cwd)).toEqual([0, 0]);
  expect(statuses(write(cwd, { 'a.yaml': broken() }))).toEqual([1, 1]);
  git(cwd, 'commit', '--all', '--message', 'Fault');
  expect(statuses(cwd)).toEqual([0, 1]);
  expect(read('docs/command-line.md')).toContain(`id: ${hooks[1].id}`);
});

test('a read-only token is told that permissions help Dependabot', async () => {
  const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': `${SPEC}\n` });
  pr.github.readOnly = true;
  expect((await pr.run()).log).toMatch(/::notice.*for Dependabot too, add that to the workflow's 'permissions'/);
});
