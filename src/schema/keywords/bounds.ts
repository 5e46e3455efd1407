import { type Node, type ObjectNode, child, exactValue, holdsNumber } from '../../source/node.js';

export type Side = 'minimum' | 'maximum';

export const SIDES: readonly Side[] = ['minimum', 'maximum'];
export const EXCLUSIVE = { minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum' } as const;

/** A limit on numbers. An integer above 2^53 is a bigint, which `<` and `>` compare exactly with any number. */
export interface NumberLimit {
  readonly value: number | bigint;
  readonly exclusive: boolean;
}

export interface Bound extends NumberLimit {
  /** Where the number is written. */
  readonly node: Node<number>;
}

/**
 * A schema's own bounds on one side. Before 3.1 an exclusive bound is a flag beside the plain one. From 3.1 on it is a
 * number of its own, so there may be two.
 */
export function boundsOf(schema: ObjectNode, side: Side): Bound[] {
  if (schema.value[side] === undefined && schema.value[EXCLUSIVE[side]] === undefined) return [];
  const [plain, exclusive] = [child(schema, side), child(schema, EXCLUSIVE[side])];
  return [plain, exclusive]
    .filter(holdsNumber)
    .map((node) => ({ value: exactValue(node), exclusive: node === exclusive || exclusive.value === true, node }));
}

/** Whether the bound whose number is at `node` is written as an exclusive one. */
export function isExclusive(side: Side, { key, parent }: Node): boolean {
  return key === EXCLUSIVE[side] || (parent !== undefined && child(parent, EXCLUSIVE[side]).value === true);
}

/** Whether each number that keeps to `limit` keeps to `other`. */
export function isAtLeastAsTight(side: Side, limit: NumberLimit, other: NumberLimit): boolean {
  const [low, high] = side === 'minimum' ? [other.value, limit.value] : [limit.value, other.value];
  return low < high || (!(low > high) && (limit.exclusive || !other.exclusive));
}

export function keepsTo(side: Side, value: number | bigint, limit: NumberLimit): boolean {
  return isAtLeastAsTight(side, { value, exclusive: false }, limit);
}

/** Whether no number keeps to both. */
export function excludeAll(lower: NumberLimit, upper: NumberLimit): boolean {
  return !keepsTo('maximum', lower.value, { ...upper, exclusive: lower.exclusive || upper.exclusive });
}

/** The same limit for integers alone, for which "above 0" and "at least 1" are one. */
export function forIntegers(side: Side, { value, exclusive }: NumberLimit): NumberLimit {
  const step = side === 'minimum' ? 1 : -1;
  if (typeof value === 'bigint') return { value: exclusive ? value + BigInt(step) : value, exclusive: false };
  return { value: step * (exclusive ? Math.floor(step * value) + 1 : Math.ceil(step * value)), exclusive: false };
}

export function isMultiple(value: number | bigint, of: number | bigint): boolean {
  const isWhole = (number: number | bigint): boolean => typeof number === 'bigint' || Number.isInteger(number);
  if (isWhole(value) && isWhole(of) && Number(of) !== 0) return BigInt(value) % BigInt(of) === 0n;
  // Decimal fractions are not exact in a double: 0.3 / 0.1 is not quite 3.
  const quotient = Number(value) / Number(of);
  return Math.abs(quotient - Math.round(quotient)) < 1e-9;
}
