import { spawnSync } from 'node:child_process';
import { codeOf, GuardError } from '../errors.js';

export class GitError extends GuardError {}

export interface Difference {
  /** Added, edited and deleted paths, from the top of the repository. */
  readonly paths: ReadonlySet<string>;
  /** Those that were added or deleted. */
  readonly oneSided: ReadonlySet<string>;
  /** Old path by new path. */
  readonly renames: ReadonlyMap<string, string>;
  /** The blob of each one that was a regular file before. */
  readonly blobs: ReadonlyMap<string, string>;
}

const fields = (output: string): string[] => output.split('\0').slice(0, -1);

/** One repository, through the git command. No shell is involved. */
export class Git {
  constructor(
    readonly top: string,
    /** Settings that reach git through its environment, so that no secret is in an argument or a file. */
    private readonly settings: readonly (readonly [string, string])[] = [],
  ) {}

  bytes(args: readonly string[], input?: string): Buffer {
    const env: NodeJS.ProcessEnv = {
      ...process.env,
      GIT_TERMINAL_PROMPT: '0',
      GIT_LITERAL_PATHSPECS: '1',
      LC_ALL: 'C',
    };
    let index = Number(env.GIT_CONFIG_COUNT ?? 0);
    for (const [key, value] of this.settings) {
      env[`GIT_CONFIG_KEY_${index}`] = key;
      env[`GIT_CONFIG_VALUE_${index}`] = value;
      env.GIT_CONFIG_COUNT = String(++index);
    }
    const run = spawnSync('git', args, { cwd: this.top, env, input, maxBuffer: 2 ** 31 - 1, timeout: 600_000 });
    if (codeOf(run.error) === 'ENOENT') throw new GuardError('git was not found. Install it, or put it on the PATH');
    if (run.status === 0) return run.stdout;
    const reason =
      /^(?:fatal|error): (.*)/m.exec(String(run.stderr))?.[1] ?? run.error?.message ?? `exit status ${run.status}`;
    throw new GitError(`git ${args[0]} failed: ${reason}`);
  }

  text(args: readonly string[], input?: string): string {
    return this.bytes(args, input).toString('utf8');
  }

  /** The trimmed output, or undefined if git says no. */
  attempt(args: readonly string[]): string | undefined {
    try {
      return this.text(args).trim();
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** The records of a command that was given `-z`. */
  records(args: readonly string[]): string[] {
    return fields(this.text(args));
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

  mergeBase(a: string, b: string): string | undefined {
    return this.attempt(['merge-base', a, b]);
  }

  /** What differs between two commits or, without `to`, between a commit and the tracked files on disk. */
  difference(from: string, to?: string): Difference {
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
    const records = this.records([...args, from, ...(to === undefined ? [] : [to]), '--']);
    const paths = new Set<string>();
    const oneSided = new Set<string>();
    const renames = new Map<string, string>();
    const blobs = new Map<string, string>();
    for (let at = 0; at < records.length;) {
      const [header = '', path = '', renamed = ''] = records.slice(at, at + 3);
      const [mode = '', , blob = '', , status = ''] = header.split(' ');
      const moved = /^[RC]/.test(status);
      paths.add(path);
      if (mode.startsWith(':100')) blobs.set(path, blob);
      if (status === 'A' || status === 'D') oneSided.add(path);
      if (moved) renames.set(renamed, path);
      if (moved) paths.add(renamed);
      at += moved ? 3 : 2;
    }
    return { paths, oneSided, renames, blobs };
  }

  /** The paths in the index, from the top of the repository. */
  tracked(): Set<string> {
    return new Set(this.records(['ls-files', '-z']));
  }
}
