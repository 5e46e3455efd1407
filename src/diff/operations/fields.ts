import { type Node, child } from '../../source/node.js';

/** A thing that is written as an object, such as an operation or a parameter. */
interface Written {
  readonly node: Node;
}

/** The first of the keys that an object has, or else the object. */
export function markAt({ node }: Written, ...keys: string[]): Node {
  return keys.map((key) => child(node, key)).find(({ value }) => value !== undefined) ?? node;
}

/** One field of an object in both revisions. */
export function keywordValues(
  keyword: string,
  was: Written,
  is: Written,
): { keyword: string; before: Node; after: Node } {
  return { keyword, before: child(was.node, keyword), after: child(is.node, keyword) };
}
