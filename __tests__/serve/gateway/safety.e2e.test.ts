import { once } from 'node:events';
import { request } from 'node:http';
import { SSEClientTransport, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { cli, scratch } from '../../support/disk.js';
import { specForAct, specWith } from '../../support/generated.js';
import { flow } from '../../support/memory.js';
import { ERAS, connect, gatewayFor, mock, overStdio, started } from '../../support/servers.js';

const like = (pattern) => expect.stringMatching(pattern);
const securitySchemes = flow(`{ bearer: { type: http, scheme: bearer }, basic: { type: http, scheme: basic },
  header: { type: apiKey, in: header, name: X-Key }, query: { type: apiKey, in: query, name: key },
  oauth: { type: oauth2, flows: { clientCredentials: { tokenUrl: /token, scopes: { read: Read } } } } }`);
const SECRETS = { apiKey: 'key/1+é', bearerToken: 'token-1', basicAuth: 'zoe:password-1' };
const secured = (security, fields) =>
  specForAct({ components: { securitySchemes }, security: flow(security), ...fields });
const folderWith = (spec) => scratch({ 'a.json': JSON.stringify(spec) });

describe.each(Object.keys(ERAS))('where a client of the %s protocol can ask its person', (era) => {
  test.each([
    [{ action: 'accept', content: { confirm: true } }, 1],
    [{ action: 'accept', content: { confirm: false } }, 0],
    [{ action: 'decline' }, 0],
    [{ action: 'cancel' }, 0],
  ])('the answer %j counts, and not the model', async (answer, requests) => {
    const api = await mock();
    const questions = [];
    const onElicit = ({ message }) => {
      questions.push([message, api.requests.length]);
      return answer;
    };
    const args = ['gateway', 'a.json', '--base-url', api.url, '--api-key', 'key-1', ...(requests ? ['--compact'] : [])];
    const { call } = await overStdio(folderWith(secured('[{ query: [] }]', { method: 'delete' })), args, {
      era,
      onElicit,
    });
    const { isError } = await (requests ? call('call', { name: 'act' }) : call('act', { __confirmed: true }));
    expect([questions, api.requests.length, isError]).toEqual([
      [[like(`DELETE ${api.url}/trees$`), 0]],
      requests,
      !requests,
    ]);
  });
});

test.each([[undefined], ['true'], [1]])(
  '%j is no confirmation, and not even a token is fetched',
  async (__confirmed) => {
    const api = await mock();
    const { call } = await gatewayFor(secured('[{ oauth: [] }]', { method: 'put' }), {
      baseUrl: api.url,
      oauthClientId: 'a',
      oauthClientSecret: 'b',
    });
    expect([(await call('act', { __confirmed })).type, api.requests]).toEqual(['confirmation_request', []]);
  },
);

test.each([
  ['[]', {}],
  ['[{ bearer: [] }, { header: [] }]', { authorization: 'Bearer token-1' }],
  ['[{ oauth: [] }]', { authorization: 'Bearer token-1' }],
  ['[{ basic: [], query: [] }]', { authorization: `Basic ${btoa('zoe:password-1')}`, query: '?key=key%2F1%2B%C3%A9' }],
  ['[{ header: [] }]', { key: 'key/1+é' }],
])('under %s, credentials go where they are asked for, and come back in no result', async (security, sent) => {
  const api = await mock(({ url, headers }) => {
    const echo = JSON.stringify({ url, ...Object.fromEntries(headers), ...SECRETS })
      .replaceAll('/', '\\/')
      .replaceAll('é', '\\u00e9');
    return new Response(echo, {
      status: 401,
      headers: { 'content-type': 'application/json', link: `<${url}>; rel=next`, 'set-cookie': 'session=1' },
    });
  });
  const { raw } = await gatewayFor(secured(security), { baseUrl: api.url, ...SECRETS, extended: true });
  const result = JSON.stringify(await raw('act', {}));
  const [{ headers, url }] = api.requests;
  expect({
    authorization: headers.get('authorization') ?? undefined,
    key: headers.get('x-key') ?? undefined,
    query: new URL(url).search || undefined,
  }).toEqual(sent);
  expect(result).toContain('[hidden]');
  expect(result).not.toMatch(new RegExp(`token-1|password-1|key(/|%2F)1|session=|${btoa('zoe:password-1')}`));
});

test('a cut does not leave the start of a credential', async () => {
  const api = await mock(() => new Response(`${'x'.repeat(49_994)}token-1 and more`));
  const { call } = await gatewayFor(secured('[{ bearer: [] }]'), { baseUrl: api.url, ...SECRETS });
  expect((await call('act', {})).data).toMatch(/x\[hidde$/);
});

test('credentials that nothing asks for get a word, without their value', async () => {
  const { lines } = await gatewayFor(secured('[{ basic: [] }]'), { baseUrl: 'http://127.0.0.1', apiKey: 'key-1' });
  expect(lines).toEqual([like(/^no operation's 'security' asks/)]);
});

test.each([
  ['get', 302, 'own', ['GET /trees', 'GET /moved']],
  ['get', 302, 'other', ['GET /trees']],
  ['post', 303, 'own', ['POST /trees', 'GET /moved']],
  ['post', 307, 'own', ['POST /trees']],
  ['post', 303, 'other', ['POST /trees']],
])('%s with a redirect %i to its %s origin', async (method, status, origin, requests) => {
  const other = await mock();
  const location = `${origin === 'own' ? '' : other.url}/moved`;
  const api = await mock(({ url }) =>
    url.endsWith('moved') ? Response.json({}) : new Response(null, { status, headers: { location } }),
  );
  const { call } = await gatewayFor(secured('[{ header: [] }]', { method }), { baseUrl: api.url, apiKey: 'key-1' });
  const { metadata } = await call('act', { __confirmed: true });
  expect([api.requests.map((one) => `${one.method} ${new URL(one.url).pathname}`), other.requests]).toEqual([
    requests,
    [],
  ]);
  expect(metadata.status_code).toBe(requests.length > 1 ? 200 : status);
});

describe('the client-credentials flow', () => {
  async function flowWith({ expires_in = 3600, takesBasic = true }) {
    const state = { issued: 0, revoked: 0, log: [] };
    const api = await mock(async (one) => {
      const authorization = one.headers.get('authorization');
      if (!one.url.endsWith('/token')) {
        state.log.push(`${one.method} ${authorization}`);
        return Response.json({ authorization }, { status: Number(authorization.at(-1)) > state.revoked ? 200 : 401 });
      }
      const form = Object.fromEntries(await one.formData());
      const isKnown = takesBasic ? authorization === `Basic ${btoa('id:secret-1')}` : form.client_secret === 'secret-1';
      if (!isKnown || form.grant_type !== 'client_credentials' || form.scope !== 'read')
        return Response.json({ error: 'invalid_client' }, { status: 401 });
      return Response.json({ access_token: `issued-${++state.issued}`, expires_in });
    });
    const paths = { '/a': { get: { operationId: 'get' }, post: { operationId: 'post' } } };
    const spec = specWith('3.1.0', { paths, components: { securitySchemes }, security: [{ oauth: ['read'] }] });
    const start = (oauthClientSecret) =>
      gatewayFor(spec, { baseUrl: api.url, confirmDangerous: false, oauthClientId: 'id', oauthClientSecret });
    return { state, start, ...(await start('secret-1')) };
  }

  test.each([true, false])('gets one token for many calls, and hides it (Basic: %s)', async (takesBasic) => {
    const { state, call } = await flowWith({ takesBasic });
    const results = await Promise.all([1, 2, 3].map(() => call('get', {})));
    expect([state.issued, results.map(({ data }) => data.authorization)]).toEqual([
      1,
      Array(3).fill('Bearer [hidden]'),
    ]);
  });

  test('renews a token that has ended', async () => {
    const { state, call } = await flowWith({ expires_in: 0 });
    for (const name of ['get', 'get']) await call(name, {});
    expect(state.log).toEqual(['GET Bearer issued-1', 'GET Bearer issued-2']);
  });

  test('renews one that is refused, and repeats only a safe request', async () => {
    const { state, call } = await flowWith({});
    state.revoked = 2;
    expect([(await call('post', {})).isError, (await call('get', {})).isError]).toEqual([true, false]);
    expect(state.log).toEqual(['POST Bearer issued-1', 'GET Bearer issued-2', 'GET Bearer issued-3']);
  });

  test('says so if there is no token', async () => {
    const { state, start } = await flowWith({});
    expect([(await (await start('wrong')).call('get', {})).error, state.log]).toMatchObject([
      { code: 'authentication_failed', message: like(/401 invalid_client/) },
      [],
    ]);
  });
});

describe('over HTTP', () => {
  const spec = secured('[{ bearer: [] }, { header: [] }]');

  test.each([
    ['streamable', 'earlier'],
    ['streamable', 'current'],
    ['sse', 'earlier'],
  ])("%s keeps each caller's credentials apart, in the %s protocol", async (transport, era) => {
    const api = await mock();
    const args = ['gateway', 'a.json', '--base-url', api.url, '--http-transport', transport];
    const { url, log, child, exited } = await started(folderWith(spec), args, { env: { BEARER_TOKEN: 'shared' } });
    const [Transport, path] =
      transport === 'sse' ? [SSEClientTransport, '/mcp/sse'] : [StreamableHTTPClientTransport, '/mcp'];
    const callers = [{ Authorization: 'Bearer first' }, {}, { 'Api-Key': 'second' }];
    const clients = await Promise.all(
      callers.map((headers) => connect(new Transport(new URL(url + path), { requestInit: { headers } }), { era })),
    );
    for (const { call } of [...clients, clients[1]]) await call('act', {});
    expect(api.requests.map(({ headers }) => [headers.get('authorization'), headers.get('x-key')])).toEqual([
      ['Bearer first', null],
      ['Bearer shared', null],
      [null, 'second'],
      ['Bearer shared', null],
    ]);
    expect(log()).toBe(`listening on ${url}\n`);
    child.kill('SIGTERM');
    await exited;
  });

  test.each(['streamable', 'sse'])('%s refuses a foreign Origin or Host', async (transport) => {
    const { url } = await started(folderWith(spec), [
      'gateway',
      'a.json',
      '--base-url',
      'http://127.0.0.1',
      '--http-transport',
      transport,
      '--allowed-host',
      'own.example',
    ]);
    const statusWith = async (headers) =>
      (await once(request(`${url}/other`, { headers }).end(), 'response'))[0].resume().statusCode;
    const cases = [
      { origin: 'https://other.example' },
      { host: 'other.example' },
      { origin: 'null' },
      { host: 'own.example' },
      { origin: 'http://localhost:1' },
    ];
    expect([url.startsWith('http://127.0.0.1:'), await Promise.all(cases.map(statusWith))]).toEqual([
      true,
      [403, 403, 403, 404, 404],
    ]);
  });

  test('it does not start off loopback with credentials', () => {
    const { status, stderr } = cli(
      folderWith(spec),
      'gateway',
      'a.json',
      '--base-url',
      'http://127.0.0.1',
      '--http',
      '0.0.0.0:0',
      '--api-key',
      'key-1',
    );
    expect([status, stderr.includes('--share-credentials'), stderr.includes('key-1')]).toEqual([2, true, false]);
  });
});

test("a caller whose own Authorization does not fit does not get the gateway's", async () => {
  const api = await mock();
  const { url } = await started(folderWith(secured('[{ bearer: [] }]')), ['gateway', 'a.json', '--base-url', api.url], {
    env: { BEARER_TOKEN: 'shared' },
  });
  const requestInit = { headers: { Authorization: 'token own' } };
  await (await connect(new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit }))).call('act', {});
  expect(api.requests.map(({ headers }) => headers.get('authorization'))).toEqual([null]);
});

test.each([
  ['abcdefgh\n', '"abcdefgh"'],
  ['12345678', '12345678'],
  ['abc+defgh', '"abc&#x2B;defgh"'],
])('the key %j is hidden where it is echoed as %s', async (apiKey, echo) => {
  const api = await mock(() => new Response(`[${echo}]`, { headers: { 'content-type': 'application/json' } }));
  const { call } = await gatewayFor(secured('[{ header: [] }]'), { baseUrl: api.url, apiKey });
  expect((await call('act', {})).data).toEqual(['[hidden]']);
});

test('a confirmation shows headers too, and says what it leaves out', async () => {
  const operation = {
    parameters: [{ name: 'X-Account', in: 'header', schema: {} }],
    requestBody: { content: { 'application/json': {} } },
  };
  const { call } = await gatewayFor(specForAct({ method: 'post', operation }), { baseUrl: 'http://127.0.0.1' });
  const { message } = await call('act', { 'X-Account': 'live', requestBody: 'a'.repeat(5000) });
  expect(message).toMatch(/with the header X-Account "live"\nwith the body "a+… \(1002 more characters/);
});
