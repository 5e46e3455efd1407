import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { Git, GitError, unlessRefused } from '../source/git/git.js';
import { type Api, optional } from './api.js';
import { type Context, digText } from './context.js';

/**
 * Git as the checkout action sets it up: the token goes in a header for the one server, and through no argument.
 * `trusted` is for a container job, which runs as root on files that the runner's user owns.
 */
export function authenticatedGit(
  top: string,
  { serverUrl }: Context,
  token: string | undefined,
  trusted: boolean,
): Git {
  if (!token) return new Git(top, { trusted });
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  return new Git(top, { trusted, credentials: [`http.${new URL(serverUrl).origin}/.extraheader`, header] });
}

/** Gets from the origin what a depth-1 checkout lacks. */
export class Remote {
  constructor(
    readonly git: Git,
    private readonly api: Api,
  ) {}

  /** The commit, fetched if need be. */
  require(revision: string, role: string): string {
    try {
      return this.git.commit(revision) ?? this.git.fetch(revision);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      throw new GuardError(
        `cannot read the ${role} ${quote(revision)}: ${error.message}. Check that it exists and that the token has 'contents: read', or check out with 'fetch-depth: 0'`,
      );
    }
  }

  branchTip(branch: string | undefined): string | undefined {
    if (branch === undefined) return undefined;
    return (
      unlessRefused(() => this.git.fetch(`refs/heads/${branch}`)) ?? this.git.commit(`refs/remotes/origin/${branch}`)
    );
  }

  requireBranchTip(branch: string, role: string): string {
    return this.branchTip(branch) ?? this.require(`refs/heads/${branch}`, role);
  }

  /** A shallow clone cannot tell, so GitHub is asked; failing that, history is fetched until git can. */
  async mergeBase(base: string, head: string): Promise<string | undefined> {
    if (base === head) return base;
    if (!this.git.isShallow()) return this.git.mergeBase(this.require(base, 'base'), head);
    const named = digText(
      await optional(this.api.request('GET', `compare/${base}...${head}`, { per_page: 1 })),
      'merge_base_commit',
      'sha',
    );
    if (named) return this.require(named, 'merge base');
    for (const depth of [200, 2 ** 31 - 1]) {
      const flags = ['--quiet', '--no-tags', '--recurse-submodules=no', `--depth=${depth}`];
      this.git.attempt(['fetch', ...flags, 'origin', base, head]);
      const found = this.git.mergeBase(base, head);
      if (found) return found;
    }
    return undefined;
  }
}
