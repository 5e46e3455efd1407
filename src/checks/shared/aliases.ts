import { memoize } from '../../base/collections.js';
import type { Range, SourceFile } from '../../source/file.js';
import { type Node, pathOf } from '../../source/node.js';

export const mayHaveAnchors = memoize((file: SourceFile) => !/\.json$/i.test(file.path) && /[\s[,]&\S/.test(file.text));

/** Where to mark a fault of a map or a list that a YAML alias repeats: at the anchor, where its content is written. */
export function anchorRangeOf(node: Node): Range | undefined {
  return mayHaveAnchors(node.file) ? node.file.anchorRangeOf(pathOf(node)) : undefined;
}
