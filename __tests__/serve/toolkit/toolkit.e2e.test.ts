import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CLEAN_ENV, cli, onPosix, scratch, write } from '../../support/disk.js';
import { CLI, ERAS, mock, overStdio } from '../../support/servers.js';

const HEAD = "openapi: 3.0.3\ninfo: { title: Orchard, version: '1' }\n";
const SPEC = `${HEAD}servers: [{ url: /v1 }]
paths:
  /trees:
    parameters: [{ $ref: '#/components/parameters/Limit' }]
    get:
      operationId: listTrees
      tags: [trees]
      description: ${'long '.repeat(60)}
      responses:
        '200': { $ref: '#/components/responses/Tree' }
    post:
      operationId: plant
      tags: [trees, work]
      deprecated: true
      x-internal: true
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Tree' } } } }
      responses: { '404': { description: No room } }
components:
  parameters:
    Limit: { name: limit, in: query, schema: { type: integer, maximum: 9007199254740993 } }
  responses:
    Tree:
      description: A tree
      headers: { ETag: { $ref: '#/components/headers/Tag' } }
      content: { application/json: { schema: { $ref: '#/components/schemas/Tree' } } }
  headers:
    Tag: { schema: { $ref: '#/components/schemas/Name' } }
  schemas:
    Tree: { $ref: tree.yaml }
    Name: { type: string, nullable: true }
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
`;
const TREE = 'type: object\nproperties:\n  kind: { type: string, maxLength: 9 }\n  graft: { $ref: tree.yaml }\n';
const OVERLAY =
  "overlay: 1.0.0\ninfo: { title: Public, version: '1' }\nactions:\n  - { target: $.info, update: { title: Grove } }\n";
const withSchemas = (...lines) =>
  `${HEAD}paths: {}\ncomponents:\n  schemas:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const FAULTY = withSchemas('A: {}', "B: { $ref: '#/components/schemas/a' }");
const FILES = { 'api.yaml': SPEC, 'tree.yaml': TREE, 'faulty.yaml': FAULTY, 'overlay.yaml': OVERLAY };
const spec = { file: 'api.yaml' };
const like = (pattern) => expect.stringMatching(pattern);

describe.each(Object.keys(ERAS))('a client of the %s protocol', (era) => {
  let server, cwd;
  beforeAll(async () => (server = await overStdio((cwd = scratch(FILES)), ['mcp'], { era })));

  const sending = (schema) => ({
    content: `${HEAD}paths: { /a: { post: { responses: {}, requestBody: { content: { application/json: { schema: ${schema} } } } } } }`,
  });
  const CALLS = [
    [
      'validate',
      { spec: { file: 'faulty.yaml' } },
      {
        valid: false,
        version: '3.0.3',
        error_count: 1,
        errors: [{ file: 'faulty.yaml', line: 7, hint: like(/schemas\/A/) }],
      },
    ],
    [
      'parse',
      { spec },
      {
        title: 'Orchard',
        path_count: 1,
        operation_count: 2,
        schema_count: 2,
        servers: [{ url: '/v1' }],
        tags: ['trees', 'work'],
      },
    ],
    ['fix', { spec: { file: 'faulty.yaml' } }, { fix_count: 1, error_count: 0, document: FAULTY.replace('/a', '/A') }],
    [
      'convert',
      { spec, target: '3.1' },
      { success: true, source_version: '3.0.3', target_version: '3.1.0', document: like(/^openapi: '3.1.0'/) },
    ],
    [
      'diff',
      { base: sending('{ type: string }'), revision: sending('{ type: string, maxLength: 1 }') },
      { breaking_count: 1, changes: [{ file: 'revision.yaml', line: 3, witness: { value: 'aa' } }] },
    ],
    [
      'join',
      {
        specs: [{ content: withSchemas('A: {}') }, { content: withSchemas('A: { type: string }') }],
        schema_strategy: 'rename',
      },
      { document: like(/A_spec2/) },
    ],
    ['overlay_apply', { spec, overlay: { file: 'overlay.yaml' } }, { document: like(/title: Grove/) }],
    [
      'overlay_validate',
      { spec: { content: OVERLAY } },
      { valid: true, version: '1.0.0', title: 'Public', action_count: 1, errors: [] },
    ],
    [
      'generate',
      { spec, output_dir: 'out', client: true },
      { files: [join('out', 'types.ts'), join('out', 'client.ts')] },
    ],
    [
      'walk_operations',
      { spec, method: 'post', tag: 'work', deprecated: true, extension: 'x-internal=true' },
      { total: 1, items: [{ operation_id: 'plant', file: 'api.yaml', line: 13 }] },
    ],
    [
      'walk_schemas',
      { spec, type: 'string' },
      { items: [{ name: 'Name' }, { name: 'kind', file: 'tree.yaml', line: 3 }] },
    ],
    [
      'walk_parameters',
      { spec, name: 'limit', method: 'GET', detail: true },
      { items: [{ in: 'query', detail: { schema: { maximum: '9007199254740993' } } }] },
    ],
    ['walk_responses', { spec, status: '4xx' }, { items: [{ status: '404', method: 'POST' }] }],
    ['walk_headers', { spec, name: 'etag' }, { items: [{ status: '200', type: ['string', 'null'] }] }],
    ['walk_security', { spec, type: 'apiKey' }, { items: [{ name: 'key', key_name: 'X-Key' }] }],
    ['walk_paths', { spec, path: '/t*s' }, { items: [{ methods: ['GET', 'POST'] }] }],
    [
      'walk_refs',
      { spec, target: 'Tree', group_by: 'node_type' },
      {
        total: 3,
        groups: [
          { key: 'schema', count: 2 },
          { key: 'response', count: 1 },
        ],
      },
    ],
  ];

  test('lists the tools, and which of them write', () => {
    expect(server.tools.map(({ name }) => name)).toEqual(CALLS.map(([name]) => name));
    expect(server.tools.filter(({ annotations }) => !annotations.readOnlyHint).map(({ name }) => name)).toEqual([
      'fix',
      'convert',
      'join',
      'overlay_apply',
      'generate',
    ]);
  });

  test.each(CALLS)('calls %s', async (name, args, expected) => {
    const { structuredContent, content, isError } = await server.raw(name, args);
    expect({ isError, ...structuredContent }).toMatchObject({ isError: undefined, ...expected });
    expect(JSON.parse(content[0].text)).toEqual(structuredContent);
    expect(readFileSync(join(cwd, 'faulty.yaml'), 'utf8')).toBe(FAULTY);
  });

  test('gets a protocol error for an unknown tool', async () => {
    await expect(server.raw('validat', {})).rejects.toMatchObject({
      code: -32602,
      message: like(/did you mean 'validate'/),
    });
  });
});

describe('the toolkit', () => {
  let call, cwd, outside;
  beforeAll(async () => {
    outside = scratch({ 'secret.yaml': withSchemas('Secret: {}') });
    ({ call } = await overStdio(outside, ['mcp', '--root', (cwd = scratch(FILES))]));
  });

  test.each([
    ['validate', {}, /'spec' is required/],
    ['validate', { spec: 'api.yaml' }, /'spec' must be of type object.*'file'/],
    ['validate', { spec: { file: 'api.yaml', content: '' } }, /exactly one/],
    ['validate', { spec, no_warning: true }, /did you mean 'no_warnings'/],
    ['validate', { spec: { file: 'gone.yaml' } }, /does not exist/],
    ['validate', { spec: { url: 'http://127.0.0.1:1/a' } }, /--allow-urls/],
    ['walk_paths', { spec: { content: 'a: [' } }, /^openapi.yaml:1: /],
    ['fix', { spec: { content: 'a: 1' }, output: 'a.json' }, /no 'openapi' or 'swagger' version/],
    ['walk_paths', { spec, limit: 0 }, /at least 1/],
    ['walk_operations', { spec, group_by: 'tags' }, /did you mean 'tag'/],
    ['convert', { spec, target: '4' }, /must be '2.0'/],
    ['convert', { spec, target: '3.1', output: 'run.sh' }, /must end in .yaml/],
    [
      'join',
      { specs: [{ content: withSchemas('A: {}') }, { content: withSchemas('A: { type: string }') }] },
      /schema_strategy/,
    ],
  ])('answers a bad call of %s with its cause: %j', async (name, args, error) => {
    expect(await call(name, args)).toMatchObject({ isError: true, error: like(error) });
  });

  onPosix('reads and writes nothing outside its root', async () => {
    const secret = join(outside, 'secret.yaml');
    write(cwd, {
      away: { link: outside },
      'link.yaml': { link: secret },
      'none.yaml': { link: join(outside, 'new.yaml') },
    });
    for (const file of [secret, 'link.yaml', 'away/secret.yaml', `../${outside.split('/').at(-1)}/secret.yaml`]) {
      expect((await call('parse', { spec: { file } })).error).toMatch(/outside the root/);
      write(cwd, { 'reach.yaml': withSchemas(`A: { $ref: '${file}#/components/schemas/Secret' }`) });
      expect((await call('validate', { spec: { file: 'reach.yaml' } })).errors).toMatchObject([
        { rule: 'broken-external-refs' },
      ]);
    }
    for (const output of [secret, 'link.yaml', 'none.yaml', 'away/deep/new.yaml', '../new.yaml', '.git/a.yaml'])
      expect((await call('fix', { spec, output })).error).toMatch(/outside the root/);
    expect((await call('generate', { spec, output_dir: 'away' })).error).toMatch(/outside the root/);
    expect([readdirSync(outside), readFileSync(secret, 'utf8')]).toEqual([['secret.yaml'], withSchemas('Secret: {}')]);
  });

  test('sees an edit to any file of a spec, and a file that was missing', async () => {
    const type = async () => (await call('walk_schemas', { spec: { file: 'root.yaml' }, name: 'A' })).items[0].type;
    write(cwd, { 'root.yaml': withSchemas('A: { $ref: part.yaml }') });
    expect(await type()).toEqual([]);
    for (const name of ['string', 'number', 'object']) {
      write(cwd, { 'part.yaml': `type: ${name}` });
      expect(await type()).toEqual([name]);
    }
  });

  test('says what it cuts, and pages through all', async () => {
    expect(await call('walk_operations', { spec, limit: 1 })).toMatchObject({
      total: 2,
      next_offset: 1,
      items: [{ description: like(/^.{199}…$/) }],
      notes: [like(/offset 1/), like(/detail/)],
    });
    const names = Array.from({ length: 60 }, (_, index) => `S${index}`);
    const big = { content: withSchemas(...names.map((name) => `${name}: { description: ${'x'.repeat(5000)} }`)) };
    const seen = [];
    for (let offset = 0; offset !== undefined;) {
      const page = await call('walk_schemas', { spec: big, detail: true, offset });
      expect(JSON.stringify(page).length).toBeLessThan(50_000);
      seen.push(...page.items.map(({ name }) => name));
      offset = page.next_offset;
    }
    expect(seen).toEqual(names);
    const converted = await call('convert', { spec: big, target: '3.1' });
    expect([converted.document, converted.notes]).toEqual([undefined, [like(/left out.*output/)]]);
    expect((await call('convert', { spec: big, target: '3.1', include_document: true })).document).toContain('S59');
  });

  test('resolves refs, but for a circular one', async () => {
    const [{ detail, note }] = (await call('walk_responses', { spec, status: 200, resolve_refs: true })).items;
    expect(detail.content['application/json'].schema.properties).toEqual({
      kind: { type: 'string', maxLength: 9 },
      graft: { $ref: 'tree.yaml' },
    });
    expect(note).toMatch(/circular/);
  });

  test.each([
    ['fix_duplicate_operationids', /^rename the id/],
    ['fix_schema_names', /^rename 'a b'/],
    ['stub_missing_refs', /^add an empty schema 'Orchard'/],
  ])('makes only the unsafe fix that %s asks for', async (flag, title) => {
    const get = "get: { operationId: a, responses: { '200': { description: A } } }";
    const content = withSchemas('a b: {}', "C: { $ref: '#/components/schemas/Orchard' }").replace(
      'paths: {}',
      `paths:\n  /a:\n    ${get}\n  /b:\n    ${get}`,
    );
    expect((await call('fix', { spec: { content }, [flag]: true })).fixes).toMatchObject([{ title: like(title) }]);
  });

  test('prunes, and writes only to its output', async () => {
    const content = withSchemas('Unused: {}');
    expect(await call('fix', { spec: { content }, prune: true, output: 'a/b.json', dry_run: true })).toMatchObject({
      fix_count: 1,
    });
    expect(existsSync(join(cwd, 'a'))).toBe(false);
    expect(await call('fix', { spec: { content }, prune: true, output: 'a/b.json' })).toMatchObject({
      written_to: 'a/b.json',
    });
    expect(JSON.parse(readFileSync(join(cwd, 'a/b.json'), 'utf8')).components.schemas).toEqual({});
  });

  test("bundles the fixes of a spec's other files into the output", async () => {
    write(cwd, { 'top.yaml': withSchemas('A: { $ref: twice.yaml }'), 'twice.yaml': 'enum: [a, a]\n' });
    expect(await call('fix', { spec: { file: 'top.yaml' } })).toMatchObject({
      document: like(/enum: \[a\]/),
      notes: [like(/bundle/)],
    });
    expect(readFileSync(join(cwd, 'twice.yaml'), 'utf8')).toBe('enum: [a, a]\n');
  });

  test("goes by the project's settings, and runs none of its code", async () => {
    const validate = () => call('validate', { spec: { file: 'faulty.yaml' } });
    const script = "require('fs').writeFileSync('ran', ''); module.exports = () => [];";
    write(cwd, {
      '.oas-guard.yaml': 'ruleset: rules.yaml\nrules: { broken-internal-refs: warning }\n',
      'rules.yaml':
        'functions: [own]\nrules:\n  coded: { given: $, then: { function: own } }\n  plain: { given: $.info, then: { field: summary, function: truthy } }\n',
      'functions/own.js': script,
      'rules.js': script,
    });
    const result = await validate();
    expect(result).toMatchObject({ valid: true, notes: [like(/'coded' was not applied/)] });
    expect(result.warnings.map(({ rule }) => rule)).toEqual(['plain', 'broken-internal-refs']);
    write(cwd, { '.oas-guard.yaml': 'ruleset: rules.js\n' });
    expect(await validate()).toMatchObject({ valid: false, notes: [like(/'rules.js' was not applied/)] });
    write(cwd, { '.oas-guard.yaml': 'rulez: {}\n' });
    expect((await validate()).error).toMatch(/did you mean 'rules'/);
    write(cwd, { '.oas-guard.yaml': null });
    expect([cwd, outside].filter((folder) => existsSync(join(folder, 'ran')))).toEqual([]);
  });

  test('skips a rule with a function also where an override has it on, and says when settings lower a break', async () => {
    write(cwd, {
      '.oas-guard.yaml':
        "ruleset: rules.yaml\nbreaking: 'off'\noverrides: [{ files: ['v/**'], rules: { coded: warning } }]\n",
    });
    const results = [
      await call('validate', { spec }),
      await call('diff', { base: spec, revision: { content: withSchemas('A: {}') } }),
    ];
    write(cwd, { '.oas-guard.yaml': null });
    expect(results).toMatchObject([
      { notes: [like(/'coded'/)] },
      { summary: like(/ 0 compatible/), notes: [like(/severities/)] },
    ]);
  });

  test('says what a broken ref hides, and when a result is a bundle', async () => {
    expect(
      await call('walk_operations', { spec: { content: `${HEAD}paths: { /a: { $ref: gone.yaml } }` } }),
    ).toMatchObject({ total: 0, notes: [like(/1 broken or remote ref/)] });
    expect((await call('overlay_apply', { spec, overlay: { content: OVERLAY } })).notes).toEqual([like(/one file/)]);
    expect((await call('fix', { spec: { file: 'top.yaml' }, output: 'top.yaml' })).error).toMatch(
      /would replace its root/,
    );
  });

  test('is the same code as the command query', async () => {
    const { isError, ...result } = await call('walk_operations', { spec, group_by: 'tag' });
    expect([
      isError,
      JSON.parse(cli(cwd, 'query', 'api.yaml', 'operations', '--group-by', 'tag', '--format', 'json').stdout),
    ]).toEqual([false, result]);
    expect(cli(cwd, 'query', 'api.yaml', 'operations', '--where', 'deprecated=true')).toEqual({
      status: 0,
      stdout: 'method  path    operation_id  summary  place\nPOST    /trees  plant                  api.yaml:13\n',
      stderr: '1 match.\n',
    });
    expect(cli(cwd, 'query', 'api.yaml', 'operations', '--where', 'tags=a')).toMatchObject({
      status: 2,
      stderr: like(/did you mean 'tag'/),
    });
  });
});

test('with --allow-urls, a URL is fetched within a size', async () => {
  const bodies = { '/a': FAULTY, '/huge': 'x'.repeat(33 * 2 ** 20) };
  const { url } = await mock(
    (request) =>
      new Response(bodies[new URL(request.url).pathname], { status: request.url.endsWith('gone') ? 404 : 200 }),
  );
  const { call } = await overStdio(scratch(), ['mcp', '--allow-urls']);
  const [found, huge, gone, file] = await Promise.all(
    [`${url}/a`, `${url}/huge`, `${url}/gone`, 'file:///a'].map((one) => call('parse', { spec: { url: one } })),
  );
  expect([found.title, huge.error, gone.error, file.error]).toEqual([
    'Orchard',
    like(/32 MiB/),
    like(/404/),
    like(/no http/),
  ]);
});

test('a line that is no message leaves standard output alone, and the server ends with its input', () => {
  const { status, stdout } = spawnSync(process.execPath, [CLI, 'mcp'], {
    cwd: scratch(),
    env: CLEAN_ENV,
    input: 'hello\n{}\n',
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([0, '']);
});
