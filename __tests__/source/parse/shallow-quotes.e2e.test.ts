import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, diff, fix } from '../../../src/library/index.js';
import { SourceFile } from '../../../src/source/file.js';
import { cli, read, repository, scratch, write } from '../../support/disk.js';

const SPEC = `openapi: 3.0.3
info:
  title: Press
  version: '1'
  description: "Books the press
  for a
morning."
paths:
  /slots:
    get:
      responses: { '204': { description: None } }
`;
const syntaxOf = ({ findings }) => findings.filter(({ rule }) => rule === 'syntax');

test.each([
  ['a: "one\ntwo"\nb: 1', { a: 'one two', b: 1 }, [2]],
  ["a:\n  b: 'it''s\n\n  c: d # e\nf' # g\n  h: 1", { a: { b: "it's\nc: d # e f", h: 1 } }, [4]],
  ['a:\n- "one \\"\\\ntwo"\n- \'three\nfour\'', { a: ['one "two', 'three four'] }, [3, 5]],
  ['a: &x "one\r\ntwo"\r\nb: *x\r\n', { a: 'one two', b: 'one two' }, [2]],
  ['a: "one\rtwo"\rb: 1', { a: 'one two', b: 1 }, [2]],
  ['a:\n  b: { c: "one\ntwo", d: \'three\nfour\' }', { a: { b: { c: 'one two', d: 'three four' } } }, [3, 4]],
  ['a: "one\ntwo"\nb: |\n  "c\nd: it\'s\ne: "f\n  g"', { a: 'one two', b: '"c\n', d: "it's", e: 'f g' }, [2]],
])('%j is read as it was meant, with one error for each text', (text, value, lines) => {
  const file = SourceFile.fromText('a.yaml', text);
  expect(file.value).toEqual(value);
  expect(file.errors.map(({ start }) => file.lineOf(start))).toEqual(lines);
});

test.each(['a: "one\nb: "two"', "a: 'one\nb: '#/two'", 'a: "one\nb: 2', 'a: "one\n---\ntwo"'])(
  'a quote that is really missing leaves %j unread',
  (text) => expect(SourceFile.fromText('a.yaml', text).value).toBeUndefined(),
);

test('the rest of the file is checked, at its own lines', async () => {
  const { findings } = await check({ files: [{ content: `${SPEC}components: { schemas: { A: { $ref: '#/B' } } }` }] });
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { rule: 'syntax', line: 6, column: 3, pointer: '/info/description' },
    { rule: 'broken-internal-refs', line: 12 },
  ]);
});

test('it is an old fault if the base has it, and hides no break', async () => {
  const cwd = write(repository({ 'a.yaml': SPEC }), { 'a.yaml': `# A note\n${SPEC}` });
  expect(await check({ cwd, base: 'HEAD' })).toMatchObject({ verdict: 'pass', findings: [] });
  expect(await diff('HEAD:a.yaml', 'a.yaml', { cwd })).toMatchObject({ verdict: 'pass' });
  write(cwd, { 'a.yaml': SPEC.replace('get:', 'put:').replace('Press', '"The\npress"') });
  expect(syntaxOf(await check({ cwd, base: 'HEAD' }))).toMatchObject([{ pointer: '/info/title' }]);
  expect(await diff('HEAD:a.yaml', 'a.yaml', { cwd })).toMatchObject({ verdict: 'fail', counts: { breaking: 1 } });
});

test('fix leaves the text as it is, and mends the rest', async () => {
  const text = 'x-note: "one\ntwo"\n';
  const slip = read('__tests__/checks/cases/slip-under-ref-30/openapi.yaml');
  const cwd = scratch({ 'a.yaml': text + slip, 'b.yaml': slip });
  await fix({ cwd });
  const [a, b] = ['a.yaml', 'b.yaml'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  expect([a, b === slip]).toEqual([text + b, false]);
});

test.each([[['bundle']], [['bundle', '--as', 'json']], [['convert', '--to', '3.1']], [['convert', '--to', '2.0']]])(
  '%j keeps the value, also of a part that it moves',
  (args) => {
    const part = "get:\n  description: 'one\ntwo: 2'\n  responses: { '204': { description: None } }\n";
    const cwd = scratch({ 'a.yaml': `${SPEC}  /more: { $ref: part.yaml }\n`, 'part.yaml': part });
    const { status, stdout, stderr } = cli(cwd, ...args, 'a.yaml');
    expect([status, stderr]).toEqual([0, expect.stringContaining('not indented far enough')]);
    expect(SourceFile.fromText('out.yaml', stdout).value).toMatchObject({
      info: { description: 'Books the press for a morning.' },
      paths: { '/more': { get: { description: 'one two: 2' } } },
    });
  },
);
