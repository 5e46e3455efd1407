import { execFileSync, spawnSync } from 'node:child_process';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
export const read = (...path) => readFileSync(join(PROJECT, ...path), 'utf8');

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })));

export const onPosix = process.platform === 'win32' ? test.skip : test;

/** Writes files. `null` deletes one, and `{ link }` makes a symlink. */
export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const link = typeof content?.link === 'string' && content.link;
    const isLink = lstatSync(join(folder, path), { throwIfNoEntry: false })?.isSymbolicLink();
    if (content === null || link || isLink) rmSync(join(folder, path), { recursive: true, force: content !== null });
    if (link) symlinkSync(link, join(folder, path));
    else if (content !== null) writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function scratch(files = {}) {
  folders.push(realpathSync.native(mkdtempSync(join(tmpdir(), 'oas-guard-test-'))));
  return write(folders.at(-1), files);
}

/** No setting of the machine or of a real workflow run may reach a test. */
export const CLEAN_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(GITHUB_|INPUT_|RUNNER_|GIT_|NO_COLOR|NODE_OPTIONS)|proxy/i.test(key),
    ),
  ),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CONFIG_GLOBAL: join(PROJECT, '__tests__/support/gitconfig'),
};

export const git = (cwd, ...args) =>
  execFileSync('git', args, { cwd, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' }).trim();

export function commit(folder, files) {
  git(write(folder, files), 'add', '--all');
  git(folder, 'commit', '--allow-empty', '--message', 'Change');
  return git(folder, 'rev-parse', 'HEAD');
}

export function repository(files) {
  const folder = scratch();
  git(folder, 'init', '--initial-branch', 'main');
  commit(folder, files);
  return folder;
}

/** Runs the built command line. */
export function cli(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(PROJECT, 'dist/cli.cjs'), ...args], {
    cwd,
    env: CLEAN_ENV,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  return { status, stdout, stderr };
}
