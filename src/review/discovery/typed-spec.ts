import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { Files } from '../../source/files.js';
import { confine } from '../../source/fs/confined-tree.js';
import { toPosix } from '../../source/fs/tree.js';
import { realDirectory, repositoryOf } from '../../source/fs/work-tree.js';
import { Git } from '../../source/git/git.js';
import { lfsReader } from '../../source/git/lfs.js';
import { GitTree } from '../../source/git/tree.js';
import { type Root, reachOf } from '../lint.js';
import { type Location, type Revisions, typedPath } from '../revisions/revisions.js';

/** A revision may hold a colon within braces, as in `main@{2025-01-31 12:00}`. */
const IN_REVISION = /^((?:[^:{]|\{[^}]*\})+):(.+)$/;

function splitRevision(directory: string, typed: string): { revision: string; stored: string } | undefined {
  const isOnDrive = process.platform === 'win32' && /^[a-z]:/i.test(typed);
  if (isOnDrive || existsSync(resolve(directory, typed))) return undefined;
  const [, revision, stored] = IN_REVISION.exec(typed) ?? [];
  return revision === undefined || stored === undefined ? undefined : { revision, stored };
}

/** A path leads from the working directory or else, as in git, from the top. After `./` it is never the latter. */
function pathIn(tree: GitTree, stored: string, notes: string[]): string {
  const near = typedPath(tree.directory, stored);
  if (/^(\.\.?|[a-z]:)?\//i.test(toPosix(stored))) return near;
  const far = tree.fromTop(toPosix(stored));
  if (far === near || tree.realPath(far) === undefined) return near;
  if (tree.realPath(near) === undefined) return far;
  notes.push(
    `${quote(stored)} was taken from the working directory. For the file of that name at the top of the repository, write ${quote(far)}.`,
  );
  return near;
}

function requireUnfiltered(root: Root, tree: GitTree, revision: string): void {
  for (const path of reachOf(root)) {
    const filter = tree.unappliedFilter(path);
    if (filter === undefined) continue;
    throw new GuardError(
      `${quote(path)} in ${quote(revision)} is stored through the git filter ${quote(filter)}, which fails or has been edited since. Check that revision out into a folder, and name the file there`,
    );
  }
}

/** The spec that a user names by a path on disk, or as `REVISION:path`. */
export function typedSpec(
  { head, filesFor }: Revisions,
  typed: string,
  { root, fetched }: Location,
  notes: string[],
): Root {
  const atUrl = fetched?.get(typed);
  if (atUrl) return atUrl;
  const { directory } = head.tree;
  const split = splitRevision(directory, typed);
  const top = repositoryOf(directory);
  if (!split || top === undefined) {
    const path = typedPath(directory, typed);
    return { files: filesFor(path), file: filesFor(path).require(path, 'spec') };
  }
  const { revision, stored } = split;
  const git = new Git(top);
  const commit = git.commit(revision);
  if (!commit)
    throw new GuardError(`this clone has no revision ${quote(revision)}. Fetch it first, or correct the name`);
  git.filters.distrustEditsSince(commit);
  const tree = new GitTree(git, commit, directory);
  tree.expect(() => tree.list());
  const files = new Files(confine(tree, root && realDirectory(root)), undefined, lfsReader(git, head.tree));
  const spec = { files, file: files.require(pathIn(tree, stored, notes), `spec in ${quote(revision)} at`) };
  requireUnfiltered(spec, tree, revision);
  return spec;
}
