import { realpathSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { Files } from '../../source/files.js';
import { confine } from '../../source/fs/confined-tree.js';
import { leadsOut, normalise, toPosix } from '../../source/fs/tree.js';
import { realDirectory, repositoryOf, workTree } from '../../source/fs/work-tree.js';
import { Git } from '../../source/git/git.js';
import { lfsReader } from '../../source/git/lfs.js';
import { withSparseFiles } from '../../source/git/tree.js';
import type { Root } from '../lint.js';
import { type Base, baseAt } from './base.js';

export interface Revisions {
  readonly head: Files;
  /** The head as a root at this path sees it: its boundary is the repository that holds it. */
  filesFor(path: string): Files;
  readonly base?: Base | undefined;
}

/** The files of a checkout, also those that a sparse checkout or Git LFS has left off the disk. */
export function checkoutFiles(git: Git, directory: string, root?: string): Files {
  const disk = workTree(directory, git.top);
  return new Files(confine(withSparseFiles(disk, git), root), undefined, lfsReader(git, disk));
}

/** Where the files of a call are. */
export interface Location {
  /** What paths are relative to. */
  readonly cwd: string;
  /** The folder that nothing outside of is read. Without it, that is the repository which holds a file. */
  readonly root?: string | undefined;
  /** The specs that were typed as URLs on the command line, by the names that stand for them. */
  readonly fetched?: ReadonlyMap<string, Root> | undefined;
}

/** The files on disk around `cwd`, and with `revision` their merge base with it. */
export function localRevisions(location: Location, revision?: string): Revisions {
  const directory = realDirectory(location.cwd);
  const root = location.root === undefined ? undefined : realDirectory(location.root);
  const top = repositoryOf(directory);
  const byBoundary = new Map<string | undefined, Files>();
  const within = (boundary: string | undefined): Files =>
    getOrInsert(byBoundary, boundary, () => new Files(confine(workTree(directory, boundary), root)));
  const filesFor = (path: string): Files => within(root ?? repositoryOf(dirname(resolve(directory, path))));
  if (revision === undefined) return { head: within(root ?? top), filesFor };

  if (top === undefined)
    throw new GuardError(
      `'${directory}' is not in a git repository, so there is no base to compare with. Run inside one, or use 'oas-guard diff'`,
    );
  const git = new Git(top);
  const commit = git.commit(revision);
  if (!commit)
    throw new GuardError(
      `cannot read the base ${quote(revision)}: this clone has no such revision. Fetch it first, or correct the name`,
    );
  const mergeBase = git.mergeBase(commit, 'HEAD') ?? (git.parents('HEAD').includes(commit) ? commit : undefined);
  if (!mergeBase)
    throw new GuardError(
      `cannot read the base ${quote(revision)}: this clone shows no history that it shares with HEAD. Run 'git fetch --unshallow'`,
    );
  const head = checkoutFiles(git, directory, root);
  return { head, filesFor: () => head, base: baseAt(git, mergeBase, head, root) };
}

/** The files that allowed scripts come from. Without a `root`, a package may be installed or linked from anywhere. */
export function codeIn(files: Files): Files {
  if (files.tree.hasRoot) return files;
  const anywhere = new Files(workTree(files.tree.directory, undefined));
  return new Files(files.tree, (path) => (files.open(path) === 'outside' ? anywhere : files).open(path));
}

/** A path that a user typed, as the tree spells it. Symlinked folders on the way to a repository are resolved. */
export function typedPath(directory: string, typed: string): string {
  const path = normalise(directory, toPosix(typed));
  if (!leadsOut(path)) return path;
  try {
    const absolute = resolve(directory, typed);
    return normalise(directory, `${toPosix(realpathSync.native(dirname(absolute)))}/${posix.basename(path)}`);
  } catch {
    return path;
  }
}
