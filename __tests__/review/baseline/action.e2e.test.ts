import { readFileSync } from 'node:fs';
import { git, write } from '../../support/disk.js';
import { Hosted, SPEC, WITHOUT_PETS, broken, pullRequest } from '../../support/workflow.js';

const EVENTS = ['pull_request', 'pull_request_target'];
const MISSPELT = SPEC.replace('required: [name]', 'required: [Name]');

/** Runs the action after a step that has written files which git does not track. */
async function withGenerated(files, inputs) {
  const pr = await pullRequest({ '.gitignore': 'build' }, { 'README.md': 'Pets' });
  const sha = pr.testMerge();
  return { pr, ...(await pr.run({ inputs, sha, workspace: write(pr.checkout(sha), files) })) };
}

test('a generated spec without a baseline says that it was not compared', async () => {
  const { status, comment, report } = await withGenerated({ 'build/openapi.yaml': SPEC });
  expect(status).toBe(0);
  expect(comment).toContain('Passed: 1 new warning in 1 spec, but 1 spec was not compared');
  expect(report.findings).toMatchObject([
    { rule: 'breaking-not-compared', hint: expect.stringContaining("Set 'baseline'") },
  ]);
});

test("a generated spec's fault is told by operation, with no link, annotation or fix", async () => {
  const files = { 'build/head/a.yaml': MISSPELT, 'build/base/a.yaml': SPEC };
  const { pr, status, comment, marks } = await withGenerated(files, {
    baseline: 'build/head/a.yaml=build/base/a.yaml',
  });
  expect([status, marks]).toEqual([1, []]);
  expect(comment).toContain('- ❌ `build/head/a.yaml` in `GET /pets`: required properties must be defined');
  expect(comment).not.toMatch(/a\.yaml#L|```diff/);
  expect(pr.github.requests.join()).not.toMatch(/POST \S*reviews/);
});

test('a break that was merged since the release fails nobody, and stays in the changelog', async () => {
  const pr = await Hosted.with({ 'openapi.yaml': SPEC, '.oas-guard.yaml': 'baseline: tag:v*' });
  git(pr.origin, 'tag', 'v1.2.0');
  pr.push({ 'openapi.yaml': WITHOUT_PETS }, 'main');
  pr.push({ 'README.md': 'Pets' });
  const { status, outputs } = await pr.run();
  expect(status).toBe(0);
  expect(readFileSync(outputs['changelog-file'], 'utf8')).toContain('`GET /pets` was removed');
});

describe.each(EVENTS)('on %s, a change gains no unseen pass', (event) => {
  const PUBLISHED = { 'a.yaml': SPEC, 'published/a.yaml': SPEC, '.oas-guard.yaml': 'baseline: published' };

  test('by editing its baseline too', async () => {
    const pr = await pullRequest(PUBLISHED, { 'a.yaml': WITHOUT_PETS, 'published/a.yaml': WITHOUT_PETS });
    expect(await pr.run({ event })).toMatchObject({ status: 1, marks: ['breaking-operation-removed a.yaml:3'] });
  });

  test('by editing its baseline alone', async () => {
    const { status, comment } = await (
      await pullRequest(PUBLISHED, { 'published/a.yaml': WITHOUT_PETS })
    ).run({ event });
    expect(status).toBe(0);
    expect(comment).toContain('`baseline` is edited in `published/a.yaml`');
  });

  test.each([
    ['a file that it brings', { '.oas-guard.yaml': 'baseline: { a.yaml: mine.yaml }', 'mine.yaml': WITHOUT_PETS }],
    ['a release that lacks the operation', { '.oas-guard.yaml': 'baseline: tag:v*' }],
    ['its own branch', { '.oas-guard.yaml': 'baseline: rev:topic' }],
  ])('by naming %s', async (_, files) => {
    const pr = await Hosted.with({ 'a.yaml': WITHOUT_PETS });
    git(pr.origin, 'tag', 'v1.0.0');
    git(pr.origin, 'branch', '--force', 'topic', pr.push({ 'a.yaml': SPEC }, 'main'));
    pr.push({ 'a.yaml': WITHOUT_PETS, ...files });
    const { status, comment, marks } = await pr.run({ event });
    expect([status, marks]).toEqual([1, ['breaking-operation-removed a.yaml:3']]);
    expect(comment).toContain('`baseline` goes from `the base` to');
  });

  test('by tagging one of its own commits', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC, '.oas-guard.yaml': 'baseline: tag:v*' }, { 'a.yaml': WITHOUT_PETS });
    git(pr.origin, 'tag', 'v1.0.0', 'main');
    git(pr.origin, 'tag', 'v1.1.0', 'topic');
    pr.push({ 'README.md': 'Pets' });
    expect(await pr.run({ event })).toMatchObject({ status: 1, report: { specs: [{ baseline: 'v1.0.0' }] } });
  });

  test('by calling a spec the baseline of another', async () => {
    const changes = { 'b.yaml': broken(), '.oas-guard.yaml': 'baseline: { a.yaml: b.yaml }' };
    const pr = await pullRequest({ 'a.yaml': SPEC, 'b.yaml': SPEC }, changes);
    expect(await pr.run({ event })).toMatchObject({ status: 1, marks: ['broken-internal-refs b.yaml:24'] });
  });
});

test('a change may repair a baseline that is missing', async () => {
  const pr = await pullRequest(
    { 'a.yaml': SPEC, '.oas-guard.yaml': 'baseline: tag:r*' },
    { '.oas-guard.yaml': 'baseline: tag:v*' },
  );
  git(pr.origin, 'tag', 'v1', 'main');
  expect(await pr.run()).toMatchObject({
    status: 0,
    comment: expect.stringContaining("The base's baseline was not applied"),
  });
});
