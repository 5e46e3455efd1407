import { appendFileSync, existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setOutput } from '@actions/core';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { type Report, highestImpact } from '../../finding.js';
import { toReleaseNotes } from '../../report/changelog.js';
import type { Review } from '../../review/conclude.js';
import { toJson } from '../../report/escape.js';
import { isInside, realDirectory } from '../../source/fs/work-tree.js';
import { writeAtomically } from '../../source/fs/write.js';

/** The paths of the files that every run writes. */
export interface ResultFiles {
  readonly report: string;
  readonly changelog: string;
}

export function setOutputs(verdict: Report['verdict'], report?: Report, files?: ResultFiles): void {
  const { error = 0, warning = 0, info = 0, breaking = 0 } = report?.counts ?? {};
  const versions = (report?.specs ?? []).flatMap(({ apiVersion }) => apiVersion ?? []);
  const [changed, another] = versions.filter(({ impact }) => impact !== 'none');
  const outputs = {
    verdict,
    errors: error,
    warnings: warning,
    infos: info,
    breaking,
    specs: report?.specs.length ?? 0,
    impact: highestImpact(versions.map(({ impact }) => impact)),
    'next-version': (another ? undefined : changed?.next) ?? '',
    'report-file': files?.report ?? '',
    'changelog-file': files?.changelog ?? '',
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}

/** Writes the JSON report and the release notes outside the checkout. */
export function writeResultFiles(review: Review, env: NodeJS.ProcessEnv): ResultFiles {
  const folder = mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), 'oas-guard-'));
  const files = { report: join(folder, 'report.json'), changelog: join(folder, 'changelog.md') };
  writeAtomically(
    new Map([
      [files.report, toJson(review.report)],
      [files.changelog, toReleaseNotes(review.sinceRelease?.() ?? review)],
    ]),
  );
  return files;
}

export function writeJobSummary(markdown: string, env: NodeJS.ProcessEnv): void {
  if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
}

/** The settings that name a file to write, and the endings that the settings file may give it. */
const ENDINGS = { 'sarif-file': ['.sarif', '.sarif.json'], 'html-file': ['.html'] };

/** A pull request can edit the settings file and plant symlinks, so it must not be able to aim this write. */
export function reportTarget(directory: string, key: keyof typeof ENDINGS, path: string, fromInput: boolean): string {
  const target = resolve(directory, path);
  let existing = target;
  while (!existsSync(existing)) existing = dirname(existing);
  const inCheckout = isInside(directory, target);
  const redirected = inCheckout && realDirectory(existing) !== existing;
  const hasEnding = ENDINGS[key].some((ending) => target.endsWith(ending));
  if (!redirected && (fromInput || (inCheckout && hasEnding))) return target;
  const fault = redirected ? 'leads through a symlink' : `is not a '${ENDINGS[key][0]}' file inside the repository`;
  throw new GuardError(`'${key}' is ${quote(path)}, which ${fault}. Choose another path`);
}
