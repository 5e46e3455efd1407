import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, diff, fix } from '../src/index.js';
import { onPosix, PROJECT, read, repository, scratch, write } from './support/disk.js';
import { doc } from './support/memory.js';

const SOUND = read('__tests__/fixtures/sound.yaml');
const SLIP = read('__tests__/cases/slip-under-ref-30/openapi.yaml');
const NARROWED = SOUND.replace('maximum: 100', 'maximum: 50');
const using = (path) => doc(`components: { schemas: { A: { $ref: '${path}' } } }`);
const places = ({ findings }) => findings.map(({ rule, file }) => `${rule} ${file}`);

describe('a spec in memory', () => {
  test('gets the report of the same spec on disk', async () => {
    const cwd = scratch({ 'a.yaml': SLIP, 'old.yaml': SOUND, 'openapi.yaml': NARROWED });
    expect(await check({ files: [{ content: SLIP, name: 'a.yaml' }] })).toEqual(
      await check({ cwd, files: ['a.yaml'] }),
    );
    const onDisk = await diff('old.yaml', 'openapi.yaml', { cwd });
    expect(onDisk.verdict).toBe('fail');
    expect(await diff({ content: SOUND }, { content: NARROWED })).toEqual(onDisk);
    expect(await diff('old.yaml', { content: NARROWED }, { cwd })).toEqual(onDisk);
  });

  test('reaches no file, no other spec and no settings', async () => {
    const cwd = scratch({ 'b.yaml': 'type: string', '.oas-guard.yaml': 'fail-on: never' });
    const files = [
      { content: using('b.yaml') },
      { content: using(join(cwd, 'b.yaml').replaceAll('\\', '/')) },
      { content: SOUND, name: 'b.yaml' },
    ];
    const report = await check({ cwd, files });
    expect([report.verdict, places(report)]).toEqual([
      'fail',
      ['broken-external-refs openapi-2.yaml', 'broken-external-refs openapi.yaml'],
    ]);
    expect((await check({ cwd, files, config: '.oas-guard.yaml' })).verdict).toBe('pass');
  });

  test('is fixed in the result, while a spec on disk beside it is written', async () => {
    const cwd = scratch({ 'a.yaml': SLIP });
    const { files } = await fix({ cwd, files: ['a.yaml', { content: SLIP, name: 'b.yaml' }] });
    const content = readFileSync(join(cwd, 'a.yaml'), 'utf8');
    expect(content).not.toBe(SLIP);
    expect([files, readdirSync(cwd)]).toEqual([
      [
        { file: 'a.yaml', content },
        { file: 'b.yaml', content },
      ],
      ['a.yaml'],
    ]);
  });

  test('is checked, compared and fixed by a process that may read only the package', () => {
    const script = `
      const { check, diff, fix } = require(${JSON.stringify(join(PROJECT, 'dist/library.cjs'))});
      const [slip, sound, narrowed, remote] = ${JSON.stringify([SLIP, SOUND, NARROWED, using('b.yaml')])}.map((content) => ({ content }));
      Promise.all([check({ files: [slip, remote] }), diff(sound, narrowed), fix({ files: [slip] })])
        .then(([a, b, c]) => console.log(a.counts.error, b.counts.error, c.fixes.length));`;
    const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
    const flags = ['--no-warnings', flag, `--allow-fs-read=${join(PROJECT, 'dist', '*')}`];
    expect(execFileSync(process.execPath, [...flags, '-e', script], { cwd: scratch(), encoding: 'utf8' })).toBe(
      '3 1 1\n',
    );
  });

  test.each([
    [{ files: [{ content: { openapi: '3.1.0' } }] }, "whose 'content' is its text; found an object"],
    [{ files: [null] }, 'found null'],
    [{ files: [{ content: SOUND, name: 1 }] }, "the 'name' of a spec must be a file name"],
    [{ files: [{ content: SOUND }, { content: SOUND, name: 'openapi.yaml' }] }, "two files are named 'openapi.yaml'"],
    [{ files: [{ content: SOUND }], base: 'HEAD' }, 'has no history'],
  ])('%#: bad input is refused with its cause', (options, message) => expect(check(options)).rejects.toThrow(message));

  test('that is empty or does not parse fails', async () => {
    expect(places(await check({ files: [{ content: '' }, { content: 'a: 1', name: 'a.json' }] }))).toEqual([
      'syntax a.json',
      'structure openapi.yaml',
    ]);
  });
});

describe('the root', () => {
  const FILES = {
    'api/a.yaml': using('../secret.yaml'),
    'secret.yaml': 'type: hunter2',
    'other.yaml': SOUND,
    '.oas-guard.yaml': 'fail-on: never',
  };

  test('is left by no ref, path, search or settings file', async () => {
    const cwd = repository(FILES);
    expect(JSON.stringify(await check({ cwd }))).toContain('hunter2');
    for (const report of [await check({ cwd, root: 'api' }), await check({ root: join(cwd, 'api') })])
      expect(report).toMatchObject({ verdict: 'fail', specs: [{}], findings: [{ rule: 'broken-external-refs' }] });
    for (const path of ['other.yaml', 'HEAD:other.yaml'])
      await expect(diff(path, 'api/a.yaml', { cwd, root: 'api' })).rejects.toThrow('outside');
    await expect(check({ cwd, root: 'api', ruleset: 'other.yaml' })).rejects.toThrow('outside');
  });

  onPosix('is left by no symlink, in the head or in the base', async () => {
    const cwd = repository({
      ...FILES,
      'secret.yaml': 'enum: [hunter2]',
      'api/link.yaml': { link: '../secret.yaml' },
      'api/a.yaml': doc(
        'paths: { /a: { get: { parameters: [{ name: a, in: query, schema: { $ref: link.yaml } }] } } }',
      ),
    });
    expect(places(await check({ cwd, root: 'api' }))).toContain('broken-external-refs api/a.yaml');
    write(cwd, { 'api/link.yaml': 'enum: [other]' });
    expect(JSON.stringify(await check({ cwd, base: 'HEAD' }))).toContain('hunter2');
    expect(JSON.stringify(await check({ cwd, root: 'api', base: 'HEAD' }))).not.toContain('hunter2');
  });
});

test('calls that run at once give what they give alone', async () => {
  const cwd = scratch({ 'a.yaml': SLIP, 'r.yaml': 'rules: { mine: { given: $.info, then: { function: falsy } } }' });
  const calls = [
    () => check({ files: [{ content: SLIP }] }),
    () => check({ files: [{ content: SOUND }], preset: ['strict'] }),
    () => check({ files: [{ content: SLIP }], rules: { 'undefined-required-properties': 'off' } }),
    () => check({ cwd, ruleset: 'r.yaml' }),
    () => diff({ content: SOUND }, { content: NARROWED }),
    () => fix({ files: [{ content: SLIP }] }),
  ];
  const alone = [];
  for (const call of calls) alone.push(await call());
  expect(await Promise.all([...calls, ...calls].map((call) => call()))).toEqual([...alone, ...alone]);
});
