import { parse } from 'yaml';
import { doc, findingsOf, fixed } from '../../support/memory.js';

const OK = "responses: { '200': { description: a } }";
const TIDY = { rules: { 'no-unused-components': 'warning', 'no-empty-paths': 'warning' } };

describe('a missing path parameter', () => {
  const id = (schema) => `{ name: id, in: path, required: true, schema: ${schema} }`;
  const declaring = (method, parameter) => `${method}: { operationId: ${method}, parameters: [${parameter}], ${OK} }`;
  const LACKING = `delete: { operationId: delete, ${OK} }`;
  const INTEGER = id('{ type: integer, minimum: 1 }');
  const REF = "{ $ref: '#/components/parameters/Id' }";

  test.each([
    ['another operation', `{ '/a/{id}': { ${declaring('get', INTEGER)}, ${LACKING} } }`, INTEGER],
    ['a longer path', `{ '/a/{id}': { ${LACKING} }, '/a/{id}/b': { ${declaring('get', INTEGER)} } }`, INTEGER],
    ['a ref', `{ '/a/{id}': { ${declaring('get', REF)}, ${LACKING} } }`, REF],
  ])('is declared as in %s', async (_, paths, expected) => {
    const after = await fixed(doc(`paths: ${paths}\ncomponents: { parameters: { Id: ${INTEGER} } }`));
    expect(parse(after).paths['/a/{id}'].delete.parameters).toEqual([parse(expected)]);
  });

  test.each([
    [
      'the neighbours disagree',
      `{ '/a/{id}': { ${declaring('get', INTEGER)}, ${declaring('put', id('{}'))}, ${LACKING} } }`,
    ],
    [
      'a copy would lose digits',
      `{ '/a/{id}': { ${declaring('get', id('{ maximum: 9223372036854775807 }'))}, ${LACKING} } }`,
    ],
    ['a namesake is no string', `{ '/a/{id}': { ${LACKING} }, '/b/{id}': { ${declaring('get', INTEGER)} } }`],
  ])('has no safe fix where %s', async (_, paths) => {
    const before = doc(`paths: ${paths}`);
    expect((await findingsOf(before)).map(({ rule }) => rule)).toEqual(['path-params']);
    expect(await fixed(before)).toBe(before);
  });
});

test.each([
  ['enum:\n  - a\n  - a # old\n  - b', 'enum:\n  - a\n  # old\n  - b'],
  ["enum:\n  - 'a #1'\n  - 'a #1'", "enum:\n  - 'a #1'"],
  ['enum:\n  - a: 1\n  - a: # one\n      1', 'enum:\n  - a: 1\n  # one'],
  ['type: string\nnullable: true # since May', "type: [string, 'null']\n# since May"],
  ['type: [string, # mostly\n  integer]\nnullable: true', "type: [string, # mostly\n  integer,\n  'null']"],
])('a fix of %j keeps every comment', async (before, after) => {
  const schema = (text) => doc(`components:\n  schemas:\n    A:\n${text.replace(/^/gm, '      ')}`, '3.1');
  expect(await fixed(schema(before), true)).toBe(schema(after));
});

describe('what an extension uses', () => {
  test.each([
    "x-any: [{ deep: { $ref: '#/components/schemas/A/properties/a' } }]",
    "x-model: '#/components/schemas/A'",
    'x-union: { discriminator: { mapping: { a: A } } }',
    'x-webhooks: { $ref: hooks.yaml }',
  ])('is not removed: %s', async (extension) => {
    const files = {
      'openapi.yaml': doc(`${extension}\ncomponents: { schemas: { A: { properties: { a: {} } }, B: {} } }`),
      'hooks.yaml': "a: { $ref: 'openapi.yaml#/components/schemas/A' }",
    };
    const after = await fixed(files, true, TIDY);
    expect(Object.keys(parse(after['openapi.yaml']).components.schemas)).toEqual(['A']);
  });

  test("is still unused if only the component's own extension refers to it", async () => {
    const text = doc("components: { schemas: { A: { x-self: { $ref: '#/components/schemas/A' } } } }");
    expect(await findingsOf(text, TIDY)).toMatchObject([{ rule: 'no-unused-components' }]);
  });

  test('includes a security scheme, and a path whose operation is an extension', async () => {
    const text = doc(`
paths: { /a: { x-amazon-apigateway-any-method: { security: [{ key: [] }] } } }
components: { securitySchemes: { key: { type: http, scheme: basic } } }`);
    expect(await findingsOf(text, TIDY)).toEqual([]);
  });

  test('is not removed by any other fix', async () => {
    const text = doc("x-see: { $ref: '#/paths/~1a' }\npaths: { /a: {} }");
    expect(await fixed(text, true, TIDY)).toBe(text);
  });

  test('is renamed there too', async () => {
    const text = doc("x-webhooks: { a: { $ref: '#/components/schemas/A%20b' } }\ncomponents: { schemas: { A b: {} } }");
    expect(await fixed(text, true)).toBe(text.replace('A%20b', 'A_b').replace('A b', 'A_b'));
  });
});

describe('a schema with an invalid name', () => {
  const union = (mapping) =>
    doc(`
components:
  schemas:
    U: { oneOf: [{ $ref: '#/components/schemas/A%20b' }], discriminator: { propertyName: k, mapping: ${mapping} } }
    A b: { properties: { k: { type: string } } }`);

  test.each([
    ['a branch', union('{}')],
    [
      'a parent',
      doc('components: { schemas: { A b: { properties: { k: {} }, discriminator: { propertyName: k } } } }'),
    ],
  ])('keeps it where a discriminator sends it for %s', async (_, text) => {
    expect(await fixed(text, true)).toBe(text);
    expect(await findingsOf(text)).toMatchObject([{ hint: expect.stringContaining("key of its 'mapping'") }]);
  });

  test('is renamed where a mapping gives the value', async () => {
    const { U } = parse(await fixed(union('{ A b: A b }'), true)).components.schemas;
    expect(U.discriminator.mapping).toEqual({ 'A b': 'A_b' });
  });
});

test.each([
  ['2.0', "definitions: { A: { $ref: '#/components/schemas/Keeper' } }", '#/definitions/Keeper'],
  ['3.1', "components: { schemas: { A: { $ref: '#/definitions/Keeper' } } }", '#/components/schemas/Keeper'],
])('no fix adds a section that %s lacks', async (version, piece, place) => {
  const text = doc(piece, version);
  expect(await fixed(text, true)).toBe(text);
  expect(await findingsOf(text)).toMatchObject([{ hint: expect.stringContaining(place) }]);
});
