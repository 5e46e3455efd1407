import { jest } from '@jest/globals';
import { localPolicy } from '../../src/review/local-policy.js';
import { review } from '../../src/review/review.js';
import { localRevisions } from '../../src/review/revisions.js';
import { SourceFile } from '../../src/source/file.js';
import { repository, write } from '../support/disk.js';

const root = (part) =>
  `openapi: 3.0.3\ninfo: { title: ${part}, version: '1' }\npaths: {}\ncomponents:\n  schemas:\n    A: { $ref: ../parts/${part}.yaml }\n`;
const FILES = { 'api/a.yaml': root('a'), 'api/b.yaml': root('b'), 'parts/a.yaml': '{}', 'parts/b.yaml': '{}' };

/** The verdict on a change as the action reaches it, and the files of the specs that were parsed for it. */
async function judge(files, changes, base = {}) {
  const cwd = write(repository({ ...FILES, ...base, '.oas-guard.yaml': JSON.stringify({ files }) }), changes);
  const reads = jest.spyOn(SourceFile.prototype, 'value', 'get');
  const request = { cwd, given: { values: {}, nameOf: String } };
  const revisions = localRevisions(request, 'HEAD');
  const policy = await localPolicy(request, () => revisions.head);
  const { verdict } = (await review(revisions, policy, { today: '2026-01-01' })).report;
  const parsed = new Set(reads.mock.contexts.map(({ path }) => path));
  reads.mockRestore();
  return [verdict, ...Object.keys(FILES).filter((path) => parsed.has(path))];
}

describe.each([[undefined], [['api/a.yaml', 'api/b.yaml']], [['**/*.yaml']], [['api']]])('with files: %j', (files) => {
  test('a change that touches no spec parses none', async () => {
    expect(await judge(files, { 'package.json': '{}' })).toEqual(['pass']);
  });

  test('a change to a part parses only the spec that reaches it', async () => {
    expect(await judge(files, { 'parts/b.yaml': 'type: text' })).toEqual(['fail', 'api/b.yaml', 'parts/b.yaml']);
  });
});

test('a ref within a file is no reason to parse it, also if it is folded', async () => {
  const folded = `${root('a')}    B:\n      $ref: "#/components/sche\\\n        mas/A"\n`;
  expect(await judge(['api'], { 'package.json': '{}' }, { 'api/a.yaml': folded })).toEqual(['pass']);
});

test('a pattern that matches no spec is still refused', async () => {
  await expect(judge(['parts/*'], { 'package.json': '{}' })).rejects.toThrow("'parts/*' matches no file with");
});

test.each([
  ['lies below it', { 'api/v1/part.yaml': '{}' }, 'api/v1/part.yaml', 'fail'],
  ['lies beside the file', { 'api/part.yaml': '{}' }, 'api/part.yaml', 'fail'],
  ['is hidden by one below it', { 'api/v1/part.yaml': '{}', 'api/part.yaml': '{}' }, 'api/part.yaml', 'pass'],
  ['is added below it', { 'api/part.yaml': '{}' }, 'api/v1/part.yaml', 'fail'],
])('under a relative id, a fault in a part that %s counts as it should', async (_, parts, edited, wanted) => {
  const spec = root('a')
    .replace('3.0.3', '3.1.0')
    .replace(/\{ \$ref.*/, () => '{ $id: v1/a, items: { $ref: part.yaml } }');
  const [verdict] = await judge(['api/a.yaml'], { [edited]: 'type: text' }, { 'api/a.yaml': spec, ...parts });
  expect(verdict).toBe(wanted);
});

test.each([
  ['{ discriminator: { propertyName: a, mapping: { b: "my part.yaml" } } }', 'my part.yaml'],
  ['\n      discriminator:\n        propertyName: a\n        mapping:\n          b: my,part.yaml', 'my,part.yaml'],
  ['{ "\\u0024ref": part.yaml }', 'part.yaml'],
  ['\n      ? $ref\n      : part.yaml', 'part.yaml'],
  ['{ x-key: &key $ref, not: { *key : part.yaml } }', 'part.yaml'],
])('a part is seen behind a ref that only a parser can read: %j', async (schema, part) => {
  const base = { 'api/a.yaml': root('a').replace(/\{ \$ref.*/, () => schema), [`api/${part}`]: '{}' };
  const [verdict] = await judge(['api/a.yaml'], { [`api/${part}`]: 'type: text' }, base);
  expect(verdict).toBe('fail');
});
