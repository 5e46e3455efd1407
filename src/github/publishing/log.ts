import * as core from '@actions/core';
import type { Annotation } from '../../annotate.js';
import { groupBy } from '../../base/collections.js';
import { printable } from '../../report/escape.js';
import { countWords, headline, withHint } from '../../report/summary.js';
import type { Review } from '../../review/conclude.js';

/** The runner keeps ten annotations of each level for a step. The rest is for the run's own messages. */
const LOG_SLOTS = { failure: 9, warning: 7, notice: 9 };
const WRITERS = { failure: core.error, warning: core.warning, notice: core.notice };

/** Writes as many annotations as the runner keeps, and gives their number. */
export function annotateInLog(annotations: readonly Annotation[]): number {
  const byLevel = groupBy(annotations, (annotation) => annotation.annotation_level);
  const kept = [...byLevel].flatMap(([level, group]) => group.slice(0, LOG_SLOTS[level]));
  for (const annotation of kept)
    WRITERS[annotation.annotation_level](annotation.message, {
      title: annotation.title,
      file: printable(annotation.path),
      startLine: annotation.start_line,
      endLine: annotation.end_line,
      startColumn: annotation.start_column,
      endColumn: annotation.end_column,
    });
  return kept.length;
}

/** Every finding, a line each. The log has no limit, so this is always the full list. */
export function listInLog(review: Review): void {
  const { findings, notes, silences, loosened = [] } = review.report;
  const lines = findings.map(
    (finding) =>
      `${finding.severity} ${finding.file}:${finding.line}:${finding.column} ${withHint(finding, '. Hint: ')} [${finding.rule}]`,
  );
  const hidden = silences.flatMap(({ rule, hides = [] }) =>
    hides.map(({ file, line, message }) => `silenced ${file}:${line} ${message} [${rule}]`),
  );
  core.info(
    [
      ...lines,
      ...hidden,
      ...loosened.map((words) => `loosened ${words}`),
      ...notes.map((note) => `note ${note}`),
      [headline(review), ...countWords(review)].join(', '),
    ]
      .map(printable)
      .join('\n'),
  );
}
