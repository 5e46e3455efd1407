import * as core from '@actions/core';
import { annotate } from '../../annotate.js';
import { clip, count, quote, series } from '../../base/phrase.js';
import { baselineWords } from '../../config/baseline.js';
import type { Settings } from '../../config/settings.js';
import { messageOf } from '../../errors.js';
import { codeSpan, markdownText, printable } from '../../report/escape.js';
import { toMarkdown } from '../../report/comment/comment.js';
import { headline } from '../../report/summary.js';
import type { Review } from '../../review/conclude.js';
import { ApiError } from '../api.js';
import type { Context } from '../context.js';
import { type Comment, publishComment } from './comment.js';
import type { CommitResult, Forge, Publication } from './forge.js';
import type { Locate } from './head-lines.js';
import { type Listing, listingLine } from './listing.js';
import { annotateInLog } from './log.js';
import { writeJobSummary } from './results.js';
import { type Suggestion, patchesFor, suggestionsFor } from './suggestions.js';

/** In bytes. The runner drops a larger summary whole. */
const JOB_SUMMARY_LIMIT = 1_000_000;

/** Where what does not fit the job summary can be read. */
function completeReport({ htmlFile }: Settings): string {
  if (htmlFile !== undefined) return `the HTML report, ${codeSpan(clip(htmlFile, 200))}`;
  return 'the file that the `report-file` output names. The input `html-file` writes it as a page';
}

/** The flags that make the command line compare as the workflow does. A path on the runner means nothing elsewhere. */
function acceptFlags({ baseline }: Settings, { pull }: Context): string[] {
  const inputs = baseline.filter(({ settingsFolder, kind }) => settingsFolder === undefined && kind !== 'path');
  const base = pull?.baseBranch === undefined ? [] : ['--base', `origin/${pull.baseBranch}`];
  return [...base, ...inputs.flatMap((entry) => ['--baseline', baselineWords([entry])])];
}

/** Whether the review has anything to say that is worth a new comment. */
function hasNews({ report, standingNotes = [] }: Review): boolean {
  const { findings, changes, silenced, silences, notes, counts, specs, loosened } = report;
  if (loosened !== undefined) return true;
  const newNotes = notes.length - standingNotes.length;
  const items = findings.length + changes.length + silenced.length + silences.length + newNotes + counts.fixed;
  return specs.length > 0 && items > 0;
}

/** Shows results on a forge. A failure to do so is logged, and never changes the verdict. */
export class Publisher {
  private readonly missingPermissions = new Set<string>();

  constructor(
    private readonly forge: Forge,
    private readonly context: Context,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  async review(review: Review, settings: Settings, locate: Locate, listing: Listing | undefined): Promise<void> {
    const { forge } = this;
    const { checkName } = settings;
    const unsuggested = await this.suggest(settings.suggest ? suggestionsFor(review.repairs) : [], locate, checkName);
    const options = {
      linkTo: forge.linkTo,
      acceptFlags: acceptFlags(settings, this.context),
      patches: patchesFor(unsuggested),
    };
    const { annotations, leftOut } = annotate(review, settings.annotateOn);
    const unannotated =
      leftOut > 0 ? `\n${count(leftOut, 'finding')} beyond the first ${annotations.length} got no annotation.\n` : '';
    const limit = forge.summaryLimit - listingLine(listing ?? new Map()).length;
    const jobSummary = toMarkdown(review, { ...options, fullList: completeReport(settings), limit: JOB_SUMMARY_LIMIT });
    const summary = toMarkdown(review, { ...options, fullList: 'the job summary', limit }) + unannotated;

    await this.result({
      name: checkName,
      verdict: review.report.verdict,
      title: headline(review),
      summary,
      annotations,
    });
    if (settings.comment !== 'never')
      await this.comment({
        checkName,
        body: summary,
        listing,
        create: hasNews(review) || settings.comment === 'always',
      });
    await this.finish(jobSummary);
  }

  /** When the check could not be done, no earlier green result may stay standing. */
  async failure(message: string, checkName: string, mayComment: boolean): Promise<void> {
    const title = 'Failed: the check could not be done';
    const body = `### ❌ ${title}\n\n${markdownText(clip(message, 4000))}\n`;
    await this.result({ name: checkName, verdict: 'fail', title, summary: body, annotations: [] });
    if (mayComment) await this.comment({ checkName, body, create: false, listing: undefined });
    await this.finish(body);
  }

  /** Resolves to undefined if the work fails. */
  async attempt<T>({ name, permission }: Publication, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (permission && error instanceof ApiError && error.denied) this.missingPermissions.add(permission);
      else
        core.warning(
          printable(`Could not publish ${name} (${messageOf(error)}). The verdict stands; run the job again to retry.`),
        );
      return undefined;
    }
  }

  /** Resolves to the suggestions that were not offered. */
  private async suggest(
    suggestions: readonly Suggestion[],
    locate: Locate,
    checkName: string,
  ): Promise<readonly Suggestion[]> {
    const { forge } = this;
    const { pull } = this.context;
    if (!pull) return suggestions;
    const rest = await this.attempt(forge.publications.suggestions, () =>
      forge.suggest(pull, suggestions, locate, checkName),
    );
    return rest ?? suggestions;
  }

  /** The annotations that the forge does not take are written to the log, which needs no token. */
  private async result(result: CommitResult): Promise<void> {
    const { forge } = this;
    let stored = 0;
    await this.attempt(forge.publications.result, () => forge.publishResult(result, (amount) => (stored = amount)));
    const rest = result.annotations.slice(stored);
    const unmarked = rest.length - annotateInLog(rest);
    if (unmarked > 0)
      core.info(
        `${count(unmarked, 'more finding')} got no annotation, since the log keeps only ten of each level. All are listed above.`,
      );
  }

  private async comment(comment: Comment): Promise<void> {
    const { forge } = this;
    const { pull, runId } = this.context;
    if (pull) await this.attempt(forge.publications.comment, () => publishComment(forge, pull, runId, comment));
  }

  private async finish(summary: string): Promise<void> {
    await this.attempt({ name: 'the job summary' }, () => writeJobSummary(summary, this.env));
    if (this.missingPermissions.size === 0) return;
    core.notice(
      `The token lacks ${series([...this.missingPermissions].sort().map(quote), 'and')}, as it always does for a fork. The verdict stands, and the findings are in the log and the job summary. Otherwise, and for Dependabot too, add that to the workflow's 'permissions'.`,
    );
  }
}
