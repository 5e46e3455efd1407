import { show } from '../base/phrase.js';
import { OAS3 } from '../openapi/version.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';
import { isTyped } from './shared/bodies.js';

export const parameterType: Rule = {
  id: 'parameter-type',
  severity: 'warning',
  presets: ['agents'],
  versions: OAS3,
  summary: 'Each parameter has a type.',
  link: oas('parameter-object'),
  bad: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: {} }`,
  good: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: { type: integer } }`,
  visit: {
    Parameter(node, report, spec) {
      const [media] = spec.members(child(node, 'content')).values();
      if (!isTyped(spec, child(media ?? node, 'schema')))
        report.atKey(node, `the parameter ${show(node.value.name)} has no type`, "add a 'type' to its schema");
    },
  },
};
