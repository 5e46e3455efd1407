import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Each folder may import from those before it, and from no other.
const LAYERS = [
  'base',
  'source',
  'openapi',
  'validation',
  'checks',
  'breaking',
  'config',
  'ruleset',
  'review',
  'report',
  'cli',
  'github',
];

const layers = LAYERS.map((layer, index) => {
  const above = LAYERS.slice(index + 1).map((name) => ({
    regex: `^(\\.\\./)+${name}/`,
    message: 'Imports go one way.',
  }));
  const toolkit =
    layer === 'github' ? [] : [{ regex: '^@actions/', message: 'Only github/ knows the Actions toolkit.' }];
  const parsers =
    layer === 'source' ? [] : [{ regex: '^(yaml|js-yaml|jsonc-parser)$', message: 'Only source/ knows the parsers.' }];
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [...above, ...toolkit, ...parsers] }] },
  };
});

export default tseslint.config(
  { ignores: ['dist/', 'build/', 'coverage/', 'bench/.peers/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-duplicate-imports': 'error' } },
  { files: ['__tests__/**', 'examples/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  layers,
);
