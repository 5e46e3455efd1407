import { isComposed, isNullable } from '../schema/keywords/null.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const nullableTypeSibling: Rule = {
  id: 'nullable-type-sibling',
  severity: 'warning',
  versions: ['3.0'],
  summary: '`nullable: true` stands beside a `type`, without which it has no effect.',
  link: oas('schema-object', '3.0.4'),
  bad: `
components:
  schemas:
    Name:
      nullable: true
      allOf: [{ type: string }]`,
  good: `
components:
  schemas:
    Name:
      nullable: true
      type: string`,
  keywords: ['allOf', 'anyOf', 'oneOf'],
  visit: {
    Schema(node, report, spec) {
      // A schema with no type at all admits null anyway.
      if (!isNullable(spec, node.value) || node.value.type !== undefined || !isComposed(node.value)) return;
      report.atKey(
        child(node, 'nullable'),
        "'nullable' has no effect without a 'type' beside it",
        "add the 'type', or make one of the schemas below it nullable",
      );
    },
  },
};
