import { schema, specOf } from '../support/contracts.js';
import { diffOf, flow, ref } from '../support/memory.js';

const REF = /\$(\w+)/g;
/** A schema in which `$Name` stands for a ref to that component. */
const parsed = (text) => flow(text.replace(REF, (_, name) => JSON.stringify(ref(name))));
const spec = (side, root, components = '', version = '3.0.3') =>
  specOf(side, parsed(root), parsed(`{ ${components} }`), version);
const findings = (...args) =>
  diffOf(...args).findings.map(
    ({ severity, message }) => `${severity}: ${message.replace(/, which (breaks|may break) what clients \w+/, '')}`,
  );

describe('a component that is edited once is one finding, however it is reached', () => {
  const ROOT = `{ type: object, properties: {
    direct: $A, wrapped: { allOf: [$A], description: a }, optional: { allOf: [$A], nullable: true },
    branch: { anyOf: [$A, { nullable: true }] }, choice: { anyOf: [{ type: boolean }, $A] }, list: { items: $A } } }`;

  test.each([
    ['type: string', 'type: integer', "the type of 'A' changed from string to integer"],
    ['type: string, enum: [a, b]', 'type: string, enum: [a]', "the enum of 'A' lost 'b'"],
    ['type: string', 'type: string, maxLength: 1', "'maxLength: 1' was added to 'A'"],
    [
      'type: object, properties: { a: {} }',
      'type: object, properties: { a: {} }, required: [a]',
      "the property 'a' of 'A' changed from optional to required",
    ],
    [
      'oneOf: [{ type: string }, { type: integer }]',
      'oneOf: [{ type: string }]',
      "'A' lost the alternative of type integer",
    ],
  ])('in a request, from "%s" to "%s"', (old, now, message) => {
    expect(findings(spec('request', ROOT, `A: { ${old} }`), spec('request', ROOT, `A: { ${now} }`))).toEqual([
      `error: ${message}`,
    ]);
  });

  test.each([
    ['type: string, maxLength: 1', 'type: string', "warning: 'maxLength: 1' was removed from 'A'"],
    ['type: string, enum: [a]', 'type: string, enum: [a, b]', "warning: the enum of 'A' gained 'b'"],
    ['type: string', 'type: string, nullable: true', "error: 'A' became nullable"],
    [
      'type: object, properties: { a: {} }, required: [a]',
      'type: object',
      "error: the property 'a' of 'A' was required and was removed",
    ],
  ])('in a response, from "%s" to "%s"', (old, now, expected) => {
    expect(findings(spec('response', ROOT, `A: { ${old} }`), spec('response', ROOT, `A: { ${now} }`))).toEqual([
      expected,
    ]);
  });
});

const TWO = `A: { type: object, required: [a, b], properties: { a: { type: string }, b: {}, c: { type: string } } },
  B: { type: object, properties: { c: { type: integer } } }`;

test.each([
  ['a ref', '{ properties: { p: $A } }', '{ properties: { p: $B } }'],
  ['a wrapped ref', '{ properties: { p: { allOf: [$A] } } }', '{ properties: { p: { allOf: [$B] } } }'],
  [
    'a nullable ref',
    '{ properties: { p: { anyOf: [$A, { nullable: true }] } } }',
    '{ properties: { p: { anyOf: [$B, { nullable: true }] } } }',
  ],
  [
    'a member of allOf',
    '{ properties: { p: { allOf: [$A, { properties: { d: {} } }] } } }',
    '{ properties: { p: { allOf: [$B, { properties: { d: {} } }] } } }',
  ],
])('%s that is pointed elsewhere is one finding about its property', (_, old, now) => {
  expect(diffOf(spec('response', old, TWO), spec('response', now, TWO)).findings).toMatchObject([
    {
      severity: 'error',
      message: expect.stringMatching(/^the property 'a' of 'p' in .*the same edit makes 2 more changes$/),
      hint: expect.stringContaining("the type of 'p.c' in the '200' response changed from string to integer"),
      pointer: expect.stringMatching(/\/p\/.*\$ref$|\/p\/\$ref$/),
    },
  ]);
});

test('a member that leaves allOf is one finding at the list', () => {
  const [old, now] = ['{ allOf: [$A, { type: object }] }', '{ allOf: [{ type: object }] }'].map((root) =>
    spec('response', root, TWO),
  );
  expect(diffOf(old, now).findings).toMatchObject([{ severity: 'error', pointer: expect.stringMatching(/allOf$/) }]);
});

test('a property beside a union is one finding, not one for each branch', () => {
  const root = (type) => `{ properties: { p: { type: ${type} } }, anyOf: [$A, $B, { required: [p] }] }`;
  expect(findings(spec('request', root('number'), TWO), spec('request', root('integer'), TWO))).toEqual([
    "error: the type of 'p' in the request body changed from number to integer",
  ]);
});

test.each([
  ['type: string, nullable: true, enum: [a]', '3.1.0', "type: [string, 'null'], enum: [a]"],
  ['type: string, nullable: true, enum: [a]', '3.1.0', "anyOf: [{ type: string, enum: [a] }, { type: 'null' }]"],
  ['nullable: true, enum: [a]', '3.1.0', 'enum: [a, null]'],
  ['allOf: [{ type: string, enum: [a] }], nullable: true', '3.1.0', "type: [string, 'null'], enum: [a, null]"],
  ['anyOf: [{ type: string }, { nullable: true }]', '3.1.0', "type: [string, 'null']"],
  ['type: string, nullable: true, enum: [a]', '3.0.3', 'type: string, nullable: true, enum: [a, null]'],
  ['type: integer, minimum: 1, maximum: 3', '3.0.3', 'type: integer, enum: [1, 2, 3]'],
  ['type: string, format: uuid', '3.0.3', 'type: string, format: uuid, minLength: 36, maxLength: 36'],
  [
    "type: string, pattern: '^[a-z]{2,5}$'",
    '3.0.3',
    "type: string, pattern: '^[a-z]{2,5}$', minLength: 1, maxLength: 5",
  ],
  ['type: integer, format: int32', '3.0.3', 'type: integer, format: int32, maximum: 2147483647'],
  ['type: integer, minimum: 0, maximum: 1000', '3.0.3', 'type: integer, minimum: 0, maximum: 1000, format: int32'],
])('"%s" in 3.0 has the values of, in %s, "%s"', (old, version, now) => {
  for (const side of ['request', 'response'])
    expect(findings(specOf(side, schema(old), {}, '3.0.3'), specOf(side, schema(now), {}, version))).toEqual([]);
});

test('a tagged oneOf that is merged into one object has the same values', () => {
  const object = (kinds) => `{ type: object, required: [kind], properties: { kind: { enum: [${kinds}] } } }`;
  const [merged, split] = [object('a, b, c'), `{ oneOf: [${object('a, b')}, ${object('c')}] }`];
  for (const side of ['request', 'response']) {
    expect(findings(spec(side, merged), spec(side, split))).toEqual([]);
    expect(findings(spec(side, split), spec(side, merged))).toEqual([]);
  }
});

test.each([
  [
    'a closed parent',
    '{ allOf: [{ additionalProperties: false, properties: { a: {} } }, { properties: { b: {} } }] }',
    1,
  ],
  [
    'a member closed by unevaluatedProperties',
    '{ allOf: [{ unevaluatedProperties: false, properties: { a: {} } }, { properties: { b: {} } }] }',
    1,
  ],
  ['a closed wrapper', '{ additionalProperties: false, allOf: [{ properties: { a: {}, b: {} } }] }', 1],
  [
    'a closed wrapper that lists the names',
    '{ additionalProperties: false, properties: { a: {}, b: {} }, allOf: [{ properties: { a: {} } }] }',
    0,
  ],
])('a closed object that is split under %s', (_, now, errors) => {
  const old = '{ additionalProperties: false, properties: { a: {}, b: {} } }';
  expect(diffOf(spec('request', old, '', '3.1.0'), spec('request', now, '', '3.1.0')).counts).toMatchObject({
    error: errors,
    warning: 0,
  });
});

describe('a discriminator', () => {
  const family = (children, mapping = '') =>
    `Tool: { type: object, properties: { kind: { type: string } }, discriminator: { propertyName: kind, ${mapping} } }, ` +
    children.map((name, index) => `${name}: { allOf: [$Tool, { properties: { p${index}: {} } }] }`);
  const union = (...names) => `{ oneOf: [${names.map((name) => `$${name}`)}], discriminator: { propertyName: kind } }`;
  const alike = (...names) =>
    names.map((name) => `${name}: { type: object, properties: { kind: { type: string } } }`).join();
  const RENAMED = ["error: the discriminator value of 'Blade' changed from 'Saw' to 'Blade'"];

  test.each(['request', 'response'])('shows the new name of a subtype in a %s', (side) => {
    const [old, now] = [family(['Saw']), family(['Blade'])];
    expect(findings(spec(side, '$Tool', old), spec(side, '$Tool', now))).toEqual(RENAMED);
    expect(findings(spec(side, '{ allOf: [$Tool] }', old), spec(side, '{ allOf: [$Tool] }', now))).toEqual(RENAMED);
    expect(findings(spec(side, '$Saw', old), spec(side, '$Blade', now))).toEqual(RENAMED);
    const mapped = family(['Blade'], 'mapping: { Saw: Blade }');
    expect(findings(spec(side, '$Tool', old), spec(side, '$Tool', mapped))).toEqual([]);
  });

  test('that gains a subtype has grown, and one that loses it refuses its requests', () => {
    const [few, more] = [family(['Saw']), family(['Saw', 'Axe'])];
    expect(findings(spec('response', '$Tool', few), spec('response', '$Tool', more))).toEqual([
      "warning: the discriminator of 'Tool' gained 'Axe'",
    ]);
    expect(findings(spec('request', '$Tool', more), spec('request', '$Tool', few))).toEqual([
      "error: the discriminator of 'Tool' lost 'Axe'",
    ]);
  });

  test('loses a value with a branch that looks like another', () => {
    expect(
      findings(spec('request', union('Saw', 'Axe'), alike('Saw', 'Axe')), spec('request', union('Saw'), alike('Saw'))),
    ).toEqual(["error: the discriminator of the request body lost 'Axe'"]);
  });

  test.each([
    'type: object, properties: { kind: { enum: [saw] } }',
    'type: object, properties: { kind: { anyOf: [{ enum: [saw] }, { type: "null" }] } }',
    'oneOf: [{ properties: { kind: { enum: [hack] } } }, { properties: { kind: { enum: [jig] } } }]',
  ])('ignores the name of a branch that has its own values: %s', (fields) => {
    const tagged = (name) => `${name}: { ${fields} }`;
    expect(
      findings(spec('request', union('Saw'), tagged('Saw')), spec('request', union('Blade'), tagged('Blade'))),
    ).toEqual([]);
  });
});

describe('growth of a response', () => {
  const [old, now] = ['a', 'a, b'].map((values) => spec('response', `{ enum: [${values}] }`));
  const severity = (values, head = now) =>
    diffOf(old, head, values)
      .findings.map((finding) => finding.severity)
      .join();

  test.each([
    [{}, 'warning'],
    [{ 'breaking-response-growth': 'error' }, 'error'],
    [{ 'breaking-response-schema': 'error' }, 'error'],
    [{ 'breaking-response-schema': 'off' }, ''],
    [{ 'breaking-response-growth': 'info', 'breaking-response-schema': 'error' }, 'info'],
  ])('under %j is a finding of level "%s"', (rules, expected) => expect(severity({ rules })).toBe(expected));

  test('is held to an override and to a silence of the rule that reported it before', () => {
    expect(severity({ overrides: [{ files: ['**'], rules: { 'breaking-response-schema': 'info' } }] })).toBe('info');
    expect(severity({}, { ...now, 'x-oas-guard-ignore': { 'breaking-response-schema': 'Agreed' } })).toBe('');
  });

  test('is an error where nothing of the old union is left', () => {
    const tagged = (kind) => `{ type: object, required: [kind], properties: { kind: { enum: [${kind}] } } }`;
    expect(
      diffOf(spec('response', tagged('a')), spec('response', `{ oneOf: [${tagged('b')}, ${tagged('c')}] }`)).counts,
    ).toMatchObject({ error: 1, warning: 0 });
  });
});

test('an edit that breaks requests and responses is reported while either rule is on', () => {
  const both = (type) => {
    const [request, response] = ['request', 'response'].map((side) => spec(side, '$A', `A: { type: ${type} }`));
    return { ...request, paths: { '/a': { ...request.paths['/a'], ...response.paths['/a'] } } };
  };
  for (const [off, left] of [
    ['request', 'response'],
    ['response', 'request'],
  ]) {
    expect(
      diffOf(both('string'), both('integer'), { rules: { [`breaking-${off}-schema`]: 'off' } }).findings,
    ).toMatchObject([{ rule: `breaking-${left}-schema`, witness: { direction: left } }]);
  }
});
