import fc from 'fast-check';
import { integerOf, jsonNumber, keysOf, spellingAt } from '../../src/source/exact.js';
import { SourceFile } from '../../src/source/file.js';
import { child, rootOf, showByValue, showValue } from '../../src/source/node.js';
import { canonical } from '../../src/source/value.js';
import { diffOf, doc, findingsOf, fixed } from '../support/memory.js';

const read = (path, text) => SourceFile.fromText(path, text).value;

test('the order of keys and the spelling of numbers survive reading JSON and YAML, at any depth', () => {
  const key = fc.constantFrom('404', '200', '0', '01', '4XX', 'default', '4294967295', '-1');
  const number = fc.constantFrom('1.10', '1.0', '1e3', '-0', '7', '0.5', '9007199254740993', '-18446744073709551617');
  const { map } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, number, tie('map'), tie('list')),
    list: fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
    map: fc
      .uniqueArray(fc.tuple(key, tie('value')), { selector: ([name]) => name, maxLength: 4 })
      .map((pairs) => `{${pairs.map(([name, value]) => `"${name}": ${value}`).join(', ')}}`),
  }));
  const write = (value, holder, name) => {
    if (typeof value === 'number') return spellingAt(holder, name) ?? String(value);
    if (Array.isArray(value)) return `[${value.map((item, index) => write(item, value, index)).join(', ')}]`;
    return `{${keysOf(value)
      .map((inner) => `"${inner}": ${write(value[inner], value, inner)}`)
      .join(', ')}}`;
  };
  const survives = (text) =>
    expect(
      [read('a.json', text), read('a.yaml', `# YAML\n${text}`), read('a.yaml', `%YAML 1.2\n---\n${text}`)].map(
        (value) => write(value),
      ),
    ).toEqual([text, text, text]);
  fc.assert(fc.property(map, survives), { seed: 5, numRuns: 300 });
});

test('they survive aliases, merge keys and a repeated key', () => {
  const { b, c, d } = read(
    'a.yaml',
    "a: &a { '404': &n 1.10, '200': 2 }\nb: { z: 0, <<: *a }\nc: [*n]\nd: { x: 1.50, x: 2 }",
  );
  expect([keysOf(b), spellingAt(b, '404'), spellingAt(c, 0), spellingAt(d, 'x')]).toEqual([
    ['z', '404', '200'],
    '1.10',
    '1.10',
    undefined,
  ]);
});

test.each([
  ['9007199254740993', 9007199254740993n, '9007199254740993'],
  ['-9.007199254740993e15', -9007199254740993n, '-9.007199254740993e15'],
  ['0x20000000000001', 9007199254740993n, '9007199254740993'],
  ['+1.', 1n, '1'],
  ['.5', undefined, '0.5'],
  ['1.10', undefined, '1.10'],
])('%s is the integer %s, and in JSON %s', (text, integer, json) =>
  expect([String(integerOf(text)), jsonNumber(text)]).toEqual([String(integer), json]),
);

test('values are equal by their digits, not by their spelling', () => {
  const [a, b, c] = ['[9007199254740993, 1.10]', '[9007199254740993.0, 1.1]', '[9007199254740992, 1.1]'].map((text) =>
    canonical(read('a.json', text)),
  );
  expect([a === b, a === c]).toEqual([true, false]);
});

const sent = (keywords) =>
  doc(
    `paths: { /a: { get: { operationId: a, parameters: [{ name: q, in: query, schema: { ${keywords} } }], responses: { '200': { description: a } } } } }`,
  );

test.each([
  ['enum: [1, 9007199254740993]', 'enum: [1, 9007199254740992]', ['lost 9007199254740993']],
  [
    'type: integer, maximum: 9223372036854775807',
    'type: integer, maximum: 9223372036854775806',
    ['from 9223372036854775807 to 9223372036854775806'],
  ],
  [
    'type: integer, maximum: 9223372036854775807',
    'type: integer, maximum: 9223372036854775808, exclusiveMaximum: true',
    [],
  ],
  ['default: 9007199254740993', 'default: 9007199254740992', ['from 9007199254740993 to 9007199254740992']],
  ['type: number, maximum: 1.20', 'type: number, maximum: 1.10', ['from 1.20 to 1.10']],
  ['enum: [1.10, 2], maximum: 2.0', 'enum: [1.1, 2.0], maximum: 2', []],
])('comparing %s with %s', (old, now, messages) => {
  expect(diffOf(sent(old), sent(now)).findings.map(({ message }) => message)).toEqual(
    messages.map((part) => expect.stringContaining(part)),
  );
});

test.each([
  ['enum: [9007199254740993, 9007199254740992]', []],
  ['enum: [9007199254740993, 9007199254740993]', ['9007199254740993 appears twice']],
  [
    'minimum: 9007199254740993, maximum: 9007199254740992',
    ["between 'minimum: 9007199254740993' and 'maximum: 9007199254740992'"],
  ],
  ['minimum: 9007199254740992, exclusiveMinimum: true, maximum: 9007199254740993', []],
  ['type: string, enum: [1.10]', ['found the number 1.10']],
])('checking %s', async (keywords, messages) => {
  expect((await findingsOf(sent(keywords))).map(({ message }) => message)).toEqual(
    messages.map((part) => expect.stringContaining(part)),
  );
});

test.each([
  [
    "{ '404': 1.10, '200': 9007199254740993 }",
    '{"404":1.10,"200":9007199254740993}',
    '{"404":1.1,"200":9007199254740993}',
  ],
  ['[[1.0, .inf], a, null, true]', '[[1.0,.inf],"a",null,true]', '[[1,Infinity],"a",null,true]'],
  ['1.10', '1.10', '1.1'],
  ['a', "'a'", "'a'"],
])('%s is shown as %s, and by value as %s', (text, written, byValue) => {
  const node = child(rootOf(SourceFile.fromText('a.yaml', `a: ${text}`)), 'a');
  expect([showValue(node), showByValue(node)]).toEqual([written, byValue]);
});

test.each([
  ['3.10', "found '3.10'", '3.10'],
  ['3.1', "found '3.1'", '3.1.0'],
  ['3.30', "unknown OpenAPI version '3.30'", '3.30'],
])('the version %s is shown as it is written', async (version, words, afterFix) => {
  const spec = doc(`openapi: ${version}`);
  expect(await findingsOf(spec)).toMatchObject([{ message: expect.stringContaining(words) }]);
  expect(await fixed(spec)).toBe(doc(`openapi: ${afterFix}`));
});
