import { suggest } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { child, holdsString } from '../source/node.js';
import { strings } from '../source/value.js';
import { type Rule, oas } from './rule.js';

export const operationTagDefined: Rule = {
  id: 'operation-tag-defined',
  severity: 'warning',
  presets: ['strict'],
  summary: 'Each tag of an operation is declared at the top level.',
  link: oas('operation-object'),
  bad: `
tags: [{ name: pets }]
paths:
  /pets:
    get: { operationId: listPets, tags: [pet], responses: { '200': { description: The pets } } }`,
  good: `
tags: [{ name: pets }]
paths:
  /pets:
    get: { operationId: listPets, tags: [pets], responses: { '200': { description: The pets } } }`,
  check(spec, report) {
    const tags = spec.items(spec.root, 'tags');
    if (!spec.resolve(child(spec.root, 'tags')) || !tags.every((tag) => spec.resolve(tag))) return;
    const declared = new Set(strings(tags.map((tag) => spec.get(tag, 'name')?.value)));
    for (const tag of spec
      .all('Operation')
      .flatMap((operation) => spec.items(operation, 'tags'))
      .filter(holdsString)) {
      if (!declared.has(tag.value))
        report.atValue(tag, `the tag ${quote(tag.value)} is not declared`, () =>
          suggest(tag.value, declared, "declare it under the top-level 'tags'"),
        );
    }
  },
};
