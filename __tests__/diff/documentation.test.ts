import { revisions } from '../support/contracts.js';
import { diffOf, doc } from '../support/memory.js';

const api = ({ operation = '', name = 'Tree', tree = '', rest = '', spare = '' }) =>
  doc(`${rest}
paths:
  /trees:
    get:
      ${operation}
      responses:
        '200': { description: a, content: { application/json: { schema: { $ref: '#/components/schemas/${name}' } } } }
components:
  schemas:
    ${name}: { type: object, properties: { age: { type: integer, ${tree} } } }
    ${spare}`);

const CASES = {
  summary: api({ operation: 'summary: <List|List all>' }),
  description: api({ tree: 'description: <Age|In years>' }),
  example: api({ tree: 'example: <1|2>' }),
  version: api({ rest: "info: { title: Pets, version: '<1|2>' }" }),
  newTag: api({ rest: 'tags: [{ name: a }<|, { name: b }>]' }),
  firstTag: api({ operation: 'tags: [<a|b>]' }),
  secondTag: api({ operation: 'tags: [a<|, b>]' }),
  renamedSchema: api({ name: '<Tree|Plant>' }),
  unusedSchema: api({ spare: '<Spare: { type: string }|>' }),
};

test.each([
  ['summary', { target: 'operation', name: 'GET /trees', keyword: 'summary', before: 'List', after: 'List all' }],
  ['description', { target: 'property', name: 'Tree.age', keyword: 'description', before: 'Age', after: 'In years' }],
  ['example', { name: 'Tree.age', keyword: 'example', before: 1, after: 2 }],
  ['version', { target: 'info', keyword: 'version', before: '1', after: '2' }],
  ['newTag', { action: 'added', target: 'tag', name: 'b' }],
  ['firstTag', { name: 'GET /trees', keyword: 'tags', before: ['a'], after: ['b'] }],
  ['renamedSchema', { action: 'renamed', target: 'schema', before: 'Tree', after: 'Plant' }],
  ['unusedSchema', { action: 'removed', target: 'schema', name: 'Spare' }],
])('an edit of the documentation is listed apart, and never fails: %s', (name, change) => {
  const report = diffOf(...revisions(CASES[name]), { 'fail-on': 'info' });
  expect(report).toMatchObject({ verdict: 'pass', findings: [], changes: [] });
  expect(report.documentation).toMatchObject([{ change: { ...change, impact: 'patch' } }]);
});

test('an edit of a shared schema names the operations that use it', () => {
  expect(diffOf(...revisions(CASES.description)).documentation[0].operations).toEqual(['GET /trees']);
});

const documentationOf = (text, values) =>
  diffOf(...revisions(text), values).documentation.map(({ message }) => message);
const RETAGGED = doc('paths: { /a: { get: { tags: [<Pets|Animals>] }, put: { tags: [<Pets|Animals>] } } }');

test.each([
  [RETAGGED, "the tag 'Pets' was renamed to 'Animals'"],
  [
    api({ operation: 'tags: [<tree|Trees>]', rest: 'tags: [{ name: <tree|Trees> }]' }),
    "the tag 'tree' was renamed to 'Trees'",
  ],
  [doc("paths: { '/a/{<id|petId>}': { get: {}, put: {} } }"), "the path parameter 'id' was renamed to 'petId'"],
  [
    doc(
      "paths: { /a: { get: { responses: { '404': { $ref: '#/components/responses/NF' } } } } }\ncomponents: { responses: { NF: { description: <a|b> } } }",
    ),
    "the description of the '404' response changed",
  ],
  [
    api({ spare: 'Box: { allOf: [{ properties: { a: { description: <a|b> }<|, b: {}> } }] }' }),
    "the description of 'Box.a' changed",
  ],
  [api({ name: '<Cat|Invoice>' }).replace('age:', '<meow|total>:'), "the schema 'Cat' was removed"],
])('an edit is told once: %#', (text, message) => {
  expect(documentationOf(text)).toEqual([message]);
});

test('a property that is called description is part of the contract', () => {
  const report = diffOf(...revisions(api({}).replace('age:', '<description: { type: string }, |>age:')));
  expect(report.documentation).toEqual([]);
  expect(report.findings).toMatchObject([{ change: { action: 'removed', name: 'Tree.description' } }]);
});

describe('the sdk preset', () => {
  const sdk = (text) => diffOf(...revisions(text), { preset: ['sdk'] });

  test.each([
    [api({ operation: 'operationId: <list|listTrees>' }), 'breaking-operation-id'],
    [CASES.firstTag, 'breaking-first-tag'],
    [RETAGGED, 'breaking-first-tag'],
    [CASES.renamedSchema, 'breaking-schema-name'],
  ])('fails on what renames generated code: %#', (text, rule) => {
    expect(diffOf(...revisions(text)).verdict).toBe('pass');
    expect(sdk(text)).toMatchObject({
      verdict: 'fail',
      findings: [{ rule, severity: 'error', change: { impact: 'major' } }],
      documentation: [],
    });
  });

  test('fails on a used schema that is inlined', () => {
    const [old] = revisions(api({}));
    const now = doc(
      "paths: { /trees: { get: { responses: { '200': { description: a, content: { application/json: { schema: { type: object, properties: { age: { type: integer } } } } } } } } } }",
    );
    expect(diffOf(old, now, { preset: ['sdk'] }).findings).toMatchObject([
      { rule: 'breaking-schema-name', change: { action: 'removed', name: 'Tree' } },
    ]);
  });

  test.each(['secondTag', 'unusedSchema', 'summary'])('passes %s', (name) => {
    expect(sdk(CASES[name])).toMatchObject({ verdict: 'pass', findings: [] });
  });

  test("gives way to a rule's own setting", () => {
    const values = { preset: ['sdk'], rules: { 'breaking-first-tag': 'warning' } };
    expect(diffOf(...revisions(CASES.firstTag), values).verdict).toBe('pass');
  });
});
