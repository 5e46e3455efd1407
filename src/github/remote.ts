import { lazy } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { GuardError, messageOf } from '../errors.js';
import { Git, GitError } from '../source/git.js';
import { Api, optional } from './api.js';
import { type Context, digText } from './context.js';

const FETCH_ATTEMPTS = 3;

/** Git as the checkout action sets it up: the token goes in a header for the one server, and through no argument. */
export function authenticatedGit(top: string, { serverUrl }: Context, token: string | undefined): Git {
  const key = `http.${new URL(serverUrl).origin}/.extraheader`;
  // Credentials that the checkout left in place stand: a second header would be refused.
  if (!token || new Git(top).attempt(['config', '--get', key])) return new Git(top);
  return new Git(top, [[key, `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`]]);
}

/** Gets from the origin what a depth-1 checkout lacks. */
export class Remote {
  private readonly isShallow = lazy(() => this.git.attempt(['rev-parse', '--is-shallow-repository']) === 'true');

  constructor(
    readonly git: Git,
    private readonly api: Api,
  ) {}

  /** The commit, fetched if need be. */
  require(revision: string, role: string): string {
    try {
      return this.git.commit(revision) ?? this.fetch(revision);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      throw new GuardError(
        `cannot read the ${role} ${quote(revision)}: ${error.message}. Check that it exists and that the token has 'contents: read', or check out with 'fetch-depth: 0'`,
      );
    }
  }

  find(revision: string): string | undefined {
    try {
      return this.require(revision, 'revision');
    } catch (error) {
      if (error instanceof GuardError) return undefined;
      throw error;
    }
  }

  branchTip(branch: string | undefined): string | undefined {
    if (branch === undefined) return undefined;
    try {
      return this.fetch(`refs/heads/${branch}`);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      return this.git.commit(`refs/remotes/origin/${branch}`);
    }
  }

  /** A shallow clone cannot tell, so GitHub is asked; failing that, history is fetched until git can. */
  async mergeBase(base: string, head: string): Promise<string | undefined> {
    if (!this.isShallow()) return this.git.mergeBase(this.require(base, 'base'), head);
    const named = digText(
      await optional(this.api.request('GET', `compare/${base}...${head}`, { per_page: 1 })),
      'merge_base_commit',
      'sha',
    );
    if (named) return this.require(named, 'merge base');
    for (const depth of [200, 2 ** 31 - 1]) {
      this.git.attempt([
        'fetch',
        '--quiet',
        '--no-tags',
        '--recurse-submodules=no',
        `--depth=${depth}`,
        'origin',
        base,
        head,
      ]);
      const found = this.git.mergeBase(base, head);
      if (found) return found;
    }
    return undefined;
  }

  private fetch(revision: string): string {
    if (!/^\w[^\s:]*$/.test(revision)) throw new GitError('that is not a branch, a tag or a commit');
    // `--depth` would cut the history of a full clone.
    const args = [
      'fetch',
      '--quiet',
      '--no-tags',
      '--recurse-submodules=no',
      ...(this.isShallow() ? ['--depth=1'] : []),
      'origin',
      revision,
    ];
    for (let attempt = 1; ; attempt++) {
      try {
        this.git.text(args);
        return this.git.text(['rev-parse', '--verify', 'FETCH_HEAD^{commit}']).trim();
      } catch (error) {
        if (
          attempt === FETCH_ATTEMPTS ||
          !/error: 5\d\d|timed out|reset|early EOF|hung up|Empty reply/i.test(messageOf(error))
        )
          throw error;
      }
    }
  }
}
