import { findingsOf, fixed, flow, schemas } from '../support/memory.js';

const specOf = (text) => schemas(flow(`{ ${text.replace(/@(\w+)/g, "{ $ref: '#/components/schemas/$1' }")} }`), '3.1');
const severities = async (spec) =>
  (await findingsOf(spec))
    .filter(({ rule }) => rule === 'undefined-required-properties')
    .map(({ severity }) => severity);
const URL = 'properties: { url: {} }';

test.each([
  `A: { ${URL}, not: { required: [password] } }`,
  `A: { ${URL}, not: { anyOf: [{ required: [password] }] } }`,
  `A: { properties: { a: { ${URL} } }, not: { properties: { a: { required: [password] } } } }`,
  `A: { ${URL}, not: @B }, B: { required: [password] }`,
  `A: { ${URL}, required: [url], not: { required: [URL] } }`,
  `A: { ${URL}, required: [URL], dependentSchemas: { url: { properties: { URL: {} } } } }`,
  `A: { ${URL}, required: [URL], allOf: [{ dependentSchemas: { url: { dependentSchemas: { b: @B } } } }] }, B: { properties: { URL: {} } }`,
  `A: { ${URL}, dependentSchemas: { a: { required: [URL] }, b: { properties: { URL: {} } } } }`,
  `A: { ${URL}, required: [URL], dependencies: { a: [b], url: { properties: { URL: {} } } } }`,
])('there is no finding in %s', async (text) => expect(await severities(specOf(text))).toEqual([]));

test.each([
  [`A: { ${URL}, not: { required: [URL] } }`, 'warning'],
  [`A: { ${URL}, if: { required: [URL] } }`, 'error'],
  [`A: { ${URL}, if: { allOf: [@B] } }, B: { required: [URL] }`, 'error'],
  [`A: { not: @B, items: @B }, B: { ${URL}, required: [URL] }`, 'error'],
  [`A: { ${URL}, required: [URL], if: { properties: { URL: {} } } }`, 'error'],
  [`A: { ${URL}, required: [URL], additionalProperties: { type: string } }`, 'error'],
  [`A: { ${URL}, required: [URL], unevaluatedProperties: { type: string } }`, 'error'],
  [`A: { ${URL}, required: [URL], examples: [{ URL: a, url: b }] }`, 'error'],
  [`A: { anyOf: [{ properties: { URL: {} } }, { ${URL}, required: [URL] }] }`, 'error'],
  [`A: { allOf: [@B], properties: { URL: {}, b: @B } }, B: { ${URL}, required: [URL] }`, 'error'],
  [
    `A: { allOf: [{ items: { properties: { URL: {} } } }, { items: @B }] }, B: { ${URL}, required: [URL] }, C: { items: @B }`,
    'error',
  ],
])('renaming is a guess in %s', async (text, severity) => {
  const spec = specOf(text);
  expect(await severities(spec)).toEqual([severity]);
  expect(await fixed(spec)).toBe(spec);
  expect(await fixed(spec, true)).toBe(spec.replace('- URL', '- url'));
});

test.each([
  `A: { ${URL}, required: [URL], additionalProperties: false }, B: { properties: { URL: {} } }`,
  `A: { ${URL}, if: { required: [url] }, then: { required: [URL] } }`,
  `A: { properties: { not: { ${URL}, required: [URL] } }, not: { required: [a] } }`,
])('renaming is safe in %s', async (text) => {
  const spec = specOf(text);
  expect(await fixed(spec)).toBe(spec.replace('- URL', '- url'));
});
