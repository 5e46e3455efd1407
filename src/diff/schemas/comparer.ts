import { getOrInsert, lazy, memoize } from '../../base/collections.js';
import type { Writing } from '../../model/parameters/writing.js';
import type { Spec } from '../../openapi/spec.js';
import { inDynamicScope } from '../../schema/dynamic-merge.js';
import { idOf } from '../../schema/identity.js';
import { type MergedSchema, mergeSchemas, withoutNull } from '../../schema/merged.js';
import type { Node } from '../../source/node.js';
import { type Difference, isHarm, sourceAndTarget } from '../difference.js';
import type { Flow } from '../edits/kinds.js';
import { Sameness } from '../sameness.js';
import { type Payload, WitnessSearch } from '../witness/search.js';
import { comparePair } from './compare-pair.js';
import { locate, marksAtTop, marksFor } from './locate.js';
import { ChangedReach } from './reach.js';
import type { Comparer, InnerPair, SchemaPair, SchemaStep, Use } from './schema-pair.js';
import { soleItemOf, writingAfter } from './text.js';

/** To choose between branches, their schemas are compared ahead of time. Those may hold branches too, up to this depth. */
const MAX_LOOKAHEAD = 60;

const locatedEdits = memoize((pair: SchemaPair) =>
  pair.edits.map((edit) => ({ difference: locate(pair, edit), goal: edit.goal })),
);

const writingKey = memoize((writing: Writing): string => JSON.stringify(writing));

/** How a pair is reached: from the pair around it or, at the top, as the payload itself. */
type Origin = { readonly outer: SchemaPair; readonly step: SchemaStep } | Pick<Payload, 'namedAs'>;

/** Compares schemas as a graph of pairs. Each pair is compared once for each use, so shared and recursive schemas end. */
export class SchemaComparer implements Comparer {
  private readonly pairs = new Map<string, SchemaPair>();
  private readonly harmless = new Set<SchemaPair>();
  private readonly sameness: Sameness;
  private readonly witnesses = new WitnessSearch();
  private readonly reach = new ChangedReach();
  private lookahead = 0;
  readonly sameSchemes = lazy(() => this.sameness.sameSchemes());

  constructor(
    readonly before: Spec,
    readonly after: Spec,
    readonly today: string,
    private readonly takesShortcuts = true,
  ) {
    this.sameness = new Sameness(before, after);
  }

  same(was: Node | undefined, is: Node | undefined): boolean {
    return this.sameness.same(was, is);
  }

  /** Whether two parts need no comparison, because they are written alike. */
  canSkip(was: Node | undefined, is: Node | undefined): boolean {
    return this.takesShortcuts && this.same(was, is);
  }

  /** The differences in and below the two schemas of a body, a parameter or a header. */
  differences(was: MergedSchema, is: MergedSchema, payload: Payload): Difference[] {
    if (this.areAlike(was.roots, is.roots) && !was.form && !is.form) return [];
    const { flow, writing } = payload;
    const top = this.pairFor({ flow, hides: flow === 'sends' ? 'readOnly' : 'writeOnly', writing }, was, is, payload);
    return this.changedBelow(top).flatMap((pair) => [
      ...pair.unknowns,
      ...locatedEdits(pair).map(({ difference, goal }): Difference => {
        if (!goal || !isHarm(difference)) return difference;
        return { ...difference, searchWitness: (steps) => this.witnesses.find({ top, pair, goal, payload }, steps) };
      }),
    ]);
  }

  pairOfNodes(
    outer: SchemaPair,
    step: SchemaStep,
    was: readonly Node[],
    is: readonly Node[],
    flow?: Flow,
  ): InnerPair | undefined {
    if (this.areAlike(was, is)) return undefined;
    const [old, now] = [mergeSchemas(outer.was.spec, was, outer.was.at), mergeSchemas(outer.is.spec, is, outer.is.at)];
    return this.pairOfSchemas(outer, step, old, now, flow);
  }

  pairOfSchemas(
    outer: SchemaPair,
    step: SchemaStep,
    was: MergedSchema,
    is: MergedSchema,
    flow = outer.flow,
  ): InnerPair {
    const writing = writingAfter(outer, step, flow === 'sends' ? was : is);
    return { step, pair: this.pairFor({ flow, hides: outer.hides, writing }, was, is, { outer, step }) };
  }

  harms(start: InnerPair | undefined): boolean {
    if (!start || this.harmless.has(start.pair)) return false;
    if (this.lookahead >= MAX_LOOKAHEAD) return true;
    this.lookahead++;
    const seen: SchemaPair[] = [];
    let isHarmful = false;
    for (const inner of this.below(start.pair, this.harmless)) {
      seen.push(inner);
      isHarmful = inner.edits.some(isHarm);
      if (isHarmful) break;
    }
    this.lookahead--;
    // A pair that is still being compared may yet turn out to do harm, so nothing is kept about it.
    const areAllDone = seen.every(({ state }) => state === 'done');
    if (!isHarmful && areAllDone) for (const inner of seen) this.harmless.add(inner);
    return isHarmful;
  }

  breaks(start: InnerPair | undefined): boolean {
    if (!start || this.lookahead >= MAX_LOOKAHEAD) return false;
    this.lookahead++;
    const pairs = [...this.below(start.pair, this.harmless)];
    this.lookahead--;
    return pairs.some(({ edits }) => edits.some(({ level }) => level === 'error'));
  }

  /** The changed pairs in and below a payload's own. Those that no earlier payload reached come first, the nearest first. */
  private changedBelow(top: SchemaPair): SchemaPair[] {
    const fresh = this.reach.has(top) ? [] : [...this.below(top, this.reach)];
    this.reach.add(top);
    const changed = new Set(this.reach.changedBelow(top));
    return [...new Set([...fresh.filter((pair) => changed.has(pair)), ...changed])];
  }

  private pairFor(use: Use, oldWritten: MergedSchema, newWritten: MergedSchema, origin: Origin): SchemaPair {
    const [old, now] = [inDynamicScope(oldWritten), inDynamicScope(newWritten)];
    const { flow, hides, writing } = use;
    const [source, target] = sourceAndTarget({ was: old, is: now, flow });
    // Where a single value has become a list that is written alike, it is compared with the list's item.
    const item = soleItemOf(source, target, writing);
    const [was, is] = sourceAndTarget({ was: source, is: item ?? target, flow });
    const marks = 'outer' in origin ? marksFor(was, is, origin) : marksAtTop(was, is, origin.namedAs);
    const key = `${old.id} ${now.id} ${flow} ${hides} ${writingKey(writing)} ${idOf(marks.anchor)}`;
    const onWire = writing.isText ? withoutNull : (schema: MergedSchema) => schema;
    return getOrInsert(this.pairs, key, () => ({
      ...use,
      ...marks,
      was: onWire(was),
      is: onWire(is),
      list: item && target,
      edits: [],
      unknowns: [],
      inner: [],
      state: 'new',
    }));
  }

  private areAlike(was: readonly Node[], is: readonly Node[]): boolean {
    return was.length === is.length && was.every((node, index) => this.canSkip(node, is[index]));
  }

  /** The pair and all pairs below it, each compared when it is first reached. */
  private *below(start: SchemaPair, skip?: Pick<ReadonlySet<SchemaPair>, 'has'>): Generator<SchemaPair> {
    const reached = new Set([start]);
    for (const pair of reached) {
      if (pair.state === 'new') {
        pair.state = 'open';
        comparePair(this, pair);
        pair.state = 'done';
      }
      yield pair;
      for (const inner of pair.inner) if (!skip?.has(inner.pair)) reached.add(inner.pair);
    }
  }
}
