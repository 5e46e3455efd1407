import { stronglyConnected } from '../../base/graph.js';
import type { SchemaPair } from './schema-pair.js';

/** Pairs that all reach each other, as those of recursive schemas do. A group without changes in or below it is left out. */
interface Group {
  readonly changed: readonly SchemaPair[];
  readonly below: readonly Group[];
}

const hasChanges = ({ edits, unknowns }: SchemaPair): boolean => edits.length + unknowns.length > 0;
const innerPairsOf = ({ inner }: SchemaPair): SchemaPair[] => inner.map(({ pair }) => pair);

/**
 * Knows which changed pairs lie below each pair that has been added. Many bodies share one graph of schemas, and this
 * spares walking it again for each.
 */
export class ChangedReach {
  private readonly groups = new Map<SchemaPair, Group | undefined>();

  has(pair: SchemaPair): boolean {
    return this.groups.has(pair);
  }

  /** Adds a pair with all below it. Each must have been compared. */
  add(top: SchemaPair): void {
    if (this.has(top)) return;
    const newInnerPairs = (pair: SchemaPair): SchemaPair[] => innerPairsOf(pair).filter((inner) => !this.has(inner));
    for (const members of stronglyConnected(top, newInnerPairs)) {
      const group = this.groupOf(members);
      for (const member of members) this.groups.set(member, group);
    }
  }

  changedBelow(top: SchemaPair): SchemaPair[] {
    const first = this.groups.get(top);
    const reached = new Set(first ? [first] : []);
    for (const group of reached) for (const inner of group.below) reached.add(inner);
    return [...reached].flatMap(({ changed }) => changed);
  }

  /** The groups below the members are known by now. A group that only leads to one other is that other. */
  private groupOf(members: readonly SchemaPair[]): Group | undefined {
    const changed = members.filter(hasChanges);
    const below = [...new Set(members.flatMap(innerPairsOf).flatMap((inner) => this.groups.get(inner) ?? []))];
    return changed.length === 0 && below.length <= 1 ? below[0] : { changed, below };
  }
}
