import { EXCLUSIVE, SIDES, boundsOf } from '../schema/keywords/bounds.js';
import { type Rule, oas } from './rule.js';

export const noMixedBounds: Rule = {
  id: 'no-mixed-bounds',
  severity: 'warning',
  presets: ['strict'],
  versions: ['3.1', '3.2'],
  summary: 'A schema has an inclusive or an exclusive bound on each side, not both.',
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Price: { type: number, minimum: 0, exclusiveMinimum: 0 }`,
  good: `
components:
  schemas:
    Price: { type: number, exclusiveMinimum: 0 }`,
  keywords: ['exclusiveMinimum', 'exclusiveMaximum'],
  visit: {
    Schema(node, report) {
      for (const side of SIDES) {
        const [, second] = boundsOf(node, side);
        if (second)
          report.atKey(second.node, `'${side}' and '${EXCLUSIVE[side]}' bound the same side`, 'keep the tighter one');
      }
    },
  },
};
