import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GuardError, check, diff, fix } from '../../src/library/index.js';
import { onPosix, PROJECT, read, repository, scratch, write } from '../support/disk.js';
import { doc } from '../support/memory.js';

const SOUND = read('__tests__/fixtures/sound.yaml');
const SLIP = read('__tests__/checks/cases/slip-under-ref-30/openapi.yaml');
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

  test.each(['x.yaml', './x.yaml', '/a/x.yaml', '../x.yaml'])('named %s may refer to itself', async (name) => {
    const content = doc("components: { schemas: { A: { $ref: './x.yaml#/components/schemas/b' }, B: {} } }");
    const { files, report } = await fix({ files: [{ content, name }] });
    expect([files, places(report)]).toEqual([[{ file: name, content: content.replace('/b', '/B') }], []]);
  });

  test('says that it reaches no file', async () => {
    expect((await check({ files: [{ content: using('b.yaml') }] })).findings).toMatchObject([
      { message: expect.stringContaining('in memory reaches no file'), hint: expect.stringContaining('pass the path') },
    ]);
  });

  test('keeps its byte order mark when it is fixed', async () => {
    const fixedText = async (content) => (await fix({ files: [{ content }] })).files[0].content;
    expect(await fixedText(`\uFEFF${SLIP}`)).toBe(`\uFEFF${await fixedText(SLIP)}`);
  });

  test.each([
    ['a: [', SOUND, 'in the old spec, '],
    [SOUND, 'a: [', 'in the new spec, '],
    [SOUND, 'a: 1', 'in the new spec, '],
  ])('%#: that cannot be compared is named by its side', (old, now, words) =>
    expect(diff({ content: old }, { content: now })).rejects.toThrow(words),
  );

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

  test('is named when it refuses a file', async () => {
    const cwd = repository(FILES);
    const named = expect.stringContaining("'root'");
    expect((await check({ cwd, root: 'api' })).findings).toMatchObject([{ message: named, hint: named }]);
    expect((await check({ cwd, root: 'api', base: 'HEAD', files: ['api/a.yaml'] })).findings).toEqual([]);
    await expect(check({ cwd, root: 'api', files: ['other.yaml'] })).rejects.toThrow("the option 'root'");
    await expect(diff('HEAD:other.yaml', 'api/a.yaml', { cwd, root: 'api' })).rejects.toThrow("the option 'root'");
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

describe('the options', () => {
  test.each([
    [{ content: SOUND, name: 'a.yaml' }, 'files: [...]'],
    ['a.yaml', 'files: [...]'],
    [['a.yaml'], 'files: [...]'],
    [null, 'found null'],
    [{ root: '' }, "the option 'root' must be the path of a folder"],
    [{ root: null }, "the option 'root' must be the path of a folder"],
    [{ root: 5 }, "the option 'root' must be the path of a folder"],
    [{ cwd: 5 }, "the option 'cwd' must be the path of a folder"],
  ])('%#: are refused with the remedy', async (options, message) => {
    for (const call of [check, fix, (given) => diff('a.yaml', 'b.yaml', given)]) {
      await expect(call(options)).rejects.toThrow(GuardError);
      await expect(call(options)).rejects.toThrow(message);
    }
  });

  test.each([{ files: '' }, { files: null }, { files: 'a.yaml' }, { unknown: 1 }])('may be %j', async (options) => {
    expect(await check({ cwd: scratch({ 'a.yaml': SOUND }), ...options })).toMatchObject({ specs: [{}] });
  });

  test('are read against the working directory at the time of the call', async () => {
    const [first, second, home] = [scratch({ 'a.yaml': SLIP }), scratch({ 'a.yaml': 'other' }), process.cwd()];
    try {
      process.chdir(first);
      const pending = fix();
      process.chdir(second);
      const { files } = await pending;
      expect([first, second].map((folder) => readFileSync(join(folder, 'a.yaml'), 'utf8'))).toEqual([
        files[0].content,
        'other',
      ]);
    } finally {
      process.chdir(home);
    }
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
