import fc from 'fast-check';
import { stringify } from 'yaml';
import { parseWith } from '../../../src/source/parse/parse.js';
import { readWithAuthority } from '../../../src/source/parse/yaml-authority.js';
import { readCommon } from '../../../src/source/parse/yaml-common.js';
import { readFast } from '../../../src/source/parse/yaml-fast.js';
import { read } from '../../support/disk.js';

const placesOf = ({ kind, start, end, flow, key, keyStart, keyEnd, entries }) => [
  kind,
  start,
  end,
  flow,
  key,
  keyStart,
  keyEnd,
  entries.map(placesOf),
];
const allOf = ({ value, errors, outline }) =>
  JSON.stringify([value, errors, value === undefined || placesOf(outline())]);

/** Whether the text was read. If so, its value and every position are those of a full parser. */
function isReadAlike(text) {
  const common = parseWith(readCommon, text);
  if (common?.value === undefined) return false;
  const fast = parseWith(readFast, text);
  expect(allOf(common)).toBe(allOf(fast?.value === undefined ? parseWith(readWithAuthority, text) : fast));
  return true;
}

const SAMPLES = [
  read('examples/orchard/openapi.yaml'),
  '---\na:\n- b # c\n- - d\n  - e: "f\n      g"\n-\nh: i\n  j\n\n  k\n',
  "a: |+\n   \n\nb: >-\n\n  c\n   d\n # e\nf: |2-\n    g\n'h''i': |\n  i\n  # j",
  'a: -----BEGIN\nb: |-\n    c\n  \n     \n\nd: |\n\n e\n',
  'a: [b, "c\\n", { d: -1, e: [] },\n  f:g]\nh: {\n  i: j\n}\nh: 1.10\n404: ~\n200: x\n',
];

test.each(SAMPLES)('reads common YAML as a full parser does: %#', (text) => {
  expect(isReadAlike(text)).toBe(true);
});

test.each([
  'a: &b c\n',
  'a: !!str b\n',
  'a: b\r\n',
  'a: b\n---\nc: d\n',
  '? a\n: b\n',
  'a: b: c\n',
  'a:\n\tb: c\n',
  'a: [b\n',
  'a',
])('declines %j', (text) => {
  expect(isReadAlike(text)).toBe(false);
});

test('reads no edited or generated text otherwise than a full parser', () => {
  const piece = fc.constantFrom(
    ...'a:-#"\'[]{},|>\\\t\n ?2',
    ': ',
    '- ',
    '\n  ',
    ' # c',
    '|-\n  t\n',
    '>+\n \n',
    '---',
    '...',
    '\xa0',
  );
  const edited = fc
    .tuple(
      fc.constantFrom(...SAMPLES.slice(1)),
      fc.array(fc.tuple(fc.nat(90), fc.nat(2), piece), { minLength: 1, maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce((now, [at, length, added]) => now.slice(0, at) + added + now.slice(at + length), text),
    );
  const printed = fc
    .tuple(fc.jsonValue({ maxDepth: 3, stringUnit: piece }), fc.constantFrom(20, 0))
    .map(([a, lineWidth]) => stringify({ a }, { lineWidth }));
  const readAlike = fc.sample(fc.oneof(edited, printed), { seed: 20, numRuns: 4000 }).filter(isReadAlike);
  expect(readAlike.length).toBeGreaterThan(1500);
});

test('places the entries of long maps, which are read late, as a full parser does', () => {
  const below = (text, indent) => text.replace('---\n', '').replace(/^(?=.)/gm, ' '.repeat(indent));
  const fields = (sample) => `${below(`filler: ${'x'.repeat(500)}\n`, 4)}${below(sample, 4)}\n# a comment\n`;
  const parts = Array.from({ length: 100 }, (_, index) => {
    const sample = [...SAMPLES.slice(1), 'empty:\n'][index % SAMPLES.length];
    return `map${index}:\n  inner:\n${fields(sample)}list${index}:\n  - first: 1\n${fields(sample)}`;
  });
  expect(isReadAlike(parts.join(''))).toBe(true);
});
