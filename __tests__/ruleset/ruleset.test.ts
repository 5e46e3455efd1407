import { CHECKS } from '../../src/checks/index.js';
import { SPECTRAL_OAS } from '../../src/ruleset/spectral-oas.js';
import { doc, findingsOf, flow, reviewOf } from '../support/memory.js';

const SPEC = doc(`tags: [{ name: b }, { name: a }]
paths:
  /pets:
    get:
      operationId: list_pets
      parameters: [{ name: Limit, in: query, schema: { $ref: '#/components/schemas/Id' } }, { name: X-A, in: header, schema: {} }]
      responses:
        '404': { $ref: '#/components/responses/Pet' }
        '200': { $ref: '#/components/responses/Pet' }
components:
  responses:
    Pet: { description: A pet, content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
  schemas:
    Id: { type: integer }
    Pet: { properties: { id: { $ref: '#/components/schemas/Id' }, Mother: { $ref: '#/components/schemas/Pet' } } }
    Spare: {}`);
const GET = '/paths/~1pets/get';

const run = (ruleset, files = {}, values = {}) =>
  findingsOf({ 'openapi.yaml': SPEC, 'rules.yaml': ruleset, ...files }, { ruleset: 'rules.yaml', ...values });
const rule = (given, then, more = {}) => ({ rules: { r: { given, then: flow(`{ ${then} }`), ...more } } });
const pointers = async (...args) => (await run(rule(...args))).map(({ pointer }) => pointer);
const ids = async (...args) =>
  [...new Set((await run(...args)).map((finding) => `${finding.rule} ${finding.severity}`))].sort();

test.each([
  ['$.info', 'field: contact.name, function: truthy', ['/info']],
  ['$.info.title', 'function: falsy', ['/info/title']],
  ['$', 'field: tags.length, function: truthy', []],
  ['$', 'field: tags.length, function: length, functionOptions: { max: 1 }', ['/tags/length']],
  ['$.tags', "field: '@key', function: pattern, functionOptions: { match: '0' }", ['/tags/1']],
  ['$.paths.*.*', 'field: summary, function: defined', [GET]],
  ['$.info', 'field: version, function: undefined', ['/info/version']],
  ['$.paths', "field: '@key', function: pattern, functionOptions: { notMatch: /PETS/i }", ['/paths/~1pets']],
  ['$..operationId', 'function: casing, functionOptions: { type: camel }', [`${GET}/operationId`]],
  ['$..operationId', 'function: casing, functionOptions: { type: flat, separator: { char: _ } }', []],
  ['$.tags', 'function: length, functionOptions: { max: 1 }', ['/tags']],
  [
    '$..parameters',
    "field: '$[*].in', function: enumeration, functionOptions: { values: [query] }",
    [`${GET}/parameters/1/in`],
  ],
  ['$.tags', 'function: alphabetical, functionOptions: { keyedBy: name }', ['/tags']],
  ['$.paths..responses', 'function: alphabetical', ['/components/responses/Pet']],
  ['$.info', 'function: xor, functionOptions: { properties: [title, version] }', ['/info']],
  ['$.info', 'function: or, functionOptions: { properties: [title, version] }', []],
  [
    '$..parameters[0]',
    'function: schema, functionOptions: { schema: { properties: { schema: { required: [format] } } } }',
    ['/components/schemas/Id'],
  ],
  [
    '$.components.schemas',
    "function: unreferencedReusableObject, functionOptions: { reusableObjectsLocation: '#/components/schemas' }",
    ['/components/schemas/Spare'],
  ],
])('%s with %s', async (given, then, expected) => expect(await pointers(given, then)).toEqual(expected));

test.each([
  ["$..[?(@.type === 'integer')]", ['/components/schemas/Id']],
  ['$.paths..properties.*~', ['/components/schemas/Pet/properties/id', '/components/schemas/Pet/properties/Mother']],
  ['$..responses[?(@property.match(/^4/))]~', [`${GET}/responses/404`]],
  ["$..parameters[?(@.in == 'query' && @.schema.type == 'integer')].name^", [`${GET}/parameters/0`]],
  [`$.paths[*][?(@path.endsWith("['get']") && @parentProperty != '/a')]`, [GET]],
  ['$.info[title, version]', ['/info/title', '/info/version']],
  ['$.tags[-1:]', ['/tags/1']],
  ['$.info[?(@.constructor)]', []],
])('%s lands where the value is written, once', async (given, expected) =>
  expect(await pointers(given, 'function: falsy')).toEqual(expected),
);

test('a rule that is not resolved sees the refs', async () => {
  expect(await pointers('$.paths..responses.*', 'field: $ref, function: undefined', { resolved: false })).toHaveLength(
    2,
  );
});

test('placeholders, severities and links are filled in', async () => {
  const more = {
    message: '{{description}}: {{property}} is {{value}} at {{path}}; {{error}}',
    description: 'No',
    severity: 'hint',
  };
  expect(await run(rule('$.info.title', 'function: falsy', more))).toMatchObject([
    { severity: 'info', message: "No: title is Pets at #/info/title; 'title' must be falsy" },
  ]);
});

test('aliases nest and follow the format, and rules for other formats are ignored', async () => {
  const ruleset = flow(`
aliases:
  Info: [$.info]
  Named: { targets: [{ formats: [oas2], given: [$.tags] }, { formats: [oas3], given: ['#Info'] }] }
functions: [absent]
rules:
  a: { given: '#Named.title', then: { function: falsy } }
  b: { formats: [oas2], given: $, then: { function: falsy } }
  c: { formats: [aas2], given: $, then: { function: absent } }
  d: { recommended: false, given: $, then: { function: falsy } }`);
  expect(await ids(ruleset)).toEqual(['a warning']);
});

test('a ruleset extends files and packages, and overrides by file and by pointer', async () => {
  const falsy = (given, more) => ({ given, then: { function: 'falsy' }, ...more });
  const files = {
    'base.yaml': { rules: { a: falsy('$.info'), b: falsy('$.info', { recommended: false }), c: falsy('$.tags[*]') } },
    'node_modules/@acme/style/package.json': '{ "main": "style.yaml" }',
    'node_modules/@acme/style/style.yaml': { rules: { d: falsy('$.info'), e: falsy('$.info') } },
  };
  const overrides = [
    { files: ['openapi.yaml#/tags/0'], rules: { c: 'off' } },
    { files: ['*.yaml'], rules: { a: 'error' } },
    { files: ['other/**'], rules: { f: falsy('$') } },
  ];
  const findings = await run(
    {
      extends: [
        ['./base.yaml', 'all'],
        ['@acme/style', 'off'],
      ],
      rules: { e: true },
      overrides,
    },
    files,
  );
  expect(findings.map(({ rule: id, severity, pointer }) => `${id} ${severity} ${pointer}`)).toEqual([
    'c warning /tags/1',
    'a error /info',
    'b warning /info',
    'e warning /info',
  ]);
});

test.each([
  ['a longer pointer beats a shorter one', ['#/tags/0', 'error'], ['#/tags', 'off'], ['error /tags/0']],
  ['a pointer beats a file', ['#/tags/1', 'info'], ['', 'off'], ['info /tags/1']],
  ['of two alike, the later wins', ['#/tags', 'error'], ['#/tags', 'off'], []],
])('among overrides, %s', async (_, first, second, expected) => {
  const overrides = [first, second].map(([pointer, r]) => ({ files: [`openapi.yaml${pointer}`], rules: { r } }));
  const findings = await run({ ...rule('$.tags[*]', 'function: falsy'), overrides });
  expect(findings.map(({ severity, pointer }) => `${severity} ${pointer}`)).toEqual(expected);
});

test.each([
  [
    'severity: error',
    'extends: [./base.yaml], rules: { r: { given: $.tags, then: { function: falsy } } }',
    ['r error'],
  ],
  ['formats: [oas2]', 'extends: [./base.yaml], rules: { r: { given: $.tags, then: { function: falsy } } }', []],
  ['severity: off', 'extends: [[./base.yaml, all]]', []],
  ['severity: error, recommended: false', 'extends: [[./base.yaml, all]]', ['r error']],
  ['severity: info', 'extends: [[./middle.yaml, off]], rules: { r: true }', ['r error']],
  ['severity: info', "extends: [./base.yaml], except: { '#/info': [r, gone] }", []],
])('a rule with "%s" is inherited by "%s" as in Spectral', async (fields, ruleset, expected) => {
  const files = {
    'base.yaml': `rules: { r: { ${fields}, given: $.info, then: { function: falsy } } }`,
    'middle.yaml': '{ extends: [./base.yaml], rules: { r: error } }',
  };
  expect(await ids(`{ ${ruleset} }`, files)).toEqual(expected);
});

test.each([
  ['properties: { version: { type: number }, title: { type: number } }', ['/info/version']],
  ['additionalProperties: false', ['/info']],
  ['required: [a, b], properties: { title: { type: number } }', ['/info']],
  ['anyOf: [{ required: [a] }, { additionalProperties: false }]', ['/info']],
  ['oneOf: [{ required: [a] }, { properties: { title: { maxLength: 1 } } }]', ['/info', '/info/title']],
  ['oneOf: [{ required: [a] }, { properties: { title: { enum: [a] } } }]', ['/info']],
  ["$ref: '#/definitions/a', required: [a], definitions: { a: {} }", ['/info']],
  ['unevaluatedProperties: false', []],
])('the function schema marks what Spectral does for "%s"', async (schema, expected) =>
  expect(await pointers('$.info', `function: schema, functionOptions: { schema: { ${schema} } }`)).toEqual(expected),
);

test.each([
  [
    'rules.yaml',
    'rules: { r: { given: $, then: { feild: a, function: truthy } } }',
    /^rules.yaml:1: 'feild' is ignored.*'field'/,
  ],
  ['rules.yaml', 'rules: {}\nrules: {}', /^rules.yaml:2: /],
  [
    'rules.yaml',
    'rules: { r: { given: $, then: { function: schema, functionOptions: { schema: { $ref: a.yaml } } } } }',
    /'a.yaml' is not followed/,
  ],
  ['.spectral.mjs', '', /'allow-functions'/],
  ['.spectral.yml', 'rules: {}', /^'.spectral.yml' is not in use.*'extends'/],
])('%s with %j loads, with a note', async (path, text, note) => {
  const files = { 'openapi.yaml': SPEC, 'rules.yaml': 'rules: {}', [path]: text };
  expect((await reviewOf(files, { ruleset: 'rules.yaml' })).report.notes).toEqual([expect.stringMatching(note)]);
});

test('a ruleset in JSON may have comments, and its strings stay as they are', async () => {
  const text = `{ // One rule
    "rules": { "r": { "message": "a,] // b", "given": "$.info", /* all of it */ "then": [{ "function": "falsy" },], } } }`;
  expect(await run('extends: [./loose.json]', { 'loose.json': text })).toMatchObject([{ message: 'a,] // b' }]);
});

test('spectral:oas maps onto our rules', async () => {
  const ours = CHECKS.map(({ id }) => id);
  expect(ours).toEqual(expect.arrayContaining([...SPECTRAL_OAS.values()].flat().map(({ id }) => id)));
  expect(await ids({ extends: 'spectral:oas' })).toEqual(
    expect.arrayContaining(['operation-tags warning', 'no-unused-components warning']),
  );
  const adjusted = await ids({
    extends: 'spectral:oas',
    rules: { 'operation-tags': 'off', 'oas3-unused-component': 'error', 'oas2-api-host': 'off' },
  });
  expect(adjusted).toEqual(expect.arrayContaining(['no-unused-components error', 'api-servers warning']));
  expect(adjusted.join()).not.toContain('operation-tags');
});

test('settings and ignores treat a team rule as they treat ours', async () => {
  const ruleset = rule('$.info', 'function: falsy');
  expect(await ids(ruleset, {}, { rules: { r: 'error' } })).toEqual(['r error']);
  expect(await ids(ruleset, { 'openapi.yaml': `${SPEC}x-oas-guard-ignore: { r: Not yet }` })).toEqual([]);
});

test.each([
  ["extends: ['https://rules.test/a.yaml']", /^rules.yaml:1: .* is not fetched. Keep a copy/],
  ['extends: [./rules.yaml]', /extends itself/],
  ['extends: [absent]', /install the package/],
  ['rulez: {}', /^rules.yaml:1: .*did you mean 'rules'/],
  ['rules:\n  operation-tag: off', /^rules.yaml:2: .*did you mean 'operation-tags'/],
  ['rules:\n  a:\n    given: $', /^rules.yaml:2: .*'then'/],
  ['rules:\n  a:\n    given: $\n    then: { function: truthi }', /^rules.yaml:4: .*did you mean 'truthy'/],
  [
    'rules:\n  a:\n    given: $\n    then: { function: pattern, functionOptions: { match: ( } }',
    /^rules.yaml:4: .*does not compile/,
  ],
  ['rules:\n  a:\n    given: $\n    then: { function: casing }', /^rules.yaml:4: .*'type'/],
  ['rules:\n  a:\n    given: $.a[\n    then: { function: truthy }', /^rules.yaml:3: .*not a valid JSONPath/],
  ["rules: { a: { given: '#A', then: { function: truthy } } }\naliases: { A: ['#A'] }", /refers to itself/],
  [rule("$[?(@.constructor.constructor('return 1')())]", 'function: truthy'), /can only call a method/],
  [rule('$[?(process.exit(1))]', 'function: truthy'), /cannot use the method 'exit'/],
  [rule('$[?(globalThis.a)]', 'function: truthy'), /cannot use the name/],
])('the faulty ruleset %j is refused', (ruleset, message) => expect(run(ruleset)).rejects.toThrow(message));

describe('JavaScript functions', () => {
  const ruleset = {
    functions: ['f'],
    ...rule('$.components.schemas.Pet', 'function: f, functionOptions: { key: id }'),
  };
  const withCode = (code, files = {}) =>
    run(ruleset, { 'functions/f.js': code, ...files }, { 'allow-functions': true });

  test('fail the run by name unless they are allowed, or their rules are off', async () => {
    await expect(run(ruleset)).rejects.toThrow("these rules need them: 'r'");
    expect(await run(ruleset, {}, { rules: { r: 'off' } })).toEqual([]);
  });

  test('see resolved values, in ES modules and CommonJS', async () => {
    const code = `import { createRulesetFunction } from '@stoplight/spectral-core';
      import say from './say.js';
      export default createRulesetFunction({ input: { type: 'object' } }, async (pet, { key }, { path }) =>
        [{ message: say(pet.properties[key].type), path: [...path, 'properties', key] }]);`;
    expect(await withCode(code, { 'functions/say.js': 'module.exports = (type) => `is ${type}`;' })).toMatchObject([
      { message: 'is integer', pointer: '/components/schemas/Id' },
    ]);
  });

  test('are named when they throw', () =>
    expect(withCode("module.exports = () => { throw new Error('Oops'); };")).rejects.toThrow(
      /the rule 'r' failed at openapi.yaml:15.*Oops/,
    ));
});
