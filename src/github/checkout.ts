import { resolve } from 'node:path';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { checkoutFiles } from '../review/revisions/revisions.js';
import { Files } from '../source/files.js';
import { isInstalled } from '../source/fs/tree.js';
import { isInside, realDirectory, repositoryOf, workTree } from '../source/fs/work-tree.js';
import { GitTree } from '../source/git/tree.js';
import type { Api } from './api.js';
import type { Context } from './context.js';
import { Remote, authenticatedGit } from './remote.js';

/** The folder that the action works in, and the repository that holds it. */
export class Checkout {
  readonly directory: string;
  /** Undefined if the folder is in no repository. */
  readonly remote: Remote | undefined;
  readonly disk: Files;

  constructor(
    context: Context,
    api: Api,
    token: string | undefined,
    readonly workspace: string,
    workingDirectory: string,
  ) {
    this.directory = realDirectory(resolve(workspace, workingDirectory));
    const top = repositoryOf(this.directory);
    // A repository above the workspace is not one that the workflow checked out.
    const isOurs = top !== undefined && (top === this.directory || isInside(realDirectory(workspace), top));
    this.remote = top === undefined ? undefined : new Remote(authenticatedGit(top, context, token, isOurs), api);
    this.disk = this.remote
      ? checkoutFiles(this.remote.git, this.directory)
      : new Files(workTree(this.directory, this.directory));
  }

  requireRemote(): Remote {
    if (this.remote) return this.remote;
    throw new GuardError(
      `${quote(this.directory)} holds no git checkout, so the base cannot be read. Run actions/checkout before this step, or set 'working-directory'`,
    );
  }

  /** A commit's files alone. A ruleset's code is read this way, so that nothing on disk can stand in for it. */
  committed(commit: string): Files {
    return new Files(this.treeOf(commit));
  }

  /** A commit's files, with the installed packages of the disk. `whole` says that all of them will be searched. */
  stored(commit: string, whole = false): Files {
    const tree = this.treeOf(commit);
    if (whole) tree.expect(() => tree.list());
    const fromDisk = (path: string): boolean => isInstalled(path) && !tree.has(path);
    return new Files(tree, (path) => (fromDisk(path) ? this.disk.open(path) : undefined), this.disk.lfs);
  }

  private treeOf(commit: string): GitTree {
    return new GitTree(this.requireRemote().git, commit, this.directory);
  }
}
