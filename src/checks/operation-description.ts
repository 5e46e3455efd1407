import { type Rule, oas } from './rule.js';
import { operationNeeds } from './shared/presence.js';

export const operationDescription: Rule = {
  id: 'operation-description',
  severity: 'warning',
  presets: ['strict'],
  summary: 'Each operation has a description.',
  link: oas('operation-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, description: Lists the pets by name, responses: { '200': { description: The pets } } }`,
  check: operationNeeds('description', 'say what it does, and when to use it'),
};
