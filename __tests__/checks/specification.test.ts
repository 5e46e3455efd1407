import { doc, findingsOf } from '../support/memory.js';

const OK = "responses: { '200': { description: a } }";
const schemas = (entries) => `components: { schemas: { ${entries} } }`;
const to = (name) => `{ $ref: '#/components/schemas/${name}' }`;
const parameter = (fields) => `components: { parameters: { A: { ${fields} } } }`;
const body = (content) => `components: { requestBodies: { A: { content: { ${content} } } } }`;
const response = (fields) => `components: { responses: { A: { description: a, ${fields} } } }`;
const operation = (method, fields) => `paths: { /a: { ${method}: { operationId: a, ${fields}, ${OK} } } }`;

/** Each row is a version, a piece of a document, and the severity of each finding. No other rule may report. */
function table(rule, rows) {
  test.each(rows)(`${rule} in %s: %s`, async (version, piece, ...severities) => {
    const findings = await findingsOf(doc(piece, version));
    expect(findings.map((one) => `${one.rule} ${one.severity}`)).toEqual(severities.map((one) => `${rule} ${one}`));
  });
}

table('no-ignored-headers', [
  ['3.1', parameter('name: content-TYPE, in: header, schema: {}'), 'warning'],
  ['3.2', parameter('name: Accept, in: header, schema: {}'), 'warning'],
  ['3.0', response('headers: { Content-Type: { schema: {} } }'), 'warning'],
  [
    '3.0',
    body('multipart/mixed: { schema: {}, encoding: { a: { headers: { content-type: { schema: {} } } } } }'),
    'warning',
  ],
  ['3.0', parameter('name: Authorization, in: query, schema: {}')],
  ['3.0', response('headers: { Authorization: { schema: {} } }')],
  ['2.0', 'parameters: { A: { name: Authorization, in: header, type: string } }'],
]);

const BODY = 'requestBody: { content: { application/json: {} } }';
table('no-ignored-request-body', [
  ['3.0', operation('head', BODY), 'warning'],
  ['3.0', operation('delete', BODY), 'warning'],
  ['3.0', operation('patch', BODY)],
  ['3.1', operation('get', BODY)],
]);

table('no-ignored-parameter-fields', [
  ['3.0', parameter('name: a, in: header, allowEmptyValue: true, schema: {}'), 'warning'],
  ['3.0', response('headers: { A: { allowReserved: true, schema: {} } }'), 'warning'],
  ['3.0', parameter('name: a, in: header, allowEmptyValue: false, schema: {}')],
]);

const encoded = (mediaType, fields) => `${mediaType}: { schema: {}, encoding: { a: { ${fields} } } }`;
const FORM = 'application/x-www-form-urlencoded';
table('no-ignored-encoding', [
  ['3.0', body(encoded('application/json', 'style: form, headers: {}')), 'warning'],
  ['3.1', response(`content: { ${encoded('multipart/mixed', '')} }`), 'warning'],
  ['3.2', response(`content: { ${encoded('multipart/mixed', '')} }`)],
  ['3.0', body(encoded(FORM, 'headers: {}')), 'warning'],
  ['3.0', body(encoded('multipart/form-data', 'explode: true')), 'warning'],
  ['3.1', body(encoded('multipart/form-data', 'explode: true'))],
  ['3.1', body(encoded(FORM, 'style: form, contentType: text/plain')), 'warning'],
  ['3.0', body(encoded(`'${FORM}; charset=utf-8'`, 'style: form'))],
  ['3.0', body(encoded("'*/*'", 'style: form'))],
  ['3.2', body('application/json: { schema: { type: array }, prefixEncoding: [{}] }'), 'warning'],
  ['3.2', body('multipart/mixed: { itemSchema: {}, itemEncoding: { style: form } }'), 'warning'],
]);

table('multipart-schema', [
  ['3.2', body('multipart/mixed: { prefixEncoding: [{}] }'), 'warning'],
  ['3.2', body('multipart/mixed: { schema: { type: object }, itemEncoding: {} }'), 'warning'],
  ['3.2', body('multipart/mixed: { schema: { type: array }, prefixEncoding: [{}] }')],
  ['3.2', body('multipart/mixed: { itemSchema: {}, itemEncoding: {} }')],
  ['3.1', body('multipart/form-data: {}'), 'warning'],
  ['3.1', response('content: { multipart/byteranges: {} }')],
]);

table('structure', [
  ['3.0', body(encoded('multipart/form-data', 'contentType: png')), 'warning'],
  ['3.0', body(encoded('multipart/form-data', "contentType: 'image/*, text/plain; charset=utf-8'"))],
]);

const part = (contentType) =>
  body(
    `multipart/form-data: { schema: { properties: { a: { contentMediaType: image/png } } }, encoding: { a: { contentType: '${contentType}' } } }`,
  );
table('content-media-type', [
  ['3.1', part('text/plain'), 'warning'],
  ['3.1', part('text/plain, image/*')],
  ['3.1', body('application/json: { schema: { type: string, contentMediaType: text/html } }')],
  ['3.1', body('text/plain: { schema: { contentMediaType: image/png, contentEncoding: base64 } }')],
]);

const mapped = (branches, others) =>
  schemas(
    `U: { oneOf: [${branches}], discriminator: { propertyName: k, mapping: { b: B } } }, A: { properties: { k: {} } }, ${others}`,
  );
table('discriminator-mapping', [
  ['3.2', mapped(to('A'), 'B: {}').replace('mapping: { b: B }', 'defaultMapping: B'), 'warning'],
  ['3.2', mapped(to('A'), 'B: {}').replace('mapping: { b: B }', 'defaultMapping: A')],
  ['3.1', mapped(to('A'), 'B: { properties: { k: {} } }'), 'warning'],
  ['3.0', mapped(to('A'), `B: { allOf: [${to('U')}] }`), 'warning'],
  ['3.0', mapped(to('A'), `B: { allOf: [${to('A')}] }`)],
  ['3.0', mapped(to('A'), `B: ${to('A')}`)],
  ['3.0', mapped(`{ allOf: [${to('B')}] }`, 'B: { properties: { k: {} } }')],
  ['3.0', mapped(to('C'), `B: { properties: { k: {} } }, C: { oneOf: [${to('A')}, ${to('B')}] }`)],
]);

table('valid-path', [
  ['3.2', 'paths: { /a//b: {} }', 'error'],
  ['3.0', 'paths: { /a//b: {} }', 'warning'],
  ['2.0', "paths: { '/a b': {} }", 'warning'],
  ['3.1', "paths: { '/100%': {} }", 'warning'],
  ['3.1', "paths: { '/a/<id>': {} }", 'warning'],
  ['3.2', "paths: { '/a/{the id}:run/(x)@b,c;d=%2F': {}, /: {}, /café: {} }"],
]);

const server = (url) => `servers: [{ url: '${url}', variables: { a: { default: x } } }]`;
table('server-variables', [
  ['3.2', server('https://{a}.test/{a}'), 'error'],
  ['3.1', server('https://{a}.test/{a}')],
]);

table('server-name-unique', [
  ['3.2', operation('get', 'servers: [{ name: a, url: /a }, { name: a, url: /b }]'), 'warning'],
  ['3.2', `servers: [{ name: a, url: /a }]\n${operation('get', 'servers: [{ name: a, url: /b }]')}`],
]);

const ID = 'parameters: [{ name: id, in: path, required: true, schema: {} }]';
table('path-params', [
  ['3.1', `webhooks: { a: { post: { operationId: a, ${ID} } } }`, 'warning'],
  ['3.1', `webhooks: { a: { ${ID}, post: { operationId: a }, put: { operationId: b } } }`, 'warning'],
  ['3.0', `components: { callbacks: { A: { '{$url}': { ${ID} } } } }`, 'warning'],
  ['3.0', `components: { callbacks: { A: { '{$url}/{id}': { ${ID} } } } }`],
]);

const READ = 'R: { readOnly: true }';
table('read-or-write-only', [
  ['3.0', schemas(`${READ}, A: { allOf: [${to('R')}], writeOnly: true }, B: { allOf: [${to('A')}] }`), 'warning'],
  ['3.0', schemas(`${READ}, A: { allOf: [${to('R')}, { writeOnly: true }] }`), 'warning'],
  ['3.1', schemas(`${READ}, A: { $ref: '#/components/schemas/R', writeOnly: true }`), 'warning'],
  [
    '3.0',
    schemas(
      `A: { allOf: [{ properties: { a: { readOnly: true } } }, { properties: { a: { writeOnly: true } } }] }, B: { allOf: [${to('A')}, {}] }`,
    ),
    'warning',
  ],
  ['3.0', schemas(`A: { readOnly: true, writeOnly: true }, B: { allOf: [${to('A')}] }`), 'error'],
  [
    '3.0',
    schemas('A: { allOf: [{ properties: { a: { readOnly: true } } }, { properties: { b: { writeOnly: true } } }] }'),
  ],
  ['3.0', schemas(`${READ}, A: { oneOf: [${to('R')}, { writeOnly: true }] }`)],
]);

table('circular-refs', [
  [
    '3.0',
    schemas(`A: { allOf: [${to('B')}] }, B: { allOf: [{}, { allOf: [${to('A')}] }] }, C: { allOf: [${to('A')}] }`),
    'error',
  ],
  ['3.1', schemas(`A: { allOf: [${to('B')}] }, B: ${to('A')}`), 'error'],
  ['3.1', schemas(`A: { allOf: [${to('B')}] }, B: ${to('B')}`), 'error'],
  ['2.0', "definitions: { A: { allOf: [{ $ref: '#/definitions/A' }] } }", 'warning'],
  ['3.0', schemas(`A: { allOf: [${to('B')}, ${to('C')}] }, B: { allOf: [${to('C')}] }, C: { items: ${to('A')} }`)],
]);

table('schema-identifiers-unique', [
  ['3.1', schemas('A: { $anchor: a, type: string }, B: { $dynamicAnchor: a }'), 'warning'],
  ['3.1', schemas("A: { $anchor: a, type: string }, B: { $anchor: a }, C: { $ref: '#a' }"), 'error'],
  ['3.1', schemas("A: { $id: 'urn:a', $anchor: a }, B: { $id: 'urn:b', $anchor: a }")],
  ['3.1', schemas("A: { $id: 'urn:a' }, B: { $id: 'urn:a' }")],
  ['3.1', schemas("A: { $id: 'urn:a', x-was: { $id: 'urn:a' } }")],
]);

table('format-type', [
  ['3.0', schemas('A: { type: string, format: double }'), 'warning'],
  ['3.1', schemas('A: { type: array, format: uuid }'), 'warning'],
  ['2.0', 'parameters: { A: { name: a, in: query, type: boolean, format: int32 } }', 'warning'],
  ['3.1', schemas("A: { type: [string, 'null'], format: date }, B: { format: date }")],
  [
    '3.0',
    schemas(
      'A: { type: string, format: int64 }, B: { type: number, format: int32 }, C: { type: integer, format: unix-time }',
    ),
  ],
]);

table('parameter-style', [
  ['3.0', parameter('name: a, in: query, style: deepObject, schema: { type: string }'), 'warning'],
  ['3.2', parameter('name: a, in: query, style: deepObject, schema: { type: array }'), 'warning'],
  ['3.1', parameter('name: a, in: query, style: deepObject, schema: { type: array }')],
  ['3.1', parameter('name: a, in: query, style: pipeDelimited, schema: {}')],
  ['3.2', parameter('name: a, in: cookie, explode: false, schema: { type: array }'), 'warning'],
  ['3.2', parameter('name: a, in: cookie, explode: false, schema: { type: string }')],
]);

table('valid-xml', [
  ['3.2', body('application/xml: { schema: { type: object } }'), 'warning'],
  ['3.2', body('application/xml: { schema: { type: object, xml: { name: a } } }')],
  ['3.1', body('application/xml: { schema: { type: object } }')],
  ['3.0', schemas('A: { xml: { namespace: pets } }'), 'warning'],
  ['3.2', schemas('A: { xml: { nodeType: text, name: a } }'), 'warning'],
  ['3.1', schemas("A: { xml: { namespace: 'urn:pets', wrapped: true } }")],
  ['2.0', 'definitions: { A: { xml: { namespace: pets } } }'],
]);

const CSV =
  "paths: { /a: { get: { operationId: a, responses: { '200': { description: a, examples: { text/csv: a } } } } } }";
table('example-produces', [
  ['2.0', `produces: [application/json]\n${CSV}`, 'warning'],
  ['2.0', `produces: ['text/*']\n${CSV}`],
  ['2.0', `produces: ['text/csv; charset=utf-8']\n${CSV}`],
  ['2.0', CSV],
]);

const linked = (link) => `
paths:
  /a/{id}:
    parameters: [{ name: id, in: path, required: true, schema: {} }]
    get:
      operationId: a
      parameters: [{ name: X-Trace, in: header, schema: {} }]
      responses: { '200': { description: a, links: { a: { ${link} } } } }
components: { securitySchemes: { key: { type: apiKey, in: query, name: key } } }`;
table('link-operation', [
  ['3.0', linked("operationRef: '#/paths/~1a~1%7Bid%7D/get', parameters: { di: 1 }"), 'warning'],
  ['3.0', linked('operationId: a, parameters: { query.id: 1 }'), 'warning'],
  ['3.0', linked('operationId: a, parameters: { id: 1, header.x-trace: 1, key: 1 }')],
]);
table('runtime-expression', [
  ['3.0', linked('operationId: a, parameters: { id: $request.query.id }'), 'warning'],
  ['3.0', linked("operationId: a, requestBody: { a: 'x{$request.header.X-Span}' }"), 'warning'],
  ['3.0', linked('operationId: a, requestBody: [$request.path.id, $request.header.x-trace, $request.header.accept]')],
]);

const serialized = (text) => `examples: { a: { serializedValue: '${text}' } }`;
const INTEGERS = 'schema: { type: array, items: { type: integer } }';
table('valid-example', [
  ['3.2', parameter(`name: a, in: query, schema: { type: integer }, ${serialized('a=x')}`), 'warning'],
  ['3.2', parameter(`name: a, in: query, schema: { type: integer }, ${serialized('a=1')}`)],
  ['3.2', parameter(`name: a, in: query, ${INTEGERS}, ${serialized('a=1&a=x')}`), 'warning'],
  ['3.2', parameter(`name: a, in: query, ${INTEGERS}, ${serialized('a=1&a=2')}`)],
  ['3.2', parameter(`name: a, in: query, content: { application/json: { ${INTEGERS} } }, ${serialized('a=%5B1%5D')}`)],
  ['3.2', body(`application/json: { ${INTEGERS}, ${serialized('[1,')} }`), 'warning'],
  ['3.2', body(`application/xml: { ${INTEGERS}, ${serialized('<a/>')} }`)],
]);

table('valid-lifecycle', [
  ['3.0', operation('get', 'deprecated: true, x-sunset: soon'), 'warning'],
  ['3.0', operation('get', 'deprecated: true, x-sunset: 2031-02-30'), 'warning'],
  ['2.0', 'parameters: { A: { name: a, in: query, type: string, x-sunset: 20310101 } }', 'warning'],
  ['3.1', operation('get', 'x-stability-level: Alpha'), 'warning'],
  ['3.1', operation('get', 'x-sunset: 2031-02-28, x-stability-level: beta')],
  ['3.1', operation('get', "x-sunset: '2031-02-28T23:30:00-05:00'")],
  ['3.1', schemas('A: { properties: { x-sunset: { type: string } } }')],
]);

test('an externalValue is looked for beside the file that holds it', async () => {
  const findings = await findingsOf({
    'openapi.yaml': doc(
      "components: { examples: { A: { $ref: 'parts/all.yaml#/A' }, B: { $ref: 'parts/all.yaml#/B' } } }",
    ),
    'parts/all.yaml': "A: { externalValue: 'a%20b.csv#row=1' }\nB: { externalValue: b.csv }",
    'parts/a b.csv': '',
    'b.csv': '',
  });
  expect(findings).toMatchObject([{ rule: 'external-value-exists', file: 'parts/all.yaml', line: 2 }]);
});

test.each([
  ['x', ['valid-example']],
  ['3', []],
])("the example %s is held to a draft 7 '#name' anchor in another file", async (example, rules) => {
  const findings = await findingsOf({
    'openapi.yaml': doc(parameter(`name: a, in: query, schema: { $ref: 'age.yaml#age' }, example: ${example}`), '3.1'),
    'age.yaml':
      "$schema: 'http://json-schema.org/draft-07/schema#'\ndefinitions: { a: { $id: '#age', type: integer } }",
  });
  expect(findings.map(({ rule }) => rule)).toEqual(rules);
});

test.each([
  ['3.0', parameter('name: a, in: body, schema: {}'), 'v3.0.4.html#parameter-object'],
  ['3.2', 'externalDocs: {}', 'v3.2.0.html#external-documentation-object'],
  ['3.1', body('text/plain: { colour: red }'), 'v3.1.1.html#media-type-object'],
  ['2.0', 'colour: red', 'v2.0.html#swagger-object'],
  ['2.0', 'definitions: { A: { type: string, example: 1 } }', 'v2.0.html#example-object'],
])('in %s, the finding of %s links to %s', async (version, piece, section) => {
  expect(await findingsOf(doc(piece, version))).toMatchObject([{ link: `https://spec.openapis.org/oas/${section}` }]);
});

test('the finding of a convention links to no section', async () => {
  const [finding] = await findingsOf(doc('paths: { /a/: {} }'));
  expect(finding.rule).toBe('path-keys-no-trailing-slash');
  expect(finding).not.toHaveProperty('link');
});

describe('where the value is a YAML alias', () => {
  const linesOf = async (piece) => (await findingsOf(doc(piece))).map(({ line }) => line);

  test.each([
    ['a key without its form', "components:\n  schemas:\n    A: &a { type: string }\n    'B b': *a", [4]],
    ['an unknown key', 'x-list: &a [a]\ncomponents:\n  schemas:\n    A:\n      colours: *a', [5]],
    ['each faulty path', 'paths:\n  /a: &a {}\n  /b/: *a\n  /c/: *a', [3, 4]],
  ])('%s is marked where it is written', async (_, piece, lines) => expect(await linesOf(piece)).toEqual(lines));

  test.each([
    ['an object', 'x-shared: &a {}\ncomponents:\n  responses:\n    A: *a\n    B: *a'],
    [
      'an example',
      `x-shared: &a {}\n${schemas('A: { minProperties: 1, example: *a }, B: { minProperties: 1, example: *a }')}`,
    ],
  ])('a fault of %s is marked once, at the anchor', async (_, piece) => expect(await linesOf(piece)).toEqual([1]));
});
