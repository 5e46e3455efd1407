import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { git, scratch, write } from '../support/disk.js';
import { broken, pullRequest, SPEC } from '../support/workflow.js';

const root = (part) =>
  `openapi: 3.0.3\ninfo: { title: ${part}, version: '1' }\npaths: {}\ncomponents:\n  schemas:\n    A: { $ref: parts/${part}.yaml }\n`;
const WARNING = SPEC.replace('      operationId: listPets\n', '');

test('a broken ref goes red on its line, and the same comment turns green after the correction', async () => {
  const pr = await pullRequest({ 'api/openapi.yaml': SPEC }, { 'api/openapi.yaml': broken() });
  const red = await pr.run();
  expect(red).toMatchObject({ status: 1, marks: ['broken-internal-refs api/openapi.yaml:24'] });
  expect(red.run).toMatchObject({ conclusion: 'failure', head_sha: pr.github.pull.head.sha, name: 'OpenAPI findings' });
  expect(red.run.annotations[0].message).toContain('docs/rules.md#broken-internal-refs');
  expect(red.outputs).toMatchObject({
    verdict: 'fail',
    errors: '1',
    warnings: '0',
    infos: '0',
    breaking: '0',
    specs: '1',
  });
  expect(red.comment).toContain(`${pr.github.url}/acme/pets/blob/${pr.github.pull.head.sha}/api/openapi.yaml#L24`);
  expect(red.summary).toContain('Failed: 1 new error');

  pr.push({ 'api/openapi.yaml': `${SPEC}    Shop: {}\n` });
  const green = await pr.run();
  expect(green).toMatchObject({ status: 0, marks: [], run: { conclusion: 'success' } });
  expect(pr.github.comments).toHaveLength(1);
  expect(green.comment).toContain('✅ Passed');
  await pr.run();
  expect(pr.github.requests.filter((call) => call.includes('PATCH'))).toEqual([]);
});

test('a pull request that touches no spec passes without a comment, unless one is always wanted', async () => {
  const pr = await pullRequest({ 'openapi.yaml': broken() }, { 'package.json': '{ "swagger": { "port": 1 } }' });
  expect(await pr.run()).toMatchObject({ status: 0, comment: undefined, outputs: { specs: '0' } });
  expect((await pr.run({ inputs: { comment: 'always' } })).comment).toContain('touches no OpenAPI description');
});

test('a changed fragment selects each root that reaches it, and no other', async () => {
  const files = {
    'a.yaml': root('x'),
    'b.yaml': root('x'),
    'c.yaml': root('y'),
    'parts/x.yaml': 'type: string',
    'parts/y.yaml': 'type: text',
  };
  const { report, marks } = await (
    await pullRequest(files, { 'parts/x.yaml': 'type: word' })
  ).run({ inputs: { scope: 'changed' } });
  expect(report.specs.map(({ file }) => file)).toEqual(['a.yaml', 'b.yaml']);
  expect(marks).toEqual(['structure parts/x.yaml:1']);
});

test('scopes widen from what is new to the touched specs to all of them', async () => {
  const pr = await pullRequest(
    { 'a.yaml': broken(), 'b.yaml': broken() },
    { 'a.yaml': broken().replace('Lists', 'Shows') },
  );
  for (const [scope, errors] of [
    ['', '0'],
    ['changed', '1'],
    ['all', '2'],
  ])
    expect((await pr.run({ inputs: { scope } })).outputs.errors).toBe(errors);
  expect((await pr.run({ inputs: { scope: 'all', files: '*.yaml\n!b.yaml' } })).marks).toEqual([
    'broken-internal-refs a.yaml:24',
  ]);
});

test.each([
  [{}, 0, 1],
  [{ 'fail-on': 'warning' }, 1, 1],
  [{ 'max-warnings': '0' }, 1, 1],
  [{ 'max-warnings': '1', 'annotate-on': 'error' }, 0, 0],
  [{ rules: 'operation-operationId: error' }, 1, 1],
  [{ rules: 'operation-operationId: error', 'fail-on': 'never' }, 0, 1],
  [{ rules: 'operation-operationId: off', 'fail-on': 'info' }, 0, 0],
])('with %j, the exit status, check run and comment agree', async (inputs, status, marks) => {
  const result = await (
    await pullRequest({ 'README.md': '' }, { 'openapi.yaml': WARNING })
  ).run({ inputs: { comment: 'always', ...inputs } });
  expect(result).toMatchObject({
    status,
    run: { conclusion: status ? 'failure' : 'success' },
    outputs: { verdict: status ? 'fail' : 'pass' },
  });
  expect(result.marks).toHaveLength(marks);
  expect(result.comment).toContain(status ? '❌ Failed' : '✅ Passed');
});

test('bad input fails with one message that names the cause, and leaves no green result standing', async () => {
  const pr = await pullRequest({ 'openapi.yaml': SPEC }, { 'a.txt': '' });
  await pr.run({ inputs: { comment: 'always' } });
  for (const [inputs, message] of [
    [{ 'fail-on': 'eror' }, "did you mean 'error'?"],
    [{ 'max-warnings': 'few' }, "the input 'max-warnings' must be an integer"],
    [{ suggest: 'maybe' }, "the input 'suggest' must be a boolean"],
    [{ rules: 'structur: off' }, "did you mean 'structure'?"],
    [{ rules: 'a: [' }, 'is not a YAML map'],
    [{ files: 'specs/*.yaml' }, 'matches no file'],
    [{ config: 'none.yaml' }, 'does not exist'],
    [{ base: '--upload-pack=x' }, 'is not a revision'],
    [{ base: 'gone' }, 'cannot read the base'],
  ]) {
    const { status, log, outputs, run, comment } = await pr.run({ inputs });
    expect([status, outputs.verdict, run.conclusion]).toEqual([1, 'fail', 'failure']);
    expect(log.match(/^::error.*/gm)).toEqual([expect.stringContaining(message)]);
    expect(comment).toContain('could not be done');
  }
  expect((await pr.run({ workspace: scratch() })).log).toContain('Run actions/checkout');
});

test('inputs win over the settings file, and two check names keep two comments', async () => {
  const pr = await pullRequest(
    { '.oas-guard.yaml': 'fail-on: never\n', 'openapi.yaml': SPEC },
    { 'openapi.yaml': broken() },
  );
  expect((await pr.run()).status).toBe(0);
  expect((await pr.run({ inputs: { 'fail-on': 'error', 'check-name': 'Second' } })).status).toBe(1);
  expect(pr.github.comments).toHaveLength(2);
});

test('a checkout in a folder of the workspace is found, and SARIF is written', async () => {
  const pr = await pullRequest({ 'api/openapi.yaml': SPEC }, { 'api/openapi.yaml': broken() });
  const { marks, workspace } = await pr.run({ inputs: { 'working-directory': 'api', 'sarif-file': 'out/a.sarif' } });
  expect(marks).toEqual(['broken-internal-refs api/openapi.yaml:24']);
  expect(JSON.parse(readFileSync(join(workspace, 'api/out/a.sarif'), 'utf8')).runs[0].results).toHaveLength(1);
});

describe('only what is new', () => {
  test('the comment counts what was fixed and what was there before', async () => {
    const two = broken('A') + broken('B').slice(SPEC.length);
    const { marks, comment } = await (
      await pullRequest(
        { 'openapi.yaml': two },
        { 'openapi.yaml': `# Moved\n${broken('A')}${broken('C').slice(SPEC.length)}` },
      )
    ).run();
    expect(marks).toEqual(['broken-internal-refs openapi.yaml:27']);
    expect(comment).toContain('1 fixed · 1 existing');
  });

  test('deleting a file breaks refs in files that nobody touched', async () => {
    const pr = await pullRequest({ 'a.yaml': root('x'), 'parts/x.yaml': 'type: string' }, { 'parts/x.yaml': null });
    expect((await pr.run()).marks).toEqual(['broken-external-refs a.yaml:6']);
  });

  test("others' merges are not blamed, and annotations land on the head commit's lines", async () => {
    const pr = await pullRequest({ 'openapi.yaml': SPEC }, { 'openapi.yaml': broken() });
    pr.push({ 'openapi.yaml': SPEC.replace('paths:', 'tags:\n  - name: a\n  - name: a\npaths:') }, 'main');
    expect((await pr.run()).marks).toEqual(['broken-internal-refs openapi.yaml:24']);
    expect((await pr.run({ sha: pr.github.pull.head.sha })).marks).toEqual(['broken-internal-refs openapi.yaml:24']);
  });

  test('a renamed spec keeps its old faults', async () => {
    const pr = await pullRequest({ 'a.yaml': broken() }, { 'a.yaml': null, 'api/b.yaml': broken() });
    expect(await pr.run()).toMatchObject({ status: 0, report: { counts: { existing: 1, fixed: 0, breaking: 0 } } });
  });

  test('in a spec that an earlier step generated, every finding is new', async () => {
    const pr = await pullRequest({ '.gitignore': 'out/' }, { 'a.txt': '' });
    const sha = pr.testMerge();
    const { status, comment } = await pr.run({
      sha,
      workspace: write(pr.checkout(sha), { 'out/openapi.yaml': broken() }),
    });
    expect(status).toBe(1);
    expect(comment).toContain('nothing to compare it with');
  });

  test.each([
    ['loses its version key', SPEC.replace('openapi: 3.0.3\n', ''), 'structure'],
    ['no longer parses', 'info: [', 'syntax'],
    ['is emptied', '', 'structure'],
  ])('a spec that %s fails, even with that rule off', async (_, text, rule) => {
    const { status, report } = await (
      await pullRequest({ 'api.yaml': SPEC }, { 'api.yaml': text })
    ).run({ inputs: { rules: `${rule}: off` } });
    expect([status, report.findings.map((finding) => finding.rule)]).toEqual([1, [rule]]);
    expect(report.notes.join()).toContain('unknown');
  });

  test('a change to the settings selects every spec, and says so', async () => {
    const { outputs, comment } = await (
      await pullRequest({ 'a.yaml': broken(), 'b.yaml': SPEC }, { '.oas-guard.yaml': 'preset: strict\n' })
    ).run();
    expect(outputs).toMatchObject({ specs: '2', verdict: 'pass' });
    expect(comment).toContain('The settings changed');
  });

  test('a silence that the pull request adds is pointed out', async () => {
    const silenced = `${broken()}      x-oas-guard-ignore: { rules: [broken-internal-refs], reason: Coming soon }\n`;
    const { status, comment } = await (await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': silenced })).run();
    expect(status).toBe(0);
    expect(comment).toMatch(/1 silenced[^]*Silences that this change adds[^]*Coming soon/);
  });

  test('a base that cannot be read fails the run', async () => {
    const pr = await pullRequest({ 'openapi.yaml': SPEC }, { 'a.txt': '' });
    const sha = pr.testMerge();
    const workspace = pr.checkout(sha);
    git(workspace, 'remote', 'set-url', 'origin', join(workspace, 'nowhere'));
    expect(await pr.run({ sha, workspace })).toMatchObject({
      status: 1,
      log: expect.stringContaining('cannot read the base'),
    });
  });
});

test('a fragment selects its root however the ref to it is written', async () => {
  const refs = [
    '$ref: p/a.yaml',
    '{ "$ref": "p/\\u0061.yaml" }',
    '$ref:\n        p/a.yaml',
    '$ref: >-\n        p/a.yaml',
    '$ref: p/%61.yaml',
    '$ref: p/b c',
    'discriminator:\n        mapping:\n          a: p/a.yaml',
  ];
  const roots = refs.map((ref, index) => [`${index}.yaml`, `${SPEC}    A:\n      ${ref}\n`]);
  const pr = await pullRequest(
    { ...Object.fromEntries(roots), 'other.yaml': SPEC, 'p/a.yaml': '{}', 'p/b c': '$ref: a.yaml' },
    { 'p/a.yaml': 'type: text' },
  );
  expect((await pr.run()).report.specs.map(({ file }) => file)).toEqual(roots.map(([file]) => file));
});
