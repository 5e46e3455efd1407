import { cli, commit, onPosix, repository, scratch, write } from '../../support/disk.js';
import { doc, findingsOf } from '../../support/memory.js';

const SPEC = doc(`paths:
  /pets:
    get: { operationId: listPets, responses: { '200': { $ref: '#/components/responses/Pet' } } }
    put: { operationId: putPets, responses: { '200': { $ref: '#/components/responses/Pet' } } }
components:
  responses:
    Pet: { description: A pet, content: { application/json: { schema: { $ref: '#/components/schemas/Pet' } } } }
  schemas:
    Pet: { properties: { id: { $ref: '#/components/schemas/Id' }, mother: { $ref: '#/components/schemas/Pet' } } }
    Id: { type: integer }`);

const run = (script, files = {}) =>
  findingsOf({ 'openapi.yaml': SPEC, 'rules.js': script, ...files }, { ruleset: 'rules.js', 'allow-functions': true });
const messages = async (...args) => (await run(...args)).map(({ message }) => message);
/** A ruleset whose one function reports the value of an expression. */
const saying = (expression, given = '$.info', head = '') => `${head}
  const say = (value, options, context) => [{ message: JSON.stringify(${expression}) }];
  export default { rules: { r: { given: "${given}", then: { function: say } } } };`;
const said = async (...args) => (await messages(saying(...args))).map((text) => JSON.parse(text));

describe('a function', () => {
  test('is called for each path to a shared value, and one fault is one finding', async () => {
    const given = '$.paths.*.*.responses.*.content';
    expect(await said('context.path[2]', given)).toEqual(expect.arrayContaining(['get', 'put']));
    expect(await said('1', given)).toEqual([1]);
  });

  test('sees a circular ref as a ref, and any other as its target', async () => {
    expect(await said('value.properties', '$.components.schemas.Pet')).toEqual([
      { id: { type: 'integer' }, mother: { $ref: '#/components/schemas/Pet' } },
    ]);
  });

  test.each([
    ['context.document.source', '/repo/openapi.yaml'],
    ['context.document.formats.has(oas3_0) && !context.document.formats.has(oas2)', true],
    ['context.rule.name + context.rule.severity + context.rule.definition.given', 'r1$.info'],
    ["context.documentInventory.resolved.paths['/pets'].get.responses[200].description", 'A pet'],
    [
      "context.documentInventory.graph.getNodeData('/repo/openapi.yaml').refMap['#/paths/~1pets/get/responses/200']",
      '#/components/responses/Pet',
    ],
    [
      "context.documentInventory.findAssociatedItemForPath(['paths', '/pets', 'get', 'responses', '200'], true).path",
      ['components', 'responses', 'Pet'],
    ],
    [
      "[truthy(1), casing('a', { type: 'camel' }), alphabetical({ a: 1, b: 1 })].map(String)",
      Array(3).fill('undefined'),
    ],
    ['schema(1, { schema: {} }, context)', []],
    ["schema({ a: 1 }, { schema: { properties: { a: { type: 'string' } } } }, context)[0].path", ['info', 'a']],
    ["alphabetical([{ n: 'b' }, { n: 'a' }], { keyedBy: 'n' }, context).length", 1],
    [
      "createRulesetFunction({ input: { type: 'string' }, options: null }, () => [1])(undefined) ?? 'skipped'",
      'skipped',
    ],
    ['createRulesetFunction({ input: {}, options: null }, () => [1])(undefined)', [1]],
    ["createRulesetFunction({ input: { type: 'string', nullable: true } }, () => [1])(null)", [1]],
    ["'import.meta; const require = 1'", 'import.meta; const require = 1'],
  ])('gets from %s what it does in Spectral', async (expression, expected) => {
    const head = `import { oas2, oas3_0 } from '@stoplight/spectral-formats';
      import { createRulesetFunction } from '@stoplight/spectral-core';
      import { alphabetical, casing, schema, truthy } from '@stoplight/spectral-functions';`;
    expect(await said(expression, '$.info', head)).toEqual([expected]);
  });

  test('may give a message with placeholders', async () => {
    const script = `export default { rules: { r: { given: '$.info.title',
      then: { function: () => [{ message: '#{{print("property")}}is {{value}}' }] } } } };`;
    expect(await messages(script)).toEqual(["'title' is Pets"]);
  });

  test('cannot end the process', () =>
    expect(run(saying('process.exit(0)'))).rejects.toThrow(/the rule 'r' failed.*process.exit/));

  test('prints nothing on standard output, by any way', () => {
    const prints = "[globalThis.console.log('a'), process.stdout.write('b'), require('console').info('c')].length";
    const folder = scratch({ 'openapi.yaml': SPEC, 'rules.js': saying(prints) });
    const { stdout, stderr } = cli(folder, 'check', '--ruleset', 'rules.js', '--allow-functions', '--format', 'json');
    expect([JSON.parse(stdout).findings.length, stderr]).toEqual([1, 'a\nbc\n']);
  });

  test.each([
    ["[1].forEach(async () => { throw new Error('Oops'); })", /threw 'Oops' in work that it did not wait for/],
    ['new Promise(() => {})', /a promise that never settles/],
  ])('that runs %s ends the command with 2 and the cause', (body, cause) => {
    const script = `export default { rules: { r: { given: '$', then: { function: () => ${body} } } } };`;
    const folder = scratch({ 'openapi.yaml': SPEC, 'rules.js': script });
    const { status, stderr } = cli(folder, 'check', '--ruleset', 'rules.js', '--allow-functions');
    expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
  });

  test('that prints its path makes no old finding new when a list shifts', () => {
    const script = saying("`bad at ${context.path.join('.')}`", '$.tags[*]');
    const folder = repository({ 'openapi.yaml': `${SPEC}tags: [{ name: b }]`, 'rules.js': script });
    commit(folder, { 'openapi.yaml': `${SPEC}tags: [{ name: a }, { name: b }]` });
    const args = ['--base', 'HEAD^', '--ruleset', 'rules.js', '--allow-functions', '--format', 'json'];
    expect(JSON.parse(cli(folder, 'check', ...args).stdout).counts).toMatchObject({
      warning: 1,
      existing: 1,
      fixed: 0,
    });
  });

  test('starts afresh for each revision, so what it remembers makes no old finding new', () => {
    const script = `const seen = new Set();
      const once = (id) => (seen.has(id) ? [] : [{ message: String(seen.add(id).size) }]);
      export default { rules: { r: { severity: 0, given: '$..operationId', then: { function: once } } } };`;
    const folder = repository({ 'openapi.yaml': SPEC, 'rules.js': script });
    commit(folder, { 'openapi.yaml': SPEC.replace('A pet', 'One pet') });
    const args = ['--base', 'HEAD^', '--ruleset', 'rules.js', '--allow-functions', '--format', 'json'];
    expect(JSON.parse(cli(folder, 'check', ...args).stdout).counts).toMatchObject({ error: 0, existing: 2 });
  });
});

describe('an import', () => {
  const manifest = (fields) => ({ 'node_modules/p/package.json': JSON.stringify(fields) });

  test.each([
    ['p', { ...manifest({ main: 'lib' }), 'node_modules/p/lib/index.js': 'module.exports = 7;' }],
    ['p', { ...manifest({ exports: { import: './a.mjs' } }), 'node_modules/p/a.mjs': 'export default 7;' }],
    ['p/a', { ...manifest({ exports: { './*': './lib/*.js' } }), 'node_modules/p/lib/a.js': 'module.exports = 7;' }],
    ['p/lib/a', { ...manifest({}), 'node_modules/p/lib/a.json': '7' }],
    [
      'p',
      {
        ...manifest({ imports: { '#q': 'q' } }),
        'node_modules/p/index.js': "module.exports = require('#q');",
        'node_modules/p/node_modules/q/index.js': 'module.exports = 7;',
        'node_modules/q/index.js': 'module.exports = 8;',
      },
    ],
    ['./a', { 'a.ts': 'const seven: number = 7;\nexport default seven;' }],
    ['./a.js', { 'a.js': "try { require('absent'); } catch ({ code }) { module.exports = code.length - 9; }" }],
    [
      './a.mjs',
      {
        'a.mjs': `import { createRequire } from 'node:module';
          const require = createRequire(import.meta.url);
          export default require('./b.cjs');`,
        'b.cjs': 'module.exports = 7;',
      },
    ],
  ])('of %s is found as Node finds it', async (specifier, files) =>
    expect(await messages(saying('seven', '$.info', `import seven from '${specifier}';`), files)).toEqual(['7']),
  );

  test("of Spectral's enum of severities needs no package", async () => {
    const head = "import { DiagnosticSeverity } from '@stoplight/types';";
    expect(await said('DiagnosticSeverity.Hint', '$.info', head)).toEqual([3]);
  });

  onPosix('of a linked package finds what lies beside its real place, also outside the repository', () => {
    const store = scratch({
      'node_modules/p/index.js': "module.exports = require('q');",
      'node_modules/q/index.js': saying("'linked'"),
    });
    const folder = write(repository({ 'openapi.yaml': SPEC, 'rules.yaml': 'extends: [p]' }), {
      'node_modules/p': { link: `${store}/node_modules/p` },
    });
    expect(cli(folder, 'check', '--ruleset', 'rules.yaml', '--allow-functions').stdout).toContain('"linked"');
  });
});

describe('a ruleset in JavaScript', () => {
  const levels = async (body) => {
    const findings = await run(`import { oas } from '@stoplight/spectral-rulesets';
      import { falsy } from '@stoplight/spectral-functions';
      const rule = { given: '$.info', then: { function: falsy }, description: undefined };\n${body}`);
    const watched = findings.filter(({ rule }) => /^(r|info-contact|info-license)$/.test(rule));
    return watched.map(({ rule, severity }) => `${rule} ${severity}`).sort();
  };

  test.each([
    ['export default { extends: oas };', ['info-contact warning']],
    ["export default { extends: [[oas, 'all']] };", ['info-contact warning', 'info-license warning']],
    ["export default { extends: [[oas, 'off']], rules: { r: rule } };", ['r warning']],
    ["oas.rules['info-contact'].severity = 'error'; export default { extends: [oas] };", ['info-contact error']],
    ["delete oas.rules['info-contact']; export default oas;", []],
    ["export default { rules: { mine: { ...oas.rules['info-contact'], severity: 'hint' } } };", ['info-contact info']],
    ["export default { extends: { rules: { r: rule } }, rules: { r: 'error' } };", ['r error']],
    [
      'export default { rules: { r: { ...rule, formats: [(document) => document.info.title === "Pets"] } } };',
      ['r warning'],
    ],
    ['export default { rules: { r: { ...rule, formats: [(document) => document.asyncapi] } } };', []],
  ])('%s', async (body, expected) => expect(await levels(body)).toEqual(expected));

  test.each([
    ['export default { rules: {', /cannot load the ruleset 'rules.js'.*does not parse/],
    ['await 1; export default {};', /'await' works only inside a function/],
    ["throw new Error('Oops');", /cannot load the ruleset 'rules.js': Oops/],
    ["import 'absent';", /rules.js imports the package 'absent', which is not installed/],
    [
      "import '@stoplight/spectral-rulesets/dist/oas/functions';",
      /from the package '@stoplight.spectral-rulesets', which/,
    ],
    ['export default 1;', /default export must be a ruleset/],
    [
      "export default { rules: { r: { given: '$', then: { function: null } } } };",
      /^rules.js, at rules.r.then.function: /,
    ],
    ['const it = { rules: {} }; it.extends = [it]; export default it;', /extends itself/],
  ])('%s is refused', (script, message) => expect(run(script)).rejects.toThrow(message));
});
