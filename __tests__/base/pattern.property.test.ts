import fc from 'fast-check';
import { boundedMatcher } from '../../src/base/matching/bounded-matcher.js';
import { matches, tryRegExp } from '../../src/base/pattern.js';

const ATOMS = ['a', 'b', 'B', '.', '[ab]', '[^a]', '\\d', '\\w', '\\s', '\\b', '\\B', '^', '$', '😀', '\\p{L}', ''];
const BACKREFERENCES = ['\\1', '\\2'];
const REPEATS = ['*', '+', '?', '*?', '{2}', '{0,2}', '{2,}'];
const GROUPS = ['(', '(?:', '(?=', '(?!', '(?<=', '(?<!'];

const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom(...ATOMS, ...BACKREFERENCES),
    fc.tuple(tie('pattern'), fc.constantFrom('', '', '|'), tie('pattern')).map((parts) => parts.join('')),
    fc.tuple(fc.constantFrom(...GROUPS), tie('pattern')).map(([open, inner]) => `${open}${inner})`),
    fc.tuple(tie('pattern'), fc.constantFrom(...REPEATS)).map(([inner, repeat]) => `(?:${inner})${repeat}`),
  ),
}));
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'B', '1', ' ', '\n', 'é'), maxLength: 6 });

test("the bounded matcher agrees with JavaScript's own", () => {
  fc.assert(
    fc.property(pattern, fc.constantFrom('', 'u', 'i', 'm', 's'), text, fc.boolean(), (source, flags, one, whole) => {
      const regex = tryRegExp(whole ? `^(a|ab|)(?:${source})$` : source, flags);
      fc.pre(regex !== undefined);
      expect(boundedMatcher(regex)(one)).toBe(regex.test(one));
    }),
    { seed: 2030, numRuns: Number(process.env.PROPERTY_RUNS ?? 3000) },
  );
});

test.each([
  [/^(a+)+$/u, `${'a'.repeat(200)}!`, false],
  [/^(a+)+$/u, 'a'.repeat(200), true],
  [/^(https?:\/\/)?([\da-z.-]+)\.([a-z.]{2,6})([/\w .-]*)*\/?$/u, `https://a.test/${'path/'.repeat(30)}?q=1`, false],
  [/^(.+)+😀{2}$/u, `${'a'.repeat(80)}😀😀`, true],
  [/^(a+)+\1$/u, `${'a'.repeat(200)}!`, undefined],
  [/^(a+)+\1$/u, 'aa', true],
  [/^(\w+)(?:-\1)*$/u, 'ab-ab-ac', false],
  [/^(?!.*(\w)\1)(?:[a-z]+-)*[a-z]+$/u, 'seed-list', false],
  [/(?<=\1(a+))(?:b)+/u, 'aab', true],
])('%s on a text that would make it backtrack', (regex, one, verdict) => {
  expect(matches(regex, one)).toBe(verdict);
});
