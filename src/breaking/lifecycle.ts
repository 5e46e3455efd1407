import type { ObjectNode } from '../source/node.js';
import { strings } from '../source/value.js';
import type { Level } from './difference.js';

/** The day of an `x-sunset`, as `YYYY-MM-DD`, on something that is deprecated. */
export function sunsetOf(parts: readonly ObjectNode[]): string | undefined {
  if (!parts.some(({ value }) => value.deprecated === true || value['x-deprecated'] === true)) return undefined;
  const [date = ''] = parts.flatMap(({ value }) => strings(value['x-sunset']));
  return /^\d{4}-\d\d-\d\d/.test(date) && !Number.isNaN(Date.parse(date)) ? date.slice(0, 10) : undefined;
}

/** A removal's level and closing words, given what the old revision announced. */
export function removal(parts: readonly ObjectNode[], today: string, level: Level): { level: Level; words: string } {
  const sunset = sunsetOf(parts);
  if (sunset === undefined) return { level, words: '' };
  return sunset < today
    ? { level: 'compatible', words: ` after its sunset on ${sunset}` }
    : { level, words: ` before its sunset on ${sunset} has passed` };
}

export function isUnstable(operation: ObjectNode | undefined): boolean {
  const level = operation?.value['x-stability-level'];
  return level === 'draft' || level === 'alpha';
}
