import { type Rule, oas } from './rule.js';
import { callable } from './shared/presence.js';

export const securityDeclared: Rule = {
  id: 'security-declared',
  severity: 'warning',
  presets: ['agents'],
  summary: 'Each operation says what credentials it needs, or that it needs none.',
  link: oas('security-requirement-object'),
  bad: `
paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { description: The pets } } }`,
  good: `
paths:
  /pets:
    get: { operationId: listPets, security: [], responses: { '200': { description: The pets } } }`,
  check(spec, report) {
    for (const { node, at, label } of spec.root.value.security === undefined ? callable(spec) : []) {
      if (node.value.security === undefined)
        report.atKey(
          at,
          `${label} does not declare its security`,
          "add 'security' here or at the top level; 'security: []' says that it is public",
        );
    }
  },
};
