import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../src/cli/run.js';
import { PROJECT, read, scratch } from '../support/disk.js';

async function output(cwd, ...args) {
  let text = '';
  await run(args, { cwd, out: (part) => (text += part), err: (part) => (text += part) });
  return text;
}

const says = (pattern) => expect.stringMatching(new RegExp(pattern ?? '', 'is'));
const byPlace = (a, b) => `${a.rule} ${a.file}`.localeCompare(`${b.rule} ${b.file}`) || a.line - b.line;

// The expected findings are model-labelled. Rules that a case does not name are not judged, unless it has `noErrors`.
test.each(readdirSync(join(PROJECT, '__tests__/checks/cases')))('%s', async (name) => {
  const cwd = scratch();
  cpSync(join(PROJECT, '__tests__/checks/cases', name), cwd, { recursive: true });
  const {
    findings: expected,
    absent,
    noErrors,
    args = [],
    fixed,
    says: report,
  } = JSON.parse(read('__tests__/checks/cases', name, 'expected.json'));
  const root = existsSync(join(cwd, 'openapi.json')) ? 'openapi.json' : 'openapi.yaml';
  const isJudged = ({ rule, severity }) =>
    absent.includes(rule) || expected.some((one) => one.rule === rule) || (noErrors && severity === 'error');

  const { findings } = JSON.parse(await output(cwd, 'check', root, '--format', 'json', ...args));
  const found = findings
    .filter(isJudged)
    .map((finding) => ({ ...finding, says: `${finding.message} ${finding.hint}` }));
  expect(found.sort(byPlace)).toMatchObject(expected.sort(byPlace).map((one) => ({ ...one, says: says(one.says) })));
  if (report) expect(await output(cwd, 'check', root, ...args)).toEqual(says(report));
  if (!fixed) return;
  await output(cwd, 'fix', root, ...args, ...(fixed.args ?? []));
  const text = readFileSync(join(cwd, root), 'utf8');
  for (const part of fixed.has ?? []) expect(text).toContain(part);
  for (const part of fixed.lacks ?? []) expect(text).not.toContain(part);
});
