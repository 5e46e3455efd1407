import * as core from '@actions/core';
import type { Annotation } from '../../annotate.js';
import { groupBy } from '../../base/collections.js';
import { printable } from '../../report/escape.js';
import { countWords, headline, withHint } from '../../report/summary.js';
import type { Review } from '../../review/conclude.js';

/** The runner keeps ten annotations of each level for a step. The rest is for the run's own messages. */
const LOG_SLOTS = { failure: 9, warning: 7, notice: 9 };
const WRITERS = { failure: core.error, warning: core.warning, notice: core.notice };

/** Annotations that need no token. Gives how many it wrote. */
export function annotateInLog(annotations: readonly Annotation[]): number {
  let written = 0;
  for (const [level, group] of groupBy(annotations, (annotation) => annotation.annotation_level)) {
    for (const { message, title, path, start_line, end_line, start_column, end_column } of group.slice(
      0,
      LOG_SLOTS[level],
    )) {
      WRITERS[level](message, {
        title,
        file: printable(path),
        startLine: start_line,
        endLine: end_line,
        startColumn: start_column,
        endColumn: end_column,
      });
      written++;
    }
  }
  return written;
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
