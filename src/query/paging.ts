import { count } from '../base/phrase.js';

export interface PageRequest {
  readonly offset: number;
  readonly limit: number;
  /** How long the page may be as JSON. It has at least one item. */
  readonly maxLength: number;
}

export interface Page<T> {
  readonly items: T[];
  /** Given if there are more. */
  readonly nextOffset: number | undefined;
}

/** `show` is called only for the items on the page. */
export function pageOf<T, Shown>(
  all: readonly T[],
  { offset, limit, maxLength }: PageRequest,
  show: (item: T) => Shown,
): Page<Shown> {
  const items: Shown[] = [];
  let length = 0;
  for (const item of all.slice(offset, offset + limit)) {
    const shown = show(item);
    length += JSON.stringify(shown).length;
    if (length > maxLength && items.length > 0) break;
    items.push(shown);
  }
  return { items, nextOffset: offset + items.length < all.length ? offset + items.length : undefined };
}

/** Says what a page leaves out. */
export function pageWords({ items, nextOffset }: Page<unknown>, total: number, offsetOption: string): string[] {
  if (nextOffset === undefined) return [];
  return [
    `This page has ${items.length} of ${count(total, 'item')}. For the next, give ${offsetOption} ${nextOffset}.`,
  ];
}
