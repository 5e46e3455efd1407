import type { Tree } from './tree.js';

/** A revision that holds no file and reads no disk. */
export const EMPTY_TREE: Tree = { directory: '/', read: () => 'missing', list: () => [], glob: () => [] };
