import * as core from '@actions/core';
import { annotate } from '../../annotate.js';
import { clip, count, quote, series } from '../../base/phrase.js';
import type { Settings } from '../../config/settings.js';
import { messageOf } from '../../errors.js';
import { markdownText, printable } from '../../report/escape.js';
import { toMarkdown } from '../../report/comment/comment.js';
import { encodePath } from '../../report/sarif.js';
import { headline } from '../../report/summary.js';
import type { Review } from '../../review/conclude.js';
import { type Api, ApiError } from '../api.js';
import { type Context, headOf } from '../context.js';
import type { OwnFilter } from './author.js';
import { publishCheckRun } from './check-run.js';
import { type Comment, publishComment } from './comment.js';
import type { Locate } from './head-lines.js';
import { type Listing, listingLine } from './listing.js';
import { annotateInLog } from './log.js';
import { writeJobSummary } from './results.js';
import { type Suggestion, patchesFor, publishSuggestions, suggestionsFor } from './suggestions.js';

/** GitHub's limits in bytes, less room for the marker and a closing line. */
const BODY_LIMIT = 62_000;
const JOB_SUMMARY_LIMIT = 1_000_000;
const FULL_LIST = "the job's log, and in the JSON file that the `report-file` output names";

/** Shows results on GitHub. A failure here is said, and never changes the verdict. */
export class Publisher {
  private readonly denied = new Set<string>();

  constructor(
    private readonly api: Api,
    private readonly ours: OwnFilter,
    private readonly context: Context,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  async review(review: Review, settings: Settings, locate: Locate, listing: Listing | undefined): Promise<void> {
    const { api, context } = this;
    const { serverUrl, owner, repo, pull } = context;
    const { checkName } = settings;
    const { verdict, findings, changes, silenced, silences, notes, counts, specs, loosened } = review.report;
    const head = headOf(context);

    const suggestions = settings.suggest ? suggestionsFor(review.repairs) : [];
    const suggest = async (): Promise<Suggestion[]> =>
      pull ? publishSuggestions(api, this.ours, pull, suggestions, locate, checkName) : suggestions;
    const unsuggested = (await this.attempt('the suggested changes', 'pull-requests: write', suggest)) ?? suggestions;
    const linkTo = (file: string, line: number): string =>
      `${serverUrl}/${owner}/${repo}/blob/${head}/${encodePath(file)}#L${line}`;
    const options = { fullList: FULL_LIST, linkTo, patches: patchesFor(unsuggested) };
    const { annotations, leftOut } = annotate(review, settings.annotateOn);
    const unannotated =
      leftOut > 0 ? `\n${count(leftOut, 'finding')} beyond the first ${annotations.length} got no annotation.\n` : '';
    const body =
      toMarkdown(review, { ...options, limit: BODY_LIMIT - listingLine(listing ?? new Map()).length }) + unannotated;

    let stored = 0;
    const run = { name: checkName, head, verdict, title: headline(review), summary: body, annotations };
    await this.attempt('the check run', 'checks: write', () =>
      publishCheckRun(api, run, (amount) => (stored = amount)),
    );
    const unmarked = annotations.length - stored - annotateInLog(annotations.slice(stored));
    if (unmarked > 0)
      core.info(
        `${count(unmarked, 'more finding')} got no annotation, since the log keeps only ten of each level. All are listed above.`,
      );

    const newNotes = notes.length - (review.standingNotes?.length ?? 0);
    const hasNews =
      loosened !== undefined ||
      (specs.length > 0 &&
        findings.length + changes.length + silenced.length + silences.length + newNotes + counts.fixed > 0);
    if (settings.comment !== 'never')
      await this.comment({ checkName, body, listing, create: hasNews || settings.comment === 'always' });
    await this.finish(toMarkdown(review, { ...options, limit: JOB_SUMMARY_LIMIT }));
  }

  /** When the check could not be done, no earlier green result may stay standing. */
  async failure(message: string, checkName: string, mayComment: boolean): Promise<void> {
    const title = 'Failed: the check could not be done';
    const body = `### ❌ ${title}\n\n${markdownText(clip(message, 4000))}\n`;
    const run = {
      name: checkName,
      head: headOf(this.context),
      verdict: 'fail',
      title,
      summary: body,
      annotations: [],
    } as const;
    await this.attempt('the check run', 'checks: write', () => publishCheckRun(this.api, run, () => undefined));
    if (mayComment) await this.comment({ checkName, body, create: false, listing: undefined });
    await this.finish(body);
  }

  async attempt<T>(what: string, permission: string | undefined, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (permission && error instanceof ApiError && error.denied) this.denied.add(permission);
      else
        core.warning(
          printable(`Could not publish ${what} (${messageOf(error)}). The verdict stands; run the job again to retry.`),
        );
      return undefined;
    }
  }

  private async comment(comment: Comment): Promise<void> {
    const { pull } = this.context;
    if (pull)
      await this.attempt('the comment', 'pull-requests: write', () =>
        publishComment(this.api, this.ours, this.context, pull, comment),
      );
  }

  private async finish(summary: string): Promise<void> {
    await this.attempt('the job summary', undefined, () => writeJobSummary(summary, this.env));
    if (this.denied.size === 0) return;
    core.notice(
      `The token lacks ${series([...this.denied].sort().map(quote), 'and')}, as it always does for a fork. The verdict stands, and the findings are in the log and the job summary. Otherwise, and for Dependabot too, add that to the workflow's 'permissions'.`,
    );
  }
}
