import { findingsOf, schemas } from '../support/memory.js';

const check = (pattern, example) => findingsOf(schemas({ A: { type: 'string', pattern, example } }));

test.each([
  ['(?x) ^\\d+  # 1) the digits', 'warning', "another language's"],
  ['(?ix) ^[#(] \\# # [ or (\n a+', 'warning', "another language's"],
  ['(?x) (a # )', 'error', 'close each bracket'],
  ['(?i) a # )', 'error', 'close each bracket'],
  ['^\\d{,3}$', 'warning', "write '{0,'"],
  ['^[a-zA-Z0-9_-.]+$', 'error', "the range '_-.' is reversed"],
  ['(?i)[^z-a]', 'error', "the range 'z-a' is reversed"],
  ['[\\x7f-\\x20]', 'error', "the range '\\x7f-\\x20' is reversed"],
  ['*.txt', 'error', 'nothing to repeat'],
  ['a|+1', 'error', 'nothing to repeat'],
  ['a{3,2}', 'error', 'bounds are reversed'],
  ['a\\', 'error', 'ends in a backslash'],
  ['(?a', 'error', 'no known kind'],
  ['/\\d{3}-\\d{4}/g', 'warning', 'remove the slashes'],
  ['/[a-z]+/i', 'warning', 'remove the slashes'],
  ['/[a-z]+/', 'warning', 'remove the slashes'],
  ['/(^a$)|(^b$)/', 'warning', 'remove the slashes'],
  ['/https?:\\/\\/.+/gi', 'warning', 'remove the slashes'],
])('%s gives one %s, and the example is not blamed', async (pattern, severity, hint) => {
  expect(await check(pattern, '12')).toMatchObject([
    { rule: 'valid-pattern', severity, hint: expect.stringContaining(hint) },
  ]);
});

test.each([
  ['/users/[0-9]+/', '/users/1/'],
  ['/api/v1', '/api/v1'],
  ['/v[0-9]+/', '/v1/'],
  ['/[^/]+/', '/a/'],
  ['/(v1|v2)/', '/v1/'],
  ['/[a-z]+/id', '/a/id'],
  ['/api/i', '/api/i'],
  ['^\\{,3}[{,3}]$', '{,3}3'],
])('%s is sound, and is applied', async (pattern, example) => {
  expect(await check(pattern, example)).toEqual([]);
  expect(await check(pattern, 'other')).toMatchObject([{ rule: 'valid-example' }]);
});
