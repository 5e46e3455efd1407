import { parse } from 'yaml';
import { git, read } from '../../support/disk.js';
import { broken, Hosted, LABEL, pullRequest, SPEC, WITHOUT_PETS } from '../../support/workflow.js';

const TWO = { 'a.yaml': SPEC, 'b.yaml': SPEC };
const unapproved = ({ report }) => report.findings.filter(({ approved }) => !approved).map(({ file }) => file);

test('a failing break names the label that is set, and an approved one says how far it reaches', async () => {
  const pr = await pullRequest({ ...TWO, '.oas-guard.yaml': 'approval-label: api-ok' }, { 'a.yaml': WITHOUT_PETS });
  const { run, comment } = await pr.run();
  expect(run.annotations[0].message).toContain("add the label 'api-ok'");
  expect(comment).toContain('add the label `api-ok`');
  pr.github.label('API-ok');
  pr.push({ 'b.yaml': WITHOUT_PETS });
  expect(await pr.run()).toMatchObject({ status: 0, comment: expect.stringContaining('also covers later pushes') });
});

test("the README's workflow starts a run when the base branch or a label changes", () => {
  const { on } = parse(/```yaml\n([^]*?)```/.exec(read('README.md'))[1]);
  expect(on.pull_request.types).toEqual(['opened', 'synchronize', 'reopened', 'edited', 'labeled', 'unlabeled']);
  expect(on).toHaveProperty('merge_group');
});

test("in a re-run the live labels win over the event's", async () => {
  const pr = await pullRequest(TWO, { 'a.yaml': WITHOUT_PETS });
  const eventWith = (labels) => ({
    payload: { pull_request: { ...pr.github.pull, labels } },
    env: { GITHUB_RUN_ATTEMPT: '2' },
  });
  expect((await pr.run(eventWith([{ name: LABEL }]))).status).toBe(1);
  pr.github.label(LABEL);
  expect((await pr.run(eventWith([]))).status).toBe(0);
});

test("a token that may not read labels has the event's in the first run alone", async () => {
  const pr = await pullRequest(TWO, { 'a.yaml': WITHOUT_PETS });
  pr.github.label(LABEL);
  pr.github.faults.push({ on: /GET pulls\/7$/, status: 403, times: 99 });
  expect((await pr.run({ env: { GITHUB_RUN_ATTEMPT: '1' } })).status).toBe(0);
  expect(await pr.run({ env: { GITHUB_RUN_ATTEMPT: '2' } })).toMatchObject({
    status: 1,
    summary: expect.stringContaining('pull-requests: read'),
  });
});

describe('approval: per-push', () => {
  const inputs = { approval: 'per-push' };
  const onLabel = (pr) => ({ action: 'labeled', label: { name: LABEL }, pull_request: pr.github.pull });
  const giveAgain = (pr) => ['unlabeled', 'labeled'].forEach((event) => pr.github.label(LABEL, event));

  test('the label covers what was listed when it was given, through later pushes, and nothing else', async () => {
    const pr = await pullRequest(TWO, { 'a.yaml': WITHOUT_PETS });
    await pr.run({ inputs });
    pr.github.label(LABEL);
    expect(await pr.run({ inputs, payload: onLabel(pr) })).toMatchObject({
      status: 0,
      comment: expect.stringContaining('covers only those'),
    });
    pr.push({ 'a.yaml': `# Moved\n${WITHOUT_PETS}` });
    await pr.run({ inputs: { ...inputs, 'fail-on': 'nonsense' } });
    expect((await pr.run({ inputs })).status).toBe(0);

    pr.push({ 'b.yaml': WITHOUT_PETS });
    for (const result of [await pr.run({ inputs }), await pr.run({ inputs })]) {
      expect([result.status, unapproved(result)]).toEqual([1, ['b.yaml']]);
      expect(result.comment).toContain('add it again');
    }
    giveAgain(pr);
    expect((await pr.run({ inputs })).status).toBe(0);
    pr.github.label(LABEL, 'unlabeled');
    expect((await pr.run({ inputs })).status).toBe(1);
  });

  test('another break is not covered because its shortened message is the same', async () => {
    const sending = (values) =>
      SPEC.replace(
        '      responses:',
        `      parameters: [{ name: q, in: query, schema: { enum: [${values}] } }]\n      responses:`,
      );
    const pr = await pullRequest({ 'a.yaml': sending([...'abcdefghi']) }, { 'a.yaml': sending([...'hi']) });
    await pr.run({ inputs });
    pr.github.label(LABEL);
    pr.push({ 'a.yaml': sending([...'ih']) });
    expect((await pr.run({ inputs })).status).toBe(0);
    pr.push({ 'a.yaml': sending([...'gi']) });
    expect((await pr.run({ inputs })).status).toBe(1);
  });

  test('a push that slips in just before the label is not covered', async () => {
    const pr = await pullRequest(TWO, { 'a.yaml': WITHOUT_PETS });
    await pr.run({ inputs });
    pr.push({ 'b.yaml': WITHOUT_PETS });
    pr.github.label(LABEL);
    expect(unapproved(await pr.run({ inputs, payload: onLabel(pr) }))).toEqual(['b.yaml']);
  });

  test('a label that is given ahead covers nothing, and the change cannot make it sticky', async () => {
    const pr = await pullRequest({ ...TWO, '.oas-guard.yaml': 'approval: per-push' }, { '.oas-guard.yaml': null });
    pr.github.label(LABEL);
    expect((await pr.run({ payload: onLabel(pr) })).status).toBe(0);
    pr.push({ 'a.yaml': WITHOUT_PETS });
    expect([(await pr.run()).status, (await pr.run()).status]).toEqual([1, 1]);
  });

  test('without a comment, the label covers the commit that it was given on', async () => {
    const silent = { ...inputs, comment: 'never' };
    const pr = await pullRequest(TWO, { 'a.yaml': WITHOUT_PETS });
    await pr.run({ inputs: silent });
    pr.github.label(LABEL);
    expect((await pr.run({ inputs: silent, payload: onLabel(pr) })).status).toBe(0);
    expect((await pr.run({ inputs: silent })).status).toBe(0);
    pr.push({ 'b.yaml': WITHOUT_PETS });
    expect([(await pr.run({ inputs: silent })).status, (await pr.run({ inputs: silent })).status]).toEqual([1, 1]);
  });

  test('more findings than the comment can record are approved as one', async () => {
    const many = (amount) =>
      SPEC.replace(
        'paths:\n',
        `paths:\n${Array.from({ length: amount }, (_, index) => `  /p${index}: { $ref: '#/x-item' }\n`).join('')}`,
      ) + "x-item: { get: { responses: { '200': { description: a } } } }\n";
    const pr = await pullRequest({ 'a.yaml': many(4000) }, { 'a.yaml': many(2) });
    await pr.run({ inputs });
    pr.github.label(LABEL);
    expect((await pr.run({ inputs })).status).toBe(0);
    pr.push({ 'a.yaml': many(1) });
    expect((await pr.run({ inputs })).status).toBe(1);
  });
});

describe('a merge queue', () => {
  /** Queues pull requests 1, 2, …, each `[labels, ...commits]`, and runs the action on the last. */
  async function runQueue(entries, { branches = true, inputs } = {}) {
    const hosted = await Hosted.with(TWO);
    git(hosted.origin, 'branch', 'queue');
    let group = { head_sha: hosted.github.pull.base.sha };
    for (const [index, [labels, ...commits]] of entries.entries()) {
      const number = index + 1;
      for (const files of commits) hosted.push(files, 'queue');
      if (!branches) git(hosted.origin, 'commit', '--amend', '--message', `Change (#${number})`);
      const head_ref = `refs/heads/gh-readonly-queue/main/pr-${number}-${group.head_sha}`;
      group = {
        base_sha: group.head_sha,
        head_sha: git(hosted.origin, 'rev-parse', 'HEAD'),
        head_ref,
        base_ref: 'refs/heads/main',
      };
      if (branches) git(hosted.origin, 'update-ref', head_ref, 'HEAD');
      hosted.github.others.push({ number, labels: labels.map((name) => ({ name })) });
    }
    return hosted.run({ event: 'merge_group', sha: group.head_sha, payload: { merge_group: group }, inputs });
  }
  const [BREAK_A, BREAK_B, OTHER] = [{ 'a.yaml': WITHOUT_PETS }, { 'b.yaml': WITHOUT_PETS }, { 'c.txt': '' }];
  const typed = (type) => ({ 'a.yaml': SPEC.replace('type: string', `type: ${type}`) });

  test.each([
    [
      'a fault in the entry ahead fails the group',
      [
        [[], { 'a.yaml': broken() }],
        [[LABEL], OTHER],
      ],
      ['a.yaml'],
    ],
    [
      'a harmless entry ahead does not',
      [
        [[], { 'a.yaml': `${SPEC}\n` }],
        [[], OTHER],
      ],
      [],
    ],
    [
      'nor does a fault that the group mends',
      [
        [[], { 'a.yaml': broken() }],
        [[], { 'a.yaml': SPEC }],
      ],
      [],
    ],
    [
      'an entry ahead passes by its own label',
      [
        [[LABEL], BREAK_A, OTHER],
        [[], { 'd.txt': '' }],
        [[], { 'e.txt': '' }],
      ],
      [],
    ],
    [
      "an entry ahead does not pass by the last one's label",
      [
        [[], BREAK_A],
        [[LABEL], BREAK_B],
      ],
      ['a.yaml'],
    ],
    [
      'the last entry does not pass by the label of one ahead',
      [
        [[LABEL], BREAK_A],
        [[], BREAK_B],
      ],
      ['b.yaml'],
    ],
    [
      'two edits of one place pass by two labels',
      [
        [[LABEL], typed('integer')],
        [[LABEL], typed('boolean')],
      ],
      [],
    ],
    [
      'but not by one',
      [
        [[LABEL], typed('integer')],
        [[], typed('boolean')],
      ],
      ['a.yaml'],
    ],
    [
      'an entry ahead cannot loosen for the one behind',
      [
        [[], { '.oas-guard.yaml': 'breaking: off' }],
        [[], BREAK_B],
      ],
      ['b.yaml'],
    ],
  ])('%s', async (_, entries, failing) => {
    const result = await runQueue(entries);
    expect([result.status, unapproved(result)]).toEqual([failing.length > 0 ? 1 : 0, failing]);
  });

  test('a label on one spec does not cover what two other entries break together', async () => {
    const sunset = {
      'a.yaml': SPEC.replace(
        '      responses:',
        '      deprecated: true\n      x-sunset: 2001-01-01\n      responses:',
      ),
    };
    expect(
      unapproved(
        await runQueue([
          [[LABEL], BREAK_B],
          [[], sunset],
          [[], BREAK_A],
        ]),
      ),
    ).toEqual(['a.yaml']);
  });

  test("where the queue's branches cannot be listed, the subjects of its commits name the entries", async () => {
    expect(
      unapproved(
        await runQueue(
          [
            [[LABEL], BREAK_A],
            [[], BREAK_B],
            [[LABEL], OTHER],
          ],
          { branches: false },
        ),
      ),
    ).toEqual(['b.yaml']);
  });
});
