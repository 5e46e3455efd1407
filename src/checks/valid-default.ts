import { isModern } from '../openapi/version.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';
import { checkFit } from './shared/fit.js';
import { reportWrongType } from './shared/value-type.js';

export const validDefault: Rule = {
  id: 'valid-default',
  severity: 'error',
  summary: 'A `default` fits its schema. Only the wrong type, before 3.1, is an error.',
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Limit: { type: integer, default: '20' }`,
  good: `
components:
  schemas:
    Limit: { type: integer, default: 20 }`,
  check(spec, report) {
    const simple =
      spec.version === '2.0' ? [...spec.all('Parameter'), ...spec.all('Header'), ...spec.all('Items')] : [];
    const defaults = [...spec.schemasWith('default'), ...simple]
      .filter(({ value }) => value.default !== undefined && value.in !== 'body')
      .map((schema) => ({ schema, value: child(schema, 'default'), direction: 'either' as const }))
      // JSON Schema only recommends that a default fits; 2.0 and 3.0 demand its type.
      .filter(
        ({ schema, value }) => !reportWrongType(spec, value, schema, 'the default', report, isModern(spec.version)),
      )
      .filter(({ value }) => value.value !== null);
    checkFit(spec, defaults, 'default', report);
  },
};
