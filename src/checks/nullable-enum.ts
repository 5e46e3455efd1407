import { omitsNullFromEnum } from '../schema/keywords/null.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const nullableEnum: Rule = {
  id: 'nullable-enum',
  severity: 'warning',
  presets: ['strict'],
  versions: ['3.0'],
  summary: 'The `enum` of a nullable schema lists `null`; otherwise validators refuse null.',
  link: oas('schema-object', '3.0.4'),
  bad: `
components:
  schemas:
    Kind: { type: string, nullable: true, enum: [cat, dog] }`,
  good: `
components:
  schemas:
    Kind: { type: string, nullable: true, enum: [cat, dog, null] }`,
  keywords: ['enum'],
  visit: {
    Schema(node, report, spec) {
      if (!omitsNullFromEnum(spec, node.value)) return;
      report.atKey(
        child(node, 'enum'),
        "the schema is nullable, but its 'enum' does not list null",
        "add null to 'enum'",
      );
    },
  },
};
