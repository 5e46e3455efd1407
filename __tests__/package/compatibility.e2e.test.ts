// What 1.0.0 (62b6eb7) offered. Each test passes on that release's own dist/ too, and none may be changed to pass.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { CLEAN_ENV, PROJECT, cli, read, repository, scratch, write } from '../support/disk.js';
import { SPEC, WITHOUT_PETS, broken, pullRequest } from '../support/workflow.js';

const RELEASED = JSON.parse(read('__tests__/fixtures/release-1.0.0.json'));
const WARNING = SPEC.replace('      operationId: listPets\n', '');
const SLIP = read('examples/greenhouse/openapi.yaml');
const FILES = {
  'sound.yaml': SPEC,
  'broken.yaml': broken(),
  'warning.yaml': WARNING,
  'smaller.yaml': WITHOUT_PETS,
  'slip.yaml': SLIP,
  'lenient.yaml': 'fail-on: never',
  'rules.yaml': 'functions: [refuse]\nrules: { mine: { severity: error, given: $.info, then: { function: refuse } } }',
  'functions/refuse.js': "export default () => [{ message: 'refused' }];",
};

test.each([
  ['check sound.yaml', 0, 'Passed'],
  ['check broken.yaml', 1, 'broken-internal-refs'],
  ['check missing.yaml', 2, ''],
  ['check b*.yaml --fail-on never', 0, 'broken.yaml'],
  ['check warning.yaml --fail-on warning', 1, 'operation-operationId'],
  ['check warning.yaml --max-warnings 0', 1, 'operation-operationId'],
  ['check sound.yaml --preset strict --preset agents', 0, 'info-contact'],
  ['check broken.yaml --rule broken-internal-refs=off --rule syntax=error', 0, 'Passed'],
  ['check broken.yaml --config lenient.yaml', 0, 'broken-internal-refs'],
  ['check sound.yaml --ruleset rules.yaml', 2, ''],
  ['check sound.yaml --ruleset rules.yaml --allow-functions', 1, 'refused'],
  ['check broken.yaml --format sarif', 1, '"version": "2.1.0"'],
  ['check broken.yaml --format junit', 1, '<failure'],
  ['check broken.yaml --format markdown', 1, 'NoShop'],
  ['diff sound.yaml smaller.yaml', 1, 'breaking-operation-removed'],
  ['diff sound.yaml smaller.yaml --format json --fail-on never', 0, '"breaking": 1'],
  ['diff sound.yaml smaller.yaml --rule breaking-operation-removed=warning --max-warnings 0', 1, 'warning'],
  ['diff sound.yaml smaller.yaml --config lenient.yaml', 0, 'breaking-operation-removed'],
  ['fix slip.yaml --dry-run --unsafe --fail-on never --max-warnings 9 --preset recommended', 0, '+++'],
  ['rules --preset strict --ruleset rules.yaml --allow-functions', 0, 'mine'],
  ['rules typed-enum', 0, 'Bad:'],
  ['--help', 0, 'Usage:'],
  ['-h', 0, 'Usage:'],
  ['help', 0, 'Usage:'],
  ['-v', 0, '1.'],
])('oas-guard %s exits with %i', (line, status, printed) => {
  expect(cli(scratch(FILES), ...line.split(' '))).toMatchObject({ status, stdout: expect.stringContaining(printed) });
});

test('the JSON report keeps its fields, and a finding its fingerprint', () => {
  const cwd = write(repository({ 'a.yaml': broken('Old') }), { 'a.yaml': broken() });
  expect(cli(cwd, 'check', '--base', 'HEAD', '--format', 'json', '--output', 'report.json').status).toBe(1);
  expect(JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'))).toMatchObject({
    version: 1,
    verdict: 'fail',
    specs: [{ file: 'a.yaml', openapi: '3.0.3' }],
    counts: { error: 1, warning: 0, info: 0, existing: 0, fixed: 1, breaking: 0, silenced: 0, fixable: 0 },
    findings: [
      {
        rule: 'broken-internal-refs',
        severity: 'error',
        message: expect.stringContaining('NoShop'),
        hint: expect.any(String),
        file: 'a.yaml',
        line: 24,
        column: 13,
        endLine: 24,
        endColumn: 42,
        pointer: '/components/schemas/Shop/$ref',
        fingerprint: '84796aa5eb2df2470f4bb561ab76f4c7',
      },
    ],
    changes: [],
    silences: [],
    notes: [],
  });
});

test('a settings file with every key and every rule id opens, and both forms of a silence hold', () => {
  const settings = `$schema: node_modules/oas-guard/settings.schema.json
version: 1
files: ['*/api.yaml', '!drafts/**']
scope: all
fail-on: warning
max-warnings: 5
annotate-on: info
preset: [strict, agents]
rules: ${JSON.stringify({ ...Object.fromEntries(RELEASED.rules.map((id) => [id, 'off'])), 'broken-internal-refs': 'warning' })}
overrides: [{ files: legacy/**, rules: { broken-internal-refs: info } }]
ruleset: rules.yaml
allow-functions: false
breaking: warning
approval-label: approved
comment: never
suggest: false
sarif-file: out.sarif
check-name: API
`;
  const silenced = (silence) => `${broken()}x-oas-guard-ignore: ${silence}\n`;
  const cwd = scratch({
    '.oas-guard.yaml': settings,
    'rules.yaml': 'rules: {}',
    ...Object.fromEntries(['current', 'legacy', 'drafts'].map((folder) => [`${folder}/api.yaml`, broken()])),
    'long/api.yaml': silenced('{ rules: [broken-internal-refs], reason: Later }'),
    'short/api.yaml': silenced('{ broken-internal-refs: Later }'),
  });
  const { verdict, counts, findings } = JSON.parse(cli(cwd, 'check', '--format', 'json').stdout);
  expect([verdict, counts.silenced]).toEqual(['fail', 2]);
  expect(findings.map(({ file, severity }) => `${file} ${severity}`)).toEqual([
    'current/api.yaml warning',
    'legacy/api.yaml info',
  ]);
});

test('the library and the test kit take their options, and give their results', () => {
  const cwd = write(repository(FILES), { 'sound.yaml': WITHOUT_PETS });
  const program = `
    import { check, diff, fix, GuardError } from 'oas-guard';
    import { loadRuleset } from 'oas-guard/testing';
    const cwd = process.argv[1];
    const common = { cwd, config: 'lenient.yaml', failOn: 'error', maxWarnings: 9, rules: { 'typed-enum': 'off' } };
    const own = { preset: ['recommended'], ruleset: 'rules.yaml', allowFunctions: true };
    const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
    const tester = loadRuleset('rules.yaml', { cwd, allowFunctions: true });
    console.log(JSON.stringify({
      check: rulesOf(await check({ ...common, ...own, files: ['broken.yaml'] })),
      base: rulesOf(await check({ ...common, files: ['sound.yaml'], base: 'HEAD', today: '2026-01-01' })),
      diff: rulesOf(await diff('HEAD:sound.yaml', 'sound.yaml', { ...common, today: '2026-01-01' })),
      fix: await fix({ ...common, files: ['slip.yaml'], unsafe: true, dryRun: true }),
      rejects: await check({ cwd, files: ['missing.yaml'] }).catch((error) => error instanceof GuardError),
      ids: tester.ids,
      text: await tester.rule('mine').check({ info: { title: 'a' } }),
      file: await tester.rule('mine').checkFile('broken.yaml'),
    }));`;
  const args = ['--input-type=module', '--eval', program, cwd];
  const printed = execFileSync(process.execPath, args, { cwd: PROJECT, env: CLEAN_ENV, encoding: 'utf8' });
  const refusal = { rule: 'mine', severity: 'error', message: 'refused', pointer: '/info', line: expect.any(Number) };
  expect(JSON.parse(printed)).toMatchObject({
    check: ['mine', 'broken-internal-refs'],
    base: ['breaking-operation-removed'],
    diff: ['breaking-operation-removed'],
    fix: {
      fixes: expect.arrayContaining([
        { file: 'slip.yaml', line: expect.any(Number), rule: 'broken-internal-refs', title: expect.any(String) },
      ]),
      patch: expect.stringContaining('+++'),
      report: { verdict: 'pass' },
    },
    rejects: true,
    ids: ['mine'],
    text: [refusal],
    file: [{ ...refusal, file: 'broken.yaml' }],
  });
});

test("the action keeps its inputs, its outputs and its comment's marker", async () => {
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(RELEASED.inputs));
  const { outputs, comment } = await (await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': broken() })).run();
  expect(Object.keys(outputs)).toEqual(expect.arrayContaining(RELEASED.outputs));
  expect(comment).toMatch(/^<!-- oas-guard:OpenAPI%20findings -->\n/);
});
