import { type Serialised, isComposite, visibleStyle } from '../../model/parameters/serialisation.js';
import { alternativesButNull } from '../../schema/alternatives.js';
import { itemsOf } from '../../schema/keywords/items.js';
import { fewValuesOf } from '../../schema/keywords/range.js';
import { type MergedSchema, keyword, mergeSchemas } from '../../schema/merged.js';
import { type Node, child } from '../../source/node.js';
import { type Difference, type Revised, differenceAt, sourceAndTarget } from '../difference.js';
import type { Edit } from '../edits/kinds.js';
import type { Subject } from '../edits/subject.js';
import { markAt } from './fields.js';

type Written = Serialised & { readonly node: Node };

/** The `collectionFormat` of a value, or its default. Undefined in a version that has styles. */
function collectionFormatOf({ schema, node }: Written): Node | undefined {
  const format = child(node, 'collectionFormat');
  return schema.spec.version === '2.0' ? { ...format, value: format.value ?? 'csv' } : undefined;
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
export function compareStyles(subject: Subject, value: Revised<Written>): Difference[] {
  const { was, is } = value;
  const [source] = sourceAndTarget(value);
  // Every style writes a list of one item as that item alone.
  const composite = isComposite(was.schema) && isComposite(is.schema) && !holdsOneItem(source.schema);
  const [old, now] = [visibleStyle(was, composite), visibleStyle(is, composite)];
  if (old.style === now.style && old.explode === now.explode) return [];
  const keys = old.style === now.style ? ['explode'] : ['style', 'content', 'contentType'];
  const [before, after] = [collectionFormatOf(was), collectionFormatOf(is)];
  const edit: Edit =
    before && after
      ? { kind: 'collection-format', keyword: 'collectionFormat', before, after }
      : { kind: 'style', before: old, after: now };
  return [differenceAt(markAt(is, ...keys, 'collectionFormat'), subject, edit)];
}
