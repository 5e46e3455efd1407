import { groupBy, lazy, remember } from '../base/collections.js';
import { idOf } from '../schema/identity.js';
import { type Difference, type Level, type Proof, isHarm } from './difference.js';

/** A difference with the operations that it reaches. */
export interface ContractChange extends Pick<Difference, 'rule' | 'level' | 'what' | 'node' | 'unknown'> {
  readonly operations: readonly string[];
  /** What else follows from the same edit. */
  readonly further?: readonly string[];
  readonly proof?: () => Proof | undefined;
  /** The same edit as other rules see it, for settings that make one of those graver. */
  readonly underOtherRules?: readonly ContractChange[];
}

const GRAVITY: Readonly<Record<Level, number>> = { compatible: 0, unknown: 1, warning: 2, error: 3 };

/** How many of the bodies and parameters that reach an edit are searched for a witness. */
const MAX_PAYLOADS = 4;
/** The steps of the search for one witness, and of all those that decide no level. */
const STEPS_FOR_ONE = 40_000;
const STEPS_FOR_ALL = 4_000_000;

/** Stands in place of a rule for the uses of an edit that break nothing, which are all kept together. */
const HARMLESS = 'harmless';

/** One edit under one rule. */
interface Entry {
  difference: Difference;
  readonly operations: Set<string>;
  readonly proofs: NonNullable<Difference['prove']>[];
}

const gravestFirst = <T>(items: readonly T[], levelOf: (item: T) => Level): T[] =>
  items.toSorted((a, b) => GRAVITY[levelOf(b)] - GRAVITY[levelOf(a)]);

/** Collects differences. One edit is one change, at its gravest level, however many operations reach it. */
export class ChangeLog {
  private readonly edits = new Map<string, Map<string, Entry>>();
  private stepsLeft = STEPS_FOR_ALL;

  add(difference: Difference, operation?: string): void {
    const { node, key, what, rule, level, prove } = difference;
    const entries = remember(this.edits, `${idOf(node)} ${key ?? what}`, () => new Map<string, Entry>());
    const entry = remember(entries, isHarm(difference) ? rule : HARMLESS, (): Entry => ({
      difference,
      operations: new Set(),
      proofs: [],
    }));
    if (GRAVITY[level] > GRAVITY[entry.difference.level]) {
      entry.difference = difference;
      entry.proofs.length = 0;
    }
    if (operation !== undefined) entry.operations.add(operation);
    if (prove && level === entry.difference.level && entry.proofs.length < MAX_PAYLOADS) entry.proofs.push(prove);
  }

  get changes(): ContractChange[] {
    // An edit that may break some operations names those alone.
    const entries = [...this.edits].flatMap(([edit, byRule]) =>
      [...byRule].filter(([rule]) => rule !== HARMLESS || byRule.size === 1).map(([, entry]) => ({ edit, entry })),
    );
    const byEdit = groupBy(entries, ({ edit, entry: { difference } }) =>
      difference.isConsequence && isHarm(difference) ? idOf(difference.node) : edit,
    );
    return [...byEdit.values()].flatMap((group) =>
      asOneChange(group.flatMap(({ entry }) => this.changeOf(entry) ?? [])),
    );
  }

  private changeOf({ difference, operations, proofs }: Entry): ContractChange | undefined {
    const { rule, what, node, unknown, isUndecided, needsWitness } = difference;
    const proof = lazy(() => this.firstProof(proofs, isUndecided === true || needsWitness === true));
    if (needsWitness && !proof()) return undefined;
    const level = isUndecided && difference.level === 'warning' && proof() ? 'error' : difference.level;
    return { rule, level, what, node, unknown, operations: [...operations], proof };
  }

  /** A search that decides a level gets its steps whatever the others took, so that no finding sways another. */
  private firstProof(proofs: Entry['proofs'], decidesLevel: boolean): Proof | undefined {
    let allowed = decidesLevel ? STEPS_FOR_ONE : Math.min(STEPS_FOR_ONE, this.stepsLeft);
    for (const prove of proofs) {
      if (allowed <= 0) break;
      const { found, steps } = prove(allowed);
      allowed -= steps;
      if (!decidesLevel) this.stepsLeft -= steps;
      if (found) return found;
    }
    return undefined;
  }
}

/** The changes that one edit makes, as one that tells of the gravest first. */
function asOneChange(changes: readonly ContractChange[]): ContractChange[] {
  const ordered = gravestFirst(changes, ({ level }) => level);
  const operations = [...new Set(changes.flatMap((change) => change.operations))];
  const whats = [...new Set(ordered.map(({ what }) => what))];
  const [first, ...underOtherRules] = [...groupBy(ordered, ({ rule }) => rule).values()].flatMap((group) =>
    group
      .slice(0, 1)
      .map((change) => ({ ...change, operations, further: whats.filter((what) => what !== change.what) })),
  );
  return first ? [{ ...first, underOtherRules }] : [];
}
