import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { cli, git, onPosix, repository, scratch, write } from '../support/disk.js';
import { broken, Hosted, LABEL, pullRequest, SPEC, WITHOUT_PETS, withoutPets } from '../support/workflow.js';

const SETTINGS = '.oas-guard.yaml';
const WARNING = SPEC.replace('      operationId: listPets\n', '');
const HARMLESS = SPEC.replace('Lists', 'Shows');
const SHOP = `${SPEC}    shop: {}\n`;
const rule = (fields = 'severity: error', given = '$.components.schemas.*~') =>
  `rules:\n  pascal: { ${fields}, given: '${given}', then: { function: casing, functionOptions: { type: pascal } } }\n`;
const WITH_RULESET = { [SETTINGS]: 'ruleset: rules.yaml', 'rules.yaml': rule() };
const settings = (text) => ({ [SETTINGS]: text });

describe.each([
  ['rules', {}, settings('rules: { broken-internal-refs: off }'), broken()],
  ['rules', {}, settings('rules: { broken-internal-refs: warning }'), broken()],
  ['rules', settings('rules: { operation-operationId: error }'), settings(null), WARNING],
  ['files', {}, settings("files: ['!api/**']"), broken()],
  ['files', settings('files: [api/a.yaml, b.yaml]'), settings('files: [b.yaml]'), WITHOUT_PETS],
  ['overrides', {}, settings('overrides: [{ files: api/**, rules: { broken-internal-refs: info } }]'), broken()],
  ['fail-on', {}, settings('fail-on: never'), broken()],
  ['max-warnings', settings('max-warnings: 0'), settings('max-warnings: 5'), WARNING],
  ['breaking', {}, settings('breaking: warning'), WITHOUT_PETS],
  ['breaking', {}, settings('scope: all\nbreaking: off'), WITHOUT_PETS],
  ['preset', settings('preset: strict\nfail-on: warning'), settings('fail-on: warning'), SHOP],
  ['ruleset', WITH_RULESET, { 'rules.yaml': rule('severity: warn') }, SHOP],
  ['ruleset', WITH_RULESET, { 'rules.yaml': rule('severity: error', '$.none.*~') }, SHOP],
  ['ruleset', WITH_RULESET, settings(null), SHOP],
  ['ruleset', {}, { ...WITH_RULESET, 'rules.yaml': rule().replace('pascal:', 'broken-internal-refs:') }, broken()],
])('%#: a change that loosens %s', (setting, base, loosening, faulty) => {
  const files = { 'api/a.yaml': SPEC, 'b.yaml': SPEC, ...base };
  const own = loosening[SETTINGS] ? { ...loosening, [SETTINGS]: `${loosening[SETTINGS]}\ncomment: never` } : loosening;

  test('passes and says so, but fails with a fault that needs it, until it has the label', async () => {
    const pr = await pullRequest(files, { ...own, 'api/a.yaml': HARMLESS });
    const innocent = await pr.run();
    expect(innocent.status).toBe(0);
    expect(innocent.comment).toMatch(new RegExp(`What this change loosens[^]*- \`${setting}\``));

    pr.push({ 'api/a.yaml': faulty });
    const guilty = await pr.run();
    expect(guilty).toMatchObject({
      status: 1,
      run: { conclusion: 'failure' },
      comment: expect.stringContaining('❌ Failed'),
    });
    expect(guilty.run.annotations.map(({ message }) => message).join()).toMatch(
      new RegExp(`its own settings: '${setting}'.*label '${LABEL}'.*separate pull request`),
    );

    pr.github.label(LABEL);
    expect(await pr.run()).toMatchObject({ status: 0, comment: expect.stringContaining('(approved)') });
  });
});

test('a loosening that was merged on its own holds for the next change', async () => {
  const pr = await pullRequest(
    { 'a.yaml': SPEC, ...settings('rules: { broken-internal-refs: off }') },
    { 'a.yaml': broken() },
  );
  expect(await pr.run()).toMatchObject({ status: 0, comment: undefined });
});

test('a change cannot choose the label that approves it', async () => {
  const pr = await pullRequest({ 'a.yaml': SPEC }, { ...settings('approval-label: docs'), 'a.yaml': HARMLESS });
  pr.github.label('docs');
  expect((await pr.run()).status).toBe(0);
  pr.push({ 'a.yaml': WITHOUT_PETS });
  expect(await pr.run()).toMatchObject({
    status: 1,
    comment: expect.stringMatching(/`approval-label` counts once it is merged/),
  });
  pr.github.label(LABEL);
  expect((await pr.run()).status).toBe(0);
});

test('a change that tightens is judged by its own settings, and loosens nothing', async () => {
  const tighter =
    "files: ['**/*.yaml']\nfail-on: warning\npreset: strict\noverrides: [{ files: a.yaml, rules: { valid-example: error } }]";
  const pr = await pullRequest(
    { 'a.yaml': SPEC, ...settings('files: [a.yaml]') },
    { ...settings(tighter), 'a.yaml': WARNING },
  );
  const { status, report } = await pr.run();
  expect([status, report.loosened]).toEqual([1, undefined]);
});

test('under a wider scope, old faults do not stop a loosening, and old warnings count towards the limit', async () => {
  const base = { 'a.yaml': WARNING, 'b.yaml': SPEC, 'c.yaml': broken(), ...settings('scope: all\nmax-warnings: 1') };
  const pr = await pullRequest(base, { ...settings('max-warnings: 1'), 'c.yaml': `# Note\n${broken()}` });
  expect((await pr.run()).status).toBe(0);
  pr.push({ 'b.yaml': WARNING });
  expect(await pr.run()).toMatchObject({
    status: 1,
    comment: expect.stringContaining('`scope` goes from `all` to `new`'),
  });
});

test.each(['pull_request', 'pull_request_target'])(
  'on %s, a spec may move while its settings follow it',
  async (event) => {
    const follow = (folder) =>
      settings(`files: [${folder}/a.yaml]\noverrides: [{ files: ${folder}/**, rules: { broken-internal-refs: off } }]`);
    const faulty = `${broken()}    Old: { type: text }\n`;
    const pr = await pullRequest(
      { 'old/a.yaml': faulty, ...follow('old') },
      { 'old/a.yaml': null, 'new/a.yaml': faulty, ...follow('new') },
    );
    expect(await pr.run({ event })).toMatchObject({ status: 0, marks: [] });
    pr.push({ 'new/a.yaml': withoutPets(faulty) });
    expect(await pr.run({ event })).toMatchObject({ status: 1, marks: ['breaking-operation-removed new/a.yaml:3'] });
  },
);

test('a move into a folder with milder overrides excuses no new fault', async () => {
  const base = {
    'a.yaml': SPEC,
    ...settings('overrides: [{ files: legacy/**, rules: { broken-internal-refs: off } }]'),
  };
  const pr = await pullRequest(base, { 'a.yaml': null, 'legacy/a.yaml': SPEC });
  expect((await pr.run()).status).toBe(0);
  pr.push({ 'legacy/a.yaml': broken() });
  expect(await pr.run()).toMatchObject({
    status: 1,
    comment: expect.stringContaining('its move of `a.yaml` to `legacy/a.yaml`'),
  });
});

onPosix('settings behind a symlink are held to the same', async () => {
  const pr = await pullRequest(
    { 'a.yaml': SPEC, 'ci/guard.txt': '', [SETTINGS]: { link: 'ci/guard.txt' } },
    { 'ci/guard.txt': 'fail-on: never' },
  );
  expect((await pr.run()).report).toMatchObject({
    verdict: 'pass',
    loosened: ["'fail-on' goes from 'error' to 'never'"],
  });
  pr.push({ 'a.yaml': broken() });
  expect((await pr.run()).status).toBe(1);
});

test("a branch from before the base's settings were tightened is held to them, whatever is checked out", async () => {
  const pr = await pullRequest({ 'a.yaml': SPEC, ...settings('fail-on: never') }, { 'a.yaml': HARMLESS });
  pr.push(settings(null), 'main');
  expect(await pr.run({ sha: pr.github.pull.head.sha })).toMatchObject({ status: 0, comment: undefined });
  const sha = pr.push({ 'a.yaml': broken() });
  expect(await pr.run({ sha })).toMatchObject({
    status: 1,
    comment: expect.stringContaining('older than those of the base'),
  });
});

test('a change may repair the settings, or add the files that the inputs name, and is then held to the defaults', async () => {
  const pr = await pullRequest(
    { 'a.yaml': SPEC, ...settings('fail_on: error') },
    { ...settings('fail-on: never'), 'ci.yaml': 'fail-on: never', 'rules.yaml': rule() },
  );
  const runs = async () => [
    (await pr.run()).status,
    (await pr.run({ inputs: { config: 'ci.yaml', ruleset: 'rules.yaml' } })).status,
  ];
  expect(await runs()).toEqual([0, 0]);
  pr.push({ 'a.yaml': broken() });
  expect(await runs()).toEqual([1, 1]);
});

test('settings that an earlier step wrote are no part of the change', async () => {
  const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': broken() });
  const sha = pr.testMerge();
  expect((await pr.run({ sha, workspace: write(pr.checkout(sha), settings('fail-on: never')) })).status).toBe(0);
});

test('the command line holds a change to the same, and its flags win on both sides', () => {
  const cwd = write(repository({ 'a.yaml': SPEC, ...settings('') }), settings('fail-on: never'));
  expect(cli(cwd, 'check', '--base', 'HEAD')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Loosened\n {2}'fail-on'/),
  });
  write(cwd, { 'a.yaml': broken() });
  expect(cli(cwd, 'check', '--base', 'HEAD')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('in a separate change first'),
  });
  expect(cli(cwd, 'check', '--base', 'HEAD', '--fail-on', 'never').status).toBe(0);
  expect(
    cli(cwd, 'check', '--base', 'HEAD', '--config', join(scratch(settings('fail-on: never')), SETTINGS)).status,
  ).toBe(0);
});

describe('a new silence', () => {
  const IGNORE = 'x-oas-guard-ignore: { broken-internal-refs: Later, breaking-operation-removed: Unused }\n';

  test('is listed with each finding that it hides', async () => {
    const pr = await pullRequest({ 'a.yaml': SPEC }, { 'a.yaml': withoutPets(broken()) + IGNORE });
    const { status, comment, report } = await pr.run();
    expect(status).toBe(0);
    expect(comment).toMatch(
      /Later`\n {2}- hides ❌ \[`a.yaml:24`\].*NoShop[^]*Unused`\n {2}- hides ❌ .*GET \/pets was removed/,
    );
    expect(report.silences[0].hides).toEqual([
      { severity: 'error', file: 'a.yaml', line: 24, message: expect.stringContaining('NoShop') },
    ]);
  });

  test('is listed also where no rule looks, such as at the top of a fragment', async () => {
    const files = { 'a.yaml': `${SPEC}    A: { $ref: 'b.yaml#/A' }\n`, 'b.yaml': 'A: {}\n' };
    const { comment } = await (await pullRequest(files, { 'b.yaml': `A: { $ref: '#/None' }\n${IGNORE}` })).run();
    expect(comment).toMatch(/Later`\n {2}- hides ❌ \[`b.yaml:1`\]/);
  });

  test("needs the label under 'new-silences: label', even if it hides nothing yet or silences that rule too", async () => {
    const inputs = { 'new-silences': 'label' };
    const pr = await pullRequest({ 'old.yaml': SPEC + IGNORE, 'a.yaml': SPEC }, { 'old.yaml': broken() + IGNORE });
    expect((await pr.run({ inputs })).status).toBe(0);
    pr.push({ 'a.yaml': `${SPEC}x-oas-guard-ignore: { new-silence: No }\n` });
    expect(await pr.run({ inputs })).toMatchObject({
      status: 1,
      marks: ['new-silence a.yaml:23'],
      comment: expect.stringContaining(LABEL),
    });
    pr.github.label(LABEL);
    expect((await pr.run({ inputs })).status).toBe(0);
  });

  test("needs the label if the base's settings say so", async () => {
    const pr = await pullRequest(
      { 'a.yaml': SPEC, ...settings('new-silences: label') },
      { 'a.yaml': broken() + IGNORE, ...settings(null) },
    );
    expect(await pr.run()).toMatchObject({
      status: 1,
      comment: expect.stringMatching(/its own settings: `new-silences`/),
    });
  });
});

describe('on pull_request_target into a side branch', () => {
  const RULESET = "functions: [say]\nrules:\n  said: { given: '$.components.schemas.*', then: { function: say } }\n";

  async function runWith(onMain, inputs) {
    const traces = scratch();
    const code = (name) => ({
      'functions/say.js': `require('fs').writeFileSync(${JSON.stringify(join(traces, name))}, '');\nmodule.exports = () => [];`,
    });
    const hosted = await Hosted.with({ 'a.yaml': SPEC, 'rules.yaml': RULESET, ...code('main'), ...settings(onMain) });
    git(hosted.origin, 'branch', 'side');
    hosted.github.pull.base = {
      ref: 'side',
      sha: hosted.push({ ...code('side'), ...settings('ruleset: rules.yaml\nallow-functions: true') }, 'side'),
    };
    git(hosted.origin, 'branch', '--force', 'topic', 'side');
    hosted.push({ 'a.yaml': HARMLESS });
    const { status } = await hosted.run({
      event: 'pull_request_target',
      sha: git(hosted.origin, 'rev-parse', 'main'),
      inputs,
    });
    return [status, ['main', 'side'].filter((name) => existsSync(join(traces, name)))];
  }

  test("that branch's consent runs nothing", async () => expect(await runWith('', {})).toEqual([1, []]));

  test("the consent of the default branch or of the input runs the default branch's code", async () => {
    expect(await runWith('allow-functions: true', {})).toEqual([0, ['main']]);
    expect(await runWith('', { 'allow-functions': 'true' })).toEqual([0, ['main']]);
  });
});

test('a schema that moves into a file with milder overrides takes no break along', async () => {
  const base = {
    'a.yaml': SPEC,
    ...settings('overrides: [{ files: legacy/**, rules: { breaking-response-schema: off } }]'),
  };
  const pet = 'type: object\nrequired: [name]\nproperties: { name: { type: string } }';
  const pr = await pullRequest(base, {
    'a.yaml': SPEC.replace("'#/components/schemas/Pet'", 'legacy/pet.yaml'),
    'legacy/pet.yaml': pet,
  });
  expect((await pr.run()).status).toBe(0);
  pr.push({ 'legacy/pet.yaml': pet.replace('string', 'integer') });
  expect((await pr.run()).marks).toEqual(['breaking-response-schema legacy/pet.yaml:3']);
});

test("under 'scope: changed', a change to the settings alone answers for no old fault", async () => {
  const pr = await pullRequest(
    { 'a.yaml': broken(), ...settings('scope: changed') },
    settings('scope: changed\nbreaking: warning'),
  );
  expect((await pr.run()).status).toBe(0);
  pr.push({ 'a.yaml': `${broken()}\n` });
  expect((await pr.run()).status).toBe(1);
});
