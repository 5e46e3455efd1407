import { scratch } from '../support/disk.js';
import { NAMELESS_PET, PETS, cliAsync as cli, specWith, upstream } from '../support/upstream.js';

const FILES = {
  'old.yaml': specWith('pet.yaml'),
  'pet.yaml': NAMELESS_PET,
  'tag.yaml': 'type: string\n',
  'other.yaml': "openapi: 3.0.3\ninfo: { title: B, version: '1' }\npaths: {}\n",
  'o.yaml': "overlay: 1.0.0\ninfo: { title: O, version: '1' }\nactions: [{ target: $.info, update: { title: Zoo } }]\n",
};

async function published(spec = specWith('pet.yaml')) {
  const server = await upstream({ ...PETS, '/v1/openapi.yaml': spec });
  return { ...server, typed: `${server.url.replace('//', '//me:hunter2@')}/v1/openapi.yaml?key=hunter2` };
}

test.each([
  ['check URL --format json', 0, '/v1/openapi.yaml"'],
  ['check URL old.yaml --format sarif', 0, '"results"'],
  ['diff URL old.yaml', 1, "'name'"],
  ['changelog URL old.yaml', 0, 'name'],
  ['bundle URL', 0, '#/components/schemas/tag'],
  ['convert URL --to 3.1', 0, '3.1.0'],
  ['overlay apply URL o.yaml', 0, 'Zoo'],
  ['join URL other.yaml', 0, 'listPets'],
  ['generate URL --output out', 0, 'types.ts'],
  ['query URL operations', 0, 'listPets'],
  ['gateway URL --list', 0, 'listPets'],
  ['fix URL', 2, "'fix' edits files"],
  ['check URL --base HEAD', 2, 'no history'],
  ['changelog URL --tags v*', 2, 'no history'],
  ['overlay apply old.yaml URL', 2, 'only a spec is fetched'],
])('%s exits with %i, and shows no secret', async (line, status, text) => {
  const { typed, requests } = await published();
  const run = await cli(scratch(FILES), ...line.replace('URL', typed).split(' '));
  expect(run.stdout + run.stderr).toContain(text);
  expect(run.stdout + run.stderr).not.toContain('hunter2');
  expect(run.status).toBe(status);
  const sent = requests.map(({ headers }) => headers.get('authorization'));
  expect(sent).toEqual(Array(status === 2 ? 0 : 3).fill(`Basic ${btoa('me:hunter2')}`));
});

test('a ref to another origin stays remote', async () => {
  const other = await upstream(PETS);
  const { typed } = await published(specWith(`${other.url}/v1/pet.yaml`));
  expect((await cli(scratch(), 'check', typed)).stdout).toContain('remote-refs');
  expect(other.requests).toEqual([]);
});

test('a finding is at the URL of its file, and offers no fix', async () => {
  const { url, typed, documents } = await published();
  documents['/v1/tag.yaml'] = 'type: strnig\n';
  const { runs } = JSON.parse((await cli(scratch(), 'check', typed, '--format', 'sarif')).stdout);
  expect(runs[0].results[0].locations[0].physicalLocation.artifactLocation.uri).toBe(`${url}/v1/tag.yaml`);
  expect((await cli(scratch(), 'check', typed)).stdout).not.toContain('oas-guard fix');
});

test('a ref reaches no local file', async () => {
  const folder = scratch(FILES);
  const { typed } = await published(specWith(`file://${folder}/tag.yaml`));
  expect(await cli(folder, 'check', typed)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('broken-external-refs'),
  });
});

test('two URLs that differ only in their queries are two specs', async () => {
  const { url } = await published(
    (request) => new Response(request.url.endsWith('1') ? FILES['old.yaml'] : FILES['other.yaml']),
  );
  expect((await cli(scratch(), 'diff', `${url}/v1/openapi.yaml?v=1`, `${url}/v1/openapi.yaml?v=2`)).status).toBe(1);
});

test('a URL in the settings file is not fetched', async () => {
  const { url, requests } = await published();
  expect((await cli(scratch({ '.oas-guard.yaml': `files: ['${url}/v1/openapi.yaml']` }), 'check')).status).toBe(2);
  expect(requests).toEqual([]);
});
