import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GuardError, codeOf } from '../errors.js';

/** Writes every file beside its target first and renames after, so that a failure leaves no half-written file. */
export function writeAtomically(contents: ReadonlyMap<string, string | Uint8Array>): void {
  const staged: [temporary: string, target: string][] = [];
  let current = '';
  try {
    for (const [path, content] of contents) {
      current = path;
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing && !existing.isFile()) {
        // A device or a pipe, such as /dev/stdout, cannot be replaced.
        writeFileSync(path, content);
        continue;
      }
      const target = existing ? realpathSync(path) : path;
      const temporary = join(dirname(target), `.${basename(target)}.${randomUUID()}.tmp`);
      mkdirSync(dirname(target), { recursive: true });
      staged.push([temporary, target]);
      writeFileSync(temporary, content, { flag: 'wx', mode: existing?.mode });
      if (existing) chmodSync(temporary, existing.mode);
    }
    for (const [temporary, target] of staged) renameSync(temporary, (current = target));
  } catch (error) {
    for (const [temporary] of staged) rmSync(temporary, { force: true });
    throw new GuardError(
      `cannot write '${current}' (${codeOf(error)}). Check the path, its permissions and the free space`,
    );
  }
}
