import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Absence, Content, Tree } from './tree.js';

/** The coarsest clock of a common file system. Within one tick, a file can change and keep its times. */
const TICK_MS = 2000;

interface Stamp {
  readonly text: string;
  readonly isRecent: boolean;
}

function stampOf(absolute: string): Stamp {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(absolute);
    return { text: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, isRecent: Date.now() - ctimeMs < TICK_MS };
  } catch {
    return { text: '', isRecent: false };
  }
}

const isSame = (a: Content | Absence, b: Content | Absence): boolean =>
  typeof a === 'string' || typeof b === 'string' ? a === b : a.bytes.equals(b.bytes);

export interface WatchedTree extends Tree {
  /** Whether each path that was read, or was found missing, would give the same now. */
  isUnchanged(): boolean;
}

/** The same tree on disk, which remembers what it has read. */
export function watched(tree: Tree): WatchedTree {
  const seen = new Map<string, { readonly stamp: string; readonly content: Content | Absence | undefined }>();
  const read = (path: string): Content | Absence => {
    const { text, isRecent } = stampOf(resolve(tree.directory, path));
    const content = tree.read(path);
    seen.set(path, { stamp: text, content: isRecent ? content : undefined });
    return content;
  };
  const isUnchanged = (): boolean =>
    [...seen].every(
      ([path, { stamp, content }]) =>
        stampOf(resolve(tree.directory, path)).text === stamp && (!content || isSame(content, read(path))),
    );
  return { ...tree, read, isUnchanged };
}
