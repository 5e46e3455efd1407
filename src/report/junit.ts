import { groupBy } from '../base/collections.js';
import type { Finding } from '../finding.js';
import type { Review } from '../review/conclude.js';
import { xmlText } from './escape.js';
import { withHint } from './summary.js';

const placeOf = ({ rule, line, column }: Finding): string => `${rule} at ${line}:${column}`;

/** GitLab keeps only the first test of a name. So findings at one place add their message and, if need be, a number. */
function testNames(findings: readonly Finding[]): Map<Finding, string> {
  const names = new Map<Finding, string>();
  for (const atPlace of groupBy(findings, (finding) => `${finding.file}\0${placeOf(finding)}`).values()) {
    for (const alike of groupBy(atPlace, ({ message }) => message).values()) {
      alike.forEach((finding, index) => {
        const message = atPlace.length > 1 ? `: ${finding.message}` : '';
        names.set(finding, `${placeOf(finding)}${message}${index > 0 ? ` (${index + 1})` : ''}`);
      });
    }
  }
  return names;
}

function caseBody(finding: Finding, { failing }: Review): string {
  const { file, line, column, rule, severity, message, reason } = finding;
  const text = xmlText(`${file}:${line}:${column} ${severity}: ${withHint(finding, '. Hint: ')}`);
  if (reason !== undefined) return `<skipped message="${xmlText(`Silenced: ${reason}`)}">${text}</skipped>`;
  if (failing(finding)) return `<failure type="${xmlText(rule)}" message="${xmlText(message)}">${text}</failure>`;
  return `<system-out>${text}</system-out>`;
}

function testCase(finding: Finding, name: string, review: Review): string {
  const file = xmlText(finding.file);
  const start = `<testcase classname="${file}" name="${xmlText(name)}" file="${file}" line="${finding.line}">`;
  return `    ${start}\n      ${caseBody(finding, review)}\n    </testcase>`;
}

/** A suite for each spec and a case for each finding. Those that fail the run are failures, and silenced breaks are skipped. */
export function toJunit(review: Review): string {
  const { report, origins, failing } = review;
  const all = [...report.findings, ...report.silenced];
  const bySpec = groupBy(all, (finding) => origins.get(finding.fingerprint)?.spec);
  const names = testNames(all);
  const totals = { tests: 0, failures: 0 };
  const suites = report.specs.map(({ file: spec }) => {
    const findings = bySpec.get(spec) ?? [];
    const cases = findings.map((finding) => testCase(finding, names.get(finding) ?? finding.rule, review));
    if (cases.length === 0) cases.push(`    <testcase classname="${xmlText(spec)}" name="no findings"/>`);
    const failures = findings.filter(failing).length;
    totals.tests += cases.length;
    totals.failures += failures;
    return `  <testsuite name="${xmlText(spec)}" tests="${cases.length}" failures="${failures}" errors="0">\n${cases.join('\n')}\n  </testsuite>\n`;
  });
  const notes = report.notes.map((note) => `<!-- ${xmlText(note).replace(/-(?=-)/g, '- ')} -->\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${notes}<testsuites name="oas-guard" tests="${totals.tests}" failures="${totals.failures}" errors="0">\n${suites.join('')}</testsuites>\n`;
}
