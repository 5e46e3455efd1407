import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../../src/library/index.js';
import { releasesAmong } from '../../../src/review/baseline/release-tag.js';
import { commit, git, repository, scratch, write } from '../../support/disk.js';
import { doc } from '../../support/memory.js';

const api = (paths, title = 'Pets') => doc(`info: { title: ${title}, version: '1' }\npaths: { ${paths} }`);
const get = (name, rest = '') =>
  `/${name}: { get: { operationId: ${name}, responses: { '200': { description: ${name} } }, ${rest} } }`;
const limit = (most) => get('a', `parameters: [{ name: n, in: query, schema: { type: integer, maximum: ${most} } }]`);
const [A, B] = [get('a'), get('b')];
const BOTH = `${A}, ${B}`;
const told = ({ findings, changes }) => [
  ...findings.map(({ rule, change }) => `${rule} ${change?.name ?? ''}`.trim()),
  ...changes.map(({ change }) => `${change.action} ${change.name}`),
];

/** The report on `head` against `base`, where `released` has the tag v1.0.0. */
function reportOn(released, base, head) {
  const cwd = repository({ 'a.yaml': api(released) });
  git(cwd, 'tag', 'v1.0.0');
  commit(cwd, { 'a.yaml': api(base) });
  return check({ cwd: write(cwd, { 'a.yaml': api(head) }), base: 'HEAD', baseline: 'tag:v*' });
}

test.each([
  ['a new break fails', [BOTH, BOTH, A], ['breaking-operation-removed GET /b']],
  ['an old break is not told again', [BOTH, A, `${A}, ${get('c')}`], ['added GET /c']],
  ['what was never released may go', [A, BOTH, A], ['removed GET /b']],
  ['a second break of one place fails', [limit(30), limit(20), limit(10)], ['breaking-request-schema n']],
  ['a repair in part passes', [limit(30), limit(20), limit(25)], ['changed n']],
  ['an unreleased widening may be taken back', [limit(30), limit(40), limit(30)], ['changed n']],
  ['but no further', [limit(30), limit(40), limit(29)], ['breaking-request-schema n']],
  [
    'an operation that comes back must be as it was',
    [limit(30), B, `${limit(5)}, ${B}`],
    ['breaking-request-schema n', 'added GET /a'],
  ],
  [
    'one of two operations may come back',
    ['/a: { get: { operationId: a }, put: {} }', '', '/a: { get: { operationId: a } }'],
    ['added GET /a'],
  ],
])('since a release, %s', async (_, revisions, expected) => {
  const report = await reportOn(...revisions);
  expect(told(report).filter((one) => !one.startsWith('structure'))).toEqual(expected);
});

test.each([
  ['v*', 'v1.9.0 v1.10.0 v2.0.0-rc.1 v2.0.0rc1 v2.0.0-1 v2.0-1 vendor vscode-3.0.0 w3', 'v1.10.0 v1.9.0'],
  ['v1.*', 'v1.2 v1.2.1 v2.0', 'v1.2.1 v1.2'],
  ['api2@*', 'api2@0.9.0 api2@1.0.0+7 api2@1.1.0-beta billing@3.0.0', 'api2@1.0.0+7 api2@0.9.0'],
  ['*-billing', '1.0.0-billing 1.1.0-billing 1.2.0-rc-billing', '1.1.0-billing 1.0.0-billing'],
  ['*', '2030-01-15 2030-02-01 latest', '2030-02-01 2030-01-15'],
  ['*', 'api/1.2.0 api/1.10.0', 'api/1.10.0 api/1.2.0'],
])('the releases among the tags %s', (glob, names, releases) => {
  expect(releasesAmong(names.split(' '), glob).join(' ')).toBe(releases);
});

test('each spec of a monorepo has its own tags, and is found where it was then', async () => {
  const cwd = repository({ 'billing.yaml': api(BOTH, 'Billing'), 'shop.yaml': api(A, 'Shop') });
  git(cwd, 'tag', 'billing@1.0.0');
  git(cwd, 'tag', 'shop@1.0.0');
  renameSync(join(cwd, 'billing.yaml'), join(cwd, 'invoices.yaml'));
  commit(cwd, {
    'shop.yaml': api(BOTH, 'Shop'),
    '.oas-guard.yaml': 'baseline: { invoices.yaml: tag:billing@*, shop.yaml: tag:shop@* }',
  });
  write(cwd, { 'invoices.yaml': api(A, 'Billing'), 'shop.yaml': api(A, 'Shop') });
  const { specs, findings } = await check({ cwd, base: 'HEAD' });
  expect(specs.map(({ baseline }) => baseline)).toEqual(['billing@1.0.0', 'shop@1.0.0']);
  expect(findings).toMatchObject([{ rule: 'breaking-operation-removed', file: 'invoices.yaml' }]);
});

test('a tag on the head is passed over, unless the work tree has moved on', async () => {
  const cwd = repository({ 'a.yaml': api(BOTH) });
  git(cwd, 'tag', 'v1');
  git(cwd, 'tag', 'v2', commit(cwd, { 'a.yaml': api(A) }));
  expect(await check({ cwd, baseline: 'tag:v*' })).toMatchObject({ verdict: 'fail', specs: [{ baseline: 'v1' }] });
  write(cwd, { 'a.yaml': api(`${A}, ${get('c')}`) });
  expect(await check({ cwd, baseline: 'tag:v*' })).toMatchObject({ verdict: 'pass', specs: [{ baseline: 'v2' }] });
});

describe.each([undefined, 'HEAD'])('generated specs, with the base %s', (base) => {
  const FAULTY = `${A}, /x: { $ref: '#/nowhere' }`;
  const generated = (files, baseline = 'old') =>
    check({ cwd: write(repository({ 'README.md': '' }), files), base, baseline });

  test('the faults of the baseline are old, and its files are no specs', async () => {
    const report = await generated({ 'api/a.yaml': api(FAULTY), 'old/api/a.yaml': api(FAULTY) });
    expect(report).toMatchObject({
      verdict: 'pass',
      counts: { existing: 1 },
      specs: [{ file: 'api/a.yaml', baseline: 'old' }],
    });
  });

  test('one that the folder lacks is new, and one that only the folder has is removed', async () => {
    const report = await generated({
      'a.yaml': api(A),
      'c.yaml': api(A, 'Cats'),
      'old/a.yaml': api(A),
      'old/b.yaml': api(B),
    });
    expect(told(report)).toEqual(['breaking-spec-removed old/b.yaml']);
  });

  test('a revision cannot hold one', async () => {
    const cwd = repository({ 'README.md': '' });
    git(cwd, 'tag', 'v1');
    commit(cwd, { 'README.md': 'Pets' });
    const report = await check({ cwd: write(cwd, { 'a.yaml': api(A) }), base, baseline: 'tag:v*' });
    expect(told(report)).toEqual(['breaking-not-compared']);
  });
});

test('a folder holds each spec at its path from the settings file', async () => {
  const top = repository({ 'api/a.yaml': api(A), 'old/api/a.yaml': api(BOTH), '.oas-guard.yaml': 'baseline: old' });
  expect(told(await check({ cwd: join(top, 'api') }))).toEqual(['breaking-operation-removed GET /b']);
});

test.each([
  ['gone.yaml', "the baseline 'gone.yaml' is missing"],
  ['v1.2.0', "write 'tag:' or 'rev:' before the name"],
  ['tag:v*', "the baseline 'tag:v*' is missing: no tag with a version matches it"],
  ['rev:production', "cannot read the baseline 'production'"],
  ['rev:HEAD', 'is the spec itself'],
  ['a.yaml=a.yaml', 'is the spec itself'],
  ['a.yaml=./', 'is the spec itself'],
  ['docs', 'that folder holds none of the specs'],
  [
    'docs/old.txt',
    "is one spec, but 2 specs would be compared with it. Say which it is for, as in 'a.yaml=docs/old.txt'",
  ],
  ['a.yaml=docs/old.txt', "the baseline 'docs/old.txt' cannot be used"],
  ['a.yml=tag:v*', "'a.yml', which is no root spec; did you mean 'a.yaml'?"],
  ['a.yaml=', 'has an entry with an empty part'],
  [['tag:v*', 'docs'], 'has two entries for all specs'],
])('the baseline %j stops the run', async (baseline, message) => {
  const cwd = repository({ 'a.yaml': api(A), 'b.yaml': api(B), 'docs/old.txt': 'Sign in' });
  await expect(check({ cwd, baseline, base: 'HEAD' })).rejects.toThrow(message);
});

test('the settings file can name neither a URL nor a file outside the repository', async () => {
  const outside = join(scratch({ 'a.yaml': api(BOTH) }), 'a.yaml');
  const cwd = repository({ 'a.yaml': api(A) });
  expect((await check({ cwd, baseline: outside })).verdict).toBe('fail');
  write(cwd, { '.oas-guard.yaml': JSON.stringify({ baseline: outside }) });
  await expect(check({ cwd })).rejects.toThrow('outside the repository');
  write(cwd, { '.oas-guard.yaml': 'baseline: { a.yaml: "http://127.0.0.1:9/a.yaml" }' });
  await expect(check({ cwd })).rejects.toThrow(".oas-guard.yaml:1: 'baseline' cannot name a URL");
});

describe('a baseline that git tracks', () => {
  const FILES = {
    'a.yaml': api(BOTH),
    'pub/v1.yaml': api(BOTH),
    '.oas-guard.yaml': 'baseline: { a.yaml: pub/v1.yaml }',
  };
  function after(changes, ...gitArgs) {
    const cwd = repository(FILES);
    if (gitArgs.length > 0) git(cwd, ...gitArgs);
    commit(cwd, changes);
    return check({ cwd, base: 'HEAD^' });
  }

  test('may be replaced by a file of another name', async () => {
    const report = await after({ '.oas-guard.yaml': 'baseline: pub/v2.yaml' }, 'mv', 'pub/v1.yaml', 'pub/v2.yaml');
    expect(report).toMatchObject({ verdict: 'pass', specs: [{ file: 'a.yaml' }], findings: [] });
  });

  test.each([
    ['deletes it', () => after({}, 'rm', 'pub/v1.yaml'), 'does not exist'],
    ['spoils it', () => after({ 'pub/v1.yaml': '{' }), 'cannot be used'],
    ['moves its spec', () => after({}, 'mv', 'a.yaml', 'b.yaml'), "an entry for 'a.yaml', which is no root spec"],
  ])('stops the change that %s, and not the next', (_, run, message) => expect(run()).rejects.toThrow(message));
});

test('a copy that lacks a part of the spec stops the run', async () => {
  const root = api('/a: { $ref: part.yaml }');
  const cwd = repository({ 'a.yaml': root, 'part.yaml': 'get: {}', 'pub/a.yaml': root });
  await expect(check({ cwd, base: 'HEAD', baseline: 'pub' })).rejects.toThrow("lacks the file of its ref 'part.yaml'");
});

test('a spec that has moved and has a new title is held to its base', async () => {
  const cwd = repository({ 'old/a.yaml': api(BOTH) });
  git(cwd, 'tag', 'v1');
  git(cwd, 'mv', 'old', 'new');
  commit(cwd, { 'new/a.yaml': api(BOTH, 'Animals') });
  write(cwd, { 'new/a.yaml': api(A, 'Animals') });
  for (const folder of ['.', 'new'])
    expect(told(await check({ cwd: join(cwd, folder), base: 'HEAD', baseline: 'tag:v*' }))).toEqual([
      'breaking-operation-removed GET /b',
    ]);
});

test('the last generated spec cannot go unseen', async () => {
  const cwd = write(repository({ 'a.yaml': api(A), '.gitignore': 'b.yaml\nold' }), {
    'old/a.yaml': api(A),
    'old/b.yaml': api(B),
  });
  expect(told(await check({ cwd, base: 'HEAD', baseline: 'old' }))).toEqual(['breaking-spec-removed old/b.yaml']);
});

test('only what is released needs notice, and a mark since the release asks for its bump', async () => {
  const withParameters = (list, rest = '') => ({ 'a.yaml': api(get('a', `${rest} parameters: [${list}]`)) });
  const cwd = repository({
    ...withParameters('{ name: a, in: query, schema: {} }'),
    '.oas-guard.yaml': 'unstable: { tags: [beta] }',
  });
  git(cwd, 'tag', 'v1');
  const both = (more) => ['a', 'b'].map((name) => `{ name: ${name}, in: query, schema: {}${more} }`).join();
  const run = (files) => check({ cwd: write(cwd, files), base: 'HEAD', baseline: 'tag:v*', deprecationDays: 9 });
  commit(cwd, withParameters(both('')));
  expect((await run(withParameters(both(', deprecated: true')))).findings).toMatchObject([
    { rule: 'deprecation-notice', message: expect.stringContaining("'a'") },
  ]);
  commit(cwd, withParameters(both(''), 'tags: [beta],'));
  expect((await run(withParameters(both(''), 'tags: [beta], summary: a,'))).specs[0].apiVersion.impact).toBe('major');
});
