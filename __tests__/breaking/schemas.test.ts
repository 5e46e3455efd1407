import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { diffOf, flow, ref } from '../support/memory.js';

const content = (schema) => ({ 'application/json': { schema } });
const SIDES = {
  request: (schema) => ({ paths: { '/a': { post: { requestBody: { content: content(schema) } } } } }),
  response: (schema) => ({
    paths: { '/a': { get: { responses: { 200: { description: '', content: content(schema) } } } } },
  }),
  webhook: (schema) => ({ webhooks: { a: { post: { requestBody: { content: content(schema) } } } } }),
};
const specOf = (side, schema, schemas = {}, openapi = '3.1.0') => ({
  openapi,
  ...SIDES[side](schema),
  components: { schemas },
});
const gravest = ({ counts }) => (counts.error ? 'error' : counts.warning ? 'warning' : 'none');
const schema = (text) => flow(`{ ${text} }`);
const levelOf = (side, old, now) => gravest(diffOf(specOf(side, schema(old)), specOf(side, schema(now))));

// Each row narrows from left to right, so its mirror widens.
test.each([
  ['type: number', 'type: integer'],
  ["type: [string, 'null']", 'type: string'],
  ['type: string', 'type: string, enum: [a]'],
  ['enum: [a, b]', 'const: a'],
  ['type: integer, format: int64', 'type: integer, format: int32'],
  ['type: string', 'type: string, format: date'],
  ['minimum: 1', 'minimum: 2'],
  ['maximum: 1', 'exclusiveMaximum: 1'],
  ['type: string', 'type: string, maxLength: 3'],
  ['minItems: 1', 'minItems: 2'],
  ['maxProperties: 2', 'maxProperties: 1'],
  ['type: array', 'type: array, uniqueItems: true'],
  ['type: string', 'type: string, pattern: a'],
  ['multipleOf: 0.01', 'multipleOf: 0.1'],
  ['properties: { a: {} }', 'properties: { a: {} }, required: [a]'],
  ['additionalProperties: { type: number }', 'additionalProperties: { type: integer }'],
  ['items: { type: number }', 'items: { type: integer }'],
  ['oneOf: [{ type: string }, { type: boolean }]', 'type: string'],
  ['anyOf: [{ const: a }, { const: b }]', 'enum: [a]'],
  ['type: string', 'type: string, not: { const: a }'],
  ['not: { enum: [a] }', 'not: { enum: [a, b] }'],
  ['type: object', 'type: object, dependentRequired: { a: [b] }'],
])('from "%s" to "%s" breaks requests, and the reverse breaks responses and webhooks', (wide, narrow) => {
  expect(Object.keys(SIDES).map((side) => [levelOf(side, wide, narrow), levelOf(side, narrow, wide)])).toEqual([
    ['error', 'none'],
    ['none', 'error'],
    ['none', 'error'],
  ]);
});

test.each([
  ['pattern: a', 'pattern: b', 'warning', 'warning'],
  ['type: string', 'type: integer', 'error', 'error'],
  ["type: 'null'", "type: 'null', oneOf: [{ enum: [a] }]", 'error', 'none'],
  ['type: string', "type: string, not: { type: 'null' }", 'none', 'none'],
  ['default: 1', 'default: 2', 'warning', 'none'],
  ['properties: { a: {} }', 'properties: {}', 'warning', 'warning'],
  ['properties: { a: {} }, required: [a]', 'properties: {}', 'warning', 'error'],
  [
    'properties: { a: {} }, additionalProperties: false',
    'properties: {}, additionalProperties: false',
    'error',
    'warning',
  ],
  ['properties: {}', 'properties: { a: { type: string } }', 'none', 'none'],
  ['properties: { a: {} }, required: [b]', 'properties: { a: {} }', 'none', 'warning'],
  ['properties: { a: {} }, required: [A]', 'properties: { a: {} }, required: [a]', 'warning', 'warning'],
  ['properties: { name: {} }, required: [other]', 'properties: { name: {} }, required: [name]', 'error', 'warning'],
  ['properties: {}, required: [a]', 'properties: { a: { type: string } }, required: [a]', 'warning', 'none'],
  ['properties: {}, required: [a]', 'properties: { a: { type: string } }', 'warning', 'warning'],
  ['required: [a]', 'properties: { a: { type: string } }, required: [a]', 'error', 'none'],
  ['required: [a, b]', 'required: [a]', 'none', 'error'],
  ['properties: {}', 'properties: { a: { readOnly: true } }, required: [a]', 'none', 'none'],
  ['properties: { a: { writeOnly: true } }, required: [a]', 'properties: {}', 'warning', 'none'],
  ['type: object', 'type: object, additionalProperties: false', 'error', 'none'],
  ['x-extensible-enum: [a]', 'x-extensible-enum: [a, b]', 'none', 'none'],
  ['x-extensible-enum: [a, b]', 'x-extensible-enum: [a]', 'error', 'none'],
  ['properties: { a: { deprecated: true, x-sunset: 2030-06-14 } }, required: [a]', 'properties: {}', 'none', 'none'],
  [
    'properties: { a: { deprecated: true, x-sunset: 2030-06-15 } }, required: [a]',
    'properties: {}',
    'warning',
    'error',
  ],
  ['discriminator: { propertyName: a }', 'discriminator: { propertyName: b }', 'error', 'error'],
  ['oneOf: [{ type: integer }]', 'oneOf: [{ type: integer }, { type: number }]', 'warning', 'error'],
])('from "%s" to "%s" is %s in a request and %s in a response', (old, now, request, response) => {
  expect([levelOf('request', old, now), levelOf('response', old, now)]).toEqual([request, response]);
});

test.each([
  [
    'type: object, required: [a, b], properties: { a: {}, b: {} }',
    'allOf: [{ required: [b], properties: { b: {} } }, { type: object, required: [a], properties: { a: {} } }]',
  ],
  ["type: [string, 'null'], maxLength: 2", "anyOf: [{ type: 'null' }, { type: string, maxLength: 2 }]"],
  ['oneOf: [{ type: string }, { type: integer }]', 'oneOf: [{ type: integer }, { type: string }]'],
  ['enum: [a, b]', 'oneOf: [{ const: b }, { const: a }]'],
  ['type: integer, exclusiveMinimum: 0', 'type: integer, minimum: 1'],
  ['type: string', 'type: string, minLength: 0, description: a'],
])('"%s" and "%s" are the same contract', (a, b) => {
  for (const side of ['request', 'response']) {
    for (const [old, now] of [
      [a, b],
      [b, a],
    ])
      expect(diffOf(specOf(side, schema(old)), specOf(side, schema(now)))).toMatchObject({ findings: [], changes: [] });
  }
});

test('a bound that becomes exclusive is marked at the flag', () => {
  const [old, now] = ['minimum: 1', 'minimum: 1, exclusiveMinimum: true'].map((text) =>
    specOf('request', schema(text), {}, '3.0.3'),
  );
  expect(diffOf(old, now).findings).toMatchObject([{ pointer: expect.stringMatching(/exclusiveMinimum$/) }]);
});

test('a recursive schema ends, with one finding', () => {
  const tree = (type) =>
    specOf('response', ref('A'), {
      A: { properties: { b: ref('B') } },
      B: { properties: { a: { oneOf: [ref('A'), { type: 'string' }] }, n: { type } }, type: 'object' },
    });
  expect(
    diffOf(tree('integer'), tree('number'))
      .findings.filter(({ severity }) => severity === 'error')
      .map(({ pointer }) => pointer),
  ).toEqual(['/components/schemas/B/properties/n/type']);
});

test('a ref that is pointed at another schema is marked at the ref', () => {
  const both = { A: { type: 'string' }, B: { type: 'integer' } };
  expect(
    diffOf(specOf('request', ref('A'), both), specOf('request', ref('B'), both)).findings.map(({ pointer }) => pointer),
  ).toEqual([expect.stringMatching(/schema\/\$ref$/)]);
});

test('a chain of 10,000 schemas does not overflow the stack', () => {
  const chain = (type) => {
    const links = Array.from({ length: 10_000 }, (_, index) => [
      `S${index}`,
      { properties: { next: ref(`S${index + 1}`) } },
    ]);
    return {
      'openapi.json': JSON.stringify(specOf('request', ref('S0'), { ...Object.fromEntries(links), S10000: { type } })),
    };
  };
  expect(diffOf(chain('number'), chain('integer')).counts.error).toBe(1);
});

// Values keep to the property names that both schemas declare: a client sends no property that its contract lacks.
test('whenever an independent validator sees a value lost, a break is reported', () => {
  const SCALARS = [null, true, false, 0, 1, 2, 2.5, 3, 6, -1, '', 'a', 'b', 'ab', 'abc'];
  const VALUES = [
    ...SCALARS,
    [],
    {},
    ...SCALARS.flatMap((value) => [
      [value],
      [value, value],
      [value, 'a'],
      { a: value },
      { b: value },
      { a: value, b: 1 },
      { a: 'a', b: value },
    ]),
  ];
  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const of = (type, fields) => some(fields).map((rest) => ({ type, ...rest }));
  const small = fc.integer({ min: 0, max: 3 });
  const bounds = { minimum: small, maximum: small, exclusiveMinimum: small, multipleOf: fc.constantFrom(0.5, 2, 3) };
  const { any } = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 2 },
      of('string', { minLength: small, maxLength: small, pattern: fc.constantFrom('^a', 'b$') }),
      fc.constantFrom('integer', 'number', ['number', 'null']).chain((type) => of(type, bounds)),
      fc.constantFrom({}, { type: 'boolean' }, { type: 'null' }, { type: ['string', 'integer'] }),
      fc.subarray(SCALARS, { minLength: 1, maxLength: 3 }).map((values) => ({ enum: values })),
      of('array', { items: tie('any'), minItems: small, maxItems: small, uniqueItems: fc.boolean() }),
      fc
        .tuple(tie('any'), tie('any'), fc.subarray(['a', 'b']))
        .map(([a, b, required]) => ({ type: 'object', properties: { a, b }, required })),
      fc
        .tuple(fc.constantFrom('oneOf', 'anyOf', 'allOf'), fc.array(tie('any'), { minLength: 1, maxLength: 3 }))
        .map(([key, list]) => ({ [key]: list })),
      tie('any').map((not) => ({ not })),
    ),
  }));
  // Unrelated schemas nearly always differ plainly, so most pairs differ in one part.
  const slots = (value) => [
    value,
    ...[
      value.items,
      value.not,
      value.properties?.a,
      value.properties?.b,
      ...(value.oneOf ?? value.anyOf ?? value.allOf ?? []),
    ]
      .filter(Boolean)
      .flatMap(slots),
  ];
  const pairs = fc.tuple(any, any, fc.nat(), fc.boolean()).map(([old, part, at, merge]) => {
    const now = JSON.parse(JSON.stringify(old));
    const slot = slots(now)[at % slots(now).length];
    if (!merge) for (const key of Object.keys(slot)) delete slot[key];
    Object.assign(slot, part);
    return [old, now];
  });
  const ajv = new Ajv({ strict: false, validateSchema: false });
  let losses = 0;
  const property = fc.property(pairs, fc.boolean(), (pair, swap) => {
    const [wide, narrow] = swap ? pair.toReversed() : pair;
    const [accepts, stillAccepts] = [ajv.compile(wide), ajv.compile(narrow)];
    const declares = (one) => JSON.stringify(one).includes('"properties"');
    const values = declares(wide) ? VALUES : VALUES.filter((value) => !/"[ab]":/.test(JSON.stringify(value)));
    if (!values.some((value) => accepts(value) && !stillAccepts(value))) return;
    losses++;
    expect(gravest(diffOf(specOf('request', wide), specOf('request', narrow)))).not.toBe('none');
    expect(gravest(diffOf(specOf('response', narrow), specOf('response', wide)))).not.toBe('none');
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 1000) });
  expect(losses).toBeGreaterThan(300);
});
