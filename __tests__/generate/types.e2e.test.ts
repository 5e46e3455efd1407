import { read } from '../support/disk.js';
import { assignments, compile, filesFor, inFolder, specWith } from '../support/generated.js';
import { flow, ref } from '../support/memory.js';

const own = (name, version, schemas, accepts, rejects) => ({
  name,
  version,
  schemas: flow(`{ ${schemas.replace(/@(\w+)/g, (_, target) => JSON.stringify(ref(target)))} }`),
  root: 'Root',
  accepts: flow(accepts),
  rejects: flow(rejects),
});
const pet = (name, more) =>
  `${name}: { allOf: [@Root, { properties: { ${more}: { type: integer } }, required: [${more}] }] }`;
const KIND = 'properties: { kind: { type: string } }, required: [kind]';

/** The answers are model-labelled. */
const CASES = [
  ...JSON.parse(read('__tests__/generate/cases/types.json')),
  own(
    'a-union-that-its-branches-extend',
    '3.0.3',
    `Root: { ${KIND}, oneOf: [@Cat, @Dog], discriminator: { propertyName: kind } }, ${pet('Cat', 'lives')}, ${pet('Dog', 'tricks')}`,
    '[{ kind: Cat, lives: 9 }, { kind: Dog, tricks: 1 }]',
    '[{ kind: Cat, tricks: 1 }, { lives: 9 }]',
  ),
  own(
    'nested-unions-that-their-branches-extend',
    '3.0.3',
    `Root: { ${KIND}, oneOf: [@Mammal] }, Mammal: { oneOf: [@Cat, @Dog] }, ${pet('Cat', 'lives')}, ${pet('Dog', 'tricks')}`,
    '[{ kind: a, lives: 9 }]',
    '[{ kind: a }]',
  ),
  own(
    'a-parent-takes-its-subtypes',
    '3.0.3',
    `Root: { ${KIND}, discriminator: { propertyName: kind } }, ${pet('Cat', 'lives')}`,
    '[{ kind: Cat, lives: 9 }]',
    '[{ lives: 9 }]',
  ),
  own(
    'schemas-that-are-parts-of-themselves',
    '3.1.0',
    'Root: { allOf: [@A], type: object, required: [a] }, A: { allOf: [@Root] }, B: { oneOf: [@C, { type: string }] }, C: { anyOf: [@B] }, D: @E, E: @D',
    '[{ a: 1 }]',
    '[{}]',
  ),
  own(
    'a-branch-fixes-its-own-tag',
    '3.1.0',
    'Root: { oneOf: [@A, @B], discriminator: { propertyName: kind } }, A: { properties: { kind: { const: a } } }, B: { properties: { kind: { enum: [b, c] } } }',
    '[{ kind: a }, { kind: c }]',
    '[{ kind: A }]',
  ),
  own(
    'branches-share-their-tags',
    '3.0.3',
    `Root: { oneOf: [@A, @B], discriminator: { propertyName: kind, mapping: { a: A, b: B } } }, Base: { properties: { kind: { enum: [a, b] } }, required: [kind] },
     A: { allOf: [@Base, { required: [x] }] }, B: { allOf: [@Base, { required: [y] }] }`,
    '[{ kind: a, x: 1 }]',
    '[{ kind: a, y: 1 }]',
  ),
  own(
    'a-default-branch-takes-other-tags',
    '3.2.0',
    `Root: { oneOf: [@A, @B], discriminator: { propertyName: kind, defaultMapping: B } }, A: { ${KIND} }, B: { properties: { kind: { type: string }, b: {} }, required: [b] }`,
    '[{ kind: A }, { kind: other, b: 1 }]',
    '[{ kind: other }]',
  ),
  own(
    'required-alone-in-a-branch',
    '3.0.3',
    'Root: { type: object, properties: { a: { type: string }, b: { type: integer } }, oneOf: [{ required: [a] }, { required: [b] }] }',
    '[{ a: x }, { b: 1 }]',
    '[{}, { a: 1 }, { a: x, b: 1 }]',
  ),
  own(
    'required-beside-allof',
    '3.0.3',
    'Root: { allOf: [@A, { type: object }], required: [a] }, A: { properties: { a: { type: string } } }',
    '[{ a: x }, { a: x, more: 1 }]',
    '[{}, { a: 1 }]',
  ),
  own(
    'a-property-that-refines-its-own-holder',
    '3.0.3',
    'Root: { properties: { next: { allOf: [@Root, { required: [next] }] } } }',
    '[{}]',
    '[{ next: {} }]',
  ),
  own(
    'null-beside-an-untyped-ref',
    '3.1.0',
    "Root: { type: [object, 'null'], allOf: [@A] }, A: { properties: { a: { type: string } } }",
    '[null, { a: x }]',
    '[{ a: 1 }]',
  ),
  own(
    'a-branch-that-only-says-nullable',
    '3.0.3',
    'Root: { anyOf: [{ type: string }, { nullable: true }] }',
    '[null, x]',
    '[1]',
  ),
  own(
    'patterns',
    '3.1.0',
    "Root: { properties: { id: { type: integer } }, patternProperties: { '^x-': { type: string } }, additionalProperties: false }",
    '[{ id: 1, x-a: b }]',
    '[{ x-a: 1 }, { other: b }]',
  ),
  own(
    'unevaluated-properties',
    '3.1.0',
    'Root: { allOf: [@A], unevaluatedProperties: { type: number } }, A: { properties: { a: { type: string } } }',
    '[{ a: x, b: 1 }]',
    '[{ b: true }]',
  ),
  own(
    'conditions-name-properties',
    '3.1.0',
    'Root: { properties: { a: { type: string } }, if: { required: [a] }, then: { properties: { b: {} } } }',
    '[{ a: x, b: 1 }]',
    '[{ a: 1 }]',
  ),
  own(
    'optional-names-that-every-object-has',
    '3.1.0',
    'Root: { properties: { toString: { type: string }, constructor: { type: integer } } }',
    '[{}, { toString: a }]',
    '[{ toString: 1 }]',
  ),
  own(
    'our-own-names',
    '3.1.0',
    'Root: { properties: { a: @Schemas, b: @Operations, c: @globalThis } }, Schemas: { type: string }, Operations: { type: integer }, globalThis: { type: boolean }, Größe: {}, 名前: {}',
    '[{ a: x, b: 1, c: true }]',
    '[{ a: 1 }]',
  ),
  own(
    'orders-to-the-compiler',
    '3.1.0',
    'Root: { description: "\\x40ts-expect-error", properties: { a: { type: string, description: "a\\n\\x40ts-expect-error\\u2028*/" } } }',
    '[{ a: x }]',
    '[{ a: 1 }]',
  ),
  own(
    'siblings-of-a-ref',
    '3.1.0',
    "Root: { $ref: '#/components/schemas/A', required: [a] }, A: { properties: { a: { type: string } } }",
    '[{ a: x }]',
    '[{}]',
  ),
  own(
    'a-list-of-one-length',
    '3.0.3',
    'Root: { type: array, items: { type: number }, minItems: 2, maxItems: 2 }',
    '[[1, 2]]',
    '[[1]]',
  ),
  own(
    'evaluated-elsewhere',
    '3.1.0',
    'Root: { properties: { map: { allOf: [{ additionalProperties: { type: string } }], unevaluatedProperties: { type: number } }, list: { type: array, contains: { type: string }, unevaluatedItems: { type: number } } } }',
    '[{ map: { a: x }, list: [a, 1] }]',
    '[{ map: { a: 1 } }]',
  ),
  own('a-broken-ref', '3.1.0', 'Root: { properties: { a: @Missing }, required: [a] }', '[{ a: 1 }]', '[{}]'),
];

let errors;
beforeAll(async () => {
  const folders = CASES.map(async ({ name, version, schemas, root, accepts, rejects }) => {
    const files = await filesFor(specWith(version, { schemas }));
    return inFolder(name, {
      ...files,
      'accepts.ts': assignments(root, accepts),
      'rejects.ts': assignments(root, rejects),
    });
  });
  errors = compile(Object.assign({}, ...(await Promise.all(folders))));
});

test.each(CASES)('$name', ({ name, root, rejects }) => {
  const found = errors.filter(({ file }) => file.startsWith(`${name}/`));
  expect(found.filter(({ file }) => !file.endsWith('rejects.ts'))).toEqual([]);
  expect([...new Set(found.map(({ line }) => line))]).toEqual(assignments(root, rejects).split('\n').slice(2));
});
