import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { cli, commit, git, repository, write } from '../../support/disk.js';
import { Hosted, LABEL, SPEC, WITHOUT_PETS, pullRequest } from '../../support/workflow.js';

const FOLDER = '.oas-guard/accepted';
const REASON = 'Nobody has called it: since "March"';
const check = (cwd, ...args) => JSON.parse(cli(cwd, 'check', '--base', 'main', '--format', 'json', ...args).stdout);
const passes = (report) =>
  report.findings.filter(({ change }) => change).map(({ passedBy, severity }) => passedBy ?? severity);
const merge = (cwd) => git(cwd, 'branch', '--force', 'main', commit(cwd, {}));

/** A branch that removes an operation, and has accepted that. */
function accepted(files = {}) {
  const cwd = repository({ 'api/a.yaml': SPEC, ...files });
  git(cwd, 'tag', 'v1.0.0');
  git(cwd, 'checkout', '-b', 'topic');
  commit(cwd, { 'api/a.yaml': WITHOUT_PETS });
  const [{ hint, change }] = check(cwd).findings;
  expect(hint).toContain(`run 'oas-guard accept ${change.id} --reason TEXT'`);
  expect(cli(join(cwd, 'api'), 'accept', change.id, '--reason', REASON)).toMatchObject({ status: 0, stderr: '' });
  return { cwd, id: change.id };
}

describe('on the command line', () => {
  test('an acceptance passes its break, and gives the changelog its reason', () => {
    const { cwd, id } = accepted();
    expect(readdirSync(join(cwd, FOLDER))).toEqual([`get-pets-was-removed-${id}.yaml`]);
    expect(check(cwd, '--fail-on', 'info')).toMatchObject({
      verdict: 'pass',
      findings: [{ severity: 'info', passedBy: 'acceptance', reason: REASON, change: { impact: 'major' } }],
    });
    expect(cli(cwd, 'changelog', 'main:api/a.yaml', 'api/a.yaml').stdout).toContain(
      `\`GET /pets\` was removed. Reason: ${REASON}.`,
    );
  });

  test('it passes no second break, and not the same in another spec', () => {
    const { cwd } = accepted({ 'b.yaml': SPEC });
    expect(passes(check(write(cwd, { 'b.yaml': WITHOUT_PETS })))).toEqual(['acceptance', 'error']);
  });

  test('it is used up by the merge, so a part that came back needs a new one', () => {
    const { cwd } = accepted();
    merge(write(cwd, { 'api/a.yaml': SPEC }));
    expect(passes(check(write(cwd, { 'api/a.yaml': WITHOUT_PETS })))).toEqual(['error']);
    expect(cli(cwd, 'accept', '--all', '--reason', 'Again').status).toBe(0);
    expect(passes(check(cwd))).toEqual(['acceptance']);
    expect(cli(cwd, 'accept', '--prune').stdout).toContain('Deleted 1 acceptance');
    expect(passes(check(cwd))).toEqual(['acceptance']);
  });

  test('moving a used one does not revive it', () => {
    const { cwd, id } = accepted();
    merge(write(cwd, { 'api/a.yaml': SPEC }));
    git(cwd, 'mv', `${FOLDER}/get-pets-was-removed-${id}.yaml`, `${FOLDER}/other.yaml`);
    expect(passes(check(write(cwd, { 'api/a.yaml': WITHOUT_PETS })))).toEqual(['error']);
  });

  test('with a baseline it lasts until the next release', () => {
    const { cwd } = accepted({ '.oas-guard.yaml': 'baseline: tag:v*' });
    merge(cwd);
    expect(cli(cwd, 'check').status).toBe(0);
    expect(cli(cwd, 'accept', '--prune').stdout).toContain('Deleted 0');
    git(cwd, 'tag', 'v2.0.0');
    commit(cwd, { 'README.md': 'Pets' });
    expect(cli(cwd, 'accept', '--prune').stdout).toContain('Deleted 1');
    expect(cli(cwd, 'changelog', 'api/a.yaml', '--tags', 'v*').stdout).toContain(`Reason: ${REASON}`);
  });

  test('without a main branch, nothing is pruned', () => {
    const { cwd } = accepted();
    git(cwd, 'branch', '--move', 'main', 'trunk');
    commit(cwd, {});
    expect(cli(cwd, 'accept', '--prune')).toMatchObject({ status: 2, stderr: expect.stringContaining("'--base'") });
    expect(readdirSync(join(cwd, FOLDER))).toHaveLength(1);
  });

  test('one edit of a shared file is accepted for every spec', () => {
    const root = SPEC.replace("'#/components/schemas/Pet'", 'pet.yaml');
    const cwd = repository({ 'a.yaml': root, 'b.yaml': root.replace('/pets', '/cats'), 'pet.yaml': 'type: string' });
    const [{ change }] = check(write(cwd, { 'pet.yaml': 'type: integer' })).findings;
    cli(cwd, 'accept', change.id, '--reason', REASON);
    expect(passes(check(cwd))).toEqual(['acceptance']);
  });

  test('an entry that matches nothing gets a note, but only in its own change', () => {
    const { cwd, id } = accepted();
    expect(check(write(cwd, { 'api/a.yaml': SPEC })).notes).toEqual([expect.stringContaining(`'${id}' at ${FOLDER}/`)]);
    merge(cwd);
    expect(check(cwd).notes).toEqual([]);
  });

  test.each([
    ['version: 2\nreason: a\nchanges: [{ id: a }]', ":1: 'version'"],
    ["version: 1\nreason: ' '\nchanges: [{ id: a }]", ":2: 'reason' is empty"],
    ['version: 1\nreason: a\nchanges:\n  - id: all', ":4: 'all' is not an id"],
    ['version: 1\nreason: a\nchanges:\n  - id: 3f9a1c2e7b40\n    specs: a', ":5: 'specs' is no key"],
    ['version: 1\nreason: [', ':2: '],
    ['', ':1: the acceptance'],
  ])('a malformed file stops the run at its line: %j', (text, message) => {
    const cwd = write(repository({ 'a.yaml': SPEC }), { [`${FOLDER}/a.yaml`]: text });
    expect(cli(cwd, 'check', '--base', 'main')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${FOLDER}/a.yaml${message}`),
    });
  });

  test.each([
    [['--all'], 'needs --reason'],
    [['--reason', 'a'], 'either the ids'],
    [['3f9a1c2e7b40', '--reason', 'a'], "has the id '3f9a1c2e7b40'; the ids are"],
  ])('accept refuses %j, and writes nothing', (args, message) => {
    const cwd = write(repository({ 'a.yaml': SPEC }), { 'a.yaml': WITHOUT_PETS });
    expect(cli(cwd, 'accept', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(readdirSync(cwd)).not.toContain('.oas-guard');
  });

  test('a silence of several operations is advised against', () => {
    const two = SPEC.replace('    get:', '    put: { responses: { default: { description: a } } }\n    get:');
    const silenced = (key) =>
      two.replace(key, `${key}\n${key.match(/^ */)[0]}  x-oas-guard-ignore: { breaking-parameter: Later }`);
    const notesOf = (key) => check(write(repository({ 'a.yaml': two }), { 'a.yaml': silenced(key) })).notes;
    expect(notesOf('  /pets:')).toEqual([expect.stringMatching(/covers 2 operations.*oas-guard accept/)]);
    expect(notesOf('    get:')).toEqual([]);
  });

  test('with a baseline, a second break needs no second bump', () => {
    const at = (version, spec) => ({ 'a.yaml': spec.replace("'1'", version) });
    const cwd = repository({ ...at('1.0.0', SPEC), '.oas-guard.yaml': 'versioning: semver' });
    git(cwd, 'tag', 'v1.0.0');
    commit(cwd, at('2.0.0', SPEC.replace('required: [name]', 'required: []')));
    write(cwd, at('2.0.0', WITHOUT_PETS));
    expect(check(cwd, '--baseline', 'tag:v*')).toMatchObject({
      verdict: 'pass',
      specs: [{ apiVersion: { from: '1.0.0', next: '2.0.0' } }],
    });
    expect(check(cwd).verdict).toBe('fail');
  });
});

describe('in the action', () => {
  const pasted = (comment) => ({ [`${FOLDER}/a.yaml`]: /```yaml\n([^`]*)```/.exec(comment)[1] });

  test.each(['pull_request', 'pull_request_target'])("on %s, the comment's text passes the break", async (event) => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': WITHOUT_PETS });
    const { comment } = await pr.run({ event });
    expect(comment).toMatch(/```sh\noas-guard accept \w{12} --base origin\/main --reason '/);
    pr.push(pasted(comment));
    const passed = await pr.run({ event });
    expect(passed).toMatchObject({ status: 0, outputs: { impact: 'major', breaking: '1' } });
    expect(passed.comment).toContain('accepted for `Say why this is safe`');
    expect(readFileSync(passed.outputs['changelog-file'], 'utf8')).toContain('Reason: Say why');

    const inputs = { 'new-silences': 'label' };
    expect(await pr.run({ event, inputs })).toMatchObject({ status: 1, marks: [`new-silence ${FOLDER}/a.yaml:4`] });
    pr.github.pull.labels = [{ name: LABEL }];
    expect((await pr.run({ event, inputs })).status).toBe(0);
  });

  test("in a merge queue, it passes its own break and not the next entry's", async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC, 'b.yaml': SPEC }, { 'a.yaml': WITHOUT_PETS });
    const queued = (sha) => {
      const group = {
        head_sha: sha,
        base_sha: git(pr.origin, 'rev-parse', 'main'),
        base_ref: 'refs/heads/main',
        head_ref: 'refs/heads/gh-readonly-queue/main/pr-7-a',
      };
      return pr.run({ event: 'merge_group', payload: { merge_group: group }, sha });
    };
    expect((await queued(pr.push(pasted((await pr.run()).comment)))).status).toBe(0);
    expect(await queued(pr.push({ 'b.yaml': WITHOUT_PETS }))).toMatchObject({
      status: 1,
      marks: ['breaking-operation-removed b.yaml:3'],
    });
  });

  const VERSIONED = SPEC.replace("'1'", '1.0.0').replace('description: Lists pets', 'tags: [beta]');
  const REMOVED = WITHOUT_PETS.replace("'1'", '2.0.0');

  describe.each(['pull_request', 'pull_request_target'])('on %s', (event) => {
    test.each([
      ['versioning: semver', '`versioning` goes from `off` to `semver`'],
      ['unstable: { tags: [beta] }', '`unstable` now has the tag `beta`'],
    ])('%s is a loosening, which counts once it is merged', async (settings, words) => {
      const own = await pullRequest({ 'a.yaml': VERSIONED }, { 'a.yaml': REMOVED, '.oas-guard.yaml': settings });
      expect(await own.run({ event })).toMatchObject({ status: 1, comment: expect.stringContaining(words) });
      const later = await pullRequest({ 'a.yaml': VERSIONED, '.oas-guard.yaml': settings }, { 'a.yaml': REMOVED });
      expect((await later.run({ event })).status).toBe(0);
    });
  });

  test('the right version is suggested', async () => {
    const pr = await Hosted.with({ 'a.yaml': VERSIONED });
    pr.push({ 'a.yaml': REMOVED.replace('2.0.0', '1.1.0') });
    const { outputs, marks } = await pr.run({ inputs: { versioning: 'semver' } });
    expect([outputs.impact, outputs['next-version'], marks[0]]).toEqual(['major', '2.0.0', 'version-bump a.yaml:2']);
    expect(JSON.stringify(pr.github.reviewComments)).toContain('version: 2.0.0 }');
  });
});
