import { remember } from '../base/collections.js';
import { idOf } from '../schema/identity.js';
import { type Difference, type Level, isHarm } from './difference.js';

/** A difference with the operations that it reaches. */
export interface ContractChange extends Difference {
  readonly operations: readonly string[];
}

const GRAVITY: Readonly<Record<Level, number>> = { compatible: 0, unknown: 1, warning: 2, error: 3 };

/** Collects differences. One edit is one change, at its gravest level, however many operations reach it. */
export class ChangeLog {
  private readonly entries = new Map<string, { difference: Difference; operations: Set<string> }>();

  add(difference: Difference, operation?: string): void {
    const entry = remember(this.entries, `${idOf(difference.node)} ${difference.what}`, () => ({
      difference,
      operations: new Set<string>(),
    }));
    // A change that may break some operations names those alone.
    if (isHarm(difference) && !isHarm(entry.difference)) entry.operations.clear();
    if (GRAVITY[difference.level] > GRAVITY[entry.difference.level]) entry.difference = difference;
    if (operation !== undefined && isHarm(difference) === isHarm(entry.difference)) entry.operations.add(operation);
  }

  get changes(): ContractChange[] {
    return [...this.entries.values()].map(({ difference, operations }) => ({
      ...difference,
      operations: [...operations],
    }));
  }
}
