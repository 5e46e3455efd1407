import { compareText, getOrInsert, groupBy, lazy, memoize } from '../base/collections.js';
import { idOf } from '../schema/identity.js';
import type { SourceFile } from '../source/file.js';
import { type Difference, type FoundWitness, isHarm } from './difference.js';
import { pathOf } from '../source/node.js';
import { changeId, shortHash } from './edits/id.js';
import type { Statement } from './edits/kinds.js';
import type { Level } from './edits/levels.js';
import { describe } from './edits/wording.js';

/** One edit with the operations that it reaches. */
export interface ContractChange extends Statement, Pick<Difference, 'rule' | 'level' | 'node' | 'old' | 'unknown'> {
  readonly id: string;
  /** The edit in words. */
  readonly what: string;
  readonly operations: readonly string[];
  /** What else follows from the same edit, in words. */
  readonly further?: readonly string[];
  readonly witness?: () => FoundWitness | undefined;
  /** The same edit as other rules see it, for settings that make one of those graver. */
  readonly underOtherRules?: readonly ContractChange[];
}

const SEVERITY_ORDER: Readonly<Record<Level, number>> = {
  documentation: 0,
  compatible: 0,
  unknown: 1,
  warning: 2,
  error: 3,
};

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
  readonly searches: NonNullable<Difference['searchWitness']>[];
}

/** One difference is added for each operation that it reaches. */
const messageOf = memoize<Difference, string>(describe);

type Settled = Omit<ContractChange, 'id'> & Pick<Difference, 'scope'>;

/** Like edits in like places, such as two files of one name, are told apart by their files as a last resort. */
function withDistinctIds(changes: readonly ContractChange[]): ContractChange[] {
  const byId = groupBy(changes, ({ id }) => id);
  return changes.map((change) => {
    if (byId.get(change.id)?.length === 1) return change;
    const id = shortHash([change.id, change.node.file.path, ...pathOf(change.node).map(String)]);
    return { ...change, id, underOtherRules: change.underOtherRules?.map((other) => ({ ...other, id })) };
  });
}

/** Collects differences. One edit is one change, at its gravest level, however many operations reach it. */
export class ChangeLog {
  private readonly edits = new Map<string, Map<string | undefined, Entry>>();
  private stepsLeft = STEPS_FOR_ALL;

  /** `root` is the root file of the revision that the differences are marked in. */
  constructor(private readonly root: SourceFile) {}

  add(difference: Difference, operation?: string): void {
    const { node, key = messageOf(difference), rule, level, searchWitness } = difference;
    const entries = getOrInsert(this.edits, `${idOf(node)} ${key}`, () => new Map<string | undefined, Entry>());
    const entry = getOrInsert(entries, isHarm(difference) ? rule : HARMLESS, (): Entry => ({
      difference,
      operations: new Set(),
      searches: [],
    }));
    if (SEVERITY_ORDER[level] > SEVERITY_ORDER[entry.difference.level]) {
      entry.difference = difference;
      entry.searches.length = 0;
    }
    if (operation !== undefined) entry.operations.add(operation);
    if (searchWitness && level === entry.difference.level && entry.searches.length < MAX_PAYLOADS)
      entry.searches.push(searchWitness);
  }

  get changes(): ContractChange[] {
    // An edit that may break some operations names those alone.
    const entries = [...this.edits].flatMap(([edit, byRule]) =>
      [...byRule].filter(([rule]) => rule !== HARMLESS || byRule.size === 1).map(([, entry]) => ({ edit, entry })),
    );
    const byEdit = groupBy(entries, ({ edit, entry: { difference } }) =>
      difference.isConsequence && isHarm(difference) ? idOf(difference.node) : edit,
    );
    return withDistinctIds(
      [...byEdit.values()].flatMap((group) => this.asOneChange(group.flatMap(({ entry }) => this.settle(entry) ?? []))),
    );
  }

  /** Lets a witness decide the level of an entry that needs one. Undefined if the entry is not to be reported without one. */
  private settle({ difference, operations, searches }: Entry): Settled | undefined {
    const { edit, subject, flattened, scope, rule, node, old, unknown, isUndecided, needsWitness } = difference;
    const witness = lazy(() => this.firstWitness(searches, isUndecided === true || needsWitness === true));
    if (needsWitness && !witness()) return undefined;
    const level = isUndecided && difference.level === 'warning' && witness() ? 'error' : difference.level;
    const what = describe(difference);
    return {
      edit,
      subject,
      flattened,
      scope,
      rule,
      level,
      what,
      node,
      old,
      unknown,
      operations: [...operations],
      witness,
    };
  }

  /** A search that decides a level gets its steps whatever the others took, so that no finding sways another. */
  private firstWitness(searches: Entry['searches'], decidesLevel: boolean): FoundWitness | undefined {
    let allowed = decidesLevel ? STEPS_FOR_ONE : Math.min(STEPS_FOR_ONE, this.stepsLeft);
    for (const search of searches) {
      if (allowed <= 0) break;
      const { found, steps } = search(allowed);
      allowed -= steps;
      if (!decidesLevel) this.stepsLeft -= steps;
      if (found) return found;
    }
    return undefined;
  }

  /** The changes that one edit makes, as one that tells of the gravest first. */
  private asOneChange(changes: readonly Settled[]): ContractChange[] {
    const ordered = changes.toSorted((a, b) => SEVERITY_ORDER[b.level] - SEVERITY_ORDER[a.level]);
    if (!ordered[0]) return [];
    const { node } = ordered[0];
    const operations = [...new Set(changes.flatMap((change) => change.operations))];
    const firstOperation = node.file === this.root ? '' : (operations.toSorted(compareText)[0] ?? '');
    const id = changeId(ordered, node, firstOperation);
    const whats = [...new Set(ordered.map(({ what }) => what))];
    const [first, ...underOtherRules] = [...groupBy(ordered, ({ rule }) => rule).values()]
      .flatMap((group) => group.slice(0, 1))
      .map((change) => ({ ...change, id, operations, further: whats.filter((what) => what !== change.what) }));
    return first ? [{ ...first, underOtherRules }] : [];
  }
}
