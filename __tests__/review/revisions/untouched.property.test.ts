import fc from 'fast-check';
import { localPolicy } from '../../../src/review/policy/local-policy.js';
import { review } from '../../../src/review/review.js';
import { localRevisions } from '../../../src/review/revisions/revisions.js';
import { git, repository, write } from '../../support/disk.js';

const root = (part) =>
  `openapi: 3.0.3\ninfo: { title: ${part}, version: '1' }\npaths: {}\ncomponents:\n  schemas:\n    A: { $ref: ../parts/${part}.yaml }\n`;
const FILES = { 'api/a.yaml': root('a'), 'api/b.yaml': root('b'), 'parts/a.yaml': '{}', 'parts/b.yaml': '{}' };

/** The report on the work tree's change, as the action reaches it. */
async function reportOn(cwd, options = {}) {
  const request = { cwd, given: { values: {}, nameOf: String } };
  const revisions = localRevisions(request, 'HEAD');
  const policy = await localPolicy(request, () => revisions.head);
  return (await review(revisions, policy, { today: '2026-01-01', ...options })).report;
}

/** The verdict on a change, and the specs that were checked for it. */
async function judge(files, changes, base = {}) {
  const cwd = write(repository({ ...FILES, ...base, '.oas-guard.yaml': JSON.stringify({ files }) }), changes);
  const { verdict, specs } = await reportOn(cwd);
  return [verdict, ...specs.map(({ file }) => file)];
}

describe.each([[undefined], [['api/a.yaml', 'api/b.yaml']], [['**/*.yaml']], [['api']]])('with files: %j', (files) => {
  test('a change that touches no spec checks none', async () => {
    expect(await judge(files, { 'package.json': '{}' })).toEqual(['pass']);
  });

  test('a change to a part checks only the spec that reaches it', async () => {
    expect(await judge(files, { 'parts/b.yaml': 'type: text' })).toEqual(['fail', 'api/b.yaml']);
  });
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

describe('passing over the specs that a change does not touch', () => {
  const UNION =
    'type: object\nproperties: { kind: { type: string } }\ndiscriminator:\n  propertyName: kind\n  mapping:';
  /** The ways in which a schema may lead to a file. */
  const WAYS = [
    (to) => `$ref: ${to}`,
    (to) => `"$ref":\n  '${to}'`,
    (to) => `$ref: >-\n  ${to}`,
    (to) => `? $ref\n: ${to}`,
    (to) => `x-to: &to ${to}\n$ref: *to`,
    (to) => `x-to: &to { $ref: '${to}' }\n<<: *to`,
    (to) => `${UNION}\n    cat: ${to}`,
    (to) => `${UNION} { cat: '${to}' }`,
    (to) => `${UNION}\n    { cat: '${to}' }`,
    (to) => `${UNION} # kinds\n\n    cat:\n      ${to}`,
    () => `${UNION} { $ref: ./kinds.yaml }`,
  ];
  const TARGETS = ['./cat.yaml', '../api/cat.yaml', './c%61t.yaml', './cat.yaml#', './via.yaml'];
  const CAT = 'type: object\nproperties: { kind: { type: string }, name: { type: string } }\n';
  const EDITS = [`${CAT}required: [name]\n`, `${CAT}minProperties: many\n`, null];

  const specWith = (schema, version) => `openapi: ${version}
info: { title: Cats, version: '1' }
paths:
  /cats:
    post:
      requestBody:
        content:
          application/json:
            schema:
${schema.replace(/^/gm, ' '.repeat(14))}
      responses: { '204': { description: Taken } }
`;

  test('changes no verdict and no finding, however a ref is spelt', async () => {
    const SPECS = ['api/a.yaml', 'api/b.yaml'];
    const cwd = repository({ ...FILES, '.oas-guard.yaml': JSON.stringify({ files: SPECS }) });
    const parts = [WAYS, TARGETS, ['\n', '\r\n', '\r'], ['3.0.3', '3.1.0', '3.2.0'], EDITS];
    const property = fc.asyncProperty(fc.tuple(...parts.map((all) => fc.constantFrom(...all))), async (drawn) => {
      const [way, target, newline, version, edit] = drawn;
      write(cwd, {
        'api/a.yaml': specWith(way(target), version).replaceAll('\n', newline),
        'api/kinds.yaml': `cat: ${target}`,
        'api/via.yaml': '$ref: cat.yaml',
        'api/cat.yaml': CAT,
      });
      git(cwd, 'add', '--all');
      git(cwd, 'commit', '--allow-empty', '--message', 'Base');
      write(cwd, { 'api/cat.yaml': edit });
      const [quick, whole] = [await reportOn(cwd), await reportOn(cwd, { checkNamed: true })];
      expect(whole.specs.map(({ file }) => file)).toEqual(SPECS);
      expect([quick.verdict, quick.findings]).toEqual([whole.verdict, whole.findings]);
      expect([quick.verdict, quick.specs.length]).toEqual(['fail', 1]);
    });
    const examples = WAYS.map((way) => [[way, './cat.yaml', '\r', '3.0.3', EDITS[0]]]);
    await fc.assert(property, { seed: 25, numRuns: 50, examples });
  });
});
