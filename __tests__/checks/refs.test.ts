import { brief, doc, findingsOf, ref, schemas } from '../support/memory.js';

const to = ($ref) => ({ $ref });

test.each([
  ['a recursive schema', schemas({ A: { properties: { a: ref('A') } } })],
  ['a property named $ref', schemas({ A: { properties: { $ref: { type: 'string' } } } })],
  ['a ref in an extension', schemas({ A: { 'x-a': to('#/none') } })],
  [
    'names that objects inherit',
    doc("components: { schemas: { __proto__: {}, constructor: { $ref: '#/components/schemas/__proto__' } } }"),
  ],
  [
    'a ref to an $id',
    schemas(
      {
        A: to('https://pets.test/b'),
        B: { $id: 'https://pets.test/b', items: to('c#/$defs/d') },
        C: { $id: 'https://pets.test/c', $defs: { d: {} } },
      },
      '3.1',
    ),
  ],
  [
    'a file below a relative $self',
    {
      'openapi.yaml': doc('$self: v%201/openapi\ncomponents: { schemas: { A: { $ref: a.yaml } } }', '3.2'),
      'v 1/a.yaml': '{}',
    },
  ],
  ['a pointer inside an $id', schemas({ A: { $id: 'urn:a', $defs: { b: {} }, items: to('#/$defs/b') } }, '3.1')],
  ['a dynamic ref', schemas({ A: { $dynamicAnchor: 'node', items: { $dynamicRef: '#node' } } }, '3.1')],
  [
    'an $id in a file that is read later',
    { 'openapi.yaml': schemas({ A: to('urn:b'), B: to('b.yaml') }, '3.1'), 'b.yaml': '$id: urn:b' },
  ],
  [
    'a description in Markdown',
    { 'openapi.yaml': schemas({ A: { description: to('a.md') } }), 'a.md': '# A: [\n- b: c: d' },
  ],
  [
    'a map in another file',
    {
      'openapi.yaml': schemas(to('s.yaml')),
      's.yaml': 'A: { discriminator: { propertyName: a, mapping: { a: A } }, properties: { a: {} } }',
    },
  ],
  [
    'a mapping to a file',
    {
      'openapi.yaml': schemas({
        A: { properties: { a: {} }, discriminator: { propertyName: 'a', mapping: { b: 'b.yaml' } } },
      }),
      'b.yaml': 'type: object',
    },
  ],
])('%s is legal', async (_, files) => expect(await findingsOf(files)).toEqual([]));

test.each([
  ['#/components/schemas/pet', "did you mean '#/components/schemas/Pet'? Letter case matters"],
  ['#/components/schemas/Ownre', "did you mean '#/components/schemas/Owner'?"],
  ['#/definitions/Pet', "did you mean '#/components/schemas/Pet'? The prefix is that of Swagger 2.0"],
  ['#/components/responses/Pet', "did you mean '#/components/schemas/Pet'? 'Pet' is under 'schemas'"],
  ['#components/schemas/Pet', 'A slash is missing'],
  ['#/components/schemasPet', 'A slash is missing'],
  ['components/schemas/Pet', "Without '#', a ref names a file"],
  ['#/components/schemas/x-Slipped', "under 'Owner': it is indented one level too deep"],
  ['shop.yaml', "did you mean 'parts/shop.yaml'? A ref is resolved from the folder"],
  ['parts/Shop.yaml', 'Letter case matters'],
  ['parts/shop.yml', "did you mean 'parts/shop.yaml'?"],
  ['parts\\shop.yaml', "uses '/'"],
  ['../shop.yaml', 'only files of the repository are read'],
])('the broken ref %s names its cause', async (text, hint) => {
  const files = {
    'openapi.yaml': schemas({ Pet: {}, Owner: { 'x-Slipped': {} }, A: to(text) }),
    'parts/shop.yaml': 'type: object',
  };
  expect(await findingsOf(files)).toEqual([
    expect.objectContaining({ rule: expect.stringMatching(/^broken-/), hint: expect.stringContaining(hint) }),
  ]);
});

test.each([
  [
    'a circle, once, and not the ref that leads into it',
    schemas({ C: ref('A'), A: ref('B'), B: ref('A') }),
    ['circular-refs:8'],
  ],
  [
    'a mapping to no schema',
    schemas({ A: { properties: { a: {} }, discriminator: { propertyName: 'a', mapping: { b: 'B' } } } }),
    ['broken-internal-refs:9'],
  ],
  ['an unquoted ref', doc('components:\n  schemas:\n    A:\n      $ref: #/components/schemas/B'), ['structure:4']],
  [
    'a fragment that does not parse, and no ref to it',
    { 'openapi.yaml': schemas({ A: to('a.yaml#/A'), B: to('a.yaml#/B') }), 'a.yaml': 'A: 1\n B: [' },
    ['syntax:1'],
  ],
  [
    'a fragment of another kind, at the ref',
    {
      'openapi.yaml': doc('components: { responses: { A: { $ref: a.yaml } } }'),
      'a.yaml': 'type: object\nproperties: {}',
    },
    ['ref-target-kind:1'],
  ],
  [
    'a fault behind aliases, once, at the anchor',
    doc('components:\n  schemas:\n    A: &a\n      type: text\n    B: *a\n    C: { <<: *a }'),
    ['structure:4'],
  ],
])('reported: %s', async (_, files, expected) => expect(brief(await findingsOf(files))).toEqual(expected));

test('a chain of 20,000 refs does not overflow the stack', async () => {
  const chain = (link) =>
    Object.fromEntries(Array.from({ length: 20_000 }, (_, index) => [`S${index}`, link(ref(`S${index + 1}`))]));
  for (const link of [(next) => next, (next) => ({ properties: { next } })]) {
    const components = {
      schemas: { ...chain(link), S20000: { type: 'text' }, Top: { allOf: [ref('S0')], example: {} } },
    };
    const findings = await findingsOf({
      'openapi.json': JSON.stringify({ openapi: '3.0.3', info: { title: 'a', version: '1' }, paths: {}, components }),
    });
    expect(findings.map(({ pointer }) => pointer)).toEqual(['/components/schemas/S20000/type']);
  }
});

describe('under a relative $id', () => {
  const brokenIn = async (files) =>
    (await findingsOf({ 'openapi.yaml': schemas({ A: to('v2/pet.yaml') }, '3.1'), ...files }))
      .filter(({ rule }) => rule === 'broken-external-refs')
      .map(({ message, hint }) => `${message} ${hint}`);

  test("a file's own path moves nothing", async () => {
    const pet = '{ $id: v2/pet.yaml, items: { $ref: ../pet.yaml } }';
    expect(await brokenIn({ 'v2/pet.yaml': pet })).toHaveLength(1);
    expect(await brokenIn({ 'v2/pet.yaml': pet, 'pet.yaml': '{}' })).toEqual([]);
  });

  test('ids within ids add up, and a missing file is named at that address', async () => {
    const pet = '{ $id: ../lib/pet, items: { $id: tags/item, not: { $ref: tag.yaml } } }';
    expect(await brokenIn({ 'v2/pet.yaml': pet, 'lib/tags/tag.yaml': '{}' })).toEqual([]);
    expect(await brokenIn({ 'v2/pet.yaml': pet })).toEqual([expect.stringContaining("'lib/tags/tag.yaml'")]);
    expect(await brokenIn({ 'v2/pet.yaml': pet, 'lib/tags/Tag.yaml': '{}' })).toEqual([
      expect.stringContaining("did you mean 'Tag.yaml'?"),
    ]);
  });
});
