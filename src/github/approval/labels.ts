import { quote } from '../../base/phrase.js';
import { messageOf } from '../../errors.js';
import type { ApprovalRequest, Grant, Terms } from '../../review/policy/approval.js';
import { dig, isList, strings } from '../../source/value.js';
import { type Api, ApiError, optional } from '../api.js';
import { type Context, digText, headOf, labelsOf } from '../context.js';
import { markerFor } from '../publishing/comment.js';
import type { Forge } from '../publishing/forge.js';
import { type Listing, listedName, listingIn } from '../publishing/listing.js';

/** A merge queue pushes several pull requests at once. Each commit costs a request. */
const MAX_COMMITS = 5;
/** The stamp of a finding that the label covers although no comment listed it. */
const APPROVED_UNLISTED = 'given';

export const NO_GRANT: Grant = { approved: new Set(), labelled: false, notes: [] };

const isLabel = (name: string | undefined, label: string): boolean => name?.toLowerCase() === label.toLowerCase();
const hasLabel = (names: readonly string[], label: string): boolean => names.some((name) => isLabel(name, label));

/** Reads from GitHub what the approval label of a pull request covers. */
export class Labels {
  /** What the comment of this run's pull request is to record. Undefined leaves its record as it is. */
  listing: Listing | undefined = new Map();

  constructor(
    private readonly api: Api,
    private readonly forge: Forge,
    private readonly context: Context,
    private readonly checkName: string,
  ) {}

  /** A label that cannot be read does not count. */
  async grantOf(number: number | undefined, requests: readonly ApprovalRequest[], terms: Terms): Promise<Grant> {
    if (number === undefined || requests.length === 0) return NO_GRANT;
    return this.orNoGrant(async () => this.grantOn(await this.pullRequest(number), number, requests, terms));
  }

  /** For a push, the labels of the pull requests that its last commits belong to. */
  grantOfPush(requests: readonly ApprovalRequest[], terms: Terms): Promise<Grant> {
    const head = headOf(this.context);
    const pushed = dig(this.context.payload, 'commits');
    const commits = new Set([
      head,
      ...strings(isList(pushed) ? pushed.map((commit) => dig(commit, 'id')).reverse() : []),
    ]);
    const isThisChange = (pull: unknown): boolean =>
      dig(pull, 'merged_at') !== null || digText(pull, 'head', 'sha') === head;
    return this.orNoGrant(async () => {
      const approved = new Set<string>();
      for (const commit of [...commits].slice(0, MAX_COMMITS)) {
        for (const pull of (await this.api.list(`commits/${commit}/pulls`, 1)).filter(isThisChange)) {
          const grant = await this.grantOn(pull, Number(dig(pull, 'number')), requests, terms);
          for (const key of grant.approved) approved.add(key);
        }
        if (requests.every(({ key }) => approved.has(key))) break;
      }
      return { ...NO_GRANT, approved };
    });
  }

  private async orNoGrant(read: () => Promise<Grant>): Promise<Grant> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.listing = undefined;
      const remedy = error.denied ? "The token needs 'pull-requests: read'" : 'Run the job again';
      return {
        ...NO_GRANT,
        notes: [`The approval label could not be read (${messageOf(error)}), so it does not count. ${remedy}.`],
      };
    }
  }

  /** The pull request as it is now. Only in a first run may the event stand in, for a token that cannot ask. */
  private async pullRequest(number: number): Promise<unknown> {
    const { pull, isRerun, payload } = this.context;
    try {
      return await this.api.request('GET', `pulls/${number}`);
    } catch (error) {
      if (pull && !isRerun && error instanceof ApiError && error.denied) return dig(payload, 'pull_request');
      throw error;
    }
  }

  private async grantOn(
    pull: unknown,
    number: number,
    requests: readonly ApprovalRequest[],
    { label, perPush }: Terms,
  ): Promise<Grant> {
    const labelled = hasLabel(labelsOf(pull), label);
    const keys = requests.map(({ key }) => key);
    if (!perPush) return { ...NO_GRANT, labelled, approved: new Set(labelled ? keys : []) };
    if (!labelled && !this.context.pull) return NO_GRANT;

    const head = this.context.pull?.head ?? digText(pull, 'head', 'sha') ?? '';
    const listed = await this.listedWhenLabelled({ number, head, labelled }, keys, label);
    const approved = new Set(labelled ? listed : []);
    const isPartial = labelled && requests.some(({ key, failing }) => failing && !approved.has(key));
    const note = `The label ${quote(label)} was given before some of these findings were listed, and 'approval' is 'per-push'. Remove it and add it again to cover them too.`;
    return { approved, labelled, notes: isPartial ? [note] : [] };
  }

  /** The keys that were listed when the label was last given. It also works out what the comment is to record. */
  private async listedWhenLabelled(
    pull: { number: number; head: string; labelled: boolean },
    keys: readonly string[],
    label: string,
  ): Promise<string[]> {
    const events = await this.api.list(`issues/${pull.number}/events`);
    const labelEvents = events.filter(
      (event) => dig(event, 'event') === 'labeled' && isLabel(digText(event, 'label', 'name'), label),
    );
    if (pull.labelled && labelEvents.length === 0)
      throw new ApiError("the pull request's events do not show it yet", undefined, false);
    const labelledAt = Date.parse(digText(labelEvents.at(-1), 'created_at') ?? '') || 0;
    // A finding keeps the stamp that it was first listed under. If that is not this one, the label was given since.
    const stamp = `${labelEvents.length}.${labelledAt / 1000}`;

    const comment = await this.forge.findComment(pull.number, markerFor(this.checkName));
    const earlier = listingIn(comment?.body ?? '');
    const hadListed = [...earlier.values()].some((one) => one !== stamp);
    // A fork's token can keep no comment. The label then stands for the commit that it was given on.
    const coversHead =
      pull.labelled &&
      !hadListed &&
      (this.wasStartedBy(label) || (earlier.size === 0 && (await this.hadFailed(pull.head, labelledAt))));
    const nameOf = listedName(keys);
    const listing = new Map(
      keys.map(nameOf).map((name) => [name, coversHead ? APPROVED_UNLISTED : (earlier.get(name) ?? stamp)]),
    );
    this.listing = listing;
    return keys.filter((key) => listing.get(nameOf(key)) !== stamp);
  }

  /** Whether this run was started by someone adding the label. */
  private wasStartedBy(label: string): boolean {
    const { payload } = this.context;
    return dig(payload, 'action') === 'labeled' && isLabel(digText(payload, 'label', 'name'), label);
  }

  /** Whether a check of the commit had failed by that time, so that its findings were there to be read. */
  private async hadFailed(commit: string, time: number): Promise<boolean> {
    const answer = await optional(
      this.api.request('GET', `commits/${commit}/check-runs`, { filter: 'all', per_page: 100 }),
    );
    const runs = dig(answer, 'check_runs');
    const isEarlier = (run: unknown): boolean => Date.parse(digText(run, 'completed_at') ?? '') < time;
    return isList(runs) && runs.some((run) => dig(run, 'conclusion') === 'failure' && isEarlier(run));
  }
}
