import { spawn } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { lazy } from '../../src/base/collections.js';
import { CLEAN_ENV, commit, git, PROJECT, read, repository, scratch } from './disk.js';
import { FakeGitHub, TOKEN } from './fake-github.js';

const CLOCK = join(PROJECT, '__tests__/support/clock.cjs');
const ACTION = parse(read('action.yml'));
// The action must run from a copy of dist/ alone. A test that only wants a spec from here needs no build.
const installed = lazy(() => {
  const folder = scratch();
  cpSync(join(PROJECT, 'dist'), join(folder, 'dist'), { recursive: true });
  return folder;
});

const servers = [];
afterEach(() => servers.splice(0).forEach((server) => server.stop()));

export const SPEC = `openapi: 3.0.3
info: { title: Pets, version: '1' }
paths:
  /pets:
    get:
      operationId: listPets
      description: Lists pets
      responses:
        '200':
          description: A pet
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pet'
components:
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        name:
          type: string
`;
/** The spec with one more schema, whose ref on line 24 is broken. */
export const broken = (name = 'Shop') => `${SPEC}    ${name}:\n      $ref: '#/components/schemas/No${name}'\n`;

/** A spec with another operation in place of its one. */
export const withoutPets = (spec) => spec.replace('/pets:', '/animals:').replace('listPets', 'listAnimals');
export const WITHOUT_PETS = withoutPets(SPEC);
export const LABEL = 'breaking-change-approved';

/** A repository on a fake GitHub, and a runner for it. */
export class Hosted {
  runId = 100;

  static async with(files) {
    const hosted = new Hosted();
    hosted.origin = repository(files);
    hosted.github = new FakeGitHub(hosted.origin);
    servers.push(hosted.github);
    await hosted.github.start();
    hosted.github.pull.base = { sha: git(hosted.origin, 'rev-parse', 'main'), ref: 'main' };
    git(hosted.origin, 'branch', 'topic');
    return hosted;
  }

  push(files, branch = 'topic') {
    git(this.origin, 'checkout', '--quiet', branch);
    const sha = commit(this.origin, files);
    if (branch === 'topic') this.github.pull.head = { sha };
    return sha;
  }

  testMerge() {
    git(this.origin, 'checkout', '--quiet', '--detach', 'main');
    git(this.origin, 'merge', '--no-ff', '--message', 'Merge', 'topic');
    git(this.origin, 'update-ref', 'refs/pull/7/merge', 'HEAD');
    return git(this.origin, 'rev-parse', 'HEAD');
  }

  /** As actions/checkout does it with `persist-credentials: false`: depth 1, and an origin that needs the token. */
  checkout(revision, sparse) {
    const workspace = scratch();
    git(workspace, 'init');
    git(workspace, 'remote', 'add', 'origin', pathToFileURL(this.origin).href);
    git(workspace, 'fetch', '--depth=1', ...(sparse ? ['--filter=blob:none'] : []), 'origin', revision);
    if (sparse) git(workspace, 'sparse-checkout', 'set', sparse);
    git(workspace, 'checkout', '--quiet', 'FETCH_HEAD');
    git(workspace, 'remote', 'set-url', 'origin', `${this.github.url}/acme/pets`);
    return workspace;
  }

  /** Runs the built action. By default, on `pull_request` with the test merge checked out. */
  async run({
    inputs = {},
    event = 'pull_request',
    payload = { pull_request: this.github.pull },
    sha = this.testMerge(),
    workspace = this.checkout(sha),
    runId = ++this.runId,
    env: extraEnv = {},
  } = {}) {
    const temp = scratch({
      event: JSON.stringify({ repository: { default_branch: 'main' }, ...payload }),
      output: '',
      summary: '',
      waits: '',
    });
    const values = Object.entries(ACTION.inputs).map(([name, { default: usual = '' }]) => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? usual.replace('${{ github.token }}', TOKEN),
    ]);
    expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    const env = {
      ...CLEAN_ENV,
      ...Object.fromEntries(values),
      GITHUB_API_URL: `${this.github.url}/api/v3`,
      GITHUB_GRAPHQL_URL: `${this.github.url}/api/graphql`,
      GITHUB_SERVER_URL: this.github.url,
      GITHUB_REPOSITORY: 'acme/pets',
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(temp, 'event'),
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      GITHUB_WORKSPACE: workspace,
      GITHUB_SHA: sha,
      GITHUB_RUN_ID: String(runId),
      RUNNER_TEMP: temp,
      // Records the arguments of each git process.
      GIT_TRACE2: join(temp, 'git-trace'),
      WAITS_FILE: join(temp, 'waits'),
      ...extraEnv,
    };
    this.github.requests.length = 0;
    const action = spawn(process.execPath, ['--require', CLOCK, join(installed(), ACTION.runs.main)], {
      cwd: workspace,
      env,
    });
    const [status, ...streams] = await Promise.all([
      new Promise((resolve) => action.on('close', resolve)),
      action.stdout.toArray(),
      action.stderr.toArray(),
    ]);
    const text = (name) => readFileSync(join(temp, name), 'utf8').replaceAll('\r\n', '\n');
    const outputs = Object.fromEntries(
      [...text('output').matchAll(/^(.+)<<.+\n(.*)\n/gm)].map(([, name, value]) => [name, value]),
    );
    const log = Buffer.concat(streams.flat()).toString();
    expect(log).not.toMatch(/^\s+at .*:\d+:\d+/m);
    const run = this.github.runs.at(-1);
    return {
      status,
      log,
      outputs,
      workspace,
      temp,
      run,
      summary: text('summary'),
      waits: text('waits').split('\n').slice(0, -1).map(Number),
      report: outputs['report-file'] && JSON.parse(readFileSync(outputs['report-file'], 'utf8')),
      marks: run?.annotations.map(({ title, path, start_line }) => `${title} ${path}:${start_line}`),
      comment: this.github.comments.at(-1)?.body,
    };
  }
}

/** A pull request that makes `changes` to a repository of `files`. */
export async function pullRequest(files, changes) {
  const hosted = await Hosted.with(files);
  hosted.push(changes);
  return hosted;
}
