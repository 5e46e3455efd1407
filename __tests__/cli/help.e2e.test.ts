import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { onStep } from '../../src/base/progress.js';
import { COMMANDS } from '../../src/cli/commands/index.js';
import { StatusLine } from '../../src/cli/status-line.js';
import { check } from '../../src/library/index.js';
import { PROJECT, cli, read, repository, scratch, write } from '../support/disk.js';
import { SPEC, broken } from '../support/workflow.js';

const overview = () => cli(PROJECT, '--help').stdout;
const NAMES = COMMANDS.map(({ name }) => name);
const KEEP_RUNNING = ['mcp', 'serve', 'client'];

test('the overview fits a screen, and names every command', () => {
  const lines = overview().split('\n');
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(lines.flatMap((line) => /^ {2}(\w+) /.exec(line)?.[1] ?? [])).toEqual(NAMES);
});

test.each(NAMES)('the help of %s has just its flags, a page that exists, and an example that works', async (name) => {
  const { stdout } = cli(PROJECT, name, '--help');
  const { flags } = (await import(`../../src/cli/commands/${name}.js`)).command;
  const listed = stdout
    .split('\nFlags')[1]
    .split('\nExample')[0]
    .match(/(?<=--)[a-z-]+/g);
  expect(listed.toSorted()).toEqual(Object.keys(flags).toSorted());
  const section = read('docs/commands.md').split(`\n## ${name}\n`)[1].split('\n## ')[0];
  expect(section.match(/(?<=^\| `--)[a-z-]+/gm)).toEqual(listed);
  expect(readdirSync(join(PROJECT, 'docs'))).toContain(/More: .*\/(.*)/.exec(stdout)[1]);
  if (KEEP_RUNNING.includes(name)) return;
  const cwd = repository({
    'openapi.yaml': SPEC,
    'api/a.yaml': SPEC,
    'shop.yaml': read('examples/publishing/shop.yaml'),
    'public.overlay.yaml': read('examples/publishing/public.overlay.yaml'),
  });
  write(cwd, { '.git/refs/remotes/origin/main': 'ref: refs/heads/main\n' });
  const example = /Example: oas-guard (.*)/.exec(stdout)[1].replaceAll("'", '');
  expect(cli(cwd, ...example.split(' '))).toMatchObject({ status: 0 });
});

test.each([
  ['bundel', "did you mean 'bundle'?"],
  ['help gatway', "did you mean 'gateway'?"],
  ['--verison', "did you mean '--version'?"],
  ['--base main check', 'write the command first'],
  ['convert a.yaml --strcit', "did you mean '--strict'?"],
  ['join --nothing', "'oas-guard join --help' lists the flags"],
])('oas-guard %s says what was meant', (line, advice) => {
  expect(cli(PROJECT, ...line.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

test('a terminal is shown each step on one line, which is then erased, and a pipe is shown none', async () => {
  const cwd = scratch({ 'a.yaml': broken() });
  const written = [];
  const line = new StatusLine({ columns: 24, write: (text) => written.push(text) });
  onStep((step) => line.show(step));
  await check({ cwd });
  line.clear();
  line.clear();
  expect(written.map((text) => text.replace('\r\u001b[K', '<'))).toEqual([
    '<Following the refs o...',
    '<Checking a.yaml...',
    '<',
  ]);
  expect(cli(cwd, 'check').stderr).toBe('');
});
