import { randomUUID } from 'node:crypto';
import {
  type Stats,
  chmodSync,
  chownSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GuardError, codeOf } from '../../errors.js';
import { descriptorNamedBy, writeFully } from './descriptors.js';
import { holdSignals } from './signals.js';

type FileContent = string | Uint8Array;

function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new GuardError(
      `cannot write '${path}' (${codeOf(error)}). Check the path, its permissions and the free space`,
    );
  }
}

/**
 * Writes to what cannot be replaced: a device, a pipe, or an open descriptor such as `/dev/stdout`, behind which the
 * shell may have a file that it appends to. False if the path is none of those.
 */
function writeThrough(path: string, content: FileContent): boolean {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return false;
  const descriptor = descriptorNamedBy(path);
  if (descriptor !== undefined) writeFully(descriptor, content);
  else if (existing.isFile()) return false;
  else writeFileSync(path, content);
  return true;
}

/** Only root can give a file away. Anyone else can still keep its group, if they are in it. */
function keepOwner(path: string, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return chownSync(path, owner, gid);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(codeOf(error) ?? '')) throw error;
    }
  }
}

/** Writes the content beside the file that it is to replace, with that file's owner and mode. */
function stage(path: string, content: FileContent, staged: Map<string, string>): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  staged.set(temporary, target);
  writeFileSync(temporary, content, { flag: 'wx', mode: existing?.mode });
  if (!existing) return;
  keepOwner(temporary, existing);
  chmodSync(temporary, existing.mode);
}

/**
 * Writes every file beside its target first and renames after, so that neither a failure nor an interrupt leaves a
 * half-written file or a temporary one.
 */
export function writeAtomically(contents: ReadonlyMap<string, FileContent>): void {
  const files: [path: string, content: FileContent][] = [];
  for (const [path, content] of contents)
    if (!writing(path, () => writeThrough(path, content))) files.push([path, content]);
  if (files.length === 0) return;
  holdSignals();
  const staged = new Map<string, string>();
  try {
    for (const [path, content] of files) writing(path, () => stage(path, content, staged));
    for (const [temporary, target] of staged) writing(target, () => renameSync(temporary, target));
  } catch (error) {
    for (const temporary of staged.keys()) rmSync(temporary, { force: true });
    throw error;
  }
}
