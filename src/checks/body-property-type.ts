import { quote } from '../base/phrase.js';
import { type Rule, oas } from './rule.js';
import { bodyProperties, isTyped } from './shared/bodies.js';

export const bodyPropertyType: Rule = {
  id: 'body-property-type',
  severity: 'warning',
  presets: ['agents'],
  summary: 'Each property of a request body has a type.',
  link: oas('schema-object'),
  bad: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: {} } }`,
  good: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string } } }`,
  check(spec, report) {
    for (const property of bodyProperties(spec)) {
      if (!isTyped(spec, property))
        report.atKey(property, `the body property ${quote(property.key)} has no type`, "add a 'type'");
    }
  },
};
