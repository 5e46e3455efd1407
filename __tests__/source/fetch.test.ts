import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { Credentials, hostHeaderFrom } from '../../src/source/net/credentials.js';
import { Fetcher } from '../../src/source/net/fetch.js';
import { proxyFor } from '../../src/source/net/proxy.js';
import { withoutSecrets } from '../../src/source/net/url.js';

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

async function serving(answer) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    answer(response, request);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return { server, host, url: `http://${host}`, requests };
}

const fetched = (url, options = {}) => new Fetcher({ env: {}, ...options }).fetch(url);
const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const gzipped = (text) => (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(text));

test.each([
  ['a 404', (response) => response.writeHead(404).end(), /404, so there is no such document. Correct the URL/],
  ['a 401', (response) => response.writeHead(401).end(), /401, so credentials are missing/],
  ['a 403', (response) => response.writeHead(403).end(), /403, so credentials are missing/],
  ['a 503', (response) => response.writeHead(503).end(), /503. Try again later/],
  ['a login page', (response) => response.end('\n<!DOCTYPE html><title>Sign in</title>'), /HTML page, such as a login/],
  ['no answer', (response) => response.destroy(), /connection was dropped/],
  [
    'half an answer',
    (response) => response.writeHead(200, { 'content-length': 99 }).write('a:', () => response.destroy()),
    /connection was dropped/,
  ],
  ['a circle of redirects', redirect('/a?key=hunter2'), /redirects more than 5 times/],
  ['a redirect to a file', redirect('file:///a.yaml'), /redirects to no http or https URL/],
  ['a large answer that is small when compressed', gzipped('a'.repeat(2 ** 21)), /larger than 1 MiB/],
])('%s is an error that names its cause and no secret', async (_, answer, cause) => {
  const { host } = await serving(answer);
  const url = `http://me:hunter2@${host}/a?key=hunter2`;
  const { name, message } = await fetched(url, { limits: { mebibytes: 1 } }).catch((error) => error);
  expect(name).toBe('GuardError');
  expect(message).toMatch(cause);
  expect(message).toContain(`'http://${host}/a'`);
  expect(message).not.toContain('hunter2');
});

test('an answer that never ends meets the limit on time', async () => {
  const { url } = await serving((response) => response.write('a:'));
  await expect(fetched(url, { limits: { seconds: 0.2 } })).rejects.toThrow('took more than 0.2 s');
});

test('a header and the credentials of a URL stay with their own host and port after a redirect', async () => {
  const other = await serving(gzipped('a: 1'));
  const own = await serving(redirect(`${other.url}/b?signature=1`));
  const headers = [hostHeaderFrom(`${own.host}=X-Key: k=1`)];
  const { bytes, location } = await fetched(`http://me:p%40ss@${own.host}/a`, { headers });
  expect([String(bytes), location]).toEqual(['a: 1', `${other.url}/b`]);
  expect(own.requests[0].headers).toMatchObject({ 'x-key': 'k=1', authorization: `Basic ${btoa('me:p@ss')}` });
  expect(other.requests[0].headers).not.toHaveProperty('x-key');
  expect(other.requests[0].headers).not.toHaveProperty('authorization');
});

test('a host that was reached by https gets no header by http', () => {
  const credentials = new Credentials([hostHeaderFrom('a.test=X-Key: k')]);
  credentials.learn(new URL('https://a.test/'));
  const urls = ['https://a.test/', 'http://a.test/', 'https://a.test:8443/', 'https://b.a.test/'];
  expect(urls.map((url) => credentials.headersFor(new URL(url)))).toEqual([{ 'x-key': 'k' }, {}, {}, {}]);
});

test.each(['Authorization: hunter2', 'a.test=hunter2', 'a.test=X: hunter2\nY: 1'])(
  'the header %j is refused',
  (text) => {
    expect(() => hostHeaderFrom(text)).toThrow(/^--header takes(?!.*hunter2)/s);
  },
);

test('a request goes to the proxy, with its credentials, unless NO_PROXY names the host', async () => {
  const target = await serving((response) => response.end('direct'));
  const proxy = await serving((response) => response.end('proxied'));
  const env = { http_proxy: `http://me:pw@${proxy.host}` };
  expect(String((await fetched(`${target.url}/a`, { env })).bytes)).toBe('proxied');
  expect(proxy.requests[0].url).toBe(`${target.url}/a`);
  expect(proxy.requests[0].headers['proxy-authorization']).toBe(`Basic ${btoa('me:pw')}`);
  expect(String((await fetched(target.url, { env: { ...env, NO_PROXY: '127.0.0.1' } })).bytes)).toBe('direct');
});

test('for https the proxy is asked for a tunnel, and its refusal is named', async () => {
  const target = await serving(() => {});
  const proxy = await serving(() => {});
  const asked = [];
  proxy.server.on('connect', ({ url }, socket) => {
    asked.push(url);
    socket.end('HTTP/1.1 407 No\r\n\r\n');
  });
  await expect(fetched(`https://${target.host}/a`, { env: { HTTPS_PROXY: proxy.host } })).rejects.toThrow(
    'the proxy answered 407',
  );
  expect(asked).toEqual([target.host]);
});

test.each([
  ['*', false],
  ['b.test, A.test', false],
  ['.a.test', false],
  ['api.a.test:443', false],
  ['api.a.test:80', true],
  ['pi.a.test', true],
])('with NO_PROXY=%s, whether https://api.a.test has a proxy is %s', (NO_PROXY, hasProxy) => {
  expect(!!proxyFor(new URL('https://api.a.test'), { HTTPS_PROXY: 'proxy.test', NO_PROXY })).toBe(hasProxy);
});

test('a malformed URL is shown without its secrets too', () => {
  expect(withoutSecrets('https://me:p/w?d@a.test:port/a?key=1')).toBe('https://a.test:port/a');
});
