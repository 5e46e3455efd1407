import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check, diff } from '../../../src/library/index.js';
import { leadsOut, normalise } from '../../../src/source/fs/tree.js';
import { CLEAN_ENV, PROJECT, commit, git, onPosix, repository, write } from '../../support/disk.js';

const specWith = (...paths) =>
  `openapi: 3.0.3\ninfo: { title: Pond, version: '1' }\npaths:\n${paths.map((path) => `  /${path}: { get: { responses: { '204': { description: None } } } }\n`).join('')}`;
const [BOTH, ONE] = [specWith('a', 'b'), specWith('a')];
const errorsOf = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
const REMOVED = [expect.stringContaining('GET /b')];

describe('REV:path', () => {
  test.each([
    'HEAD:a.yaml',
    'HEAD:./a.yaml',
    'HEAD:api/a.yaml',
    '@:api/a.yaml',
    'v:a.yaml',
    'HEAD^{/Change|a:b}:a.yaml',
  ])('reads %s from a subfolder', async (old) => {
    const top = write(repository({ 'api/a.yaml': BOTH }), { 'api/a.yaml': ONE });
    git(top, 'tag', 'v');
    const typed = process.platform === 'win32' ? old.replace(/^v:/, 'tags/v:') : old;
    expect(errorsOf(await diff(typed, 'a.yaml', { cwd: join(top, 'api') }))).toEqual(REMOVED);
  });

  test('says which file it took if both exist, and keeps ./ to the working directory', async () => {
    const cwd = join(repository({ 'a.yaml': BOTH, 'b.yaml': BOTH, 'api/a.yaml': ONE }), 'api');
    const notes = [expect.stringContaining("write '../a.yaml'")];
    expect(await diff('HEAD:a.yaml', 'a.yaml', { cwd })).toMatchObject({ verdict: 'pass', notes });
    await expect(diff('HEAD:./b.yaml', 'a.yaml', { cwd })).rejects.toThrow('does not exist');
  });

  test('reads a file in Git LFS', async () => {
    const oid = createHash('sha256').update(BOTH).digest('hex');
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${oid}\nsize ${BOTH.length}\n`;
    const stored = `.git/lfs/objects/${oid.slice(0, 2)}/${oid.slice(2, 4)}/${oid}`;
    const cwd = write(repository({ 'a.yaml': pointer }), { 'a.yaml': ONE, [stored]: BOTH });
    expect(errorsOf(await diff('HEAD:a.yaml', 'a.yaml', { cwd }))).toEqual(REMOVED);
  });
});

describe('a spec behind a clean and a smudge filter', () => {
  const ROTATE = 'tr a-zA-Z n-za-mN-ZA-M';
  const UNKNOWN = [expect.stringContaining("git filter 'veil'")];

  function filtered(command = ROTATE) {
    const cwd = repository({ '.gitattributes': 'api/*.yaml filter=veil\n', 'veil.sh': ROTATE });
    for (const kind of ['clean', 'smudge']) git(cwd, 'config', `filter.veil.${kind}`, command);
    commit(cwd, { 'api/a.yaml': BOTH });
    return cwd;
  }

  onPosix.each([ROTATE, 'sh ./veil.sh'])('is compared as the work tree would hold it: %s', async (command) => {
    const cwd = write(filtered(command), { 'api/a.yaml': `${BOTH}# A note\n` });
    expect(await check({ cwd, base: 'HEAD' })).toMatchObject({ verdict: 'pass', findings: [], notes: [] });
    write(cwd, { 'api/a.yaml': ONE });
    expect(errorsOf(await check({ cwd: join(cwd, 'api'), base: 'HEAD' }))).toEqual(REMOVED);
    expect(errorsOf(await diff('HEAD:api/a.yaml', 'api/a.yaml', { cwd }))).toEqual(REMOVED);
    write(cwd, { 'api/a.yaml': null });
    expect(await check({ cwd, base: 'HEAD' })).toMatchObject({ verdict: 'fail' });
  });

  onPosix('cannot be compared if the change edits the script of the filter, which is not run', async () => {
    const cwd = write(filtered('sh ./veil.sh'), {
      'api/a.yaml': BOTH.replace('/b', '/c'),
      'veil.sh': 'touch ran; cat',
    });
    expect(errorsOf(await check({ cwd, base: 'HEAD' }))).toEqual(UNKNOWN);
    await expect(diff('HEAD:api/a.yaml', 'api/a.yaml', { cwd })).rejects.toThrow("git filter 'veil'");
    expect(existsSync(join(cwd, 'ran'))).toBe(false);
  });

  onPosix('cannot be compared if the change takes the filter off, or if it fails', async () => {
    const unfiltered = write(filtered(), { 'api/a.yaml': ONE, '.gitattributes': '' });
    const failing = write(filtered(), { 'api/a.yaml': ONE });
    git(failing, 'config', 'filter.veil.smudge', 'false');
    for (const cwd of [unfiltered, failing]) expect(errorsOf(await check({ cwd, base: 'HEAD' }))).toEqual(UNKNOWN);
  });
});

test("a hook's variables do not reach the calls in a submodule", () => {
  const cwd = repository({});
  git(cwd, '-c', 'protocol.file.allow=always', 'submodule', 'add', repository({ 'a.yaml': BOTH }), 'shared');
  commit(cwd, {});
  commit(join(cwd, 'shared'), { 'a.yaml': ONE });
  const hook = { GIT_DIR: join(cwd, '.git'), GIT_WORK_TREE: cwd, GIT_INDEX_FILE: join(cwd, '.git/index') };
  const args = [join(PROJECT, 'dist/cli.cjs'), 'check', '--base', 'HEAD', '--format', 'json'];
  const { stdout } = spawnSync(process.execPath, args, { cwd, env: { ...CLEAN_ENV, ...hook }, encoding: 'utf8' });
  expect(errorsOf(JSON.parse(stdout))).toEqual(REMOVED);
});

test.each([
  ['C:/repo', 'c:/repo/api/a.yaml', 'api/a.yaml', false],
  ['C:/repo', '/repo/a.yaml', 'a.yaml', false],
  ['C:/repo', '../other/a.yaml', '../other/a.yaml', true],
  ['C:/repo', 'D:/repo/a.yaml', 'D:/repo/a.yaml', true],
  ['C:/repo', 'D:/x/../../../repo/a.yaml', 'D:/repo/a.yaml', true],
  ['C:/repo', '//repo/api/a.yaml', '//repo/api/a.yaml', true],
  ['//host/share/repo', '//HOST/share/repo/a.yaml', 'a.yaml', false],
  ['//host/share/repo', '//host/other/repo/a.yaml', '//host/other/repo/a.yaml', true],
  ['//host/share/repo', 'C:/repo/a.yaml', 'C:/repo/a.yaml', true],
])('on Windows in %s, the path %s is %s', (directory, path, wanted, isOutside) => {
  expect([normalise(directory, path), leadsOut(wanted)]).toEqual([wanted, isOutside]);
});
