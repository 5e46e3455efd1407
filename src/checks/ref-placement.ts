import { describeShape, typeIn } from '../openapi/grammar/index.js';
import { refNode } from '../openapi/spec.js';
import { nameOf } from '../openapi/version.js';
import { type Rule, oas } from './rule.js';

export const refPlacement: Rule = {
  id: 'ref-placement',
  severity: 'warning',
  presets: ['strict'],
  summary:
    'A `$ref` stands only where the specification allows one, and no pointer passes through one. Otherwise, only tools that bundle first can read it.',
  link: oas('reference-object'),
  bad: `
paths:
  /pets:
    get: { $ref: '#/x-operations/list' }
x-operations:
  list: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  check(spec, report) {
    for (const site of spec.walked.refs) {
      if (site.resolution.kind === 'found' && site.resolution.through)
        report.atValue(
          refNode(site),
          "the pointer passes through another '$ref', which not every tool follows",
          'point at the target in the file that holds it',
        );
      const type = typeIn(site.expected);
      if (site.kind !== 'ref' || !site.expected || (type && spec.grammar.get(type)?.ref)) continue;
      const message = `${nameOf(spec.version)} has no '$ref' in place of ${describeShape(spec.grammar, site.expected)}`;
      report.atKey(refNode(site), message, 'write the value here, or publish a bundled copy');
    }
  },
};
