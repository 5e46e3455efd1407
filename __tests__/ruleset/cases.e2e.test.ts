import { cpSync, existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, cli, read, scratch } from '../support/disk.js';

const FOLDER = '__tests__/ruleset/cases';
const cases = readdirSync(join(PROJECT, FOLDER))
  .filter((name) => name !== 'README.md')
  .map((name) => ({ name, ...JSON.parse(read(FOLDER, name, 'expected.json')) }));

function run(name, args) {
  const folder = scratch();
  cpSync(join(PROJECT, FOLDER, name), folder, { recursive: true });
  if (existsSync(join(folder, 'installed'))) renameSync(join(folder, 'installed'), join(folder, 'node_modules'));
  return { folder, ...cli(folder, ...args, '--format', 'json') };
}

const places = (findings) => findings.map(({ rule, line }) => `${rule} ${line}`).sort();

test.each(cases.filter(({ findings }) => findings))('$name: $about', ({ name, args, findings, note = [] }) => {
  const report = JSON.parse(run(name, args).stdout);
  expect(places(report.findings.filter(({ rule }) => rule.startsWith('team-')))).toEqual(places(findings));
  expect(report.notes).toHaveLength(note.length > 0 ? 1 : 0);
  for (const word of note) expect(report.notes[0]).toContain(word);
});

test.each(cases.filter(({ refused }) => refused))('$name: $about', ({ name, args, refused }) => {
  const { folder, status, stderr } = run(name, args);
  expect(status).toBe(2);
  expect(stderr).toContain(refused);
  expect(existsSync(join(folder, 'ran.txt'))).toBe(false);
});
