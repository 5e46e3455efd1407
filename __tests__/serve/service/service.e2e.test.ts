import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import Ajv from 'ajv/dist/2020.js';
import { PROJECT, cli, onPosix, read, scratch } from '../../support/disk.js';
import { started } from '../../support/servers.js';

const DESCRIPTION = 'src/serve/service/openapi.json';
const description = JSON.parse(read(DESCRIPTION));
const like = (pattern) => expect.stringMatching(pattern);

const spec = (operation = 'operationId: list', schema = '{}') => `openapi: 3.1.0
info: { title: A, version: '1' }
paths:
  /trees:
    get:
      ${operation}
      responses: { '200': { description: A, content: { application/json: { schema: ${schema} } } } }
`;
/** It keeps a worker busy for seconds. */
const HEAVY =
  spec() +
  Array.from(
    { length: 60_000 },
    (_, index) => `  /p${index}: { get: { responses: { '200': { descriptio: A } } } }\n`,
  ).join('');

async function service(...flags) {
  const running = await started(scratch({ 'secret.yaml': 'type: string' }), ['serve', ...flags]);
  const ask = async (path, body, init) => {
    const response = await fetch(running.url + path, {
      method: body === undefined ? 'GET' : 'POST',
      body: body?.constructor === Object ? JSON.stringify(body) : body,
      ...init,
    });
    return { status: response.status, headers: Object.fromEntries(response.headers), body: await response.json() };
  };
  return { ...running, ask };
}

function expectDescribed(name, body) {
  const ajv = new Ajv({ strict: false });
  ajv.validate({ components: description.components, $ref: `#/components/schemas/${name}` }, body);
  expect(ajv.errors).toBeNull();
}

test('the description passes the strict preset', () => {
  expect(cli(PROJECT, 'check', DESCRIPTION, '--preset', 'strict', '--fail-on', 'info')).toMatchObject({
    status: 0,
    stdout: like(/no findings/),
  });
});

describe('the service', () => {
  let ask, url;
  beforeAll(async () => ({ ask, url } = await service()));

  test('serves its description', async () => {
    expect((await ask('/openapi.json')).body).toEqual(description);
  });

  test('validates, with a missing operation id as an error', async () => {
    expect((await ask('/validate', { openapi_spec: spec() })).body).toMatchObject({ success: true, issues: [] });
    const { status, body } = await ask('/validate', { openapi_spec: spec('summary: A') });
    expect({ status, ...body }).toMatchObject({
      status: 200,
      success: false,
      error_count: 1,
      issues: [
        {
          type: 'error',
          rule: 'operation-operationId',
          line: 5,
          operation: 'GET /trees',
          path: '/trees',
          method: 'GET',
        },
      ],
    });
    expectDescribed('CheckResult', body);
  });

  test('lints with more rules', async () => {
    const { body } = await ask('/lint', { openapi_spec: spec() });
    expect(body.issues).toContainEqual(expect.objectContaining({ rule: 'operation-summary', operation: 'list' }));
    expectDescribed('CheckResult', body);
  });

  test('compares', async () => {
    const { body } = await ask('/diff', {
      base: spec(undefined, '{ type: string }'),
      revision: spec(undefined, '{ type: integer }'),
    });
    expect(body).toMatchObject({
      verdict: 'fail',
      findings: [{ rule: 'breaking-response-schema', file: 'revision.yaml' }],
    });
    expectDescribed('Report', body);
  });

  test('reads no file and fetches nothing', async () => {
    const rulesFor = async (target) =>
      (await ask('/validate', { openapi_spec: spec(undefined, `{ $ref: '${target}' }`) })).body.issues.map(
        ({ rule }) => rule,
      );
    expect([await rulesFor('secret.yaml'), await rulesFor(`${url}/health`)]).toEqual([
      ['broken-external-refs'],
      ['remote-refs'],
    ]);
  });

  test.each([
    ['/validate', '{', 400, /not JSON/],
    ['/validate', '[]', 400, /must be an object/],
    ['/lint', { openapi_spec: {} }, 400, /'openapi_spec' must be a string/],
    ['/diff', { base: spec() }, 400, /'revision'.*missing/],
    ['/diff', { base: 'a: [', revision: spec() }, 400, /^base.yaml:1/],
    ['/validat', {}, 404, /did you mean '\/validate'/],
    ['/validate', undefined, 405, /Use POST/],
    ['/health', {}, 405, /Use GET/],
  ])('refuses %s with %j', async (path, body, status, error) => {
    expect(await ask(path, body)).toMatchObject({ status, body: { error: like(error) } });
  });

  test('refuses a body above 32 MiB, with or without a length', async () => {
    const body = new Blob([new Uint8Array(32 * 2 ** 20 + 1)]);
    for (const one of [body, body.stream()])
      expect(await ask('/validate', one, { duplex: 'half' })).toMatchObject({
        status: 413,
        body: { error: like(/32 MiB/) },
      });
  });

  test('gives each of 50 requests at once its own answer', async () => {
    const names = Array.from({ length: 50 }, (_, index) => `#/gone${index}`);
    const answers = await Promise.all(
      names.map((name) => ask('/validate', { openapi_spec: spec(undefined, `{ $ref: '${name}' }`) })),
    );
    expect(answers.map(({ body }) => /'(.*)'/.exec(body.issues[0].message)[1])).toEqual(names);
  });
});

test('a full queue gets 503, while the service stays healthy and frees the worker of a caller that leaves', async () => {
  const { ask } = await service('--workers', '1', '--queue', '0');
  const leaving = new AbortController();
  const heavy = [1, 2].map(() => ask('/lint', { openapi_spec: HEAVY }, { signal: leaving.signal }).catch(() => 'left'));
  expect(await Promise.race(heavy)).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
  expect((await ask('/health')).body.status).toBe('ok');
  leaving.abort();
  expect(await Promise.all(heavy)).toContain('left');
  let status;
  do ({ status } = await ask('/validate', { openapi_spec: spec() }));
  while (status === 503);
  expect(status).toBe(200);
});

test.each([
  ['--time-limit', '1'],
  ['--memory-limit', '48'],
])('a check over its %s is stopped, and the service lives on', async (flag, value) => {
  const { ask } = await service('--workers', '1', flag, value);
  expect(await ask('/lint', { openapi_spec: HEAVY })).toMatchObject({ status: 422, body: { error: like(flag) } });
  expect((await ask('/health')).status).toBe(200);
  if (flag === '--memory-limit') expect((await ask('/validate', { openapi_spec: spec() })).status).toBe(200);
});

onPosix('SIGTERM lets a running request finish, and waits for no silent connection', async () => {
  const { url, child, exited } = await service();
  const running = request(`${url}/validate`, { method: 'POST', headers: { expect: '100-continue' } });
  const silent = connect(new URL(url).port, '127.0.0.1').on('error', () => {});
  await Promise.all([once(running, 'continue'), once(silent, 'connect')]);
  child.kill('SIGTERM');
  while (
    await fetch(`${url}/health`).then(
      () => true,
      () => false,
    )
  );
  const [response] = await once(running.end(JSON.stringify({ openapi_spec: spec() })), 'response');
  expect(JSON.parse(Buffer.concat(await response.toArray()).toString()).success).toBe(true);
  expect(await exited).toEqual([0, null]);
});

test.each([
  [['--http', 'localhost'], /\[HOST\]:PORT/],
  [['--workers', '0'], /whole number from 1/],
])('%j is refused', (flags, message) => {
  expect(cli(PROJECT, 'serve', ...flags)).toMatchObject({ status: 2, stderr: like(message) });
});
