import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { bundle } from '../../src/library/transform.js';
import { SourceFile } from '../../src/source/file.js';
import { cli, scratch, write } from '../support/disk.js';
import { doc } from '../support/memory.js';

const FILES = {
  'api.yaml': doc("paths:\n  /trees:\n    get:\n      $ref: 'list.yaml'"),
  'list.yaml': `# Lists the trees.
description:
  $ref: 'list.md'
responses:
  "404": { description: None }
  "200": # The usual answer.
    description: Trees
    content:
      application/json:
        schema:
          $ref: 'models/tree.yaml'
x-codeSamples:
  - $ref: 'sample.yaml'
`,
  'list.md': 'All of them.\n',
  'sample.yaml': 'lang: sh\nsource: curl\n',
  'models/tree.yaml': `type: object
properties:
  # Exact.
  id: { type: integer, maximum: 9223372036854775807 }
  parent:
    $ref: 'tree.yaml'
example:
  $ref: 'tree.yaml'
`,
};

test('parts keep their comments, order and numbers, and refs outside the grammar are written out', async () => {
  const { text, document, report } = await bundle('api.yaml', { cwd: scratch(FILES) });
  expect(document.paths['/trees'].get).toMatchObject({
    description: 'All of them.\n',
    'x-codeSamples': [{ lang: 'sh', source: 'curl' }],
  });
  expect(document.components.schemas.tree).toMatchObject({
    properties: { parent: { $ref: '#/components/schemas/tree' } },
    example: { $ref: 'tree.yaml' },
  });
  expect(text).toMatch(/# Lists the trees\..*"404".*"200": # The usual answer\..*# Exact\..*9223372036854775807/s);
  expect(report.findings).toMatchObject([{ severity: 'info', file: 'models/tree.yaml', line: 7 }]);
});

test('a part in common YAML is not read a second time for its positions', async () => {
  const trail = jest.spyOn(SourceFile.prototype, 'trail');
  await bundle('api.yaml', {
    cwd: scratch({ ...FILES, 'list.yaml': FILES['list.yaml'].replace(/^description:\n.*\n/m, '') }),
  });
  const paths = new Set(trail.mock.contexts.map(({ path }) => path));
  trail.mockRestore();
  // The note on the example needs its line.
  expect([...paths]).toEqual(['api.yaml', 'models/tree.yaml']);
});

test('the bundle is the same contract', () => {
  const folder = scratch(FILES);
  expect(cli(folder, 'bundle', 'api.yaml', '--output', 'one.json').status).toBe(0);
  expect(readFileSync(join(folder, 'one.json'), 'utf8')).toContain('"maximum": 9223372036854775807');
  expect(JSON.parse(cli(folder, 'diff', 'api.yaml', 'one.json', '--format', 'json').stdout).findings).toEqual([]);
});

test.each([
  ['is missing', null, /list\.yaml\n +11:/],
  ['does not parse', 'type: [object', /models\/tree\.yaml\n +1:/],
])('a file that %s gives status 2, its place and no output', (_, content, place) => {
  const broken = write(scratch(FILES), { 'models/tree.yaml': content });
  const { status, stdout, stderr } = cli(broken, 'bundle', 'api.yaml', '--output', 'one.yaml');
  expect([status, stdout, existsSync(join(broken, 'one.yaml'))]).toEqual([2, '', false]);
  expect(stderr).toMatch(place);
});

test.each([
  ['./one.json?a=../b', 'parts/one.json?a=../b'],
  ['../one.json', 'one.json'],
  ['/one.json', '/one.json'],
  ['#one', '#one'],
  ['urn:one', 'urn:one'],
  ['../a:b.md', './a:b.md'],
  ['{{docs}}/one', '{{docs}}/one'],
  ['www.example.com/one', 'www.example.com/one'],
])('the URL %s from another folder becomes %s', async (url, wanted) => {
  const cwd = scratch({
    'api.yaml': doc(
      'externalDocs: { $ref: parts/docs.yaml }\ncomponents: { examples: { One: { $ref: parts/one.yaml } } }',
    ),
    'parts/docs.yaml': `url: '${url}'`,
    'parts/one.yaml': `externalValue: '${url}'`,
  });
  const { document } = await bundle('api.yaml', { cwd });
  expect([document.externalDocs.url, document.components.examples.One.externalValue]).toEqual([wanted, wanted]);
});

test.each([
  ['application/xml', '', ['info', 'warning']],
  ['application/xml', ', xml: { name: Tree }', ['info']],
  ['application/json', '', ['info']],
])('a schema in %s%s that gets another name has the notes %j', async (mediaType, xml, severities) => {
  const cwd = scratch({
    'api.yaml': doc(`
components:
  schemas:
    Tree: { type: string }
  requestBodies:
    Planting: { content: { ${mediaType}: { schema: { $ref: 'models.yaml#/Tree' } } } }`),
    'models.yaml': `Tree: { type: object${xml} }`,
  });
  const { report } = await bundle('api.yaml', { cwd });
  expect(report.findings.map(({ severity }) => severity).sort()).toEqual(severities);
});

test("a schema in XML that takes the name of the root's component has a warning", async () => {
  const cwd = scratch({
    'api.yaml': doc(`
components:
  schemas:
    Plant: { $ref: 'models.yaml#/Tree' }
  requestBodies:
    Planting: { content: { text/xml: { schema: { $ref: 'models.yaml#/Tree' } } } }`),
    'models.yaml': 'Tree: { type: object }',
  });
  const { report } = await bundle('api.yaml', { cwd });
  expect(report.findings).toMatchObject([{ severity: 'warning', message: expect.stringContaining("is now 'Plant'") }]);
});

test('a result that has to be printed anew says so', async () => {
  const cwd = scratch({
    'api.yaml': doc('x-a: &shared 1\nx-b:\n  $ref: part.yaml\nx-c: *shared'),
    'part.yaml': 'own: &shared 2\n',
  });
  const { document, report } = await bundle('api.yaml', { cwd });
  expect(document).toMatchObject({ 'x-b': { own: 2 }, 'x-c': 1 });
  expect(report.findings).toMatchObject([{ severity: 'info', message: expect.stringContaining('printed anew') }]);
});

test.each(['next:\n  $ref: NEXT', '$ref: NEXT'])('a chain of files with %j is refused past the limit', async (part) => {
  const parts = Array.from({ length: 600 }, (_, index) => [`${index}.yaml`, part.replace('NEXT', `${index + 1}.yaml`)]);
  const cwd = scratch({ ...Object.fromEntries(parts), '600.yaml': 'a: 1', 'api.yaml': doc('x-a: { $ref: 0.yaml }') });
  await expect(bundle('api.yaml', { cwd })).rejects.toThrow(/'\d+\.yaml' would be written out deeper than the limit/);
});

test('a branch that is sent as XML has no name to lose', async () => {
  const body = "{ content: { text/xml: { schema: { $ref: 'models.yaml#/Tree/oneOf/0' } } } }";
  const cwd = scratch({
    'api.yaml': doc(`components: { requestBodies: { Planting: ${body} } }`),
    'models.yaml': 'Tree: { oneOf: [{ type: object }] }',
  });
  expect((await bundle('api.yaml', { cwd })).report.findings).toEqual([]);
});
