import { execFileSync, execSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const here = (path) => join(import.meta.dirname, path);
export const peer = (path) => here(`.peers/node_modules/${path}`);
export const CLI = here('../dist/cli.cjs');
export const SPECS = {
  petstore: 'petstore.yaml',
  openai: 'openai.yaml',
  DigitalOcean: 'digitalocean/specification/DigitalOcean-public.v2.yaml',
  github: 'github.json',
};

export const OWASP = '@stoplight/spectral-owasp-ruleset';

const PEERS = [
  '@redocly/cli@2.83.0',
  '@stoplight/spectral-cli@6.17.0',
  `${OWASP}@2.0.1`,
  'swagger2openapi@7.0.8',
  'openapi-typescript@7.13.0',
  '@ivotoby/openapi-mcp-server@1.16.1',
];

const QUIET = { REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true', SCARF_ANALYTICS: 'false' };
const temp = mkdtempSync(join(tmpdir(), 'oas-guard-bench-'));

export const cleanUp = () => rmSync(temp, { recursive: true, force: true });

/** The peers are no dependencies of the project. */
export function installPeers() {
  if (PEERS.every((name) => existsSync(peer(name.replace(/@[\d.]+$/, ''))))) return;
  write(here('.peers'), { 'package.json': '{}' });
  execSync(`npm install ${PEERS.join(' ')}`, {
    cwd: here('.peers'),
    env: { ...process.env, ...QUIET },
    stdio: 'ignore',
  });
}

export function write(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export const scratch = (files = {}) => write(mkdtempSync(join(temp, 'work-')), files);

export const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1e9,
  }).trim();

async function once({ args, cwd, env, statuses = [0, 1] }) {
  const memoryFile = join(temp, 'memory');
  rmSync(memoryFile, { force: true });
  const start = performance.now();
  const run = spawn(process.execPath, ['--require', here('peak-memory.cjs'), ...args], {
    cwd,
    env: { ...process.env, ...QUIET, ...env, MEMORY_FILE: memoryFile },
    stdio: 'ignore',
  });
  const status = await new Promise((resolve) => run.on('close', resolve));
  const seconds = (performance.now() - start) / 1000;
  if (!statuses.includes(status)) throw new Error(`${args.join(' ')} exited with ${status}`);
  return { seconds, mib: Number(readFileSync(memoryFile, 'utf8')) / 1024 };
}

/** Median time and peak memory of each command. They take turns, so that a slow moment of the machine hits all. */
export async function measure(commands) {
  const samples = commands.map(() => []);
  const roundsOf = ({ rounds = 7 }, index) => (samples[index][0]?.seconds > 10 ? 3 : rounds);
  for (let round = 0; commands.some((command, index) => round < roundsOf(command, index)); round++) {
    for (const [index, command] of commands.entries()) {
      if (round < roundsOf(command, index)) samples[index].push(await once(command));
    }
  }
  const median = (list, key) => list.map((sample) => sample[key]).sort((a, b) => a - b)[list.length >> 1];
  return samples.map((list) => ({ seconds: median(list, 'seconds'), mib: median(list, 'mib') }));
}

export const cost = ({ seconds, mib }) => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s, ${mib.toFixed(0)} MiB`;
export const times = (a, b, key = 'seconds') => `${(a[key] / b[key]).toFixed(1)}×`;
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function table(...heads) {
  console.log();
  row(...heads);
  row(...heads.map(() => '---'));
}
