import * as core from '@actions/core';
import { SETTING_KEYS } from '../config/schema.js';
import type { Settings } from '../config/settings.js';
import { explain } from '../errors.js';
import { printable } from '../report/escape.js';
import { toSarif } from '../report/sarif.js';
import { headline } from '../report/summary.js';
import type { Review } from '../review/conclude.js';
import { writeAtomically } from '../source/fs/write.js';
import { dig } from '../source/value.js';
import { Api } from './api.js';
import { Labels } from './approval/labels.js';
import { Checkout } from './checkout.js';
import { readContext } from './context.js';
import { input } from './inputs.js';
import { githubForge } from './publishing/forges/github/index.js';
import { relocate } from './publishing/head-lines.js';
import { listInLog } from './publishing/log.js';
import { Publisher } from './publishing/publish.js';
import { reportTarget, setOutputs, writeResultFiles } from './publishing/results.js';
import { type Judgement, Workspace } from './workspace.js';

/** Where the reports that the settings ask for go. */
interface Targets {
  readonly sarif: string | undefined;
  readonly html: string | undefined;
}

function targetsOf({ sarifFile, htmlFile }: Settings, directory: string): Targets {
  return {
    sarif: sarifFile && reportTarget(directory, 'sarif-file', sarifFile, input('sarif-file') !== undefined),
    html: htmlFile && reportTarget(directory, 'html-file', htmlFile, input('html-file') !== undefined),
  };
}

/** Writes the log, the files and the outputs, which need no token. Resolves to the review on the head commit's lines. */
async function writeResults(
  publisher: Publisher,
  { review: judged, withOld, locate, locateAsChecked }: Judgement,
  { sarif, html }: Targets,
  env: NodeJS.ProcessEnv,
): Promise<Review> {
  const moved = await publisher.attempt({ name: "the head commit's line numbers" }, () => relocate(judged, locate));
  const review = moved ?? relocate(judged, locateAsChecked);
  listInLog(review);
  // Code scanning closes each alert that an upload lacks, and files a pull request's results under the test merge.
  if (sarif)
    await publisher.attempt({ name: 'the SARIF file' }, async () =>
      writeAtomically(new Map([[sarif, toSarif(relocate(await withOld(), locateAsChecked))]])),
    );
  // The page quotes the files as they were checked, so it keeps their lines.
  if (html)
    await publisher.attempt({ name: 'the HTML report' }, async () => {
      const { toHtml } = await import('../report/html/page.js');
      writeAtomically(new Map([[html, toHtml(judged)]]));
    });
  const files = await publisher.attempt({ name: 'the JSON report' }, () => writeResultFiles(review, env));
  setOutputs(review.report.verdict, review.report, files);
  return review;
}

/** Reads the inputs, reviews the change, publishes the result and sets the exit status. It never rejects. */
export async function runAction(env: NodeJS.ProcessEnv): Promise<void> {
  const token = input('github-token');
  let publisher: Publisher | undefined;
  let settings: Settings | undefined;
  try {
    const context = readContext(env);
    if (context.event === 'push' && dig(context.payload, 'deleted') === true) {
      core.info('The push deleted a branch, so there is nothing to check.');
      return setOutputs('pass');
    }
    const api = new Api(context, token);
    const forge = githubForge(api, context);
    publisher = new Publisher(forge, context, env);
    const checkout = new Checkout(context, api, token, env.GITHUB_WORKSPACE ?? '.', input('working-directory') ?? '.');
    const workspace = new Workspace(context, checkout);
    settings = workspace.settings;
    const targets = targetsOf(settings, checkout.directory);
    const labels = new Labels(api, forge, context, settings.checkName);
    const judgement = await workspace.judge(labels);

    const review = await writeResults(publisher, judgement, targets, env);
    await publisher.review(review, { ...settings, comment: judgement.comment }, judgement.locate, labels.listing);
    if (review.report.verdict === 'fail') core.setFailed(headline(review));
  } catch (error) {
    const message = token ? explain(error).replaceAll(token, '***') : explain(error);
    core.setFailed(printable(message));
    setOutputs('fail');
    const checkName = settings?.checkName ?? input('check-name') ?? String(SETTING_KEYS['check-name'].default);
    await publisher?.failure(message, checkName, (settings?.comment ?? input('comment')) !== 'never');
  }
}
