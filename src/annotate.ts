import { ruleUrl } from './about.js';
import { clip } from './base/phrase.js';
import { type Severity, atLeast, errorsFirst } from './finding.js';
import { printable } from './report/escape.js';
import { witnessLine } from './report/witness.js';
import type { Review } from './review/conclude.js';

export interface Annotation {
  readonly path: string;
  readonly start_line: number;
  readonly end_line: number;
  readonly start_column: number;
  readonly end_column: number;
  readonly annotation_level: 'failure' | 'warning' | 'notice';
  readonly title: string;
  readonly message: string;
}

/** At 50 a request this takes 30 requests, which keeps a whole run near 50. */
const MAX_ANNOTATIONS = 1500;
/** The runner keeps 4,096 characters of a log annotation; the API takes more. */
const MAX_MESSAGE = 3000;

const ANNOTATION_LEVELS = { error: 'failure', warning: 'warning', info: 'notice' } as const;

/** The findings at or above the threshold, gravest first, and how many of them did not fit. A generated file has no line to mark. */
export function annotate(
  review: Review,
  threshold: Severity | 'never',
): { annotations: Annotation[]; leftOut: number } {
  const { report, rules } = review;
  const findings = errorsFirst(
    report.findings.filter(
      ({ severity, file }) => threshold !== 'never' && atLeast(severity, threshold) && !review.isGenerated(file),
    ),
  );
  const annotations = findings.slice(0, MAX_ANNOTATIONS).map((finding) => {
    const rule = rules.get(finding.rule);
    const witness = witnessLine(finding, review);
    const lines = [finding.message, witness && `Witness: ${witness}`, finding.hint].flatMap((text) =>
      text === undefined ? [] : [clip(printable(text), MAX_MESSAGE / 2)],
    );
    return {
      path: finding.file,
      start_line: finding.line,
      end_line: finding.endLine,
      start_column: finding.column,
      end_column: finding.endColumn,
      annotation_level: ANNOTATION_LEVELS[finding.severity],
      title: clip(printable(finding.rule), 255),
      message: [...lines, finding.link, rule && ruleUrl(rule)].filter(Boolean).join('\n'),
    };
  });
  return { annotations, leftOut: findings.length - annotations.length };
}
