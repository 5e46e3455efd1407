import { isModern } from '../openapi/version.js';
import { child, children } from '../source/node.js';
import { isList } from '../source/value.js';
import { type Rule, oas, onValueKeywords } from './rule.js';
import { reportWrongType } from './shared/value-type.js';

export const typedEnum: Rule = {
  id: 'typed-enum',
  severity: 'error',
  summary: "Each `enum` or `const` value has the schema's type; otherwise it can never be used.",
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Size: { type: string, enum: [small, 2] }`,
  good: `
components:
  schemas:
    Size: { type: string, enum: [small, '2'] }`,
  keywords: ['enum', 'const'],
  visit: onValueKeywords((node, report, spec) => {
    const { enum: values, const: constant } = node.value;
    for (const item of isList(values) ? children(child(node, 'enum')) : [])
      reportWrongType(spec, item, node, 'the enum value', report);
    if (constant !== undefined && isModern(spec.version))
      reportWrongType(spec, child(node, 'const'), node, 'the const value', report);
  }),
};
