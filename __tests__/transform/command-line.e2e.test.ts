import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { PROJECT, cli, git, read, repository, scratch, write } from '../support/disk.js';
import { SPEC } from '../support/workflow.js';

const OVERLAY =
  "overlay: 1.1.0\ninfo: { title: Edit, version: '1' }\nactions: [{ target: $.info.title, update: Shop }]\n";
const FILES = { 'api/a.yaml': SPEC, 'o.yaml': OVERLAY, 'bad.yaml': 'a: [' };
const APPLY = ['overlay', 'apply', 'api/a.yaml', 'o.yaml'];
const EDITED = SPEC.replace('title: Pets', 'title: Shop');
const textOf = (cwd, path) => readFileSync(join(cwd, path), 'utf8');

test.each([
  ['plain text', (text) => text],
  ['CRLF and a byte order mark', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
])('--dry-run writes nothing, and prints a patch that git applies to %s', (_, spell) => {
  const cwd = repository({ ...FILES, 'api/a.yaml': spell(SPEC) });
  const { status, stdout } = cli(cwd, ...APPLY, '--dry-run', '--output', 'out.yaml');
  expect([status, git(cwd, 'status', '--short')]).toEqual([0, '']);
  git(write(cwd, { patch: stdout }), 'apply', 'patch');
  expect(textOf(cwd, 'api/a.yaml')).toBe(spell(EDITED));
});

test('an input is overwritten only if --output names it', () => {
  const cwd = scratch(FILES);
  expect(cli(cwd, ...APPLY)).toEqual({ status: 0, stdout: EDITED, stderr: '' });
  for (const input of ['./api/a.yaml', 'o.yaml'])
    expect(cli(cwd, ...APPLY, '--report', input)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would overwrite'),
    });
  expect([textOf(cwd, 'api/a.yaml'), textOf(cwd, 'o.yaml')]).toEqual([SPEC, OVERLAY]);
  expect(cli(cwd, ...APPLY, '--output', 'api/a.yaml')).toMatchObject({ status: 0, stdout: '' });
  expect(textOf(cwd, 'api/a.yaml')).toBe(EDITED);
});

test("the output's ending chooses the format", () => {
  const cwd = scratch(FILES);
  cli(cwd, ...APPLY, '--output', 'out.json');
  expect(JSON.parse(textOf(cwd, 'out.json'))).toEqual(parse(EDITED));
});

test.each([
  ['overlay validate o.yaml', 0, 'pass'],
  ['overlay validate bad.yaml', 1, 'fail'],
  ['overlay apply api/a.yaml bad.yaml', 2, 'fail'],
  ['overlay apply api/a.yaml missing.yaml', 2, 'fail'],
])('%s exits with %i, and writes its report', (command, status, verdict) => {
  const cwd = scratch(FILES);
  expect(cli(cwd, ...command.split(' '), '--report', 'report.json')).toMatchObject({ status, stdout: '' });
  expect(JSON.parse(textOf(cwd, 'report.json')).verdict).toBe(verdict);
});

test.each([
  ['overlay api/a.yaml o.yaml', /is used as/],
  ['overlay validate o.yaml --output x', /no flag '--output'/],
  ['join api/a.yaml', /two specs or more/],
  ['join api/a.yaml api/a.yaml --prefix A', /--prefix takes a spec and a name/],
  ['bundle api/a.yaml --as xml', /--as must be/],
])('%s is refused', (command, message) => {
  expect(cli(scratch(FILES), ...command.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('the example in the docs publishes one valid spec without the internal operation', () => {
  const cwd = scratch();
  cpSync(join(PROJECT, 'examples/publishing'), cwd, { recursive: true });
  const commands = /cd examples\/publishing\n([^]*?)```/.exec(read('docs/rewriting.md'))[1].trim().split('\n');
  const statuses = commands.map((command) => cli(cwd, ...command.split(' ').slice(1)).status);
  expect(statuses).toEqual([0, 0, 0, 0]);
  expect(cli(cwd, 'check', '--fail-on', 'warning').status).toBe(0);
  const { openapi, paths, components } = JSON.parse(textOf(cwd, 'api.json'));
  expect([openapi, Object.keys(paths), Object.keys(components.schemas)]).toEqual([
    '3.1.0',
    ['/trees', '/orders'],
    ['Item', 'Item_shop'],
  ]);
});

describe('a run that stops before it has opened a spec', () => {
  const part = 'type: string\n';
  const files = { ...FILES, 'root.yaml': `${SPEC}x-part: { $ref: part.yaml }\n`, 'part.yaml': part };

  test.each(['convert root.yaml --to 9', 'join bad.yaml root.yaml'])('%s replaces only a report', (command) => {
    const cwd = scratch(files);
    const run = (report) => cli(cwd, ...command.split(' '), '--report', report);
    expect(run('part.yaml')).toMatchObject({ status: 2, stderr: expect.stringContaining('No report was written') });
    expect(textOf(cwd, 'part.yaml')).toBe(part);
    cli(cwd, 'bundle', 'root.yaml', '--report', 'report.json');
    run('report.json');
    expect(JSON.parse(textOf(cwd, 'report.json')).verdict).toBe('fail');
  });
});

test('the report says that the output could not be written', () => {
  const cwd = scratch(FILES);
  expect(cli(cwd, ...APPLY, '--output', 'o.yaml/out.yaml', '--report', 'report.json').status).toBe(2);
  expect(JSON.parse(textOf(cwd, 'report.json'))).toMatchObject({
    verdict: 'fail',
    notes: [expect.stringContaining('cannot write')],
  });
});

test('--dry-run cannot change the format', () => {
  expect(cli(scratch(FILES), ...APPLY, '--dry-run', '--as', 'json')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('is not JSON'),
  });
});
