import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { onPosix, scratch, write } from '../support/disk.js';
import { Hosted, pullRequest, SPEC } from '../support/workflow.js';

const SHOP = `${SPEC}    Shop: {}\n`;
const ALLOWED = { ruleset: 'rules.yaml', 'allow-functions': 'true' };
const EXTENDS = { 'a.yaml': SPEC, 'rules.yaml': 'extends: [style]' };

/** A ruleset that leaves a file when it is loaded, and says its name at each schema. */
const script = (name, traces) => `require('fs').writeFileSync(${JSON.stringify(join(traces, name))}, '');
  const say = () => [{ message: '${name}' }];
  module.exports = { rules: { said: { severity: 0, given: '$.components.schemas.*', then: { function: say } } } };`;
const installed = (text) => ({ 'node_modules/style/package.json': '{}', 'node_modules/style/index.js': text });
const messages = ({ report }) => report.findings.map(({ message }) => message);

test("a package comes from 'packages-from', and the checkout's is never run", async () => {
  const traces = scratch();
  const pr = await pullRequest(EXTENDS, { 'a.yaml': SHOP, ...installed(script('checkout', traces)) });
  const refused = await pr.run({ inputs: ALLOWED });
  expect(refused.status).toBe(1);
  expect(refused.log).toMatch(/'node_modules' is never run.*'packages-from'/);

  const folder = scratch(installed(script('trusted', traces)));
  const unallowed = await pr.run({ inputs: { ruleset: 'rules.yaml', 'packages-from': folder } });
  expect(unallowed.log).toContain("runs only with 'allow-functions'");
  expect(existsSync(join(traces, 'trusted'))).toBe(false);

  expect(messages(await pr.run({ inputs: { ...ALLOWED, 'packages-from': folder } }))).toEqual(['trusted']);
  expect(existsSync(join(traces, 'checkout'))).toBe(false);
});

test("a package in YAML is read from the checkout, unless there is 'packages-from'", async () => {
  const rules = (message) => ({
    'node_modules/style/package.json': '{ "main": "rules.yaml" }',
    'node_modules/style/rules.yaml': `rules: { said: { message: ${message}, given: '$.components.schemas.*', then: { function: falsy } } }`,
  });
  const pr = await pullRequest(EXTENDS, { 'a.yaml': SHOP });
  const sha = pr.testMerge();
  const run = (inputs) =>
    pr.run({
      sha,
      workspace: write(pr.checkout(sha), rules('checkout')),
      inputs: { ruleset: 'rules.yaml', ...inputs },
    });
  expect(messages(await run({}))).toEqual(['checkout']);
  expect(messages(await run({ 'packages-from': scratch(rules('trusted')) }))).toEqual(['trusted']);
});

test("the repository's own function imports from 'packages-from' alone", async () => {
  const pr = await pullRequest(
    {
      'a.yaml': SPEC,
      'rules.yaml': "functions: [say]\nrules: { said: { given: '$.components.schemas.*', then: { function: say } } }",
      'functions/say.js': "import message from 'style';\nexport default () => [{ message }];",
    },
    { 'a.yaml': SHOP, ...installed("module.exports = 'checkout';") },
  );
  expect((await pr.run({ inputs: ALLOWED })).log).toMatch(/imports the package 'style'.*'packages-from'/);
  const folder = scratch(installed("module.exports = 'trusted';"));
  expect(messages(await pr.run({ inputs: { ...ALLOWED, 'packages-from': folder } }))).toEqual(['trusted']);
});

test("a change's ruleset cannot name an installed module as its function", async () => {
  const traces = scratch();
  const folder = scratch(installed(script('called', traces)));
  const pr = await pullRequest({ 'a.yaml': SPEC }, {});
  const sha = pr.testMerge();
  const workspace = pr.checkout(sha);
  const functionsDir = relative(workspace, join(folder, 'node_modules/style'));
  const ruleset = { functionsDir, functions: ['index'], rules: { r: { given: '$', then: { function: 'index' } } } };
  write(workspace, { 'rules.yaml': JSON.stringify(ruleset) });
  const { log } = await pr.run({ sha, workspace, inputs: { ...ALLOWED, 'packages-from': folder } });
  expect(log).toContain("it is a file of 'packages-from'");
  expect(existsSync(join(traces, 'called'))).toBe(false);
});

test.each([
  ['.', /is in the checkout/],
  ['absent', /holds no 'node_modules'/],
])("'packages-from: %s' is refused", async (folder, cause) => {
  const pr = await pullRequest(EXTENDS, { 'a.yaml': SHOP, ...installed('') });
  const { status, log } = await pr.run({ inputs: { ...ALLOWED, 'packages-from': folder } });
  expect([status, log]).toEqual([1, expect.stringMatching(cause)]);
});

onPosix("a symlink from 'packages-from' into the checkout is not followed", async () => {
  const traces = scratch();
  const pr = await pullRequest(EXTENDS, { 'a.yaml': SHOP, 'style/index.js': script('checkout', traces) });
  const sha = pr.testMerge();
  const workspace = pr.checkout(sha);
  const folder = scratch({ 'node_modules/style': { link: join(workspace, 'style') } });
  const { log } = await pr.run({ sha, workspace, inputs: { ...ALLOWED, 'packages-from': folder } });
  expect(log).toContain("cannot extend 'style'");
  expect(existsSync(join(traces, 'checkout'))).toBe(false);
});

test("a ruleset in JavaScript is the base's, and a note says that its edit does not count yet", async () => {
  const traces = scratch();
  const pr = await pullRequest(
    { 'a.yaml': SPEC, 'rules.js': script('base', traces) },
    { 'a.yaml': SHOP, 'rules.js': script('head', traces) },
  );
  const run = await pr.run({ inputs: { ...ALLOWED, ruleset: 'rules.js' } });
  expect(messages(run)).toEqual(['base']);
  expect(run.report.notes.join()).toMatch(/its edits to 'rules.js' count once it is merged/);
  expect(existsSync(join(traces, 'head'))).toBe(false);
});

test("on pull_request_target, a change cannot choose which of the default branch's scripts runs", async () => {
  const traces = scratch();
  const hosted = await Hosted.with({
    'a.yaml': SPEC,
    'rules.yaml': 'extends: [./rules.js]',
    'rules.js': script('meant', traces),
    'deploy.js': script('other', traces),
  });
  const run = () => hosted.run({ event: 'pull_request_target', sha: hosted.github.pull.base.sha, inputs: ALLOWED });
  hosted.push({ '.oas-guard.yaml': 'fail-on: never' });
  expect((await run()).report.loosened.join()).toContain('fail-on');
  hosted.push({ 'a.yaml': SHOP, 'rules.yaml': 'extends: [./deploy.js]' });
  expect(messages(await run())).toEqual(['meant']);
  expect(existsSync(join(traces, 'other'))).toBe(false);
});

test('what a function prints is no command to the runner', async () => {
  const chatty = `const print = ({ title }) => console.log(title);
    module.exports = { rules: { chatty: { given: '$.info', then: { function: print } } } };`;
  const pr = await pullRequest(
    { 'a.yaml': SPEC, 'rules.js': chatty },
    { 'a.yaml': SPEC.replace('title: Pets', 'title: "::error::forged ##[error]forged"') },
  );
  const { status, log } = await pr.run({ inputs: { ...ALLOWED, ruleset: 'rules.js' } });
  expect([status, log]).toEqual([0, expect.stringContaining(': :error::forged # #[error]forged')]);
});

test('a ruleset that is not in use gets a note, but no comment for that alone', async () => {
  const pr = await pullRequest({ 'a.yaml': SPEC, '.spectral.yaml': 'rules: {}' }, { 'a.yaml': `${SPEC}# A remark\n` });
  const { report, comment } = await pr.run();
  expect([report.notes, comment]).toEqual([[expect.stringContaining("'ruleset: .spectral.yaml'")], undefined]);
});
