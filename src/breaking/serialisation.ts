import { quote, show } from '../base/phrase.js';
import { type Serialised, isComposite, visibleStyle } from '../model/serialisation.js';
import { alternativesButNull } from '../schema/alternatives.js';
import { itemsOf } from '../schema/items.js';
import { type MergedSchema, keyword, mergeSchemas } from '../schema/merged.js';
import { fewValuesOf } from '../schema/range.js';
import { type Node, child } from '../source/node.js';
import type { Difference, Revised } from './difference.js';
import { sourceAndTarget } from './schema-pair.js';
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

/** Whether a schema is for lists that have one scalar at most, or whose items have only one possible value. */
function holdsOneItem(schema: MergedSchema): boolean {
  return alternativesButNull(schema).every((list) => {
    const item = mergeSchemas(list.spec, itemsOf(list).schemasAt(0), list.at);
    if (list.types.join() !== 'array' || itemsOf(list).tupleLength > 0 || isComposite(item)) return false;
    const limits = (name: string): number[] => keyword(list, name).map(({ value }) => Number(value));
    if (limits('maxItems').some((most) => most <= 1)) return true;
    return fewValuesOf(item).values?.length === 1 && limits('minItems').every((least) => least <= 1);
  });
}

/** Compares how a parameter, a header or a field of a form is written on the wire. */
export function compareStyles(rule: string, subject: string, value: Revised<Written>): Difference[] {
  const { was, is } = value;
  const [source] = sourceAndTarget(value);
  // Every style writes a list of one item as that item alone.
  const composite = isComposite(was.schema) && isComposite(is.schema) && !holdsOneItem(source.schema);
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
