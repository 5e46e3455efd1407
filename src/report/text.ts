import { groupBy } from '../base/collections.js';
import type { Change, Finding } from '../finding.js';
import type { Review } from '../review/conclude.js';
import type { SourceFile } from '../source/file.js';
import { printable } from './escape.js';
import { passWords, versionWords } from './release-words.js';
import { breaksUnderOldSilences, changeWithReach, countWords, headline, hintsOnce } from './summary.js';
import { witnessLine } from './witness.js';

const COLOURS = { error: 31, warning: 33, info: 36, pass: 32, dim: 2, bold: 1 };
/** A minified file is one long line, so only the text around the finding is shown. */
const CONTEXT = 70;

type Paint = (colour: keyof typeof COLOURS, text: string) => string;

function excerpt({ line, column, endColumn, severity }: Finding, source: SourceFile, paint: Paint): string[] {
  const [start, end] = [source.lineStart(line), source.lineEnd(line)];
  const mark = Math.min(end, start + column - 1);
  const markEnd = Math.min(end, start + endColumn - 1, mark + CONTEXT);
  const before = printable(
    (mark - start > CONTEXT ? '…' : '') + source.text.slice(Math.max(start, mark - CONTEXT), mark),
  );
  const marked = printable(source.text.slice(mark, markEnd));
  const after = source.text.slice(markEnd, Math.min(end, markEnd + CONTEXT)) + (end - markEnd > CONTEXT ? '…' : '');
  const gutter = (text: string): string => paint('dim', `${text.padStart(8)} | `);
  return [
    gutter(String(line)) + printable(before + marked + after),
    gutter('') + ' '.repeat(before.length) + paint(severity, '^'.repeat(marked.length || 1)),
  ];
}

const painter =
  (colour: boolean): Paint =>
  (name, text) =>
    colour ? `\x1b[${COLOURS[name]}m${text}\x1b[0m` : text;

/** Findings of a review by file, each with its line of text and its hint. A section of the specification is linked once. */
export function findingLines(review: Review, findings: readonly Finding[], colour: boolean): string[] {
  const paint = painter(colour);
  const lines: string[] = [];
  const hintOf = hintsOnce();
  const linked = new Set<string>();
  for (const [file, group] of groupBy(findings, (finding) => finding.file)) {
    lines.push(paint('bold', printable(file)));
    for (const finding of group) {
      const { line, column, severity, message, rule, link, fingerprint } = finding;
      const [hint, witness] = [passWords(finding) ?? hintOf(finding), witnessLine(finding, review)];
      lines.push(
        `  ${line}:${column}  ${paint(severity, severity)}  ${printable(message)}  ${paint('dim', printable(rule))}`,
      );
      const source = review.origins.get(fingerprint)?.source;
      if (source) lines.push(...excerpt(finding, source, paint));
      if (witness) lines.push(`${paint('dim', ' witness:')}  ${printable(witness)}`);
      if (hint !== undefined) lines.push(`${paint('dim', '    hint:')}  ${printable(hint)}`);
      if (link !== undefined && !linked.has(link)) lines.push(paint('dim', `    spec:  ${link}`));
      if (link !== undefined) linked.add(link);
      lines.push('');
    }
  }
  return lines;
}

export function toText(review: Review, colour = false): string {
  const paint = painter(colour);
  const { findings, changes, documentation, silences, notes, verdict, loosened = [] } = review.report;
  const lines = findingLines(review, findings, colour);
  const section = (title: string, items: readonly string[]): void => {
    if (items.length > 0) lines.push(paint('bold', title), items.map((item) => printable(`  ${item}`)).join('\n'), '');
  };
  const listed = (change: Change): string => `${change.file}:${change.line}  ${changeWithReach(change)}`;
  section('Compatible changes', changes.map(listed));
  section('Documentation', documentation.map(listed));
  section(
    'Breaking changes that are silenced',
    breaksUnderOldSilences(review.report).map(
      (hidden) =>
        `${hidden.file}:${hidden.line}  ${hidden.severity}  ${changeWithReach(hidden)}. Reason: ${hidden.reason}`,
    ),
  );
  section(
    'Silences added',
    silences.flatMap(({ file, line, rule, reason, hides = [] }) => [
      `${file}:${line}  ${rule}: ${reason}`,
      ...hides.map((hidden) => `  hides ${hidden.file}:${hidden.line}  ${hidden.severity}  ${hidden.message}`),
    ]),
  );
  section('Loosened', loosened);
  section('Version', versionWords(review.report));
  section('Notes', notes);
  const guessable = review.guessable();
  const further = [
    ...countWords(review),
    ...(guessable > 0 ? [`${guessable} that 'oas-guard fix --unsafe' may fix`] : []),
  ];
  lines.push(
    paint(verdict === 'pass' ? 'pass' : 'error', headline(review)),
    ...(further.length > 0 ? [further.join(', ')] : []),
  );
  return `${lines.join('\n')}\n`;
}
