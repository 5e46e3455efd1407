import { show } from '../base/phrase.js';
import { typesOf } from '../schema/keywords/types.js';
import { child } from '../source/node.js';
import { isList } from '../source/value.js';
import { type Rule, oas } from './rule.js';

export const noSchemaTypeMismatch: Rule = {
  id: 'no-schema-type-mismatch',
  severity: 'warning',
  summary:
    'A schema has no `items` unless it can be an array, and no `properties` unless it can be an object. An array has no `required`.',
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Names: { type: object, items: { type: string } }`,
  good: `
components:
  schemas:
    Names: { type: array, items: { type: string } }`,
  keywords: ['items', 'properties', 'required'],
  visit: {
    Schema(node, report, spec) {
      const { items, properties, required, type } = node.value;
      const check = (keyword: string, needed: string): void => {
        if (typesOf(spec, node.value)?.includes(needed) ?? true) return;
        const hint = type === 'array' ? "move it under 'items'" : `write 'type: ${needed}', or remove it`;
        report.atKey(child(node, keyword), `'${keyword}' has no effect on a schema of type ${show(type)}`, hint);
      };
      if (items !== undefined) check('items', 'array');
      if (properties !== undefined) check('properties', 'object');
      if (isList(required) && type === 'array' && properties === undefined) check('required', 'object');
    },
  },
};
