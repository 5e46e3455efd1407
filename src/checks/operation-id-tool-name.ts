import { quote } from '../base/phrase.js';
import { child, holdsString } from '../source/node.js';
import { type Rule, oas } from './rule.js';
import { callable } from './shared/presence.js';

export const operationIdToolName: Rule = {
  id: 'operation-id-tool-name',
  severity: 'warning',
  presets: ['agents'],
  summary: 'An `operationId` is valid as a tool name: up to 64 letters, digits, `_` and `-`.',
  link: oas('operation-object'),
  bad: `
paths:
  /pets:
    get: { operationId: pets/list, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: pets_list, responses: { '200': { description: The pets } } }`,
  check(spec, report) {
    for (const { node } of callable(spec)) {
      const id = child(node, 'operationId');
      if (!holdsString(id) || /^[\w-]{0,64}$/.test(id.value)) continue;
      report.atValue(
        id,
        `the operation id ${quote(id.value)} is not valid as a tool name`,
        `write it as ${quote(id.value.replace(/[^\w-]+/g, '_').slice(0, 64))}`,
      );
    }
  },
};
