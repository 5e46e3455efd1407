import { quote } from '../base/phrase.js';
import { type Serialised, isComposite, visibleStyle } from '../model/serialisation.js';
import { type Node, child } from '../source/node.js';
import type { Difference } from './difference.js';

/** The first of the keys that an object has, or else the object. */
export function markAt({ node }: { readonly node: Node }, ...keys: string[]): Node {
  return keys.map((key) => child(node, key)).find(({ value }) => value !== undefined) ?? node;
}

/** Compares how a parameter, a header or a field of a form is written on the wire. */
export function compareStyles(
  rule: string,
  subject: string,
  was: Serialised,
  is: Serialised & { readonly node: Node },
): Difference[] {
  const composite = isComposite(was.schema) && isComposite(is.schema);
  const [old, now] = [visibleStyle(was, composite), visibleStyle(is, composite)];
  const words = ({ style, explode }: typeof old): string => quote(explode ? `${style}, exploded` : style);
  if (words(old) === words(now)) return [];
  const keys = old.style === now.style ? ['explode'] : ['style', 'content', 'contentType'];
  const node = markAt(is, ...keys, 'collectionFormat');
  return [{ rule, level: 'error', what: `the style of ${subject} changed from ${words(old)} to ${words(now)}`, node }];
}
