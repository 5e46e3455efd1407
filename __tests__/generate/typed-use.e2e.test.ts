import { compile, filesFor, inFolder, specWith } from '../support/generated.js';
import { flow, ref } from '../support/memory.js';

const json = (schema) => ({ description: 'A body', content: { 'application/json': { schema } } });
const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer', format: 'int64' } };
const SPEC = specWith('3.1.0', {
  servers: [{ url: 'https://{region}.example.com/v1', variables: { region: { default: 'eu' } } }],
  components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  schemas: {
    Tree: flow(`{ type: object, required: [id, name, secret], properties: { id: { type: integer, readOnly: true },
      name: { type: string, description: Its name, deprecated: true }, secret: { type: string, writeOnly: true } } }`),
    Row: { type: 'object', properties: { trees: { type: 'array', items: ref('Tree') } } },
    Plain: flow('{ required: [stamp, note], properties: { stamp: { type: string }, note: { type: string } } }'),
    Stamped: { allOf: [ref('Plain'), { properties: { stamp: { readOnly: true } } }] },
    Blob: flow('{ type: object, required: [file], properties: { file: { type: string, format: binary } } }'),
    Response: flow('{ required: [message], properties: { message: { type: string } } }'),
  },
  paths: {
    '/trees': {
      get: {
        operationId: 'list-trees',
        parameters: [{ name: 'limit', in: 'query', schema: { type: 'integer' } }],
        responses: { 200: json(ref('Row')) },
      },
      post: {
        operationId: 'plant',
        requestBody: { required: true, ...json(ref('Row')) },
        responses: { 201: json(ref('Tree')), '4XX': json(ref('Response')) },
      },
      put: {
        operationId: 'then',
        requestBody: json(ref('Stamped')),
        responses: { 204: { description: 'Done' }, default: json(ref('Response')) },
      },
    },
    '/trees/{id}/photo': {
      put: {
        parameters: [id],
        requestBody: { required: true, content: { 'multipart/form-data': { schema: ref('Blob') }, 'image/*': {} } },
        responses: { 200: { description: 'The photo', content: { 'image/png': {} } } },
      },
    },
  },
  webhooks: {
    ripe: { post: { operationId: 'ripe', requestBody: { required: true, ...json(ref('Tree')) }, responses: {} } },
  },
});

const START = `import { createClient } from './client.js';
import { createHandler } from './server.js';
import type { Webhooks } from './types.js';
export const client = createClient({ auth: { token: async () => 'a' }, fetch: createHandler({}) });
export type Ripe = Webhooks['ripe']['request']['body'];
export const planted = await client.plant({ body: {} });
`;
const SOUND = [
  'await client.listTrees();',
  'await client.listTrees({ query: { limit: 1 }, signal: AbortSignal.abort() }, { cache: "no-store" });',
  'await client.plant({ body: { trees: [{ name: "a", secret: "b" }] } });',
  'await client.thenOperation({ body: { note: "a" } });',
  'if (planted.status === 201) planted.data.id.toFixed(planted.headers.get("a")?.length);',
  'if (planted.status === 404) planted.data.message.trim();',
  '{ const r = await client.thenOperation(); if (r.status !== 204) r.data.message.trim(); }',
  'await client.putTreesByIdPhoto({ path: { id: 1 }, body: { file: new Blob([]) } });',
  '{ const r = await client.putTreesByIdPhoto({ path: { id: 1 }, contentType: "image/png", body: new Blob([]) }); if (r.status === 200) r.data.slice(); }',
  'createHandler({ listTrees: ({ query, request }) => ({ status: 200, body: { trees: [{ id: query.limit ?? 0, name: request.url }] } }) });',
  'createHandler({ plant: async ({ body }) => body.trees ? { status: 201, body: { id: 1, name: "a" }, headers: { a: "b" } } : { status: 409, body: { message: "a" } } });',
  'createHandler({ thenOperation: async ({ path, query, headers, cookies, body }) => (void [path, query, headers, cookies, body], { status: 204 }) });',
  'createHandler({ listTrees: async ({ body }) => new Response(body) });',
  'export const ripe: Ripe = { id: 1, name: "a" };',
];
const FAULTY = [
  'await client.plant();',
  'await client.listTrees({ query: { limit: "1" } });',
  'await client.listTrees({ body: {} });',
  'await client.plant({ body: { trees: [{ id: 1, name: "a", secret: "b" }] } });',
  'await client.plant({ body: { trees: [{ name: "a" }] } });',
  'await client.thenOperation({ body: { note: "a", stamp: "b" } });',
  'if (planted.status === 201) planted.data.secret.trim();',
  'if (planted.status === 500) planted.data.message.trim();',
  'await client.putTreesByIdPhoto({ body: { file: new Blob([]) } });',
  'await client.putTreesByIdPhoto({ path: { id: 1n }, body: { file: new Blob([]) } });',
  'await client.putTreesByIdPhoto({ path: { id: 1 }, body: { file: "a" } });',
  'createClient({ auth: { other: "a" } });',
  'createHandler({ listTrees: () => ({ status: 404, body: {} }) });',
  'createHandler({ plant: () => ({ status: 201, body: { message: "a" } }) });',
  'createHandler({ plant: () => ({ status: 201 }) });',
];

let files, errors;
beforeAll(async () => {
  const all = { client: true, server: true };
  files = await filesFor(SPEC, all);
  errors = compile({
    ...files,
    'sound.ts': START + SOUND.join('\n'),
    'faulty.ts': START + FAULTY.join('\n'),
    ...inFolder('empty', await filesFor(specWith('2.0', {}), all)),
    ...inFolder('exact', {
      ...(await filesFor(SPEC, { ...all, bigint: true })),
      'use.ts': START + FAULTY.find((line) => line.includes('1n')),
    }),
  });
});

test('the code compiles, and so does its sound use', () => {
  expect(errors.filter(({ file }) => file !== 'faulty.ts')).toEqual([]);
});

test.each(FAULTY)('the compiler refuses %s', (line) => {
  expect(errors.map((error) => error.line)).toContain(line);
});

test('the code has no escape from the compiler, and imports only its types', () => {
  const text = Object.values(files).join('\n');
  expect(text).not.toMatch(/\bany\b|@ts-/);
  expect(new Set(text.match(/^import .*/gm))).toEqual(new Set(["import type { Operations } from './types.js';"]));
});

test('descriptions and deprecation are doc comments', () => {
  expect(files['types.ts']).toContain('  /**\n   * Its name\n   *\n   * @deprecated\n   */\n  name: string;');
});

test("a method's name does not depend on the order of the operations", async () => {
  const paths = [
    ['/a', 'get-it'],
    ['/b', 'getIt'],
    ['/c', 'get it'],
  ].map(([path, operationId]) => [path, { get: { operationId } }]);
  const namesIn = async (entries) =>
    (await filesFor(specWith('3.1.0', { paths: Object.fromEntries(entries) })))['types.ts']
      .match(/\/\w` \*\/\s+\w+/g)
      .sort();
  expect(await namesIn(paths.toReversed())).toEqual(await namesIn(paths));
  expect((await namesIn(paths)).map((text) => text.split(' ').at(-1))).toEqual(['getIt3', 'getIt', 'getIt2']);
});
