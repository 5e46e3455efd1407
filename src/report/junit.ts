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

/** A suite for each spec and a case for each finding. Only findings that fail the run are failures. */
export function toJunit({ report, origins, failing }: Review): string {
  const bySpec = groupBy(report.findings, (finding) => origins.get(finding.fingerprint)?.spec);
  const names = testNames(report.findings);
  const totals = { tests: 0, failures: 0 };
  const suites = report.specs.map(({ file: spec }) => {
    const findings = bySpec.get(spec) ?? [];
    const cases = findings.map((finding) => {
      const { file, line, column, rule, severity, message } = finding;
      const text = xmlText(`${file}:${line}:${column} ${severity}: ${withHint(finding, '. Hint: ')}`);
      const body = failing(finding)
        ? `<failure type="${xmlText(rule)}" message="${xmlText(message)}">${text}</failure>`
        : `<system-out>${text}</system-out>`;
      return `    <testcase classname="${xmlText(file)}" name="${xmlText(names.get(finding) ?? rule)}" file="${xmlText(file)}" line="${line}">\n      ${body}\n    </testcase>`;
    });
    if (cases.length === 0) cases.push(`    <testcase classname="${xmlText(spec)}" name="no findings"/>`);
    const failures = findings.filter(failing).length;
    totals.tests += cases.length;
    totals.failures += failures;
    return `  <testsuite name="${xmlText(spec)}" tests="${cases.length}" failures="${failures}" errors="0">\n${cases.join('\n')}\n  </testsuite>\n`;
  });
  const notes = report.notes.map((note) => `<!-- ${xmlText(note).replace(/-(?=-)/g, '- ')} -->\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${notes}<testsuites name="oas-guard" tests="${totals.tests}" failures="${totals.failures}" errors="0">\n${suites.join('')}</testsuites>\n`;
}
