import fc from 'fast-check';
import { SourceFile } from '../../../src/source/file.js';
import { printDocument } from '../../../src/source/print/print.js';
import { spellsOut } from '../../../src/source/print/read-back.js';

const TEXT = `a: b
list:
  - 1
  - '2'
  - [true, ~]
  - c: {}
404: |
  d
200: 9007199254740993
zero: -0
'<<': {}
`;
const valueOf = (text) => SourceFile.fromText('a.yaml', text).value;

test('a text spells out its own value', () => {
  expect(spellsOut(TEXT, valueOf(TEXT))).toBe(true);
});

test.each([
  ['another string', 'a: b', 'a: c'],
  ['another key', 'a: b', 'A: b'],
  ['a key less', "'<<': {}\n", ''],
  ['a key more', "'<<': {}\n", "'<<': {}\nmore: 1\n"],
  ['a repeated key', 'a: b\n', 'a: b\na: b\n'],
  ['an item less', '  - c: {}\n', ''],
  ['an item more', '~]', '~, ~]'],
  ['a number for a string', "'2'", '2'],
  ['a list for a map', 'c: {}', 'c: []'],
  ['a scalar for a map', 'c: {}', 'c:'],
  ['a comment that a block scalar takes in', '  d\n', '  d\n  # e\n'],
  ['keys in another order', '404: |\n  d\n200: 9007199254740993\n', '200: 9007199254740993\n404: |\n  d\n'],
  ['other digits of the same double', '993', '992'],
  ['a zero without its sign', '-0', '0'],
  ['a merge key', "'<<'", '<<'],
  ['broken syntax', '~]', '~'],
  ['an anchor, which is left to a full parser', 'a: b', 'a: &x b'],
])('a text with %s does not', (_, old, now) => {
  expect(spellsOut(TEXT.replace(old, now), valueOf(TEXT))).toBe(false);
});

test('an edited text spells a value out only if it parses to that value', () => {
  const piece = fc.constantFrom('', ...' \n#-:|\'"[]{}a1', '\n  ', ': ', '\n- ');
  const edits = fc.array(fc.tuple(fc.nat(TEXT.length), fc.nat(2), piece), { minLength: 1, maxLength: 2 });
  const value = valueOf(TEXT);
  const answers = new Set();
  const holds = (changes) => {
    const text = changes.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), TEXT);
    const answer = spellsOut(text, value);
    answers.add(answer);
    if (!answer) return;
    const file = SourceFile.fromText('a.yaml', text);
    expect([printDocument(file.value, 'json'), file.errors]).toEqual([printDocument(value, 'json'), []]);
  };
  fc.assert(fc.property(edits, holds), { seed: 3, numRuns: 3000 });
  expect(answers.size).toBe(2);
});
