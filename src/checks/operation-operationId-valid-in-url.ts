import { quote } from '../base/phrase.js';
import { child, holdsString } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const operationOperationIdValidInUrl: Rule = {
  id: 'operation-operationId-valid-in-url',
  severity: 'warning',
  presets: ['strict'],
  summary: 'An `operationId` has only characters that a URL allows.',
  link: oas('operation-object'),
  bad: `
paths:
  /pets:
    get: { operationId: list pets, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  visit: {
    Operation(node, report) {
      const id = child(node, 'operationId');
      if (holdsString(id) && /[^\w.~:/?#[\]@!$&'()*+,;=-]/.test(id.value))
        report.atValue(
          id,
          `the operation id ${quote(id.value)} is not valid in a URL`,
          "use letters, digits, '-' and '_'",
        );
    },
  },
};
