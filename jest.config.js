// A test's project goes by the ending of its name. CONTRIBUTING.md says what belongs in each.
const PROPERTY = ['**/__tests__/**/*.property.test.ts'];
const E2E = ['**/__tests__/**/*.e2e.test.ts'];
export const BROWSER = ['**/__tests__/**/*.browser.test.ts'];

export const project = (displayName, testMatch) => ({
  displayName,
  testMatch,
  modulePathIgnorePatterns: ['<rootDir>/bench/.peers', '<rootDir>/build', '<rootDir>/__tests__/ruleset/cases/'],
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: '__tests__/tsconfig.json' }] },
});

export default {
  projects: [
    project('unit', [
      '<rootDir>/__tests__/**/*.test.ts',
      ...[...PROPERTY, ...E2E, ...BROWSER].map((glob) => `!${glob}`),
    ]),
    project('property', PROPERTY),
    project('e2e', [...E2E, '<rootDir>/examples/**/*.test.{cjs,mjs}']),
  ],
  testTimeout: 120_000,
  maxWorkers: '100%',
};
