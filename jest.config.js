// These are yet to be given the ending of their project.
const OTHER_PROPERTY = [
  'base/pattern',
  'diff/schemas/properties',
  'diff/shortcuts',
  'review/fixes/fix',
  'schema/portable/portable',
  'schema/validation/shortcut',
  'schema/validation/validator',
  'source/edit/rewrite-property',
  'source/exact',
  'source/files',
  'source/parse/yaml-common',
  'source/print/read-back',
];
const OTHER_E2E = ['source/parse/shallow-quotes'];

// A test's project goes by the ending of its name. CONTRIBUTING.md says what belongs in each.
const PROPERTY = ['**/*.property', ...OTHER_PROPERTY].map((name) => `**/__tests__/${name}.test.ts`);
const E2E = ['**/*.e2e', ...OTHER_E2E].map((name) => `**/__tests__/${name}.test.ts`);

const project = (displayName, testMatch) => ({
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
    project('unit', ['<rootDir>/__tests__/**/*.test.ts', ...[...PROPERTY, ...E2E].map((glob) => `!${glob}`)]),
    project('property', PROPERTY),
    project('e2e', [...E2E, '<rootDir>/examples/**/*.test.{cjs,mjs}']),
  ],
  testTimeout: 120_000,
  maxWorkers: '100%',
};
