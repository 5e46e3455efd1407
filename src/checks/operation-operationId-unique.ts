import { repeats } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { operationsIn, operationsOf, routesIn } from '../openapi/operations.js';
import { setString } from '../source/edit.js';
import { child, holdsString, placeOf } from '../source/node.js';
import { type Rule, fixOf, oas } from './rule.js';
import { idMaker } from './shared/operation-ids.js';

export const operationOperationIdUnique: Rule = {
  id: 'operation-operationId-unique',
  severity: 'error',
  summary: 'No two operations have the same `operationId`.',
  link: oas('operation-object'),
  fixes: 'unsafe',
  bad: `
paths:
  /pets:
    get: { operationId: pets, responses: { '200': { description: The pets } } }
    post: { operationId: pets, responses: { '201': { description: Added } } }`,
  good: `
paths:
  /pets:
    get: { operationId: pets, responses: { '200': { description: The pets } } }
    post: { operationId: addPet, responses: { '201': { description: Added } } }`,
  check(spec, report) {
    const idFor = idMaker(spec);
    const callbacks = spec
      .all('Callback')
      .flatMap((callback) => routesIn(spec, callback, 'callback').flatMap((route) => operationsIn(spec, route)));
    const all = [...operationsOf(spec), ...callbacks];
    // One operation that several paths refer to is written once, and can have only one id.
    const written = [...new Map(all.toReversed().map((operation) => [operation.node?.value, operation])).values()];
    const kept = new Set(written);
    for (const [again, first] of repeats(
      all.filter((operation) => kept.has(operation)),
      ({ node }) => node?.value.operationId || undefined,
    )) {
      const node = again.node && child(again.node, 'operationId');
      if (!holdsString(node)) continue;
      const id = idFor(node.value);
      const hint = () => `${first.label} has it too, on ${placeOf(first.at, node)}: rename one of them`;
      report.atValue(node, `operation ids must be unique; ${quote(node.value)} is used again`, hint, {
        subject: node.value,
        fix: () => fixOf(`rename the id to ${quote(id)}`, 'unsafe', setString(node, id)),
      });
    }
  },
};
