import fc from 'fast-check';
import { compareContracts } from '../../src/diff/compare.js';
import { isSameContract } from '../../src/diff/same-contract.js';
import { Spec } from '../../src/openapi/spec.js';
import { addressOf } from '../../src/source/node.js';
import { revisions } from '../support/contracts.js';
import { TODAY, diffOf, doc, filesOf, flow } from '../support/memory.js';
import { editedPairs } from '../support/schema-arbitraries.js';

const RUNS = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 150) };

/** An API in which every part is written alike in two revisions, but for the `<OLD|NEW>` that a run chooses. */
const API = `
openapi: <3.1.0|3.2.0>
jsonSchemaDialect: <https://json-schema.org/draft/2020-12/schema|http://json-schema.org/draft-07/schema>
info: { title: Orchard, version: '1' }
servers: [{ url: 'https://<a|b>.example.com' }]
security: [{ <key|token>: [] }]
paths:
  /trees:
    parameters: [{ $ref: '#/components/parameters/Limit' }]
    get:
      responses:
        '200': { $ref: '#/components/responses/Trees' }
    post:
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Plant' } } } }
      callbacks:
        grown:
          '{$request.body#/url}':
            post:
              security: [{ signature: [] }]
              requestBody: { content: { application/xml: { schema: { $ref: '#/components/schemas/Tree' } } } }
  /crates:
    put:
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/<Crates|Trees>' } } } }
      responses:
        '200': { description: A, content: { application/json: { schema: { $ref: '#/components/schemas/Random' } } } }
    x-amazon-apigateway-any-method:
      requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Random' } } } }
x-webhooks:
  felled: { post: { requestBody: { content: { application/json: { schema: { $ref: '#/components/schemas/Bush' } } } } } }
components:
  securitySchemes:
    key: { type: apiKey, in: <header|query>, name: Key }
    token: { type: http, scheme: bearer }
    signature: { type: apiKey, in: header, name: <Signature|Seal> }
  parameters:
    Limit: { name: limit, in: query, required: <false|true>, schema: { $ref: '#/components/schemas/Size', maximum: 9 } }
  responses:
    Trees:
      description: A
      headers: { Total: { schema: { $ref: '#/components/schemas/Size', maximum: 99 } } }
      content: { application/json: { schema: { $ref: '#/components/schemas/Trees' } } }
  schemas:
    Size: { type: <integer|number> }
    Page:
      $id: 'https://example.com/page'
      properties: { items: { type: array, items: { $dynamicRef: '#item' } } }
      $defs: { item: { $dynamicAnchor: item } }
    Trees:
      $id: 'https://example.com/trees'
      allOf: [{ $ref: page }]
      $defs: { item: { $dynamicAnchor: item, type: <integer|string> } }
    Crates:
      $id: 'https://example.com/crates'
      allOf: [{ $ref: page }]
      $defs: { item: { $dynamicAnchor: item, type: boolean } }
    Plant:
      required: [kind]
      properties: { kind: { type: string } }
      discriminator: { propertyName: kind, mapping: { <tree|wood>: Tree } }
    Tree:
      allOf: [{ $ref: '#/components/schemas/Plant' }]
      properties: { height: { type: integer, xml: { name: <height|size> } }, parent: { $ref: '#/components/schemas/Tree' } }
    Bush:
      allOf: [{ $ref: '#/components/schemas/Plant' }]
      required: [<kind|berries>]
      properties: { berries: { type: boolean } }
`;
const EDITS = [...API.matchAll(/<([^<|]*)\|([^>]*)>/g)];

/** The API with the new side of the chosen edits, and with a random schema as a component. */
function apiWith(chosen, random) {
  const document = flow(API.replace(/<([^<|]*)\|([^>]*)>/g, (_, old, now, at) => (chosen.includes(at) ? now : old)));
  document.components.schemas.Random = random;
  const files = filesOf({ 'openapi.json': JSON.stringify(document) });
  return Spec.load(files, files.open('openapi.json'));
}

const summary = (changes) =>
  changes
    .map(({ level, rule, what, node, operations }) =>
      [level, rule, what, addressOf(node), operations.toSorted()].join(' '),
    )
    .sort();

test('with every shortcut off, the comparison gives the same changes', () => {
  const someEdits = fc.subarray(
    EDITS.map(({ index }) => index),
    { maxLength: 2 },
  );
  const property = fc.property(someEdits, someEdits, editedPairs, fc.boolean(), (olds, news, [old, now], isEdited) => {
    const [before, after] = [apiWith(olds, old), apiWith(news, isEdited ? now : old)];
    const thorough = summary(compareContracts(before, after, TODAY, false));
    expect(summary(compareContracts(before, after, TODAY))).toEqual(thorough);
    if (isSameContract(before, after)) expect(thorough).toEqual([]);
  });
  fc.assert(property, RUNS);
});

test.each(EDITS.slice(1).map(({ 0: edit, index }) => [edit, index]))('the edit %s alone is found', (_, index) => {
  const changes = compareContracts(apiWith([], {}), apiWith([index], {}), TODAY);
  expect(changes.filter(({ level }) => level === 'error' || level === 'warning')).not.toEqual([]);
});

const page = (page, trees) =>
  doc(
    `paths: { /a: { get: { responses: { '200': { description: A, content: { application/json: { schema: { $ref: '#/components/schemas/Trees' } } } } } } } }
components:
  schemas:
    Page: { ${page} }
    Trees: { ${trees} }`,
    '3.1',
  );

test.each([
  [
    'the anchor of the schema that uses the page',
    "$id: 'https://a.example/page', items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: item } }",
    "$id: 'https://a.example/trees', $ref: page, $defs: { item: { $dynamicAnchor: item, type: <integer|string> } }",
    1,
  ],
  [
    "the page's own anchor",
    "items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: item, type: <integer|string> } }",
    "$ref: '#/components/schemas/Page'",
    1,
  ],
  [
    'an anchor that a branch leads to',
    "$id: 'https://a.example/page', items: { oneOf: [{ $dynamicRef: '#item' }, { type: 'null' }] }, $defs: { item: { $dynamicAnchor: item } }",
    "$id: 'https://a.example/trees', $ref: page, $defs: { item: { $dynamicAnchor: item, type: <integer|string> } }",
    1,
  ],
  [
    'an anchor that the user of the page overrides',
    "$id: 'https://a.example/page', items: { $dynamicRef: '#item' }, $defs: { item: { $dynamicAnchor: item, type: <integer|string> } }",
    "$id: 'https://a.example/trees', $ref: page, $defs: { item: { $dynamicAnchor: item, type: boolean } }",
    0,
  ],
])('a $dynamicRef is followed to %s', (_, pageFields, treesFields, errors) => {
  const { counts, notes } = diffOf(...revisions(page(pageFields, treesFields)));
  expect([counts.error, counts.warning, notes]).toEqual([errors, 0, []]);
});
