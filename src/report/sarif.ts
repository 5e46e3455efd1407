import { HOME, VERSION, ruleUrl } from '../about.js';
import { clip, count } from '../base/phrase.js';
import { type Severity, errorsFirst } from '../finding.js';
import { type Review, realPathOf } from '../review/conclude.js';
import { printable, toJson } from './escape.js';
import { withHint } from './summary.js';

/** The most that GitHub code scanning takes in one run. */
const MAX_RESULTS = 25_000;
const SARIF_LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

export function encodePath(path: string): string {
  return Buffer.from(path)
    .toString()
    .split('/')
    .map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`))
    .join('/');
}

/** In a SARIF message, `[text](target)` would be a link. */
const messageText = (text: string): string => printable(text).replace(/\]\(/g, '\\](');

export function toSarif(review: Review): string {
  const { report, rules } = review;
  const findings =
    report.findings.length > MAX_RESULTS ? errorsFirst(report.findings).slice(0, MAX_RESULTS) : report.findings;
  const used = [...new Set(findings.map(({ rule }) => rule))].flatMap((id) => rules.get(id) ?? []);
  const rest = report.findings.length - findings.length;
  const notes = [
    ...report.notes,
    ...(rest > 0 ? [`${count(rest, 'finding')} left out. The JSON report has them all.`] : []),
  ];
  const driver = {
    name: 'oas-guard',
    version: VERSION,
    informationUri: HOME,
    rules: used.map((rule) => {
      const text = printable(rule.summary);
      const helpUri = ruleUrl(rule);
      const help = { text: helpUri ? `${text} See ${helpUri}` : text };
      return {
        id: rule.id,
        shortDescription: { text: clip(text, 1000) },
        fullDescription: { text: clip(text, 1000) },
        help,
        helpUri,
        defaultConfiguration: { level: SARIF_LEVELS[rule.severity] },
      };
    }),
  };
  const results = findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: used.findIndex(({ id }) => id === finding.rule),
    level: SARIF_LEVELS[finding.severity],
    message: { text: messageText(withHint(finding, '. Hint: ')) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: encodePath(realPathOf(finding, review)) },
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endLine: finding.endLine,
            endColumn: finding.endColumn,
          },
        },
      },
    ],
    partialFingerprints: { 'oasGuard/v1': finding.fingerprint },
  }));
  const invocations = [
    {
      executionSuccessful: true,
      toolExecutionNotifications: notes.map((note) => ({ level: 'note', message: { text: messageText(note) } })),
    },
  ];
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', invocations, results }],
  });
}
