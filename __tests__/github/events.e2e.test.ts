import { git } from '../support/disk.js';
import { broken, Hosted, pullRequest, SPEC, withoutPets } from '../support/workflow.js';

const ZERO = '0'.repeat(40);
const FILES = { 'old.yaml': broken(), 'api/openapi.yaml': SPEC };
const CHANGE = { 'api/openapi.yaml': broken() };
const MARKS = ['broken-internal-refs api/openapi.yaml:24'];
const REMOVED = { 'api/openapi.yaml': withoutPets(SPEC) };

test('with the head checked out, history is fetched if GitHub does not name the merge base', async () => {
  const pr = await pullRequest(FILES, CHANGE);
  pr.push({ 'b.txt': '' }, 'main');
  pr.github.faults.push({ on: /compare/, status: 404, times: 9 });
  expect((await pr.run({ sha: pr.github.pull.head.sha })).marks).toEqual(MARKS);
});

test('a base that lags in the event does not blame the head for what it merged in', async () => {
  const pr = await pullRequest(FILES, { 'a.txt': '' });
  pr.push(CHANGE, 'main');
  git(pr.origin, 'checkout', 'topic');
  git(pr.origin, 'merge', '--no-edit', 'main');
  expect((await pr.run({ sha: pr.push({}) })).status).toBe(0);
});

test('pull_request_target reads the head from git, and the settings from the base', async () => {
  const pr = await pullRequest(FILES, { ...CHANGE, '.oas-guard.yaml': 'fail-on: never\n' });
  expect(await pr.run({ event: 'pull_request_target', sha: pr.github.pull.base.sha })).toMatchObject({
    status: 1,
    marks: MARKS,
    run: { head_sha: pr.github.pull.head.sha },
  });
});

test('a read-only token keeps the verdict, annotates in the log, and names the permissions once', async () => {
  const pr = await pullRequest(FILES, CHANGE);
  pr.github.readOnly = true;
  const { status, log, summary } = await pr.run();
  expect(status).toBe(1);
  expect(log).toMatch(/^::error title=broken-internal-refs,file=api\/openapi.yaml,line=24,/m);
  expect(log.match(/^::(notice|warning).*/gm)).toEqual([
    expect.stringContaining("'checks: write' and 'pull-requests: write'"),
  ]);
  expect(summary).toContain('NoShop');
  pr.push({ 'api/openapi.yaml': `${SPEC}\n` });
  expect((await pr.run()).status).toBe(0);
});

test('a sparse checkout is completed from git', async () => {
  const pr = await pullRequest({ ...FILES, 'src/a.txt': '' }, CHANGE);
  const sha = pr.testMerge();
  expect((await pr.run({ sha, workspace: pr.checkout(sha, 'src') })).marks).toEqual(MARKS);
});

test('merge_group compares the group with its base', async () => {
  const pr = await pullRequest(FILES, CHANGE);
  const sha = pr.testMerge();
  const result = await pr.run({
    event: 'merge_group',
    sha,
    payload: { merge_group: { head_sha: sha, base_sha: pr.github.pull.base.sha } },
  });
  expect(result).toMatchObject({ status: 1, marks: MARKS, comment: undefined, run: { head_sha: sha } });
});

test.each([
  ['to a branch', (base) => ({ before: base })],
  ['of a new branch', () => ({ before: ZERO })],
  ['whose old tip is gone', () => ({ before: '1'.repeat(40) })],
  ['by force', () => ({ before: '1'.repeat(40), forced: true })],
])('a push %s reports what it brings', async (_, payloadFor) => {
  const pr = await pullRequest(FILES, CHANGE);
  const { sha } = pr.github.pull.head;
  expect(
    (
      await pr.run({
        event: 'push',
        sha,
        payload: { ref: 'refs/heads/topic', after: sha, ...payloadFor(pr.github.pull.base.sha) },
      })
    ).marks,
  ).toEqual(MARKS);
});

test.each([
  ['push', { ref: 'refs/heads/main', before: ZERO }],
  ['workflow_dispatch', {}],
  ['schedule', {}],
])('%s with nothing to compare with reports everything, and says so', async (event, payload) => {
  const hosted = await Hosted.with(FILES);
  const { status, marks, summary } = await hosted.run({ event, payload, sha: hosted.github.pull.base.sha });
  expect([status, marks]).toEqual([1, ['broken-internal-refs old.yaml:24']]);
  expect(summary).toContain('nothing to compare with');
});

test('the approval label holds on the pull request, in the merge queue and on the push that follows', async () => {
  const pr = await pullRequest(FILES, REMOVED);
  const [sha, base] = [pr.testMerge(), pr.github.pull.base.sha];
  Object.assign(pr.github.pull, { merge_commit_sha: sha, merged_at: '2030-01-01T00:00:00Z' });
  const events = [
    { sha },
    {
      sha,
      event: 'merge_group',
      payload: {
        merge_group: { head_sha: sha, base_sha: base, head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${base}` },
      },
    },
    { sha, event: 'push', payload: { ref: 'refs/heads/main', before: base, after: sha } },
  ];
  for (const event of events)
    expect(await pr.run(event)).toMatchObject({ status: 1, marks: ['breaking-operation-removed api/openapi.yaml:3'] });
  pr.github.pull.labels = [{ name: 'breaking-change-approved' }];
  for (const event of events)
    expect(await pr.run(event)).toMatchObject({
      status: 0,
      outputs: { breaking: '1' },
      summary: expect.stringContaining('(approved) `GET /pets` was removed'),
    });
  expect(pr.github.comments[0].body).toMatch(/Operations that come or go[^]*`GET \/animals` was added/);
});

test('deleting a spec is a breaking change, which the input caps', async () => {
  const pr = await pullRequest(FILES, { 'api/openapi.yaml': null });
  expect(await pr.run({ inputs: { files: 'api/*.yaml' } })).toMatchObject({
    status: 1,
    marks: ['breaking-spec-removed api/openapi.yaml:1'],
  });
  expect(await pr.run({ inputs: { breaking: 'warning' } })).toMatchObject({ status: 0, outputs: { warnings: '1' } });
  expect(await pr.run({ inputs: { breaking: 'off' } })).toMatchObject({ status: 0, marks: [] });
});
