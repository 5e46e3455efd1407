import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { parse } from 'yaml';
import { CLEAN_ENV, PROJECT, git, onPosix, read, scratch, write } from '../../support/disk.js';
import { mock } from '../../support/servers.js';
import { SPEC, WITHOUT_PETS, pullRequest } from '../../support/workflow.js';

const stepsOf = (name) => parse(read('examples/baselines', name)).jobs['oas-guard'].steps;
const inputsOf = (name) => stepsOf(name).at(-1).with;
const APP = Object.fromEntries(
  ['app.mjs', 'write-spec.mjs', 'package.json', '.gitignore'].map((name) => [
    name,
    read('examples/baselines/app', name),
  ]),
);
const edited = (from, to) => ({ 'app.mjs': APP['app.mjs'].replace(from, to) });

/** Runs a recipe's scripts on a pull request. `npm ci` links this project's packages, and `gh` copies a folder. */
async function runRecipe(name, changes, artifact) {
  const pr = await pullRequest(APP, changes);
  const sha = pr.testMerge();
  const workspace = pr.checkout(sha);
  if (stepsOf(name)[0].with['fetch-depth'] === 0) git(workspace, 'fetch', '--unshallow', pr.origin, sha);
  const temp = scratch({
    'bin/npm': `#!/bin/sh\nif [ "$1" = ci ]; then ln -s "${join(PROJECT, 'node_modules')}" node_modules; else PATH="\${PATH#*:}" npm "$@"; fi\n`,
    'bin/gh': `#!/bin/sh\nif [ "$2" = list ]; then echo 1; else cp -r "${artifact}" "$7"; fi\n`,
  });
  for (const tool of ['npm', 'gh']) chmodSync(join(temp, 'bin', tool), 0o755);
  const env = {
    ...CLEAN_ENV,
    PATH: join(temp, 'bin') + delimiter + process.env.PATH,
    RUNNER_TEMP: temp,
    BASE: 'HEAD^1',
  };
  for (const { run } of stepsOf(name).filter((step) => step.run))
    execFileSync('bash', ['-ec', run], { cwd: workspace, env, stdio: 'pipe' });
  const inputs = { ...inputsOf(name), baseline: inputsOf(name).baseline.replace('${{ runner.temp }}', temp) };
  return pr.run({ sha, workspace, inputs });
}

const ADDITION = edited('grams: {', "colour: { type: 'string' }, grams: {");
const BREAK = edited('maximum: 500', 'maximum: 100');

onPosix('building both revisions of a Fastify app finds its break, and passes an addition', async () => {
  const { status, comment, marks } = await runRecipe('build-both.yml', BREAK);
  expect([status, marks]).toEqual([1, []]);
  expect(comment).toMatch(/- ❌ `openapi.json` `maximum` of .* changed from 500 to 100 \(`POST \/seeds`\)/);
  expect(comment).not.toMatch(/openapi\.json(:|#L)\d/);
  expect(await runRecipe('build-both.yml', ADDITION)).toMatchObject({
    status: 0,
    comment: expect.stringContaining('`colour`'),
  });
});

onPosix("main's artifact does the same", async () => {
  const { workspace } = await runRecipe('build-both.yml', { 'README.md': 'Seeds' });
  const artifact = scratch({ 'openapi.json': readFileSync(join(workspace, 'openapi.json')) });
  expect(await runRecipe('main-artifact.yml', BREAK, artifact)).toMatchObject({
    status: 1,
    outputs: { breaking: '1' },
  });
  expect(await runRecipe('main-artifact.yml', ADDITION, artifact)).toMatchObject({
    status: 0,
    outputs: { breaking: '0' },
  });
});

const asJson = (spec) => ({ 'openapi.json': JSON.stringify(parse(spec), undefined, 2) });
const GROWN = SPEC.replace(
  'paths:',
  'paths:\n  /toys: { get: { operationId: listToys, responses: { default: { description: Toys } } } }',
);

test('the published URL is compared with, and gets no token', async () => {
  const server = await mock(() => Response.json(parse(SPEC)));
  const inputs = { baseline: inputsOf('published-url.yml').baseline.replace('https://api.example.com', server.url) };
  const pr = await pullRequest({ '.gitignore': 'openapi.json' }, { 'README.md': 'Pets' });
  const runWith = (spec, sha = pr.testMerge()) =>
    pr.run({ inputs, sha, workspace: write(pr.checkout(sha), asJson(spec)) });
  expect((await runWith(GROWN)).status).toBe(0);
  const { status, run } = await runWith(WITHOUT_PETS);
  expect([status, run.output.title]).toEqual([
    1,
    `Failed: 1 new error in 1 spec, compared with '${server.url}/openapi.json'`,
  ]);
  expect(server.requests.map(({ headers }) => headers.get('authorization'))).toEqual([null, null]);
});

test('the last release is fetched from a release branch, into a depth-1 checkout', async () => {
  const pr = await pullRequest({ 'openapi.yaml': SPEC }, { 'openapi.yaml': SPEC.replace('Lists', 'Shows') });
  git(pr.origin, 'tag', 'v1.9.0', 'main');
  git(pr.origin, 'branch', 'release', 'main');
  pr.push({ 'openapi.yaml': GROWN }, 'release');
  git(pr.origin, 'tag', '--annotate', '--message', 'Release', 'v1.10.0');
  pr.push({ 'openapi.yaml': WITHOUT_PETS }, 'release');
  git(pr.origin, 'tag', 'v2.0.0-rc.1');
  const inputs = inputsOf('last-release.yml');
  const passed = await pr.run({ inputs });
  expect(passed).toMatchObject({ status: 0, report: { counts: { existing: 1 }, specs: [{ baseline: 'v1.10.0' }] } });
  expect(readFileSync(passed.outputs['changelog-file'], 'utf8')).toContain('`GET /toys` was removed');

  git(pr.origin, 'tag', 'v3.0.0', pr.push({ 'openapi.yaml': WITHOUT_PETS }));
  const failed = await pr.run({ inputs });
  expect(failed).toMatchObject({ status: 1, marks: ['breaking-operation-removed openapi.yaml:3'] });
  expect(failed.comment).toContain('in 1 spec, compared with `v1.10.0`');
  pr.github.pull.labels = [{ name: 'breaking-change-approved' }];
  expect((await pr.run({ inputs })).status).toBe(0);
});
