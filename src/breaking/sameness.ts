import { remember } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { type Selection, selectionsOf, subtypeSelections } from '../schema/selections.js';
import { exactAt, isBeyondDouble } from '../source/exact.js';
import type { Node } from '../source/node.js';
import { type Fields, isList } from '../source/value.js';

interface Match {
  readonly values: readonly [unknown, unknown];
  differs: boolean;
  /** The matches that hold only if this one does. */
  readonly dependants: Match[];
}

/** For two values under `key` that are equal as doubles, whether they are equal as they are written. */
function hasSameDigits(a: object, b: object, key: string | number): boolean {
  const value = (a as Fields)[key];
  return !isBeyondDouble(value) || exactAt(a, key, value) === exactAt(b, key, value);
}

/** A subtype's name may go on the wire, as the value of its parent's discriminator. */
function tagsAsSubtype(spec: Spec, { value }: Node): string | undefined {
  return subtypeSelections(spec)
    .get(value)
    ?.map(({ tag }) => tag)
    .join();
}

/**
 * Tells whether two values are written alike, with every ref followed. Most of a spec does not change, and this
 * settles that part at the cost of one pass. Each pair of ref targets is looked at once, so cycles end.
 */
export class Sameness {
  private readonly matches = new Map<unknown, Map<unknown, Match>>();
  private pending: Match[] = [];

  constructor(
    private readonly before: Spec,
    private readonly after: Spec,
  ) {}

  same(a: Node | undefined, b: Node | undefined): boolean {
    if (this.before.version !== this.after.version) return false;
    if (typeof a?.value !== 'object' || typeof b?.value !== 'object') return a?.value === b?.value;
    const match = this.match(a.value, b.value);
    for (let next = this.pending.pop(); next; next = this.pending.pop()) {
      if (this.alike(next.values[0], next.values[1], next)) continue;
      const failed = [next];
      for (const one of failed) {
        if (one.differs) continue;
        one.differs = true;
        for (const dependant of one.dependants) failed.push(dependant);
      }
    }
    return !match.differs;
  }

  private match(a: unknown, b: unknown): Match {
    return remember(
      remember(this.matches, a, () => new Map<unknown, Match>()),
      b,
      () => {
        const match: Match = { values: [a, b], differs: false, dependants: [] };
        this.pending.push(match);
        return match;
      },
    );
  }

  private depend(owner: Match, a: Node | undefined, b: Node | undefined): boolean {
    if (!a || !b || tagsAsSubtype(this.before, a) !== tagsAsSubtype(this.after, b)) return false;
    const match = this.match(a.value, b.value);
    match.dependants.push(owner);
    return !match.differs;
  }

  private alike(a: unknown, b: unknown, owner: Match): boolean {
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
    if (Array.isArray(a) || Array.isArray(b)) {
      return (
        isList(a) &&
        isList(b) &&
        a.length === b.length &&
        a.every((item, index) => this.alike(item, b[index], owner) && hasSameDigits(a, b, index))
      );
    }
    const [left, right] = [a as Fields, b as Fields];
    let unmatched = Object.keys(right).length;
    for (const key in left) {
      unmatched--;
      if (this.isCodeSamples(left, key) && right[key] !== undefined) continue;
      const isAlike = key === '$ref' ? this.refsAlike(left, right, owner) : this.alike(left[key], right[key], owner);
      if (!isAlike || !hasSameDigits(left, right, key)) return false;
    }
    return unmatched === 0 && (left.discriminator === undefined || this.subtypesAlike(left, right, owner));
  }

  /** Code samples are no part of a contract, and often lie in files that a bundle brings in. */
  private isCodeSamples(holder: Fields, key: string): boolean {
    return (
      (key === 'x-codeSamples' || key === 'x-code-samples') && this.before.walked.types.get(holder) === 'Operation'
    );
  }

  private refsAlike(a: Fields, b: Fields, owner: Match): boolean {
    const [was, is] = [this.before.walked.refByHolder.get(a), this.after.walked.refByHolder.get(b)];
    if (!was || !is) return was === is && this.alike(a.$ref, b.$ref, owner);
    if (was.resolution.kind === 'remote' && is.resolution.kind === 'remote') return was.ref === is.ref;
    return this.depend(owner, this.before.target(was.holder), this.after.target(is.holder));
  }

  private subtypesAlike(a: Fields, b: Fields, owner: Match): boolean {
    const selections = (spec: Spec, value: Fields): Map<unknown, Selection> =>
      new Map([...selectionsOf(spec, { ...spec.root, value })].filter(([, { by }]) => by !== 'alias'));
    const [olds, news] = [selections(this.before, a), selections(this.after, b)];
    return (
      olds.size === news.size &&
      [...olds].every(([tag, { schema }]) => this.depend(owner, schema, news.get(tag)?.schema))
    );
  }
}
