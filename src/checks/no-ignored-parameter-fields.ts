import { quote } from '../base/phrase.js';
import { type ObjectNode, child } from '../source/node.js';
import { strings } from '../source/value.js';
import { type Reporter, type Rule, oas } from './rule.js';

function checkQueryFields(node: ObjectNode, report: Reporter): void {
  for (const field of ['allowEmptyValue', 'allowReserved']) {
    // `allowReserved` beside `content` has its finding from the rule `structure`.
    if (node.value[field] !== true || (field === 'allowReserved' && node.value.content !== undefined)) continue;
    report.atKey(child(node, field), `${quote(field)} applies only to a query parameter`, 'remove it');
  }
}

export const noIgnoredParameterFields: Rule = {
  id: 'no-ignored-parameter-fields',
  severity: 'warning',
  versions: ['3.0'],
  summary:
    'In 3.0, only a query parameter sets `allowEmptyValue` or `allowReserved`. In other versions `structure` reports this.',
  link: oas('parameter-object', '3.0.4'),
  linksToObject: true,
  bad: `
components:
  parameters:
    File: { name: file, in: path, required: true, allowReserved: true, schema: { type: string } }`,
  good: `
components:
  parameters:
    File: { name: file, in: query, allowReserved: true, schema: { type: string } }`,
  visit: {
    Parameter(node, report) {
      if (strings(node.value.in).some((place) => /^(path|header|cookie)$/.test(place))) checkQueryFields(node, report);
    },
    Header: checkQueryFields,
  },
};
