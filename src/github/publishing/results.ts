import { appendFileSync, existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setOutput } from '@actions/core';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { Report } from '../../finding.js';
import { toJson } from '../../report/escape.js';
import { isInside, realDirectory } from '../../source/fs/work-tree.js';
import { writeAtomically } from '../../source/fs/write.js';

export function setOutputs(verdict: Report['verdict'], report?: Report, reportFile = ''): void {
  const { error = 0, warning = 0, info = 0, breaking = 0 } = report?.counts ?? {};
  const outputs = {
    verdict,
    errors: error,
    warnings: warning,
    infos: info,
    breaking,
    specs: report?.specs.length ?? 0,
    'report-file': reportFile,
  };
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
}

/** Writes the JSON report outside the checkout, and gives its path. */
export function writeReport(report: Report, env: NodeJS.ProcessEnv): string {
  const path = join(mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), 'oas-guard-')), 'report.json');
  writeAtomically(new Map([[path, toJson(report)]]));
  return path;
}

export function writeJobSummary(markdown: string, env: NodeJS.ProcessEnv): void {
  if (env.GITHUB_STEP_SUMMARY) appendFileSync(env.GITHUB_STEP_SUMMARY, markdown);
}

/** A pull request can edit the settings file and plant symlinks, so it must not be able to aim this write. */
export function sarifTarget(directory: string, path: string, fromInput: boolean): string {
  const target = resolve(directory, path);
  let existing = target;
  while (!existsSync(existing)) existing = dirname(existing);
  const inCheckout = isInside(directory, target);
  const redirected = inCheckout && realDirectory(existing) !== existing;
  if (!redirected && (fromInput || (inCheckout && /\.sarif(\.json)?$/.test(target)))) return target;
  throw new GuardError(
    `'sarif-file' is ${quote(path)}, which ${redirected ? 'leads through a symlink' : "is not a '.sarif' file inside the repository"}. Choose another path`,
  );
}
