import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { append, lazy } from '../../base/collections.js';
import type { Git, Setting } from './git.js';

/** The filter that a file of a commit was stored through. */
export interface StoredFilter {
  readonly name: string;
  /** Whether the work tree gives the file the same filter. Git can apply no other. */
  readonly isCurrent: boolean;
}

function switchedOff(names: Iterable<string>): Setting[] {
  return [...names].flatMap((name): Setting[] => [
    [`filter.${name}.clean`, ''],
    [`filter.${name}.smudge`, ''],
    [`filter.${name}.process`, ''],
    [`filter.${name}.required`, 'false'],
  ]);
}

/** The name of each path's filter. For a path without one, git says 'unspecified'. */
function filterNames(git: Git, paths: readonly string[], flags: readonly string[] = []): Map<string, string> {
  const records = git.records(['check-attr', ...flags, '-z', '--stdin', 'filter'], paths.join('\0'));
  const names = new Map<string, string>();
  for (let at = 0; at < records.length; at += 3) names.set(records[at] ?? '', records[at + 2] ?? '');
  return names;
}

/**
 * The clean and smudge filters of a clone, other than Git LFS. Their commands come from git's own configuration, which
 * a pull request cannot write. But a command may name a script in the repository, which it can.
 */
export class Filters {
  private readonly distrusted = new Set<string>();

  /** By the name of each filter, its commands by their kind. */
  private readonly commands = lazy(() => {
    const listing = this.git.attempt([
      'config',
      '-z',
      '--get-regexp',
      String.raw`^filter\..*\.(clean|smudge|process)$`,
    ]);
    const commands = new Map<string, { kind: string; command: string }[]>();
    for (const record of listing?.split('\0') ?? []) {
      const [, name, kind = '', command = ''] = /^filter\.(.*)\.(\w+)\n([^]+)$/.exec(record) ?? [];
      if (name !== undefined && name !== 'lfs') append(commands, name, { kind, command });
    }
    return commands;
  });

  constructor(private readonly git: Git) {}

  /** What keeps git from running the filters that are not trusted. */
  settings(): Setting[] {
    return switchedOff(this.distrusted);
  }

  /** From now on, no filter runs whose command names a file that differs between `commit` and the work tree. */
  distrustEditsSince(commit: string): void {
    if (this.commands().size === 0) return;
    const args = [
      'diff',
      '--name-only',
      '-z',
      '--no-renames',
      '--no-relative',
      '--ignore-submodules=dirty',
      commit,
      '--',
    ];
    const edited = this.git.records(args, undefined, switchedOff(this.commands().keys()));
    const names = new Set(edited.map((path) => posix.basename(path)));
    const namesEdit = ({ command }: { command: string }): boolean =>
      command.split(/[\s'"`=;|&()<>/\\]+/).some((word) => names.has(word));
    for (const [name, commands] of this.commands()) if (commands.some(namesEdit)) this.distrusted.add(name);
  }

  /** Those of a commit's files that this clone has a smudge filter for, by their path from the top. */
  storedIn(commit: string, listPaths: () => readonly string[]): Map<string, StoredFilter> {
    const smudges = (name: string): boolean =>
      !!this.commands()
        .get(name)
        ?.some(({ kind }) => kind !== 'clean');
    if (![...this.commands().keys()].some(smudges)) return new Map();
    const stored = [...this.namesIn(commit, listPaths())].filter(([, name]) => smudges(name));
    const current = filterNames(
      this.git,
      stored.map(([path]) => path),
    );
    return new Map(stored.map(([path, name]) => [path, { name, isCurrent: current.get(path) === name }]));
  }

  /** What the work tree would hold for a blob. Undefined if its filter may not run, or fails. */
  smudge(path: string, blob: string, { name, isCurrent }: StoredFilter): Buffer | undefined {
    if (!isCurrent || this.distrusted.has(name)) return undefined;
    // Unless a filter is required, git hides its failure and gives the blob as it is.
    return this.git.attemptBytes(
      ['cat-file', '--filters', `--path=${path}`, blob],
      [[`filter.${name}.required`, 'true']],
    );
  }

  /** Before 2.40, git reads the attributes of a commit only through an index. */
  private namesIn(commit: string, paths: readonly string[]): Map<string, string> {
    const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'oas-guard-index-'));
    try {
      const git = this.git.withIndex(join(folder, 'index'));
      git.text(['read-tree', commit]);
      return filterNames(git, paths, ['--cached']);
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
