import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// The folders of src/, in rows. A folder imports from the rows above it. CONTRIBUTING.md says what each is for.
const ROWS = [
  ['base'],
  ['source'],
  ['openapi'],
  ['schema'],
  ['model'],
  ['bundle', 'overlay'],
  ['checks'],
  ['diff'],
  ['config'],
  ['ruleset'],
  ['review'],
  ['report'],
  ['query', 'transform'],
  ['generate', 'builder'],
  ['serve'],
  ['library', 'cli', 'github'],
];
const FOLDERS = ROWS.flat();
const TOOLKIT = ['query', 'transform', 'generate', 'builder', 'serve'];

/** The folders above a folder. The action is the guard alone, so it may import none of the toolkit. */
function importsOf(folder) {
  const above = ROWS.slice(
    0,
    ROWS.findIndex((row) => row.includes(folder)),
  ).flat();
  return folder === 'github' ? above.filter((other) => !TOOLKIT.includes(other)) : above;
}

// The packages that one folder keeps to itself.
const OWNERS = {
  source: '^(yaml|js-yaml|jsonc-parser)$',
  overlay: '^json-p3$',
  ruleset: 'jsep',
  github: '^@actions/',
  serve: '^@modelcontextprotocol/',
};

const layers = FOLDERS.map((folder) => {
  const allowed = importsOf(folder);
  const folders = FOLDERS.filter((other) => other !== folder && !allowed.includes(other)).map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    message: `${folder}/ may import only from: ${allowed.join(', ')}.`,
  }));
  const entryPoints = { regex: '^(\\.\\./)+main\\.js$', message: 'Nothing imports an entry point.' };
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
  { rules: { 'no-sequences': ['error', { allowInParentheses: false }] } },
  { files: ['__tests__/**', 'examples/**'], languageOptions: { globals: globals.jest } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  layers,
);
