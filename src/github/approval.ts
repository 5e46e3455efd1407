import { isList, strings, dig } from '../source/value.js';
import { Api, optional } from './api.js';
import { type Context, digText, headOf, labelsOf } from './context.js';

/** A merge queue pushes several pull requests at once. Each commit costs a request. */
const MAX_COMMITS = 5;

/** Whether the change carries the approval label: on its pull request, also from the merge queue and the push after it. */
export async function isApproved(api: Api, context: Context, label: string): Promise<boolean> {
  const { pull, payload, event } = context;
  const has = (labels: readonly string[]): boolean => labels.some((name) => name.toLowerCase() === label.toLowerCase());
  // A re-run gets the first run's event, from before the label was added.
  if (pull) return has(pull.labels) || has(labelsOf(await optional(api.request('GET', `pulls/${pull.number}`))));

  const queued = /\/pr-(\d+)-[\da-f]+$/.exec(digText(payload, 'merge_group', 'head_ref') ?? '')?.[1];
  if (queued) return has(labelsOf(await api.request('GET', `pulls/${queued}`)));
  if (event !== 'push') return false;
  const head = headOf(context);
  const pushed = dig(payload, 'commits');
  const commits = new Set([
    head,
    ...strings(isList(pushed) ? pushed.map((commit) => dig(commit, 'id')).reverse() : []),
  ]);
  for (const commit of [...commits].slice(0, MAX_COMMITS)) {
    const isThisChange = (request: unknown): boolean =>
      dig(request, 'merged_at') !== null || digText(request, 'head', 'sha') === head;
    if (
      (await api.list(`commits/${commit}/pulls`, 1)).some((request) => isThisChange(request) && has(labelsOf(request)))
    )
      return true;
  }
  return false;
}
