import { SourceFile } from '../../../src/source/file.js';
import { printDocument } from '../../../src/source/print/print.js';
import { Numeral } from '../../../src/source/print/printable.js';
import { rewrite } from './changes.js';

const pathOf = (text) => (text === '' ? [] : text.split('/'));
const set = (path, value) => ({ op: 'set', path: pathOf(path), value });
const insert = (path, value, at?) => ({ op: 'insert', path: pathOf(path), value, at });
const remove = (path) => ({ op: 'remove', path: pathOf(path) });
const rename = (path, key) => ({ op: 'rename', path: pathOf(path), key });
const edited = (name, text, ...changes) => rewrite(SourceFile.fromText(name, text), changes).text;

test.each([
  ['keeps the quotes and the comment', 'a:  "x" # c\n', set('a', 'y'), 'a:  "y" # c\n'],
  ['quotes what YAML 1.1 would misread', 'a: x\n', set('a', ['no', '1:30']), "a:\n  - 'no'\n  - '1:30'\n"],
  ['fills an empty value', 'a: # c\nb: 1\n', set('a', 1), 'a: 1 # c\nb: 1\n'],
  ['replaces a block scalar', 'a: | # c\n  x\nb: 1\n', set('a', { k: 1 }), 'a: # c\n  k: 1\nb: 1\n'],
  ['replaces a folded plain scalar', 'a: x\n  y\nb: 1\n', set('a', 2), 'a: 2\nb: 1\n'],
  ['keeps a comment out of a new block scalar', 'a: 1\n   # c\n', set('a', 'x\ny'), 'a: |-\n  x\n  y\n# c\n'],
  ['replaces the root', '# c\n--- 1\n', set('', { a: 1 }), '# c\n--- \na: 1\n'],
  [
    'follows the indentation',
    'a:\n    b:\n    - 1\n',
    set('c', { d: [2] }),
    'a:\n    b:\n    - 1\nc:\n    d:\n    - 2\n',
  ],
  ['follows the line ends', 'a: 1\r\n', set('b', [1]), 'a: 1\r\nb:\r\n  - 1\r\n'],
  ['fills an empty map in block style', 'a: {}\n', set('a/b', 1), 'a:\n  b: 1\n'],
  ['inserts a first key after a dash', '- a: 1\n', insert('0/b', 2, 0), '- b: 2\n  a: 1\n'],
  ['inserts an item in brackets', 'a: [x, z]\n', insert('a/1', 'p, q'), "a: [x, 'p, q', z]\n"],
  ['inserts below the blank lines of a block scalar', 'a: |+\n  x\n\n', set('b', 1), 'a: |+\n  x\n\nb: 1\n'],
  ['removes the only key, with its comment', 'a:\n  # c\n  b: 1\n', remove('a/b'), 'a: {}\n'],
  ['keeps a comment that stands apart from a removed key', 'a:\n  # c\n\n  b: 1\n', remove('a/b'), 'a: {}\n  # c\n'],
  ['removes the first key of an item', '- a: 1\n  # c\n  b: 2\n', remove('0/a'), '- # c\n  b: 2\n'],
  ['removes an item between comments', '[\n  a, # 1\n  b, # 2\n]\n', remove('1'), '[\n  a, # 1\n]\n'],
  ['renames a key in its quotes', '"a": 1\nb: 2\n', rename('a', 'c'), '"c": 1\nb: 2\n'],
  ['edits under an explicit key', '? a\n: b: 1\nc: 2\n', set('a/d', 3), '? a\n: b: 1\n  d: 3\nc: 2\n'],
  ['edits a pair without braces', '[a: 1, b]\n', set('0/c', 2), '[{ a: 1, c: 2 }, b]\n'],
  ['drops the tag of a replaced value', 'a: !!str 1\nb: 2\n', set('a', 2), 'a: 2\nb: 2\n'],
  ['changes one alias only', 'a: &x\n  k: 1\nb: *x\n', set('b/k', 2), 'a: &x\n  k: 1\nb:\n  k: 2\n'],
  ['moves an anchor to its first alias', 'a: &x 1.10\nb: *x\nc: *x\n', remove('a'), 'b: &x 1.10\nc: *x\n'],
  ['expands the aliases of a changed value', 'a: &x\n  k: 1\nb: *x\n', set('a/k', 2), 'a:\n  k: 2\nb:\n  k: 1\n'],
  ['expands an alias that is a key', '&x a: 1\nb:\n  *x : 2\n', rename('a', 'c'), 'c: 1\nb:\n  a : 2\n'],
  ['overrides a merged key', 'a: &x { k: 1 }\nb:\n  <<: *x\n', set('b/k', 2), 'a: &x { k: 1 }\nb:\n  <<: *x\n  k: 2\n'],
  ['removes a merged key', 'a: &x { k: 1, m: 2 }\nb:\n  <<: *x\n', remove('b/k'), 'a: &x { k: 1, m: 2 }\nb:\n  m: 2\n'],
  ['removes every copy of a repeated key', 'a: 1\nb: 2\na: 3\n', remove('a'), 'b: 2\n'],
  ['writes exact numbers', 'a: [1]\n', set('a', [2n ** 63n, new Numeral('1.10')]), 'a: [9223372036854775808, 1.10]\n'],
])('in YAML, %s', (_, before, change, after) => {
  expect(edited('api.yaml', before, change)).toBe(after);
});

test.each([
  ['stays minified', '{"a":1}', set('b', { c: [1, 2] }), '{"a":1,"b":{"c":[1,2]}}'],
  [
    'follows the indentation',
    '{\n\t"a": {}\n}\n',
    set('a/b', [1]),
    '{\n\t"a": {\n\t\t"b": [\n\t\t\t1\n\t\t]\n\t}\n}\n',
  ],
  ['inserts a first key', '{\n  "a": 1.10\n}', insert('b', 2, 0), '{\n  "b": 2,\n  "a": 1.10\n}'],
  ['removes the last key', '{\n  "a": 1,\n  "b": 2\n}', remove('b'), '{\n  "a": 1\n}'],
  ['removes the only item', '{ "a": [\n1\n] }', remove('a/0'), '{ "a": [] }'],
])('in JSON, %s', (_, before, change, after) => {
  expect(edited('api.json', before, change)).toBe(after);
});

test('each change sees the ones before it', () => {
  const changes = [remove('a/0'), set('a/0', { k: 1 }), rename('a', 'b'), set('b/0/m', 2)];
  expect(edited('api.yaml', 'a:\n  - x\n  - z\n', ...changes)).toBe('b:\n  - k: 1\n    m: 2\n');
});

test('a parsed subtree keeps its spellings and the order of its keys', () => {
  const { value } = SourceFile.fromText('other.json', '{"404":1.10,"200":9007199254740993}');
  expect(edited('api.yaml', 'a: 1\n', set('a', value), set('a/100', 1))).toBe(
    "a:\n  '404': 1.10\n  '200': 9007199254740993\n  '100': 1\n",
  );
});

test('refuses to print a number that JSON lacks', () => {
  expect(() => printDocument([Infinity], 'json')).toThrow('JSON has no number Infinity');
});

test.each([
  ['Date', new Date(0)],
  ['Map', new Map([['a', 1]])],
  ['Set', { deep: [new Set([1])] }],
  ['Uint8Array', Buffer.from('a')],
])('refuses to print a %s', (type, value) => {
  const message = `cannot write a value of type ${type}`;
  for (const format of ['json', 'yaml']) expect(() => printDocument(value, format)).toThrow(message);
});
