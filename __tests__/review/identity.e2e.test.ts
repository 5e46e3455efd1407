import { parse } from 'yaml';
import { check } from '../../src/library/index.js';
import { cli, commit, git, repository, write } from '../support/disk.js';
import { doc } from '../support/memory.js';

const OK = "responses: { '200': { description: a } }";
const parameters = (...names) =>
  doc(
    `paths:\n  /a:\n    parameters:\n${names.map((name) => `      - { name: ${name}, in: query, schema: { type: text } }`).join('\n')}`,
  );
const members = (...titles) =>
  doc(
    `components:\n  schemas:\n    A:\n      allOf:\n${titles.map((title) => `        - { description: ${title}, type: text }`).join('\n')}`,
  );
const sameId = (...paths) =>
  doc(`paths:\n${paths.map((path) => `  /${path}: { get: { operationId: a, ${OK} } }`).join('\n')}`);
const using = (path) => doc(`components: { schemas: { A: { $ref: ${path} } } }`);
const one = (text) => ({ 'a.yaml': text });

test.each([
  ['lines shift', one(parameters('a')), one(`# Note\n${parameters('a')}`), [], 1, 0],
  ['a list is reordered', one(parameters('a', 'b')), one(parameters('b', 'a')), [], 2, 0],
  ['a map is reordered, which moves a duplicate', one(sameId('a', 'b')), one(sameId('b', 'a')), [], 1, 0],
  [
    'the file becomes JSON',
    one(parameters('a')),
    { 'a.yaml': null, 'b.json': JSON.stringify(parse(parameters('a'))) },
    [],
    1,
    0,
  ],
  [
    'the file becomes JSON beside a new spec of the same title',
    one(sameId('a', 'b')),
    { 'a.yaml': null, 'a2.yaml': sameId('c'), 'z.json': JSON.stringify(parse(sameId('a', 'b'))) },
    [],
    1,
    0,
  ],
  [
    'a fragment is renamed',
    { 'a.yaml': using('b.yaml'), 'b.yaml': 'type: text' },
    { 'a.yaml': using('c.yaml'), 'b.yaml': null, 'c.yaml': 'type: text' },
    [],
    1,
    0,
  ],
  ['a second fault of the kind is added', one(parameters('a')), one(parameters('b', 'a')), [4], 1, 0],
  ['a twin without a name is added in front', one(members('a')), one(members('b', 'a')), [5], 1, 0],
  ['a third duplicate is added in front', one(sameId('a', 'b')), one(sameId('a', 'c', 'b')), [3], 1, 0],
  ['one fault is swapped for another', one(parameters('a')), one(parameters('b')), [4], 0, 1],
  ['a file that never parsed is edited', one('openapi: 3.0.3\na: ['), one('openapi: 3.0.3\nb: ['), [2], 0, 0],
])('when %s', (_, before, after, lines, existing, fixed) => {
  // The new files are not added to git, so a new spec among them would be taken for a generated one.
  const flags = ['--base', 'HEAD', '--rule', 'breaking-not-compared=off', '--format', 'json'];
  const report = JSON.parse(cli(write(repository(before), after), 'check', ...flags).stdout);
  expect([report.findings.map(({ line }) => line), report.counts.existing, report.counts.fixed]).toEqual([
    lines,
    existing,
    fixed,
  ]);
});

test('a fingerprint does not change when lines shift', async () => {
  const [first, second] = await Promise.all(
    [parameters('a'), parameters('b', 'a')].map((text) => check({ cwd: repository(one(text)) })),
  );
  expect(second.findings.map(({ fingerprint }) => fingerprint === first.findings[0].fingerprint)).toEqual([
    false,
    true,
  ]);
});

test('the base is the merge base, also from a subfolder', async () => {
  const folder = repository({ 'api/a.yaml': using('../b.yaml'), 'b.yaml': 'type: text' });
  git(folder, 'branch', 'topic');
  commit(folder, { 'b.yaml': 'type: string' });
  git(folder, 'checkout', 'topic');
  const report = await check({ cwd: `${write(folder, { 'b.yaml': 'type: text\nitems: 1' })}/api`, base: 'main' });
  expect(report).toMatchObject({ findings: [{ file: '../b.yaml', line: 2 }], counts: { existing: 1 } });
});

test('faults in an installed package are not new', async () => {
  const folder = repository({ 'a.yaml': using('node_modules/p/a.yaml'), '.gitignore': 'node_modules' });
  write(folder, { 'node_modules/p/a.yaml': 'type: text', 'a.yaml': `${using('node_modules/p/a.yaml')}\n` });
  expect(await check({ cwd: folder, base: 'HEAD' })).toMatchObject({ verdict: 'pass', counts: { existing: 1 } });
});

test('a change that removes what stopped the check can pass', async () => {
  const rule = { given: '$.x-code', then: { function: 'pattern', functionOptions: { match: '^(a+)+\\1$' } } };
  const settings = {
    '.oas-guard.yaml': 'ruleset: rules.json',
    'rules.json': JSON.stringify({ rules: { code: rule } }),
  };
  const cwd = repository({ ...settings, ...one(doc(`x-code: ${'a'.repeat(60)}b`)) });
  const report = await check({ cwd: write(cwd, one(doc('x-code: aa'))), base: 'HEAD' });
  expect(report).toMatchObject({ verdict: 'pass', notes: [expect.stringContaining('its base could not be checked')] });
});

test.each([
  ['committed and left alone', () => {}, 0],
  ['edited', (folder) => write(folder, { 'shared/b.yaml': 'type: string' }), 1],
  ['taken out of the index', (folder) => git(folder, 'rm', '--cached', 'shared/b.yaml'), 1],
  [
    'untracked in both',
    (folder) => git(folder, 'rm', '--cached', 'shared/b.yaml') && git(folder, 'commit', '-m', 'a'),
    1,
  ],
])('a fragment above the working directory that is %s', async (_, change, selected) => {
  const folder = repository({ 'api/a.yaml': using('../shared/b.yaml'), 'shared/b.yaml': 'type: object' });
  change(folder);
  expect((await check({ cwd: `${folder}/api`, base: 'HEAD' })).specs).toHaveLength(selected);
});
