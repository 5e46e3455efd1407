import { getOrInsert } from '../base/collections.js';
import type { Node } from '../source/node.js';
import { isContainer } from '../source/value.js';

const ids = new WeakMap<object, number>();
let lastId = 0;

/** Equal for two nodes exactly if they are the same place in a document that has been read. */
export function idOf(node: Node | undefined): string {
  if (!node) return '';
  const { value } = node;
  return isContainer(value) ? String(getOrInsert(ids, value, () => ++lastId)) : `${idOf(node.parent)}/${node.key}`;
}
