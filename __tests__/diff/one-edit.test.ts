import { revisions } from '../support/contracts.js';
import { diffOf, doc } from '../support/memory.js';

const OK = "responses: { '204': { description: a } }";
const operation = (fields, rest = '', version = '3.1') =>
  doc(`paths: { /a: { post: { ${fields} } } }\n${rest}`, version);
const request = (media, type = 'application/json', rest = '') =>
  operation(`requestBody: { content: { ${type}: { ${media} } } }`, rest);
const sends = (schema, rest) => request(`schema: { ${schema} }`, 'application/json', rest);
const body = (schema, type = 'application/json') => `description: a, content: { ${type}: { schema: { ${schema} } } }`;
const receives = (schema, type, rest) => operation(`responses: { '200': { ${body(schema, type)} } }`, rest);
const query = (...list) => operation(`parameters: [${list.map((fields) => `{ in: query, ${fields} }`)}]`);

/** Each row has both revisions in one text, and a pattern for each finding that their comparison must give. */
function holds(_, text, ...expected) {
  const found = diffOf(...revisions(text)).findings.map(({ severity, message }) => `${severity}: ${message}`);
  expect(found).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
}

const xml = (schema, rest) => receives(schema, 'application/atom+xml', rest);
const element = (fields) => xml(`properties: { height: { ${fields} } }`);

test.each([
  ['a name is given', element('type: integer<|, xml: { name: size }>'), /^error.*name.*'height' to 'size'/],
  ['a name is dropped', element('type: integer<, xml: { name: size }|>'), /^error.*'size' to 'height'/],
  ['the name that it had is spelt out', element('type: integer<|, xml: { name: height }>')],
  ['an element becomes an attribute', element('type: integer<|, xml: { attribute: true }>'), /^error.*'attribute'/],
  ['a list is wrapped', element('type: array, items: {}<|, xml: { wrapped: true }>'), /^error.*node type/],
  ['a list that is not wrapped is named', element('type: array, items: {}, xml: { name: <a|b> }')],
  ['an item is named', element('type: array, items: { type: string<|, xml: { name: cm }> }'), /^error.*'cm'/],
  ['a namespace changes', element("xml: { namespace: 'urn:<a|b>' }"), /^error.*namespace/],
  ['the prefix of a namespace changes', element("xml: { namespace: 'urn:a', prefix: <a|b> }")],
  [
    'the root is named',
    xml(
      "$ref: '#/components/schemas/Tree'",
      'components: { schemas: { Tree: { type: object<|, xml: { name: tree }> } } }',
    ),
    /^error.*'Tree' to 'tree'/,
  ],
  ['the body is JSON', receives('properties: { a: { xml: { name: <a|b> } } }')],
])('XML: %s', holds);

const part = (schema, encoding) =>
  request(
    `schema: { properties: { file: { ${schema} } } }, encoding: { file: { ${encoding} } }`,
    'multipart/form-data',
  );
const FILE = 'type: string, format: binary';

test.each([
  ['one is replaced', part(FILE, 'contentType: image/<png|gif>'), /^error.*'image\/png' to 'image\/gif'/],
  ['one becomes a range', part(FILE, "contentType: 'image/<png|*>'")],
  ['a file gets its first', part(FILE, '<|contentType: image/png>'), /^warning.*image\/png/],
  ['a file may now be any', part(FILE, '<contentType: image/png|>')],
  ['the default is spelt out', part('type: object', '<|contentType: application/json>')],
  ['an object becomes XML', part('type: object', '<|contentType: application/xml>'), /^warning/],
  ...['itemEncoding: { contentType: image/<png|gif> }', 'prefixEncoding: [{ contentType: image/<png|gif> }]'].map(
    (encoding) => [
      encoding,
      operation(`requestBody: { content: { multipart/mixed: { schema: { type: array }, ${encoding} } } }`, '', '3.2'),
      /^error.*image\/gif/,
    ],
  ),
])("a part's media type: %s", holds);

const text = (fields) => sends(`properties: { a: { type: string, ${fields} } }`);

test.each([
  ['the encoding changes', text('contentEncoding: <base64|base32>'), /^error.*'base64' to 'base32'/],
  ['a format becomes another encoding', text('<format: byte|contentEncoding: base64url>'), /^error.*base64url/],
  ['a format becomes the same encoding', text('<format: byte|contentEncoding: base64>')],
  ['the media type changes', text('contentMediaType: <image/png|application/pdf>'), /^error.*application\/pdf/],
  ['the media type becomes a range', text("contentMediaType: 'image/<png|*>'")],
  ['encoded bytes get a media type', text('contentEncoding: base64<|, contentMediaType: image/png>'), /^warning/],
  ['a whole body is encoded anew', request('schema: { contentEncoding: <base64|base32> }', 'image/png'), /^error/],
  ['what the text holds changes', text('contentSchema: { type: <integer|boolean> }'), /^error.*boolean/],
])("a string's content: %s", holds);

const responses = (entries) => operation(`responses: { ${entries} }`);
const [TREE, FAULT] = ['height', 'code'].map((name) => body(`required: [${name}], properties: { ${name}: {} }`));

test.each([
  ['default becomes 200', responses(`<default|'200'>: { ${TREE} }`)],
  ['default becomes 200, beside a new default', responses(`<default|'200'>: { ${TREE} }<|, default: { ${FAULT} }>`)],
  [
    'default becomes 200 and is retyped',
    responses(`<default|'200'>: { ${body('type: <integer|string>')} }`),
    /^error.*string/,
  ],
  ['default described errors', responses(`default: { ${FAULT} }<|, '200': { ${TREE} }>`), /^warning.*'200' was added/],
  ['200 becomes 201', responses(`'<200|201>': { ${TREE} }`), /^error.*'200' was replaced by '201'/],
  ['200 becomes 204 without a body', responses(`<'200': { ${TREE} }|'204': { description: a }>`), /replaced by '204'/],
  [
    '200 becomes 201 and is retyped',
    responses(`'<200|201>': { ${body('type: <integer|string>')} }`),
    /replaced/,
    /string/,
  ],
  [
    'default described errors, and grows',
    responses(`default: { ${body('properties: { code: {}<|, hint: {}> }')} }<|, '200': { ${TREE} }>`),
    /^warning.*'200' was added/,
  ],
  [
    'a default for errors gives way to 200',
    responses(`<default: { ${FAULT.replace('description: a', 'description: An error')} }|'200': { ${TREE} }>`),
    /^warning.*'200' was added/,
  ],
  [
    'default becomes 200, beside a new 202',
    responses(`<default|'200'>: { ${TREE} }<|, '202': { ${FAULT} }>`),
    /^warning.*'202' was added/,
  ],
])('responses: %s', holds);

const [FLAG, NUMBER] = ['boolean', 'integer'].map((type) => `schema: { type: ${type} }`);
const RENAMED = /^error.*was renamed to/;
const REMOVED = /^warning.*was removed/;

test.each([
  ['only its spelling differs', query(`name: <page_size|pageSize>, ${NUMBER}`), RENAMED],
  ['it keeps its description', query(`name: <ripe|ready>, description: Fit to pick, ${FLAG}`), RENAMED],
  ['it keeps a telling word', query(`name: <include_deleted|show_deleted>, ${FLAG}`), RENAMED],
  ['it keeps its values', query('name: <sort|order>, schema: { enum: [up, down] }'), RENAMED],
  ['it is required', query(`name: <tag|tags>, required: true, ${NUMBER}`), RENAMED],
  [
    'two keep their descriptions',
    query(`name: <a|c>, description: One, ${FLAG}`, `name: <b|d>, description: Two, ${FLAG}`),
    /'a'.*'c'/,
    /'b'.*'d'/,
  ],
  ['it keeps a particular default', query('name: <size|amount>, schema: { type: integer, default: 25 }'), RENAMED],
  [
    'they share a common default',
    query('name: <dry_run|archived>, schema: { type: boolean, default: false }'),
    REMOVED,
  ],
  ['its spelling is corrected', query(`name: <recieved|received>, ${FLAG}`), RENAMED],
  [
    'they are described apart',
    query('name: <a|b>, description: <One|Two>, schema: { type: boolean, default: false }'),
    REMOVED,
  ],
  ['they share half of their words', query(`name: <created_after|updated_after>, ${NUMBER}`), REMOVED],
  ['one name is part of the other', query(`name: <page|page_size>, ${NUMBER}`), REMOVED],
  ['their names only look alike', query(`name: <include_tags|include_stats>, ${FLAG}`), REMOVED],
  ['nothing ties the two', query(`name: <limit|offset>, ${NUMBER}`), REMOVED],
  ['the two are opposites', query(`name: <min_age|max_age>, ${NUMBER}`), REMOVED],
  ['they share only a common word', query(`name: <user_id|group_id>, ${NUMBER}`), REMOVED],
  ['the old one was deprecated', query(`name: <page_size|pageSize>, deprecated: <true|false>, ${NUMBER}`), REMOVED],
])('a parameter in place of another: %s', holds);

const paths = (...entries) => doc(`paths:\n${entries.map((entry) => `  ${entry}`).join('\n')}`);
const get = (fields = '') => `{ get: { ${OK}, ${fields} } }`;

test.each([
  ['is added', paths(`<|/api>/trees: ${get()}`, `<|/api>/crates: ${get()}`), /prefix '\/api' was added to 2 paths/],
  [
    'is a new version, with ids that follow it',
    paths(`/<v1|v2>/trees: ${get('operationId: trees<1|2>')}`, `/<v1|v2>/trees/{id}: ${get()}`, `/health: ${get()}`),
    /^error.*2 paths changed from '\/v1' to '\/v2'/,
  ],
  [
    'is dropped, and an operation changes too',
    paths(`</a|>/trees: ${get('parameters: [<|{ name: q, in: query, required: true }>]')}`, `</a|>/crates: ${get()}`),
    /prefix '\/a' was dropped/,
    /'q' was added as required/,
  ],
  [
    'is another resource',
    paths(`/<trees|crates>/count: ${get()}`, `/<trees|crates>/search: ${get()}`),
    /GET \/trees\/count was removed/,
    /GET \/trees\/search was removed/,
  ],
])('a prefix %s', holds);

const ANY = 'x-amazon-apigateway-any-method';
const NEEDS = "parameters: [<|{ $ref: '#/components/parameters/Q' }>]";
const Q = 'components: { parameters: { Q: { name: q, in: query, required: true } } }';
const hook = (key, fields) =>
  doc(`${key}: { felled: { post: { ${fields} } } }\ncomponents: { schemas: { A: { type: <integer|string> } } }`, '3.1');

test.each([
  ['an any-method becomes a GET', paths(`/a: { <${ANY}|get>: { ${OK} } }`), /^error: ANY \/a was removed/],
  ['an any-method asks for more', doc(`paths: { /a: { ${ANY}: { ${NEEDS} } } }\n${Q}`), /'q' was added as required/],
  ['a GET becomes an any-method that asks for more', doc(`paths: { /a: { <get|${ANY}>: { ${NEEDS} } } }\n${Q}`), /'q'/],
  [
    'a webhook goes',
    doc(`x-webhooks: { <felled|planted>: { post: { ${OK} } } }`),
    /POST felled \(webhook\) was removed/,
  ],
  [
    'OPTIONS joins an any-method',
    paths(`/a: { ${ANY}: { responses: { '200': { ${TREE} } } }<|, options: { ${OK} }> }`),
  ],
  ['a webhook moves to its own field', hook('<x-webhooks|webhooks>', OK)],
  [
    "a webhook's schema changes",
    hook(
      'x-webhooks',
      "requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/A' } } } }",
    ),
    /^error.*'A'.*what clients receive/,
  ],
  ['x-webhooks holds something else', doc('x-webhooks: [<a|b>]')],
])('operations in extensions: %s', holds);

const KEY = 'components: { securitySchemes: { key: { type: apiKey, in: header, name: Key } } }';
const PUBLIC = /^warning.*now public/;

test.each([
  ['its own list is emptied', operation('security: [<{ key: [] }|>]', KEY), PUBLIC],
  ["it overrides the document's", operation('<|security: []>', `security: [{ key: [] }]\n${KEY}`), PUBLIC],
  ['credentials become optional', operation('security: [{ key: [] }<|, {}>]', KEY), PUBLIC],
  ['it is a draft', operation('x-stability-level: draft, security: [<{ key: [] }|>]', KEY), PUBLIC],
  ['it was public already', operation('security: [<{ key: [] }, {}|>]', KEY)],
])('an operation needs no credentials: %s', holds);

test('an operation that is now public has a rule of its own, and is no breaking change', () => {
  const { findings, counts } = diffOf(...revisions(operation('security: [<{ key: [] }|>]', KEY)));
  expect([findings.map(({ rule }) => rule), counts.breaking]).toEqual([['operation-now-public'], 0]);
});

const keyed = (name) => `{ type: object, required: [${name}], properties: { ${name}: { type: string } } }`;
const tagged = (tag) => `{ type: object, required: [kind], properties: { kind: { enum: [${tag}] } } }`;
const CRATES = `components: { schemas: { Crate: ${tagged('crate')}, Sack: ${tagged('sack')} } }`;
const BRANCHES = "oneOf: [{ $ref: '#/components/schemas/Crate' }, { $ref: '#/components/schemas/Sack' }]";
const list = (items, fields = '') =>
  query(`name: with, explode: <true|false>, schema: { type: array, items: { ${items} }, ${fields} }`);

test.each([
  ['a tagged branch joins keyed ones', sends(`oneOf: [${keyed('a')}, ${keyed('b')}<|, ${tagged('x')}>]`)],
  [
    'a tagged branch joins one that requires nothing',
    sends(`oneOf: [{ properties: { a: {} }, type: object }<|, ${tagged('x')}>]`),
  ],
  [
    'a tagged branch joins one that takes any tag',
    sends(`oneOf: [${keyed('kind')}<|, ${tagged('x')}>]`),
    /^error.*more than one/,
  ],
  ['a discriminator restates the tags', sends(`${BRANCHES}<|, discriminator: { propertyName: kind }>`, CRATES)],
  [
    'a discriminator maps a tag to the other branch',
    sends(`${BRANCHES}<|, discriminator: { propertyName: kind, mapping: { crate: Sack } }>`, CRATES),
    /^warning.*discriminator/,
  ],
  [
    'a discriminator reads another property',
    sends(`${BRANCHES}<|, discriminator: { propertyName: type }>`, CRATES),
    /^warning/,
  ],
  ['names lose their type', receives('type: object, propertyNames: { <type: string, |>maxLength: 9 }')],
  [
    'names get shorter',
    sends('type: object, propertyNames: { <|type: string, >maxLength: <9|3> }'),
    /^error.*maxLength/,
  ],
  ['a list of at most one item changes its style', list('type: string', 'maxItems: 1')],
  ['a list of two values changes its style', list('enum: [a, b]'), /^error.*style/],
  [
    'one of two values stops being the default',
    sends('properties: { a: { enum: [a, b]<, default: a|> } }'),
    /^warning/,
  ],
  [
    'a name that is no media type goes',
    operation(
      "produces: [application/json<, Set-Cookie|>], responses: { '200': { description: a, schema: {} } }",
      '',
      '2.0',
    ),
  ],
  ['a body gets a real media type', request('schema: { type: string }', '<json|application/json>')],
  [
    'a body gets a real media type, and is retyped',
    request('schema: { type: <string|integer> }', '<json|application/json>'),
    /^error.*integer/,
  ],
  [
    'a body without a real media type goes',
    responses("'200': { description: a<, content: { json: { schema: { type: string } } }|> }"),
    /^error/,
  ],
  ['a keyed branch goes', sends(`oneOf: [${keyed('a')}<, ${keyed('b')}|>]`), /lost the alternative that requires 'b'/],
  [
    'a union becomes any value',
    receives('<anyOf: [{ type: string }, { type: boolean }]|>'),
    /string or boolean to any value/,
  ],
])('needless findings: %s', holds);

test('a property that joins a closed response object is growth, and settings of the former rule hold for it', () => {
  const pair = revisions(receives('type: object, additionalProperties: false, properties: { a: {}<|, b: {}> }'));
  const outcome = (rules) => diffOf(...pair, { rules }).findings.map(({ severity, rule }) => `${severity} ${rule}`);
  expect(outcome({})).toEqual(['warning breaking-response-growth']);
  expect(outcome({ 'breaking-response-growth': 'off' })).toEqual([]);
  expect(outcome({ 'breaking-response-schema': 'error' })).toEqual(['error breaking-response-growth']);
});

const SUNSET = "deprecated: true<, x-sunset: '2031-01-01'|>";

test.each([
  ['an operation', operation(SUNSET)],
  ['a parameter', query(`name: a, ${SUNSET}`)],
  ['a property', sends(`properties: { a: { ${SUNSET} } }`)],
])('the deleted sunset of %s is listed', (_, api) => {
  const { findings, changes } = diffOf(...revisions(api));
  expect([findings, changes.map(({ message }) => message)]).toEqual([
    [],
    [expect.stringMatching(/'x-sunset: 2031-01-01' was removed/)],
  ]);
});

test('a branch that takes any object does not make the properties of an edited one new', () => {
  const schema = "{ anyOf: [{ type: object }, { $ref: '#/components/schemas/Tree' }] }";
  const text =
    doc(`paths: { /a: { get: { responses: { '200': { description: a, content: { application/json: { schema: ${schema} } } } } } } }
components: { schemas: { Tree: { type: object, required: [name<, age|>], properties: { name: {}, age: {} } } } }`);
  expect(diffOf(...revisions(text))).toMatchObject({ findings: [], changes: [] });
});
