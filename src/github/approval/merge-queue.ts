import type { ApprovalRequest, Grant } from '../../review/policy/approval.js';
import { branchName } from '../commits.js';
import { type Context, digText, headOf } from '../context.js';
import type { Remote } from '../remote.js';

/** A queue builds at most a hundred entries, and one that is rebased keeps its commits. */
const MAX_COMMITS = 500;

/** One pull request in a merge queue, with the commits before and after it there. */
export interface QueueEntry {
  /** Undefined if nothing tells which pull request it is. */
  readonly number: number | undefined;
  readonly base: string;
  readonly head: string;
}

function numberIn(pattern: RegExp, text: string | undefined): number | undefined {
  const [, ...groups] = pattern.exec(text ?? '') ?? [];
  return Number(groups.find((group) => group !== undefined)) || undefined;
}

const QUEUE_BRANCH = /\/pr-(\d+)-[\da-f]+$/;
const MERGE_SUBJECT = /^Merge pull request #(\d+) |\(#(\d+)\)$/;

/** The number of each entry's pull request, by the commit that its branch in the queue points to. */
function queuedNumbers({ git }: Remote, target: string): Map<string, number | undefined> {
  const listing = git.attempt(['ls-remote', 'origin', `refs/heads/gh-readonly-queue/${target}/*`]) ?? '';
  return new Map(listing.split('\n').map((line) => [line.split('\t')[0] ?? '', numberIn(QUEUE_BRANCH, line)]));
}

/** The entries from the target branch's commit `base` up to this run's own, which is the last. */
export function queueEntries(remote: Remote, context: Context, base: string): QueueEntry[] {
  const group = (key: string): string => digText(context.payload, 'merge_group', key) ?? '';
  const own = { number: numberIn(QUEUE_BRANCH, group('head_ref')), base: group('base_sha'), head: headOf(context) };
  if (own.base === base || remote.git.parents(own.head)[0] === base) return [{ ...own, base }];

  const queued = queuedNumbers(remote, branchName(group('base_ref')));
  // The author writes the subject of a rebased commit, so subjects count only where the queue's branches are gone.
  const numberAt = (commit: string): number | undefined =>
    queued.has(own.base)
      ? queued.get(commit)
      : numberIn(MERGE_SUBJECT, remote.git.attempt(['log', '-1', '--format=%s', commit]));
  const starts: { number: number | undefined; head: string }[] = [];
  let commit: string | undefined = own.base;
  for (let steps = 0; commit !== undefined && commit !== base && steps < MAX_COMMITS; steps++) {
    const number = numberAt(remote.require(commit, 'entry of the merge queue'));
    if (number !== undefined || starts.length === 0) starts.push({ number, head: commit });
    [commit] = remote.git.parents(commit);
  }
  if (commit !== base) return [{ number: undefined, base, head: own.base }, own];
  return [...starts.map((start, index) => ({ ...start, base: starts[index + 1]?.head ?? base })).reverse(), own];
}

/** What one entry asks for, and what its own pull request's label grants. */
export interface EntryGrant {
  readonly requests: readonly ApprovalRequest[];
  readonly grant: Grant;
}

/** Approves a request of the whole group if each entry that makes it has it approved. */
export function groupGrant(requests: readonly ApprovalRequest[], entries: readonly EntryGrant[]): Grant {
  const isSettled = ({ requests: own, grant }: EntryGrant): boolean =>
    own.every(({ key, failing }) => !failing || grant.approved.has(key));
  const approvedSubjects = new Set(
    entries.flatMap(({ requests: own, grant }) =>
      own.filter(({ key }) => grant.approved.has(key)).flatMap(({ subjects }) => subjects),
    ),
  );
  const isApproved = ({ key, subjects }: ApprovalRequest): boolean => {
    const makers = entries.filter((entry) => entry.requests.some((request) => request.key === key));
    if (makers.length > 0) return makers.every(({ grant }) => grant.approved.has(key));
    // Two entries may edit one place, so that what the group does there is what neither does alone.
    return entries.every(isSettled) && subjects.some((subject) => approvedSubjects.has(subject));
  };
  return {
    approved: new Set(requests.filter(isApproved).map(({ key }) => key)),
    labelled: false,
    notes: entries.flatMap(({ grant }) => grant.notes),
  };
}
