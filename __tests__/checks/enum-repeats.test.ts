import { doc, fixed } from '../support/memory.js';

const ENUM = 'enum: [a, a, b]';
const NAMES = 'x-enum-varnames: [A, A, B]';
const REF = "$ref: '#/components/schemas/A'";
const inSchemas = (text, version) => doc(`components: { schemas: { ${text} } }`, version);
const dropped = (spec) => spec.replace('[a, a, b]', '[a, b]').replace(/\[A, A2?, B\]/, '[A, B]');

const PLACES = [
  inSchemas(`A: { ${ENUM}, ${NAMES} }`),
  inSchemas(`A: { ${ENUM}, x-ms-enum: { values: [A, A, B] } }`),
  inSchemas(`A: { ${ENUM} }, B: { ${REF}, ${NAMES} }`, '3.1'),
  inSchemas(`A: { ${ENUM} }, B: { ${REF}, ${NAMES} }`, '3.0'),
  inSchemas(`A: { allOf: [{ ${ENUM} }], ${NAMES} }`),
  inSchemas(`A: { allOf: [{ ${ENUM} }, { ${NAMES} }] }`),
  inSchemas(`A: { enum: &e [a, a, b] }, B: { enum: *e, ${NAMES} }`),
  inSchemas(`A: &a { ${ENUM} }, B: { allOf: [*a], ${NAMES} }`),
  doc(`parameters: { A: { name: a, in: query, type: array, ${NAMES}, items: { type: string, ${ENUM} } } }`, '2.0'),
  doc(`components: { parameters: { A: { name: a, in: query, ${NAMES}, schema: { ${ENUM} } } } }`),
];

test.each(PLACES)('a repeat is dropped with its repeated name in %s', async (spec) => {
  expect(await fixed(spec)).toBe(dropped(spec));
});

test.each(PLACES)('dropping a name of its own is unsafe in %s', async (place) => {
  const spec = place.replace('[A, A, B]', '[A, A2, B]');
  const settings = { rules: { 'no-$ref-siblings': 'off' } };
  expect([await fixed(spec), await fixed(spec, true, settings)]).toEqual([spec, dropped(spec)]);
});

test.each([
  `A: { ${ENUM}, x-enum-varnames: &n [A, A, B] }, B: { enum: [p, q, r], x-enum-varnames: *n }`,
  `A: { oneOf: [{ ${ENUM} }, { enum: [c] }], ${NAMES} }`,
])('names that serve two enums leave no fix in %s', async (text) => {
  expect(await fixed(inSchemas(text), true)).toBe(inSchemas(text));
});

test('another list of the same length makes the fix unsafe, and is never edited', async () => {
  const spec = inSchemas(`A: { ${ENUM}, ${NAMES}, x-rate: [10, 10, 60] }`);
  expect([await fixed(spec), await fixed(spec, true)]).toEqual([spec, dropped(spec)]);
});
