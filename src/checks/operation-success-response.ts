import { type Rule, oas } from './rule.js';
import { needsStatus } from './shared/presence.js';

export const operationSuccessResponse: Rule = {
  id: 'operation-success-response',
  severity: 'warning',
  presets: ['strict', 'agents'],
  summary: 'Each operation has a 2xx or 3xx response.',
  link: oas('responses-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '404': { description: No pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  check: needsStatus(/^([23]|101)/, 'success', "add the response of a call that works, such as '200'"),
};
