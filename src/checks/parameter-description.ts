import { show } from '../base/phrase.js';
import { type Rule, oas } from './rule.js';
import { needs } from './shared/presence.js';

export const parameterDescription: Rule = {
  id: 'parameter-description',
  severity: 'warning',
  presets: ['strict', 'agents'],
  summary: 'Each parameter has a description.',
  link: oas('parameter-object'),
  bad: `
components:
  parameters:
    Limit: { name: limit, in: query, schema: { type: integer } }`,
  good: `
components:
  parameters:
    Limit: { name: limit, in: query, description: Pets on a page, schema: { type: integer } }`,
  visit: {
    Parameter: needs(
      ({ value }) => `the parameter ${show(value.name)}`,
      'description',
      'say what it means, and where a caller gets its value',
    ),
  },
};
