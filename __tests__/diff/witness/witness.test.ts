import { annotate } from '../../../src/annotate.js';
import { toMarkdown } from '../../../src/report/comment/comment.js';
import { toText } from '../../../src/report/text.js';
import { revisions, schema, specOf } from '../../support/contracts.js';
import { contractReviewOf, diffOf, doc, ref } from '../../support/memory.js';

const witnesses = (old, now) => diffOf(old, now).findings.map(({ witness }) => witness);
const values = (side, old, now) =>
  witnesses(specOf(side, schema(old)), specOf(side, schema(now))).map((witness) => witness?.value);
const operation = (text, version = '3.1') =>
  revisions(text).map((fields) => doc(`paths: { /a: { post: { ${fields} } } }`, version));

test.each([
  ['type: string, <|maxLength: 2>', 'aaa'],
  ['type: string, format: email, <|maxLength: 15>', 'a@example.commmm'],
  ["type: string, pattern: '^[A-Z]{2}-\\d+$', <|maxLength: 5>", 'ZZ-999'],
  ['type: string, <|format: date>', 'a'],
  ['type: integer, multipleOf: 5, <|maximum: 12>', 15],
  ['type: integer, format: <int64|int32>', 2 ** 31],
  ['type: array, items: { type: integer }, <|uniqueItems: true>', [1, 1]],
  ['type: array, uniqueItems: true, items: { type: boolean }, <|maxItems: 1>', [true, false]],
  ['prefixItems: [{ type: boolean }, { type: <number|integer> }]', [true, 1.5]],
  ['type: object, <|additionalProperties: false>', { other: 'a' }],
  ['additionalProperties: { type: <number|integer> }', { other: 1.5 }],
  ["type: object, patternProperties: { '^x-$': { type: <number|integer> } }", { 'x-': 1.5 }],
  ['type: object, propertyNames: { maxLength: <9|1> }', { aa: 'a' }],
  ['properties: { a: {}, b: {} }, <|dependentRequired: { a: [b] }>', { a: 'a' }],
  ['properties: { a: { type: integer }, b: {} }, if: { required: [a] }, then: { <|required: [b]> }', { a: 1 }],
  ['required: [id, a], properties: { id: { readOnly: true }, a: { enum: [x<, y|>] } }', { a: 'y' }],
  ['type: object, minProperties: 2, properties: { a: { <|const: 1, >type: integer } }', { a: 0, other: 'a' }],
])('the witness of "%s" in a request is %j', (text, value) => {
  expect(values('request', ...revisions(text))).toEqual([value]);
});

test('each of two edits in one object has its own witness', () => {
  const text = 'required: [a<|, b>], properties: { a: { type: string<|, maxLength: 1> }, b: {} }';
  expect(values('request', ...revisions(text))).toEqual([{ a: 'a' }, { a: 'aa' }]);
});

test.each([
  ['3.0.3', 'type: string, enum: [x<|, y, null>]<|, nullable: true>', null],
  ['3.1.0', "type: <string|[string, 'null']>, enum: [x<|, null, y>]", null],
  ['3.1.0', 'type: <string|[string, integer]>, enum: [x<|, y, 1>]', 1],
  // A validator refuses null where the enum does not list it.
  ['3.0.3', 'type: string, enum: [x<|, y>]<|, nullable: true>', undefined],
])('a witness shows its own edit and not the one beside it: %s %s', (version, text, ofType) => {
  const [old, now] = revisions(text).map((one) => specOf('response', schema(one), {}, version));
  const { findings } = diffOf(old, now);
  const shown = (pattern) => findings.find(({ message }) => pattern.test(message)).witness?.value;
  expect([shown(/nullable|the type/), shown(/gained/)]).toEqual([ofType, 'y']);
});

test('a ref in an example is no part of a witness', () => {
  const text =
    "example: { $ref: '#/e', b: [{ $ref: '#/f', c: 1 }] }, properties: { a: { type: <number|integer> }, b: {} }";
  expect(values('request', ...revisions(text))).toEqual([{ a: 1.5, b: [{ c: 1 }] }]);
});

test.each([
  ['2.0', 'discriminator: k', 'Pet'],
  ['2.0', 'discriminator: k, x-ms-discriminator-value: pet', 'pet'],
  ['3.0.3', "discriminator: { propertyName: k, mapping: { any: '#/components/schemas/Pet' } }", 'any'],
])("a parent's witness has the value that stands for the parent: %s %s", (version, discriminator, k) => {
  const pet = `Pet: { ${discriminator}, required: [k], properties: { k: { type: string }, n: { type: <number|integer> } } }`;
  const text =
    version === '2.0'
      ? `paths: { /a: { post: { parameters: [{ name: b, in: body, schema: { $ref: '#/definitions/Pet' } }] } } }\ndefinitions: { ${pet} }`
      : `paths: { /a: { post: { requestBody: { content: { a/b: { schema: { $ref: '#/components/schemas/Pet' } } } } } } }\ncomponents: { schemas: { ${pet} } }`;
  expect(witnesses(...revisions(text).map((one) => doc(one, version)))).toMatchObject([{ value: { k, n: 1.5 } }]);
});

test('a witness does without the examples that make it large', () => {
  const names = [...'abcdef'];
  const long = names.map((name) => `${name}: { type: string, example: ${'x'.repeat(500)} }`);
  const text = `required: [${names}], properties: { ${long}, z: { type: <number|integer> } }`;
  expect(values('request', ...revisions(text))).toEqual([{ a: 'a', b: 'a', c: 'a', d: 'a', e: 'a', f: 'a', z: 1.5 }]);
});

test('a witness starts from the examples', () => {
  const properties =
    'name: { type: string, maxLength: <20|8> }, id: { readOnly: true }, age: { type: integer, example: 40 }';
  const body = (example) =>
    operation(
      `requestBody: { content: { application/json: { ${example} schema: { required: [age], properties: { ${properties}, soil: {} } } } } }`,
    );
  expect(witnesses(...body('example: { id: 7, name: Bramley, age: 12, soil: clay },'))).toEqual([
    {
      operation: 'POST /a',
      direction: 'request',
      in: 'body',
      mediaType: 'application/json',
      value: { name: 'Bramleyyy', age: 12, soil: 'clay' },
    },
  ]);
  expect(witnesses(...body(''))).toMatchObject([{ value: { name: 'aaaaaaaaa', age: 40 } }]);
});

test.each([
  [
    'parameters: [{ name: q, in: query, schema: { type: <string|integer> } }]',
    { direction: 'request', in: 'query', name: 'q', value: 'a' },
  ],
  [
    "parameters: [{ name: q, in: cookie, example: '12', schema: { type: <string|integer> } }]",
    { direction: 'request', in: 'cookie', name: 'q', value: 'a' },
  ],
  [
    "responses: { '200': { headers: { A: { schema: { type: integer, format: <int32|int64> } } } } }",
    { direction: 'response', status: '200', in: 'header', name: 'A', value: 2 ** 31 },
  ],
  [
    'responses: { default: { content: { a/b: { schema: { required: [<a|>], properties: { a: {} } } } } } }',
    { direction: 'response', status: 'default', in: 'body', mediaType: 'a/b', value: {} },
  ],
])('a witness says where it travels: %s', (text, witness) => {
  expect(witnesses(...operation(text))).toEqual([{ operation: 'POST /a', ...witness }]);
});

test('a form of Swagger 2.0 has a witness', () => {
  const fields =
    '{ name: a, in: formData, type: integer, required: true }, { name: b, in: formData, type: string, enum: [x<, y|>] }';
  expect(witnesses(...operation(`parameters: [${fields}]`, '2.0'))).toMatchObject([{ value: { a: 1, b: 'y' } }]);
});

test('a schema that requires itself ends in its other branch', () => {
  const [old, now] = ['number', 'integer'].map((type) =>
    specOf(
      'request',
      { required: ['sum', 'scale'], properties: { sum: ref('Sum'), scale: { type } } },
      {
        Sum: { oneOf: [{ type: 'object', required: ['left'], properties: { left: ref('Sum') } }, { type: 'boolean' }] },
      },
    ),
  );
  expect(witnesses(old, now)).toMatchObject([{ value: { sum: expect.anything(), scale: 1.5 } }]);
});

test.each([
  ['a reader of JSON would round it', 'type: integer, minimum: 9007199254740993, <|maximum: 9007199254740995>'],
  ['it would be huge', 'type: string, <|maxLength: 1000000>'],
  [
    'a part of it is unknown',
    "required: [a], properties: { a: { $ref: 'https://specs.example.test/a' }, b: { type: <number|integer> } }",
  ],
  [
    'a pattern would not end',
    "required: [a], properties: { a: { type: string, pattern: '^((a{999}){999}){999}$' }, b: { type: <number|integer> } }",
  ],
])('there is an error but no witness where %s', (_, text) => {
  const [old, now] = operation(`requestBody: { content: { a/b: { schema: { ${text} } } } }`);
  expect(diffOf(old, now).findings.map(({ severity, witness }) => [severity, witness])).toEqual([['error', undefined]]);
});

describe('a witness is shown', () => {
  const reviewOf = (text) => contractReviewOf(...revisions(text).map((one) => specOf('request', schema(one))));
  const shown = (review) => [toText(review), toMarkdown(review), annotate(review, 'error').annotations[0].message];

  test('in the terminal, the comment and the annotation, cut to size', () => {
    const others = Array.from({ length: 60 }, (_, index) => `other${index}`);
    const review = reviewOf(`required: [${others}], properties: { z: { type: string<|, maxLength: 500> } }`);
    for (const text of shown(review))
      expect(text).toMatch(/no longer accepts this body: `?\{"z": "a{19}…" \(501 characters\), …\}/);
    expect(review.report.findings[0].witness.value.z).toHaveLength(501);
  });

  test('with the name of a missing property, which a cut value cannot show', () => {
    const others = Array.from({ length: 60 }, (_, index) => `other${index}`);
    const review = reviewOf(`properties: { a: { type: object, required: [${others}<|, z>], properties: { z: {} } } }`);
    for (const text of shown(review)) expect(text).toMatch(/this body, which lacks .a\.z.: `?\{"a": \{…\}\}/);
  });

  test('with the edited part, also under a name that the schema does not define', () => {
    const names = Array.from({ length: 60 }, (_, index) => `p${index}`);
    const defined = `required: [${names}], properties: { ${names.map((name) => `${name}: {}`)} }`;
    const review = reviewOf(`${defined}, additionalProperties: { type: <number|integer> }`);
    for (const text of shown(review)) expect(text).toContain('{"other": 1.5, …}');
  });

  test('as text that nothing acts on', () => {
    const [text, markdown] = shown(reviewOf('enum: [a<, "`@all \\n::error::\\e[2J"|>]'));
    expect(text).toContain('this body: "`@all \\n::error::\\u001b[2J"');
    expect(markdown).toContain('this body: `"ˋ@all \\n::error::\\u001b[2J"`');
  });
});
