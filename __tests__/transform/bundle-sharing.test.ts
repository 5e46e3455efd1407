// A bundle leaves the parts without refs uncopied.
import { bundleDocument } from '../../src/bundle/bundler.js';
import { bundle } from '../../src/library/transform.js';
import { Spec } from '../../src/openapi/spec.js';
import { scratch } from '../support/disk.js';
import { doc, filesOf } from '../support/memory.js';

const INFO = "info: { title: A, version: '1' }";
const OTHER_CAT = {
  'a/Cat.yaml': 'type: object\n',
  'b/Cat.yaml': 'type: object\nproperties: { kind: { type: string } }\n',
};

function freeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
}

const union = (mapping) => `paths: {}
components:
  schemas:
    Other: { items: { $ref: a/Cat.yaml } }
    Pet:
      oneOf: [{ $ref: b/Cat.yaml }]
      discriminator: { propertyName: kind${mapping} }`;

test.each([
  ['a discriminator that gains a mapping', { 'openapi.yaml': doc(union('')), ...OTHER_CAT }, '"Cat":"#/components'],
  ['an empty mapping', { 'openapi.yaml': doc(union(', mapping: {}')), ...OTHER_CAT }, '"Cat":"#/components'],
  [
    'a section that gains a component',
    {
      'openapi.yaml': doc('paths: { /a: { parameters: [{ $ref: p.yaml }] } }\ncomponents: { parameters: {} }'),
      'p.yaml': 'name: p\nin: query\nschema: {}\n',
    },
    '"parameters":{"p"',
  ],
  [
    'a target that gains the keys beside its ref',
    {
      'openapi.yaml': doc('paths: { /a: { $ref: item.yaml, x-b: { c: 1 } } }'),
      'item.yaml': 'x-b: { c: 0 }\nx-d: {}\n',
    },
    '{"x-b":{"c":1},"x-d":{}}',
  ],
  [
    'an anchor, and a relative URL',
    {
      'openapi.yaml': `openapi: 3.1.0\n${INFO}\ncomponents: { schemas: { A: { $ref: a/a.yaml } } }\n`,
      'a/a.yaml': 'items: { $anchor: b }\nnot: { externalDocs: { url: c.md } }\n',
    },
    '"items":{},"not":{"externalDocs":{"url":"a/c.md"}}',
  ],
])('%s is changed in the document alone', (_, named, changed) => {
  const files = filesOf(named);
  const spec = Spec.load(files, files.open('openapi.yaml'));
  for (const { value } of spec.resolver.parsed) freeze(value);
  const spared = JSON.stringify(bundleDocument(spec, true).document);
  expect(spared).toBe(JSON.stringify(bundleDocument(spec).document));
  expect(spared).toContain(changed);
});

test('an operation that is written out twice has a new error, at its line in the input', async () => {
  const cwd = scratch({
    'api.yaml': doc('paths:\n  /a:\n    $ref: item.yaml\n  /b:\n    $ref: item.yaml'),
    'item.yaml': "get:\n  responses:\n    '200':\n      description: A\n  operationId: list\n",
  });
  const { findings } = (await bundle('api.yaml', { cwd })).report;
  expect(findings).toMatchObject([
    { rule: 'operation-operationId-unique', severity: 'error', file: 'item.yaml', line: 5 },
  ]);
});

test('a new error deep in an uncopied part is at its own line', async () => {
  const cwd = scratch({
    'api.yaml': doc("paths: {}\ncomponents:\n  schemas:\n    A:\n      $ref: 'new.yaml#/components/schemas/B'"),
    'new.yaml': `openapi: 3.1.0\n${INFO}\ncomponents:\n  schemas:\n    B:\n      properties:\n        c:\n          title: C\n          const: 1\n`,
  });
  const { findings } = (await bundle('api.yaml', { cwd })).report;
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([{ file: 'new.yaml', line: 9 }]);
});

test("the caller's document is plain, and holds no part twice", async () => {
  const cwd = scratch({
    'api.yaml': doc('paths: {}\nx-a:\n  $ref: a.yaml\nx-b:\n  $ref: a.yaml'),
    'a.yaml': 'inner:\n  c: 1\n',
  });
  const { document } = await bundle('api.yaml', { cwd });
  expect(Object.getOwnPropertySymbols(document)).toEqual([]);
  expect(document['x-a']).toEqual({ inner: { c: 1 } });
  expect(document['x-a'].inner).not.toBe(document['x-b'].inner);
});
