import { type Rule, oas } from './rule.js';
import { needsStatus } from './shared/presence.js';

export const operationErrorResponse: Rule = {
  id: 'operation-error-response',
  severity: 'warning',
  presets: ['agents'],
  summary: 'Each operation describes how it fails: a 4xx or a default response.',
  link: oas('responses-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets }, '400': { description: A bad filter } } }`,
  check: needsStatus(
    /^(4|default)/,
    'error',
    "add a '4XX' or 'default' response with a schema, so that a caller can correct itself",
  ),
};
