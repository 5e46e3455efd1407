import { stringify } from 'yaml';
import { applyOverlay, validateOverlay } from '../../src/library/transform.js';

const SPEC = `openapi: 3.1.0
info:
  title: "Shop" # As on the sign
  version: '1'
tags: [{ name: a }, { name: b }, { name: c }]
paths:
  /pets:
    get:
      operationId: listPets
      x-internal: true
      x-cost: 2.50
      responses: &responses
        '200':
          description: Done
  /toys:
    get:
      operationId: listToys
      responses: *responses
`;
const overlay = (actions, version = '1.1.0') => ({
  content: stringify({ overlay: version, info: { title: 'Edit', version: '1' }, actions }),
});
const apply = (actions, version, options) => applyOverlay({ content: SPEC }, overlay(actions, version), options);
const notes = ({ report }) => report.findings.map(({ severity, rule }) => `${severity} ${rule}`);

test('an update of one value changes nothing else in the text', async () => {
  const { text } = await apply([{ target: '$.info', update: { title: 'Store' } }]);
  expect(text).toBe(SPEC.replace('Shop', 'Store'));
});

test.each([
  ['/pets', '/toys'],
  ['/toys', '/pets'],
])('an edit of %s leaves %s alone, although they share an anchor', async (edited, other) => {
  const { document } = await apply([
    { target: `$.paths['${edited}'].get.responses['200']`, update: { description: 'New' } },
  ]);
  expect([edited, other].map((path) => document.paths[path].get.responses[200].description)).toEqual(['New', 'Done']);
});

test.each([
  ['removes several items of a list', { target: '$.tags[0, 1, 0]', remove: true }, ['c']],
  ['appends an object to a list', { target: '$.tags', update: { name: 'd' } }, ['a', 'b', 'c', 'd']],
  ['appends the items of a list', { target: '$.tags', update: [{ name: 'd' }] }, ['a', 'b', 'c', 'd']],
  ['replaces a primitive', { target: '$.tags[1].name', update: 'x' }, ['a', 'x', 'c']],
  ['copies a value', { target: '$.tags[1].name', copy: '$.info.title' }, ['a', 'Shop', 'c']],
])('an action %s', async (_, action, names) => {
  expect((await apply([action])).document.tags.map(({ name }) => name)).toEqual(names);
});

test('each overlay works on the result of the one before', async () => {
  const overlays = [
    overlay([{ target: '$', update: { 'x-a': {} } }]),
    overlay([{ target: "$['x-a']", update: { b: 1 } }]),
  ];
  expect((await applyOverlay({ content: SPEC }, overlays)).document['x-a']).toEqual({ b: 1 });
});

test('what an overlay takes from clients is a note that passes --strict', async () => {
  const result = await apply([{ target: "$.paths['/toys']", remove: true }], '1.1.0', { strict: true });
  expect([Object.keys(result.document.paths), notes(result)]).toEqual([['/pets'], ['info breaking-operation-removed']]);
});

test.each([
  ['removes the root', { target: '$', remove: true }],
  ['merges a primitive into an object', { target: '$.info', update: 'a' }],
  ['selects two kinds', { target: "$['info', 'tags']", update: {} }],
  ['copies several nodes', { target: '$.info', copy: '$.tags[*]' }],
])('there is no document if an action %s', async (_, action) => {
  const result = await apply([action]);
  expect([result.text, notes(result)]).toEqual([undefined, ['error valid-overlay']]);
});

describe.each([
  ['$..x-internal', "$..['x-internal']"],
  ['$.paths./pets.get.responses.200', "$.paths['/pets'].get.responses['200']"],
  ['$.paths.*[?@.x-internal&&3.5>@.x-cost]', "$.paths.*[?@['x-internal']&&3.5>@['x-cost']]"],
  ['$.é-a', "$['é-a']"],
])('the target %s', (target, bracketed) => {
  test.each([
    ['1.0.0', 'info', true],
    ['1.1.0', 'error', false],
  ])('is in Overlay %s an %s that gives the form in brackets', async (version, severity, isValid) => {
    const { text, report } = await validateOverlay(overlay([{ target, remove: true }], version));
    expect(report.findings).toMatchObject([{ severity, line: 6, hint: `write ${bracketed}` }]);
    expect(text !== undefined).toBe(isValid);
  });
});

test.each([
  ["$.paths['/pts'].get", "did you mean $.paths['/pets'].get?"],
  ["$.paths['/pts'].post", "did you mean $.paths['/pets']?"],
  ["$..['x-internl']", "did you mean $..['x-internal']?"],
  ["$.paths.*[?@.operationId == 'listPet']", "did you mean $.paths[*][?@.operationId == 'listPets']?"],
  ['$.tags[9].name', 'the nearest path that exists is $.tags. Correct the rest, or remove the action'],
])('the target %s matches nothing: %s', async (target, hint) => {
  const { text, report } = await apply([{ target, remove: true }]);
  expect([text, report.findings]).toMatchObject([
    SPEC,
    [{ rule: 'overlay-target', severity: 'warning', line: 6, hint }],
  ]);
});
