import { quote, show } from '../base/phrase.js';
import { typesOf } from '../schema/keywords/types.js';
import { child } from '../source/node.js';
import { type Rule, oas, onValueKeywords } from './rule.js';

const NUMBERS = ['number', 'integer'];
const STRING_FORMATS = `
  binary byte password date date-time time duration email idn-email hostname idn-hostname ipv4 ipv6
  uri uri-reference uri-template iri iri-reference uuid json-pointer relative-json-pointer regex`;

/** The types that each format of OpenAPI and of JSON Schema applies to. Any other format is its author's own. */
const TYPES_BY_FORMAT = new Map<unknown, readonly string[]>([
  ['int32', NUMBERS],
  // JSON parsers lose digits of such an integer, so many APIs send it as a string.
  ['int64', [...NUMBERS, 'string']],
  ['float', NUMBERS],
  ['double', NUMBERS],
  ...STRING_FORMATS.trim()
    .split(/\s+/)
    .map((format) => [format, ['string']] as const),
]);

export const formatType: Rule = {
  id: 'format-type',
  severity: 'warning',
  summary: 'A `format` of OpenAPI or of JSON Schema stands on a type that it applies to.',
  link: oas('data-types'),
  bad: `
components:
  schemas:
    Born: { type: integer, format: date-time }`,
  good: `
components:
  schemas:
    Born: { type: string, format: date-time }`,
  keywords: ['format'],
  visit: onValueKeywords((node, report, spec) => {
    const { format, type } = node.value;
    const suited = TYPES_BY_FORMAT.get(format);
    if (!suited) return;
    const types = typesOf(spec, node.value);
    if (!types || types.some((one) => suited.includes(one))) return;
    const hint = types.includes('array')
      ? "move it under 'items'"
      : `it applies to ${quote(suited[0] ?? '')}: correct the type, or remove the format`;
    report.atValue(child(node, 'format'), `the format ${show(format)} has no effect on the type ${show(type)}`, hint);
  }),
};
