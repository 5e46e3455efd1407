import { getOrInsert, memoize } from '../../base/collections.js';
import type { ContractChange } from '../../diff/change-log.js';
import { type SpecComparison, compareSpecs } from '../../diff/compare.js';
import type { Kind } from '../../diff/edits/kinds.js';
import { factsOf } from '../../diff/edits/record.js';
import type { SpecChange } from '../release/release.js';
import type { Spec } from '../../openapi/spec.js';

const comparisonsFrom = memoize<Spec, Map<Spec, SpecComparison>>(() => new Map());

/** As `compareSpecs`, once for each pair. The verdict and the release notes both ask for what a baseline has become. */
export function compareOnce(before: Spec, after: Spec, today: string): SpecComparison {
  return getOrInsert(comparisonsFrom(before), after, () => compareSpecs(before, after, today));
}

/** The kinds of edit that take an operation away from its address. */
const TAKES_OPERATION: readonly Kind[] = ['operation-removed', 'operation-renamed', 'prefix'];

const isBreak = ({ level }: ContractChange): boolean => level === 'error' || level === 'warning';

/** What a change is about in each operation that it reaches, whatever its values. */
function placesOf(change: ContractChange): string[] {
  const { target, name, keyword } = factsOf(change);
  const about = TAKES_OPERATION.includes(change.edit.kind) ? '' : `${target} ${name} ${keyword}`;
  return (change.operations.length > 0 ? change.operations : ['']).map((operation) => `${operation}\0${about}`);
}

/** The places of the changes at this level or a graver one. */
const placesOfBreaks = (changes: readonly ContractChange[], level: 'error' | 'warning'): Set<string> =>
  new Set(changes.filter((one) => one.level === 'error' || one.level === level).flatMap(placesOf));

/**
 * Gives a test of whether the base already `had` a change. A break that was repaired in part has other values, and so
 * another id. It is still old if the base had broken the same places as badly, and the `step` breaks nothing there.
 */
function oldnessTest(
  had: readonly ContractChange[],
  step: readonly ContractChange[],
): (one: ContractChange) => boolean {
  const byId = new Map(had.map((change) => [change.id, change]));
  const broken = { error: placesOfBreaks(had, 'error'), warning: placesOfBreaks(had, 'warning') };
  const brokenNow = placesOfBreaks(step, 'warning');
  return (change) => {
    const { id, level, operations } = change;
    const twin = byId.get(id);
    if (level !== 'error' && level !== 'warning') return twin !== undefined;
    const isRepeated =
      twin?.level === level && new Set([...twin.operations, ...operations]).size === twin.operations.length;
    return isRepeated || placesOf(change).every((place) => broken[level].has(place) && !brokenNow.has(place));
  };
}

/** An edit of what no client holds yet breaks nobody. */
export function asHarmless(change: ContractChange): ContractChange {
  return {
    ...change,
    rule: undefined,
    underOtherRules: undefined,
    level: isBreak(change) ? 'compatible' : change.level,
  };
}

/** What is told is what the change does to the released contract, and to parts that are not released. */
export interface SinceBase extends SpecChange {
  /** How many breaks of the released contract the base had already. */
  readonly oldBreaks: number;
}

/** What the step from `base` to `head` adds to the changes since `released`. Without that, the spec is new. */
export function sinceBase(released: Spec | undefined, base: Spec, head: Spec, today: string): SinceBase {
  const step = compareOnce(base, head, today);
  const known = step.changes.filter(({ unknown }) => !unknown);
  if (!released)
    return { told: [{ ...step, changes: known.map(asHarmless) }], sinceRelease: undefined, step, oldBreaks: 0 };
  const whole = compareOnce(released, head, today);
  const isOld = oldnessTest(compareOnce(released, base, today).changes, known);
  const fresh = whole.changes.filter((change) => !isOld(change));
  const told = new Set(fresh.flatMap(placesOf));
  // Where the baseline cannot be read, nothing shows that a part is unreleased.
  const unread = new Set(
    whole.changes.flatMap(({ unknown, operations }) => (unknown?.side === 'old' ? operations : [])),
  );
  const rated = (change: ContractChange): ContractChange =>
    change.operations.some((label) => unread.has(label)) ? change : asHarmless(change);
  const untold = known.filter((change) => !placesOf(change).some((place) => told.has(place)));
  return {
    sinceRelease: whole,
    step,
    told: [
      { ...whole, changes: fresh },
      { ...step, changes: untold.map(rated) },
    ],
    oldBreaks: whole.changes.filter(isBreak).length - fresh.filter(isBreak).length,
  };
}
