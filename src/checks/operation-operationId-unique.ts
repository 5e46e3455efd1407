import { repeats } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { setString } from '../source/edit/edit.js';
import { child, holdsString, placeOf } from '../source/node.js';
import { type Rule, fixOf, oas } from './rule.js';
import { allOperationsOf } from './shared/all-operations.js';
import { idMaker } from './shared/operation-ids.js';
import { callable } from './shared/presence.js';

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
    const all = allOperationsOf(spec);
    // An operation that several paths share is written once, so no rename can fix it, and many tools accept it.
    for (const [again, first] of repeats(callable(spec), ({ node }) => node.value)) {
      const id = again.node.value.operationId;
      if (typeof id !== 'string') continue;
      const hint = `it is the same operation as ${first.label}: write it out for each path, with an id of its own`;
      report.atKey(again.route.at, `the operation id ${quote(id)} stands for more than one path or method`, hint, {
        subject: id,
        severity: 'warning',
      });
    }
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
