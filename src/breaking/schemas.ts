import { perObject, remember } from '../base/collections.js';
import type { Spec } from '../openapi/spec.js';
import { idOf } from '../schema/identity.js';
import { type MergedSchema, mergeSchemas, withoutNull } from '../schema/merged.js';
import type { Node } from '../source/node.js';
import { comparePair } from './compare-pair.js';
import { type Difference, type Flow, isHarm } from './difference.js';
import { locate, marksFor } from './locate.js';
import { Sameness } from './sameness.js';
import type { Comparer, InnerPair, JudgedEdit, SchemaPair, Step, Use } from './schema-pair.js';
import { type Carrier, WitnessSearch } from './witness.js';

/** Deciding between branches looks ahead, and what it looks at may hold branches again. */
const MAX_LOOKAHEAD = 60;

const locatedEdits = perObject((pair: SchemaPair): [Difference, JudgedEdit][] =>
  pair.edits.map((edit) => [locate(pair, edit), edit]),
);

/** Compares schemas as a graph of pairs. Each pair is compared once for each use, so shared and recursive schemas end. */
export class SchemaComparer implements Comparer {
  private readonly pairs = new Map<string, SchemaPair>();
  private readonly harmless = new Set<SchemaPair>();
  private readonly sameness: Sameness;
  private readonly witnesses = new WitnessSearch();
  private readonly changedBelow = perObject((top: SchemaPair) =>
    [...this.below(top)].filter(({ edits, unknowns }) => edits.length + unknowns.length > 0),
  );
  private lookahead = 0;

  constructor(
    readonly before: Spec,
    readonly after: Spec,
    readonly today: string,
  ) {
    this.sameness = new Sameness(before, after);
  }

  same(was: Node | undefined, is: Node | undefined): boolean {
    return this.sameness.same(was, is);
  }

  /** The differences in and below the two schemas of a body, a parameter or a header. */
  differences(was: MergedSchema, is: MergedSchema, carrier: Carrier): Difference[] {
    if (this.areAlike(was.roots, is.roots) && !was.form && !is.form) return [];
    const { flow, isText } = carrier;
    const top = this.pairFor({ flow, hides: flow === 'sends' ? 'readOnly' : 'writeOnly', isText }, was, is);
    return this.changedBelow(top).flatMap((pair) => [
      ...pair.unknowns,
      ...locatedEdits(pair).map(([difference, { aim }]): Difference => {
        if (!aim || !isHarm(difference)) return difference;
        return { ...difference, prove: (steps) => this.witnesses.find({ top, pair, aim, carrier }, steps) };
      }),
    ]);
  }

  pairOfNodes(
    outer: SchemaPair,
    step: Step,
    was: readonly Node[],
    is: readonly Node[],
    flow?: Flow,
  ): InnerPair | undefined {
    if (this.areAlike(was, is)) return undefined;
    const [old, now] = [mergeSchemas(this.before, was, outer.was.at), mergeSchemas(this.after, is, outer.is.at)];
    return this.pairOfSchemas(outer, step, old, now, flow);
  }

  pairOfSchemas(outer: SchemaPair, step: Step, was: MergedSchema, is: MergedSchema, flow = outer.flow): InnerPair {
    return { step, pair: this.pairFor({ flow, hides: outer.hides, isText: outer.isText }, was, is, { outer, step }) };
  }

  harms(start: InnerPair | undefined): boolean {
    if (!start || this.harmless.has(start.pair)) return false;
    if (this.lookahead >= MAX_LOOKAHEAD) return true;
    this.lookahead++;
    const seen: SchemaPair[] = [];
    let harmful = false;
    for (const inner of this.below(start.pair, this.harmless)) {
      seen.push(inner);
      if ((harmful = inner.edits.some(isHarm))) break;
    }
    this.lookahead--;
    if (!harmful && seen.every(({ state }) => state === 'done')) for (const inner of seen) this.harmless.add(inner);
    return harmful;
  }

  private pairFor(use: Use, was: MergedSchema, is: MergedSchema, from?: { outer: SchemaPair; step: Step }): SchemaPair {
    const marks = marksFor(was, is, from);
    const key = `${was.id} ${is.id} ${use.flow} ${use.hides} ${use.isText} ${idOf(marks.anchor)}`;
    const onWire = use.isText ? withoutNull : (schema: MergedSchema) => schema;
    return remember(this.pairs, key, () => ({
      ...use,
      ...marks,
      was: onWire(was),
      is: onWire(is),
      edits: [],
      unknowns: [],
      inner: [],
      state: 'new',
    }));
  }

  private areAlike(was: readonly Node[], is: readonly Node[]): boolean {
    return was.length === is.length && was.every((node, index) => this.same(node, is[index]));
  }

  /** The pair and all pairs below it, each compared when it is first reached. */
  private *below(start: SchemaPair, skip?: ReadonlySet<SchemaPair>): Generator<SchemaPair> {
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
