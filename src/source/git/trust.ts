import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { toPosix } from '../fs/tree.js';

/** Whether git refused a repository because another user owns it. */
export function isOwnershipRefusal(stderr: string): boolean {
  return /dubious ownership|unsafe repository/.test(stderr);
}

const configValue = (path: string): string => JSON.stringify(toPosix(path));

/**
 * Runs `work` with an environment in which git trusts one directory. Before 2.38, git takes `safe.directory` only from
 * a global file, so a temporary one stands in for the user's and includes it.
 */
export function withTrustingConfig<T>(
  directory: string,
  env: NodeJS.ProcessEnv,
  work: (env: NodeJS.ProcessEnv) => T,
): T {
  const folder = mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), 'oas-guard-git-'));
  const file = join(folder, 'git', 'config');
  const replaced = env.GIT_CONFIG_GLOBAL ?? join(env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'config');
  try {
    mkdirSync(join(folder, 'git'));
    writeFileSync(file, `[include]\npath = ${configValue(replaced)}\n[safe]\ndirectory = ${configValue(directory)}\n`);
    return work({ ...env, XDG_CONFIG_HOME: folder, ...(env.GIT_CONFIG_GLOBAL ? { GIT_CONFIG_GLOBAL: file } : {}) });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
