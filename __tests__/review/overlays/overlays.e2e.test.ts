import { join } from 'node:path';
import { stringify } from 'yaml';
import { check } from '../../../src/library/index.js';
import { cli, commit, repository } from '../../support/disk.js';
import { LABEL, pullRequest } from '../../support/workflow.js';

const SETTINGS = '.oas-guard.yaml';
const operation = (operationId, fields = {}) => ({
  get: { operationId, responses: { 200: { description: 'Done' } }, ...fields },
});
const spec = (paths) =>
  stringify({
    openapi: '3.1.0',
    info: { title: 'Shop', version: '1' },
    paths: { '/pets': operation('listPets'), ...paths },
  });
/** Its targets are on the lines 4, 6 and so on. */
const removing = (...targets) =>
  `overlay: 1.1.0\ninfo: { title: Public, version: '1' }\nactions:\n${targets.map((target) => `  - target: ${target}\n    remove: true\n`).join('')}`;

const ADMIN = "$.paths['/admin']";
const FILES = {
  [SETTINGS]: 'breaking: off\noverlays: { api/shop.yaml: [public.yaml] }\n',
  'api/shop.yaml': spec({ '/admin': operation('admin') }),
  'public.yaml': removing(ADMIN),
};
const RENAMED = { 'api/shop.yaml': spec({ '/admins': operation('admin') }) };
const INVALID = removing(ADMIN).replace('remove', 'delete');

function changed(changes, base = {}) {
  const cwd = repository({ ...FILES, ...base });
  commit(cwd, changes);
  return cwd;
}
const marks = ({ findings }) => findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`);
const reportOf = (changes, base) => check({ cwd: changed(changes, base), base: 'HEAD~1' });
const marksOf = async (changes, base) => marks(await reportOf(changes, base));
const LOST = ['error overlay-target-lost public.yaml:4'];

describe('a target that matches nothing', () => {
  test('fails the change that renamed what it selected, and names the new path', () => {
    const { status, stdout } = cli(changed(RENAMED), 'check', '--base', 'HEAD~1');
    expect(status).toBe(1);
    expect(stdout).toMatch(/public.yaml\n +4:13 .*overlay-target-lost[^]*did you mean \$\.paths\['\/admins'\]\?/);
  });

  test.each([
    ['the overlay follows the rename', { ...RENAMED, 'public.yaml': removing("$.paths['/admins']") }, []],
    [
      'the action goes with its endpoint',
      { 'api/shop.yaml': spec({}), 'public.yaml': removing('$.info.version').replace('remove: true', "update: '2'") },
      [],
    ],
    ['only the overlay is edited', { 'public.yaml': removing("$.paths['/admn']") }, LOST],
    ['an action is added with the rename', { ...RENAMED, 'public.yaml': removing(ADMIN, '$.info.title') }, LOST],
    [
      'a new action never matched',
      { 'public.yaml': removing(ADMIN, '$.nothing') },
      ['warning overlay-target public.yaml:6'],
    ],
    [
      'the spec moves with the rename',
      { 'api/shop.yaml': null, 'shop.yaml': RENAMED['api/shop.yaml'], [SETTINGS]: FILES[SETTINGS].replace('api/', '') },
      LOST,
    ],
    [
      'the spec only moves',
      { 'api/shop.yaml': null, 'shop.yaml': FILES['api/shop.yaml'], [SETTINGS]: FILES[SETTINGS].replace('api/', '') },
      [],
    ],
  ])('when %s', async (_, changes, expected) => expect(await marksOf(changes)).toEqual(expected));

  test('keeps the note on its spelling apart', async () => {
    const loose = removing('$.paths./admin').replace('1.1.0', '1.0.0');
    expect(await marksOf(RENAMED, { 'public.yaml': loose })).toEqual(LOST);
  });

  test('is found in a spec of many files, when only a part changes', async () => {
    const base = {
      'api/shop.yaml': spec({ '/admin': { $ref: 'admin.yaml' } }),
      'api/admin.yaml': stringify(operation('admin')),
      'public.yaml': removing("$.paths.*[?@.operationId == 'admin']"),
    };
    expect(await marksOf({ 'api/admin.yaml': stringify(operation('manage')) }, base)).toEqual(LOST);
  });

  test('is found from another folder than that of the settings', async () => {
    const report = await check({ cwd: join(changed(RENAMED), 'api'), base: 'HEAD~1' });
    expect(marks(report)).toEqual(['error overlay-target-lost ../public.yaml:4']);
  });

  test('is a warning without a base', async () => {
    expect(marks(await check({ cwd: changed(RENAMED) }))).toEqual(['warning overlay-target public.yaml:4']);
  });
});

describe('a target that still matches, but no longer removes an operation', () => {
  const jobs = { '/jobs': operation('internalJobs', { 'x-internal': true }) };
  const admin = (id = 'internalAdmin', marked = true) =>
    operation(id || undefined, { summary: 'Admin', 'x-internal': marked });
  const base = (target, item = admin()) => ({
    'api/shop.yaml': spec({ ...jobs, '/admin': item }),
    'public.yaml': removing(target),
  });
  const UNION = "$.paths['/admin', '/jobs']";
  const BY_ID = "$.paths.*[?search(@.operationId, '^internal')]";
  const BY_MARK = "$.paths.*[?@['x-internal'] == true]";

  test.each([
    ['its path is renamed', UNION, { '/manage': admin() }, LOST],
    ['its path and its id are renamed', UNION, { '/manage': admin('manage') }, LOST],
    ['its id is renamed', BY_ID, { '/admin': admin('admin') }, LOST],
    [
      'it loses its marker',
      BY_MARK,
      { '/admin': admin(undefined, false) },
      ['warning overlay-target-lost public.yaml:4'],
    ],
    ['it is renamed and keeps its marker', BY_MARK, { '/manage': admin('manage') }, []],
    ['it is deleted, and another is added', UNION, { '/toys': operation('listToys') }, []],
  ])('when %s', async (_, target, paths, expected) => {
    expect(await marksOf({ 'api/shop.yaml': spec({ ...jobs, ...paths }) }, base(target))).toEqual(expected);
  });

  test('names both paths of an operation without an id', async () => {
    const { findings } = await reportOf(
      { 'api/shop.yaml': spec({ ...jobs, '/manage': admin('') }) },
      base(UNION, admin('')),
    );
    expect(findings.map(({ message }) => message)).toContain(
      'this action removed GET /admin in the base, and now leaves it in as GET /manage',
    );
  });

  test('passes if the overlay is edited to publish it', async () => {
    expect(await marksOf({ 'public.yaml': removing("$.paths['/jobs']") }, base(UNION))).toEqual([]);
  });

  test('can be silenced on the action, which the report lists', async () => {
    const silenced = `${removing(BY_ID)}    x-oas-guard-ignore: { overlay-target-lost: It is public now }\n`;
    const changes = { 'api/shop.yaml': spec({ ...jobs, '/admin': admin('admin') }), 'public.yaml': silenced };
    expect(await reportOf(changes, base(BY_ID))).toMatchObject({
      verdict: 'pass',
      counts: { silenced: 1 },
      silences: [{ file: 'public.yaml' }],
    });
  });
});

describe('an overlay that cannot be applied', () => {
  test.each([
    ['has an unknown field', INVALID, 'public.yaml:5'],
    ['does not parse', 'overlay: 1.1.0\n\tinfo: {}\n', 'public.yaml:2'],
    ['merges a list into an object', removing('$.info').replace('remove: true', 'update: [a]'), 'public.yaml:5'],
    ['is deleted', null, 'api/shop.yaml:1'],
  ])('fails the change after which it %s', async (_, overlay, place) => {
    expect(await marksOf({ 'public.yaml': overlay })).toEqual([`error valid-overlay ${place}`]);
  });

  test('fails the change that moves it without the setting', async () => {
    const changes = { 'public.yaml': null, 'moved.yaml': FILES['public.yaml'] };
    expect(await marksOf(changes)).toEqual(['error valid-overlay api/shop.yaml:1']);
  });

  test('fails the change that names one which does not exist', async () => {
    const changes = { [SETTINGS]: FILES[SETTINGS].replace('[public.yaml]', '[public.yaml, other.yaml]') };
    expect(await marksOf(changes)).toEqual(['error valid-overlay api/shop.yaml:1']);
  });
});

test.each([
  ['is invalid', INVALID],
  ['has a target without a match', removing(ADMIN, '$.nothing')],
])('an overlay that already %s fails no later change', async (_, overlay) => {
  const changes = { 'api/shop.yaml': `${FILES['api/shop.yaml']}tags: []\n`, 'public.yaml': `# Public\n${overlay}` };
  expect(await reportOf(changes, { 'public.yaml': overlay })).toMatchObject({ findings: [], counts: { existing: 1 } });
});

test.each([
  ['api/shp.yaml', /names 'api\/shp.yaml', which does not exist; did you mean 'api\/shop.yaml'/],
  ['public.yaml', /names 'public.yaml', which is no root spec/],
])('the key %s is refused', async (key, message) => {
  await expect(reportOf({ [SETTINGS]: `overlays: { ${key}: public.yaml }` })).rejects.toThrow(message);
});

describe('in the action', () => {
  test('a lost target is marked in the overlay, until the overlay follows', async () => {
    const pr = await pullRequest(FILES, RENAMED);
    expect(await pr.run()).toMatchObject({ status: 1, marks: ['overlay-target-lost public.yaml:4'] });
    pr.push({ 'public.yaml': removing("$.paths['/admins']") });
    expect(await pr.run()).toMatchObject({ status: 0, marks: [] });
  });

  test('a change to the overlay alone is checked', async () => {
    const pr = await pullRequest(FILES, { 'public.yaml': INVALID });
    expect(await pr.run()).toMatchObject({ status: 1, marks: ['valid-overlay public.yaml:5'] });
  });

  test.each([
    ['removes the setting', 'breaking: off'],
    ['leaves the overlay to another spec', 'breaking: off\noverlays: { other.yaml: public.yaml }'],
  ])('a change that %s cannot excuse itself', async (_, settings) => {
    const pr = await pullRequest(
      {
        ...FILES,
        'other.yaml': FILES['api/shop.yaml'],
        [SETTINGS]: FILES[SETTINGS].replace(' }', ', other.yaml: public.yaml }'),
      },
      { [SETTINGS]: settings },
    );
    expect(await pr.run()).toMatchObject({ status: 0, comment: expect.stringMatching(/loosens[^]*`overlays`/) });
    pr.push(RENAMED);
    const { status, run } = await pr.run();
    expect([status, run.annotations[0].message]).toEqual([1, expect.stringContaining("its own settings: 'overlays'")]);
    pr.github.label(LABEL);
    expect((await pr.run()).status).toBe(0);
  });

  test('a new silence in an overlay needs the label where the settings say so, and an old one does not', async () => {
    const files = { ...FILES, [SETTINGS]: `${FILES[SETTINGS]}new-silences: label` };
    const silenced = {
      'public.yaml': `${removing(ADMIN)}    x-oas-guard-ignore: { overlay-target-lost: Public now }\n`,
    };
    const adding = await pullRequest(files, { ...RENAMED, ...silenced });
    expect(await adding.run()).toMatchObject({ status: 1, marks: ['new-silence public.yaml:6'] });
    const having = await pullRequest({ ...files, ...silenced }, RENAMED);
    expect(await having.run()).toMatchObject({ status: 0, report: { silences: [] } });
  });

  test('an overlay may move if the setting follows, and a lost target is still found', async () => {
    const overlay = removing(ADMIN, '$.nothing');
    const settings = FILES[SETTINGS].replace('public', 'moved');
    const pr = await pullRequest(
      { ...FILES, 'public.yaml': overlay },
      { 'public.yaml': null, 'moved.yaml': overlay, [SETTINGS]: settings },
    );
    expect(await pr.run()).toMatchObject({ status: 0, marks: [] });
    pr.push(RENAMED);
    expect(await pr.run()).toMatchObject({ status: 1, marks: ['overlay-target-lost moved.yaml:4'] });
  });
});
