import { lazy, getOrInsert } from '../../base/collections.js';
import { Files } from '../../source/files.js';
import { confine } from '../../source/fs/confined-tree.js';
import { isDataFile, isInstalled } from '../../source/fs/tree.js';
import type { Git } from '../../source/git/git.js';
import { GitTree } from '../../source/git/tree.js';
import { Copies } from '../../source/vendor/copies.js';

/** The revision that a change is judged against. */
export interface Base {
  readonly commit: string;
  /** Files that did not change are the head's own, so they are parsed once. */
  readonly files: Files;
  /** The base as an earlier step would have left it: with the head's files that git does not track. */
  readonly withUntracked: Files;
  /** The paths that git reports as added, edited or deleted. */
  readonly paths: ReadonlySet<string>;
  /** Old path by new path. */
  readonly renames: ReadonlyMap<string, string>;
  /** Whether the change edits what a path leads to, through any symlinks. */
  edits(path: string): boolean;
  /** Whether a path differs, which a file that git does not track always does. */
  differs(path: string): boolean;
  /** The submodule that holds the path, if the change moves it and one of its two commits cannot be read. */
  unreadSubmodule(path: string): string | undefined;
  /** The git filter that the base stores a file through, if that could not be undone. */
  unappliedFilter(path: string): string | undefined;
  /** The commit that the head has for a submodule, or an empty text if it has none there. */
  submoduleCommit(path: string): string;
}

/** `head` is either the checkout on disk, or another commit that is read from git. Nothing outside `root` is read. */
export function baseAt(git: Git, commit: string, head: Files, root?: string): Base {
  const headTree = head.tree instanceof GitTree ? head.tree : undefined;
  if (headTree) git.filters.distrustEditsSince(commit);
  const difference = git.difference(commit, headTree?.commit);
  const tree = new GitTree(git, commit, head.tree.directory, difference.blobs);
  tree.expect(() => [...difference.blobs.keys()].filter(isDataFile).map((path) => tree.fromTop(path)));
  const paths = new Set([
    ...[...difference.paths].map((path) => tree.fromTop(path)),
    ...[...difference.submodules].flatMap((path) => tree.changesInSubmodule(path, headTree)),
  ]);

  // A symlink or a submodule that changed stands for all that is below it.
  const isListed = (path: string): boolean => {
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1))
      if (paths.has(path.slice(0, end))) return true;
    return false;
  };
  const leadsToEdit = (path: string): boolean => {
    const file = head.open(path);
    const now = typeof file === 'string' ? undefined : file.realPath;
    if (now === path) return false;
    if (now !== undefined && isListed(now)) return true;
    const before = difference.mayRedirect ? tree.realPath(path) : undefined;
    return before !== undefined && before !== path && (isListed(before) || (now !== undefined && now !== before));
  };
  const edited = new Map<string, boolean>();
  const edits = (path: string): boolean => getOrInsert(edited, path, () => isListed(path) || leadsToEdit(path));

  const tracked = lazy(() => git.tracked());
  // Installed packages and submodules are in no commit of this repository, yet they are no part of the change.
  const isUntracked = (path: string): boolean => {
    const file = headTree ? 'missing' : head.open(path);
    if (typeof file === 'string') return false;
    const { realPath } = file;
    return !(tracked().has(tree.toTop(realPath)) || isInstalled(realPath) || tree.inSubmodule(realPath));
  };
  const differs = (path: string): boolean => edits(path) || isUntracked(path);

  const files = new Files(
    confine(tree, root),
    (path) => (differs(path) ? undefined : head.open(path)),
    head.lfs,
    (own) => new Copies(own, true),
  );
  return {
    commit,
    files,
    withUntracked: new Files(files.tree, (path) => (edits(path) ? files : head).open(path)),
    paths,
    renames: new Map([...difference.renames].map(([now, was]) => [tree.fromTop(now), tree.fromTop(was)])),
    edits,
    differs,
    unappliedFilter: (path) => tree.unappliedFilter(path),
    submoduleCommit: (path) =>
      git.attempt(['rev-parse', '--verify', '--quiet', `${headTree?.commit ?? ''}:${tree.toTop(path)}`]) ?? '',
    unreadSubmodule: (path) =>
      edits(path) ? (headTree?.unreadSubmodule(path) ?? tree.unreadSubmodule(path)) : undefined,
  };
}
