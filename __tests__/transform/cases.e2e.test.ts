import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { check, diff } from '../../src/library/index.js';
import { PROJECT, cli, read, scratch } from '../support/disk.js';
import { lookUp, validatorFor } from '../support/documents.js';

const FOLDER = '__tests__/transform/cases';
const cases = readdirSync(join(PROJECT, FOLDER))
  .filter((name) => name !== 'README.md')
  .map((name) => ({ name, ...JSON.parse(read(FOLDER, name, 'case.json')) }));

const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((path) => /\.\w+$/.test(path))
      .map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );

function isAt({ file, line }, place) {
  const [, name, first, last = first] = /^(.+):(\d+)(?:-(\d+))?$/.exec(place);
  return file === name && line >= Number(first) && line <= Number(last);
}

/** The fields of a case that do not hold. */
function failures(wanted, run) {
  const { text, document, findings } = run;
  const at = (pointer) => lookUp(document, pointer);
  const pointers = (field, holds) =>
    Object.entries(wanted[field] ?? {}).flatMap(([pointer, value]) =>
      holds(at(pointer), value) ? [] : `${field} ${pointer}: ${JSON.stringify(at(pointer))}`,
    );
  const isSame = (found, value) => JSON.stringify(found) === JSON.stringify(value);
  const says = ({ severity, at: places }) =>
    findings.some((note) => severity.includes(note.severity) && places.some((place) => isAt(note, place)));
  const end = (wanted.prints ?? []).reduce((from, part) => (from < 0 ? from : text.indexOf(part, from)), 0);
  return [
    ...pointers('has', isSame),
    ...pointers('among', (found, values) => values.some((value) => isSame(found ?? null, value))),
    ...pointers('accepts', (schema, values) => values.every((value) => validatorFor(document, schema)(value))),
    ...pointers('rejects', (schema, values) => values.every((value) => !validatorFor(document, schema)(value))),
    ...(wanted.lacks ?? []).filter((pointer) => at(pointer) !== undefined),
    ...(wanted.says ?? []).filter((note) => !says(note)),
    ...(wanted.quiet ? findings.filter(({ severity }) => severity !== 'info') : []),
    ...(end < 0 ? ['prints'] : []),
    ...(wanted.version && !(document.openapi ?? document.swagger).startsWith(wanted.version) ? ['version'] : []),
    ...(wanted.format && text.startsWith('{') !== (wanted.format === 'json') ? ['format'] : []),
    ...(wanted.either?.every((one) => failures(one, run).length > 0) ? ['either'] : []),
  ];
}

test.each(cases)('$name: $about', async (wanted) => {
  const { name, args, status, keeps = [] } = wanted;
  const [folder, apart] = [scratch(), scratch()];
  cpSync(join(PROJECT, FOLDER, name), folder, { recursive: true });
  const before = contents(folder);
  const run = cli(folder, ...args, '--report', join(apart, 'report'));
  expect([status].flat()).toContain(run.status);

  const output = args.includes('--output') && run.status === 0 ? args[args.indexOf('--output') + 1] : undefined;
  const { [output]: text = run.stdout, ...after } = contents(folder);
  expect(after).toEqual(before);
  expect(text === '').toBe(run.status !== 0);
  const { findings } = JSON.parse(readFileSync(join(apart, 'report'), 'utf8'));
  expect(failures(wanted, { text, document: parse(text), findings })).toEqual([]);
  if (run.status !== 0) return;

  const result = join(apart, 'result.yaml');
  writeFileSync(result, text);
  const faults = (await check({ cwd: apart })).findings;
  expect(faults.filter(({ severity, rule }) => severity === 'error' || rule === 'unknown-keyword')).toEqual([]);
  for (const input of keeps) {
    const breaks = (await diff(join(folder, input), result, { cwd: folder })).findings;
    expect(breaks).toEqual([]);
  }
});
