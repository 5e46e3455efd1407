import { realDirectory, repositoryOf } from '../../source/fs/work-tree.js';
import { Files } from '../../source/files.js';
import { Git } from '../../source/git/git.js';
import { lfsReader } from '../../source/git/lfs.js';
import { type Location, localRevisions } from '../revisions/revisions.js';
import type { BaselineSources } from './baseline.js';
import { History } from './history.js';

/** The sources around a working directory. A work tree with edits is ahead of its commit, which may then be a baseline. */
export function localSources(location: Location): BaselineSources {
  const { head, filesFor } = localRevisions(location);
  const top = repositoryOf(head.tree.directory);
  if (top === undefined) return { history: undefined, diskAround: filesFor };
  const git = new Git(top);
  const heads = (): (string | undefined)[] => {
    const commit = git.commit('HEAD');
    return commit !== undefined && git.difference(commit).paths.size === 0 ? [commit] : [];
  };
  const root = location.root === undefined ? undefined : realDirectory(location.root);
  const disk = new Files(head.tree, undefined, lfsReader(git, head.tree));
  return { history: new History(git, disk, { heads, isFresh: false, root }), diskAround: filesFor };
}
