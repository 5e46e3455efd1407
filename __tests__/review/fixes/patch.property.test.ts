import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_HEADERS_ONLY, createTwoFilesPatch } from 'diff';
import fc from 'fast-check';
import { printablePatch, unifiedDiff } from '../../../src/report/patch.js';
import { SourceFile } from '../../../src/source/file.js';
import { git, repository, write } from '../../support/disk.js';
import { fixed } from '../../support/memory.js';

const patchOf = (before, after) => unifiedDiff(SourceFile.fromText('a.yaml', before), after.replace(/^\uFEFF/, ''));
const changedLines = (patch) => patch.match(/^[-+](?!-- a|\+\+ b)/gm).length;

function appliedByGit(before, patch) {
  const cwd = repository({ 'a.yaml': before });
  write(cwd, { patch: printablePatch(patch) });
  git(cwd, 'apply', '--whitespace=nowarn', 'patch');
  return readFileSync(join(cwd, 'a.yaml'), 'utf8');
}

/** Each operation lacks its path parameter, and has a miscased ref. Those are fixed in separate rounds. */
function faultySpec(operations) {
  const paths = Array.from(
    { length: operations },
    (_, index) => `  /pets${index}/{id}:
    get:
      operationId: get${index}
      responses:
        '200':
          description: A pet
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/pet'
`,
  );
  const head = "openapi: 3.0.3\ninfo: { title: Pets, version: '1' }\ncomponents: { schemas: { Pet: {} } }\n";
  return `${head}paths:\n${paths.join('')}`;
}

describe.each([2, 150])('git applies the patch for the fixes of %i operations', (operations) => {
  test.each([
    ['with line feeds', '', (text) => text],
    ['with CRLF', '', (text) => text.replaceAll('\n', '\r\n')],
    ['with a byte order mark', '\uFEFF', (text) => text],
    ['without a final line break', '', (text) => text.trimEnd()],
  ])('%s', async (_, bom, restyle) => {
    const before = bom + restyle(faultySpec(operations));
    const after = bom + (await fixed(before));
    const patch = patchOf(before, after);
    expect(appliedByGit(before, patch)).toBe(after);
    // One line is replaced in each operation, and six are added.
    expect(changedLines(patch)).toBe(operations * 8);
  });
});

const numbered = (lines, lineOf) => Array.from({ length: lines }, (_, index) => `${lineOf(index)}\n`).join('');

test.each([1, 6, 7, 8])('changes with %i lines between them have the hunks of a diff of the whole file', (gap) => {
  const before = numbered(1000, (index) => `old ${index}`);
  const after = numbered(1000, (index) => `${index % (gap + 1) === 0 ? 'new' : 'old'} ${index}`);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = patchOf(before, after);
  expect(patch).toBe(createTwoFilesPatch('a/a.yaml', 'b/a.yaml', before, after, undefined, undefined, options));
  expect(appliedByGit(before, patch)).toBe(after);
});

test.each([
  ['no line is unique', numbered(600, (index) => 'ab'[index % 2]), numbered(600, (index) => 'ac'[index % 2])],
  ['the lines are reversed', numbered(600, (index) => index), numbered(600, (index) => 599 - index)],
])('git applies a long patch in which %s', (_, before, after) => {
  expect(appliedByGit(before, patchOf(before, after))).toBe(after);
});

test('a long removal leaves the lines around it alone, even if none of them is unique', () => {
  const around = 'a\na\nb\nb\n';
  const before = around + numbered(600, (index) => index) + around;
  const patch = patchOf(before, around + around);
  expect(changedLines(patch)).toBe(600);
  expect(appliedByGit(before, patch)).toBe(around + around);
});

test('a short patch is the one that the diff package writes', () => {
  const text = fc.string({ unit: fc.constantFrom('a\n', 'a\n', 'a\n', 'b\r\n', 'c', '\n', '\r'), size: 'medium' });
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const property = fc.property(text, text, (before, after) => {
    const expected = createTwoFilesPatch('a/a.yaml', 'b/a.yaml', before, after, undefined, undefined, options);
    expect(patchOf(before, after)).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
