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
async function judge(files, changes) {
  const cwd = write(repository({ ...FILES, '.oas-guard.yaml': JSON.stringify({ files }) }), changes);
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

test('a pattern that matches no spec is still refused', async () => {
  await expect(judge(['parts/*'], { 'package.json': '{}' })).rejects.toThrow("'parts/*' matches no file with");
});
