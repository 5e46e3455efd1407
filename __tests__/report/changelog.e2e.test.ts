import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { changelog } from '../../dist/library.mjs';
import { CLEAN_ENV, cli, commit, git, repository, scratch, write } from '../support/disk.js';
import { ORCHARD } from '../support/orchard.js';
import { SPEC, pullRequest } from '../support/workflow.js';

const [OLD, NEW] = ORCHARD;
const NOTES = `1 operation added, 1 changed, 1 deprecated, 1 removed, with 2 breaking changes and 1 change that may break clients.

A major change: after \`1.0.0\`, the next version is \`2.0.0\`.

### Breaking changes

#### Ponds

- \`GET /ponds\` was removed.

#### Trees

- \`GET /trees\`: \`maximum\` of \`limit\` changed from 100 to 50.

### Changes that may break clients

#### Trees

- The property \`age\` of \`Tree\` was removed (\`GET /trees\` and \`GET /trees/first\`).

### New operations

#### Bees

- \`GET /bees\` was added: List the bees.

### Deprecations

#### Trees

- \`GET /trees/first\` was deprecated.

### Compatible changes

#### Trees

- \`GET /trees\`: the query parameter \`kind\` was added.

### Documentation

- The version of the API changed from \`1.0.0\` to \`2.0.0\`.

#### Trees

- \`GET /trees\`: the description of the \`200\` response changed.
`;

describe('for two revisions', () => {
  const folder = scratch({ 'old.yaml': OLD, 'new.yaml': NEW });

  test('it prints notes for clients, and exits with 0 whatever changed', () => {
    expect(cli(folder, 'changelog', 'old.yaml', 'new.yaml')).toEqual({
      status: 0,
      stdout: `# Changelog\n\n## 2.0.0\n\n${NOTES}`,
      stderr: '',
    });
  });

  test('every value that an enum loses is named', async () => {
    const spec = (values) => ({ content: OLD.replace('type: integer, maximum: 100', `enum: [${values}]`) });
    expect((await changelog(spec('0, 1, 2, 3, 4, 5, 6, 7, 8'), spec('0'))).toMarkdown()).toContain(
      'lost 8 values (1, 2, 3, 4, 5, 6, 7 and 8).',
    );
  });

  test('diff groups its Markdown alike', () => {
    expect(cli(folder, 'diff', 'old.yaml', 'new.yaml', '--format', 'markdown')).toMatchObject({
      status: 1,
      stdout: `## API changes\n\n${NOTES}`,
    });
  });

  test("its JSON has diff's records, and the library gives the same", async () => {
    const { findings, changes, documentation } = JSON.parse(
      cli(folder, 'diff', 'old.yaml', 'new.yaml', '--format=json').stdout,
    );
    const json = JSON.parse(cli(folder, 'changelog', 'old.yaml', 'new.yaml', '--format=json').stdout);
    expect(json).toEqual({
      version: 1,
      releases: [
        {
          name: '2.0.0',
          date: null,
          impact: 'major',
          apiVersion: { from: '1.0.0', to: '2.0.0', impact: 'major', next: '2.0.0' },
          findings,
          changes,
          documentation,
          notes: [],
        },
      ],
    });
    const result = await changelog('old.yaml', 'new.yaml', { cwd: folder });
    expect(result).toEqual(json);
    expect(result.toMarkdown()).toContain(NOTES);
    expect(result.toHtml()).toContain('<h2>2.0.0</h2>');
  });

  test.each([
    [['old.yaml'], 'takes two specs, or one and its tags'],
    [['old.yaml', 'new.yaml', '--tags', 'v*'], 'takes two specs, or one and its tags'],
    [['old.yaml', '--tags', 'v*'], 'is not in a git repository'],
    [['old.yaml', 'gone.yaml'], 'gone.yaml'],
    [['old.yaml', 'new.yaml', '--format', 'sarif'], '--format'],
    [['old.yaml', 'new.yaml', '--output', 'new.yaml'], 'would overwrite'],
  ])('it refuses %j', (args, message) => {
    expect(cli(folder, 'changelog', ...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
    expect(readFileSync(join(folder, 'new.yaml'), 'utf8')).toBe(NEW);
  });
});

describe('for all tags', () => {
  const folder = repository({ 'README.md': 'Orchard' });
  function release(name, date, files) {
    commit(folder, files);
    const env = { ...CLEAN_ENV, GIT_COMMITTER_DATE: `${date}T12:00:00Z` };
    execFileSync('git', ['tag', '--annotate', '--message', name, name], { cwd: folder, env });
  }
  release('v0.1.0', '2030-01-01', {});
  release('v0.9.0', '2030-02-01', { 'api/openapi.yaml': OLD });
  release('v0.10.0', '2030-03-01', { 'api/openapi.yaml': NEW });
  release('v0.11.0', '2030-04-01', { 'api/openapi.yaml': 'openapi: [' });
  release('v0.12.0', '2030-05-01', { 'api/openapi.yaml': NEW });
  git(folder, 'tag', 'nightly');
  git(folder, 'tag', 'v0');
  write(folder, { 'api/openapi.yaml': NEW.replace('List the bees', 'List all bees') });

  test('each tag has a section, newest first, after one for what is unreleased', async () => {
    const { releases } = await changelog('api/openapi.yaml', { tags: 'v*', cwd: folder });
    expect(releases.map(({ name, date, impact }) => `${name} ${date} ${impact}`)).toEqual([
      'Unreleased null patch',
      'v0.12.0 2030-05-01 none',
      'v0.11.0 2030-04-01 none',
      'v0.10.0 2030-03-01 major',
      'v0.9.0 2030-02-01 none',
      'v0.1.0 2030-01-01 none',
    ]);
  });

  test('a tag whose spec cannot be read says so', () => {
    const { status, stdout } = cli(join(folder, 'api'), 'changelog', 'openapi.yaml', '--tags', 'v*');
    expect(status).toBe(0);
    expect(stdout).toContain(
      '## v0.11.0 (2030-04-01)\n\nThis release has no description of the API that could be read.',
    );
    expect(stdout).toContain(
      `## v0.10.0 (2030-03-01)\n\n${NOTES}\n## v0.9.0 (2030-02-01)\n\nThe first release, with 3 operations.`,
    );
  });

  test('a pattern that matches no tag is an error', () => {
    expect(cli(folder, 'changelog', 'api/openapi.yaml', '--tags', 'r*')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no tag that matches 'r*'. Run 'git fetch --tags'"),
    });
  });
});

describe('in the action', () => {
  test('the notes and the page are written, and the comment names the label', async () => {
    const hosted = await pullRequest({ 'openapi.yaml': OLD }, { 'openapi.yaml': NEW });
    const { outputs, workspace, comment } = await hosted.run({ inputs: { 'html-file': 'out/report.html' } });
    expect(readFileSync(outputs['changelog-file'], 'utf8')).toBe(`## API changes\n\n${NOTES}`);
    expect(readFileSync(join(workspace, 'out/report.html'), 'utf8')).toContain('maximum: 100');
    expect(outputs.breaking).toBe('3');
    expect(comment).toContain('breaking-change-approved');
  });

  test('edits of the documentation alone create no comment', async () => {
    const hosted = await pullRequest({ 'openapi.yaml': SPEC }, { 'openapi.yaml': SPEC.replace('Lists', 'Shows') });
    const { status, comment, summary, report } = await hosted.run({ inputs: { 'fail-on': 'info' } });
    expect([status, comment, report.documentation.length]).toEqual([0, undefined, 1]);
    expect(summary).toContain('1 edit of the documentation');
  });

  test("a change's own settings cannot aim the page", async () => {
    const hosted = await pullRequest({ 'openapi.yaml': SPEC }, { '.oas-guard.yaml': 'html-file: deploy.sh' });
    const { status, log, workspace } = await hosted.run();
    expect([status, existsSync(join(workspace, 'deploy.sh'))]).toEqual([1, false]);
    expect(log).toContain("'html-file' is 'deploy.sh', which is not a '.html' file inside the repository");
  });
});
