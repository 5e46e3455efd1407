/** An item whose successors are being visited. */
interface Visit<T> {
  readonly item: T;
  readonly successors: Iterator<T>;
  /** The lowest number of an unfinished item that it is known to reach. */
  lowest: number;
}

/**
 * The sets of items that all reach each other, by Tarjan's algorithm. A set comes after each set that it leads to.
 * It keeps its own stack, since a chain of items may be longer than the call stack allows.
 */
export function stronglyConnected<T>(start: T, successorsOf: (item: T) => Iterable<T>): T[][] {
  const components: T[][] = [];
  const numbers = new Map<T, number>();
  const unfinished: T[] = [];
  const visits: Visit<T>[] = [];
  const enter = (item: T): void => {
    visits.push({ item, successors: successorsOf(item)[Symbol.iterator](), lowest: numbers.size });
    numbers.set(item, numbers.size);
    unfinished.push(item);
  };
  const leave = ({ item, lowest }: Visit<T>): void => {
    visits.pop();
    const outer = visits.at(-1);
    if (outer) outer.lowest = Math.min(outer.lowest, lowest);
    if (lowest !== numbers.get(item)) return;
    const members = unfinished.splice(unfinished.lastIndexOf(item));
    // A finished item lowers no other item's number.
    for (const member of members) numbers.set(member, Infinity);
    components.push(members);
  };
  enter(start);
  for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
    const next = visit.successors.next();
    if (next.done) leave(visit);
    else if (!numbers.has(next.value)) enter(next.value);
    else visit.lowest = Math.min(visit.lowest, numbers.get(next.value) ?? Infinity);
  }
  return components;
}
