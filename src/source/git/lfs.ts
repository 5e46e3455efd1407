import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { lazy } from '../../base/collections.js';
import type { Tree } from '../fs/tree.js';
import { MAX_FILE_BYTES } from '../parse/parsed.js';
import { type Git, unlessRefused } from './git.js';
import { lfsPointerIn } from './lfs-pointer.js';

/** Gives the content that a file's Git LFS pointer stands for. Undefined if it is no pointer, or cannot be had. */
export type LfsReader = (path: string, bytes: Buffer) => Buffer | undefined;

/** The origin's own LFS server. A `.lfsconfig` could name any other, and a pull request can edit that file. */
function endpointOf(origin: string): string {
  return /^https?:/i.test(origin) ? `${origin.replace(/(\.git)?\/?$/, '')}.git/info/lfs` : origin;
}

/** Looks in the work tree, then in the clone's store, and then has git-lfs download it, if that is installed. */
export function lfsReader(git: Git, disk: Tree): LfsReader {
  const store = lazy(() => resolve(git.top, git.attempt(['rev-parse', '--git-common-dir']) ?? '.git', 'lfs/objects'));
  const origin = lazy(() => git.attempt(['config', '--get', 'remote.origin.url']));

  const fromDisk = (path: string): Buffer | undefined => {
    const content = disk.read(path);
    return typeof content === 'string' ? undefined : content.bytes;
  };
  const fromStore = (oid: string): Buffer | undefined => {
    const path = resolve(store(), oid.slice(0, 2), oid.slice(2, 4), oid);
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
  };
  const download = (pointer: Buffer): Buffer | undefined => {
    const url = origin();
    if (url === undefined) return undefined;
    return unlessRefused(() => git.bytes(['lfs', 'smudge'], pointer, [['lfs.url', endpointOf(url)]]));
  };

  return (path, bytes) => {
    const pointer = lfsPointerIn(bytes);
    if (!pointer || pointer.size > MAX_FILE_BYTES) return undefined;
    const verified = (content: Buffer | undefined): Buffer | undefined =>
      content && createHash('sha256').update(content).digest('hex') === pointer.oid ? content : undefined;
    return verified(fromDisk(path)) ?? verified(fromStore(pointer.oid)) ?? verified(download(bytes));
  };
}
