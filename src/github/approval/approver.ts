import type { ApprovalRequest, Approver } from '../../review/policy/approval.js';
import type { Context } from '../context.js';
import { type Labels, NO_GRANT } from './labels.js';
import { type EntryGrant, type QueueEntry, groupGrant } from './merge-queue.js';

export interface Queue {
  entries(): Promise<QueueEntry[]>;
  /** What one entry needs approved, judged on its own. */
  requestsOf(entry: QueueEntry): Promise<ApprovalRequest[]>;
}

/** Finds the label that holds for the event: on the pull request, in the merge queue, and on the push after it. */
export function approverFor({ event, pull }: Context, labels: Labels, queue: Queue): Approver {
  return async (requests, terms) => {
    if (pull) return labels.grantOf(pull.number, requests, terms);
    if (event === 'push') return labels.grantOfPush(requests, terms);
    if (event !== 'merge_group') return NO_GRANT;
    const entries = await queue.entries();
    if (entries.length === 1) return labels.grantOf(entries[0]?.number, requests, terms);
    const grants: EntryGrant[] = [];
    for (const entry of entries) {
      const own = await queue.requestsOf(entry);
      grants.push({ requests: own, grant: await labels.grantOf(entry.number, own, terms) });
    }
    return groupGrant(requests, grants);
  };
}
