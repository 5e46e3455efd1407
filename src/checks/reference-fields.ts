import { quote } from '../base/phrase.js';
import { type Rule, oas } from './rule.js';

export const referenceFields: Rule = {
  id: 'reference-fields',
  severity: 'warning',
  versions: ['3.1', '3.2'],
  summary: 'Outside schemas and path items, only `summary` and `description` count beside a `$ref`.',
  link: oas('reference-object'),
  bad: `
components:
  headers:
    Trace: { schema: { type: string } }
    Span: { $ref: '#/components/headers/Trace', required: true }`,
  good: `
components:
  headers:
    Trace: { schema: { type: string } }
    Span: { $ref: '#/components/headers/Trace', description: The span }`,
  check(spec, report) {
    for (const { node } of spec.walked.siblings) {
      if (/^(summary$|description$|x-)/.test(String(node.key))) continue;
      const message = `${quote(node.key)} is beside a '$ref', where only 'summary' and 'description' count`;
      report.atKey(node, message, "move it into the ref's target, or remove it");
    }
  },
};
