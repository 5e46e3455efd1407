export default {
  testMatch: ['<rootDir>/__tests__/**/*.test.ts', '<rootDir>/examples/**/*.test.{cjs,mjs}'],
  modulePathIgnorePatterns: ['<rootDir>/bench/.peers', '<rootDir>/build', '<rootDir>/__tests__/ruleset/cases/'],
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: '__tests__/tsconfig.json' }] },
  testTimeout: 120_000,
  maxWorkers: '100%',
};
