import { HOME, VERSION, ruleUrl } from '../about.js';
import { memoize } from '../base/collections.js';
import { clip, count } from '../base/phrase.js';
import { type Finding, type Severity, errorsFirst, isSilenced } from '../finding.js';
import { type Review, realPathOf } from '../review/conclude.js';
import { isUrl } from '../source/net/url.js';
import type { SourceFile } from '../source/file.js';
import { encode } from '../source/fs/decode.js';
import { encodePath, printable, toJson } from './escape.js';
import { lineHasher } from './line-hash.js';
import { withHint } from './summary.js';

/** The most that GitHub code scanning takes in one run. */
const MAX_RESULTS = 25_000;
const SARIF_LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

/** In any text of SARIF, a single brace would open a placeholder such as `{0}`. */
const withLiteralBraces = (text: string): string => text.replace(/[{}]/g, '$&$&');

/** In a SARIF message, `[text](target)` would be a link. */
const messageText = (text: string): string => withLiteralBraces(printable(text)).replace(/\]\(/g, '\\](');

/** GitHub hashes the bytes of a file as UTF-8, with its byte order mark. */
const hasherOf = memoize(({ text, encoding }: SourceFile) => lineHasher(encode(text, encoding).toString('utf8')));

function fingerprintsOf({ fingerprint, line }: Finding, { origins }: Review): Record<string, string | undefined> {
  const source = origins.get(fingerprint)?.source;
  return { primaryLocationLineHash: source && hasherOf(source)(line), 'oasGuard/v1': fingerprint };
}

/** `fromTop` spells a finding's path from the top of the repository, if the review's paths do not start there. */
export function toSarif(review: Review, fromTop = (path: string): string => path): string {
  const { report, rules } = review;
  // Code scanning shows a result whatever its `suppressions` say, so a silenced break is only a note.
  const all = [...report.findings, ...report.silenced.map((finding): Finding => ({ ...finding, severity: 'info' }))];
  const findings = all.length > MAX_RESULTS ? errorsFirst(all).slice(0, MAX_RESULTS) : all;
  const used = [...new Set(findings.map(({ rule }) => rule))].flatMap((id) => rules.get(id) ?? []);
  const rest = all.length - findings.length;
  const notes = [
    ...report.notes,
    ...(rest > 0 ? [`${count(rest, 'finding')} left out. The JSON report has them all.`] : []),
  ];
  const driver = {
    name: 'oas-guard',
    version: VERSION,
    informationUri: HOME,
    rules: used.map((rule) => {
      const text = withLiteralBraces(printable(rule.summary));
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
          artifactLocation: {
            uri: isUrl(finding.file) ? finding.file : encodePath(fromTop(realPathOf(finding, review))),
          },
          region: {
            startLine: finding.line,
            startColumn: finding.column,
            endLine: finding.endLine,
            endColumn: finding.endColumn,
          },
        },
      },
    ],
    partialFingerprints: fingerprintsOf(finding, review),
    suppressions: isSilenced(finding)
      ? [{ kind: 'inSource', justification: printable(finding.reason ?? '') }]
      : undefined,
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
