import { type Rule, oas } from './rule.js';
import { operationNeeds } from './shared/presence.js';

export const operationSummary: Rule = {
  id: 'operation-summary',
  severity: 'warning',
  presets: ['agents'],
  summary: 'Each operation has a summary, by which a model chooses it.',
  link: oas('operation-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, summary: List pets, responses: { '200': { description: The pets } } }`,
  check: operationNeeds('summary', 'add one line that says what it does'),
};
