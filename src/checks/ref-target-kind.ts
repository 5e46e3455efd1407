import { quote } from '../base/phrase.js';
import { describeShape } from '../openapi/grammar/index.js';
import { refNode } from '../openapi/spec.js';
import { type Rule, oas } from './rule.js';

export const refTargetKind: Rule = {
  id: 'ref-target-kind',
  severity: 'error',
  summary: 'A ref leads to the kind of object that its place calls for.',
  link: oas('reference-object'),
  bad: `
components:
  schemas:
    Pet: { type: object }
  responses:
    Found: { $ref: '#/components/schemas/Pet' }`,
  good: `
components:
  schemas:
    Pet: { type: object }
  responses:
    Found:
      description: A pet
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Pet' }`,
  check(spec, report) {
    for (const site of spec.walked.refs) {
      if (site.wrongKind === undefined || !site.expected) continue;
      const wanted = describeShape(spec.grammar, site.expected.options?.[0] ?? site.expected);
      const wraps = /response|request body/.test(wanted) && site.wrongKind.includes('schema');
      const hint = wraps ? `write ${wanted} here, and refer to the schema from inside it` : `refer to ${wanted}`;
      report.atValue(refNode(site), `${quote(site.ref)} must lead to ${wanted}; it leads to ${site.wrongKind}`, hint);
    }
  },
};
