import { series, show } from '../base/phrase.js';
import { EXCLUSIVE, SIDES } from '../schema/bounds.js';
import { CONSTRAINTS, type Constraint, type WrittenLimit, shutsOut } from '../schema/constraints.js';
import { type MergedSchema, keyword } from '../schema/merged.js';
import { commonTypes } from '../schema/types.js';
import { type Node, canonicalOf, child } from '../source/node.js';
import { type SchemaEdit, effectOf } from './effect.js';
import { compareExtensibleEnums, compareValues } from './enums.js';
import { changeWords, schemaName, valueOrNothing } from './wording.js';

type Limits = readonly WrittenLimit<unknown>[];

/** Where a bound keeps its number, it is the exclusive flag beside it that was edited. */
function editedNode(constraint: Constraint<unknown>, oldLimits: Limits, { node }: WrittenLimit<unknown>): Node {
  const side = SIDES.find((one) => one === constraint.name);
  const flag = side && node.parent && child(node.parent, EXCLUSIVE[side]);
  const keptNumber = oldLimits.some((old) => canonicalOf(old.node) === canonicalOf(node));
  return keptNumber && flag?.value !== undefined ? flag : node;
}

function compareConstraint(
  constraint: Constraint<unknown>,
  was: MergedSchema,
  is: MergedSchema,
): SchemaEdit | undefined {
  const [oldLimits, newLimits] = [constraint.read(was), constraint.read(is)];
  const notImplied = (limits: Limits, by: Limits): Limits =>
    limits.filter(({ limit }) => !by.some((other) => constraint.implies(other.limit, limit)));
  // Where a schema lists its values, they show exactly whether a limit of the other revision shuts one out.
  const shutValuesOut = (limits: Limits, { values }: MergedSchema): boolean =>
    limits.some(({ limit }) => !values || [...values.values()].some((node) => shutsOut(constraint, limit, node)));
  const [added, dropped] = [notImplied(newLimits, oldLimits), notImplied(oldLimits, newLimits)];
  const effect = effectOf(shutValuesOut(added, was), shutValuesOut(dropped, is));
  if (effect === 'none') return undefined;

  const isDecided = (limits: Limits, others: Limits): boolean =>
    limits.length === 0 ||
    limits.some(
      ({ limit }) =>
        constraint.decides?.(
          limit,
          others.map((other) => other.limit),
        ) ?? true,
    );
  const words = (limits: Limits): string =>
    series([...new Set(limits.map((one) => constraint.text?.(one) ?? show(one.limit)))], 'and');
  const edited = added[0] ?? newLimits[0];
  return {
    effect,
    sure: isDecided(added, dropped) && isDecided(dropped, added),
    what: changeWords(constraint.name, schemaName(is), words(oldLimits), words(newLimits)),
    node: edited ? editedNode(constraint, oldLimits, edited) : is.at,
  };
}

function typeWords({ typed, types }: MergedSchema): string {
  if (!typed) return 'any';
  return types.length === 0 ? 'nothing' : types.join(' or ');
}

/** A schema with `properties` and no `type` was surely meant to be an object all along, and one with `items` an array. */
function onlyStatesImpliedType(was: MergedSchema, is: MergedSchema): boolean {
  const [untyped, typed] = was.typed ? [is, was] : [was, is];
  if (untyped.typed) return false;
  if (keyword(untyped, 'properties').length > 0) return typed.types.includes('object');
  return keyword(untyped, 'items').length > 0 && typed.types.includes('array');
}

/** Whether the types differ only because the listed values do, so that the edit of the `enum` says it all. */
function followsFromValues(was: MergedSchema, is: MergedSchema, onlyNull: boolean): boolean {
  if (!was.values && !is.values) return false;
  const [oldTypes, newTypes] = [keyword(was, 'type'), keyword(is, 'type')];
  const written = (nodes: readonly Node[]): string => nodes.map(canonicalOf).join();
  return oldTypes.length + newTypes.length === 0 || (!onlyNull && written(oldTypes) === written(newTypes));
}

function compareTypes(was: MergedSchema, is: MergedSchema): SchemaEdit | undefined {
  const missingFrom = (other: MergedSchema, { types }: MergedSchema): string[] =>
    types.filter((type) => !commonTypes([type], other.types).includes(type));
  const [lost, gained] = [missingFrom(is, was), missingFrom(was, is)];
  const effect = effectOf(lost.length > 0, gained.length > 0);
  const onlyNull = [...lost, ...gained].every((type) => type === 'null');
  if (effect === 'none' || followsFromValues(was, is, onlyNull)) return undefined;
  const sure = !onlyStatesImpliedType(was, is);
  const [typeNode = is.at] = keyword(is, 'type');
  if (!onlyNull) {
    const what = `the type of ${schemaName(is)} changed from ${typeWords(was)} to ${typeWords(is)}`;
    return { effect, sure, what, node: typeNode, retyped: true };
  }
  const [node = typeNode] = [...keyword(is, 'nullable'), ...keyword(is, 'x-nullable')];
  return {
    effect,
    sure,
    node,
    what: `${schemaName(is)} ${gained.length > 0 ? 'became nullable' : 'is no longer nullable'}`,
  };
}

/** A client that leaves the value out gets other behaviour when the default changes. */
function compareDefaults(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const [[old], [now]] = [keyword(was, 'default'), keyword(is, 'default')];
  if ((old && canonicalOf(old)) === (now && canonicalOf(now))) return [];
  const what = changeWords('default', schemaName(is), valueOrNothing(old), valueOrNothing(now));
  return [{ effect: old ? 'narrows' : 'none', sure: false, what, node: now ?? is.at }];
}

function compareDeprecation(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const [old, node] = [was, is].map((schema) => keyword(schema, 'deprecated').find(({ value }) => value === true));
  return node && !old ? [{ effect: 'none', sure: true, what: `${schemaName(is)} was deprecated`, node }] : [];
}

/** The edits to a schema's own keywords. Subschemas are not entered. */
export function compareKeywords(was: MergedSchema, is: MergedSchema): SchemaEdit[] {
  const type = compareTypes(was, is);
  const common = commonTypes(was.types, is.types);
  if (type && common.every((name) => name === 'null')) return [type];
  const limits = CONSTRAINTS.filter(
    (constraint) => constraint.type === 'any' || commonTypes(common, [constraint.type]).length > 0,
  ).flatMap((constraint) => compareConstraint(constraint, was, is) ?? []);
  return [
    ...(type ? [type] : []),
    ...compareValues(was, is),
    ...limits,
    ...compareExtensibleEnums(was, is),
    ...compareDefaults(was, is),
    ...compareDeprecation(was, is),
  ];
}
