import { groupBy } from '../base/collections.js';
import type { Review } from '../review/conclude.js';
import { xmlText } from './escape.js';
import { withHint } from './summary.js';

/** A suite for each spec and a case for each finding. Only findings that fail the run are failures. */
export function toJunit({ report, origins, failing }: Review): string {
  const bySpec = groupBy(report.findings, (finding) => origins.get(finding.fingerprint)?.spec);
  const totals = { tests: 0, failures: 0 };
  const suites = report.specs.map(({ file: spec }) => {
    const findings = bySpec.get(spec) ?? [];
    const cases = findings.map((finding) => {
      const { file, line, column, rule, severity, message } = finding;
      const text = xmlText(`${file}:${line}:${column} ${severity}: ${withHint(finding, '. Hint: ')}`);
      const body = failing(finding)
        ? `<failure type="${xmlText(rule)}" message="${xmlText(message)}">${text}</failure>`
        : `<system-out>${text}</system-out>`;
      return `    <testcase classname="${xmlText(file)}" name="${xmlText(`${rule} at ${line}:${column}`)}" file="${xmlText(file)}" line="${line}">\n      ${body}\n    </testcase>`;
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
