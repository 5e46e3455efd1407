import { EXCLUSIVE, SIDES, isExclusive } from '../../../schema/keywords/bounds.js';
import { CONSTRAINTS, type Constraint, type WrittenLimit, shutsOut } from '../../../schema/keywords/constraints.js';
import { fewValuesOf, impliedLimits } from '../../../schema/keywords/range.js';
import { commonTypes } from '../../../schema/keywords/types.js';
import { type MergedSchema, limitedTo } from '../../../schema/merged.js';
import { type Node, canonicalOf, child, exactValue } from '../../../source/node.js';
import type { Edit, Limit } from '../../edits/kinds.js';
import { type MarkedEdit, effectOf } from '../marked-edit.js';

type Limits = readonly WrittenLimit<unknown>[];

/** The keywords by which the validator refuses what a constraint shuts out, where that is not its own name. */
const REFUSED_BY: Readonly<Record<string, readonly string[]>> = {
  format: ['format', 'minimum', 'maximum'],
  dependentRequired: ['required'],
};

/** Where a bound keeps its number, it is the exclusive flag beside it that was edited. */
function editedNode(constraint: Constraint<unknown>, oldLimits: Limits, { node }: WrittenLimit<unknown>): Node {
  const side = SIDES.find((one) => one === constraint.name);
  const flag = side && node.parent && child(node.parent, EXCLUSIVE[side]);
  const keptNumber = oldLimits.some((old) => canonicalOf(old.node) === canonicalOf(node));
  return keptNumber && flag?.value !== undefined ? flag : node;
}

/** The limits that do not follow from one of `others`. */
function beyond(constraint: Constraint<unknown>, limits: Limits, others: readonly unknown[]): Limits {
  return limits.filter(({ limit }) => !others.some((other) => constraint.implies(other, limit)));
}

/** Whether one of the limits refuses a value of the schema. Where its values can be listed, they show that exactly. */
function refusesSome(constraint: Constraint<unknown>, limits: Limits, schema: MergedSchema): boolean {
  if (limits.length === 0) return false;
  const values = schema.values ? [...schema.values.values()] : fewValuesOf(schema).values;
  return beyond(constraint, limits, impliedLimits(schema, constraint.name)).some(
    ({ limit }) => !values || values.some((node) => shutsOut(constraint, limit, node)),
  );
}

const plain = (limits: Limits): unknown[] => limits.map(({ limit }) => limit);

function isDecided(constraint: Constraint<unknown>, limits: Limits, others: Limits): boolean {
  return limits.length === 0 || limits.some(({ limit }) => constraint.decides?.(limit, plain(others)) ?? true);
}

/** The limits that count, which are those that no tighter one stands beside. */
function tightestOf(constraint: Constraint<unknown>, limits: Limits): Limit[] {
  const isTighter = (a: unknown, b: unknown): boolean => constraint.implies(a, b) && !constraint.implies(b, a);
  const side = SIDES.find((one) => one === constraint.name);
  return limits
    .filter(({ limit }) => !limits.some((other) => isTighter(other.limit, limit)))
    .map(({ limit, node }) => ({
      value: side ? exactValue(node) : limit,
      node,
      isExclusive: !!side && isExclusive(side, node),
    }));
}

function compareConstraint(constraint: Constraint<unknown>, was: MergedSchema, is: MergedSchema): MarkedEdit[] {
  const [oldLimits, newLimits] = [constraint.read(was), constraint.read(is)];
  const [added, dropped] = [
    beyond(constraint, newLimits, plain(oldLimits)),
    beyond(constraint, oldLimits, plain(newLimits)),
  ];
  const effect = effectOf(refusesSome(constraint, added, was), refusesSome(constraint, dropped, is));
  if (effect === 'none') return [];
  const [edited, { name }] = [added[0] ?? newLimits[0], constraint];
  const edit: Edit = {
    kind: 'limit',
    keyword: name,
    before: tightestOf(constraint, oldLimits),
    after: tightestOf(constraint, newLimits),
    effect,
    sure: isDecided(constraint, added, dropped) && isDecided(constraint, dropped, added),
    isGrowth: /^(min|max)/.test(name),
  };
  const node = edited && editedNode(constraint, oldLimits, edited);
  const goal = { keywords: REFUSED_BY[name] ?? [name] };
  return [{ edit, node, old: dropped[0]?.node, goal, isUndecided: name === 'pattern' }];
}

/** The edits to bounds, lengths, patterns and the like, as far as they bear on the types that both revisions allow. */
export function compareLimits(was: MergedSchema, is: MergedSchema, common: readonly string[]): MarkedEdit[] {
  const within = (schema: MergedSchema, types: readonly string[]): MergedSchema =>
    schema.types.join() === types.join() ? schema : limitedTo(schema, types);
  return CONSTRAINTS.flatMap((constraint) => {
    const types = constraint.type === 'any' ? common : commonTypes(common, [constraint.type]);
    return types.length === 0 ? [] : compareConstraint(constraint, within(was, types), within(is, types));
  });
}
