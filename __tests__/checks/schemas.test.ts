import { findingsOf, flow, schemas } from '../support/memory.js';

const run = async (text, version) =>
  findingsOf(schemas(flow(`{ ${text.replace(/@(\w+)/g, "{ $ref: '#/components/schemas/$1' }")} }`), version));

describe('required names', () => {
  test.each([
    ['a pattern', "A: { required: [x-a], properties: {}, patternProperties: { '^x-': {} } }"],
    ['an own branch', 'A: { required: [a], properties: {}, oneOf: [{ properties: { a: {} } }, {}] }'],
    [
      'the parent of a branch',
      'A: { properties: { a: {} }, not: { required: [a] }, if: { required: [a] }, dependentSchemas: { b: { required: [a] } } }',
    ],
    ['the one user of a mixin', 'M: { required: [a], properties: {} }, A: { allOf: [@M], properties: { a: {} } }'],
    ['a free-form object', 'A: { required: [a] }'],
    ['a schema that is no object', 'A: { type: string, required: [a], allOf: [{ properties: {} }] }'],
  ])('are defined by %s', async (_, text) => expect(await run(text, '3.1')).toEqual([]));

  test.each([
    ['another branch', 'A: { oneOf: [{ required: [a], properties: {} }, { properties: { a: {} } }] }', 'define it'],
    [
      'a user, if the schema is also used alone',
      'M: { required: [a], properties: {} }, A: { allOf: [@M], properties: { a: {}, m: @M } }',
      'define it',
    ],
    [
      'a name in another case',
      'A: { required: [petid], properties: { petId: {} } }',
      "did you mean 'petId'? Letter case matters",
    ],
    ['a name with a typo', 'A: { required: [adress], properties: { address: {} } }', "did you mean 'address'?"],
    ['a nested property', 'A: { required: [a], properties: { b: { properties: { a: {} } } } }', "as a property of 'b'"],
  ])('are not defined by %s', async (_, text, hint) => {
    expect(await run(text, '3.1')).toEqual([
      expect.objectContaining({ rule: 'undefined-required-properties', hint: expect.stringContaining(hint) }),
    ]);
  });
});

test.each([
  ['3.1', 'type: string, nullable: true', 'warning', "add 'null' to 'type'"],
  ['3.0', 'const: 1', 'error', "write an 'enum' with one value"],
  ['2.0', 'nullable: true', 'error', 'x-nullable'],
  ['3.0', 'maxlength: 1', 'error', "did you mean 'maxLength'?"],
  ['3.0', 'type: object, properties: { a: {} }, b: { type: string }', 'error', 'one level too shallow'],
])('in %s, the unknown keyword in "%s" names its cause', async (version, text, severity, hint) => {
  expect(await run(`A: { ${text} }`, version)).toEqual([
    expect.objectContaining({ rule: 'unknown-keyword', severity, hint: expect.stringContaining(hint) }),
  ]);
});

describe('examples', () => {
  const pets = 'Cat: { properties: { kind: {}, lives: { type: integer } } }, Dog: { properties: { kind: {} } }';

  test.each([
    ['3.0', 'A: { type: number, multipleOf: 0.01, example: 19.99 }'],
    ['3.0', 'A: { type: integer, minimum: 1, exclusiveMinimum: false, example: 1 }'],
    ['3.0', "A: { type: string, pattern: '^a\\_b\\-c$', format: constructor, example: a_b-c }"],
    ['3.0', 'A: { required: [a], properties: { a: { readOnly: true } }, example: {} }'],
    [
      '3.0',
      `${pets}, A: { oneOf: [@Cat, @Dog], discriminator: { propertyName: kind }, example: { kind: Dog, lives: many } }`,
    ],
    ['3.0', 'A: { oneOf: [@B], properties: { a: {} }, example: { a: 1 } }, B: { allOf: [@A] }'],
    ['3.1', "A: { type: [string, 'null'], examples: [a, null] }"],
    ['3.1', "A: { $schema: 'http://json-schema.org/draft-07/schema#', items: [{}], additionalItems: false }"],
    ['2.0', 'A: { type: string, x-nullable: true, example: null }'],
  ])('in %s, this fits: %s', async (version, text) => expect(await run(text, version)).toEqual([]));

  test.each([
    ['3.0', 'A: { type: number, multipleOf: 0.01, example: 19.999 }', 'must be a multiple of 0.01'],
    ['3.0', 'A: { type: integer, minimum: 1, exclusiveMinimum: true, example: 1 }', 'must be above 1'],
    ['3.0', 'A: { type: string, example: null }', 'must be a string; found null'],
    ['3.0', 'A: { type: string, format: date, example: 2030-02-30 }', "must have the format 'date'"],
    ['3.0', 'A: { type: integer, format: int32, example: 3000000000 }', 'must be at most 2147483647'],
    [
      '3.0',
      `${pets}, A: { oneOf: [@Cat, @Dog], discriminator: { propertyName: kind }, example: { kind: Cat, lives: many } }`,
      "'lives' must be an integer",
    ],
    [
      '3.0',
      `${pets}, A: { oneOf: [@Cat, @Dog], discriminator: { propertyName: kind }, example: { kind: Fish } }`,
      "'kind' must be one of",
    ],
    [
      '3.0',
      'A: { oneOf: [{ type: string }, { type: object, required: [a] }], example: {} }',
      "lacks the required property 'a'",
    ],
    ['3.0', 'A: { anyOf: [{ type: string }, { type: integer }], example: [] }', 'matches none'],
    ['3.1', 'A: { prefixItems: [{ type: string }], items: false, examples: [[a, b]] }', 'an item is not allowed'],
    [
      '3.1',
      'B: { type: string }, A: { $ref: "#/components/schemas/B", maxLength: 1, examples: [ab] }',
      'at most 1 character',
    ],
    ['3.0', `A: { type: string, pattern: '^(a+)+$', example: ${'a'.repeat(60)}b }`, 'must match the pattern'],
    ['3.0', `A: { type: string, pattern: '^(a+)+\\1$', example: ${'a'.repeat(60)}b }`, 'was not applied'],
  ])('in %s, this gives one finding: %s', async (version, text, message) => {
    expect(await run(text, version)).toEqual([
      expect.objectContaining({ rule: 'valid-example', message: expect.stringContaining(message) }),
    ]);
  });

  test.each(['@None', '{ type: text }'])('a schema that reaches %s yields no example finding', async (part) => {
    const findings = await run(
      `A: { required: [a], properties: { a: {}, b: @B }, example: {} }, B: { items: ${part} }`,
    );
    expect(findings.map(({ rule }) => rule)).toEqual([expect.not.stringContaining('example')]);
  });
});
