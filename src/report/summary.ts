import { getOrInsert } from '../base/collections.js';
import { clip, count, quote, series } from '../base/phrase.js';
import { type Finding, type HiddenFinding, type Report, SEVERITIES, isSilenced } from '../finding.js';
import type { Review } from '../review/conclude.js';
import { entriesOf } from './changes/entries.js';
import { levelWords } from './changes/tally.js';

/** The findings by severity, such as "2 new errors and 1 new warning". */
export function severityWords({ report: { counts }, onlyNew }: Review): string {
  const kind = onlyNew ? 'new ' : '';
  const parts = SEVERITIES.filter((severity) => counts[severity] > 0).map((severity) =>
    count(counts[severity], kind + (severity === 'info' ? 'info note' : severity)),
  );
  return series(parts, 'and') || `no ${kind}findings`;
}

/** What the specs were compared with, where that is not just their base, as the end of a sentence. */
function comparisonWords({ specs, findings }: Report): string {
  const baselines = [...new Set(specs.flatMap(({ baseline }) => baseline ?? []))].map((name) => quote(clip(name, 80)));
  const uncompared = findings.filter(({ rule }) => rule === 'breaking-not-compared').length;
  const compared = baselines.length > 0 ? `, compared with ${series(baselines, 'and', 2)}` : '';
  return uncompared > 0 ? `${compared}, but ${count(uncompared, 'spec was', 'specs were')} not compared` : compared;
}

export function headline(review: Review): string {
  const { verdict, specs } = review.report;
  if (specs.length === 0) return 'Passed: the change touches no OpenAPI description';
  return `${verdict === 'pass' ? 'Passed' : 'Failed'}: ${severityWords(review)} in ${count(specs.length, 'spec')}${comparisonWords(review.report)}${review.reason && ` (${review.reason})`}`;
}

/** The further counts that are not zero. */
export function countWords(review: Review): string[] {
  const { counts } = review.report;
  return [
    ...levelWords(entriesOf(review).filter(({ finding }) => !isSilenced(finding))),
    counts.fixed > 0 && `${counts.fixed} fixed`,
    counts.existing > 0 && `${counts.existing} existing before this change`,
    counts.silenced > 0 && `${counts.silenced} silenced`,
    counts.fixable > 0 && `${counts.fixable} fixable with 'oas-guard fix'`,
  ].filter((words) => words !== false);
}

export function withHint({ message, hint }: Finding, separator: string): string {
  return hint === undefined ? message : message + separator + hint;
}

export function changeWithReach({ message, operations = [] }: Pick<Finding, 'message' | 'operations'>): string {
  const [first = ''] = operations;
  return operations.length === 0 || message.includes(first) ? message : `${message} (${series(operations, 'and', 3)})`;
}

/** Gives each finding's hint. Where one mistake breaks two rules, the second finding points to the first for the cause. */
export function hintsOnce(): (finding: Finding) => string | undefined {
  const firsts = new Map<string, Finding>();
  return (finding) => {
    const { file, hint, rule } = finding;
    const first = getOrInsert(firsts, `${file}\0${hint}`, () => finding);
    const pointer = `the same cause as on line ${first.line}`;
    return hint !== undefined && first.rule !== rule && hint.length > pointer.length && /\bline \d/.test(hint)
      ? pointer
      : hint;
  };
}

/** The silenced breaks, but for those that stand under a silence which the change adds. */
export function breaksUnderOldSilences({ silenced, silences }: Report): Finding[] {
  const placeOf = ({ file, line, message }: HiddenFinding): string => `${file}:${line} ${message}`;
  const listed = new Set(silences.flatMap(({ hides = [] }) => hides.map(placeOf)));
  return silenced.filter((finding) => !listed.has(placeOf(finding)));
}
