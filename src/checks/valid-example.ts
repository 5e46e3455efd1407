import { examplesOf } from '../model/examples.js';
import { type Rule, oas } from './rule.js';
import { checkFit } from './shared/fit.js';
import { serializedExamplesOf } from './shared/serialized-examples.js';

export const validExample: Rule = {
  id: 'valid-example',
  severity: 'warning',
  summary: 'Each example of a schema, media type, parameter or header fits its schema.',
  link: oas('working-with-examples'),
  bad: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: -1 }`,
  good: `
components:
  schemas:
    Age: { type: integer, minimum: 0, example: 3 }`,
  check: (spec, report) => checkFit(spec, [...examplesOf(spec), ...serializedExamplesOf(spec)], 'example', report),
};
