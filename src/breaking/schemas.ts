import { perObject, remember } from '../base/collections.js';
import { series } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { ALL_TYPES, type MergedSchema, branchOf, idOf, mergeSchemas, schemaName } from '../schema/merged.js';
import { commonTypes } from '../schema/types.js';
import { type Node, child, descend, pathOf, rootOf } from '../source/node.js';
import type { Difference, Flow } from './difference.js';
import { compareKeywords, valueWords } from './keywords.js';
import { type Comparer, type Pair, recordEdit } from './pair.js';
import { Sameness } from './sameness.js';
import { compareArrays, compareConditions, compareDiscriminators, compareObjects } from './subschemas.js';
import { compareUnions } from './unions.js';
import { blocksComparison, unknownDifference } from './unknown.js';

/** Deciding between branches looks ahead, and what it looks at may hold branches again. */
const MAX_LOOKAHEAD = 60;

const isBlank = (flat: MergedSchema): boolean =>
  !flat.form &&
  flat.parts.every(({ value }) =>
    Object.keys(value).every((key) => /^(title|description|examples?|allOf|x-(?!extensible-enum).*)$/.test(key)),
  ) &&
  !flat.typed;

/** Compares schemas as a graph of pairs. Each pair is compared once for each flow, so shared and recursive schemas end. */
export class SchemaComparer implements Comparer {
  private readonly pairs = new Map<string, Pair>();
  private readonly harmless = new Set<Pair>();
  private readonly sameness: Sameness;
  private readonly gathered = perObject((top: Pair) => [...this.below(top)].flatMap(({ differences }) => differences));
  private lookahead = 0;

  constructor(
    readonly before: Spec,
    readonly after: Spec,
    readonly today: string,
  ) {
    this.sameness = new Sameness(before, after);
  }

  same(a: Node | undefined, b: Node | undefined): boolean {
    return this.sameness.same(a, b);
  }

  /** The differences in and below two schemas of one operation. */
  differences(a: MergedSchema, b: MergedSchema, flow: Flow): Difference[] {
    if (this.areAlike(a.roots, b.roots) && !a.form && !b.form) return [];
    const outer = { flow, hides: flow === 'sends' ? 'readOnly' : 'writeOnly', anchor: undefined } as const;
    return this.gathered(this.pairOfFlats(outer, a, b));
  }

  pairOfNodes(outer: Pair, was: readonly Node[], is: readonly Node[], flow?: Flow): Pair | undefined {
    if (this.areAlike(was, is)) return undefined;
    return this.pairOfFlats(
      outer,
      mergeSchemas(this.before, was, outer.a.at),
      mergeSchemas(this.after, is, outer.b.at),
      flow,
    );
  }

  pairOfFlats(
    outer: Pick<Pair, 'flow' | 'hides' | 'anchor'>,
    a: MergedSchema,
    b: MergedSchema,
    flow = outer.flow,
  ): Pair {
    const anchor = this.anchorFor(a, b, outer.anchor);
    const key = `${a.id} ${b.id} ${flow} ${outer.hides} ${idOf(anchor)}`;
    return remember(this.pairs, key, () => ({
      a,
      b,
      flow,
      hides: outer.hides,
      anchor,
      differences: [],
      inner: [],
      state: 'new',
    }));
  }

  harms(pair: Pair | undefined): boolean {
    if (!pair || this.harmless.has(pair)) return false;
    if (this.lookahead >= MAX_LOOKAHEAD) return true;
    this.lookahead++;
    const seen: Pair[] = [];
    let harmful = false;
    for (const inner of this.below(pair, this.harmless)) {
      seen.push(inner);
      if ((harmful = inner.differences.some(({ level }) => level === 'error' || level === 'warning'))) break;
    }
    this.lookahead--;
    if (!harmful && seen.every(({ state }) => state === 'done')) for (const inner of seen) this.harmless.add(inner);
    return harmful;
  }

  private areAlike(was: readonly Node[], is: readonly Node[]): boolean {
    return was.length === is.length && was.every((node, index) => this.same(node, is[index]));
  }

  /** A ref that now leads to another schema, which the old revision had too, is itself the edit. */
  private anchorFor(a: MergedSchema, b: MergedSchema, inherited: Node | undefined): Node | undefined {
    const [was, is] = [a, b].map(branchOf);
    const target = is && this.after.target(is);
    if (!is || !target) return inherited;
    const old = target.file === this.after.root.file ? this.before.root.file : this.before.files.open(target.file.path);
    const path = pathOf(target);
    const found =
      typeof old === 'string' || !this.before.resolver.parsed.has(old) ? undefined : descend(rootOf(old), path);
    if (found?.found !== path.length) return inherited;
    const former = this.before.resolve(found.node)?.value;
    return was && former === this.before.resolve(was)?.value
      ? undefined
      : a.parts.some(({ value }) => value === former)
        ? inherited
        : (inherited ?? child(is, '$ref'));
  }

  private *below(start: Pair, skip?: ReadonlySet<Pair>): Generator<Pair> {
    const reached = new Set([start]);
    for (const pair of reached) {
      if (pair.state === 'new') {
        pair.state = 'open';
        this.compare(pair);
        pair.state = 'done';
      }
      yield pair;
      for (const inner of pair.inner) if (!skip?.has(inner)) reached.add(inner);
    }
  }

  private compare(pair: Pair): void {
    const { a, b } = pair;
    const unknown = unknownDifference(this, a.unknown, b.unknown, b.at);
    if (unknown) pair.differences.push(unknown);
    if (blocksComparison(unknown) || (isBlank(a) && isBlank(b))) return;
    if ((isBlank(a) && b.typed) || (isBlank(b) && a.typed)) {
      const [typed, effect] = b.typed ? ([b, 'narrows'] as const) : ([a, 'widens'] as const);
      const kind = typed.values ? valueWords(typed.values.values()) : series(typed.types, 'or') || 'nothing';
      const what = `${schemaName(b)} changed from ${b.typed ? `any value to ${kind}` : `${kind} to any value`}`;
      if (typed.values || typed.types.length < ALL_TYPES.length)
        return recordEdit(pair, { effect, sure: true, what, node: b.at });
    }
    compareDiscriminators(this, pair);
    if (a.unions.length + b.unions.length > 0) return compareUnions(this, pair);
    for (const edit of compareKeywords(a, b)) recordEdit(pair, edit);
    const common = commonTypes(a.types, b.types);
    if (common.includes('object')) compareObjects(this, pair);
    if (common.includes('array')) compareArrays(this, pair);
    if (common.length > 0) compareConditions(this, pair);
  }
}
