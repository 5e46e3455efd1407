import { lstatSync, readlinkSync, realpathSync, writeSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { codeOf } from '../../errors.js';

const MAX_LINKS = 40;
const PAUSE_MS = 2;

/** A reader that stops early, such as `head`, is no error. Windows says EOF for it, and a socket may say ECONNRESET. */
export function isReaderGone(error: unknown): boolean {
  return ['EPIPE', 'EOF', 'ECONNRESET'].includes(codeOf(error) ?? '');
}

/** Writes every byte or throws. Node's own stream for a file takes a short write, as on a full disk, for a whole one. */
export function writeFully(descriptor: number, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (isReaderGone(error)) return;
      if (codeOf(error) !== 'EAGAIN') throw error;
      // The pipe is full until its reader catches up.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

/** The descriptor of this process that an existing path such as `/dev/stdout` or `/dev/fd/3` names, through any links. */
export function descriptorNamedBy(path: string): number | undefined {
  const isOurs = new RegExp(String.raw`^(/dev/fd|/proc/${process.pid}(/task/\d+)?/fd)$`);
  let at = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    const [folder, name] = [realpathSync(dirname(at)), basename(at)];
    if (isOurs.test(folder)) return Number(name);
    if (!lstatSync(join(folder, name), { throwIfNoEntry: false })?.isSymbolicLink()) return undefined;
    at = resolve(folder, readlinkSync(join(folder, name)));
  }
  return undefined;
}
