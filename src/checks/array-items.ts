import { nearMiss } from '../base/near-miss.js';
import { nameOf } from '../openapi/version.js';
import { describersOf } from '../schema/same-value.js';
import { type Rule, oas, onValueKeywords } from './rule.js';

export const arrayItems: Rule = {
  id: 'array-items',
  severity: 'error',
  versions: ['2.0', '3.0'],
  summary: 'A schema of `type: array` has `items`. For a Schema Object of 2.0 this is a warning.',
  link: oas('schema-object', '3.0.4'),
  bad: `
components:
  schemas:
    Names: { type: array }`,
  good: `
components:
  schemas:
    Names: { type: array, items: { type: string } }`,
  visit: onValueKeywords((node, report, spec) => {
    if (node.value.type !== 'array' || node.value.items !== undefined) return;
    // A misspelt `items` is reported as an unknown keyword.
    if (nearMiss('items', Object.keys(node.value))) return;
    const { parts, unknown } = describersOf(spec, node);
    if (unknown.length > 0 || parts.some((part) => part.value.items !== undefined)) return;
    report.atKey(
      node,
      `'type: array' needs 'items' in ${nameOf(spec.version)}`,
      "add 'items'; 'items: {}' allows any item",
      // Swagger 2.0 demands it of parameters and headers alone.
      { severity: spec.version === '2.0' && spec.is(node, 'Schema') ? 'warning' : undefined },
    );
  }),
};
