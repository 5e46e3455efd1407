import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { lazy } from '../../base/collections.js';
import { GuardError, codeOf, messageOf } from '../../errors.js';
import { toPosix } from '../fs/tree.js';
import { type GitDifference, parseDifference } from './difference.js';
import { Filters } from './filters.js';
import { isOwnershipRefusal, withTrustingConfig } from './trust.js';

export class GitError extends GuardError {}

const FETCH_ATTEMPTS = 3;
const PASSING_FAILURE = /error: 5\d\d|timed out|reset|early EOF|hung up|Empty reply/i;

export type Setting = readonly [key: string, value: string];

export interface GitOptions {
  /** A setting that authenticates. It reaches git through its environment, so it is in no argument or file. */
  readonly credentials?: Setting;
  /** Work in this repository even if another user owns it. */
  readonly trusted?: boolean;
  /** An index file to use in place of the repository's own. */
  readonly index?: string;
}

/**
 * Git sets these for a hook, about the repository that runs it. They would point every call at that one, also a call
 * in a submodule. The last three contradict literal pathspecs.
 */
const INHERITED =
  /^GIT_(DIR|COMMON_DIR|WORK_TREE|IMPLICIT_WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|PREFIX|GRAFT_FILE|SHALLOW_FILE|CONFIG|(GLOB|NOGLOB|ICASE)_PATHSPECS)$/;

const fields = (output: string): string[] => output.split('\0').slice(0, -1);

/** The result of `work`, or undefined if git says no. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof GitError) return undefined;
    throw error;
  }
}

function environmentWith(settings: readonly Setting[], indexFile: string | undefined): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
    ...(indexFile === undefined ? {} : { GIT_INDEX_FILE: indexFile }),
    GIT_TERMINAL_PROMPT: '0',
    GIT_LITERAL_PATHSPECS: '1',
    GIT_LFS_SKIP_SMUDGE: '0',
    LC_ALL: 'C',
  };
  let index = Number(env.GIT_CONFIG_COUNT ?? 0);
  for (const [key, value] of settings) {
    env[`GIT_CONFIG_KEY_${index}`] = key;
    env[`GIT_CONFIG_VALUE_${index}`] = value;
    env.GIT_CONFIG_COUNT = String(++index);
  }
  return env;
}

/** One repository, through the git command. No shell is involved. */
export class Git {
  readonly isShallow = lazy(() => this.attempt(['rev-parse', '--is-shallow-repository']) === 'true');

  readonly filters: Filters = new Filters(this);

  private needsConfigFile = false;

  /** Credentials that the checkout left in place stand, since a second header would be refused. */
  private readonly credentials = lazy((): Setting[] => {
    const { credentials } = this.options;
    // With '--local', git says so if it refuses the repository. Without, it would answer as if there were none.
    const isSet = (key: string): boolean =>
      [['--local', '--includes'], []].some((scope) => this.spawn(['config', ...scope, '--get', key], []).status === 0);
    return credentials && !isSet(credentials[0]) ? [credentials] : [];
  });

  constructor(
    readonly top: string,
    private readonly options: GitOptions = {},
  ) {}

  /** The repository of the submodule at this path from the top, if it is checked out. */
  submodule(path: string): Git | undefined {
    const top = join(this.top, path);
    return existsSync(join(top, '.git')) && realpathSync.native(top) === top ? new Git(top, this.options) : undefined;
  }

  /** The same repository with another index file, so that its own stays as it is. */
  withIndex(index: string): Git {
    return new Git(this.top, { ...this.options, index });
  }

  bytes(args: readonly string[], input?: string | Buffer, settings: readonly Setting[] = []): Buffer {
    const run = this.spawn(args, [...this.credentials(), ...this.filters.settings(), ...settings], input);
    if (run.status === 0) return run.stdout;
    const reason =
      /^(?:fatal|error): (.*)/m.exec(String(run.stderr))?.[1] ?? run.error?.message ?? `exit status ${run.status}`;
    throw new GitError(`git ${args[0]} failed: ${reason}`);
  }

  private spawn(
    args: readonly string[],
    settings: readonly Setting[],
    input?: string | Buffer,
  ): SpawnSyncReturns<Buffer> {
    const { top } = this;
    const { trusted } = this.options;
    const runIn = (env: NodeJS.ProcessEnv): SpawnSyncReturns<Buffer> =>
      spawnSync('git', args, { cwd: top, env, input, maxBuffer: 2 ** 31 - 1, timeout: 600_000 });
    const isRefused = ({ status, stderr }: SpawnSyncReturns<Buffer>): boolean =>
      status !== 0 && isOwnershipRefusal(String(stderr));
    const env = environmentWith(
      trusted ? [...settings, ['safe.directory', toPosix(top)]] : settings,
      this.options.index,
    );
    let run = this.needsConfigFile ? withTrustingConfig(top, env, runIn) : runIn(env);
    if (codeOf(run.error) === 'ENOENT') throw new GuardError('git was not found. Install it, or put it on the PATH');
    if (isRefused(run) && trusted && !this.needsConfigFile) {
      this.needsConfigFile = true;
      run = withTrustingConfig(top, env, runIn);
    }
    if (!isRefused(run)) return run;
    throw new GuardError(
      `git refuses the repository in '${top}', which another user owns. If you trust it, add it to git's 'safe.directory'`,
    );
  }

  text(args: readonly string[], input?: string): string {
    return this.bytes(args, input).toString('utf8');
  }

  /** The output, or undefined if git says no. */
  attemptBytes(args: readonly string[], settings: readonly Setting[]): Buffer | undefined {
    return unlessRefused(() => this.bytes(args, undefined, settings));
  }

  /** The trimmed output, or undefined if git says no. */
  attempt(args: readonly string[]): string | undefined {
    return unlessRefused(() => this.text(args).trim());
  }

  /** The records of a command that was given `-z`. */
  records(args: readonly string[], input?: string, settings?: readonly Setting[]): string[] {
    return fields(this.bytes(args, input, settings).toString('utf8'));
  }

  /** The commit that a revision names, if this clone has it. */
  commit(revision: string): string | undefined {
    if (revision.startsWith('-') || /[\0\n]/.test(revision)) {
      throw new GuardError(`'${revision}' is not a revision. Give a branch, a tag or a commit`);
    }
    return this.attempt(['rev-parse', '--verify', '--quiet', `${revision}^{commit}`]);
  }

  /** Read from the object itself, because a shallow clone hides them from `git log`. */
  parents(commit: string): string[] {
    const [header = ''] = this.text(['cat-file', '-p', commit]).split('\n\n');
    return header.split('\n').flatMap((line) => (line.startsWith('parent ') ? [line.slice(7)] : []));
  }

  /** Fetches a branch, a tag or a commit from the origin, and gives the commit. */
  fetch(revision: string): string {
    if (!/^\w[^\s:]*$/.test(revision)) throw new GitError('that is not a branch, a tag or a commit');
    // `--depth` would cut the history of a full clone.
    const depth = this.isShallow() ? ['--depth=1'] : [];
    for (let attempt = 1; ; attempt++) {
      try {
        this.text(['fetch', '--quiet', '--no-tags', '--recurse-submodules=no', ...depth, 'origin', revision]);
        return this.text(['rev-parse', '--verify', 'FETCH_HEAD^{commit}']).trim();
      } catch (error) {
        if (attempt === FETCH_ATTEMPTS || !PASSING_FAILURE.test(messageOf(error))) throw error;
      }
    }
  }

  /** The commit, fetched if need be. Undefined if it cannot be had. */
  find(revision: string): string | undefined {
    return unlessRefused(() => this.commit(revision) ?? this.fetch(revision));
  }

  mergeBase(a: string, b: string): string | undefined {
    return this.attempt(['merge-base', a, b]);
  }

  /** What differs between two commits or, without `to`, between a commit and the tracked files on disk. */
  difference(from: string, to?: string): GitDifference {
    // To compare a file on disk, git runs its clean filter.
    if (to === undefined) this.filters.distrustEditsSince(from);
    const args = [
      'diff',
      '--raw',
      '--no-abbrev',
      '-z',
      '-M',
      '--no-ext-diff',
      '--no-relative',
      '--ignore-submodules=dirty',
    ];
    return parseDifference(this.records([...args, from, ...(to === undefined ? [] : [to]), '--']));
  }

  /** Whether a `.gitignore` covers a path from the top. */
  ignores(path: string): boolean {
    // This command refuses literal pathspecs, and takes a path that starts with a dot literally without them.
    return this.attempt(['--no-literal-pathspecs', 'check-ignore', '--quiet', '--', `./${path}`]) !== undefined;
  }

  /** The paths in the index, from the top of the repository. */
  tracked(): Set<string> {
    return new Set(this.records(['ls-files', '-z']));
  }
}
