import { revisions } from '../../support/contracts.js';
import { diffOf, doc } from '../../support/memory.js';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
const list = (type) => `type: array, items: { type: ${type} }`;
const body = (type, schema, encoding = '') =>
  `requestBody: { content: { ${type}: { encoding: { q: { ${encoding} } }, schema: { properties: { q: { ${schema} } } } } } }`;
const parameter = (location, schema) => `parameters: [{ name: q, in: ${location}, schema: { ${schema} } }]`;
const PLACES = {
  query: (schema) => parameter('query', schema),
  header: (schema) => parameter('header', schema),
  form: (schema) => body(FORM, schema),
  multipart: (schema) => body(MULTIPART, schema),
};

/** Each finding's severity, with the value that its witness has for `q`. */
function outcome(operation, version = '3.0.3', path = '/a') {
  const [old, now] = revisions(operation).map((fields) =>
    doc(`paths: { '${path}': { post: { ${fields} } } }`, version),
  );
  return diffOf(old, now).findings.flatMap(({ severity, witness }) =>
    witness ? [severity, witness.in === 'body' ? witness.value.q : witness.value] : [severity],
  );
}

describe.each(Object.entries(PLACES))('as text in a %s', (_, place) => {
  test.each([
    ['type: <integer|string>', ['warning']],
    [list('<integer|string>'), ['warning']],
    ['<oneOf: [{ type: integer }, { type: string, format: date }]|type: string>', ['warning']],
    ['type: <string|integer>', ['error', 'a']],
    [list('<string|integer>'), ['error', ['a']]],
    ['type: string<, nullable: true|>', []],
    [`<type: string|${list('string')}>`, []],
    [`<type: number|${list('integer')}>`, ['error', 1.5]],
    [`<${list('string')}|type: string>`, ['error', ['a', 'a']]],
    [`<oneOf: [{ type: string }, { ${list('string')} }]|${list('string')}>`, []],
    [`<oneOf: [{ type: string, enum: [a] }, { ${list('string')} }]|${list('string')}>`, []],
    [`<oneOf: [{ type: string }, { ${list('integer')} }]|${list('integer')}>`, ['error', 'a']],
    ["type: <boolean|string, enum: ['true', 'false', auto]>", []],
    ["<type: boolean|anyOf: [{ enum: ['true', 'false'] }, { type: integer }]>", []],
    ["type: <boolean|string, enum: ['true', auto]>", ['error', false]],
    ['type: string<|, minLength: 1>', ['error', '']],
  ])('%s gives %j', (schema, expected) => {
    expect(outcome(place(schema))).toEqual(expected);
  });
});

test.each([
  ['a field in JSON', body(FORM, 'type: <integer|string>', 'contentType: application/json'), 1],
  [
    'an object in a multipart body',
    body(MULTIPART, 'type: object, properties: { a: { type: <integer|string> } }'),
    { a: 1 },
  ],
  ['a list in a deep object', body(FORM, `<type: string|${list('string')}>`, 'style: deepObject'), 'a'],
  [
    'a parameter in JSON',
    'parameters: [{ name: q, in: query, content: { application/json: { schema: { type: <integer|string> } } } }]',
    1,
  ],
])('%s keeps its type on the wire', (_, operation, value) => {
  expect(outcome(operation)).toEqual(['error', value]);
});

test('a field of a Swagger 2.0 form is text', () => {
  expect(outcome('parameters: [{ name: q, in: formData, type: <integer|string> }]', '2.0')).toEqual(['warning']);
});

test.each([
  ['minLength: 1', []],
  ['minLength: 2', ['error', 'a']],
])('a path parameter is never empty: %s', (limit, expected) => {
  expect(outcome(parameter('path', `type: string<|, ${limit}>`), '3.0.3', '/a/{q}')).toEqual(expected);
});
