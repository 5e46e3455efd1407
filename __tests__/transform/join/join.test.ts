import { stringify } from 'yaml';
import { join } from '../../../src/library/transform.js';
import { scratch } from '../../support/disk.js';
import { doc, ref } from '../../support/memory.js';

const info = { title: 'Shop', version: '1' };
const returning = (schema, fields = {}) => ({
  get: { responses: { 200: { description: 'Done', content: { 'application/json': { schema } } } }, ...fields },
});
const input = (name, document) => ({
  name: `${name}.yaml`,
  content: stringify(document, { aliasDuplicateObjects: false }),
});
/** A spec whose one path has its name, and returns its first schema. */
const spec = (name, schemas, fields = {}) =>
  input(name, {
    openapi: '3.0.3',
    info,
    paths: { [`/${name}`]: returning(ref(Object.keys(schemas)[0])) },
    components: { schemas },
    ...fields,
  });
const object = (properties, fields = {}) => ({ type: 'object', properties, ...fields });
const [STRING, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const [CRM, BILLING] = [spec('crm-api', { Account: STRING }), spec('billing', { Account: INTEGER })];

const returned = ({ paths }, path) =>
  paths[path].get.responses[200].content['application/json'].schema.$ref.split('/').at(-1);
const names = ({ document }) => Object.keys(document.components.schemas);
const grave = ({ report }) => report.findings.filter(({ severity }) => severity !== 'info');

describe('two schemas of one name', () => {
  test.each([
    ['accept-left', { Account: STRING }, ['Account', 'Account']],
    ['accept-right', { Account: INTEGER }, ['Account', 'Account']],
    ['rename-left', { Account_crm_api: STRING, Account: INTEGER }, ['Account_crm_api', 'Account']],
    ['rename-right', { Account: STRING, Account_billing: INTEGER }, ['Account', 'Account_billing']],
  ])('are settled by %s', async (schemaStrategy, schemas, used) => {
    const result = await join([CRM, BILLING], { schemaStrategy });
    expect(result.document.components.schemas).toEqual(schemas);
    expect(['/crm-api', '/billing'].map((path) => returned(result.document, path))).toEqual(used);
    expect(grave(result).length > 0).toBe(schemaStrategy.startsWith('accept'));
  });

  test.each([
    ['{{.Source | pascalCase}}{{.Name}}', 'CrmApiAccount'],
    ['{{ camelCase .Source }}.{{.Name}}', 'crmApi.Account'],
    ['{{.Name | snakeCase}}_{{.Index}}', 'account_1'],
    ['{{.Source | kebabCase}}-{{.Name}}', 'crm-api-Account'],
    ['{{.Name}}', 'Account_2'],
  ])('are told apart by the template %s', async (renameTemplate, name) => {
    expect(names(await join([BILLING, CRM], { schemaStrategy: 'rename-right', renameTemplate }))).toEqual([
      'Account',
      name,
    ]);
  });

  test('get a prefix where they collide, or always', async () => {
    const specs = [BILLING, spec('crm', { Account: STRING, Lead: STRING })];
    const prefixes = { 'crm.yaml': 'CRM' };
    expect(names(await join(specs, { prefixes, schemaStrategy: 'rename-right' }))).toEqual([
      'Account',
      'CRM_Account',
      'Lead',
    ]);
    expect(names(await join(specs, { prefixes, alwaysPrefix: true }))).toEqual(['Account', 'CRM_Account', 'CRM_Lead']);
  });

  test('are one if they are equal, also in a circle', async () => {
    const schemas = { Tree: object({ parent: ref('Tree') }) };
    const result = await join([spec('a', schemas), spec('b', schemas)]);
    expect([names(result), result.report.findings]).toEqual([['Tree'], []]);
  });

  test('share their new name among the specs that agree', async () => {
    const result = await join([CRM, BILLING, spec('tax', { Account: INTEGER })], { schemaStrategy: 'rename-right' });
    expect([names(result), returned(result.document, '/tax')]).toEqual([
      ['Account', 'Account_billing'],
      'Account_billing',
    ]);
  });
});

describe('a parent with a discriminator', () => {
  const Pet = object({ kind: STRING }, { required: ['kind'], discriminator: { propertyName: 'kind' } });
  const subtype = (properties) => ({ allOf: [ref('Pet'), object(properties)] });
  const cats = [spec('a', { Pet, Cat: subtype({ age: STRING }) }), spec('b', { Pet, Cat: subtype({ age: INTEGER }) })];

  test.each([
    ['rename-right', 'b'],
    ['rename-left', 'a'],
  ])('is renamed with a subtype that differs, under %s', async (schemaStrategy, source) => {
    const result = await join(cats, { schemaStrategy });
    const { schemas } = result.document.components;
    expect(returned(result.document, `/${source}`)).toBe(`Pet_${source}`);
    expect(schemas[`Pet_${source}`].discriminator.mapping.Cat).toBe(ref(`Cat_${source}`).$ref);
    expect([schemas.Pet, grave(result)]).toEqual([Pet, []]);
  });

  test('keeps its own value and that of its subtype in Swagger 2.0', async () => {
    const swagger = (name, age) => {
      const Cat = { allOf: [{ $ref: '#/definitions/Pet' }, object({ age })] };
      return input(name, {
        swagger: '2.0',
        info,
        paths: {},
        definitions: { Pet: { ...Pet, discriminator: 'kind' }, Cat },
      });
    };
    const { document } = await join([swagger('a', STRING), swagger('b', INTEGER)], { schemaStrategy: 'rename-right' });
    expect(document.definitions).toMatchObject({
      Pet_b: { 'x-discriminator-value': 'Pet' },
      Cat_b: { 'x-discriminator-value': 'Cat' },
    });
  });

  test('is shared by specs that have subtypes of different names', async () => {
    expect(names(await join([cats[0], spec('b', { Pet, Dog: subtype({}) })]))).toEqual(['Pet', 'Cat', 'Dog']);
  });

  test('keeps apart the subtypes that look alike, and what refers to them', async () => {
    const homes = { Basket: object({ pet: ref('Cat') }), Kennel: object({ pet: ref('Dog') }) };
    const schemas = { ...homes, Pet, Cat: subtype({}), Dog: subtype({}) };
    expect(names(await join([spec('a', schemas), CRM], { semanticDedup: true }))).toEqual([
      ...Object.keys(schemas),
      'Account',
    ]);
  });
});

test('deduplication ignores prose and the order of sets, but no property that is named like prose', async () => {
  const fields = { id: STRING, title: STRING };
  const result = await join(
    [
      spec('a', { Book: object(fields, { description: 'A book', required: ['id', 'title'] }) }),
      spec('b', {
        Volume: object(fields, { required: ['title', 'id'] }),
        Issue: object({ ...fields, title: INTEGER }, { required: ['id', 'title'] }),
      }),
    ],
    { semanticDedup: true },
  );
  expect([names(result), returned(result.document, '/b'), grave(result)]).toEqual([['Book', 'Issue'], 'Book', []]);
});

describe('operations', () => {
  const at = (name, path, fields) => spec(name, { Id: STRING }, { paths: { [path]: returning(ref('Id'), fields) } });

  test.each([
    ['accept-left', 'left'],
    ['accept-right', 'right'],
  ])('at one path are settled by %s', async (pathStrategy, summary) => {
    const specs = ['left', 'right'].map((name) => at(name, '/ids', { summary: name }));
    expect((await join(specs, { pathStrategy })).document.paths['/ids'].get.summary).toBe(summary);
  });

  test.each([
    [{ schemaStrategy: 'rename-right' }, ['list', 'list_b']],
    [{ schemaStrategy: 'rename-left' }, ['list_a', 'list']],
    [{ pathStrategy: 'accept-left' }, ['list', 'list_b']],
    [{ pathStrategy: 'accept-right' }, ['list_a', 'list']],
  ])('of one id are told apart under %j', async (options, ids) => {
    const { document } = await join(
      ['a', 'b'].map((name) => at(name, `/${name}`, { operationId: 'list' })),
      options,
    );
    expect(Object.values(document.paths).map(({ get }) => get.operationId)).toEqual(ids);
  });

  test('keep their servers and their security when a scheme is renamed', async () => {
    const secured = (name) =>
      spec(
        name,
        { Id: STRING },
        {
          servers: [{ url: `/${name}` }],
          security: [{ key: [] }],
          components: { schemas: { Id: STRING }, securitySchemes: { key: { type: 'apiKey', in: 'header', name } } },
        },
      );
    const result = await join([secured('a'), secured('b')], { schemaStrategy: 'rename-right' });
    expect(result.document).toMatchObject({
      security: [{ key: [] }],
      paths: { '/b': { get: { servers: [{ url: '/b' }], security: [{ key_b: [] }] } } },
    });
    expect(grave(result)).toEqual([]);
  });
});

describe('the version', () => {
  const swagger = (name, host) =>
    input(name, {
      swagger: '2.0',
      info,
      host,
      paths: { [`/${name}`]: { get: { responses: { 204: { description: 'Done' } } } } },
    });

  test.each([
    ['2.0 for Swagger specs of one host', [swagger('a', 'a.test'), swagger('b', 'a.test')], /^2\.0/],
    ['3.0 for Swagger specs of two hosts', [swagger('a', 'a.test'), swagger('b', 'b.test')], /^3\.0/],
    [
      'the latest of the inputs',
      [swagger('a', 'a.test'), spec('b', { Id: STRING }, { openapi: '3.1.0' }), CRM],
      /^3\.1/,
    ],
  ])('is %s', async (_, specs, version) => {
    const result = await join(specs);
    expect([result.document.openapi ?? result.document.swagger, grave(result)]).toEqual([
      expect.stringMatching(version),
      [],
    ]);
  });
});

test.each([
  [{ pathStrategy: 'rename-left' }, /path strategy must be/],
  [{ renameTemplate: '{{.Name}}{{.Sorce}}' }, /did you mean '.Source'/],
  [{ renameTemplate: '{{.Source}}' }, /must use \{\{.Name\}\}/],
  [{ renameTemplate: 5 }, /must be a string/],
  [{ prefixes: null }, /must be an object/],
  [{ prefixes: { 'biling.yaml': 'B' } }, /did you mean 'billing.yaml'/],
  [{ prefixes: { 'billing.yaml': 'A B' } }, /only letters/],
  [{ alwaysPrefix: true }, /no prefix/],
])('the options %j are refused', async (options, message) => {
  await expect(join([CRM, BILLING], options)).rejects.toThrow(message);
});

test('a name that does not tell two specs apart is refused', async () => {
  await expect(join([CRM, { ...BILLING, name: CRM.name }])).rejects.toThrow(/two specs are named 'crm-api.yaml'/);
  const specs = [
    { ...CRM, name: 'a/api.yaml' },
    { ...BILLING, name: 'b/api.yaml' },
  ];
  await expect(join(specs, { prefixes: { 'api.yaml': 'A' } })).rejects.toThrow(/the name of several specs/);
});

test.each(['accept-left', 'accept-right'])(
  'an operation that gives way under %s gets one note',
  async (pathStrategy) => {
    const at = (name, schemas) => spec(name, schemas, { paths: { '/items': returning(ref(Object.keys(schemas)[0])) } });
    const specs = [at('a', { Book: object({ id: STRING }) }), at('b', { Tool: object({ id: INTEGER }) })];
    expect(grave(await join(specs, { pathStrategy })).map(({ message }) => message)).toEqual([
      expect.stringContaining('GET /items gives way'),
    ]);
  },
);

describe('two specs with one path', () => {
  const withPaths = (name, paths) => input(name, { openapi: '3.0.3', info, paths });
  const done = { responses: { 200: { description: 'Done' } } };
  const named = (name) => [{ name, in: 'path', required: true, schema: STRING }];

  test('links and expressions follow a renamed parameter', async () => {
    const links = {
      byId: { operationId: 'put', parameters: { pid: '$request.path.pid' } },
      byRef: { operationRef: '#/paths/~1p~1{pid}/put', parameters: { 'path.pid': 1 } },
    };
    const callbacks = { ping: { '/{$request.path.pid}': { post: done } } };
    const put = { operationId: 'put', callbacks, responses: { 200: { description: 'Done', links } } };
    const { document } = await join([
      withPaths('a', { '/p/{id}': { parameters: named('id'), get: done } }),
      withPaths('b', { '/p/{pid}': { parameters: named('pid'), put } }),
    ]);
    const joined = document.paths['/p/{id}'].put;
    const { byId, byRef } = joined.responses[200].links;
    expect([byId.parameters, byRef.parameters]).toEqual([{ id: '$request.path.id' }, { 'path.id': 1 }]);
    expect(Object.keys(joined.callbacks.ping)).toEqual(['/{$request.path.id}']);
  });

  test.each([
    [{ summary: 'Left' }, { summary: 'Right' }, ['info b.yaml']],
    [{ 'x-internal': true }, {}, ['warning a.yaml']],
    [{}, { 'x-internal': true }, ['warning b.yaml']],
    [{ 'x-internal': true }, { 'x-internal': false }, ['warning b.yaml']],
    [{ 'x-internal': true }, { 'x-internal': true }, []],
  ])('the fields %j and %j give %j', async (left, right, notes) => {
    const { report } = await join([
      withPaths('a', { '/p': { ...left, get: done } }),
      withPaths('b', { '/p': { ...right, put: done } }),
    ]);
    expect(report.findings.map(({ severity, file }) => `${severity} ${file}`)).toEqual(notes);
  });
});

test.each([
  [{}, 1],
  [{ xml: { name: 'account' } }, 0],
])('renaming an XML body with %j gives %i warnings', async (fields, warnings) => {
  const { content, name } = spec('billing', { Account: object({}, fields) });
  const result = await join([CRM, { name, content: content.replace('/json', '/xml') }], {
    schemaStrategy: 'rename-right',
  });
  expect(grave(result).map(({ message }) => message)).toEqual(
    Array(warnings).fill(expect.stringContaining('xml.name')),
  );
});

test('a relative URL of a spec in another folder leads to the same place', async () => {
  const withExample = (name) =>
    doc(`externalDocs: { url: a.md }\ncomponents: { examples: { ${name}: { externalValue: one.json } } }`);
  const cwd = scratch({ 'crm/api.yaml': withExample('Lead'), 'shop/api.yaml': withExample('Cart') });
  const { document, report } = await join(['crm/api.yaml', 'shop/api.yaml'], { cwd });
  expect(document.components.examples).toEqual({
    Lead: { externalValue: 'one.json' },
    Cart: { externalValue: '../shop/one.json' },
  });
  expect(report.findings).toMatchObject([
    { file: 'shop/api.yaml', line: 1, message: expect.stringContaining('gives way') },
    { file: 'shop/api.yaml', line: 2, message: expect.stringContaining("is now '../shop/one.json'") },
  ]);
});
