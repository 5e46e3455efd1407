import { revisions } from '../support/contracts.js';
import { diffOf, doc } from '../support/memory.js';

const messagesOf = (old, now) =>
  diffOf(old, now).findings.map(({ severity, message }) => `${severity}: ${message.replace(/, which [^;]*/, '')}`);
const messages = (text, version = '3.0.3') => messagesOf(...revisions(text).map((one) => doc(one, version)));
const post = (fields) => `paths: { /a: { post: { ${fields} } } }`;
const content = (schema) => `content: { application/json: { schema: { ${schema} } } }`;
const request = (schema) => post(`requestBody: { ${content(schema)} }`);
const response = (schema) => post(`responses: { '200': { ${content(schema)} } }`);
const to = (name) => `'#/components/schemas/${name}'`;
const components = (...schemas) => `\ncomponents: { schemas: { ${schemas} } }`;
const holding = (name, schema = 'type: string') =>
  `type: object, required: [${name}], properties: { ${name}: { ${schema} } }`;
const tagged = (values) => `oneOf: [${values.map((value) => `{ ${holding('k', `enum: [${value}]`)} }`)}]`;

describe.each([request, response])('the same values as a union, %#', (side) => {
  test.each([
    [holding('k', 'type: boolean'), tagged([true, false])],
    [holding('k', 'type: integer, minimum: 1, maximum: 3'), tagged([1, 2, 3])],
    ['type: boolean', 'oneOf: [{ enum: [true] }, { enum: [false] }]'],
  ])('are no change, either way: %s', (plain, union) => {
    expect([messages(side(`<${plain}|${union}>`)), messages(side(`<${union}|${plain}>`))]).toEqual([[], []]);
  });

  test('are a warning where the tag has too many values to compare', () => {
    const values = Array.from({ length: 300 }, (_, index) => `v${index}`);
    expect(messages(side(`<${holding('k', `enum: [${values}]`)}|${tagged(values)}>`))).toEqual([
      expect.stringMatching(/^warning: .* too many combinations/),
    ]);
  });
});

test('a union that lacks one value of a tag that was not listed is an error', () => {
  const plain = holding('k', 'type: integer, minimum: 1, maximum: 3');
  expect(messages(request(`<${plain}|${tagged([1, 2])}>`))).toEqual([
    "error: the request body lost the alternative whose 'k' is 3",
  ]);
});

test('closing a base is one finding, whatever each of its heirs loses', () => {
  const heir = (name) => `{ allOf: [{ $ref: ${to('Base')} }, { ${holding(name)} }] }`;
  const properties = `properties: { x: ${heir('a')}, y: ${heir('b')}, z: { $ref: ${to('Base')} } }`;
  expect(messages(request(properties) + components('Base: { type: object<|, additionalProperties: false> }'))).toEqual([
    expect.stringMatching(/^error: 'Base' now refuses 'a'.*; the same edit makes 2 more changes$/),
  ]);
});

test('a closed response that is split so that nothing fits is a warning', () => {
  const whole = 'type: object, required: [a, b], properties: { a: { type: string }, b: { type: string } }';
  const split = `allOf: [{ ${holding('a')}, additionalProperties: false }, { ${holding('b')} }]`;
  expect(messages(response(`<${whole}, additionalProperties: false|${split}>`))).toEqual([
    expect.stringMatching(/^warning: the '200' response now refuses 'b'/),
  ]);
});

test('swapping the values of a mapping is one finding, on the mapping', () => {
  const mapping = `mapping: { <c|d>: ${to('Cat')}, <d|c>: ${to('Dog')} }`;
  const union = `oneOf: [{ $ref: ${to('Cat')} }, { $ref: ${to('Dog')} }], discriminator: { propertyName: k, ${mapping} }`;
  expect(messages(request(union) + components(`Cat: { ${holding('a')} }`, `Dog: { ${holding('b')} }`))).toEqual([
    "error: the discriminator of the request body now maps 'c' to 'Dog' instead of 'Cat' and 'd' to 'Cat' instead of 'Dog'",
  ]);
});

test('a response that loses a branch is warned of overlap only with a witness', () => {
  const loses = (kept, lost) => messages(response(`<oneOf: [{ ${kept} }, { ${lost} }]|${kept}>`));
  expect(loses(holding('a'), holding('b'))).toEqual([]);
  expect(loses('type: number', 'type: integer')).toEqual([expect.stringMatching(/^warning: .* more than one/)]);
});

test.each([
  [
    "servers: [{ url: 'https://a.test<|/v1>' }]\npaths: { </v1|>/a: { get: {} }, /health: { get: {} }, /ready: { get: {} } }",
    "error: the server changed from 'https://a.test' to 'https://a.test/v1', so '/health' is now served at '/v1/health'",
  ],
  [
    post("requestBody: { content: { 'text/plain; charset=<utf-8|latin1>': {} } }"),
    "error: the charset of the request body changed from 'utf-8' to 'latin1'",
  ],
  [
    post("requestBody: { content: { 'a/b; charset=utf-16': {}<, 'a/b; charset=latin1': {}|> } }"),
    "error: the request body lost the media type 'a/b;charset=latin1'",
  ],
  [
    post('parameters: [{ in: query, name: <a, schema: {}|q, schema: { properties: { a: { maximum: 5 } } }> }]'),
    "error: 'maximum: 5' was added to 'a'",
  ],
  [
    response('type: integer, minimum: 0<, exclusiveMinimum: true|>'),
    "warning: 'minimum' of the '200' response changed from 0 (exclusive) to 0",
  ],
])('a message tells what the author wrote: %s', (text, message) => {
  expect(messages(text)).toEqual([message]);
});

test("a message about Swagger 2.0 speaks of 'collectionFormat'", () => {
  const field = '{ name: a, in: formData, type: array, items: { type: string }<|, collectionFormat: multi> }';
  expect(messages(post(`parameters: [${field}]`), '2.0')).toEqual([
    "error: 'collectionFormat' of the form field 'a' changed from 'csv' to 'multi'",
  ]);
});

test.each([
  ['Authorization', 'key', 'warning'],
  ['Authorization', 'bearer', 'warning'],
  ['X-Key', 'key', 'error'],
])("an API key in '%s' that becomes the bearer scheme '%s' is a %s", (header, name, level) => {
  const secured = (scheme) => `${post('')}\nsecurity: [{ ${scheme}: [] }]\n`;
  const old = doc(
    `${secured('key')}securityDefinitions: { key: { type: apiKey, in: header, name: ${header} } }`,
    '2.0',
  );
  const now = doc(
    `${secured(name)}components: { securitySchemes: { ${name}: { type: http, scheme: bearer } } }`,
    '3.0.3',
  );
  expect(messagesOf(old, now)).toEqual([
    `${level}: the security scheme '${name}' changed from 'API key ${header} in header' to 'HTTP bearer'`,
  ]);
});
