import { operationsOf } from '../model/operations.js';
import { parametersOf } from '../model/parameters/lists.js';
import { child } from '../source/node.js';
import { isObject, strings } from '../source/value.js';
import { type Rule, oas } from './rule.js';

export const formDataConsumes: Rule = {
  id: 'form-data-consumes',
  severity: 'error',
  versions: ['2.0'],
  summary:
    'An operation with form parameters consumes a form. This is an error only for a file, where another media type is declared.',
  link: oas('parameter-object', '2.0'),
  bad: `
paths:
  /pets:
    post:
      operationId: addPet
      consumes: [application/json]
      parameters: [{ name: name, in: formData, type: string }]
      responses: { '201': { description: Added } }`,
  good: `
paths:
  /pets:
    post:
      operationId: addPet
      consumes: [application/x-www-form-urlencoded]
      parameters: [{ name: name, in: formData, type: string }]
      responses: { '201': { description: Added } }`,
  check(spec, report) {
    for (const operation of operationsOf(spec)) {
      const { node, label, at } = operation;
      const fields = parametersOf(spec, operation)
        .list.map((parameter) => parameter.node.value)
        .filter((value) => value.in === 'formData');
      if (!node || fields.length === 0) continue;
      const consumes = node.value.consumes ?? spec.root.value.consumes;
      if (
        isObject(consumes) ||
        strings(consumes).some((type) => /^(multipart\/form-data|application\/x-www-form-urlencoded)/i.test(type))
      )
        continue;
      const hint = "list 'application/x-www-form-urlencoded' or 'multipart/form-data' in 'consumes'";
      const mark = node.value.consumes === undefined ? at : child(node, 'consumes');
      report.atKey(mark, `${label} has form parameters but consumes no form`, hint, {
        // The specification demands it for a file alone.
        severity: consumes !== undefined && fields.some(({ type }) => type === 'file') ? undefined : 'warning',
      });
    }
  },
};
