import { diffOf, doc } from '../../support/memory.js';

const OK = "responses: { '200': { description: a } }";
const op = (fields, rest = '', version = '3.0.3', path = '/a') =>
  doc(
    `paths: { '${path}': { get: { ${fields.includes('responses') ? fields : `${OK}, ${fields}`} } } }\n${rest}`,
    version,
  );
const outcome = (old, now) =>
  diffOf(old, now)
    .findings.map(({ rule, severity }) => `${severity} ${rule.replace('breaking-', '')}`)
    .join();
/** Each row has the outcome from left to right, and that of the way back. */
const bothWays = (_, old, now, forth, back) => expect([outcome(old, now), outcome(now, old)]).toEqual([forth, back]);

const parameter = (schema, fields = 'in: query', version = '3.1') =>
  op(`parameters: [{ name: q, ${fields}, schema: { ${schema} } }]`, '', version);
const parameters = (...list) => op(`parameters: [${list.map((fields) => `{ in: query, ${fields} }`)}]`);
const header = (schema) => op(`responses: { '200': { description: a, headers: { A: { schema: { ${schema} } } } } }`);
const LIST = 'type: array, items: { type: integer }';
const PAGING = 'type: object, properties: { page: { type: integer }, size: { type: integer } }';
const [PAGE, SIZE] = ['page', 'size'].map((name) => `name: ${name}, schema: { type: integer }`);

test.each([
  ['a scalar becomes a list', parameter('type: integer'), parameter(LIST), '', 'error request-schema'],
  [
    'a scalar becomes a list with commas',
    parameter('type: integer'),
    parameter(LIST, 'in: query, explode: false'),
    '',
    'error request-schema',
  ],
  [
    'its default becomes a list too',
    parameter('type: integer, default: 1'),
    parameter(`${LIST}, default: [1]`),
    '',
    'error request-schema',
  ],
  [
    'an optional scalar becomes an optional list',
    parameter("anyOf: [{ type: integer }, { type: 'null' }]"),
    parameter(`anyOf: [{ ${LIST} }, { type: 'null' }]`),
    '',
    'error request-schema',
  ],
  [
    'a scalar becomes a list in Swagger 2.0',
    op('parameters: [{ name: q, in: query, type: integer }]', '', '2.0'),
    op(`parameters: [{ name: q, in: query, ${LIST} }]`, '', '2.0'),
    '',
    'error request-schema',
  ],
  [
    'a scalar becomes a list of fewer values',
    parameter('type: number'),
    parameter(LIST),
    'error request-schema',
    'error request-schema',
  ],
  ['a response header becomes a list', header('type: integer'), header(LIST), 'error response-schema', ''],
  [
    'a parameter drops a null branch',
    parameter("anyOf: [{ type: integer }, { type: 'null' }]"),
    parameter('type: integer'),
    '',
    '',
  ],
  [
    'a header drops nullable',
    parameter('type: string, nullable: true, enum: [a, null]', 'in: header', '3.0.3'),
    parameter('type: string, enum: [a]', 'in: header', '3.0.3'),
    '',
    '',
  ],
  [
    'a parameter in JSON drops null',
    parameters('name: q, content: { application/json: { schema: { type: integer, nullable: true } } }'),
    parameters('name: q, content: { application/json: { schema: { type: integer } } }'),
    'error request-schema',
    '',
  ],
  [
    'listed digits become numbers',
    parameter("type: string, enum: ['1', '2']"),
    parameter('type: integer, enum: [1, 2]'),
    '',
    '',
  ],
  ['parameters become an object', parameters(PAGE, SIZE), parameters(`name: paging, schema: { ${PAGING} }`), '', ''],
  [
    'an exploded object is renamed',
    parameters(`name: a, schema: { ${PAGING} }`),
    parameters(`name: b, schema: { ${PAGING} }`),
    '',
    '',
  ],
  [
    'parameters become a deep object',
    parameters("name: 'p[page]', schema: { type: integer }", "name: 'p[size]', schema: { type: integer }"),
    parameters(`name: p, style: deepObject, schema: { ${PAGING} }`),
    '',
    '',
  ],
  [
    'parameters become an object that needs one of them',
    parameters(PAGE, SIZE),
    parameters(`name: paging, schema: { ${PAGING}, required: [size] }`),
    'error parameter',
    '',
  ],
  [
    'parameters become an object with commas',
    parameters(PAGE),
    parameters(`name: paging, explode: false, schema: { ${PAGING} }`),
    'warning parameter',
    'warning parameter',
  ],
])('%s', bothWays);

const SCHEMES = `components: { securitySchemes: {
  key: { type: apiKey, in: query, name: k }, bearer: { type: http, scheme: bearer } } }`;
const secured = (name, schemes = SCHEMES) => op(`security: [{ ${name}: [] }]`, schemes);
const credential = (fields) => op(`parameters: [{ ${fields}, schema: { type: string } }]`, SCHEMES);
const keys = (a, b) =>
  `components: { securitySchemes: { a: { type: apiKey, in: header, name: ${a} }, b: { type: apiKey, in: header, name: ${b} } } }`;
const oauth = (map) =>
  `components: { securitySchemes: { ${Object.entries(map).map(([name, url]) => `${name}: { type: oauth2, flows: { password: { tokenUrl: ${url}, scopes: {} } } }`)} } }`;

test.each([
  ['a key in the query becomes a scheme', credential('name: k, in: query, required: true'), secured('key'), '', ''],
  [
    'Authorization becomes a scheme',
    credential('name: Authorization, in: header, required: true'),
    secured('bearer'),
    '',
    '',
  ],
  [
    'an optional key becomes a scheme',
    credential('name: k, in: query'),
    secured('key'),
    'error security',
    'warning operation-now-public',
  ],
  ['two schemes swap their names', secured('a', keys('X', 'Y')), secured('b', keys('Y', 'X')), '', ''],
  [
    'two schemes swap their headers',
    secured('a', keys('X', 'Y')),
    secured('a', keys('Y', 'X')),
    'error security',
    'error security',
  ],
  [
    'an OAuth scheme gives its name to another',
    secured('a', oauth({ a: '/old' })),
    secured('b', oauth({ a: '/new', b: '/old' })),
    '',
    '',
  ],
])('%s', bothWays);

const at = (server, path, fields = '') => op(fields, server && `servers: [{ url: '${server}' }]`, '3.0.3', path);
const inPath = (...names) =>
  `parameters: [${names.map((name) => `{ name: ${name}, in: path, required: true, schema: { type: ${name === 'id' ? 'integer' : 'string'} } }`)}]`;
const swagger = (text) => doc(text.replaceAll('OK', OK), '2.0');

test.each([
  ['a prefix moves into a first server', at('', '/v1/a'), at('/v1', '/a'), '', ''],
  ['a whole path moves into the server', at('https://a.test', '/v1'), at('https://a.test/v1/', '/'), '', ''],
  [
    'a prefix moves into basePath',
    swagger('paths: { /v1/a: { get: { OK } } }'),
    swagger('basePath: /v1\npaths: { /a: { get: { OK } } }'),
    '',
    '',
  ],
  [
    'a prefix with a parameter moves into the server',
    at('https://a.test', '/{org}/a/{id}', inPath('org', 'id')),
    op(
      inPath('id'),
      "servers: [{ url: 'https://a.test/{org}', variables: { org: { default: x } } }]",
      '3.0.3',
      '/a/{id}',
    ),
    '',
    '',
  ],
  [
    'a prefix moves and the host changes',
    at('https://a.test', '/v1/a'),
    at('https://b.test/v1', '/a'),
    'error server',
    'error server',
  ],
  [
    'a prefix moves and a parameter is added',
    at('', '/v1/a'),
    at('/v1', '/a', 'parameters: [{ name: q, in: query, required: true }]'),
    'error parameter',
    'warning parameter',
  ],
  [
    'a prefix is added to the server alone',
    at('https://a.test', '/a'),
    at('https://a.test/v1', '/a'),
    'error server',
    'error server',
  ],
  [
    'one of two methods moves to x-ms-paths',
    swagger('paths: { /a: { get: { OK }, put: { OK } } }'),
    swagger("paths: { /a: { put: { OK } } }\nx-ms-paths: { '/a?op=list': { get: { OK } } }"),
    '',
    '',
  ],
  [
    'a schema behind a ref in x-ms-paths changes',
    ...['string', 'integer'].map((type) =>
      swagger(
        `x-ms-paths: { '/a?b': { get: { responses: { '200': { description: a, schema: { $ref: '#/definitions/A' } } } } } }\ndefinitions: { A: { type: ${type} } }`,
      ),
    ),
    'error response-schema',
    'error response-schema',
  ],
])('%s', bothWays);

const answer = (status, type, schema = 'type: string') =>
  op(`responses: { '${status}': { description: a, content: { '${type}': { schema: { ${schema} } } } } }`);
const form = (encoding, type = 'application/x-www-form-urlencoded', version = '3.0.3') =>
  op(
    `requestBody: { content: { ${type}: { schema: { type: object, properties: { a: { ${LIST} }, b: { type: string } } }, encoding: { ${encoding} } } } }`,
    '',
    version,
  );
const swaggerForm = (format) =>
  op(
    `parameters: [{ name: a, in: formData, ${LIST}, collectionFormat: ${format} }, { name: b, in: formData, type: string }]`,
    '',
    '2.0',
  );
const example = (fields) =>
  op(`produces: [application/json], responses: { '200': { description: a, ${fields} } }`, '', '2.0');

test.each([
  [
    'the default response becomes a problem',
    answer('default', 'application/json'),
    answer('default', 'application/problem+json'),
    '',
    '',
  ],
  [
    'an error becomes a problem of another type',
    answer('4XX', 'application/json'),
    answer('4XX', 'application/problem+json', 'type: object'),
    'error response-schema',
    'error response-schema',
  ],
  [
    'a success becomes another kind of JSON',
    answer('200', 'application/json'),
    answer('200', 'application/hal+json'),
    'error media-type',
    'error media-type',
  ],
  ['UTF-8 is spelt out', answer('200', 'text/plain'), answer('200', 'text/plain;charset=UTF8'), '', ''],
  [
    'another charset is named',
    answer('200', 'text/plain'),
    answer('200', 'text/plain; charset=latin1'),
    'warning media-type',
    'warning media-type',
  ],
  ['an example is dropped from Swagger 2.0', example('examples: { application/json: 1 }'), example(''), '', ''],
  [
    'a schema gives way to an example',
    example('schema: { type: string }'),
    example('examples: { application/json: a }'),
    'error response-schema',
    '',
  ],
  ['a form list stops exploding', form(''), form('a: { explode: false }'), 'error request-body', 'error request-body'],
  ['a form scalar stops exploding', form(''), form('b: { explode: false }'), '', ''],
  [
    'a form list changes its delimiter',
    swaggerForm('csv'),
    swaggerForm('pipes'),
    'error request-body',
    'error request-body',
  ],
  ['a repeated form field moves to 3.0', swaggerForm('multi'), form(''), '', ''],
  [
    'a form list becomes JSON',
    form(''),
    form('a: { contentType: application/json }'),
    'error request-body',
    'error request-body',
  ],
  [
    'a multipart list gets a style that 3.0 ignores',
    form('', 'multipart/form-data'),
    form('a: { explode: false }', 'multipart/form-data'),
    '',
    '',
  ],
])('%s', bothWays);
