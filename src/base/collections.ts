interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value under `key`, made on first use. */
export function getOrInsert<K, V>(store: Store<K, V>, key: K, make: () => V): V {
  const known = store.get(key);
  if (known !== undefined) return known;
  const value = make();
  store.set(key, value);
  return value;
}

/** Adds an item to a set, and says whether it was new. */
export function addIfNew<T>(set: Set<T>, item: T): boolean {
  if (set.has(item)) return false;
  set.add(item);
  return true;
}

export function append<K, V>(store: Store<K, V[]>, key: K, value: V): void {
  const list = store.get(key);
  if (list) list.push(value);
  else store.set(key, [value]);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** Each item whose key an earlier item has, with the first such item. Items without a key are skipped. */
export function repeats<V>(items: Iterable<V>, keyOf: (item: V) => unknown): [repeat: V, first: V][] {
  const firsts = new Map<unknown, V>();
  const found: [repeat: V, first: V][] = [];
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, item);
    else found.push([item, first]);
  }
  return found;
}

/** A function of an object that is computed once for each object. */
export function memoize<K extends object, V>(make: (key: K) => V): (key: K) => V {
  const made = new WeakMap<K, V>();
  return (key) => getOrInsert(made, key, () => make(key));
}

export function lazy<V>(make: () => V): () => V {
  let box: { value: V } | undefined;
  return () => {
    box ??= { value: make() };
    return box.value;
  };
}

/** Compares by code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** The first items of a series that may be costly or endless. */
export function* take<T>(items: Iterable<T>, most: number): Generator<T> {
  let count = 0;
  for (const item of items) {
    yield item;
    if (++count >= most) return;
  }
}
