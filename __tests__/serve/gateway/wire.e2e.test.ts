import { read, scratch } from '../../support/disk.js';
import { codeFor, specForAct } from '../../support/generated.js';
import { flow } from '../../support/memory.js';
import { gatewayFor, mock, overStdio } from '../../support/servers.js';
import { WIRE_CASES, bodyOfResponse, expectRequest, specForCase } from '../../support/wire-cases.js';

const like = (pattern) => expect.stringMatching(pattern);

test.each(WIRE_CASES)('$name', async (wire) => {
  const { status = 200, type = 'application/json' } = wire.response ?? {};
  const api = await mock(
    () => new Response(bodyOfResponse(wire.response), { status, headers: { 'content-type': type } }),
  );
  const { raw } = await gatewayFor(specForCase(wire), { baseUrl: api.url + (wire.base ?? '') });
  const result = await raw('act', { ...wire.arguments, __confirmed: true });
  const { isError = !wire.request, text = [], anywhere = '', cutBelow } = wire.result ?? {};
  expect([result.isError ?? false, api.requests.length]).toEqual([isError, wire.request ? 1 : 0]);
  if (wire.request) await expectRequest(api.requests[0], wire.request);
  for (const part of text) expect(result.content[0].text).toContain(part);
  expect(JSON.stringify(result)).toContain(anywhere);
  if (cutBelow)
    expect([JSON.stringify(result).length < cutBelow, result.structuredContent.note]).toEqual([true, like(/cut/)]);
});

async function through(spec, args, answer, options = {}) {
  const api = await mock(answer);
  const { raw } = await gatewayFor(specForAct(spec), { baseUrl: api.url, confirmDangerous: false, ...options });
  const { structuredContent, content, isError = false } = await raw('act', args);
  return { ...structuredContent, content, isError, sent: api.requests };
}

const withParameters = (text) => ({ operation: { parameters: flow(text) } });
const withBody = (type, schema) => ({
  method: 'post',
  operation: { requestBody: { content: { [type]: { schema: flow(schema) } } } },
});

describe('a mistake is named, and nothing is sent', () => {
  const spec = withParameters(`[{ name: kind, in: query, required: true, schema: { enum: [pear, plum] } },
    { name: limit, in: query, schema: { type: integer } }, { name: X-A, in: header, schema: { type: string } }, { name: Host, in: header, schema: {} }]`);
  test.each([
    [{}, 'kind', /required/, /add it/],
    [{ kind: 'pera' }, 'kind', /one of "pear", "plum"/, /did you mean 'pear'/],
    [{ kind: 'pear', limt: 1 }, 'limt', /not allowed/, /did you mean 'limit'/],
    [{ kind: 'pear', limit: '1' }, 'limit', /integer/, /not a string/],
    [{ kind: 'pear', limit: 2 ** 60 }, 'limit', /too large/, /digits as a string/],
    [{ kind: 'pear', Host: 'a' }, 'Host', /not allowed/, /leave it out/],
  ])('%j', async (args, field, reason, suggestion) => {
    expect(await through(spec, args)).toMatchObject({
      type: 'error',
      isError: true,
      error: { code: 'invalid_arguments', details: [{ field, reason: like(reason), suggestion: like(suggestion) }] },
      sent: [],
    });
  });

  test('a line break in a header', async () => {
    expect(await through(spec, { kind: 'pear', 'X-A': 'a\r\nX-B: b' })).toMatchObject({
      error: { message: like(/line break/) },
      sent: [],
    });
  });

  test('but null stands for an argument that is not given', async () => {
    expect((await through(spec, { kind: 'pear', limit: null })).sent[0].url).toMatch(/\?kind=pear$/);
  });
});

test('an argument has a legal name, and its parameter keeps its own', async () => {
  const spec = withParameters(
    "[{ name: 'page[size]', in: query, schema: {} }, { name: $top, in: query, schema: {} }, { name: 'At<', in: query, schema: {} }, { name: requestBody, in: query, schema: {} }]",
  );
  const { sent } = await through(spec, { page_size: 1, top: 2, At_lt: 3, query_requestBody: 4 });
  expect(decodeURIComponent(new URL(sent[0].url).search)).toBe('?page[size]=1&$top=2&At<=3&requestBody=4');
});

test('bytes are given in base64, as a body or as a named file', async () => {
  const [raw] = (await through(withBody('image/png', '{}'), { requestBody: 'if8=' })).sent;
  expect([raw.headers.get('content-type'), ...new Uint8Array(await raw.arrayBuffer())]).toEqual([
    'image/png',
    137,
    255,
  ]);
  const form = withBody('multipart/form-data', '{ properties: { file: { type: string, format: binary } } }');
  const file = (
    await (await through(form, { requestBody: { file: 'data:image/png;name=a.png;base64,if8=' } })).sent[0].formData()
  ).get('file');
  expect([file.name, file.type, ...new Uint8Array(await file.arrayBuffer())]).toEqual(['a.png', 'image/png', 137, 255]);
  expect(await through(form, { requestBody: { file: 'no base64!' } })).toMatchObject({ isError: true, sent: [] });
});

const typed = (body, type, headers) => () => new Response(body, { headers: { 'content-type': type, ...headers } });

test.each([
  [
    typed('{"a":[9007199254740993,1.5]}', 'application/json'),
    { OutputType: 'json', data: { a: ['9007199254740993', 1.5] } },
  ],
  [typed('<p>', 'application/json'), { OutputType: 'text', data: '<p>' }],
  [typed(Buffer.from([233]), 'text/plain; charset=latin1'), { data: 'é' }],
  [typed(Buffer.from([0, 255]), 'application/zip'), { OutputType: 'binary', data: 'AP8=' }],
  [
    typed(Buffer.alloc(60_000), 'image/png'),
    { data: null, content: [{ type: 'text' }, { type: 'image', mimeType: 'image/png' }] },
  ],
  [
    typed('é'.repeat(30_000), 'text/plain'),
    { data: 'é'.repeat(25_000), metadata: { truncated: true }, note: like(/cut/) },
  ],
])('a response comes back in a fitting form: %#', async (answer, result) => {
  expect(await through({}, {}, answer)).toMatchObject({
    OutputFormat: 'structured',
    type: 'api_response',
    isError: false,
    ...result,
  });
});

test.each([
  typed('[]', 'application/json', { link: '</trees?page=1>; rel="prev", </trees?page=3&after=7>; rel="next"' }),
  typed(JSON.stringify({ trees: 'x'.repeat(60_000), links: { next: '/trees?page=3&after=7' } }), 'application/json'),
])('the next page is passed on, with its arguments: %#', async (answer) => {
  const spec = withParameters(
    '[{ name: page, in: query, schema: { type: integer } }, { name: after, in: query, schema: { type: string } }]',
  );
  expect((await through(spec, {}, answer)).metadata.next_page).toEqual({
    url: like(/\/trees\?page=3&after=7$/),
    arguments: { page: 3, after: '7' },
  });
});

test('--extended adds a text for people', async () => {
  expect((await through({}, {}, undefined, { extended: true })).content[1].text).toMatch(
    /^GET http.*\/trees answered 200\.\n\n\{\n {2}"ok"/,
  );
});

test('a call times out, and one that is not safe is not sent again', async () => {
  const api = await mock(() => new Promise(() => {}));
  const { call } = await gatewayFor(specForAct({ method: 'post' }), { baseUrl: api.url, timeout: 0.2 });
  expect((await call('act', { __confirmed: true })).error).toMatchObject({
    code: 'timeout',
    suggestions: [like(/may have acted/)],
  });
  expect(api.requests.length).toBeLessThanOrEqual(1);
});

test('a call that is cancelled closes its request', async () => {
  const cancel = new AbortController();
  const api = await mock(() => {
    cancel.abort();
    return new Promise(() => {});
  });
  const { raw } = await gatewayFor(specForAct({}), { baseUrl: api.url, timeout: 1000 });
  await expect(raw('act', {}, { signal: cancel.signal })).rejects.toThrow();
  await api.requests[0].closed;
});

test('in front of a generated server, it creates, reads and deletes with confirmation', async () => {
  const spec = read('examples/orchard/openapi.yaml');
  const trees = new Map();
  const handle = (await codeFor(flow(spec))).createHandler({
    plantTree: ({ body }) => ({ status: 201, body: trees.set(1, { id: 1, ...body }).get(1) }),
    getTree: ({ path }) =>
      trees.has(path.id) ? { status: 200, body: trees.get(path.id) } : { status: 404, body: { detail: 'Gone' } },
    fellTree: ({ path }) => {
      trees.delete(path.id);
      return { status: 204 };
    },
  });
  const api = await mock(handle);
  const { call } = await overStdio(scratch({ 'a.yaml': spec }), ['gateway', 'a.yaml'], {
    env: { OPENAPI_BASE_URL: api.url },
  });
  expect((await call('plantTree', { requestBody: { kind: 'fig' }, __confirmed: true })).metadata.status_code).toBe(201);
  expect(await call('fellTree', { id: 1 })).toMatchObject({
    type: 'confirmation_request',
    confirmation_required: true,
    action: `DELETE ${api.url}/trees/1`,
  });
  expect((await call('getTree', { id: 1 })).data).toEqual({ id: 1, kind: 'fig' });
  expect(await call('fellTree', { id: 1, __confirmed: true })).toMatchObject({ OutputType: 'empty', isError: false });
  expect(await call('getTree', { id: 1 })).toMatchObject({ isError: true, data: { detail: 'Gone' } });
});
