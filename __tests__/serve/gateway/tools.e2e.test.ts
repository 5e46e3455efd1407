import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv/dist/2020.js';
import { createGateway, listOperations } from '../../../src/library/gateway.js';
import { CLEAN_ENV, PROJECT, cli, read, scratch } from '../../support/disk.js';
import { BASE_URL, specForAct, specWith } from '../../support/generated.js';
import { flow, ref } from '../../support/memory.js';
import { CLI, gatewayFor, mock, started } from '../../support/servers.js';

const like = (pattern) => expect.stringMatching(pattern);
const ORCHARD = join(PROJECT, 'examples/orchard');
const orchard = flow(read('examples/orchard/openapi.yaml'));
const taking = (schema) => ({ requestBody: { required: true, content: { 'application/json': { schema } } } });
const compiled = (schema) => new Ajv({ strictTypes: false, validateFormats: false }).compile(schema);
const toolsOf = (spec, options) => gatewayFor(spec, { baseUrl: BASE_URL, ...options });

test('names are legal and unique, whatever the order or the filter', async () => {
  const ids = [
    'repos/get',
    'repos_get',
    'describe',
    'größe',
    'x'.repeat(70),
    `${'x'.repeat(70)}y`,
    undefined,
    'same',
    'same',
  ];
  const entries = ids.map((operationId, index) => [`/p${index}/{id}`, { get: { operationId, tags: [`t${index}`] } }]);
  const namesIn = async (list, options) =>
    (
      await listOperations({ content: JSON.stringify(specWith('3.1.0', { paths: Object.fromEntries(list) })) }, options)
    ).map(({ name }) => name);
  const names = await namesIn(entries);
  expect(names).toEqual([
    'repos_get_2',
    'repos_get',
    'describe_2',
    'gro_e',
    like(/^x{55}_\w{8}$/),
    like(/^x{55}_\w{8}$/),
    'get_p6_by_id',
    'same',
    'same_2',
  ]);
  expect([
    new Set(names).size,
    await namesIn(entries.toReversed()),
    await namesIn(entries, { tags: ['t0', 't8'] }),
  ]).toEqual([9, names.toReversed(), ['repos_get_2', 'same_2']]);
});

test('a tool has its summary, its hint, an example that fits, and the annotations of its method', async () => {
  const { tools } = await toolsOf(orchard);
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint, annotations.idempotentHint])).toEqual([
    ['plantTree', false, false],
    ['getTree', true, true],
    ['fellTree', false, true],
    ['describe', true, true],
  ]);
  expect(tools[2].description).toMatch(/^Fell a tree\nHint: This cannot be undone.\nDELETE \/trees\/\{id\}\nExample: /);
  for (const { description, inputSchema } of tools.slice(0, 3))
    expect(compiled(inputSchema)(JSON.parse(description.split('Example: ')[1]))).toBe(true);
  expect(Object.keys(tools[0].inputSchema.properties.requestBody.properties)).toEqual(['kind', 'height']);
});

test('a schema is in 2020-12, with what is small written out and what is recursive defined within it', async () => {
  const schemas = {
    Tree: flow(`{ type: object, x-mcp-header: A, properties: { size: ${JSON.stringify(ref('Size'))}, grafts: { type: array, items: ${JSON.stringify(ref('Tree'))} },
      id: { type: integer, format: int64 }, odd: { type: string, pattern: '^[\\w-.]$', format: own }, list: { type: array } } }`),
    Size: { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true },
  };
  const [{ inputSchema }] = (
    await toolsOf(
      specForAct({ version: '3.0.3', method: 'post', operation: taking(ref('Tree')), components: { schemas } }),
    )
  ).tools;
  const properties = {
    size: { type: ['number', 'null'], exclusiveMinimum: 0 },
    grafts: { type: 'array', items: { $ref: '#/$defs/Tree' } },
    id: { type: ['integer', 'string'], pattern: '^-?\\d+$' },
    odd: { type: 'string' },
    list: { type: 'array', items: {} },
  };
  expect([inputSchema.properties.requestBody, inputSchema.$defs]).toEqual([
    { type: 'object', properties },
    { Tree: { type: 'object', properties } },
  ]);
  expect(compiled(inputSchema)({ requestBody: { grafts: [{ size: 0 }] } })).toBe(false);
});

test('a huge schema is shortened, and still takes what it should, while a call is validated in full', async () => {
  const level = (index) => ({
    type: 'object',
    properties: Object.fromEntries(
      [...'abcdefgh'].map((key) => [key.repeat(30), index < 60 ? ref(`L${index + 1}`) : { type: 'integer' }]),
    ),
  });
  const schemas = Object.fromEntries(Array.from({ length: 61 }, (_, index) => [`L${index}`, level(index)]));
  const { tools, call } = await toolsOf(
    specForAct({ method: 'post', operation: taking(ref('L0')), components: { schemas } }),
  );
  const nested = (leaf) => ({
    requestBody: Array.from({ length: 61 }).reduce((inner) => ({ ['a'.repeat(30)]: inner }), leaf),
  });
  expect([
    JSON.stringify(tools[0]).length < 14_000,
    tools[0].description,
    compiled(tools[0].inputSchema)(nested(1)),
  ]).toEqual([true, like(/shortened/), true]);
  expect([(await call('act', nested(1))).type, (await call('act', nested('x'))).type]).toEqual([
    'confirmation_request',
    'error',
  ]);
});

test("a fault drops its own operation alone, with the guard's finding", async () => {
  const paths = {
    '/sound': { get: { responses: { 200: { $ref: '#/gone' } } } },
    '/body': { post: taking(ref('Row')) },
    '/parameter': { get: { parameters: [{ in: 'query' }] } },
    '/trace': { trace: {} },
    '/item': { $ref: '#/gone' },
  };
  const { tools, lines } = await toolsOf(
    specWith('3.1.0', { paths, schemas: { Row: { items: ref('Tre') }, Tree: {} } }),
  );
  expect(tools.map(({ name }) => name)).toEqual(['get_sound', 'describe']);
  expect(lines).toEqual([
    like(/^\/item is left out: .*broken-internal-refs/),
    like(/^POST \/body is left out: openapi.yaml:\d+: .*did you mean .*Tree/),
    like(/^GET \/parameter is left out: .*'name'/),
    like(/^TRACE \/trace is left out/),
  ]);
});

test('--compact finds, describes and calls', async () => {
  const summaries = [
    'Create an issue comment',
    'Create an issue',
    'List issues',
    'Delete a repository',
    'Get a repository',
  ];
  const paths = Object.fromEntries(
    summaries.map((summary, index) => [`/p${index}`, { post: { operationId: `op${index}`, summary } }]),
  );
  const api = await mock();
  const { tools, call } = await toolsOf(specWith('3.1.0', { paths }), { compact: true, baseUrl: api.url });
  const best = async (query) => (await call('search', { query })).tools[0]?.name;
  expect(tools.map(({ name }) => name)).toEqual(['search', 'describe', 'call']);
  expect(await Promise.all(['new issue', 'remove repo', 'comment on issues', 'list isues', 'zebra'].map(best))).toEqual(
    ['op1', 'op3', 'op0', 'op2', undefined],
  );
  expect(await call('describe', { name: 'op1' })).toMatchObject({
    method: 'POST',
    path: '/p1',
    needsConfirmation: true,
    inputSchema: { type: 'object' },
  });
  expect((await call('call', { name: 'opp1' })).error.message).toMatch(/did you mean 'op1'/);
  const types = [{}, { __confirmed: true }, { arguments: { __confirmed: true } }].map(
    async (args) => (await call('call', { name: 'op1', ...args })).type,
  );
  expect([await Promise.all(types), api.requests.length]).toEqual([
    ['confirmation_request', 'api_response', 'api_response'],
    2,
  ]);
});

test('a program adds its own tools', async () => {
  const inputSchema = { type: 'object', required: ['n'], properties: { n: { type: 'integer' } } };
  const tools = [{ name: 'double', inputSchema, handler: ({ n }) => ({ result: 2 * n }) }];
  const { call } = await toolsOf(orchard, { tools });
  expect([(await call('double', { n: 2 })).result, (await call('double', {})).error.code]).toEqual([
    4,
    'invalid_arguments',
  ]);
  await expect(toolsOf(orchard, { tools: [{ ...tools[0], name: 'getTree' }] })).rejects.toThrow(
    "two tools are named 'getTree'",
  );
  await expect(createGateway({ content: JSON.stringify(orchard) })).rejects.toThrow('--base-url');
});

describe('the command', () => {
  const gateway = (...flags) => cli(ORCHARD, 'gateway', 'openapi.yaml', ...flags);
  const printed = (...flags) => JSON.parse(gateway(...flags).stdout);

  test('prints the tools, their counts and the chosen operations', async () => {
    expect(printed('--dry-run').tools).toEqual((await toolsOf(orchard)).tools);
    expect(printed('--summary')).toEqual({ total: 3, left_out: 0, methods: { POST: 1, GET: 1, DELETE: 1 }, tags: {} });
    expect(printed('--list', '--include-desc-regex', 'tree$', '--exclude-desc-regex', '^(Fell|Plant)')).toMatchObject([
      { name: 'getTree', method: 'GET' },
    ]);
  });

  test.each([
    [['--tag', 'a'], /no operation has the tag 'a'/],
    [['--include-desc-regex', '('], /no regular expression/],
    [
      ['--base-url', 'http://zoe:password@127.0.0.1'],
      /^oas-guard: the base URL must not hold a user or a password\. Give them with --basic-auth\n$/,
    ],
    [['--list', '--summary'], /do not go together/],
    [['--doc', 'openapi.yaml'], /may be a spec/],
  ])('refuses %j', (flags, message) => {
    expect(gateway(...flags)).toMatchObject({ status: 2, stdout: '', stderr: like(message) });
  });

  test.each(['md', 'html'])('documents the tools in a .%s file, through a command', (ending) => {
    const hook = "process.stdout.write(require('fs').readFileSync(0, 'utf8').replace('Plant a tree', '<script>'));";
    const cwd = scratch({ 'a.json': JSON.stringify(orchard), 'hook.cjs': hook });
    const write = (command) =>
      cli(cwd, 'gateway', 'a.json', '--doc', `tools.${ending}`, '--post-hook-cmd', command).status;
    expect([write('exit 3'), existsSync(join(cwd, `tools.${ending}`)), write('node hook.cjs')]).toEqual([2, false, 0]);
    const text = readFileSync(join(cwd, `tools.${ending}`), 'utf8');
    expect(text).toMatch(
      /plantTree[^]*;script[^]*requestBody\.height[^]*In metres[^]*201[^]*id, kind, height[^]*Example[^]*Authentication/,
    );
    expect(text).not.toContain('<script');
  });
});

describe('the prompt', () => {
  const prompt = (input, ...args) =>
    spawnSync(process.execPath, [CLI, 'client', ...args], { cwd: ORCHARD, env: CLEAN_ENV, input, encoding: 'utf8' });

  test("runs the docs' example against the bundled API", async () => {
    const api = spawn(process.execPath, ['api.mjs', '0'], { cwd: ORCHARD });
    const [url] = /http\S+/.exec(await once(api.stderr, 'data'));
    const [, input] = /<<'END'\n([^]*?)END\n/.exec(read('docs/gateway.md'));
    const { status, stdout } = prompt(input, '--', process.execPath, CLI, 'gateway', 'openapi.yaml', '--base-url', url);
    api.kill();
    expect([status, stdout]).toEqual([
      0,
      like(/^plantTree +Plant a tree\n[^]*"kind": "plum"[^]*confirmation_request[^]*"status_code": 204/),
    ]);
  });

  test.each([
    ['streamable', '/mcp'],
    ['sse', '/mcp/sse'],
  ])('takes a URL of %s, and goes on after a mistake', async (transport, path) => {
    const { url } = await started(ORCHARD, [
      'gateway',
      'openapi.yaml',
      '--base-url',
      BASE_URL,
      '--http-transport',
      transport,
    ]);
    expect(prompt('schema getTre\ncall getTree {\nlsit\nschema getTree\ndescribe getTree\n', url + path)).toMatchObject(
      {
        status: 1,
        stderr: like(/did you mean 'getTree'[^]*not JSON[^]*did you mean 'list'/),
        stdout: like(/"additionalProperties": false[^]*id \(integer, required\) {2}The tree's number/),
      },
    );
  });

  test('says so if there is no server', () => {
    expect(prompt('', '--', process.execPath, '--eval', '0')).toMatchObject({
      status: 2,
      stderr: like(/^oas-guard: cannot connect[^\n]*\n$/),
    });
  });
});
