import { generate } from '../../src/library/generate.js';
import { BASE_URL, codeFor, specForAct, specWith } from '../support/generated.js';
import { flow, ref } from '../support/memory.js';

const json = (schema) => ({ 'application/json': { schema } });
const done = (operationId, fields = {}) => ({
  operationId,
  responses: { 200: { description: 'Done', content: json({}) } },
  ...fields,
});
const inPath = (name, type = 'string') => ({ name, in: 'path', required: true, schema: { type } });
const SPEC = specWith('3.0.3', {
  servers: [{ url: 'https://example.com/v1' }],
  schemas: {
    Tree: flow(`{ type: object, required: [id, name], properties: { id: { type: integer, readOnly: true }, name: { type: string, maxLength: 3 },
      height: { type: number, nullable: true, minimum: 0, exclusiveMinimum: true }, grafts: { type: array, items: ${JSON.stringify(ref('Tree'))} } } }`),
  },
  paths: {
    '/trees/{id}': { parameters: [inPath('id', 'integer')], get: done('get'), delete: done('unwritten') },
    '/trees/mine': { get: done('mine') },
    '/trees/mine?beta=true': { get: done('beta') },
    '/files/{name}.{ending}': { get: done('file', { parameters: [inPath('name'), inPath('ending')] }) },
    '/größe': {
      get: done('size', {
        parameters: [{ name: 'limit', in: 'query', required: true, schema: { type: 'integer', maximum: 9 } }],
      }),
    },
    '/trees': {
      post: done('plant', { requestBody: { required: true, content: json(ref('Tree')) } }),
      put: done('fail'),
    },
  },
});

let ask, reported;
beforeAll(async () => {
  const echo = (name) => [name, ({ path, query, body }) => ({ status: 200, body: { name, ...path, ...query, body } })];
  const handlers = Object.fromEntries(['get', 'mine', 'beta', 'file', 'size', 'plant'].map(echo));
  const fail = async () => {
    throw new Error('the password is plum');
  };
  const handle = (await codeFor(SPEC)).createHandler(
    { ...handlers, fail },
    { maxBodyBytes: 100_000, onError: (error) => (reported = error) },
  );
  ask = async (line, body, headers = { 'content-type': 'application/json' }) => {
    const [method, target] = line.split(' ');
    const response = await handle(new Request(BASE_URL + target, { method, body, headers, duplex: 'half' }));
    return { status: response.status, allow: response.headers.get('allow'), ...(await response.json()) };
  };
});

test.each([
  ['GET /trees/7', { name: 'get', id: 7 }],
  ['GET /v1/trees/7', { name: 'get', id: 7 }],
  ['GET /trees/%6Dine', { name: 'mine' }],
  ['GET /trees/mine?a=b&beta=true', { name: 'beta' }],
  ['GET /files/a.b.json', { name: 'a.b', ending: 'json' }],
  ['GET /größe?limit=3&%=%', { limit: 3 }],
  ['GET /trees/7/', { status: 404 }],
  ['GET /constructor', { status: 404 }],
  ['PUT /trees/7', { status: 405, allow: 'GET, DELETE' }],
  ['DELETE /trees/7', { status: 501, detail: "'unwritten' has no handler yet." }],
  [
    'GET /trees/x',
    { status: 400, errors: [{ in: 'path', field: 'id', reason: 'must be of type integer; found string' }] },
  ],
  ['GET /trees/%E0', { status: 400, errors: [{ in: 'path', field: 'id' }] }],
  ['GET /trees/9007199254740993', { status: 400, detail: "'id' in the path is too large to be held exactly." }],
  ['GET /größe', { status: 400, detail: "'limit' in the query is required." }],
  ['GET /größe?limit=10', { status: 400, detail: "'limit' in the query must be at most 9." }],
  ['GET /größe?limit=', { status: 400 }],
  ['GET /größe?limit=0x1', { status: 400 }],
  ['GET /größe?limit=1&limit=2', { status: 400 }],
])('%s', async (line, answer) => {
  expect(await ask(line)).toMatchObject(answer);
});

test.each([
  ['{"name":"fig","height":null}', { status: 200, body: { name: 'fig', height: null } }],
  [
    '{"name":"fig","grafts":[{"name":"a","height":0}]}',
    { errors: [{ in: 'body', field: 'grafts[0].height', reason: 'must be above 0' }] },
  ],
  ['{}', { errors: [{ field: 'name', reason: 'is required' }] }],
  ['{', { detail: 'The body is not valid JSON.' }],
  ['', { detail: 'The body is required.' }],
  [new Uint8Array([34, 255, 34]), { detail: 'The body is not text in utf-8.' }],
  [`${'{"grafts":['.repeat(5000)}${']}'.repeat(5000)}`, { status: 400, detail: 'The body is nested too deeply.' }],
])('the body %#', async (body, answer) => {
  expect(await ask('POST /trees', body)).toMatchObject(answer);
});

test('another media type gets 415', async () => {
  expect(await ask('POST /trees', 'a', { 'content-type': 'text/plain' })).toMatchObject({
    status: 415,
    detail: 'The body must be of type application/json.',
  });
});

test('an endless body gets 413', async () => {
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1000)) });
  expect(await ask('POST /trees', endless)).toMatchObject({ status: 413 });
});

test("a handler's exception is reported, and not to the caller", async () => {
  expect(await ask('PUT /trees')).toEqual({
    status: 500,
    allow: null,
    title: 'Internal Server Error',
    detail: 'The request could not be answered.',
  });
  expect(reported.message).toContain('plum');
});

async function through(operation, handler, input, options) {
  const { createClient, createHandler } = await codeFor(specForAct({ method: 'post', operation }), options);
  return createClient({ baseUrl: BASE_URL, fetch: createHandler({ act: handler }) }).act(input);
}

test('files and bytes arrive whole, both ways', async () => {
  const schema = flow(
    '{ properties: { files: { type: array, items: { type: string, contentMediaType: image/png } } } }',
  );
  const operation = {
    requestBody: { content: { 'multipart/form-data': { schema } } },
    responses: { 200: { description: 'The file', content: { 'image/*': {} } } },
  };
  const bytes = Uint8Array.from({ length: 256 }, (_, index) => index);
  const handler = ({ body: { files } }) => ({ status: 200, body: files[0], headers: { 'x-name': files[0].name } });
  const { data, headers } = await through(operation, handler, {
    body: { files: [new File([bytes], 'a "b".png', { type: 'image/png' })] },
  });
  expect([data.type, headers.get('x-name'), [...new Uint8Array(await data.arrayBuffer())]]).toEqual([
    'image/png',
    'a "b".png',
    [...bytes],
  ]);
});

test('with bigints, every digit arrives', async () => {
  const operation = done('act', { requestBody: { content: json({ items: { type: ['integer', 'string'] } }) } });
  const body = [9223372036854775807n, 1, '9223372036854775807'];
  expect(
    (await through(operation, (input) => ({ status: 200, body: input.body }), { body }, { bigint: true })).data,
  ).toEqual(body);
});

test('a mistake in a tagged union is reported for the branch that its tag selects', async () => {
  const branch = (kind, name) => ({ properties: { kind: { const: kind } }, required: [name] });
  const operation = done('act', {
    requestBody: { content: json({ oneOf: [branch('fig', 'crops'), branch('plum', 'stone')] }) },
  });
  const detailFor = async (body) => (await through(operation, () => ({ status: 200 }), { body })).data.detail;
  expect(await detailFor({ kind: 'plum' })).toBe("'stone' in the body is required.");
  expect(await detailFor({ kind: 'oak' })).toBe(`'kind' in the body must be one of "fig", "plum".`);
});

describe('a field of a multipart body', () => {
  const PNG = new Blob([new Uint8Array([137, 255])]);
  test.each([
    ['{ type: array, items: {} }', undefined, [PNG], 'bytes 137,255'],
    ['{ type: string }', 'image/png', PNG, 'bytes 137,255'],
    ['{ oneOf: [{ type: string, format: binary }, { type: string, format: uri }] }', undefined, PNG, 'bytes 137,255'],
    ['{ anyOf: [{ type: string, format: binary }, { type: string, format: uri }] }', undefined, 'a:b', 'a:b'],
    ['{ type: string }', undefined, PNG, 'The body is not text in utf-8.'],
  ])('%s as %s', async (schema, contentType, v, arrived) => {
    const media = { schema: { properties: { v: flow(schema) } }, encoding: { v: { contentType } } };
    const handler = async ({ body }) => {
      const [value] = [body.v].flat();
      return {
        status: 200,
        body: { detail: value instanceof Blob ? `bytes ${new Uint8Array(await value.arrayBuffer())}` : value },
      };
    };
    const { data } = await through(
      done('act', { requestBody: { content: { 'multipart/form-data': media } } }),
      handler,
      { body: { v } },
    );
    expect(data.detail).toBe(arrived);
  });
});

test.each([
  ['{ oneOf: [{ required: [id], properties: { id: { readOnly: true } } }, { required: [name] }] }', { name: 'a' }, 200],
  [String.raw`{ pattern: '^[\w-.]+$' }`, '!!', 400],
  [String.raw`{ pattern: '^\p{L}\_$' }`, 'é_', 200],
  ['{ format: date }', '2023-02-31', 400],
  ['{ format: date-time }', '2024-02-29T10:00:00Z', 200],
  ['{ maxLength: 1 }', '🌳', 200],
])('under %s, %j gets %i', async (schema, body, status) => {
  const operation = done('act', { requestBody: { content: json(flow(schema)) } });
  expect((await through(operation, () => ({ status: 200 }), { body })).status).toBe(status);
});

test('the route with more fixed text wins, and a value keeps the delimiter before it', async () => {
  const paths = {
    '/{a}.{b}': { get: done('open') },
    '/{a}.json': { get: done('fixed') },
    '/r/{a}-{b}': { get: done('range') },
  };
  const { createClient, createHandler } = await codeFor(specWith('3.1.0', { paths }));
  const handlers = ['open', 'fixed', 'range'].map((name) => [
    name,
    ({ path }) => ({ status: 200, body: { name, ...path } }),
  ]);
  const client = createClient({
    baseUrl: `${BASE_URL}/api?k=1`,
    fetch: createHandler(Object.fromEntries(handlers), { basePath: 'api' }),
  });
  expect((await client.fixed({ path: { a: 'x' } })).data).toEqual({ name: 'fixed', a: 'x' });
  expect((await client.range({ path: { a: 'w-x', b: 'y-z' } })).data).toEqual({ name: 'range', a: 'w-x', b: 'y-z' });
});

test("with bigints, the spec's own integers are exact", async () => {
  const content = JSON.stringify(
    specForAct({ method: 'post', operation: { requestBody: { content: json({ enum: [7], maximum: 7 }) } } }),
  );
  const { files } = await generate(
    { content: content.replaceAll('7', '9007199254740993') },
    { server: true, bigint: true },
  );
  expect(files['types.ts']).toContain('body?: 9007199254740993n');
  expect(files['server.ts']).toContain('enum: [9007199254740993n], maximum: 9007199254740993n');
});
