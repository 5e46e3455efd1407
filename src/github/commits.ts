import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { dig } from '../source/value.js';
import { type Context, type PullRequest, digText, headOf } from './context.js';
import type { Remote } from './remote.js';

export interface BaseCommits {
  /** What the head is compared with. Undefined when there is nothing. */
  readonly commit?: string | undefined;
  /** The tip of the branch that the change aims at, where that has moved on. The base's settings are read there. */
  readonly target?: string | undefined;
  readonly note?: string;
}

/** Which two revisions an event asks to compare. */
export interface Commits {
  /** Undefined when the head is the checkout on disk. */
  readonly head: string | undefined;
  /** Fetches the base. */
  base(): Promise<BaseCommits>;
  /** The commit that the settings come from, when the head must not steer the run. */
  readonly trusted?: string;
  /** The checkout is a pull request's test merge, whose lines may differ from the head commit's. */
  readonly isTestMerge?: boolean;
}

const isZero = (sha: string): boolean => /^0*$/.test(sha);

export const branchName = (ref: string): string => ref.replace(/^(refs\/heads|(refs\/remotes\/)?origin)\//, '');

function noSharedCommit(base: string): GuardError {
  return new GuardError(
    `cannot read the base: no commit was found that ${quote(base)} and the head share. Check that the token has 'contents: read', or check out with 'fetch-depth: 0'`,
  );
}

async function pullBase(remote: Remote, pull: PullRequest, tip: string | undefined): Promise<BaseCommits> {
  // The event's base can lag behind its branch. Once the branch holds the head, as on a re-run, the event's is right.
  const current = tip === undefined ? undefined : await remote.mergeBase(tip, pull.head);
  if (current !== undefined && current !== pull.head) return { commit: current, target: tip };
  const commit = await remote.mergeBase(pull.base, pull.head);
  if (commit) return { commit };
  throw noSharedCommit(pull.base);
}

function pullCommits(remote: Remote, event: string, pull: PullRequest, checkedOut: string): Commits {
  if (event === 'pull_request_target') {
    // The workspace is the default branch here. Reading it would pass every pull request.
    const tip = remote.branchTip(pull.baseBranch);
    return {
      head: remote.require(pull.head, 'head'),
      trusted: tip ?? remote.require(pull.base, 'base'),
      base: () => pullBase(remote, pull, tip),
    };
  }
  const [first, second] = remote.git.parents(checkedOut);
  if (first && second === pull.head)
    return { head: undefined, isTestMerge: true, base: async () => ({ commit: remote.require(first, 'base') }) };
  const head = checkedOut === pull.head ? undefined : remote.require(pull.head, 'head');
  return { head, base: () => pullBase(remote, pull, remote.branchTip(pull.baseBranch)) };
}

async function pushBase(remote: Remote, { payload }: Context, head: string): Promise<BaseCommits> {
  const before = digText(payload, 'before');
  const defaultBranch = digText(payload, 'repository', 'default_branch');
  const onDefaultBranch = digText(payload, 'ref') === `refs/heads/${defaultBranch}`;
  const forced = dig(payload, 'forced') === true;
  // After a rebase, the old tip lacks what others merged meanwhile, and that is not this push's doing.
  const previous =
    before === undefined || isZero(before) || (forced && !onDefaultBranch) ? undefined : remote.git.find(before);
  if (previous) return { commit: previous };
  const tip = onDefaultBranch ? undefined : remote.branchTip(defaultBranch);
  const fork = tip === undefined ? undefined : await remote.mergeBase(tip, head);
  if (fork)
    return {
      commit: fork,
      note: `This push has no usable earlier commit, so it was compared with its merge base with ${quote(defaultBranch ?? '')}.`,
    };
  return {
    note: 'This push has no earlier commit that can be read, so there was nothing to compare with and every finding is reported.',
  };
}

/** The event's `base_sha` is the queue's previous entry, which this run may let merge too. So the base is the target branch. */
async function queueBase(remote: Remote, { payload }: Context, head: string): Promise<BaseCommits> {
  const ahead = digText(payload, 'merge_group', 'base_sha') ?? '';
  const branch = digText(payload, 'merge_group', 'base_ref');
  const tip = branch === undefined ? ahead : remote.requireBranchTip(branchName(branch), 'target branch');
  const commit = tip === ahead ? ahead : await remote.mergeBase(tip, head);
  if (commit === undefined) throw noSharedCommit(tip);
  // Once the group has merged, as on a re-run, only the event knows what it was based on.
  return { commit: remote.require(commit === head ? ahead : commit, 'base') };
}

export function commitsOf(context: Context, remote: Remote): Commits {
  const { event, pull } = context;
  const checkedOut = remote.git.commit('HEAD');
  if (!checkedOut)
    throw new GuardError(`git cannot read the checkout in ${quote(remote.git.top)}. Run actions/checkout first`);
  if (pull) return pullCommits(remote, event, pull, checkedOut);
  if (event !== 'merge_group' && event !== 'push') {
    return {
      head: undefined,
      base: async () => ({
        note: `A ${quote(event)} event has nothing to compare with, so every finding is reported.`,
      }),
    };
  }
  const named = remote.require(headOf(context) || checkedOut, 'head');
  const baseFor = event === 'push' ? pushBase : queueBase;
  return { head: named === checkedOut ? undefined : named, base: () => baseFor(remote, context, named) };
}

/** The merge base of the head and the `base` input, which is a commit, a tag or a branch. */
export async function namedBase(remote: Remote, revision: string, head: string | undefined): Promise<BaseCommits> {
  const commit = remote.git.commit(revision) ?? remote.require(revision.replace(/^origin\//, ''), 'base');
  const shared = await remote.mergeBase(commit, head ?? remote.require('HEAD', 'head'));
  if (shared) return { commit: shared };
  return {
    commit,
    note: `No commit was found that ${quote(revision)} and the head share, so the two were compared as they are.`,
  };
}
