import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import Ajv4 from 'ajv-draft-04';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { run } from '../../src/cli/run.js';
import { check } from '../../src/library/index.js';
import { lineHasher } from '../../src/report/line-hash.js';
import { cli, git, read, repository, scratch, write } from '../support/disk.js';
import { doc, schemas } from '../support/memory.js';

const SLIP = read('__tests__/checks/cases/slip-under-ref-30/openapi.yaml');
const SOUND = read('__tests__/fixtures/sound.yaml');
const HOSTILE = schemas({ A: { required: ['<a> & "b" ]]> \u001b[2J \0 ##[error]c \n::error::d'], properties: {} } });

test('text groups by file, marks the place and has no colour in a pipe', () => {
  const { status, stdout } = cli(scratch({ 'a.yaml': SLIP }), 'check');
  expect(status).toBe(1);
  expect(stdout).toContain(`a.yaml
  14:11  error  required properties must be defined; 'zones' is not defined  undefined-required-properties
      14 |         - zones
         |           ^^^^^
    hint:  'zones' is on line 18, under 'schedule': it is indented one level too deep
`);
  expect(stdout).toContain("2 fixable with 'oas-guard fix'");
});

test('a terminal gets colour', async () => {
  let text = '';
  await run(['check'], { cwd: scratch({ 'a.yaml': SLIP }), colour: true, out: (part) => (text += part) });
  expect(text).toContain('\u001b[31merror');
});

test('JSON is as designed, and the library gives the same', async () => {
  const cwd = scratch({ 'api/a.yaml': SLIP });
  const report = JSON.parse(cli(cwd, 'check', 'api/*.yaml', '--format', 'json').stdout);
  expect(report).toMatchObject({
    version: 1,
    verdict: 'fail',
    specs: [{ file: 'api/a.yaml', openapi: '3.0.3' }],
    counts: { error: 2, warning: 1, info: 0, existing: 0, fixed: 0 },
  });
  expect(report.findings[0]).toMatchObject({
    file: 'api/a.yaml',
    line: 14,
    column: 11,
    endLine: 14,
    endColumn: 16,
    pointer: '/components/schemas/Sprinkler/required/1',
  });
  expect(await check({ cwd })).toEqual(report);
});

test('SARIF fits its published schema', () => {
  const schema = JSON.parse(read('node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
  const validate = new (schema.$schema.includes('draft-04') ? Ajv4 : Ajv)({
    strict: false,
    validateFormats: false,
    unicodeRegExp: false,
  }).compile(schema);
  const sarif = JSON.parse(cli(scratch({ 'a b.yaml': SLIP }), 'check', '--format', 'sarif').stdout);
  expect([validate(sarif), validate.errors]).toEqual([true, null]);
  expect(sarif.runs[0].results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'a%20b.yaml' },
    region: { startLine: 14 },
  });
  expect(validate({ ...sarif, runs: [{}] })).toBe(false);
});

test("SARIF's paths start at the top of the repository, and its braces are doubled", () => {
  const spec = doc("paths: { '/a/{id}': { get: { responses: { '204': { description: None } } } } }");
  const cwd = join(write(repository({ 'api/a.yaml': spec }), { 'api/a.yaml': doc('paths: {}') }), 'api');
  const [result] = JSON.parse(cli(cwd, 'diff', 'HEAD:a.yaml', 'a.yaml', '--format', 'sarif').stdout).runs[0].results;
  const { artifactLocation, region } = result.locations[0].physicalLocation;
  expect([artifactLocation.uri, result.message.text]).toEqual(['api/a.yaml', expect.stringContaining('/a/{{id}}')]);
  expect(result.partialFingerprints.primaryLocationLineHash).toBe(lineHasher(doc('paths: {}'))(region.startLine));
});

// The expected values are those in the tests of github/codeql-action, which is under the MIT licence.
test.each([
  ['', 1, 'c129715d7a2bc9a3:1'],
  [' a\nb\n  \t\tc\n d', 2, '54703d4cd895b18:1'],
  [' a\r\nb\r  \t\tc\r\n d', 1, '271789c17abda88f:1'],
  ['Lorem ipsum dolor sit amet.\n'.repeat(10), 6, 'a7f2ff13bc495cf2:6'],
  ['Lorem ipsum dolor sit amet.\n'.repeat(10), 7, 'a7f2ff1481e87703:1'],
])("in %j, line %i has the hash that GitHub's upload gives it", (text, line, hash) => {
  expect(lineHasher(text)(line)).toBe(hash);
});

test('in JUnit, findings at one place have different names', () => {
  const get = "{ get: { responses: { '204': { description: None } } } }";
  const cwd = scratch({ 'a.yaml': doc(`paths: { /a: ${get}, /b: ${get} }`), 'b.yaml': doc('paths: {}') });
  const names = cli(cwd, 'diff', 'a.yaml', 'b.yaml', '--format', 'junit').stdout.match(/<testcase [^>]* name="[^"]*/g);
  expect(names).toEqual([expect.stringContaining('GET /a'), expect.stringContaining('GET /b')]);
});

test('JUnit is well-formed, and fails the cases that fail the run', () => {
  const cwd = scratch({ 'a.yaml': SLIP, 'b.yaml': HOSTILE, 'c.yaml': SOUND });
  expect(cli(cwd, 'check', '--format', 'junit', '--output', 'out/a.xml')).toMatchObject({ status: 1, stdout: '' });
  const xml = readFileSync(join(cwd, 'out/a.xml'), 'utf8');
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(new XMLParser({ ignoreAttributes: false }).parse(xml).testsuites).toMatchObject({
    '@_tests': '5',
    '@_failures': '3',
  });
});

test.each(['text', 'json', 'sarif', 'junit', 'markdown'])(
  "in %s, a spec's text moves no cursor and issues no command",
  (format) => {
    const { status, stdout } = cli(scratch({ 'a.yaml': HOSTILE }), 'check', '--format', format);
    expect(status).toBe(1);
    for (const danger of ['\u001b', '\0', '##[', '\n::']) expect(stdout).not.toContain(danger);
  },
);

test.each([
  [['chek'], "did you mean 'check'?"],
  [['check', '--formt', 'json'], "did you mean '--format'?"],
  [['check', '--format', 'xml'], "--format must be 'text'"],
  [['check', '--fail-on'], 'needs a value'],
  [['check', '--rule', 'nope=off'], "'nope' in --rule is not a rule"],
  [['check', '--rule', 'syntax'], 'takes an id and a severity'],
  [['check', 'b.yaml'], "'b.yaml' does not exist"],
  [['check', 'a.yaml', '*.json'], 'matches no file'],
  [['check', '--base', 'main'], 'not in a git repository'],
  [['check', '--output', 'a.yaml/out'], 'cannot write'],
  [['check', '--ruleset', 'a.yaml'], 'a.yaml:1:'],
  [['diff', 'a.yaml'], 'takes two specs'],
  [['diff', 'a.yaml', 'bad.txt'], 'bad.txt:1: invalid YAML'],
  [['rules', 'sintax'], "did you mean 'syntax'?"],
])('%j exits with 2 and one line', (args, message) => {
  const { status, stdout, stderr } = cli(scratch({ 'a.yaml': SOUND, 'bad.txt': '[' }), ...args);
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
});

test('a folder without a spec is no pass, and a named fragment is checked through its root', () => {
  expect(cli(scratch({ 'a.yaml': 'openapi: ./spec.yaml' }), 'check').status).toBe(2);
  const cwd = scratch({ 'a.yaml': doc('components: { schemas: { A: { $ref: b.yaml } } }'), 'b.yaml': 'type: string' });
  expect([cli(cwd, 'check', 'a.yaml', 'b.yaml').status, cli(cwd, 'check', 'b.yaml').status]).toEqual([0, 1]);
});

(process.platform === 'win32' ? test.skip : test)('a file that cannot be read exits with 2, named or found', () => {
  const cwd = scratch({ 'a.yaml': SOUND });
  execFileSync('mkfifo', ['b.yaml'], { cwd });
  for (const files of [['b.yaml'], []])
    expect(cli(cwd, 'check', ...files)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/'b.yaml'.*Make it readable/),
    });
});

test("a team rule's documentationUrl reaches 'rules' and SARIF", () => {
  const cwd = scratch({
    'a.yaml': SOUND,
    'r.yaml':
      "rules: { mine: { documentationUrl: 'https://style.test/mine', given: $.info, then: { function: falsy } } }",
  });
  expect(cli(cwd, 'rules', 'mine', '--ruleset', 'r.yaml').stdout).toContain('https://style.test/mine');
  expect(
    JSON.parse(cli(cwd, 'check', '--ruleset', 'r.yaml', '--format', 'sarif').stdout).runs[0].tool.driver.rules,
  ).toMatchObject([{ id: 'mine', helpUri: 'https://style.test/mine' }]);
});

test('--version, --help and rules answer', () => {
  const cwd = scratch({ 'r.yaml': 'rules: { mine: { description: Mine, given: $, then: { function: truthy } } }' });
  expect(cli(cwd, '--version').stdout).toBe(`${JSON.parse(read('package.json')).version}\n`);
  expect(cli(cwd, 'check', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage:') });
  expect(cli(cwd, 'rules', '--ruleset', 'r.yaml').stdout).toMatch(
    /^syntax +error[^]*^info-contact +off[^]*^mine +warning +Mine/m,
  );
  expect(cli(cwd, 'rules', 'typed-enum').stdout).toMatch(/Bad:[^]*Good:/);
});

test('diff compares files or revisions, and --base includes breaking changes', () => {
  const cwd = write(repository({ 'a.yaml': SOUND }), {
    'a.yaml': SOUND.replace('maximum: 100', 'maximum: 50').replace('minimum: 1', 'minimum: 0'),
  });
  const { status, stdout } = cli(cwd, 'diff', 'HEAD:a.yaml', 'a.yaml', '--format', 'markdown');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /### Breaking changes\n\n- `GET \/tools`: `maximum` of `limit` changed from 100 to 50[^]*### Compatible changes\n\n- `GET \/tools`: `minimum`/,
  );
  expect(JSON.parse(cli(cwd, 'check', '--base', 'HEAD', '--format', 'json').stdout)).toMatchObject({
    counts: { breaking: 1 },
    changes: [{ line: 19 }],
  });
});

describe('fix', () => {
  const MENDED = SLIP.replace(/^ +zones:[^]*/m, (block) => block.replace(/^ {2}/gm, ''));

  test('--dry-run prints a patch that applies, and writes nothing', () => {
    const cwd = repository({ 'a.yaml': SLIP });
    write(cwd, { patch: cli(cwd, 'fix', '--dry-run').stdout });
    expect(readFileSync(join(cwd, 'a.yaml'), 'utf8')).toBe(SLIP);
    git(cwd, 'apply', 'patch');
    expect(readFileSync(join(cwd, 'a.yaml'), 'utf8')).toBe(MENDED);
  });

  test.each([
    ['a BOM and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 and CR', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r')}`, 'utf16le').swap16()],
  ])('keeps %s and the mode, says what is left, and changes nothing the second time', (_, save) => {
    const cwd = scratch({ 'a.yaml': save(SLIP) });
    const path = join(cwd, 'a.yaml');
    chmodSync(path, 0o750);
    const { mode } = statSync(path);
    expect(cli(cwd, 'fix')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Applied 1 fix[^]*Left to do[^]*broken-internal-refs/),
    });
    expect(cli(cwd, 'fix').stdout).toContain('Nothing to fix');
    expect([readFileSync(path), statSync(path).mode, readdirSync(cwd)]).toEqual([save(MENDED), mode, ['a.yaml']]);
  });
});
