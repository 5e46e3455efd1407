import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../src/index.js';
import { PROJECT, read } from './support/disk.js';

// The expected findings are model-labelled. Rules that a case does not name are not judged.
test.each(readdirSync(join(PROJECT, '__tests__/cases')))('%s', async (name) => {
  const cwd = join(PROJECT, '__tests__/cases', name);
  const expected = JSON.parse(read('__tests__/cases', name, 'expected.json'));
  const judged = [...expected.absent, ...expected.findings.map(({ rule }) => rule)];
  const { findings } = await check({
    cwd,
    files: [existsSync(join(cwd, 'openapi.json')) ? 'openapi.json' : 'openapi.yaml'],
  });
  const places = (list) => list.map(({ rule, file, line }) => `${rule} ${file}:${line}`).sort();
  expect(places(findings.filter(({ rule }) => judged.includes(rule)))).toEqual(places(expected.findings));
});
