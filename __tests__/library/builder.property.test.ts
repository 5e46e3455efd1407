import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { GuardError, SpecBuilder } from '../../src/library/builder.js';
import { BASE_URL, assignments, codeFor, compile, filesFor, inFolder } from '../support/generated.js';
import { ref } from '../support/memory.js';

const builder = (openapi = '3.1') => new SpecBuilder({ title: 'Orchard', version: '1.0.0', openapi });
const taking = (api, body, path = '/trees') => api.operation('post', path, { body, responses: { 204: {} } });
const bodyAt = (document, path = '/trees') => document.paths[path].post.requestBody.content['application/json'].schema;
const names = (document) => Object.keys(document.components.schemas);

test('a document has all its parts', async () => {
  const api = builder('3.2')
    .server('/v1')
    .tag('trees')
    .securityScheme('key', { type: 'http', scheme: 'bearer' })
    .security({ key: [] });
  const tree = api.schema('Tree', { type: 'object' });
  api.operation('GET', '/trees/{id}', {
    tags: ['trees'],
    path: { id: { type: 'string' } },
    query: {
      limit: z.coerce.number().default(1),
      kind: z.string().describe('Which'),
      rows: { schema: { type: 'array' }, explode: false },
    },
    headers: z.object({ 'X-A': z.string(), 'X-B': z.string().optional() }),
    responses: { 200: { schema: tree, headers: { ETag: z.string() } }, default: { mediaType: 'text/plain' } },
  });
  api.operation('copy', '/trees/{id}', { path: { id: z.string() }, responses: { 204: {} } });
  api.webhook('post', 'ripe', { body: { schema: tree, required: false }, responses: { 204: {} } });
  const document = await api.build();
  const { get, additionalOperations } = document.paths['/trees/{id}'];
  expect(get.parameters.map(({ name, required }) => `${name}${required ? '' : '?'}`)).toEqual([
    'id',
    'limit?',
    'kind',
    'rows?',
    'X-A',
    'X-B?',
  ]);
  expect(get.parameters[2].description).toBe('Which');
  expect(get.responses[200]).toEqual({
    description: 'OK',
    content: { 'application/json': { schema: ref('Tree') } },
    headers: { ETag: { required: true, schema: { type: 'string' } } },
  });
  expect(Object.keys(additionalOperations)).toEqual(['COPY']);
  expect(document).toMatchObject({
    openapi: '3.2.0',
    servers: [{ url: '/v1' }],
    security: [{ key: [] }],
    webhooks: { ripe: { post: { requestBody: { required: false } } } },
  });
  expect(await api.build()).toEqual(document);
});

describe('a named schema is one component', () => {
  const zodTree = z.object({
    name: z.string(),
    get grafts() {
      return z.array(zodTree);
    },
  });
  const arkTree = scope({ tree: { name: 'string', grafts: 'tree[]' } }).export().tree;
  const valibotTree = v.object({ name: v.string(), grafts: v.array(v.lazy(() => valibotTree)) });
  const plainTree = { type: 'object', properties: { grafts: { type: 'array', items: { $ref: '#' } } } };

  test.each([
    ['Zod', zodTree, z.array(zodTree)],
    ['ArkType', arkTree, arkTree.array()],
    ['Valibot', toStandardJsonSchema(valibotTree), toStandardJsonSchema(v.array(valibotTree))],
    ['JSON Schema', plainTree, { type: 'array', items: plainTree }],
    ['JSON Schema around Zod', zodTree, { type: 'array', items: zodTree }],
  ])('with %s, also within itself and within others', async (_, tree, list) => {
    const api = taking(taking(builder(), tree), list, '/rows').operation('get', '/rows', {
      responses: { 200: { schema: list } },
    });
    api.schema('Tree', tree);
    const document = await api.build();
    expect(names(document)).toEqual(['Tree']);
    expect(document.components.schemas.Tree.properties.grafts.items).toEqual(ref('Tree'));
    expect([bodyAt(document), bodyAt(document, '/rows').items]).toEqual([ref('Tree'), ref('Tree')]);
    expect(document.paths['/rows'].get.responses[200].content['application/json'].schema.items).toEqual(ref('Tree'));
  });

  test("by Zod's id", async () => {
    const owner = z.object({ name: z.string().default('') }).meta({ id: 'Owner' });
    const api = builder().operation('get', '/a', { responses: { 200: { schema: z.array(owner) } } });
    const document = await taking(api, z.object({ owner })).build();
    expect([names(document), bodyAt(document).properties.owner]).toEqual([['Owner'], ref('Owner')]);
    expect(document.components.schemas.Owner.required).toBeUndefined();
  });

  test('and two recursive schemas without names stay apart', async () => {
    const other = z.object({
      get next() {
        return other.optional();
      },
    });
    const document = await taking(taking(builder(), z.array(zodTree)), z.array(other), '/rows').build();
    expect(names(document)).toEqual(['PostTreesSchema', 'PostRowsSchema']);
  });
});

test('literal data is left alone', async () => {
  const schema = { type: 'object', properties: { $id: { const: { $ref: '#', $defs: 1 } } } };
  expect(bodyAt(await taking(builder(), schema).build())).toEqual(schema);
});

test('what 3.0 cannot say is told', async () => {
  const losses = [];
  const document = await taking(
    builder('3.0'),
    z.object({ a: z.tuple([z.string(), z.number()]), b: z.number().gt(0) }),
  ).build({ onLoss: (loss) => losses.push(loss) });
  expect(bodyAt(document).properties.b).toEqual({ type: 'number', minimum: 0, exclusiveMinimum: true });
  expect(losses).toEqual([expect.stringMatching(/^paths \/trees post .*prefixItems/)]);
});

test.each([
  [/two schemas are named 'A'/, (api) => [api.schema('A', {}), api.schema('A', {})]],
  [/two schemas are named 'B'/, (api) => [api.schema('B', {}), taking(api, z.string().meta({ id: 'B' }))]],
  [/POST \/trees is defined twice/, (api) => taking(taking(api, {}), {})],
  [
    /2 errors:\n- .*'id'[^]*did you mean 'name'/,
    (api) => taking(api, { properties: { name: {} }, required: ['nmae'] }, '/trees/{id}'),
  ],
  [/POST \/trees: zod cannot write the input side/, (api) => taking(api, z.date())],
  [/toStandardJsonSchema/, (api) => api.schema('A', v.string())],
  [
    /the response 200 must be an object; found a schema/,
    (api) => api.operation('get', '/', { responses: { 200: z.string() } }),
  ],
  [/3.0 has no webhooks/, () => builder('3.0').webhook('post', 'a', { responses: {} })],
  [/'openapi' must be the string/, () => builder(3.1)],
])('a mistake is a GuardError: %s', async (message, make) => {
  const api = builder();
  const build = async () => {
    make(api);
    return api.build();
  };
  const error = await build().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(GuardError);
  expect(error.message).toMatch(message);
});

describe('put through generate', () => {
  const node = z.object({
    size: z.int().min(0).default(1),
    get next() {
      return node.nullable().optional();
    },
  });
  const SCHEMAS = {
    Zod: z.object({
      kind: z
        .discriminatedUnion('is', [
          z.object({ is: z.literal('a'), size: z.number().gt(0) }),
          z.strictObject({ is: z.literal('b') }),
        ])
        .optional(),
      name: z.enum(['a', 'b']).nullable(),
      next: node.optional(),
      size: z.record(z.string(), z.number()).optional(),
    }),
    ArkType: type({ name: "'a' | 'b' | null", 'size?': 'number > 0', 'next?': 'string[]' }),
    Valibot: toStandardJsonSchema(
      v.object({ name: v.nullable(v.string()), size: v.optional(v.pipe(v.number(), v.minValue(1))) }),
    ),
  };
  const scalar = fc.constantFrom('a', 'b', null, 0, 1, 1.5, ['a']);
  const part = fc.oneof(
    scalar,
    fc.record({ is: scalar, size: scalar, next: fc.constantFrom(null, {}) }, { requiredKeys: [] }),
  );
  const values = fc.sample(fc.record({ name: scalar, kind: part, next: part, size: part }, { requiredKeys: [] }), {
    seed: 5,
    numRuns: 400,
  });
  const rows = ['3.0', '3.1', '3.2'].flatMap((version) => Object.keys(SCHEMAS).map((library) => [version, library]));
  const documentFor = (version, library) => {
    const api = builder(version);
    return taking(api, api.schema('Root', SCHEMAS[library])).build();
  };
  const verdictOf = (library, value) => SCHEMAS[library]['~standard'].validate(value);

  test.each(rows)('a %s server agrees with %s on each value', async (version, library) => {
    const { createClient, createHandler } = await codeFor(await documentFor(version, library));
    const client = createClient({ baseUrl: BASE_URL, fetch: createHandler({ postTrees: () => ({ status: 204 }) }) });
    const seen = new Set();
    for (const body of values) {
      const { status } = await client.postTrees({ body });
      expect({ body, status }).toEqual({ body, status: verdictOf(library, body).issues ? 400 : 204 });
      seen.add(status);
    }
    expect(seen.size).toBe(2);
  });

  test('the types take what the libraries give out', async () => {
    const folders = rows
      .filter(([, library]) => library !== 'ArkType')
      .map(async ([version, library]) => {
        const accepted = values
          .map((value) => verdictOf(library, value))
          .flatMap(({ issues, value }) => (issues ? [] : [value]));
        return inFolder(version + library, {
          ...(await filesFor(await documentFor(version, library))),
          'use.ts': assignments('Root', accepted),
        });
      });
    expect(compile(Object.assign({}, ...(await Promise.all(folders))))).toEqual([]);
  });
});

describe('within a schema of Zod', () => {
  const shape = () => z.object({ name: z.string() });
  const [Cat, Dog, Names, Form] = [shape(), shape(), z.array(z.string()), z.object({ on: z.stringbool() })];
  const built = async (schema) => {
    const api = taking(builder(), schema).operation('get', '/trees', { responses: { 200: { schema } } });
    for (const [name, one] of Object.entries({ Cat, Dog, Names, Form })) api.schema(name, one);
    const document = await api.build();
    return [
      bodyAt(document).properties,
      document.paths['/trees'].get.responses[200].content['application/json'].schema.properties,
    ];
  };

  test('a named one is known by itself, and not by its shape', async () => {
    const parts = {
      dog: Dog,
      cat: Cat.optional(),
      told: Dog.describe('A pet'),
      names: Names,
      few: Names.max(1),
      city: shape(),
    };
    for (const { dog, cat, told, names: all, few, city } of await built(z.object(parts))) {
      expect([dog, cat, told, all]).toEqual([
        ref('Dog'),
        ref('Cat'),
        { ...ref('Dog'), description: 'A pet' },
        ref('Names'),
      ]);
      expect([few.maxItems, city.type]).toEqual([1, 'object']);
    }
  });

  test('a component does not stand for an output side of another type', async () => {
    const [request, response] = await built(z.object({ form: Form }));
    expect([request.form, response.form.properties.on.type]).toEqual([ref('Form'), 'boolean']);
  });
});

test('the properties of a plain object may be the parameters', async () => {
  const query = { type: 'object', required: ['a'], properties: { a: { type: 'string' } } };
  const { paths } = await builder()
    .operation('get', '/', { query, responses: { 204: {} } })
    .build();
  expect(paths['/'].get.parameters).toEqual([{ name: 'a', in: 'query', required: true, schema: { type: 'string' } }]);
});
