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
