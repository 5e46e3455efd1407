import { compareText } from './collections.js';

/** Hands out names that differ from each other. */
export class UniqueNames {
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();

  constructor(
    reserved: Iterable<string> = [],
    private readonly numbered = (name: string, number: number): string =>
      `${name}${/\d$/.test(name) ? '_' : ''}${number}`,
  ) {
    this.taken = new Set(reserved);
  }

  /** The name itself or, if that is taken, the name with a number. */
  claim(wanted: string): string {
    let [name, number] = [wanted, this.counts.get(wanted) ?? 1];
    while (this.taken.has(name)) name = this.numbered(wanted, ++number);
    this.counts.set(wanted, number);
    this.taken.add(name);
    return name;
  }

  /**
   * A name for each item. One that needs no cleaning keeps its own, and the others are numbered in the order of their
   * `own` names, so that no name depends on the order of the items.
   */
  claimAll<T>(items: readonly T[], own: (item: T) => string, cleaned: (item: T) => string): Map<T, string> {
    const wishes = items.map((item) => ({ item, own: own(item), wanted: cleaned(item), name: '' }));
    const sorted = wishes.toSorted((a, b) => compareText(a.own, b.own));
    for (const isTurn of [(wish: (typeof wishes)[number]) => wish.own === wish.wanted, () => true])
      for (const wish of sorted)
        if (!wish.name && isTurn(wish) && !this.taken.has(wish.wanted)) wish.name = this.claim(wish.wanted);
    for (const wish of sorted) wish.name ||= this.claim(wish.wanted);
    return new Map(wishes.map(({ item, name }) => [item, name]));
  }
}
