// The workflow runs this on Node 20 and on Node 24.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CLEAN_ENV, PROJECT, commit, read, repository, scratch } from '../support/disk.js';
import { mock, overStdio, started } from '../support/servers.js';
import { SPEC } from '../support/workflow.js';

const PROGRAM = `
  import { check, GuardError } from 'oas-guard';
  import { SpecBuilder } from 'oas-guard/builder';
  import { createGateway, listOperations } from 'oas-guard/gateway';
  import { generate } from 'oas-guard/generate';
  import { loadRuleset } from 'oas-guard/testing';
  import { convert, join } from 'oas-guard/transform';

  const isOurs = (error: unknown) => error instanceof GuardError;
  async function main() {
    const built = await new SpecBuilder({ title: 'A', version: '1', openapi: '3.1' }).build();
    console.log(
      (await check({ files: ['slip.yaml'] })).counts.error,
      loadRuleset('rules.yaml').ids.length,
      (await convert('pets.yaml', { to: '3.1' })).document?.openapi,
      Object.keys((await generate('pets.yaml')).files).includes('types.ts'),
      JSON.stringify(built).includes('"title":"A"'),
      (await listOperations('pets.yaml'))[0]?.name,
      typeof (await createGateway('pets.yaml', { baseUrl: 'http://127.0.0.1:1' }))().connect,
      await join([]).catch(isOurs),
    );
  }
  void main();
  export const wrong = [
    // @ts-expect-error
    () => check({ failOn: 'often' }),
    // @ts-expect-error
    () => join([], { pathStrategy: 'rename-left' }),
    // @ts-expect-error
    () => generate('a', { client: 'yes' }),
    // @ts-expect-error
    () => new SpecBuilder({ title: 1 }),
    // @ts-expect-error
    () => createGateway('a', { baseUrl: 1 }),
  ];`;

const FILES = {
  'package.json': '{}',
  'pets.yaml': SPEC,
  'other.yaml': SPEC.replace('/pets:', '/animals:').replace('listPets', 'listAnimals'),
  'slip.yaml': read('examples/greenhouse/openapi.yaml'),
  'rules.yaml': read('examples/ruleset/.spectral.yaml'),
  'overlay.yaml':
    "overlay: 1.0.0\ninfo: { title: A, version: '1' }\nactions: [{ target: $.info, update: { title: Grove } }]",
  'a.mts': PROGRAM,
  'a.cts': PROGRAM,
  'errors.mjs': `
    import { createRequire } from 'node:module';
    import { GuardError } from 'oas-guard';
    import { loadRuleset } from 'oas-guard/testing';
    const required = createRequire(import.meta.url)('oas-guard');
    try { loadRuleset('missing.yaml'); } catch (error) {
      console.log(error instanceof GuardError, error instanceof required.GuardError);
    }`,
};

const shell = (cwd, command, input) =>
  execSync(command, { cwd, input, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' });

function tarball() {
  const cwd = scratch();
  const [{ filename, files }] = JSON.parse(shell(cwd, `npm pack --json "${join(PROJECT, '.')}"`));
  const isCode = (path) =>
    /^dist\/(engine\/|types\/|cli|library|testing|transform|generate|builder|gateway)/.test(path);
  expect(
    files
      .map(({ path }) => path)
      .filter((path) => !isCode(path))
      .sort(),
  ).toEqual(['LICENSE', 'README.md', 'dist/licenses.txt', 'package.json', 'settings.schema.json']);
  return join(cwd, filename);
}

/** A repository of the work tree's build, which need not be committed yet. */
function gitUrl() {
  const folder = repository({});
  for (const path of ['dist', 'package.json', 'package-lock.json', 'settings.schema.json'])
    cpSync(join(PROJECT, path), join(folder, path), { recursive: true });
  commit(folder, {});
  return `git+${pathToFileURL(folder).href}`;
}

describe.each(Object.entries({ 'its tarball': tarball, 'its git URL': gitUrl }))('installed from %s', (_, source) => {
  let cwd, cli;
  const node = (...args) =>
    execFileSync(process.execPath, args, { cwd, env: CLEAN_ENV, encoding: 'utf8', stdio: 'pipe' });

  beforeAll(() => {
    cwd = scratch(FILES);
    cli = join(cwd, 'node_modules/oas-guard/dist/cli.cjs');
    shell(cwd, `npm install --offline --no-audit "${source()}"`);
  });

  test('npm finds the command', () => {
    expect(shell(cwd, 'npm exec --offline -- oas-guard check slip.yaml --fail-on never')).toContain('2 errors');
  });

  test.each([
    ['diff pets.yaml other.yaml --fail-on never', 'breaking-operation-removed'],
    ['fix slip.yaml --dry-run --fail-on never', '+++'],
    ['rules --ruleset rules.yaml', 'typed-enum'],
    ['bundle pets.yaml --as json', '"listPets"'],
    ['convert pets.yaml --to 2.0', 'swagger:'],
    ['overlay apply pets.yaml overlay.yaml', 'Grove'],
    ['join pets.yaml other.yaml', 'listAnimals'],
    ['query pets.yaml operations', 'listPets'],
  ])('%s works', (line, printed) => {
    expect(node(cli, ...line.split(' '))).toContain(printed);
  });

  test('each entry point works from both module systems, and generated code compiles', () => {
    node(cli, 'generate', 'pets.yaml', '--output', 'api', '--client', '--server');
    const sources = ['a.mts', 'a.cts', 'api/client.ts', 'api/server.ts'];
    node(join(PROJECT, 'node_modules/typescript/lib/tsc.js'), '--strict', '--module', 'nodenext', ...sources);
    expect([node('a.mjs'), node('a.cjs')]).toEqual(Array(2).fill('2 2 3.1.0 true true listPets function true\n'));
    expect(node('errors.mjs')).toBe('true true\n');
  });

  test('the three servers and the prompt work', async () => {
    const prompt = `"${process.execPath}" "${cli}" client -- "${process.execPath}" "${cli}" mcp`;
    expect(shell(cwd, prompt, 'call validate {"spec": {"file": "slip.yaml"}}\n')).toContain('broken-internal-refs');

    const { url } = await started(cwd, ['serve'], { cli });
    const body = JSON.stringify({ openapi_spec: FILES['slip.yaml'] });
    const answer = await fetch(new URL('/validate', url), { method: 'POST', body });
    expect(await answer.json()).toMatchObject({ success: false });

    const api = await mock();
    const { call } = await overStdio(cwd, ['gateway', 'pets.yaml', '--base-url', api.url], { cli });
    expect(await call('listPets', {})).toMatchObject({ data: { ok: true } });
  });
});
