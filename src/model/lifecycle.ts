import type { ObjectNode } from '../source/node.js';
import { strings } from '../source/value.js';

/** The day of an `x-sunset`, as `YYYY-MM-DD`, on something that is deprecated. */
export function sunsetOf(parts: readonly ObjectNode[]): string | undefined {
  if (!parts.some(({ value }) => value.deprecated === true || value['x-deprecated'] === true)) return undefined;
  const [date = ''] = parts.flatMap(({ value }) => strings(value['x-sunset']));
  return /^\d{4}-\d\d-\d\d/.test(date) && !Number.isNaN(Date.parse(date)) ? date.slice(0, 10) : undefined;
}

/** Whether an operation is still a draft or an alpha, and so promises nothing. */
export function isUnstable(operation: ObjectNode | undefined): boolean {
  const level = operation?.value['x-stability-level'];
  return level === 'draft' || level === 'alpha';
}
