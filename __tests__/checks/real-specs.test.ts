import { doc, findingsOf, fixed, flow, ref, schemas } from '../support/memory.js';

const verdicts = async (files, id) =>
  (await findingsOf(files)).filter(({ rule }) => rule === id).map(({ severity }) => severity);
const OK = "responses: { '200': { description: a } }";

describe('a required name that another schema of the same value defines', () => {
  const DEFINED = '{ properties: { URL: {} } }';
  const REFINED = '{ required: [URL], properties: { url: {} } }';
  const child = (inParent, inChild) =>
    schemas(flow(`{ A: ${inParent}, B: { allOf: [{ $ref: '#/components/schemas/A' }, ${inChild}] } }`), '3.1');
  const under = (keywords, schema) =>
    keywords.split(' ').reduceRight((inner, key) => (key === '[]' ? `[${inner}]` : `{ ${key}: ${inner} }`), schema);

  test.each([
    ['properties a properties b', 'properties a properties b'],
    ['properties a items', 'properties a contains'],
    ['items', 'prefixItems []'],
    ['prefixItems []', 'prefixItems []'],
    ['properties a', 'then properties a'],
    ['properties a', 'else properties a'],
    ['properties a', 'oneOf [] properties a'],
    ['properties a', 'dependentSchemas b properties a'],
    ['additionalProperties', 'properties a'],
    ['patternProperties ^a', 'properties ab'],
    ['properties a allOf []', 'allOf [] properties a anyOf []'],
  ])('under %s is defined for %s', async (inParent, inChild) => {
    const spec = child(under(inParent, DEFINED), under(inChild, REFINED));
    expect(await verdicts(spec, 'undefined-required-properties')).toEqual([]);
    expect(await fixed(spec)).toBe(spec);
  });

  test.each([
    ['properties a', 'properties b'],
    ['properties a', 'properties a properties a'],
    ['properties a', 'items'],
    ['patternProperties ^a', 'properties b'],
  ])('under %s is not defined for %s', async (inParent, inChild) => {
    const spec = child(under(inParent, DEFINED), under(inChild, REFINED));
    expect(await verdicts(spec, 'undefined-required-properties')).toEqual(['error']);
  });
});

test.each([
  ['3.1', '/{a}/{a}', ['warning']],
  ['3.2', '/{a}/{a}', ['error']],
  ['3.1', '/{a', ['error']],
])('in %s, the path %s gives %j', async (version, path, expected) => {
  expect(await verdicts(doc(`paths: { '${path}': {} }`, version), 'path-declarations-must-exist')).toEqual(expected);
});

test.each([
  [{ kind: {} }, []],
  [{ other: {} }, ['error']],
])("a discriminator's property may be left to the subtypes: %j", async (properties, expected) => {
  const Pet = { discriminator: { propertyName: 'kind' }, properties: { name: {} } };
  const spec = schemas({
    Pet,
    Cat: { allOf: [ref('Pet'), { properties }] },
    Home: { properties: { pet: ref('Pet') } },
  });
  expect(await verdicts(spec, 'discriminator-property')).toEqual(expected);
});

test.each([
  ['PDF', "did you mean 'application/pdf'?"],
  ['message', 'rename it'],
])('the media type %s gets the hint %s', async (key, hint) => {
  const spec = doc(`components: { requestBodies: { A: { content: { ${key}: {} } } } }`);
  expect(await findingsOf(spec)).toMatchObject([{ rule: 'structure', hint }]);
});

test.each([
  ['(?i)^[a-z]+$', ['warning']],
  ['^a++b$', ['warning']],
  ['^(?P<year>\\d{4})$', ['warning']],
  ['^(?>a|b)$', ['warning']],
  ['/^a$/i', ['warning']],
  ['/v1/', []],
  ['^(a', ['error']],
  ['(?i)[a', ['error']],
])('the pattern %s gives %j', async (pattern, expected) => {
  expect(await verdicts(schemas({ A: { type: 'string', pattern } }), 'valid-pattern')).toEqual(expected);
});

test.each([
  ['$response.body#/id', 0],
  ['$request.header.X-Id', 0],
  ['ID_{$response.body#/id}', 0],
  ['$statusCode', 0],
  ['$5 off', 0],
  ['$response.body.id', 1],
  ['$response.body#id', 1],
  ['$request.cookie.id', 1],
  ['{$request.body#/id', 1],
  ['${response.body#/id}', 1],
  ['response.body#/id', 1],
  ['{ $response.body#/id }', 1],
  ['${$response.body#/id}', 0],
  ['${HOME}/{id}', 0],
  ['request.pdf', 0],
])("a link's parameter %s gives %i findings", async (value, count) => {
  const spec = doc(`paths: { /a: { get: { operationId: a, ${OK} } } }
components: { links: { A: { operationId: a, parameters: { id: '${value}' } } } }`);
  expect(await verdicts(spec, 'runtime-expression')).toHaveLength(count);
});

test.each([
  ['x-a: "one\ntwo"', 'not indented far enough'],
  ["x-a:\n  b: 'it''s one\n  two' # c", 'not indented far enough'],
  ['x-a: "one\nx-b: "two"', 'missing closing'],
  ['x-a: *Bold* words', 'read as an alias'],
  ['x-a: !a !b c', 'read as a tag'],
])('the YAML %j is refused with its cause', async (piece, cause) => {
  expect(await findingsOf(doc(piece))).toMatchObject([{ rule: 'syntax', message: expect.stringContaining(cause) }]);
});

test.each([
  ['{request.body#/url}', ["it starts with '$', as in '{$request.body#/url}'"]],
  ['https://a.test/{request.query.id}', ["it starts with '$', as in '{$request.query.id}'"]],
  ['${request.body#/url}', ["the '$' belongs inside the braces, as in '{$request.body#/url}'"]],
  ['$request.body#/url}', ["open it with '{', or remove the '}'"]],
  ['{ $request.body#/url }', ['remove the spaces around it']],
  ['{$request.body#/url}/{id}', []],
])('the callback %s gets the hints %j', async (key, hints) => {
  const findings = await findingsOf(doc(`components: { callbacks: { A: { '${key}': {} } } }`));
  expect(findings.map(({ hint }) => hint)).toEqual(hints);
});

test.each([
  ['/v1?x=1', 'without a query;', "'in: query'"],
  ['/v1#a?b', 'without a fragment;', "remove the '#'"],
  ['/v 1', 'percent-encoded', 'correct the value'],
])('the 3.2 server URL %s is refused with its cause', async (url, message, hint) => {
  expect(await findingsOf(doc(`servers: [{ url: '${url}' }]`, '3.2'))).toMatchObject([
    { message: expect.stringContaining(message), hint: expect.stringContaining(hint) },
  ]);
});

test.each([
  [{ A: ref('A/properties/a') }],
  [{ C: ref('A/properties/a'), A: ref('A/properties/a') }],
  [{ A: ref('B/properties/a'), B: ref('A/properties/a') }],
  [{ A: ref('B/x-a/properties/a'), B: { 'x-a': ref('Gone') } }],
])('a pointer through a ref that leads nowhere is broken: %j', async (map) => {
  for (const version of ['3.0', '3.1'])
    expect(await verdicts(schemas(map, version), 'broken-internal-refs')).toContain('error');
});

test.each([
  [{ $schema: 'http://json-schema.org/draft-07/schema#' }, []],
  [{}, ['error']],
])('under a 3.0 root, the anchors of a file with %j give %j whatever else it refers to', async (head, expected) => {
  const others = {
    'a.yaml': { ...head, definitions: { a: { $id: '#a' } }, properties: { a: { $ref: '#a' } } },
    'b.yaml': schemas({ B: {} }, '3.1'),
  };
  for (const before of [{}, { B: { $ref: 'b.yaml#/components/schemas/B' } }]) {
    const root = schemas({ ...before, A: { $ref: 'a.yaml' } });
    expect(await verdicts({ 'openapi.yaml': root, ...others }, 'broken-internal-refs')).toEqual(expected);
  }
});
