import { resolve } from 'node:path';
import type { Tree } from './tree.js';
import { isInside } from './work-tree.js';

/** The same tree without the files that lie outside `boundary`, or that a symlink leads to there. */
export function confine(tree: Tree, boundary: string | undefined): Tree {
  if (boundary === undefined) return tree;
  const isWithin = (path: string): boolean => isInside(boundary, resolve(tree.directory, path));
  return {
    directory: tree.directory,
    hasRoot: true,
    list: () => tree.list().filter(isWithin),
    glob: (pattern) => tree.glob(pattern).filter(isWithin),
    read(path) {
      const content = isWithin(path) ? tree.read(path) : 'outside';
      return typeof content === 'string' || isWithin(content.realPath) ? content : 'outside';
    },
  };
}
