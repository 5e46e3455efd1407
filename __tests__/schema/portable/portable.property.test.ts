import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { Spec } from '../../../src/openapi/spec.js';
import { SchemaExporter } from '../../../src/schema/portable/exporter.js';
import { mismatchesOf } from '../../../src/schema/portable/validate.js';
import { flow } from '../../support/memory.js';
import { SCALARS, anySchema, copy } from '../../support/schema-arbitraries.js';

const VALUES = [
  ...SCALARS,
  ...SCALARS.flatMap((one) => [[one], [one, 1], [1, 'a', one], { a: one }, { a: 1, b: one }, { b: one, c: 1 }]),
  [],
  {},
];
const ajv = new Ajv({ strict: false });

function expectAgreement(schema) {
  const spec = Spec.ofSchema(schema);
  const exporter = new SchemaExporter(spec, {});
  const exported = exporter.schemaOf(spec.root);
  const context = {
    definitions: exporter.definitions(),
    matches: (pattern, text) => new RegExp(pattern, 'u').test(text),
  };
  const fits = ajv.compile(schema);
  expect(VALUES.filter((value) => mismatchesOf(exported, value, context).length === 0)).toEqual(
    VALUES.filter((value) => fits(value)),
  );
}

test("an exported schema and the generated server's validator accept what Ajv does", () => {
  fc.assert(fc.property(anySchema.map(copy), expectAgreement), { seed: 3, numRuns: 200 });
});

test.each([
  'if: { required: [a] }, then: { required: [b] }, else: { maxProperties: 1 }',
  'dependentRequired: { a: [b] }, dependentSchemas: { b: { properties: { c: false } } }',
  'anyOf: [{ properties: { a: { const: 1 } } }, { properties: { b: { type: string } } }], unevaluatedProperties: false',
  'allOf: [{ unevaluatedProperties: { type: integer } }], properties: { a: true }',
  "patternProperties: { '^[ab]': { type: integer } }, additionalProperties: false",
  'propertyNames: { enum: [a, c] }',
  'prefixItems: [{ type: integer }], unevaluatedItems: { type: string }',
  'contains: { const: 1 }, minContains: 2',
  "$ref: '#/$defs/a', $defs: { a: { type: [array, integer], items: { $ref: '#/$defs/a' } } }",
])('and so with %s', (text) => {
  expectAgreement(flow(`{ ${text} }`));
});

test('a recursive choice does not double the work at each level', () => {
  const branch = () => ({ items: { $ref: '#/$defs/a' }, type: 'array' });
  const definitions = { a: { anyOf: [branch(), branch()] } };
  const value = JSON.parse(`${'['.repeat(60)}1${']'.repeat(60)}`);
  expect(mismatchesOf(definitions.a, value, { definitions, matches: () => true })).toMatchObject([{ keyword: 'type' }]);
});
