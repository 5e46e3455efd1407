import { realpathSync } from 'node:fs';
import { dirname, posix, resolve } from 'node:path';
import { lazy, remember } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { Files } from '../source/files.js';
import { GitTree, withSparseFiles } from '../source/git-tree.js';
import { Git } from '../source/git.js';
import { isDataFile, isInstalled, normalise, toPosix } from '../source/tree.js';
import { realDirectory, repositoryOf, workTree } from '../source/work-tree.js';

/** The revision that a change is judged against. */
export interface Base {
  /** Files that did not change are the head's own, so they are parsed once. */
  readonly files: Files;
  /** The paths that git reports as added, edited or deleted. */
  readonly paths: ReadonlySet<string>;
  /** Old path by new path. */
  readonly renames: ReadonlyMap<string, string>;
  /** Whether a path differs, which a file that git does not track always does. */
  differs(path: string): boolean;
}

export interface Revisions {
  readonly head: Files;
  /** The head as a root at this path sees it: its boundary is the repository that holds it. */
  filesFor(path: string): Files;
  readonly base?: Base | undefined;
}

/** `headCommit` is given when the head is read from git, and not from the disk. */
export function baseAt(git: Git, commit: string, head: Files, headCommit?: string): Base {
  const difference = git.difference(commit, headCommit);
  const tree = new GitTree(git, commit, head.tree.directory, difference.blobs);
  const paths = new Set([...difference.paths].map((path) => tree.fromTop(path)));
  tree.expect(() => [...difference.blobs.keys()].filter(isDataFile).map((path) => tree.fromTop(path)));
  // A symlink or a submodule that changed stands for all that is below it.
  const isListed = (path: string): boolean => {
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1))
      if (paths.has(path.slice(0, end))) return true;
    return false;
  };
  const tracked = lazy(() => git.tracked());
  // Installed packages and submodules are in no commit of this repository, yet they are no part of the change.
  const isUntracked = (path: string): boolean =>
    headCommit === undefined && !(tracked().has(tree.toTop(path)) || isInstalled(path) || tree.inSubmodule(path));
  const differs = (path: string): boolean => {
    if (isListed(path)) return true;
    const file = head.open(path);
    if (typeof file === 'string') return false;
    return (file.realPath !== path && isListed(file.realPath)) || isUntracked(file.realPath);
  };
  return {
    files: new Files(tree, (path) => (differs(path) ? undefined : head.open(path))),
    paths,
    renames: new Map([...difference.renames].map(([now, was]) => [tree.fromTop(now), tree.fromTop(was)])),
    differs,
  };
}

/** The files on disk around `cwd`, and with `revision` their merge base with it. */
export function localRevisions(cwd: string, revision?: string): Revisions {
  const directory = realDirectory(cwd);
  const top = repositoryOf(directory);
  const byBoundary = new Map<string | undefined, Files>();
  const within = (boundary: string | undefined): Files =>
    remember(byBoundary, boundary, () => new Files(workTree(directory, boundary)));
  const filesFor = (path: string): Files => within(repositoryOf(dirname(resolve(directory, path))));
  if (revision === undefined) return { head: within(top), filesFor };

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
  const head = new Files(withSparseFiles(workTree(directory, top), git));
  return { head, filesFor: () => head, base: baseAt(git, mergeBase, head) };
}

/** A path that a user typed, as the tree spells it. Symlinked folders on the way to a repository are resolved. */
export function typedPath(directory: string, typed: string): string {
  const path = normalise(directory, toPosix(typed));
  if (!path.startsWith('../')) return path;
  try {
    const absolute = resolve(directory, typed);
    return normalise(directory, `${toPosix(realpathSync.native(dirname(absolute)))}/${posix.basename(path)}`);
  } catch {
    return path;
  }
}
