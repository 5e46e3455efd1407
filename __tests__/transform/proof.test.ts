import { applyOverlay, bundle, convert, join } from '../../src/library/transform.js';
import { SourceFile } from '../../src/source/file.js';
import { Numeral, readsAs } from '../../src/source/print/printable.js';
import { scratch } from '../support/disk.js';
import { diffOf, doc } from '../support/memory.js';

const notesOf = ({ report }) =>
  report.findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`);
const schemaA = (schema, version) => doc(`paths: {}\ncomponents:\n  schemas:\n    A: ${schema}`, version);

describe.each(['1234567890123456789', '1.10', '1.0'])(
  'the number %s keeps its digits when it is printed anew',
  (number) => {
    const json = (piece) => `{"openapi": "3.0.3", "info": {"title": "B", "version": "1"}, "paths": {}, ${piece}}`;
    const FILES = {
      'refers.yaml': schemaA('\n      $ref: a.json'),
      'a.json': `{"properties": {"a": {"maximum": ${number}, "enum": [${number}]}}}`,
      'example.yaml': schemaA(`\n      example: ${number}`),
      'plain.yaml': schemaA('\n      type: number'),
      'other.json': json(`"components": {"schemas": {"B": {"enum": [${number}]}}}`),
      'overlay.json': `{"overlay": "1.0.0", "info": {"title": "O", "version": "1"},
      "actions": [{"target": "$.components.schemas.A", "update": {"enum": [${number}]}}]}`,
    };

    test.each([
      ['bundle', (options) => bundle('refers.yaml', options)],
      ['convert', (options) => convert('example.yaml', { ...options, to: '3.1' })],
      ['join', (options) => join(['plain.yaml', 'other.json'], options)],
      ['overlay', (options) => applyOverlay('plain.yaml', 'overlay.json', options)],
    ])('by %s', async (_, run) => {
      const result = await run({ cwd: scratch(FILES) });
      expect(result.text).toContain(`- ${number}\n`);
      expect(notesOf(result).filter((note) => note.includes('syntax'))).toEqual([]);
    });
  },
);

test('a text with other digits of the same double does not read as the value', () => {
  const valueOf = (text) => SourceFile.fromText('a.yaml', text).value;
  const parsed = valueOf('a: [9007199254740993]');
  const meant = [
    valueOf('a: [9007199254740993]'),
    { a: [9007199254740993n] },
    { a: [new Numeral('0x20000000000001')] },
  ];
  const others = [valueOf('a: [9007199254740992]'), { a: [2 ** 53] }, { a: [new Numeral('9007199254740992')] }];
  expect([...meant, ...others].map((value) => readsAs(parsed, value))).toEqual([true, true, true, false, false, false]);
});

test.each([
  ['a bundle', (options) => bundle('api.yaml', options)],
  ['a bundle as JSON', (options) => bundle('api.yaml', { ...options, as: 'json' })],
  ['a conversion', (options) => convert('api.yaml', { ...options, to: '3.1', as: 'json' })],
])('a fault that YAML aliases share is no new error in %s', async (_, run) => {
  const item =
    "\n    servers: [{ url: 'https://example.com/{a}' }]\n    get: { responses: { '200': { $ref: ok.yaml } } }";
  const cwd = scratch({ 'api.yaml': doc(`paths:\n  /a: &item${item}\n  /b: *item`), 'ok.yaml': 'description: A\n' });
  expect(notesOf(await run({ cwd }))).toEqual([]);
});

describe('a part of a document of another version', () => {
  const root = (version) =>
    doc(
      `paths:
  /a:
    post:
      requestBody: { content: { application/json: { schema: { $ref: 'part.yaml#/components/schemas/A' } } } }
      responses: { '200': { description: A } }`,
      version,
    );
  const NULLABLE = '{ properties: { a: { type: string, nullable: true } } }';
  const BESIDE =
    "{ properties: { a: { $ref: '#/components/schemas/B', maxLength: 1, title: T } } }\n    B: { type: string }";
  const warnings = async (version, partVersion, schema) => {
    const cwd = scratch({ 'api.yaml': root(version), 'part.yaml': schemaA(schema, partVersion) });
    const { findings } = (await bundle('api.yaml', { cwd })).report;
    return findings
      .filter(({ rule }) => rule === 'bundle')
      .map(({ file, message }) => `${file}: ${message.split(',')[0]}`);
  };

  test.each([
    ['3.1.0', '3.0.3', NULLABLE, ["part.yaml: 'nullable' stops counting"]],
    ['3.0.3', '3.1.0', NULLABLE, ["part.yaml: 'nullable' starts counting"]],
    ['3.0.3', '3.1.0', BESIDE, ["part.yaml: 'maxLength' beside a '$ref' stops counting"]],
    ['3.1.0', '3.0.3', BESIDE, ["part.yaml: 'maxLength' beside a '$ref' starts counting"]],
    ['3.2.0', '3.1.0', BESIDE, []],
    ['3.1.0', '3.0.3', '{ type: string, nullable: false }', []],
  ])(
    'is bundled into %s from %s with a warning where its meaning changes: %#',
    async (version, from, schema, expected) => {
      expect(await warnings(version, from, schema)).toEqual(expected);
    },
  );

  test.each([NULLABLE, BESIDE])('is compared anew when only that version changes: %#', (schema) => {
    const files = (version) => ({ 'openapi.yaml': root('3.1.0'), 'part.yaml': schemaA(schema, version) });
    const rules = (old, now) => diffOf(files(old), files(now)).findings.map(({ rule }) => rule);
    expect(rules('3.0.3', '3.1.0')).toEqual(['breaking-request-schema']);
    expect(rules('3.0.3', '3.0.4')).toEqual([]);
  });
});
