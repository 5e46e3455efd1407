import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { commit, git, onPosix, repository, write } from '../support/disk.js';
import { broken, Hosted, LABEL, pullRequest, SPEC, WITHOUT_PETS } from '../support/workflow.js';

const HARMLESS = SPEC.replace('Lists', 'Shows');
const EVENTS = ['pull_request', 'pull_request_target'];

/** The pull request fails on one part, which the comment names, and passes with the label. */
async function expectLabelNeeded(pr, run, rule, part) {
  const { status, report, comment } = await run();
  expect([
    status,
    report.findings.filter(({ severity }) => severity === 'error').map((finding) => finding.rule),
  ]).toEqual([1, [rule]]);
  expect(comment).toMatch(new RegExp(`❌ .*${part}[^]*add the label \`${LABEL}\``));
  pr.github.label(LABEL);
  expect((await run()).status).toBe(0);
}

describe('symlinks', () => {
  onPosix.each(EVENTS)('on %s, a spec that becomes a link is compared with what that leads to', async (event) => {
    const pr = await pullRequest({ 'a.yaml': broken() }, { 'a.yaml': { link: 'api/b.yaml' }, 'api/b.yaml': broken() });
    expect(await pr.run({ event })).toMatchObject({ status: 0, report: { counts: { existing: 1, fixed: 0 } } });
    pr.push({ 'api/b.yaml': WITHOUT_PETS });
    expect(await pr.run({ event })).toMatchObject({ status: 1, marks: ['breaking-operation-removed api/b.yaml:3'] });
  });

  const root = `${SPEC}    A: { $ref: part.yaml }\n`;
  const linked = {
    'a.yaml': root,
    'part.yaml': { link: 'next' },
    next: { link: 'one.yaml' },
    'one.yaml': '{}',
    'two.yaml': '{}',
    'bad.yaml': 'type: text',
  };
  onPosix.each([
    [
      'a spec becomes a link to another that was there',
      { 'a.yaml': SPEC, 'same.yaml': SPEC, 'less.yaml': WITHOUT_PETS },
      { 'a.yaml': { link: 'same.yaml' } },
      { 'a.yaml': { link: 'less.yaml' } },
    ],
    [
      'a folder becomes a link',
      { 'api/a.yaml': broken() },
      { api: { link: 'v2' }, 'v2/a.yaml': broken() },
      { 'v2/a.yaml': WITHOUT_PETS },
    ],
    [
      'a link is replaced by its spec',
      { 'a.yaml': { link: 'b.yaml' }, 'b.yaml': broken() },
      { 'a.yaml': broken(), 'b.yaml': null },
      { 'a.yaml': WITHOUT_PETS },
    ],
    [
      'a link to a spec is deleted',
      { 'a.yaml': { link: 'b.yaml' }, 'b.yaml': SPEC },
      { 'a.yaml': null },
      { 'b.yaml': null },
    ],
    ['a link on the way to a part is turned', linked, { next: { link: 'two.yaml' } }, { next: { link: 'bad.yaml' } }],
    ['a file behind a link is deleted', linked, { 'two.yaml': null }, { 'one.yaml': null }],
  ])('where %s, only a loss fails', async (_, base, innocent, guilty) => {
    const pr = await pullRequest(base, innocent);
    expect((await pr.run()).status).toBe(0);
    pr.push(guilty);
    expect(await pr.run()).toMatchObject({ status: 1, outputs: { errors: '1' } });
  });
});

describe('Git LFS', () => {
  const oidOf = (text) => createHash('sha256').update(text).digest('hex');
  const pointer = (text) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${oidOf(text)}\nsize ${text.length}\n`;
  const withGitLfs = spawnSync('git', ['lfs', 'version']).status === 0 ? test : test.skip;
  /** As a checkout with `lfs: true` leaves it: the head's content on disk, and the base's only if it was fetched. */
  const runSmudged = (pr, files, fetched = []) => {
    const sha = pr.testMerge();
    const stored = fetched.map((text) => [`.git/lfs/objects/${oidOf(text).replace(/(..)(..).*/, '$1/$2/$&')}`, text]);
    return pr.run({ sha, workspace: write(pr.checkout(sha), { ...files, ...Object.fromEntries(stored) }) });
  };

  withGitLfs.each(EVENTS)(
    'on %s, both revisions are downloaded from the origin, and from nowhere else',
    async (event) => {
      const pr = await pullRequest(
        { 'pets.json': '{}', 'pets.yaml': pointer(broken()) },
        { 'pets.yaml': pointer(`# Note\n${broken()}`) },
      );
      pr.push({ '.lfsconfig': `[lfs]\nurl = ${pr.github.url}/elsewhere` });
      for (const text of [broken(), `# Note\n${broken()}`, WITHOUT_PETS]) pr.github.largeFiles.set(oidOf(text), text);
      expect(await pr.run({ event })).toMatchObject({ status: 0, report: { counts: { existing: 1 }, notes: [] } });
      pr.push({ 'pets.yaml': pointer(WITHOUT_PETS) });
      expect(await pr.run({ event })).toMatchObject({ status: 1, marks: ['breaking-operation-removed pets.yaml:3'] });
      expect(pr.github.requests.join()).not.toContain('elsewhere');
    },
  );

  test('content that an earlier step fetched is compared', async () => {
    const pr = await pullRequest({ 'openapi.yaml': pointer(SPEC) }, { 'openapi.yaml': pointer(HARMLESS) });
    expect((await runSmudged(pr, { 'openapi.yaml': HARMLESS }, [SPEC])).status).toBe(0);
    pr.push({ 'openapi.yaml': pointer(WITHOUT_PETS) });
    expect((await runSmudged(pr, { 'openapi.yaml': WITHOUT_PETS }, [SPEC])).marks).toEqual([
      'breaking-operation-removed openapi.yaml:3',
    ]);
  });

  test('a base that cannot be fetched needs the label, unless the spec is untouched', async () => {
    const pr = await pullRequest(
      { 'openapi.yaml': pointer(SPEC), 'data.json': pointer('1') },
      { 'data.json': pointer('2') },
    );
    expect((await runSmudged(pr, { 'openapi.yaml': SPEC })).status).toBe(0);
    pr.push({ 'openapi.yaml': pointer(WITHOUT_PETS) });
    await expectLabelNeeded(
      pr,
      () => runSmudged(pr, { 'openapi.yaml': WITHOUT_PETS }),
      'breaking-unknown',
      '`openapi.yaml` is in Git LFS',
    );
  });

  test.each([
    ['edited', pointer(WITHOUT_PETS), 'syntax'],
    ['deleted', null, 'breaking-unknown'],
  ])('a spec that is %s, and cannot be fetched on either side, needs the label', async (_, content, rule) => {
    const pr = await pullRequest({ 'pets.yaml': pointer(SPEC) }, { 'pets.yaml': content });
    await expectLabelNeeded(pr, () => pr.run(), rule, 'Git LFS');
  });
});

describe('submodules', () => {
  const PET = 'type: object\nrequired: [name]\nproperties: { name: { type: string } }\n';
  const ROOT = SPEC.replace("'#/components/schemas/Pet'", 'shared/pet.yaml');

  async function withSubmodule(files) {
    const module = repository({ 'pet.yaml': PET, 'own.yaml': broken() });
    const pr = await Hosted.with({
      ...files,
      '.gitmodules': `[submodule "shared"]\npath = shared\nurl = ${pathToFileURL(module).href}\n`,
    });
    const point = (branch) => {
      git(pr.origin, 'checkout', '--quiet', branch);
      git(pr.origin, 'update-index', '--add', '--cacheinfo', `160000,${git(module, 'rev-parse', 'HEAD')},shared`);
      git(pr.origin, 'commit', '--message', 'Move the submodule');
      return git(pr.origin, 'rev-parse', 'HEAD');
    };
    pr.github.pull.base.sha = point('main');
    git(pr.origin, 'branch', '--force', 'topic', 'main');
    const bump = (changes) => {
      commit(module, changes);
      pr.github.pull.head = { sha: point('topic') };
    };
    const run = ({ event = 'pull_request', checkedOut = true, reachable = true } = {}) => {
      const sha = event === 'pull_request' ? pr.testMerge() : pr.github.pull.base.sha;
      const workspace = pr.checkout(sha);
      if (checkedOut) git(workspace, '-c', 'protocol.file.allow=always', 'submodule', 'update', '--init', '--depth=1');
      if (!reachable) git(`${workspace}/shared`, 'remote', 'set-url', 'origin', `${workspace}/nowhere`);
      return pr.run({ event, sha, workspace });
    };
    return { pr, bump, run };
  }

  test.each(EVENTS)('on %s, a bump is compared', async (event) => {
    const { bump, run } = await withSubmodule({ 'a.yaml': ROOT });
    bump({ 'pet.yaml': `${PET}description: A pet\n` });
    expect(await run({ event })).toMatchObject({ status: 0, report: { notes: [] } });
    bump({ 'pet.yaml': PET.replace('string', 'integer') });
    expect(await run({ event })).toMatchObject({ status: 1, marks: ['breaking-response-schema shared/pet.yaml:3'] });
    bump({ 'pet.yaml': PET, 'own.yaml': null });
    expect((await run({ event })).marks).toEqual(['breaking-spec-removed shared/own.yaml:1']);
  });

  test.each([
    ['is not checked out', { checkedOut: false }],
    ['cannot fetch its old commit', { reachable: false }],
  ])('a bump of one that %s needs the label', async (_, options) => {
    const { pr, bump, run } = await withSubmodule({ 'a.yaml': ROOT, '.oas-guard.yaml': 'files: [a.yaml]' });
    bump({ 'pet.yaml': PET.replace('string', 'integer') });
    await expectLabelNeeded(
      pr,
      () => run(options),
      'breaking-unknown',
      'the submodule `shared` moved, and `shared/pet.yaml`',
    );
  });

  test('a bump of one that no spec refers to passes', async () => {
    const { bump, run } = await withSubmodule({ 'a.yaml': SPEC });
    bump({ 'pet.yaml': '{}' });
    expect(await run({ checkedOut: false })).toMatchObject({ status: 0, comment: undefined });
  });
});

describe('refs that cannot be followed', () => {
  const URL = 'https://specs.example.test/pets.yaml';
  const withPath = (ref) => SPEC.replace(/ {2}\/pets:[^]*(?=^components)/m, `  /pets: { $ref: '${ref}' }\n`);

  test('a path item that becomes a remote ref needs the label', async () => {
    const pr = await pullRequest(
      { 'a.yaml': SPEC },
      { 'a.yaml': SPEC.replace('paths:\n', `paths:\n  /shops: { $ref: '${URL}' }\n`) },
    );
    expect((await pr.run()).status).toBe(0);
    pr.push({ 'a.yaml': withPath(URL) });
    await expectLabelNeeded(pr, () => pr.run(), 'breaking-unknown', `the remote ref \`${URL}\``);
  });

  test('a remote ref may stay, but not lead elsewhere, and its path may not go', async () => {
    const pr = await pullRequest({ 'a.yaml': withPath(URL) }, { 'a.yaml': `${withPath(URL)}    Shop: {}\n` });
    expect(await pr.run()).toMatchObject({ status: 0, marks: [] });
    for (const [text, mark] of [
      [withPath(`${URL}#/v2`), 'breaking-unknown a.yaml:4'],
      [withPath(URL).replace('/pets:', '/animals:'), 'breaking-operation-removed a.yaml:3'],
      [null, 'breaking-spec-removed a.yaml:1'],
    ]) {
      pr.push({ 'a.yaml': text });
      expect(await pr.run()).toMatchObject({ status: 1, marks: [mark] });
    }
  });

  test('an old broken ref hides no new break, and a new one is reported once', async () => {
    const pr = await pullRequest(
      { 'a.yaml': broken() },
      { 'a.yaml': broken().replace("schemas/Pet'", "schemas/Shop'") },
    );
    expect(await pr.run()).toMatchObject({ status: 1, marks: ['breaking-unknown a.yaml:14'] });
    pr.push({ 'a.yaml': broken().replace("schemas/Pet'", "schemas/Pett'") });
    expect((await pr.run()).marks).toEqual(['broken-internal-refs a.yaml:14']);
    expect((await pr.run({ inputs: { rules: 'broken-internal-refs: off' } })).marks).toEqual([
      'breaking-unknown a.yaml:14',
    ]);
  });

  test('an old silence of broken refs lets no path vanish behind one', async () => {
    const ignore = 'x-oas-guard-ignore: { broken-external-refs: Generated }\n';
    const pr = await pullRequest({ 'a.yaml': SPEC + ignore }, { 'a.yaml': withPath('none.yaml') + ignore });
    expect((await pr.run()).marks).toEqual(['breaking-unknown a.yaml:4']);
  });

  test('a change that repairs a ref, or a spec that did not parse, passes', async () => {
    const base = { 'a.yaml': SPEC.replace("schemas/Pet'", "schemas/Pett'"), 'b.yaml': `${SPEC}[` };
    expect(await (await pullRequest(base, { 'a.yaml': SPEC, 'b.yaml': SPEC })).run()).toMatchObject({
      status: 0,
      marks: [],
    });
  });
});
