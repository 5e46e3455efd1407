import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { dig } from '../source/value.js';
import { type Context, digText, headOf, type PullRequest } from './context.js';
import { Remote } from './remote.js';

/** Which two revisions an event asks to compare. */
export interface Commits {
  /** Undefined when the head is the checkout on disk. */
  readonly head: string | undefined;
  /** Fetches the base. Undefined when the event has nothing to compare with. */
  base(): Promise<{ commit?: string; note?: string }>;
  /** The commit that the settings come from, when the head must not steer the run. */
  readonly trusted?: string;
  /** The checkout is a pull request's test merge, whose lines may differ from the head commit's. */
  readonly isTestMerge?: boolean;
}

const isZero = (sha: string): boolean => /^0*$/.test(sha);

async function pullMergeBase(remote: Remote, pull: PullRequest, tip: string | undefined): Promise<{ commit: string }> {
  // The event's base can lag behind its branch. Once the branch holds the head, as on a re-run, the event's is right.
  const current = tip === undefined ? undefined : await remote.mergeBase(tip, pull.head);
  const commit =
    current !== undefined && current !== pull.head ? current : await remote.mergeBase(pull.base, pull.head);
  if (commit) return { commit };
  throw new GuardError(
    `cannot read the base: no commit was found that ${quote(pull.base)} and the head share. Check that the token has 'contents: read', or check out with 'fetch-depth: 0'`,
  );
}

function pullCommits(remote: Remote, event: string, pull: PullRequest, checkedOut: string): Commits {
  if (event === 'pull_request_target') {
    // The workspace is the default branch here. Reading it would pass every pull request.
    const tip = remote.branchTip(pull.baseBranch);
    return {
      head: remote.require(pull.head, 'head'),
      trusted: tip ?? remote.require(pull.base, 'base'),
      base: () => pullMergeBase(remote, pull, tip),
    };
  }
  const [first, second] = remote.git.parents(checkedOut);
  if (first && second === pull.head)
    return { head: undefined, isTestMerge: true, base: async () => ({ commit: remote.require(first, 'base') }) };
  const head = checkedOut === pull.head ? undefined : remote.require(pull.head, 'head');
  return { head, base: () => pullMergeBase(remote, pull, remote.branchTip(pull.baseBranch)) };
}

async function pushBase(remote: Remote, { payload }: Context, head: string): ReturnType<Commits['base']> {
  const [before, trunk] = [digText(payload, 'before'), digText(payload, 'repository', 'default_branch')];
  const onTrunk = digText(payload, 'ref') === `refs/heads/${trunk}`;
  const forced = dig(payload, 'forced') === true;
  // After a rebase, the old tip lacks what others merged meanwhile, and that is not this push's doing.
  const previous = before === undefined || isZero(before) || (forced && !onTrunk) ? undefined : remote.find(before);
  if (previous) return { commit: previous };
  const tip = onTrunk ? undefined : remote.branchTip(trunk);
  const fork = tip === undefined ? undefined : await remote.mergeBase(tip, head);
  if (fork)
    return {
      commit: fork,
      note: `This push has no usable earlier commit, so it was compared with its merge base with ${quote(trunk ?? '')}.`,
    };
  return {
    note: 'This push has no earlier commit that can be read, so there was nothing to compare with and every finding is reported.',
  };
}

export function commitsOf(context: Context, remote: Remote): Commits {
  const { event, payload, pull } = context;
  const checkedOut = remote.git.commit('HEAD');
  if (!checkedOut)
    throw new GuardError(
      `git cannot read the checkout in ${quote(remote.git.top)}. Run actions/checkout first; in a container, add the folder to git's 'safe.directory'`,
    );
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
  const head = named === checkedOut ? undefined : named;
  if (event === 'push') return { head, base: () => pushBase(remote, context, named) };
  return {
    head,
    base: async () => ({ commit: remote.require(digText(payload, 'merge_group', 'base_sha') ?? '', 'base') }),
  };
}

/** The `base` input: a commit, a tag or a branch. Where history shows a merge base with the head, that is used. */
export function namedBase(remote: Remote, revision: string, head: string | undefined): string {
  const commit = remote.git.commit(revision) ?? remote.require(revision.replace(/^origin\//, ''), 'base');
  return remote.git.mergeBase(commit, head ?? 'HEAD') ?? commit;
}
