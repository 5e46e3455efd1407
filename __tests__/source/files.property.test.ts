import { closeSync, ftruncateSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { GuardError } from '../../src/errors.js';
import { check } from '../../src/library/index.js';
import { normalise } from '../../src/source/fs/tree.js';
import { parseWith, parseYaml } from '../../src/source/parse/parse.js';
import { readWithAuthority } from '../../src/source/parse/yaml-authority.js';
import { toleratingShallowQuotes } from '../../src/source/parse/yaml-quotes.js';
import { PROJECT, read, scratch } from '../support/disk.js';
import { diffOf, doc, findingsOf, fixed } from '../support/memory.js';

const SOUND = read('__tests__/fixtures/sound.yaml');
const FAULTY = SOUND.replace('Tool library', 'Café').replace('schemas/Owner', 'schemas/Nobody');
const JSON_FORM = JSON.stringify(parse(FAULTY), null, 2);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const FIXTURES = readdirSync(join(PROJECT, '__tests__/checks/cases'), { recursive: true })
  .filter((path) => path.endsWith('openapi.yaml'))
  .sort()
  .map((path) => readFileSync(join(PROJECT, '__tests__/checks/cases', path), 'utf8').replace('\uFEFF', ''))
  .concat(SOUND);

describe('files as people save them', () => {
  const essence = async (files) =>
    (await check({ cwd: scratch(files) })).findings.map(({ rule, pointer, line, column }) => ({
      rule,
      pointer,
      line,
      column,
    }));
  const expected = { rule: 'broken-internal-refs', pointer: '/components/schemas/Tool/properties/owner/$ref' };

  test.each([
    ['a BOM', 'a.yaml', `\uFEFF${FAULTY}`],
    ['UTF-16LE', 'a.yaml', utf16(`\uFEFF${FAULTY}`)],
    ['UTF-16BE', 'a.yaml', utf16(`\uFEFF${FAULTY}`).swap16()],
    ['UTF-16 without a BOM', 'a.yaml', utf16(FAULTY)],
    ['CRLF', 'a.yaml', FAULTY.replaceAll('\n', '\r\n')],
    ['CR', 'a.yaml', FAULTY.replaceAll('\n', '\r')],
    ['a tag', 'a.yaml', FAULTY.replace('1.0.0', '!!str 1.0')],
    ['a closing marker', 'a.yaml', `${FAULTY}---\n`],
    ['an odd path', 'mes spécs (v1)/API.YML', FAULTY],
  ])('%s changes nothing', async (_, name, content) =>
    expect(await essence({ [name]: content })).toEqual([{ ...expected, line: 102, column: 17 }]),
  );

  test.each([
    ['a %YAML directive', 'a.yaml', `%YAML 1.1\n---\n${FAULTY.replace('club', 'no')}`],
    ['JSON with tabs', 'a.json', JSON.stringify(parse(FAULTY), null, '\t')],
    ['minified JSON', 'a.json', JSON.stringify(parse(FAULTY))],
    ['JSON with a BOM', 'a.json', `\uFEFF${JSON_FORM}`],
    ['JSON in a .yaml file', 'a.yaml', JSON_FORM],
  ])('%s gives the same finding', async (_, name, content) =>
    expect(await essence({ [name]: content })).toMatchObject([expected]),
  );

  test.each([
    ['a.yaml', Buffer.from(FAULTY, 'latin1'), 'legacy code page', 3],
    ['a.yaml', `${SOUND}---\n${SOUND}`, 'several YAML documents', 123],
    ['a.json', JSON_FORM.replace('{', '{\n// Note'), 'does not allow comments', 2],
    ['a.json', JSON_FORM.replace('neighbours"', 'neighbours",'), 'trailing comma', 6],
    [
      'a.json',
      JSON.stringify(parse(SOUND), null, 2).replace('"version"', '"title": "a",\n"version"'),
      "'title' appears twice",
      5,
    ],
    ['openapi.yaml', 'version https://git-lfs.github.com/spec/v1\noid sha256:1\nsize 1\n', 'Git LFS pointer', 1],
    ['a.yaml', SOUND.replace('1.0.0', '{{ .Values.version }}'), 'template', 4],
    ['a.yaml', SOUND.replace('servers:', '{% if servers %}\nservers:'), 'template', 6],
    ['a.yaml', SOUND.replace('servers:', '<<<<<<< HEAD\nservers:'), 'conflict marker', 6],
    ['a.yaml', SOUND.replace('  title', '\ttitle'), 'tabs', 3],
    ['a.yaml', SOUND.replace('title: ', 'title:\u00a0'), 'no-break', 3],
    ['a.yaml', `\`\`\`yaml\n${SOUND}\`\`\``, 'code fence', 1],
    ['a.yaml', SOUND.replace('Tool library', '*none'), 'has no anchor', 3],
    ['a.yaml', SOUND.replace('3.0.3', '3.9.0'), 'unknown OpenAPI version', 1],
  ])('%s (%#) names its cause', async (name, content, words, line) => {
    expect((await check({ cwd: scratch({ [name]: content }) })).findings).toEqual([
      expect.objectContaining({ severity: 'error', line, message: expect.stringContaining(words) }),
    ]);
  });

  test('a Windows path has one spelling', () => {
    expect(
      ['../api/a.yaml', 'C:/work/api/a.yaml', './b/../a.yaml'].map((path) => normalise('C:/work/api', path)),
    ).toEqual(['a.yaml', 'a.yaml', 'a.yaml']);
  });
});

describe('limits', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const bomb = Array.from(
    { length: 12 },
    (_, level) => `x-${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : 'a')}]`,
  ).join('\n');

  test.each([
    ['nested YAML', doc(`x-a: ${nested(500)}`), 'limit of 500'],
    ['very nested YAML', doc(`x-a: ${nested(100_000)}`), 'limit of 500'],
    ['nested YAML with a tag', doc(`x-a: !!seq ${nested(505)}`), 'limit of 500'],
    ['nested JSON', { 'openapi.json': `{"openapi":"3.0.3","x-a":${nested(100_000)}}` }, 'limit of 500'],
    ['aliases that multiply', doc(bomb), 'aliases expand'],
  ])('%s is refused', (_, files, words) => expect(findingsOf(files)).rejects.toThrow(words));

  test('nesting up to the limit is checked', async () => {
    expect(
      await findingsOf(
        doc(`components: { schemas: { A: ${'{ items: '.repeat(496)}{ type: text }${' }'.repeat(496)} } }`),
      ),
    ).toHaveLength(1);
  });

  test('a file over 200 MB is refused', async () => {
    const cwd = scratch();
    const descriptor = openSync(join(cwd, 'a.yaml'), 'w');
    ftruncateSync(descriptor, 201 * 1024 * 1024);
    closeSync(descriptor);
    await expect(check({ cwd, files: ['a.yaml'] })).rejects.toThrow('limit of 200 MB');
  });
});

const mutated = fc
  .tuple(
    fc.constantFrom(...FIXTURES),
    fc.array(
      fc.tuple(
        fc.nat(),
        fc.nat(6),
        fc.constantFrom(
          '',
          ' ',
          '\n',
          '  ',
          ': ',
          '- ',
          '#',
          '"',
          "'",
          '[',
          '{}',
          '&a ',
          '*a',
          '|',
          '>-\n',
          '? ',
          '\t',
          '~',
          '0x1',
          ',',
        ),
      ),
      { maxLength: 2 },
    ),
  )
  .map(([text, edits]) =>
    edits.reduce(
      (result, [at, length, piece]) =>
        result.slice(0, at % result.length) + piece + result.slice((at % result.length) + length),
      text,
    ),
  );

describe('the fast parser and the authority', () => {
  const places = (entry) =>
    entry && [entry.kind, entry.key, entry.keyStart, entry.keyEnd, entry.start, entry.end, entry.entries.map(places)];
  const agree = (text) => {
    const read = toleratingShallowQuotes(text)?.(readWithAuthority) ?? readWithAuthority;
    const [fast, authority] = [parseYaml(text), parseWith(read, text)];
    expect([fast.value, fast.errors]).toEqual([authority.value, authority.errors]);
    expect(places(fast.outline())).toEqual(places(authority.outline()));
  };

  test('agree on the fixtures and on mutations of them', () =>
    fc.assert(fc.property(mutated, agree), { seed: 3, numRuns: 1500 }));

  test.each([
    'a:\n  b: {\n    "c": {},\n    "d": 1\n  }\n  e: [\n    f\n  ]\n',
    'a: [\n  1\n]\nb: |\n  c: {\n    d\n  }\n',
    'a: {\n  b: 1 # note\n}\n',
    'a:\n  b: {\n    c: 1\n}\n',
    'a: [\n  1\n]\n# b: {\n c: d\n}\n',
  ])('agree on brackets that are closed below their key: %j', agree);

  test('agree on any value in any style, and give it back', () => {
    const style = fc.record({
      collectionStyle: fc.constantFrom('block', 'flow'),
      defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'),
      defaultKeyType: fc.constant('PLAIN'),
    });
    const property = fc.property(fc.jsonValue(), style, (value, options) => {
      const text = stringify({ a: value }, options);
      agree(text);
      expect(JSON.stringify(parseYaml(text).value)).toBe(JSON.stringify(parse(text)));
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });
});

describe('no input ends in a crash', () => {
  const survives = async (text) => {
    try {
      expect(await findingsOf(text, { preset: ['strict', 'agents'] })).toBeInstanceOf(Array);
      await fixed(text, true);
      diffOf(SOUND, text);
      diffOf(text, SOUND);
    } catch (error) {
      if (!(error instanceof GuardError)) throw error;
    }
  };

  test('with its text mutated', () => fc.assert(fc.asyncProperty(mutated, survives), { seed: 5, numRuns: 200 }));

  test('with any value or key put anywhere', () => {
    const slots = (value) =>
      typeof value === 'object' && value
        ? Object.keys(value).flatMap((key) => [[value, key], ...slots(value[key])])
        : [];
    const odd = fc.constantFrom(
      null,
      true,
      -1,
      '',
      'a',
      [],
      [null],
      [[]],
      {},
      { $ref: '#' },
      { $ref: 1 },
      { $ref: '#/paths' },
      { toString: 1 },
      { name: { toString: 1 }, in: {} },
      [{ toString: null }],
    );
    const key = fc.constantFrom(
      undefined,
      undefined,
      '$ref',
      'allOf',
      'oneOf',
      'enum',
      'default',
      'example',
      'examples',
      'pattern',
      'discriminator',
      'not',
      'servers',
      'callbacks',
      'constructor',
      'x-oas-guard-ignore',
    );
    const property = fc.asyncProperty(
      fc.constantFrom(SOUND, SOUND, ...FIXTURES.filter((text) => text.includes('2.0') && !text.includes("'wick'"))),
      fc.constantFrom('3.0.3', '3.2.0'),
      fc.array(fc.tuple(fc.nat(), key, odd), { maxLength: 3 }),
      (text, version, edits) => {
        const document = parse(text.replace('3.0.3', version));
        for (const [at, name, value] of edits) {
          const [holder, own] = slots(document)[at % slots(document).length];
          holder[name ?? own] = structuredClone(value);
        }
        return survives(stringify(document));
      },
    );
    return fc.assert(property, { seed: 6, numRuns: 400 });
  });
});
