import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireSupportedNode } from '../../base/node-version.js';
import { describe } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { Location } from './revisions.js';

function requireFolder(value: unknown, option: string): string {
  if (value instanceof URL && value.protocol === 'file:') return fileURLToPath(value);
  if (typeof value === 'string' && value !== '') return value;
  throw new GuardError(
    `the option '${option}' must be the path of a folder; found ${describe(value)}. Correct it, or leave it out`,
  );
}

/** Specs in memory need no working directory, so one that was deleted is refused only when a file is wanted. */
function absolute(from: string, path: string): string {
  try {
    return resolve(from, path);
  } catch {
    return path;
  }
}

/** The folders that a caller's options name. They are made absolute at once, as the process may move during the call. */
export function locationOf(options: { readonly cwd?: unknown; readonly root?: unknown }): Location {
  // Every call of the library comes by here first.
  requireSupportedNode();
  const cwd = options.cwd === undefined || options.cwd === null ? undefined : requireFolder(options.cwd, 'cwd');
  const root = options.root === undefined ? undefined : absolute(cwd ?? '.', requireFolder(options.root, 'root'));
  return { cwd: absolute('.', cwd ?? root ?? '.'), root };
}
