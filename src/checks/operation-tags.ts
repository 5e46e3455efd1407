import { type Rule, oas } from './rule.js';
import { operationNeeds } from './shared/presence.js';

export const operationTags: Rule = {
  id: 'operation-tags',
  severity: 'warning',
  presets: ['strict'],
  summary: 'Each operation has a tag.',
  link: oas('operation-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
  check: operationNeeds('tags', 'add the tag of its group'),
};
