import { quote } from '../base/phrase.js';
import { type Route, operationsIn, pathsOf } from '../model/operations.js';
import { remove } from '../source/edit/edit.js';
import { holdsObject } from '../source/node.js';
import { own } from '../source/value.js';
import { type Rule, fixOf, oas } from './rule.js';

/** API Gateway's `x-amazon-apigateway-any-method` is an operation, and so is any extension that is shaped like one. */
function hasOperationInExtension({ fields }: Route): boolean {
  const isOperation = (value: unknown): boolean =>
    ['responses', 'operationId', '$ref'].some((key) => own(value, key) !== undefined);
  return [...fields].some(
    ([key, { value }]) => key.startsWith('x-') && (key.endsWith('-any-method') || isOperation(value)),
  );
}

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
      if (hasOperationInExtension(route)) continue;
      report.atKey(route.at, `the path ${quote(route.name)} has no operation`, 'add one, or remove the path', {
        fix: () => fixOf(`remove ${quote(route.name)}`, 'unsafe', remove(route.at)),
      });
    }
  },
};
