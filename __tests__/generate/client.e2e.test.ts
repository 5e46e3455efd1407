import { BASE_URL, codeFor, specForAct } from '../support/generated.js';
import { flow } from '../support/memory.js';
import { WIRE_CASES, bodyOfResponse, expectRequest, specForCase } from '../support/wire-cases.js';

async function clientFor(
  spec,
  { answer = () => new Response(null, { status: 204 }), bigint = false, ...options } = {},
) {
  const sent = [];
  const fetch = async (request) => {
    sent.push(request);
    return answer();
  };
  const { act } = (await codeFor(spec, { bigint })).createClient({ baseUrl: BASE_URL, fetch, ...options });
  return { act, sent };
}

const GROUPS = { path: 'path', query: 'query', header: 'headers', cookie: 'cookies' };

/** A tool's arguments as a client takes them: by place, and with a bigint for long digits. */
function inputFor({ operation, arguments: given }) {
  const values = JSON.parse(JSON.stringify(given), (_, value) => (/^\d{16,}$/.test(value) ? BigInt(value) : value));
  const input = { body: values.requestBody };
  for (const { name, in: place } of operation?.parameters ?? [])
    (input[GROUPS[place]] ??= {})[name] = values[`${place}_${name}`] ?? values[name];
  return input;
}

test.each(WIRE_CASES)('$name', async (wire) => {
  const { status = 200, type = 'application/json' } = wire.response ?? {};
  const body = bodyOfResponse(wire.response);
  const answer = () => new Response(body, { status, headers: { 'content-type': type } });
  const { act, sent } = await clientFor(specForCase(wire), {
    answer,
    bigint: true,
    baseUrl: BASE_URL + (wire.base ?? ''),
  });
  if (!wire.request) {
    await expect(act(inputFor(wire))).rejects.toThrow("must not be empty, '.' or '..'");
    return expect(sent).toEqual([]);
  }
  const result = await act(inputFor(wire));
  await expectRequest(sent[0], wire.request);
  expect(result.status).toBe(status);
  if (type === 'image/png') expect(Buffer.from(await result.data.arrayBuffer())).toEqual(body);
  else if (wire.name === 'response-int64') expect(result.data).toEqual({ id: 9007199254740993n });
  else expect(JSON.stringify(result.data)).toBe(body ?? undefined);
});

const withParameter = (fields, version) =>
  specForAct({
    version,
    path: fields.in === 'path' ? '/trees/{c}' : '/trees',
    operation: { parameters: [{ name: 'c', schema: {}, ...fields }] },
  });

describe("the specification's table of styles", () => {
  const VALUES = ['blue', ['blue', 'black'], { R: 100, G: 200 }];
  test.each([
    ['path', 'matrix', false, '/;c=blue /;c=blue,black /;c=R,100,G,200'],
    ['path', 'matrix', true, '/;c=blue /;c=blue;c=black /;R=100;G=200'],
    ['path', 'label', false, '/.blue /.blue,black /.R,100,G,200'],
    ['path', 'label', true, '/.blue /.blue.black /.R=100.G=200'],
    ['path', 'simple', false, '/blue /blue,black /R,100,G,200'],
    ['path', 'simple', true, '/blue /blue,black /R=100,G=200'],
    ['query', 'form', false, '?c=blue ?c=blue,black ?c=R,100,G,200'],
    ['query', 'form', true, '?c=blue ?c=blue&c=black ?R=100&G=200'],
    ['query', 'spaceDelimited', false, '?c=blue ?c=blue%20black ?c=R%20100%20G%20200'],
    ['query', 'pipeDelimited', false, '?c=blue ?c=blue%7Cblack ?c=R%7C100%7CG%7C200'],
  ])('%s %s, explode %s', async (place, style, explode, expected) => {
    const { act, sent } = await clientFor(withParameter({ in: place, style, explode }));
    for (const c of VALUES) await act({ [place]: { c } });
    expect(sent.map(({ url }) => url.slice(`${BASE_URL}/trees`.length)).join(' ')).toBe(expected);
  });
});

test.each([[''], ['.'], ['..'], [[]], [['..']], [undefined], [null]])(
  'the path value %j is refused unsent',
  async (c) => {
    for (const style of ['simple', 'label']) {
      const { act, sent } = await clientFor(withParameter({ in: 'path', style }));
      await expect(act({ path: { c } })).rejects.toThrow("The path parameter 'c'");
      expect(sent).toEqual([]);
    }
  },
);

test('reserved characters that are allowed end neither the value nor the query', async () => {
  const { act, sent } = await clientFor(withParameter({ in: 'query', allowReserved: true }));
  await act({ query: { c: 'a/b:c%20&d#e' } });
  expect(sent[0].url).toBe(`${BASE_URL}/trees?c=a/b:c%20%26d%23e`);
});

test('a header cannot bring another', async () => {
  const { act } = await clientFor(withParameter({ in: 'header' }));
  await expect(act({ headers: { c: 'a\r\nHost: b' } })).rejects.toThrow("The header 'c' cannot hold a line break");
});

describe('credentials', () => {
  const securitySchemes = flow(`{ basic: { type: http, scheme: basic }, oauth: { type: oauth2, flows: {} },
    key: { type: apiKey, in: header, name: X-Key }, query: { type: apiKey, in: query, name: k }, cookie: { type: apiKey, in: cookie, name: s } }`);
  const auth = { basic: 'zoë:pw', oauth: async () => 't', key: 'a', query: 'b&c', cookie: 'd=' };
  test.each([
    ['[]', auth, {}, ''],
    ['[{ basic: [] }]', auth, { authorization: `Basic ${Buffer.from('zoë:pw').toString('base64')}` }, ''],
    ['[{}, { oauth: [] }, { key: [] }]', auth, { authorization: 'Bearer t' }, ''],
    [
      '[{ oauth: [], key: [] }, { query: [], cookie: [] }]',
      { ...auth, oauth: undefined },
      { cookie: 's=d=' },
      '?k=b%26c',
    ],
  ])('go where %s asks', async (security, given, headers, query) => {
    const spec = specForAct({
      components: { securitySchemes },
      security: [{ key: [] }],
      operation: { security: flow(security) },
    });
    const { act, sent } = await clientFor(spec, { auth: given });
    await act();
    expect([Object.fromEntries(sent[0].headers), new URL(sent[0].url).search]).toEqual([headers, query]);
  });
});

test("without a base URL, an operation's own server counts, with the defaults of its variables", async () => {
  const servers = [{ url: `${BASE_URL}/{v}/`, variables: { v: { enum: ['v1', 'v2'], default: 'v2' } } }];
  const { act, sent } = await clientFor(specForAct({ servers: [{ url: '/other' }], operation: { servers } }), {
    baseUrl: undefined,
  });
  await act();
  expect(sent[0].url).toBe(`${BASE_URL}/v2/trees`);
});

test('a signal aborts the request', async () => {
  const { act, sent } = await clientFor(specForAct({}));
  const controller = new AbortController();
  await act({ signal: controller.signal });
  controller.abort();
  expect(sent[0].signal.aborted).toBe(true);
  await expect(act({}, { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
});

describe('a body that should be JSON and is not', () => {
  const spec = specForAct({
    operation: { responses: { default: { description: 'A', content: { 'application/json': {} } } } },
  });
  const answering = async (status) => (await clientFor(spec, { answer: () => new Response('<p>', { status }) })).act();

  test('is the text of an error', async () => {
    expect(await answering(502)).toMatchObject({ status: 502, data: '<p>' });
  });

  test('is no success', async () => {
    await expect(answering(200)).rejects.toThrow('GET /trees answered 200 with a body that is not JSON');
  });
});
