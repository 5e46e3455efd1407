import { type Rule, oas } from './rule.js';
import { checkFields } from './structure/fields.js';
import { checkKeys } from './structure/keys.js';
import { checkValues } from './structure/values.js';
import { checkVersionText } from './structure/version.js';

export const structure: Rule = {
  id: 'structure',
  severity: 'error',
  summary: "The document keeps to its version's grammar: fields, types, allowed values, key patterns and formats.",
  link: oas('openapi-object'),
  linksToObject: true,
  fixes: 'safe and unsafe',
  bad: `
components:
  parameters:
    PetId: { name: petId, in: path, schema: { type: text } }`,
  good: `
components:
  parameters:
    PetId: { name: petId, in: path, required: true, schema: { type: string } }`,
  check(spec, report) {
    checkVersionText(spec, report);
    checkValues(spec, report);
    checkKeys(spec, report);
    checkFields(spec, report);
  },
};
