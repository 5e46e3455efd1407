import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { git, onPosix, scratch } from '../../support/disk.js';
import { BOT, TOKEN } from '../../support/fake-github.js';
import { broken, Hosted, pullRequest, SPEC } from '../../support/workflow.js';

const faults = (amount, fault) =>
  Array.from({ length: amount }, (_, index) => `    S${index}: ${fault(index)}\n`).join('');
const errors = (amount) => SPEC + faults(amount, (index) => `{ $ref: '#/none/${index}' }`);

describe('API faults', () => {
  test.each([
    ['a 502', { status: 502 }],
    ['a 502 after the write was stored', { status: 502, stored: true }],
    ['a dropped connection after the write was stored', { drop: true, stored: true }],
    [
      'a rate limit',
      { status: 403, message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '1' } },
    ],
  ])('after %s, everything is published once', async (_, fault) => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': errors(120).replace('[name]', '[name, name]') });
    pr.github.faults.push(
      ...[/POST check-runs/, /PATCH check-runs/, /POST issues/, /POST pulls/].map((on) => ({ on, ...fault })),
    );
    const { status, marks, log } = await pr.run();
    expect([status, marks.length, new Set(marks).size]).toEqual([1, 121, 121]);
    expect([pr.github.runs.length, pr.github.comments.length, pr.github.reviews.length]).toEqual([1, 1, 1]);
    expect(log).not.toMatch(/::(warning|notice)/);
  });

  test('retries are bounded, and a failure to publish is said but changes no verdict', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': `${SPEC}\n` });
    pr.github.faults.push(
      { on: /POST check-runs/, status: 500, times: 99 },
      { on: /issues/, status: 429, times: 99, headers: { 'retry-after': '3600' } },
    );
    const { status, log } = await pr.run();
    expect(status).toBe(0);
    expect(log.match(/^::warning::Could not publish/gm)).toHaveLength(2);
    expect(pr.github.requests.filter((call) => /POST check-runs|issues/.test(call))).toHaveLength(5);
  });

  test('a secondary rate limit that names no time is sat out for a minute, and then for longer', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': broken() });
    const limit = { on: /POST check-runs/, status: 403, message: 'You have exceeded a secondary rate limit' };
    pr.github.faults.push({ ...limit, times: 2 });
    expect(await pr.run()).toMatchObject({ waits: [60_000, 120_000], marks: ['broken-internal-refs a.yaml:24'] });
    pr.github.faults.push({ ...limit, headers: { 'retry-after': '2' } });
    expect((await pr.run()).waits).toEqual([2000]);
  });

  test('during a rate limit that is too long to sit out, nothing more is asked', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': broken() });
    pr.github.faults.push({ on: /POST check-runs/, status: 429, headers: { 'retry-after': '3600' } });
    expect(await pr.run()).toMatchObject({ status: 1, waits: [], summary: expect.stringContaining('NoShop') });
    expect(pr.github.requests).toEqual(['POST check-runs']);
  });

  test('a long run of writes is paced, and a short one is not', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': errors(120) });
    expect((await pr.run()).waits).toEqual([]);
    pr.push({ 'a.yaml': errors(500) });
    const { waits } = await pr.run();
    expect([waits.length, waits.every((wait) => wait <= 1000), waits.some((wait) => wait > 0)]).toEqual([
      6,
      true,
      true,
    ]);
  });

  test.each([
    ["an app's token", { login: 'guard-app[bot]', type: 'Bot' }, {}],
    [
      "an app's token, where no GraphQL address is set",
      { login: 'guard-app[bot]', type: 'Bot' },
      { GITHUB_GRAPHQL_URL: '' },
    ],
    ["the workflow's token", BOT, {}],
  ])('on Enterprise Server, %s keeps one comment', async (_, viewer, env) => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': broken('Old') });
    pr.github.viewer = viewer;
    await pr.run({ env });
    pr.push({ 'a.yaml': broken('New') });
    await pr.run({ env });
    expect(pr.github.comments).toEqual([expect.objectContaining({ body: expect.stringContaining('NoNew') })]);
  });

  test('an older run does not overwrite the comment of a newer one', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': broken('Old') });
    const older = { sha: pr.testMerge(), payload: structuredClone({ pull_request: pr.github.pull }), runId: 1 };
    pr.push({ 'a.yaml': broken('New') });
    await pr.run();
    expect((await pr.run(older)).comment).toContain('NoNew');
  });
});

test('5,000 findings, 3,100 changed files and 250 comments keep within every limit', async () => {
  const others = Object.fromEntries(Array.from({ length: 3100 }, (_, index) => [`a/${index}.txt`, '']));
  const spec =
    SPEC + faults(5000, (index) => (index < 4000 ? '{ type: integer, example: é }' : `{ $ref: '#/none/${index}' }`));
  const pr = await pullRequest({ 'z.yaml': SPEC }, { ...others, 'z.yaml': spec });
  pr.github.comments.push(
    ...Array.from({ length: 250 }, (_, index) => ({ id: index + 1, body: 'Hello', user: { login: 'someone' } })),
  );
  await pr.run();
  const { run, comment, report, summary } = await pr.run();
  expect(report.counts).toMatchObject({ error: 1000, warning: 4000 });
  expect(run.annotations.map((one) => one.annotation_level)).toEqual([
    ...Array(1000).fill('failure'),
    ...Array(500).fill('warning'),
  ]);
  expect(comment).toMatch(/\d+ more findings left out here.*job summary[^]*3500 findings beyond/);
  expect(summary).toMatch(/\d+ more findings left out here.*report-file/);
  expect(comment).not.toContain('valid-example');
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(pr.github.comments).toHaveLength(251);
  expect(pr.github.requests.length).toBeLessThanOrEqual(50);
});

describe('a pull request is untrusted data', () => {
  onPosix('its text stays text, and the token goes nowhere', async () => {
    const text = "x\n::error::pwned ##[error]pwned \u001b[2J ' @someone `<img src=x> #12 [a](http://b)";
    const name = '::set-output name=a::@b ##[debug].yaml';
    const pr = await pullRequest(
      { 'a.txt': '' },
      { [name]: `${SPEC}    A: ${JSON.stringify({ required: [text], properties: {} })}\n` },
    );
    pr.github.faults.push({ on: /POST check-runs/, status: 403 });
    const { log, comment, summary, workspace, temp } = await pr.run();
    expect(log.match(/^\s*::[\w-]+/gm)).toEqual(['::error', '::notice', '::error']);
    expect(log).not.toContain('##[');
    expect(log + comment + summary).not.toContain('\u001b');
    for (const markdown of [comment, summary])
      expect(markdown.replace(/`[^`\n]*`/g, '')).not.toMatch(/@|<img|#12|\]\(http:\/\/b/);
    const left = [workspace, temp]
      .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile());
    const everything = [
      log,
      comment,
      ...left.map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1')),
    ].join();
    expect(everything).toMatch(/ start git fetch /);
    for (const secret of [TOKEN, btoa(`x-access-token:${TOKEN}`)]) expect(everything).not.toContain(secret);
  });

  onPosix.each(['pull_request', 'pull_request_target'])(
    'on %s, no ref or symlink reads outside the repository, and no URL is fetched',
    async (event) => {
      const outside = join(scratch({ 'secret.yaml': 'type: hunter2' }), 'secret.yaml');
      const hosted = await Hosted.with({ 'a.yaml': SPEC });
      git(hosted.origin, 'checkout', 'topic');
      symlinkSync(outside, join(hosted.origin, 'link.yaml'));
      const refs = [
        'link.yaml',
        outside,
        `../../../../../../../..${outside}`,
        `file://${outside}`,
        '.git/config',
        `${hosted.github.url}/remote.yaml`,
      ];
      hosted.push({ 'a.yaml': SPEC + faults(refs.length, (index) => `{ $ref: '${refs[index]}' }`) });
      const { report, log } = await hosted.run({ event });
      expect(report.findings.map(({ message }) => message.replace(/.*'/, ''))).toEqual([
        ...Array(5).fill(': it leaves the repository'),
        ' was not checked',
      ]);
      expect(log + hosted.github.requests.join()).not.toMatch(/hunter2|GET \/remote/);
    },
  );

  test("someone else's comment with our marker is left alone", async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': broken() });
    const { comment } = await pr.run();
    const copies = [
      { login: 'someone', type: 'User' },
      { login: 'other[bot]', type: 'Bot' },
    ].map((user, index) => ({ id: index + 1, user, body: `${comment} copy` }));
    pr.github.comments = structuredClone(copies);
    await pr.run();
    expect(pr.github.comments).toEqual([...copies, expect.objectContaining({ id: 3 })]);
  });

  test('its settings file cannot aim the SARIF file', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { '.oas-guard.yaml': 'sarif-file: .git/config\n' });
    expect(await pr.run()).toMatchObject({
      status: 1,
      log: expect.stringContaining("is not a '.sarif' file inside the repository"),
    });
  });

  test("a ruleset's functions come from the base, and a new rule does not fail the old spec", async () => {
    const ruleset =
      "functions: [say]\nrules:\n  said: { severity: error, given: '$.components.schemas.*', then: { function: say } }\n";
    const say = (word) => `export default () => [{ message: '${word}' }];`;
    const pr = await pullRequest(
      { 'a.yaml': SPEC, 'functions/say.js': say('base') },
      { 'a.yaml': `${SPEC}    Shop: {}\n`, 'functions/say.js': say('head'), '.spectral.yaml': ruleset },
    );
    const inputs = { ruleset: '.spectral.yaml' };
    expect(await pr.run({ inputs })).toMatchObject({
      status: 1,
      log: expect.stringContaining("these rules need them: 'said'"),
    });
    const { report, marks, comment } = await pr.run({ inputs: { ...inputs, 'allow-functions': 'true' } });
    expect([marks, report.findings[0].message, report.counts.existing]).toEqual([['said a.yaml:23'], 'base', 1]);
    expect(comment).toContain('The rules changed');
  });
});

describe('suggested changes', () => {
  const slipped = `${SPEC}    Shop:\n      required: [zones]\n      properties:\n        pet:\n          $ref: '#/components/schemas/Pet'\n          zones:\n            type: string\n`;

  test('one slip is one suggestion, a re-run repeats none, and applying it turns the check green', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': slipped });
    pr.push({ 'a.yaml': `# A\n# B\n${SPEC}` }, 'main');
    expect((await pr.run()).marks).toHaveLength(2);
    await pr.run();
    expect(pr.github.reviews).toEqual([expect.objectContaining({ event: 'COMMENT', comments: [expect.anything()] })]);
    const [{ start_line: first, line, body }] = pr.github.reviewComments;
    pr.push({
      'a.yaml': slipped
        .split('\n')
        .toSpliced(first - 1, line - first + 1, /```suggestion\n([^]*)\n```/.exec(body)[1])
        .join('\n'),
    });
    expect(await pr.run()).toMatchObject({ status: 0, marks: [] });
  });

  test('a fix outside the diff is a patch in the comment', async () => {
    const spec = SPEC.replace('  schemas:\n', '  schemas:\n    A: {}\n    B: {}\n    C: {}\n');
    const pr = await pullRequest({ 'a.yaml': spec }, { 'a.yaml': spec.replace('    Pet:', '    PET:') });
    const { comment } = await pr.run();
    expect(pr.github.reviewComments.length + pr.github.reviews.length).toBe(0);
    expect(comment).toMatch(/```diff\n[^]*\+ +\$ref: '#\/components\/schemas\/PET'/);
  });

  test('none are posted when they are switched off', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': slipped });
    await pr.run({ inputs: { suggest: 'false' } });
    expect(pr.github.reviews).toEqual([]);
  });
});
