import { type MergedSchema, keyword } from '../schema/merged.js';
import { type Node, canonicalOf, child, children } from '../source/node.js';
import { own } from '../source/value.js';
import type { Effect, SchemaEdit } from './effect.js';
import { schemaName, valueWords } from './wording.js';

type Values = ReadonlyMap<string, Node>;

/** A list of values that was added or dropped as a whole. */
function compareListing(was: MergedSchema, is: MergedSchema, values: Values, node: Node): SchemaEdit[] {
  const unlisted = was.values ? is : was;
  const listsAll = (type: string): boolean =>
    type === 'null' ? values.has('null') : type === 'boolean' && values.has('true') && values.has('false');
  if (unlisted.types.every(listsAll)) return [];
  const what = `${schemaName(is)} is ${was.values ? 'no longer' : 'now'} limited to ${valueWords(values.values())}`;
  return [{ effect: was.values ? 'widens' : 'narrows', sure: true, what, node }];
}

/** The values that `other` does not list. Null is left to the comparison of types where `other` has a type without it. */
function valuesMissingFrom(other: MergedSchema, values: Values): Node[] {
  const typeTellsOfNull = other.typed && !other.types.includes('null') && keyword(other, 'type').length > 0;
  return [...values]
    .filter(([key, { value }]) => !other.values?.has(key) && !(value === null && typeTellsOfNull))
    .map(([, node]) => node);
}

/** The edits to `enum` and `const`. */
export function compareValues(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const values = was.values ?? is.values;
  if (!values) return [];
  const [list = is.at] = [...keyword(is, 'enum'), ...keyword(is, 'const')];
  if (!was.values || !is.values) return compareListing(was, is, values, list);

  const subject = schemaName(is);
  const [lost, gained] = [valuesMissingFrom(is, was.values), valuesMissingFrom(was, is.values)];
  if (was.values.size === 1 && is.values.size === 1 && lost[0] && gained[0]) {
    const what = `the value of ${subject} changed from ${valueWords(lost)} to ${valueWords(gained)}`;
    return [{ effect: 'swaps', sure: true, what, node: gained[0] }];
  }
  const edits: SchemaEdit[] = [];
  if (lost[0])
    edits.push({ effect: 'narrows', sure: true, what: `the enum of ${subject} lost ${valueWords(lost)}`, node: list });
  const effect = keyword(was, 'x-extensible-enum').length > 0 ? 'none' : 'widens';
  if (gained[0])
    edits.push({ effect, sure: true, what: `the enum of ${subject} gained ${valueWords(gained)}`, node: gained[0] });
  return edits;
}

/** The items of an `x-extensible-enum` that another lacks. An item is a value, or an object with a `value`. */
function itemsMissingFrom(other: Node, list: Node): Node[] {
  const keyOf = (item: Node): string =>
    canonicalOf(own(item.value, 'value') === undefined ? item : child(item, 'value'));
  const kept = new Set(children(other).map(keyOf));
  return children(list).filter((item) => !kept.has(keyOf(item)));
}

/** An open list of values: clients expect it to grow, but still send the values that it had. */
export function compareExtensibleEnums(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const [[oldList], [list]] = [keyword(was, 'x-extensible-enum'), keyword(is, 'x-extensible-enum')];
  if (!oldList || !list) return [];
  const edit = (effect: Effect, verb: string, values: readonly Node[]): SchemaEdit[] =>
    values.length === 0
      ? []
      : [
          {
            effect,
            sure: true,
            what: `the extensible enum of ${schemaName(is)} ${verb} ${valueWords(values)}`,
            node: list,
          },
        ];
  return [
    ...edit('narrows', 'lost', itemsMissingFrom(list, oldList)),
    ...edit('none', 'gained', itemsMissingFrom(oldList, list)),
  ];
}
