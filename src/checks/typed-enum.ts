import { isModern } from '../openapi/version.js';
import { hasType, typesOf } from '../schema/keywords/types.js';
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
    const types = values === undefined && constant === undefined ? undefined : typesOf(spec, node.value);
    if (!types) return;
    const list = child(node, 'enum');
    const wrong = isList(values) && !values.every((value) => hasType(types, value)) ? children(list) : [];
    for (const item of constant !== undefined && isModern(spec.version) ? [...wrong, child(node, 'const')] : wrong) {
      reportWrongType(spec, item, node, `the ${item.parent === list ? 'enum' : 'const'} value`, report);
    }
  }),
};
