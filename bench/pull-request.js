import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { CLI, cost, git, here, measure, row, scratch, SPECS, table, times, write } from './measure.js';
import { redocly } from './peers.js';

function commit(cwd) {
  git(cwd, 'add', '--all');
  git(cwd, 'commit', '--quiet', '--message', 'Change');
  return git(cwd, 'rev-parse', 'HEAD');
}

function repositoryWith(corpus, spec, files) {
  const cwd = scratch(files);
  const [top] = spec.split('/');
  cpSync(join(corpus, 'specs', top), join(cwd, top), { recursive: true });
  git(cwd, 'init');
  return { cwd, base: commit(cwd) };
}

export async function pullRequest(corpus) {
  table(
    'Spec',
    'One check',
    'Base, head and breaking changes',
    'Against one check',
    '`diff` alone',
    'Against one check',
  );
  for (const [name, spec] of Object.entries(SPECS)) {
    const { cwd } = repositoryWith(corpus, spec);
    const edited = join(
      cwd,
      name === 'DigitalOcean' ? 'digitalocean/specification/resources/droplets/models/droplet.yml' : spec,
    );
    writeFileSync(
      edited,
      readFileSync(edited, 'utf8').replace(/(type"?: "?)integer/g, (whole, key, at) =>
        at % 20 === 0 || name !== 'github' ? `${key}number` : whole,
      ),
    );
    const commands = [
      ['check', spec],
      ['check', spec, '--base', 'HEAD'],
      ['diff', join(corpus, 'specs', spec), spec],
    ];
    const [one, both, diff] = await measure(commands.map((args) => ({ args: [CLI, ...args], cwd })));
    row(name, cost(one), cost(both), times(both, one), cost(diff), times(diff, one));
  }
}

/** The action, on a pull request that touches no spec, against a stand-in for GitHub that answers at once. */
export async function untouched(corpus) {
  const server = createServer((request, response) =>
    response.setHeader('content-type', 'application/json').end(request.method === 'GET' ? '[]' : '{"id":1}'),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  table(
    'A pull request that touches no spec, among 20,000 other files',
    'The action',
    'With `files` set',
    'Redocly on that spec',
  );
  for (const name of ['petstore', 'DigitalOcean', 'github']) {
    const others = Array.from({ length: 20_000 }, (_, index) => [
      `src/${index % 500}/${index}.${index % 10 ? 'ts' : 'json'}`,
      `{ "a": ${index} }\n`,
    ]);
    const { cwd, base } = repositoryWith(corpus, SPECS[name], Object.fromEntries(others));
    const head = commit(write(cwd, { 'src/0/0.json': '{}', 'src/1/1.ts': '' }));
    const temp = scratch({
      event: JSON.stringify({ pull_request: { number: 1, head: { sha: head }, base: { sha: base } } }),
      output: '',
    });
    const env = {
      GITHUB_API_URL: url,
      GITHUB_GRAPHQL_URL: `${url}/graphql`,
      GITHUB_SERVER_URL: url,
      GITHUB_REPOSITORY: 'acme/pets',
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: join(temp, 'event'),
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_WORKSPACE: cwd,
      RUNNER_TEMP: temp,
      'INPUT_GITHUB-TOKEN': 'none',
    };
    const [action, named, theirs] = await measure([
      { args: [here('../dist/index.js')], cwd, env, statuses: [0] },
      { args: [here('../dist/index.js')], cwd, env: { ...env, INPUT_FILES: SPECS[name] }, statuses: [0] },
      { args: redocly(SPECS[name]), cwd },
    ]);
    row(`with ${name} in the repository`, cost(action), cost(named), cost(theirs));
  }
  server.close();
}
