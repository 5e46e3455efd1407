import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const ENGINE = ['base', 'source', 'openapi', 'schema', 'model', 'query'];
const GUARD = [...ENGINE, 'checks', 'breaking', 'config', 'ruleset', 'review'];

// What each folder of src/ may import from. CONTRIBUTING.md says what the folders are for.
const IMPORTS = {
  base: [],
  source: ['base'],
  openapi: ['base', 'source'],
  schema: ['base', 'source', 'openapi'],
  model: ['base', 'source', 'openapi', 'schema'],
  query: ['base', 'source', 'openapi', 'schema', 'model'],
  checks: ['base', 'source', 'openapi', 'schema', 'model'],
  breaking: ['base', 'source', 'openapi', 'schema', 'model'],
  config: ['base', 'source', 'openapi', 'schema', 'checks', 'breaking'],
  ruleset: [...ENGINE, 'checks', 'config'],
  review: [...ENGINE, 'checks', 'breaking', 'config', 'ruleset'],
  report: ['base', 'source', 'checks', 'review'],
  transform: GUARD,
  generate: [...GUARD, 'transform'],
  builder: [...GUARD, 'transform'],
  serve: [...GUARD, 'report', 'transform', 'generate'],
  cli: [...GUARD, 'report', 'transform', 'generate', 'serve'],
  github: [...GUARD, 'report'],
};

// The packages that one folder keeps to itself.
const OWNERS = {
  source: '^(yaml|js-yaml|jsonc-parser)$',
  query: 'jsep|json-p3',
  github: '^@actions/',
  serve: '^@modelcontextprotocol/',
};

const layers = Object.entries(IMPORTS).map(([folder, allowed]) => {
  const folders = Object.keys(IMPORTS)
    .filter((other) => other !== folder && !allowed.includes(other))
    .map((other) => ({
      regex: `^(\\.\\./)+${other}/`,
      message: `${folder}/ may import only from: ${allowed.join(', ')}.`,
    }));
  const entryPoints = {
    regex: '^(\\.\\./)+(main|testing|transform|generate|builder|gateway)\\.js$',
    message: 'Nothing imports an entry point.',
  };
  const packages = Object.entries(OWNERS)
    .filter(([owner]) => owner !== folder)
    .map(([owner, regex]) => ({ regex, message: `Only ${owner}/ knows this package.` }));
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [...folders, entryPoints, ...packages] }] },
  };
});

export default tseslint.config(
  { ignores: ['dist/', 'build/', 'coverage/', 'bench/.peers/', '__tests__/ruleset/cases/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-duplicate-imports': 'error' } },
  { files: ['__tests__/**', 'examples/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  layers,
);
