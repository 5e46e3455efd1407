import { SIDES, levelOf, schema, specOf } from '../../support/contracts.js';
import { diffOf, ref } from '../../support/memory.js';

// Each row narrows from left to right, so its mirror widens.
test.each([
  ['type: number', 'type: integer'],
  ["type: [string, 'null']", 'type: string'],
  ['type: integer, format: int64', 'type: integer, format: int32'],
  ['type: string', 'type: string, format: date'],
  ['type: array', 'type: array, uniqueItems: true'],
  ['type: string', 'type: string, pattern: a'],
  ['multipleOf: 0.01', 'multipleOf: 0.1'],
  ['properties: { a: {} }', 'properties: { a: {} }, required: [a]'],
  ['additionalProperties: { type: number }', 'additionalProperties: { type: integer }'],
  ['items: { type: number }', 'items: { type: integer }'],
  ['oneOf: [{ type: string }, { type: boolean }]', 'type: string'],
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
  ['type: string', 'type: string, enum: [a]'],
  ['enum: [a, b]', 'const: a'],
  ['minimum: 1', 'minimum: 2'],
  ['maximum: 1', 'exclusiveMaximum: 1'],
  ['type: string', 'type: string, maxLength: 3'],
  ['minItems: 1', 'minItems: 2'],
  ['maxProperties: 2', 'maxProperties: 1'],
  ['anyOf: [{ const: a }, { const: b }]', 'enum: [a]'],
])('from "%s" to "%s" breaks requests, and the reverse is growth in responses and webhooks', (wide, narrow) => {
  expect([levelOf('request', wide, narrow), levelOf('request', narrow, wide)]).toEqual(['error', 'none']);
  for (const side of ['response', 'webhook']) {
    expect(levelOf(side, wide, narrow)).toBe('none');
    expect(diffOf(specOf(side, schema(narrow)), specOf(side, schema(wide))).findings).toMatchObject([
      { rule: 'breaking-response-growth', severity: 'warning', witness: { direction: 'response' } },
    ]);
  }
});

test.each([
  ['pattern: a', 'pattern: b', 'error', 'error'],
  ["pattern: '^[a-z]+$'", "pattern: '^[a-z]{1,40}$'", 'error', 'warning'],
  ["pattern: '^[0-9]+$'", "pattern: '^\\d+$'", 'warning', 'warning'],
  ['enum: [a]', 'enum: [a, 1]', 'none', 'error'],
  ['enum: [a]', 'enum: [a, null]', 'none', 'error'],
  ['const: a', 'const: b', 'error', 'error'],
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
  ['oneOf: [{ type: integer }]', 'oneOf: [{ type: integer }, { type: number }]', 'error', 'error'],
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
