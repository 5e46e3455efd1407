import { quote } from '../base/phrase.js';
import { BRANCHES, conjunction } from '../schema/conjunction.js';
import { own } from '../source/value.js';
import { type Rule, oas } from './rule.js';
import { bodyProperties } from './shared/bodies.js';

export const bodyPropertyDescription: Rule = {
  id: 'body-property-description',
  severity: 'warning',
  presets: ['agents'],
  summary: 'Each property of a request body has a description.',
  link: oas('schema-object'),
  bad: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string } } }`,
  good: `
components:
  requestBodies:
    Pet:
      content:
        application/json:
          schema: { properties: { name: { type: string, description: What the pet answers to } } }`,
  check(spec, report) {
    for (const property of bodyProperties(spec)) {
      const { parts, unknown } = conjunction(spec, [property], BRANCHES);
      if (unknown.length > 0 || own(property.value, 'description') || parts.some(({ value }) => value.description))
        continue;
      report.atKey(
        property,
        `the body property ${quote(property.key)} has no 'description'`,
        'say what it means, and what values are usual',
      );
    }
  },
};
