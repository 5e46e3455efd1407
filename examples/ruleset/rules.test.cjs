const { loadRuleset } = require('oas-guard/testing');

const rule = loadRuleset('.spectral.yaml', { cwd: __dirname }).rule('paths-kebab-case');

test('a path in camel case is an error', async () => {
  expect(await rule.check('paths:\n  /petShops: {}')).toEqual([
    {
      rule: 'paths-kebab-case',
      severity: 'error',
      message: '/petShops is not kebab-case',
      pointer: '/paths/~1petShops',
      line: 2,
    },
  ]);
});

test('a parameter may have any case', async () => {
  expect(await rule.check({ paths: { '/pet-shops/{shopId}': {} } })).toEqual([]);
});

test('a document that does not parse fails the test', async () => {
  await expect(rule.check('paths: [')).rejects.toThrow('invalid YAML');
});
