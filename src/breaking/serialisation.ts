import { quote, show } from '../base/phrase.js';
import { type Serialised, isComposite, visibleStyle } from '../model/serialisation.js';
import { type Node, child } from '../source/node.js';
import type { Difference } from './difference.js';
import { changeWords } from './wording.js';

/** The first of the keys that an object has, or else the object. */
export function markAt({ node }: { readonly node: Node }, ...keys: string[]): Node {
  return keys.map((key) => child(node, key)).find(({ value }) => value !== undefined) ?? node;
}

type Written = Serialised & { readonly node: Node };

/** The `collectionFormat` of a value, for a message. Undefined in a version that has styles. */
function collectionFormatOf({ schema, node }: Written): string | undefined {
  return schema.spec.version === '2.0' ? show(child(node, 'collectionFormat').value ?? 'csv') : undefined;
}

/** Compares how a parameter, a header or a field of a form is written on the wire. */
export function compareStyles(rule: string, subject: string, was: Written, is: Written): Difference[] {
  const composite = isComposite(was.schema) && isComposite(is.schema);
  const [old, now] = [visibleStyle(was, composite), visibleStyle(is, composite)];
  const words = ({ style, explode }: typeof old): string => quote(explode ? `${style}, exploded` : style);
  if (words(old) === words(now)) return [];
  const keys = old.style === now.style ? ['explode'] : ['style', 'content', 'contentType'];
  const node = markAt(is, ...keys, 'collectionFormat');
  const [oldFormat, newFormat] = [collectionFormatOf(was), collectionFormatOf(is)];
  const what =
    oldFormat && newFormat
      ? changeWords('collectionFormat', subject, oldFormat, newFormat)
      : `the style of ${subject} changed from ${words(old)} to ${words(now)}`;
  return [{ rule, level: 'error', what, node }];
}
