import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { read } from '../support/disk.js';
import { doc, findingsOf, lineWith } from '../support/memory.js';

const parameter = (fields) => `components: { parameters: { A: { name: a, ${fields} } } }`;
const scheme = (fields) => `components: { securitySchemes: { A: { ${fields} } } }`;
const operation = (fields, path = '/a') => `paths: { '${path}': { get: { operationId: a, ${fields} } } }`;
const OK = "responses: { '200': { description: a } }";

test.each([
  ['3.0', 'info: { title: a }', 'structure', "needs 'version'"],
  ['3.0', 'info: { titel: a, version: a }', 'structure', "did you mean 'title'?"],
  ['3.0', 'info: { title: a, version: 1.0 }', 'structure', "put quotes around it: '1.0'"],
  ['3.0', 'info: { title: a, version: a, contact: { email: nobody } }', 'structure', 'an e-mail address'],
  ['3.0', 'externalDocs: { url: not a url }', 'structure', 'must be a URL'],
  [
    '3.1',
    'info: { title: a, version: a, license: { name: a, url: b, identifier: c } }',
    'structure',
    'exclude each other',
  ],
  ['3.0', 'openapi: 3.0', 'structure', 'a full version'],
  ['3.0', `paths: { /a: { get: { operationId: a }, ${OK} } }`, 'structure', "belongs under 'get'"],
  ['3.0', 'components: { schemas: { A: { required: [a], properties: null } } }', 'structure', 'must be a map'],
  ['3.0', 'components: { schemas: { A: { exclusiveMinimum: true } } }', 'schema-bounds', 'no effect'],
  ['3.0', 'components: { schemas: { A: { maximum: 1, default: 2 } } }', 'valid-default', 'at most 1'],
  ['3.0', 'components: { schemas: { A: { enum: [a], default: { toString: 1 } } } }', 'valid-default', "in 'enum'"],
  [
    '3.0',
    'components: { schemas: { A: { discriminator: { propertyName: a }, oneOf: [{ properties: { a: {} } }, { properties: { b: {} } }] } } }',
    'discriminator-property',
    'a branch does not define',
  ],
  [
    '3.0',
    `paths: { /a: &a { get: { operationId: a, ${OK} } }, /b: *a }`,
    'operation-operationId-unique',
    'more than one path',
  ],
  ['3.0', "servers: [{ url: '/{a' }]", 'server-variables', 'without its partner'],
  ['3.0', 'openapi: 4.0.0', 'structure', 'unknown OpenAPI version'],
  ['3.0', 'definitions: {}', 'structure', 'components/schemas'],
  ['3.0', 'webhooks: {}', 'structure', 'belongs to OpenAPI 3.1'],
  ['3.0', 'paths: { pets: {} }', 'structure', "did you mean '/pets'?"],
  ['3.0', operation('responses: {}'), 'structure', 'at least one response'],
  ['3.0', operation('responses: { 2xx: { description: a } }'), 'structure', "did you mean '2XX'?"],
  ['2.0', operation('responses: { 2XX: { description: a } }'), 'structure', 'a status code'],
  [
    '3.0',
    operation("responses: { '200': { description: a, content: { json: {} } } }"),
    'structure',
    "did you mean 'application/json'?",
  ],
  ['3.0', parameter('in: body, schema: {}'), 'structure', 'requestBody'],
  ['3.0', parameter('in: query'), 'structure', "needs 'schema' or 'content'"],
  ['3.0', parameter('in: query, type: string'), 'structure', "move it under 'schema'"],
  ['3.0', parameter('in: header, style: form, schema: {}'), 'structure', "must be 'simple'"],
  ['3.0', parameter('in: path, required: false, schema: {}'), 'structure', 'must be true'],
  ['3.1', parameter('in: header, allowReserved: true, schema: {}'), 'structure', 'is not allowed'],
  ['3.2', parameter('in: querystring, schema: {}'), 'structure', 'is not allowed'],
  ['2.0', 'parameters: { A: { name: a, in: query, type: file } }', 'structure', "in a parameter with 'in: query'"],
  ['2.0', "host: 'https://pets.test'", 'structure', 'without a scheme'],
  ['3.0', scheme('type: apiKey, name: a'), 'structure', "needs 'in'"],
  ['3.0', scheme('type: http, scheme: basic, bearerFormat: JWT'), 'structure', "'bearer'"],
  ['3.0', scheme('type: oauth2, flows: { password: { scopes: {} } }'), 'structure', "needs 'tokenUrl'"],
  ['3.0', scheme('type: mutualTLS'), 'structure', 'openIdConnect'],
  [
    '2.0',
    'securityDefinitions: { A: { type: oauth2, flow: implicit, scopes: {} } }',
    'structure',
    "needs 'authorizationUrl'",
  ],
  ['3.0', 'components: { schemas: { A: { type: [string, "null"] } } }', 'structure', 'allows one type'],
  [
    '3.0',
    'components: { schemas: { A: { properties: { a: { required: true } } } } }',
    'structure',
    "list the property's name",
  ],
  ['3.1', 'components: { schemas: { A: { minLength: -1 } } }', 'structure', 'a whole number from 0 up'],
  [
    '3.0',
    operation(`${OK}, parameters: [{ name: ID, in: path, required: true, schema: {} }]`, '/a/{id}'),
    'path-params',
    "the path has '{id}'",
  ],
  [
    '3.0',
    operation(`${OK}, parameters: [{ name: id, in: query, schema: {} }]`, '/a/{id}'),
    'path-params',
    "it needs 'in: path'",
  ],
  ['3.0', operation(`${OK}, parameters: [{ $ref: '#/none' }]`, '/a/{id}'), 'broken-internal-refs', ''],
  ['3.0', operation(OK, '/a/{id'), 'path-declarations-must-exist', 'without its partner'],
  [
    '3.0',
    operation(`${OK}, parameters: [{ name: A, in: header, schema: {} }, { name: a, in: header, schema: {} }]`),
    'operation-parameters',
    'listed twice',
  ],
  [
    '2.0',
    operation(`${OK}, parameters: [{ name: a, in: body, schema: {} }, { name: b, in: body, schema: {} }]`),
    'operation-parameters',
    'only one',
  ],
  [
    '3.0',
    `security: [{ A: [raed] }]\n${scheme('type: oauth2, flows: { password: { tokenUrl: /t, scopes: { read: a } } }')}`,
    'security-defined',
    "did you mean 'read'?",
  ],
  ['3.0', "servers: [{ url: '/{a}', variables: { a: {} } }]", 'server-variables', "no 'default'"],
  [
    '3.0',
    "servers: [{ url: '/{a}', variables: { a: { default: x, enum: [b] } } }]",
    'server-variables',
    "not in the variable's 'enum'",
  ],
  ['3.0', 'servers: [{ url: /, variables: { a: { default: x } } }]', 'server-variables', 'not used'],
  [
    '3.0',
    "components: { links: { A: { operationRef: '#/paths/~1a/get' } } }",
    'link-operation',
    'leads to no operation',
  ],
  ['3.2', 'tags: [{ name: a, parent: b }, { name: b, parent: a }]', 'tag-parents', 'its own ancestor'],
  [
    '3.0',
    parameter('in: query, schema: { type: integer }, examples: { a: { value: x } }'),
    'valid-example',
    'must be an integer',
  ],
  [
    '3.0',
    'components: { requestBodies: { A: { content: { a/json: { schema: { properties: { id: { readOnly: true } } }, example: { id: 1 } } } } } }',
    'valid-example',
    'is readOnly',
  ],
  [
    '3.0',
    'components: { responses: { A: { description: a, content: { a/json: { schema: { required: [id], properties: { id: { readOnly: true } } }, example: {} } } } } }',
    'valid-example',
    'lacks',
  ],
])('in %s, one finding for: %s', async (version, text, rule, words) => {
  const findings = await findingsOf(doc(text, version));
  expect(findings.map((finding) => `${finding.rule}: ${finding.message}; ${finding.hint}`)).toEqual([
    expect.stringMatching(new RegExp(`^${rule}: .*${words.replace(/[?{}$]/g, '\\$&')}`)),
  ]);
});

test.each([
  ['2.0', 'swagger: 2.0'],
  ['2.0', operation("responses: { '200': { description: a, schema: { type: file } } }")],
  ['3.0', "servers: [{ url: '/{a}/{a}', variables: { a: { default: x } } }]"],
  [
    '3.0',
    'components: { schemas: { A: { discriminator: { propertyName: a }, allOf: [{ properties: { a: {} } }], oneOf: [{ properties: { b: {} } }, { properties: { c: {} } }] } } }',
  ],
  ['3.0', 'paths: { x-a: 1, /a: { x-b: 2 } }'],
  ['3.0', parameter("in: query, schema: { type: array, items: {} }, example: 'a,b'")],
  ['3.1', "paths: { '/{a}': {} }\ncomponents: { schemas: { A: true, B: { type: array } } }"],
  ['3.1', `security: [{ A: [admin] }, {}]\n${scheme('type: mutualTLS')}`],
  [
    '3.2',
    "paths: { /a: { query: { operationId: a }, additionalOperations: { LINK: { operationId: b, responses: { '200': {} } } } } }",
  ],
])('in %s, this is legal: %s', async (version, text) => expect(await findingsOf(doc(text, version))).toEqual([]));

describe('one fault in a sound document', () => {
  const sound = read('__tests__/fixtures/sound.yaml');
  const lines = sound.split('\n');
  const FAULTS = [
    [/type: (string|integer|boolean)$/, 'type: text'],
    [/\$ref: '#(.*)'/, "$ref: '#$1Gone'"],
    [/description: .+$/, 'description: [1]'],
    [/(maxLength|minimum|maximum):/, '$1x:'],
    [/in: query$/, 'in: querry'],
    [/required: true$/, 'required: yes'],
    [/operationId:/, 'operationID:'],
    [/example: \d+$/, 'example: some'],
    [/'(\d)\d\d':/, "'$1':"],
    [/required: \[/, 'required: [gone, '],
  ];
  const sites = lines.flatMap((line, index) =>
    FAULTS.filter(([pattern]) => pattern.test(line)).map(([pattern, fault]) =>
      lines.with(index, `${line.replace(pattern, fault)} # here`).join('\n'),
    ),
  );

  test('the document is sound', async () => expect(await findingsOf(sound)).toEqual([]));

  test('gives one finding, on its line', async () => {
    const property = fc.asyncProperty(fc.constantFrom(...sites), async (text) => {
      expect((await findingsOf(text)).map(({ line }) => line)).toEqual([lineWith(text, '# here')]);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('gives the same findings in YAML and in JSON', async () => {
    const essence = (findings) => findings.map(({ rule, message, pointer }) => `${rule} ${pointer} ${message}`).sort();
    const property = fc.asyncProperty(fc.constantFrom(...sites), fc.constantFrom(0, 2, '\t'), async (text, indent) => {
      const values = { preset: ['strict', 'agents'] };
      const [json, yaml] = [{ 'openapi.json': JSON.stringify(parse(text), null, indent) }, stringify(parse(text))];
      expect(essence(await findingsOf(json, values))).toEqual(essence(await findingsOf(yaml, values)));
    });
    await fc.assert(property, { seed: 2, numRuns: 50 });
  });
});
