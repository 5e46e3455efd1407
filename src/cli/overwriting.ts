import { type BigIntStats, readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { looksLikeRoot } from '../review/discovery/root-file.js';
import type { FilesRead } from '../review/revisions/files-read.js';
import { SourceFile } from '../source/file.js';
import { decode } from '../source/fs/decode.js';
import { isDataFile } from '../source/fs/tree.js';

function regularFileAt(path: string): BigIntStats | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

/** The first of `paths` that is the same existing file as `target`, also through a symlink or a hard link. */
export function sameFileAmong(cwd: string, paths: Iterable<string>, target: string): string | undefined {
  const wanted = regularFileAt(resolve(cwd, target));
  if (!wanted) return undefined;
  return [...paths].find((path) => {
    const stats = regularFileAt(resolve(cwd, path));
    return stats?.ino === wanted.ino && stats.dev === wanted.dev;
  });
}

function holdsSpec(path: string): boolean {
  try {
    const file = new SourceFile(path, decode(readFileSync(path)));
    return file.value !== undefined && looksLikeRoot(file);
  } catch {
    return false;
  }
}

/** A file that the run did not read may still be an input: another spec, or one that a malformed file mentions. */
function mayBeInput(cwd: string, output: string, { unparsed }: FilesRead): boolean {
  const path = resolve(cwd, output);
  if (!regularFileAt(path)) return false;
  return unparsed.some(({ text }) => text.includes(basename(path))) || (isDataFile(path) && holdsSpec(path));
}

/** Throws if a report in `output` would take the place of something that the run, or another, needs. */
export function requireFreeForReport(cwd: string, output: string, read: FilesRead): void {
  const taken = sameFileAmong(cwd, read.paths, output) ?? (mayBeInput(cwd, output, read) ? output : undefined);
  if (taken !== undefined)
    throw new GuardError(`--output would overwrite ${quote(taken)}. Give the report a file of its own`);
}
