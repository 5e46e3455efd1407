import { OAS3, isModern } from '../openapi/version.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const readOrWriteOnly: Rule = {
  id: 'read-or-write-only',
  severity: 'error',
  versions: OAS3,
  summary: 'No property is both `readOnly` and `writeOnly`. From 3.1 on this is a warning.',
  link: oas('schema-object', '3.0.4'),
  bad: `
components:
  schemas:
    Secret: { type: string, readOnly: true, writeOnly: true }`,
  good: `
components:
  schemas:
    Secret: { type: string, writeOnly: true }`,
  keywords: ['writeOnly'],
  visit: {
    Schema(node, report, spec) {
      if (node.value.readOnly !== true || node.value.writeOnly !== true) return;
      const message = "a value that is both 'readOnly' and 'writeOnly' fits neither a request nor a response";
      report.atKey(child(node, 'writeOnly'), message, 'keep one of the two', {
        severity: isModern(spec.version) ? 'warning' : undefined,
      });
    },
  },
};
