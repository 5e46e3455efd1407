import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { check, diff, fix } from '../../../src/library/index.js';
import { git, read, repository, scratch, write } from '../../support/disk.js';

const SPEC = "openapi: 3.0.3\ninfo:\n  title: Pond\n  version: '1'\npaths: {}\n";
const JSON_SPEC = JSON.stringify({ openapi: '3.0.3', info: { title: 'Pond', version: '1' }, paths: {} }, null, 2);
const FAULTY = read('__tests__/checks/cases/slip-under-ref-30/openapi.yaml');
const specsIn = async (options) => (await check(options)).specs.map(({ file }) => file);

describe('a spec that was pasted badly', () => {
  test.each([
    ['b.yaml', `\`\`\`yaml\n${SPEC}\`\`\`\n`, 'code fence'],
    ['b.json', `\`\`\`json\n${JSON_SPEC}\n\`\`\`\n`, 'code fence'],
    ['b.yaml', `\`\`\`json\n${JSON_SPEC}\n\`\`\`\n`, 'code fence'],
    ['b.json', `~~~\n${JSON_SPEC}\n~~~\n`, 'code fence'],
    ['b.json', `Here it is:\n\n\`\`\`json\n${JSON_SPEC}\n\`\`\`\n`, 'code fence'],
    ['b.yaml', SPEC.replace(' ', '\u00a0'), 'no-break'],
    ['b.yaml', SPEC.replaceAll(' ', '\u00a0'), 'no-break'],
    ['b.yaml', SPEC.replace(':', '\u00a0:'), 'no-break'],
    ['b.yaml', SPEC.replace(' ', '\u202f'), 'no-break'],
    ['b.yaml', `\u200b${SPEC}`, 'invisible'],
    ['b.yaml', SPEC.replace(':', '\uff1a'), 'wide colon'],
    ['b.json', JSON_SPEC.replaceAll(' ', '\u00a0'), 'no-break'],
    ['b.json', JSON_SPEC.replace(/"(.*?)"/g, '\u201c$1\u201d'), 'curly quote'],
    ['b.json', `> build\n${JSON_SPEC}`, 'JSON'],
    ['b.yaml', `${SPEC}tags: [`.replace(/^/gm, '  '), 'invalid YAML'],
  ])('is found, and gets its cause: %s %j', async (name, text, cause) => {
    const { findings } = await check({ cwd: scratch({ 'a.yaml': SPEC, [name]: text }) });
    const errors = findings.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject([{ file: name, rule: 'syntax', message: expect.stringContaining(cause) }]);
  });

  test('is not confused with a template that embeds one', async () => {
    const chart = `{{- if .Values.docs }}\nkind: ConfigMap\ndata:\n  api: |\n${SPEC.replace(/^/gm, '    ')}`;
    expect(await specsIn({ cwd: scratch({ 'a.yaml': SPEC, 'chart.yaml': chart }) })).toEqual(['a.yaml']);
  });
});

test.each([[undefined], [['*.json']], [['.']]])('with files: %j, a file past the limit is named', async (files) => {
  const cwd = scratch({ 'api.json': JSON_SPEC });
  truncateSync(join(cwd, 'api.json'), 201 * 1024 * 1024);
  await expect(check({ cwd, files })).rejects.toThrow("'api.json': it is larger than the limit of 200 MB");
});

describe("other people's files", () => {
  test.each([
    ['.venv/lib/python3.12/site-packages/pkg/openapi.yaml', {}],
    ['env311/share/openapi.yaml', { 'env311/pyvenv.cfg': '' }],
    ['envs/ml/share/openapi.yaml', { 'envs/ml/conda-meta/history': '' }],
    ['vendor/acme/sdk/openapi.yaml', {}],
    ['server/vendor/github.com/acme/openapi.yaml', {}],
    ['web/vendor/acme/openapi.yaml', { 'web/composer.json': '{}' }],
    ['infra/.terraform/modules/gateway/openapi.yaml', {}],
    ['trees/next/openapi.yaml', { 'trees/next/.git': 'gitdir: ../../.git/worktrees/next' }],
  ])('%s is passed over, unless it is named', async (path, markers) => {
    const cwd = write(repository({ 'a.yaml': SPEC }), { [path]: FAULTY, ...markers });
    expect(await check({ cwd, base: 'HEAD' })).toMatchObject({ verdict: 'pass', notes: [] });
    expect(await specsIn({ cwd, files: ['.'] })).toEqual(['a.yaml']);
    await fix({ cwd });
    expect(readFileSync(join(cwd, path), 'utf8')).toBe(FAULTY);
    for (const files of [[path], ['**/openapi.yaml']])
      expect(await check({ cwd, files, base: 'HEAD' })).toMatchObject({ verdict: 'fail' });
  });

  test.each(['build/openapi.yaml', 'vendor/openapi.yaml', 'vendor/v1/openapi.yaml', 'api/vendor/orders/openapi.yaml'])(
    "a team's own %s is found, also if git ignores it",
    async (path) => {
      const cwd = write(repository({ '.gitignore': 'openapi.yaml' }), { [path]: FAULTY });
      expect(await specsIn({ cwd, base: 'HEAD' })).toEqual([path]);
    },
  );

  test('clones side by side, outside any repository, are searched', async () => {
    const cwd = scratch({ 'one/a.yaml': SPEC });
    git(join(cwd, 'one'), 'init');
    expect(await specsIn({ cwd })).toEqual(['one/a.yaml']);
  });

  test('an update of a vendored package passes, with a note', async () => {
    const base = { 'a.yaml': SPEC, 'vendor/x/a.yaml': SPEC, 'vendor/y/b.yaml': read('__tests__/fixtures/sound.yaml') };
    const cwd = write(repository(base), { 'vendor/x/a.yaml': FAULTY, 'vendor/y/b.yaml': null });
    const notes = [expect.stringContaining("'vendor/x/a.yaml'")];
    expect(await check({ cwd, base: 'HEAD' })).toMatchObject({ verdict: 'pass', notes });
  });

  test('a change cannot hide a spec by adding a marker', async () => {
    const spec = `${SPEC}components: { schemas: { A: { $ref: part.yaml } } }`;
    const cwd = repository({ 'a.yaml': SPEC, 'api/a.yaml': spec, 'api/part.yaml': '{}' });
    write(cwd, { 'api/pyvenv.cfg': '', 'api/part.yaml': 'type: text' });
    expect(await check({ cwd, base: 'HEAD' })).toMatchObject({ verdict: 'fail' });
  });

  test('if they hold the only spec, the error says so', async () => {
    await expect(check({ cwd: scratch({ 'vendor/x/a.yaml': SPEC }) })).rejects.toThrow("such as 'vendor/x/a.yaml'");
  });
});

test('a settings file below the working directory gets a note, unless it is in use', async () => {
  const cwd = repository({ 'api/v1/a.yaml': SPEC, 'api/.oas-guard.yaml': '{}', 'web/.oas-guard.yaml': '{}' });
  const notes = [expect.stringContaining("'api/.oas-guard.yaml' is not in use")];
  expect(await check({ cwd })).toMatchObject({ notes });
  expect(await diff('api/v1/a.yaml', 'api/v1/a.yaml', { cwd })).toMatchObject({ notes });
  expect(await check({ cwd, config: 'api/.oas-guard.yaml' })).toMatchObject({ notes: [] });
  expect(await check({ cwd: join(cwd, 'api') })).toMatchObject({ notes: [] });
});
