import { quote } from '../base/phrase.js';
import { operationsIn, pathsOf } from '../model/operations.js';
import { remove } from '../source/edit.js';
import { holdsObject } from '../source/node.js';
import { type Rule, fixOf, oas } from './rule.js';

export const noEmptyPaths: Rule = {
  id: 'no-empty-paths',
  severity: 'warning',
  presets: ['strict'],
  summary: 'Each path has an operation.',
  link: oas('path-item-object'),
  fixes: 'unsafe',
  bad: `
paths:
  /pets: {}`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  check(spec, report) {
    for (const route of pathsOf(spec)) {
      if (!route.known || !holdsObject(route.at) || operationsIn(spec, route).length > 0) continue;
      report.atKey(route.at, `the path ${quote(route.name)} has no operation`, 'add one, or remove the path', {
        fix: () => fixOf(`remove ${quote(route.name)}`, 'unsafe', remove(route.at)),
      });
    }
  },
};
