import { nearMiss } from '../base/near-miss.js';
import { quote } from '../base/phrase.js';
import { operationsOf } from '../model/operations.js';
import { add, setString } from '../source/edit/edit.js';
import { child } from '../source/node.js';
import { type Rule, fixOf, oas } from './rule.js';
import { idMaker } from './shared/operation-ids.js';

export const operationOperationId: Rule = {
  id: 'operation-operationId',
  severity: 'warning',
  summary: 'Each operation has an `operationId`, from which generators name their methods.',
  link: oas('operation-object'),
  isConvention: true,
  fixes: 'unsafe',
  bad: `
paths:
  /pets:
    get:
      responses: { '200': { description: The pets } }`,
  good: `
paths:
  /pets:
    get:
      operationId: listPets
      responses: { '200': { description: The pets } }`,
  check(spec, report) {
    const idFor = idMaker(spec);
    for (const { node, at, label, method, route } of operationsOf(spec)) {
      if (!node || (node.value.operationId !== undefined && node.value.operationId !== '')) continue;
      // A misspelt key is reported as an unknown field.
      if (nearMiss('operationId', Object.keys(node.value))) continue;
      const words = `${method.toLowerCase()} ${route.name.replaceAll('{', ' by ')}`.split(/[^A-Za-z\d]+/);
      const id = idFor(
        words.map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join(''),
      );
      const edits = () =>
        node.value.operationId === ''
          ? setString(child(node, 'operationId'), id)
          : add(node, { operationId: id }, true);
      report.atKey(at, `${label} has no 'operationId'`, `add one, such as ${quote(id)}`, {
        fix: () => fixOf(`add the id ${quote(id)}`, 'unsafe', edits()),
      });
    }
  },
};
