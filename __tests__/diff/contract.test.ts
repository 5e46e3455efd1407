import { parse } from 'yaml';
import { read } from '../support/disk.js';
import { diffOf, doc, lineWith } from '../support/memory.js';

const SOUND = read('__tests__/fixtures/sound.yaml');
const OK = "responses: { '200': { description: a } }";
const op = (fields, rest = '') =>
  doc(`paths: { /a: { get: { ${fields.includes('responses') ? fields : `${OK}, ${fields}`} } } }\n${rest}`);
const query = (fields = '', place = 'query') =>
  `parameters: [{ name: q, in: ${place}, schema: { type: array, items: {} }, ${fields} }]`;
const scalar = (keywords) => `parameters: [{ name: q, in: query, schema: { ${keywords} } }]`;
const body = (type, fields = '') => `requestBody: { content: { '${type}': {} }, ${fields} }`;
const header = (fields) => `responses: { '200': { description: a, headers: { ${fields} } } }`;
const schemes = (key = 'X-Key', flows = 'password') =>
  `components: { securitySchemes: { key: { type: apiKey, in: header, name: ${key} }, auth: { type: oauth2, flows: { ${flows}: { tokenUrl: /t, scopes: {} } } } } }`;
const callback = (fields) => `callbacks: { done: { '{$url}': { post: { ${OK}, ${fields} } } } }`;
const outcome = (old, now, values) =>
  diffOf(old, now, values)
    .findings.map(({ rule, severity }) => `${severity} ${rule.slice(9)}`)
    .join();

test.each([
  ['an operation is removed', op(''), doc(''), 'error operation-removed'],
  ['an operation is removed after its sunset', op('deprecated: true, x-sunset: 2030-01-01'), doc(''), ''],
  [
    'an operation is removed before its sunset',
    op('deprecated: true, x-sunset: 2031-01-01'),
    doc(''),
    'error operation-removed',
  ],
  [
    'an operation with a sunset but no deprecation is removed',
    op('x-sunset: 2030-01-01'),
    doc(''),
    'error operation-removed',
  ],
  ['a draft changes', op('x-stability-level: draft'), op(`x-stability-level: draft, ${query('required: true')}`), ''],
  ['an operation calls itself a draft', op(''), op('x-stability-level: alpha'), 'error lifecycle'],
  ['a sunset is announced', op(''), op('deprecated: true, x-sunset: 2031-01-01'), ''],
  ['a sunset is backdated', op(''), op('deprecated: true, x-sunset: 2001-01-01'), 'warning lifecycle'],
  ['an id changes', op('operationId: a'), op('operationId: b'), 'warning operation-id'],
  ['an optional parameter is added', op(''), op(query()), ''],
  ['a parameter becomes required', op(query()), op(query('required: true')), 'error parameter'],
  ['a parameter is removed', op(query()), op(''), 'warning parameter'],
  ['a parameter is removed after its sunset', op(query('deprecated: true, x-sunset: 2030-01-01')), op(''), ''],
  ['a parameter moves', op(query()), op(query('', 'header')), 'error parameter'],
  [
    'a numeric parameter now takes any text',
    op(scalar('type: integer')),
    op(scalar('type: string')),
    'warning request-schema',
  ],
  [
    'a text parameter now takes only numbers',
    op(scalar('type: string')),
    op(scalar('type: integer')),
    'error request-schema',
  ],
  [
    'a text parameter gets a limit',
    op(scalar('type: string')),
    op(scalar('type: string, maxLength: 1')),
    'error request-schema',
  ],
  ['a style changes', op(query()), op(query('explode: false')), 'error parameter'],
  ['a style is spelt out', op(query()), op(query('style: form, explode: true')), ''],
  ['a body becomes required', op(body('a/b')), op(body('a/b', 'required: true')), 'error request-body'],
  ['a media type is swapped', op(body('a/b')), op(body('a/c')), 'error media-type'],
  ['a media type becomes a range', op(body('a/b')), op(body('a/*')), ''],
  ['the success status changes', op(''), op("responses: { '201': { description: a } }"), 'error response'],
  ['an error status is added', op(''), op("responses: { '200': { description: a }, '404': { description: a } }"), ''],
  ['a required header is removed', op(header('A: { required: true, schema: {} }')), op(header('')), 'error response'],
  ["a header's case changes", op(header('ETag: { schema: {} }')), op(header('etag: { schema: {} }')), ''],
  ['security is added', op('', schemes()), op('', `security: [{ key: [] }]\n${schemes()}`), 'error security'],
  [
    'another way in is added',
    op('security: [{ key: [] }]', schemes()),
    op('security: [{ auth: [] }, { key: [] }]', schemes()),
    '',
  ],
  [
    'a scope is added',
    op('security: [{ auth: [a] }]', schemes()),
    op('security: [{ auth: [a, b] }]', schemes()),
    'error security',
  ],
  [
    "a key's header is renamed",
    op('security: [{ key: [] }]', schemes()),
    op('security: [{ key: [] }]', schemes('X-Token')),
    'error security',
  ],
  [
    'a flow is swapped',
    op('security: [{ auth: [] }]', schemes()),
    op('security: [{ auth: [] }]', schemes('X-Key', 'clientCredentials')),
    'error security',
  ],
  [
    'the only server moves',
    op('', "servers: [{ url: 'https://a.test' }]"),
    op('', "servers: [{ url: 'https://b.test' }]"),
    'error server',
  ],
  [
    'one of two servers goes',
    op('', 'servers: [{ url: /a }, { url: /b }]'),
    op('', 'servers: [{ url: /a }]'),
    'warning server',
  ],
  ["a callback's parameter becomes required", op(callback(query())), op(callback(query('required: true'))), ''],
  [
    "a callback's parameter becomes optional",
    op(callback(query('required: true'))),
    op(callback(query())),
    'error parameter',
  ],
])('%s', (_, old, now, expected) => expect(outcome(old, now)).toBe(expected));

test('two schemes of one kind may be renamed and reordered at once', () => {
  const spec = (used, ...names) =>
    op(
      `security: [{ ${used}: [] }]`,
      `components: { securitySchemes: { ${names.map((name) => `${name}: { type: http, scheme: bearer }`)} } }`,
    );
  expect(outcome(spec('user', 'user', 'admin'), spec('member', 'owner', 'member'))).toBe('');
  expect(outcome(spec('user', 'user', 'admin'), spec('admin', 'user', 'admin'))).toBe('error security');
});

test('the input caps the severity, and each rule can be set', () => {
  expect(outcome(op(''), doc(''), { breaking: 'warning' })).toBe('warning operation-removed');
  expect(outcome(op(''), doc(''), { rules: { 'breaking-operation-removed': 'off' } })).toBe('');
  expect(outcome(op('operationId: a'), op('operationId: b'), { rules: { 'breaking-operation-id': 'error' } })).toBe(
    'error operation-id',
  );
});

test('an edit to a shared schema is one finding on its line, with its values and its operations', () => {
  const now = SOUND.replace('shelf:\n          type: string', 'shelf:\n          type: integer # here');
  expect(diffOf(SOUND, now).findings).toEqual([
    expect.objectContaining({
      line: lineWith(now, '# here'),
      message: expect.stringContaining("'Tool.shelf' changed from string to integer"),
      operations: ['GET /tools', 'POST /tools'],
    }),
  ]);
});

test('a removal is marked on its nearest surviving parent', () => {
  const { findings } = diffOf(
    SOUND,
    SOUND.replace('        shelf:\n          type: string\n', '').replace(', shelf]', ']'),
  );
  expect(findings).toEqual([
    expect.objectContaining({ severity: 'error', pointer: '/components/schemas/Tool/properties' }),
  ]);
});

describe('the contract is the same after', () => {
  const reversed = (value) =>
    Array.isArray(value)
      ? value.map(reversed).reverse()
      : value && typeof value === 'object'
        ? Object.fromEntries(
            Object.entries(value)
              .map(([key, item]) => [key, reversed(item)])
              .reverse(),
          )
        : value;
  const edited = (edit) => {
    const document = parse(SOUND);
    return edit(document) ?? document;
  };

  test.each([
    [
      'renaming components and parameters',
      SOUND.replaceAll('Owner', 'Lender').replaceAll('toolId', 'id').replaceAll('key:', 'token:'),
    ],
    ['reordering everything', reversed(parse(SOUND))],
    ['converting to JSON', { 'openapi.json': JSON.stringify(parse(SOUND)) }],
    ['moving to 3.2', SOUND.replace('3.0.3', '3.2.0')],
    ['inlining a ref', edited(({ components: { schemas } }) => void (schemas.Tool.properties.owner = schemas.Owner))],
    [
      'moving a schema to a file',
      {
        'openapi.yaml': SOUND.replace('#/components/schemas/Owner', 'owner.yaml'),
        'owner.yaml': parse(SOUND).components.schemas.Owner,
      },
    ],
    [
      'moving a parameter to its operation',
      edited(
        ({ paths: { '/tools/{toolId}': item } }) =>
          void ([item.delete.parameters, item.parameters] = [item.parameters, []]),
      ),
    ],
  ])('%s', (_, now) => {
    expect(diffOf(SOUND, now)).toMatchObject({ findings: [], changes: [], notes: [] });
    expect(diffOf(now, SOUND)).toMatchObject({ findings: [], changes: [], notes: [] });
  });

  test('saying Swagger 2.0 in OpenAPI 3', () => {
    const swagger = doc(
      `host: a.test\nbasePath: /v1\nschemes: [https]\nsecurity: [{ b: [] }]\nsecurityDefinitions: { b: { type: basic } }
paths:
  /a:
    put:
      parameters: [{ name: b, in: body, required: true, schema: { type: number, minimum: 1, exclusiveMinimum: true, x-nullable: true } }]
      responses: { '200': { description: a, schema: { type: string }, headers: { A: { type: integer } } } }
    post:
      consumes: [multipart/form-data]
      parameters:
        - { name: f, in: formData, type: file, required: true }
        - { name: q, in: query, type: array, items: { type: string } }
      ${OK}`,
      '2.0',
    );
    const openapi = doc(
      `servers: [{ url: 'https://a.test/v1' }]\nsecurity: [{ b: [] }]\ncomponents: { securitySchemes: { b: { type: http, scheme: basic } } }
paths:
  /a:
    put:
      requestBody: { required: true, content: { application/json: { schema: { type: [number, 'null'], exclusiveMinimum: 1 } } } }
      responses: { '200': { description: a, content: { application/json: { schema: { type: string } } }, headers: { a: { schema: { type: integer } } } } }
    post:
      parameters: [{ name: q, in: query, explode: false, schema: { type: array, items: { type: string } } }]
      requestBody: { content: { multipart/form-data: { schema: { type: object, required: [f], properties: { f: { type: string, format: binary } } } } } }
      ${OK}`,
      '3.1',
    );
    expect(diffOf(swagger, openapi)).toMatchObject({ findings: [], changes: [] });
    expect(diffOf(openapi, swagger)).toMatchObject({ findings: [], changes: [] });
  });
});

test.each([
  ['a schema', SOUND.replace('    Owner:', '    Lender:')],
  ['a response', SOUND.replace('    Problem:', '    Trouble:')],
  ['a path item', SOUND.replace(/ {2}\/tools:[^]*(?= {2}\/tools\/)/, '  /tools: { $ref: none.yaml }\n')],
  [
    'all paths',
    { 'openapi.yaml': SOUND.replace(/^paths:[^]*(?=^components)/m, 'paths: { $ref: a.yaml }\n'), 'a.yaml': '[' },
  ],
])('%s behind a broken ref is unknown, on either side, and no removal', (_, broken) => {
  expect([outcome(SOUND, broken), outcome(broken, SOUND)]).toEqual(['error unknown', 'warning unknown']);
  expect(diffOf(broken, broken).notes).toEqual([expect.stringContaining('unknown')]);
});

describe('a remote ref', () => {
  const REMOTE = "{ $ref: 'https://specs.example.test/a' }";
  const sent = (schema) => op(`requestBody: { content: { a/b: { schema: ${schema} } } }`);
  const withScheme = (scheme) => op('security: [{ key: [] }]', `components: { securitySchemes: { key: ${scheme} } }`);

  test.each([
    ['a schema', sent, '{ type: string }'],
    ['a branch', (part) => sent(`{ anyOf: [{ type: integer }, ${part}] }`), '{ type: string }'],
    ['an enum', (part) => sent(`{ enum: ${part} }`), '[a]'],
    ['the required names', (part) => sent(`{ required: ${part} }`), '[a]'],
    ['a parameter', (part) => op(`parameters: [${part}]`), '{ name: a, in: query }'],
    ["a parameter's content", (part) => op(`parameters: [{ name: a, in: query, content: { a/b: ${part} } }]`), '{}'],
    ['a body', (part) => op(`requestBody: ${part}`), '{ content: {} }'],
    ['a header', (part) => op(header(`A: ${part}`)), '{}'],
    ['a security scheme', withScheme, '{ type: http, scheme: basic }'],
    ['a server', (part) => op('', `servers: [${part}]`), '{ url: /v1 }'],
    ['the callbacks', (part) => op(`callbacks: ${part}`), '{}'],
  ])('in place of %s is unknown, unless it was there before', (_, around, local) => {
    const [before, after] = [around(local), around(REMOTE)];
    expect([outcome(before, after), outcome(after, before), outcome(after, after)]).toEqual([
      'error unknown',
      'warning unknown',
      '',
    ]);
  });

  test.each([
    [
      'in allOf',
      (edit) => sent(`{ allOf: [${REMOTE}, { type: string, ${edit} }] }`),
      'maxLength: 1',
      'error request-schema',
    ],
    [
      'in a branch',
      (edit) => sent(`{ anyOf: [{ type: integer }, { allOf: [${REMOTE}], type: string, ${edit} }] }`),
      'maxLength: 1',
      'error request-schema',
    ],
    [
      'among the parameters',
      (edit) => op(`parameters: [${REMOTE}, ${edit}]`),
      '{ name: a, in: query, required: true }',
      'error parameter',
    ],
    [
      'on a path item',
      (edit) => doc(`paths: { /a: { $ref: 'https://specs.example.test/a', get: { ${OK}, ${edit} } } }`),
      query('required: true'),
      'error parameter',
    ],
  ])('that stays %s hides no edit beside it', (_, around, edit, expected) => {
    expect(outcome(around(''), around(edit))).toBe(expected);
  });

  test.each([
    ['in allOf', sent(`{ allOf: [${REMOTE}], type: object }`), sent('{ type: string }'), 'error request-schema'],
    [
      'as a branch',
      sent(`{ anyOf: [${REMOTE}, { type: integer }, { type: string }] }`),
      sent('{ anyOf: [{ type: string }] }'),
      'error request-schema',
    ],
    ['among the parameters', op(`parameters: [${REMOTE}]`), op(query('required: true')), 'warning parameter'],
  ])('that is dropped %s hides no edit beside it', (_, before, after, expected) => {
    expect(outcome(before, after).split(',').sort()).toEqual([expected, 'warning unknown'].sort());
  });
});
