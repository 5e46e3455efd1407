import { loadRuleset } from 'oas-guard/testing';

const rule = loadRuleset('.spectral.yaml', { cwd: import.meta.dirname }).rule('integer-format');

test('an integer without a format is a warning', async () => {
  expect(await rule.checkFile('../greenhouse/openapi.yaml')).toMatchObject([
    { severity: 'warning', pointer: '/components/schemas/Schedule/properties/minutes' },
  ]);
});
