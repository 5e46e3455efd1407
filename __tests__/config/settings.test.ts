import { check } from '../../src/library/index.js';
import { repository, scratch } from '../support/disk.js';
import { doc } from '../support/memory.js';

const FAULTY = doc('components: { schemas: { A: { type: text } } }');
const run = (settings, options = {}) =>
  check({ cwd: scratch({ '.oas-guard.yaml': settings, 'a.yaml': FAULTY, 'old/b.yaml': FAULTY }), ...options });
const levels = ({ findings }) => findings.map(({ file, severity }) => `${file} ${severity}`);

test.each([
  ['scope: new\nfail_on: error', ".oas-guard.yaml:2: 'fail_on' is not a setting; did you mean 'fail-on'?"],
  [
    'preset:\n  - strict\n  - agent',
    ".oas-guard.yaml:3: 'preset' must be 'recommended', 'strict', 'agents' or 'sdk'; found 'agent'; did you mean 'agents'?",
  ],
  ['rules:\n  structure: warn', "found 'warn'; did you mean 'warning'?"],
  [
    'rules:\n  syntax: error\n  strucutre: off',
    ".oas-guard.yaml:3: 'strucutre' is not a rule; did you mean 'structure'?",
  ],
  [
    'overrides:\n  - files: a\n    rules: {}\n    file: b',
    ".oas-guard.yaml:4: 'file' is not a setting; did you mean 'files'?",
  ],
  ['max-warnings: -1', 'must be at least 0'],
  ['base: HEAD', "Use the input 'base'"],
  ['version: 2', "'version' must be 1"],
  ['- a', 'the file must be an object'],
  ['a: [', '.oas-guard.yaml:1: invalid YAML'],
])('%j is refused with its line and cause', (settings, message) => expect(run(settings)).rejects.toThrow(message));

test('an empty file is no settings', async () => expect((await run('# None\n')).counts.error).toBe(2));

test('overrides win over rules, and options over both', async () => {
  const settings =
    "version: 1\nrules: { structure: warning }\noverrides:\n  - { files: 'old/**', rules: { structure: info } }";
  expect(levels(await run(settings))).toEqual(['a.yaml warning', 'old/b.yaml info']);
  expect(levels(await run(settings, { rules: { structure: 'error' } }))).toEqual(['a.yaml error', 'old/b.yaml error']);
});

test('the file at the top of the repository applies in a subfolder', async () => {
  const folder = repository({
    '.oas-guard.yaml': "overrides: [{ files: 'old/**', rules: { structure: info } }]",
    'old/b.yaml': FAULTY,
  });
  expect(levels(await check({ cwd: `${folder}/old` }))).toEqual(['b.yaml info']);
});

test('an ignore silences its rules below it and is counted, but not without a reason', async () => {
  const spec = (ignore) => ({
    cwd: scratch({
      'a.yaml': doc(
        `components: { schemas: { A: { items: { type: text }, x-oas-guard-ignore: ${ignore} }, B: { type: text } } }`,
      ),
    }),
  });
  expect((await check(spec('{ rules: [structure], reason: Legacy }'))).counts).toMatchObject({ error: 1, silenced: 1 });
  expect((await check(spec('[structure]'))).counts).toMatchObject({ error: 3, silenced: 0 });
});
