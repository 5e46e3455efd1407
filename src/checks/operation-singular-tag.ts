import { operationsOf } from '../model/operations.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const operationSingularTag: Rule = {
  id: 'operation-singular-tag',
  severity: 'info',
  presets: ['strict'],
  summary: 'No operation has more than one tag, since generators repeat it for each.',
  link: oas('operation-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets, shops], responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
  check(spec, report) {
    for (const { node, label } of operationsOf(spec)) {
      if (node && spec.items(node, 'tags').length > 1)
        report.atKey(child(node, 'tags'), `${label} has more than one tag`, 'keep the one that fits best');
    }
  },
};
