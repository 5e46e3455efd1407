import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { commit, repository, scratch, write } from '../support/disk.js';
import {
  LOCK,
  NAMELESS_PET,
  PET,
  PETS,
  REF_LINE,
  cliAsync as cli,
  copyNamed,
  specWith,
  upstream,
  vendored,
} from '../support/upstream.js';

/** A repository whose spec refers to a server, with the copies committed. */
async function project(documents = {}, files = () => ({})) {
  const server = await upstream({ ...PETS, ...documents });
  const folder = repository({ 'openapi.yaml': specWith(`${server.url}/v1/pet.yaml`), ...files(server.url) });
  expect(await cli(folder, 'vendor')).toMatchObject({ status: 0, stderr: '' });
  commit(folder, {});
  server.requests.length = 0;
  return { ...server, folder };
}

const reportOf = async (folder, ...args) => JSON.parse((await cli(folder, ...args, '--format', 'json')).stdout);
const errorsIn = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'error').map(({ rule, file, line }) => `${rule} ${file}:${line}`);
const AT_REF = `openapi.yaml:${REF_LINE}`;
const BREAK = [expect.stringMatching(new RegExp(`^breaking-(?!unknown).* ${AT_REF}$`))];
const BAD_TAG = { '/v1/tag.yaml': 'type: strnig\n' };

test('the lock has each URL with its file and hash, and other commands stay offline', async () => {
  const { folder, url, requests } = await project();
  const files = vendored(folder);
  const { version, urls } = JSON.parse(files[LOCK]);
  expect([version, Object.keys(urls)]).toEqual([1, [`${url}/v1/pet.yaml`, `${url}/v1/tag.yaml`]]);
  const { file, sha256 } = urls[`${url}/v1/pet.yaml`];
  expect([files[`.oas-guard/vendor/${file}`], sha256]).toEqual([PET, createHash('sha256').update(PET).digest('hex')]);
  expect(files['.oas-guard/vendor/.gitattributes']).toContain('* -text\n');
  expect((await reportOf(folder, 'check')).findings).toEqual([]);
  expect((await cli(folder, 'bundle', 'openapi.yaml')).stdout).toContain('#/components/schemas/tag');
  expect((await cli(folder, 'vendor')).stdout).toContain('Nothing to change: 2 copies');
  expect(requests).toEqual([]);
});

test('updated content fails --check, and after --update its break is at the ref', async () => {
  const { folder, documents } = await project();
  expect((await cli(folder, 'vendor', '--check')).status).toBe(0);
  documents['/v1/pet.yaml'] = NAMELESS_PET;
  const before = vendored(folder);
  expect(await cli(folder, 'vendor', '--check')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^outdated/),
  });
  expect(vendored(folder)).toEqual(before);
  await cli(folder, 'vendor', '--update');
  expect(errorsIn(await reportOf(folder, 'check', '--base', 'HEAD'))).toEqual(BREAK);
  expect(errorsIn(await reportOf(folder, 'diff', 'HEAD:openapi.yaml', 'openapi.yaml'))).toEqual(BREAK);
});

test('a new version under another URL drops the old copies, and makes no old finding new', async () => {
  const { folder, url } = await project({ ...BAD_TAG, '/v2/pet.yaml': PET, '/v2/tag.yaml': BAD_TAG['/v1/tag.yaml'] });
  write(folder, { 'openapi.yaml': specWith(`${url}/v2/pet.yaml`) });
  expect((await cli(folder, 'vendor', 'openapi.yaml')).stdout).toContain(`dropped   ${url}/v1/tag.yaml`);
  expect(Object.keys(vendored(folder))).toHaveLength(4);
  expect(await reportOf(folder, 'check', '--base', 'HEAD')).toMatchObject({ findings: [], counts: { existing: 1 } });
});

test('a run for one spec, or in a subfolder, keeps the copies of the other specs', async () => {
  const { folder } = await project({ '/shop.yaml': 'type: string\n' }, (url) => ({
    'shop/openapi.yaml': specWith(`${url}/shop.yaml`),
  }));
  const before = vendored(folder);
  expect((await cli(folder, 'vendor', 'openapi.yaml', '--update')).status).toBe(0);
  expect((await cli(join(folder, 'shop'), 'vendor')).status).toBe(0);
  expect(vendored(folder)).toEqual(before);
  expect((await reportOf(join(folder, 'shop'), 'check')).findings).toEqual([]);
});

test('a finding in a copy is at the ref, where it can be silenced, and fix leaves the copy alone', async () => {
  const { folder, url } = await project(BAD_TAG);
  const report = await reportOf(folder, 'check');
  expect(errorsIn(report)).toEqual([`structure ${AT_REF}`]);
  expect(report.findings[0].message).toContain(`(in ${url}/v1/tag.yaml#/type)`);
  const before = vendored(folder);
  expect((await cli(folder, 'fix', '--unsafe')).stdout).toContain('Nothing to fix');
  expect(vendored(folder)).toEqual(before);
  const silence = `${' '.repeat(16)}x-oas-guard-ignore: { structure: It is theirs }\n`;
  write(folder, { 'openapi.yaml': specWith(`${url}/v1/pet.yaml`) + silence });
  expect(await reportOf(folder, 'check')).toMatchObject({ findings: [], counts: { silenced: 1 } });
});

test('a copy that is a whole spec is no root', async () => {
  const other = "openapi: 3.0.3\ninfo: { title: B, version: '1' }\npaths: {}\ncomponents: { schemas: { A: {} } }\n";
  const { folder } = await project({ '/openapi.yaml': other }, (url) => ({
    'openapi.yaml': specWith(`${url}/openapi.yaml#/components/schemas/A`),
  }));
  expect((await reportOf(folder, 'check')).specs.map(({ file }) => file)).toEqual(['openapi.yaml']);
});

test('a relative ref in a copy starts where the redirects end, and reaches no local file', async () => {
  const { folder, url } = await project(
    {
      '/v1/pet.yaml': () => new Response('', { status: 302, headers: { location: '/v3/pet.yaml?signature=hunter2' } }),
      '/v3/pet.yaml': 'allOf: [{ $ref: tag.yaml }, { $ref: ../../../../local.yaml }]\n',
      '/v3/tag.yaml': 'type: string\n',
      '/local.yaml': 'type: string\n',
    },
    () => ({ 'local.yaml': 'type: strnig\n' }),
  );
  expect(vendored(folder)[LOCK]).toContain(`${url}/v3/tag.yaml`);
  expect(vendored(folder)[LOCK]).not.toContain('hunter2');
  expect((await reportOf(folder, 'check')).findings).toEqual([]);
});

test('a failure leaves the old copies whole', async () => {
  const { folder, documents } = await project();
  const before = vendored(folder);
  Object.assign(documents, { '/v1/pet.yaml': NAMELESS_PET, '/v1/tag.yaml': undefined });
  expect(await cli(folder, 'vendor', '--update')).toMatchObject({ status: 2, stderr: expect.stringContaining('404') });
  expect(vendored(folder)).toEqual(before);
});

test('a header opens a private document, and is not stored', async () => {
  const { url } = await upstream({
    '/a.yaml': ({ headers }) =>
      new Response('type: string', { status: headers.get('x-key') === 'hunter2' ? 200 : 401 }),
  });
  const folder = repository({ 'openapi.yaml': specWith(`${url}/a.yaml`), '.gitignore': 'vendor/\n' });
  expect((await cli(folder, 'vendor')).stderr).toMatch(/401.*--header/);
  const run = await cli(folder, 'vendor', '--header', `${new URL(url).host}=X-Key: hunter2`);
  expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('Git ignores the copies') });
  expect(JSON.stringify([run, vendored(folder)])).not.toContain('hunter2');
});

test.each([
  ['edited', NAMELESS_PET, 'differs from its SHA-256'],
  ['deleted', null, 'is missing'],
])('a copy that was %s is an error, and its repair passes', async (_, content, cause) => {
  const { folder } = await project();
  commit(folder, { [copyNamed(folder, 'pet.yaml')]: content });
  expect(await cli(folder, 'check')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect((await cli(folder, 'vendor', '--check')).status).toBe(1);
  expect((await cli(folder, 'vendor')).stdout).toMatch(/^restored/);
  expect((await cli(folder, 'check', '--base', 'HEAD')).status).toBe(0);
});

test.each([
  ['does not parse', (text) => text.slice(0, 30)],
  ['has another version', (text) => text.replace('"version": 1', '"version": 2')],
  ['leads out of its folder', (text) => text.replace(/"file": ".*"/, '"file": "../../openapi.yaml"')],
])('a lock that %s is an error', async (_, edit) => {
  const { folder } = await project();
  write(folder, { [LOCK]: edit(vendored(folder)[LOCK]) });
  for (const command of ['check', 'vendor'])
    expect(await cli(folder, command)).toMatchObject({ status: 2, stderr: expect.stringContaining('is malformed') });
});

test('a spec without a remote ref never reads the lock', async () => {
  const folder = repository({ 'openapi.yaml': specWith('a.yaml'), 'a.yaml': 'type: string\n', [LOCK]: '{' });
  expect((await cli(folder, 'check')).status).toBe(0);
});

(process.platform === 'win32' ? test.skip : test)('nothing is written through a symlink', async () => {
  const { url } = await upstream(PETS);
  const elsewhere = scratch();
  const folder = repository({ 'openapi.yaml': specWith(`${url}/v1/pet.yaml`), '.oas-guard': { link: elsewhere } });
  expect(await cli(folder, 'vendor')).toMatchObject({ status: 2, stderr: expect.stringContaining('is a symlink') });
  expect(readdirSync(elsewhere)).toEqual([]);
});

const redirectTo = (location) => () => new Response('', { status: 302, headers: { location } });
const hintsIn = ({ findings }) => findings.map(({ hint }) => hint).join('\n');

test('the lock nearest the referring file wins', async () => {
  const { folder, url, documents } = await project();
  write(folder, { 'svc/openapi.yaml': specWith(`${url}/v1/pet.yaml`), 'svc/.oas-guard.yaml': '{}\n' });
  await cli(join(folder, 'svc'), 'vendor');
  commit(folder, {});
  documents['/v1/pet.yaml'] = NAMELESS_PET;
  await cli(join(folder, 'svc'), 'vendor', '--update');
  expect(errorsIn(await reportOf(folder, 'check', '--base', 'HEAD'))).toEqual([
    expect.stringMatching(/^breaking-.* svc\//),
  ]);
});

test("a key that is renamed over another URL's copy makes the lock malformed", async () => {
  const { folder, url } = await project();
  const lock = vendored(folder)[LOCK].replace('/v1/pet.yaml": {', `/v2/pet.yaml": { "location": "${url}/v1/pet.yaml",`);
  write(folder, { [LOCK]: lock, 'openapi.yaml': specWith(`${url}/v2/pet.yaml`) });
  expect(await cli(folder, 'check', '--base', 'HEAD')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is malformed'),
  });
});

test('a note names the URLs whose entries a change adds, removes or edits', async () => {
  const { folder, url, documents } = await project({ '/v1/label.yaml': 'type: string\n' });
  documents['/v1/pet.yaml'] = PET.replace('tag.yaml', 'label.yaml');
  await cli(folder, 'vendor', '--update');
  expect((await reportOf(folder, 'check', '--base', 'HEAD')).notes.join()).toContain(
    `adds '${url}/v1/label.yaml'; it removes '${url}/v1/tag.yaml'; it edits '${url}/v1/pet.yaml'`,
  );
});

test("a spec at a URL reads the working directory's copies for another origin", async () => {
  const { folder, url, requests } = await project();
  const published = `${(await upstream({ '/openapi.yaml': specWith(`${url}/v1/pet.yaml`) })).url}/openapi.yaml`;
  write(folder, { 'new.yaml': specWith('pet.yaml'), 'pet.yaml': NAMELESS_PET, 'tag.yaml': 'type: string\n' });
  expect(await reportOf(folder, 'diff', 'openapi.yaml', published)).toMatchObject({ findings: [] });
  expect(errorsIn(await reportOf(folder, 'diff', published, 'new.yaml'))).toEqual([
    expect.stringMatching(/^breaking-(?!unknown)/),
  ]);
  expect((await cli(folder, 'bundle', published)).stdout).toContain('#/components/schemas/tag');
  expect((await cli(folder, 'check', 'new.yaml', '--baseline', published)).status).toBe(1);
  expect(requests).toEqual([]);
});

test('a redirect that has moved fails --check, and stops a restoration', async () => {
  const { folder, documents } = await project({ '/v2/pet.yaml': PET, '/v2/tag.yaml': 'type: integer\n' });
  documents['/v1/pet.yaml'] = redirectTo('/v2/pet.yaml');
  expect((await cli(folder, 'vendor', '--check')).stdout).toMatch(/^outdated .*\/v1\/pet.yaml/);
  write(folder, { [copyNamed(folder, 'pet.yaml')]: NAMELESS_PET });
  expect(await cli(folder, 'vendor')).toMatchObject({ status: 2, stderr: expect.stringContaining('add --update') });
});

test.each([
  ['', '', 'is empty'],
  ['', 'a: [', 'line 1'],
  ['', 'Service unavailable', 'plain text'],
  ['', '{"message":"Login required"}', 'an error message'],
  ['#/properties/a', '{"login":"required"}', "has no '#/properties/a'"],
])("--update refuses for the pointer '%s' the answer '%s'", async (pointer, answer, cause) => {
  const { folder, documents } = await project({ '/pet': 'properties: { a: { type: string } }\n' }, (url) => ({
    'openapi.yaml': specWith(`${url}/pet${pointer}`),
  }));
  const before = vendored(folder);
  documents['/pet'] = () => new Response(answer);
  expect(await cli(folder, 'vendor', '--update')).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(vendored(folder)).toEqual(before);
});

test('a text that is no YAML is copied and updated', async () => {
  const { folder, documents } = await project({ '/intro.md': 'Note: pets\n' }, (url) => ({
    'openapi.yaml': specWith(`${url}/v1/pet.yaml`).replace('A pet', `{ $ref: '${url}/intro.md' }`),
  }));
  documents['/intro.md'] = '* a: [\n';
  expect(await cli(folder, 'vendor', '--update')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^updated/),
  });
});

test('--update for one spec fetches the new targets of another that shares the copy', async () => {
  const { folder, url, documents } = await project({ '/all.yaml': 'A: {}\nB: {}\n' }, (url) => ({
    'openapi.yaml': specWith(`${url}/all.yaml#/A`),
    'b.yaml': specWith(`${url}/all.yaml#/B`),
  }));
  documents['/all.yaml'] = 'A: {}\nB: { $ref: v1/pet.yaml }\n';
  expect((await cli(folder, 'vendor', '--update', 'openapi.yaml')).stdout).toContain(`added     ${url}/v1/tag.yaml`);
  expect((await reportOf(folder, 'check')).findings).toEqual([]);
});

test('a remote ref in a copy keeps its remedy', async () => {
  const { folder, url } = await project();
  const lock = JSON.parse(vendored(folder)[LOCK]);
  delete lock.urls[`${url}/v1/tag.yaml`];
  write(folder, { [LOCK]: JSON.stringify(lock) });
  expect(hintsIn(await reportOf(folder, 'check'))).toContain("run 'oas-guard vendor'");
});

test.each(['--ruleset', '--config'])('%s takes no URL, and shows no secret', async (flag) => {
  const { folder, url } = await project();
  const { stderr } = await cli(folder, 'check', flag, `${url.replace('//', '//me:hunter2@')}/a.yaml?key=hunter2`);
  expect(stderr).toContain(`'${url}/a.yaml': a URL is not taken here`);
  expect(stderr).not.toContain('hunter2');
});

test('a query string in the lock gets a warning', async () => {
  const { folder, url } = await project();
  write(folder, { 'openapi.yaml': specWith(`${url}/v1/pet.yaml?key=hunter2`) });
  const { stderr } = await cli(folder, 'vendor');
  expect(stderr).toContain(`query string of '${url}/v1/pet.yaml'`);
  expect(stderr).not.toContain('hunter2');
});

test('a 401 says that the header was for another port', async () => {
  const { folder, documents } = await project();
  documents['/v1/pet.yaml'] = () => new Response('', { status: 401 });
  const { stderr } = await cli(folder, 'vendor', '--update', '--header', '127.0.0.1=X-Key: a');
  expect(stderr).toMatch(/401.*is for another port/);
});

test('--check advises a plain run for an edited copy', async () => {
  const { folder } = await project();
  write(folder, { [copyNamed(folder, 'pet.yaml')]: NAMELESS_PET });
  expect((await cli(folder, 'vendor', '--check')).stdout).toContain("Run 'oas-guard vendor',");
});

test('a broken pointer into a copy is not to be mended in the copy', async () => {
  const { folder, url } = await project();
  write(folder, { 'openapi.yaml': specWith(`${url}/v1/pet.yaml#/definitions/Owner`) });
  expect(hintsIn(await reportOf(folder, 'check'))).toContain('the vendored copy has no such target');
});

test('a spec may lead to more than a thousand documents', async () => {
  const paths = Array.from({ length: 1001 }, (_, index) => `/${index}.yaml`);
  const { url } = await upstream({
    ...Object.fromEntries(paths.map((path) => [path, 'type: string\n'])),
    '/all.json': JSON.stringify({ anyOf: paths.map(($ref) => ({ $ref })) }),
  });
  const run = await cli(scratch({ 'openapi.yaml': specWith(`${url}/all.json`) }), 'vendor');
  expect(run).toMatchObject({ status: 0, stderr: '' });
}, 60_000);
