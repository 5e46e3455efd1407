import { isUnlistedNull } from '../../../schema/keywords/null.js';
import { fewValuesOf } from '../../../schema/keywords/range.js';
import { hasType } from '../../../schema/keywords/types.js';
import { type MergedSchema, keyword } from '../../../schema/merged.js';
import { type Node, canonicalOf, child, children, holdsString } from '../../../source/node.js';
import { own } from '../../../source/value.js';
import type { Edit, Effect, Gain } from '../../edits/kinds.js';
import { evidentRenames } from '../../renames.js';
import type { MarkedEdit } from '../marked-edit.js';

type Values = ReadonlyMap<string, Node>;

const listOf = (schema: MergedSchema): Node | undefined => [...keyword(schema, 'enum'), ...keyword(schema, 'const')][0];

/** Whether a schema tells clients to expect values that its `enum` does not list. */
export function isOpenEnum(schema: MergedSchema): boolean {
  const isOpen = ({ value }: Node): boolean => own(value, 'modelAsString') === true;
  return keyword(schema, 'x-extensible-enum').length > 0 || keyword(schema, 'x-ms-enum').some(isOpen);
}

/** A list of values that was added or dropped as a whole. */
function compareListing(was: MergedSchema, is: MergedSchema, values: Values): MarkedEdit[] {
  const unlisted = was.values ? is : was;
  if (fewValuesOf(unlisted).values?.every((node) => values.has(canonicalOf(node)))) return [];
  const listed = [...values.values()].filter((node) => !isUnlistedNull(node));
  const dropped = isOpenEnum(was) ? 'none' : 'widens';
  const effect = was.values ? dropped : 'narrows';
  // Without a `type` of its own, the schema has gained the other types too.
  const edit: Edit = { kind: 'listing', values: listed, isNow: !was.values, effect, sure: true, isGrowth: is.typed };
  return [{ edit, node: listOf(is), old: listOf(was), goal: { keywords: ['enum', 'const'] } }];
}

/** The values that `other` does not list. If null comes or goes with the type, that is reported as a change of the type. */
function valuesMissingFrom(other: MergedSchema, values: Values): Node[] {
  const allowsNull = other.types.includes('null');
  const isLeftToTypes = (node: Node): boolean =>
    allowsNull ? isUnlistedNull(node) : node.value === null && keyword(other, 'type').length > 0;
  return [...values].filter(([key, node]) => !other.values?.has(key) && !isLeftToTypes(node)).map(([, node]) => node);
}

/** A nullable enum that stops listing null still means to allow it, but strict validators refuse it. */
function compareListedNull(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [old, now] = [was.values?.get('null'), is.values?.get('null')];
  const isInNullableEnum =
    old && !isUnlistedNull(old) && now && isUnlistedNull(now) && now.parent?.value === listOf(is)?.parent?.value;
  if (!isInNullableEnum) return [];
  return [{ edit: { kind: 'null-unlisted', effect: 'narrows', sure: false }, node: listOf(is) }];
}

/** The new list that lacks a value of the old revision. Under `allOf` there may be several. */
function listWithout(is: MergedSchema, value: Node): Node | undefined {
  const lacksIt = (list: Node): boolean => !children(list).some((item) => canonicalOf(item) === canonicalOf(value));
  return keyword(is, 'enum').find(lacksIt) ?? listOf(is);
}

/** The edits to `enum` and `const`. */
export function compareValues(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const values = was.values ?? is.values;
  if (!values) return [];
  if (!was.values || !is.values) return compareListing(was, is, values);

  const [lost, gained] = [valuesMissingFrom(is, was.values), valuesMissingFrom(was, is.values)];
  if (was.values.size === 1 && is.values.size === 1 && lost[0] && gained[0]) {
    const edit: Edit = { kind: 'only-value', before: lost[0], after: gained[0], effect: 'swaps', sure: true };
    return [{ edit, node: gained[0], goal: { values: [...lost, ...gained] } }];
  }
  const renames = renamedValues(lost, gained);
  const newNames = new Set(renames.values());
  return [
    ...compareListedNull(was, is),
    ...renamesOf(was, renames),
    ...lossesAndGains(
      was,
      is,
      lost.filter((node) => !renames.has(node)),
      gained.filter((node) => !newNames.has(node)),
    ),
  ];
}

/** The texts that are evidently renamed. Nothing but their spelling can show that. */
function renamedValues(lost: readonly Node[], gained: readonly Node[]): Map<Node, Node> {
  return evidentRenames<Node>(lost.filter(holdsString), gained.filter(holdsString), ({ value }) => ({
    name: String(value),
    kind: 'value',
  }));
}

/** A client can no longer send the old name, and may receive the new one, as it may any that an enum gains. */
function renamesOf(was: MergedSchema, renames: ReadonlyMap<Node, Node>): MarkedEdit[] {
  const [before, after] = [[...renames.keys()], [...renames.values()]];
  if (!after[0]) return [];
  const effect = isOpenEnum(was) ? 'narrows' : 'swaps';
  const edit: Edit = { kind: 'values-renamed', before, after, effect, sure: true, isGrowth: true };
  return [{ edit, node: after[0], goal: { values: [...before, ...after] } }];
}

function lossesAndGains(
  was: MergedSchema,
  is: MergedSchema,
  lost: readonly Node[],
  gained: readonly Node[],
): MarkedEdit[] {
  const edits: MarkedEdit[] = [];
  if (lost[0]) {
    const edit: Edit = { kind: 'enum', keyword: 'enum', gain: 'lost', values: lost, effect: 'narrows', sure: true };
    edits.push({ edit, node: listWithout(is, lost[0]), goal: { values: lost } });
  }
  if (gained[0]) {
    const isGrowth = gained.every(({ value }) => value !== null && hasType(was.types, value));
    const effect = isGrowth && isOpenEnum(was) ? 'none' : 'widens';
    const edit: Edit = { kind: 'enum', keyword: 'enum', gain: 'gained', values: gained, effect, sure: true, isGrowth };
    edits.push({ edit, node: gained[0], goal: { values: gained } });
  }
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
export function compareExtensibleEnums(was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [[oldList], [list]] = [keyword(was, 'x-extensible-enum'), keyword(is, 'x-extensible-enum')];
  if (!oldList || !list) return [];
  const edit = (effect: Effect, gain: Gain, values: readonly Node[]): MarkedEdit[] =>
    values.length === 0
      ? []
      : [{ edit: { kind: 'enum', keyword: 'x-extensible-enum', gain, values, effect, sure: true }, node: list }];
  return [
    ...edit('narrows', 'lost', itemsMissingFrom(list, oldList)),
    ...edit('none', 'gained', itemsMissingFrom(oldList, list)),
  ];
}
