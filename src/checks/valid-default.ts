import { suggest } from '../base/near-miss.js';
import { oneOf, show } from '../base/phrase.js';
import { isModern } from '../openapi/version.js';
import { child } from '../source/node.js';
import { canonical, isList } from '../source/value.js';
import { type Rule, oas, onValueKeywords } from './rule.js';
import { reportWrongType } from './shared/value-type.js';

export const validDefault: Rule = {
  id: 'valid-default',
  severity: 'error',
  summary: "A `default` has the schema's type. One that its `enum` lacks, and any from 3.1 on, is a warning.",
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Limit: { type: integer, default: '20' }`,
  good: `
components:
  schemas:
    Limit: { type: integer, default: 20 }`,
  visit: onValueKeywords((node, report, spec) => {
    const { default: value, enum: values } = node.value;
    if (value === undefined) return;
    const at = child(node, 'default');
    // JSON Schema only recommends that a default fits; 2.0 and 3.0 demand it.
    if (reportWrongType(spec, at, node, 'the default', report, isModern(spec.version))) return;
    if (value === null || !isList(values) || values.length === 0 || values.map(canonical).includes(canonical(value)))
      return;
    const hint = () => suggest(String(value), values.map(String), `use ${oneOf(values, 8)}, or add it to 'enum'`);
    report.atValue(at, `the default ${show(value)} is not in 'enum'`, hint, { severity: 'warning' });
  }),
};
