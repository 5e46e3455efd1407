import { append } from '../../base/collections.js';

/** Each circle that following `next` from one of the starts runs into, once. */
export function circlesFrom<T>(starts: Iterable<T>, next: (item: T) => T | undefined): T[][] {
  const circles: T[][] = [];
  const seen = new Set<T>();
  for (const start of starts) {
    const chain: T[] = [];
    let item: T | undefined = start;
    for (; item !== undefined && !seen.has(item); item = next(item)) {
      seen.add(item);
      chain.push(item);
    }
    if (item !== undefined && chain.includes(item)) circles.push(chain.slice(chain.indexOf(item)));
  }
  return circles;
}

/** Circles in a graph, which maps each item to its successors. Of circles that share an item, one is given. */
export function circlesIn<T>(graph: ReadonlyMap<T, readonly T[]>): T[][] {
  const predecessors = new Map<T, T[]>();
  const openWays = new Map<T, number>();
  for (const [item, successors] of graph) {
    openWays.set(item, successors.length);
    for (const successor of successors) append(predecessors, successor, item);
  }
  // An item is a dead end once all of its successors are. What is left leads into a circle.
  const deadEnds = new Set([...graph.keys()].filter((item) => openWays.get(item) === 0));
  for (const deadEnd of deadEnds) {
    for (const item of predecessors.get(deadEnd) ?? []) {
      openWays.set(item, (openWays.get(item) ?? 0) - 1);
      if (openWays.get(item) === 0) deadEnds.add(item);
    }
  }
  const isLeft = (item: T): boolean => !deadEnds.has(item);
  return circlesFrom([...graph.keys()].filter(isLeft), (item) => graph.get(item)?.find(isLeft));
}
