import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { findingsOf, flow, ref, schemas } from '../../support/memory.js';

const RULES = { rules: { 'valid-example': 'warning' } };
const misfits = async (spec) =>
  (await findingsOf(spec, RULES)).filter(({ rule }) => rule === 'valid-example').map(({ message }) => message);

const name = fc.constantFrom('a', 'b', 'c');
const small = fc.integer({ min: 0, max: 3 });
const scalar = fc.oneof(small, fc.constantFrom(1.5, '', 'a', 'ab', '😀', true, null));

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
  ),
}));

const keywordsOf = (generators) =>
  Object.entries(generators).map(([keyword, one]) => one.map((it) => ({ [keyword]: it })));
const each = (keywords, generator) => Object.fromEntries(keywords.split(' ').map((keyword) => [keyword, generator]));
const names = fc.uniqueArray(name, { minLength: 1 });

const ASSERTIONS = keywordsOf({
  type: fc.constantFrom('object', 'array', 'string', 'integer', 'number', 'null', ['string', 'null']),
  const: value,
  enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 }),
  ...each('minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength', small),
  ...each('minItems maxItems minProperties maxProperties', small),
  multipleOf: fc.constantFrom(0.5, 2),
  pattern: fc.constantFrom('^a', 'b$', '^.$'),
  uniqueItems: fc.boolean(),
  required: names,
  dependentRequired: fc.dictionary(name, names, { noNullPrototype: true }),
});

const { schema } = fc.letrec((tie) => {
  const inner = fc.oneof({ arbitrary: tie('schema'), weight: 5 }, { arbitrary: fc.boolean(), weight: 1 });
  const merged = (keywords) =>
    fc.array(fc.oneof(...keywords), { minLength: 1, maxLength: 3 }).map((parts) => Object.assign({}, ...parts));
  const applicators = keywordsOf({
    ...each('allOf anyOf oneOf prefixItems', fc.array(inner, { minLength: 1, maxLength: 2 })),
    ...each('not if then else items additionalProperties propertyNames contains', inner),
    ...each('properties patternProperties dependentSchemas', fc.dictionary(name, inner, { noNullPrototype: true })),
  });
  return {
    schema: fc.oneof({ maxDepth: 2 }, merged(ASSERTIONS), merged([...applicators, ...applicators, ...ASSERTIONS])),
  };
});

test('examples are judged as Ajv judges them', async () => {
  const ajv = new Ajv2020({ strict: false, allErrors: true });
  await fc.assert(
    fc.asyncProperty(schema, fc.array(value, { minLength: 6, maxLength: 6 }), async (one, examples) => {
      const spec = schemas({ A: one, B: { allOf: [ref('A')], examples } }, '3.1');
      const flagged = (await findingsOf(spec, RULES))
        .filter(({ rule }) => rule === 'valid-example')
        .map(({ pointer }) => Number(pointer.split('/')[5]));
      const validate = ajv.compile(one);
      expect(examples.map((_, index) => !flagged.includes(index))).toEqual(examples.map((it) => validate(it)));
    }),
    { seed: 2030, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) },
  );
});

describe('$dynamicRef', () => {
  const TREE = flow(`{ $id: 'https://a.test/tree', $dynamicAnchor: node, type: object,
    properties: { data: true, children: { type: array, items: { $dynamicRef: '#node' } } } }`);
  const STRICT = flow(
    "{ $id: 'https://a.test/strict', $dynamicAnchor: node, $ref: tree, unevaluatedProperties: false }",
  );
  const misspelt = { children: [{ daat: 1 }] };

  test('takes the outermost anchor of the dynamic scope', async () => {
    expect(await misfits(schemas({ TREE, S: { ...STRICT, examples: [misspelt] } }, '3.1'))).toEqual([
      expect.stringContaining('daat'),
    ]);
  });

  test('takes no anchor of a schema that was not entered', async () => {
    expect(await misfits(schemas({ T: { ...TREE, examples: [misspelt] }, STRICT }, '3.1'))).toEqual([]);
  });

  test('is a plain ref if its target is a plain anchor', async () => {
    const list = (anchor) =>
      flow(`{ $id: 'https://a.test/list', items: { $dynamicRef: '#item' }, $defs: { any: { ${anchor}: item } } }`);
    const texts = flow(`{ $id: 'https://a.test/texts', $ref: list, examples: [[1]],
      $defs: { text: { $dynamicAnchor: item, type: string } } }`);
    expect(await misfits(schemas({ L: list('$anchor'), texts }, '3.1'))).toEqual([]);
    expect(await misfits(schemas({ L: list('$dynamicAnchor'), texts }, '3.1'))).toHaveLength(1);
  });
});

test.each([
  ['{ allOf: [{ properties: { a: {} } }], unevaluatedProperties: false }', { a: 1 }, 0],
  ['{ allOf: [{ properties: { a: {} } }], unevaluatedProperties: false }', { a: 1, b: 1 }, 1],
  ['{ allOf: [{ properties: { a: { type: string } } }], unevaluatedProperties: false }', { a: 1 }, 1],
  ['{ anyOf: [{ properties: { a: { const: 0 } } }, true], unevaluatedProperties: false }', { a: 1 }, 1],
  ['{ if: { properties: { a: { const: 1 } } }, unevaluatedProperties: false }', { a: 1 }, 0],
  ['{ not: { not: { properties: { a: {} } } }, unevaluatedProperties: false }', { a: 1 }, 1],
  ['{ properties: { a: {} }, allOf: [{ unevaluatedProperties: false }] }', { a: 1 }, 1],
  ['{ prefixItems: [true], contains: { type: string }, unevaluatedItems: false }', [1, 'a'], 0],
  ['{ prefixItems: [true], contains: { type: string }, unevaluatedItems: false }', [1, 2, 'a'], 1],
  ['{ contains: { type: string }, minContains: 0 }', [], 0],
  ['{ contains: { type: string }, maxContains: 1 }', ['a', 'b'], 1],
])('%s on %j', async (text, example, count) => {
  expect(await misfits(schemas({ A: { ...flow(text), examples: [example] } }, '3.1'))).toHaveLength(count);
});

test('a readOnly property is not required of a request, also after thousands of missing names', async () => {
  const item = { oneOf: [{ required: ['other'] }, { required: ['id'], properties: { id: ref('Id') } }] };
  const media = { schema: { type: 'array', items: item }, example: Array.from({ length: 4000 }, () => ({})) };
  const specWith = (Id) => ({
    openapi: '3.0.3',
    info: { title: 'Pets', version: '1' },
    paths: { '/a': { post: { requestBody: { content: { 'application/json': media } }, responses: {} } } },
    components: { schemas: { Id } },
  });
  expect(await misfits(specWith({ readOnly: true }))).toEqual([]);
  expect(await misfits(specWith({}))).not.toEqual([]);
});
