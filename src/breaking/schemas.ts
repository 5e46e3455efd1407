import { perObject, remember } from '../base/collections.js';
import { series } from '../base/phrase.js';
import type { Spec } from '../openapi/spec.js';
import { idOf } from '../schema/identity.js';
import { ALL_TYPES, type MergedSchema, branchOf, isBlank, mergeSchemas } from '../schema/merged.js';
import { commonTypes } from '../schema/types.js';
import { type Node, child, descend, pathOf, rootOf } from '../source/node.js';
import { compareConditions } from './conditions.js';
import { type Difference, type Flow, atMostWarning } from './difference.js';
import { compareDiscriminators } from './discriminators.js';
import type { SchemaEdit } from './effect.js';
import { compareKeywords } from './keywords.js';
import { Sameness } from './sameness.js';
import { type Comparer, type SchemaPair, recordEdit } from './schema-pair.js';
import { compareArrays, compareObjects } from './subschemas.js';
import { compareUnions } from './unions.js';
import { unknownDifference } from './unknown.js';
import { schemaName, valueWords } from './wording.js';

/** Deciding between branches looks ahead, and what it looks at may hold branches again. */
const MAX_LOOKAHEAD = 60;

/** Where one revision allows any value and the other only some, that is one edit, whatever else the schema says. */
function compareWithBlank(was: MergedSchema, is: MergedSchema): SchemaEdit | undefined {
  const [blank, limited] = is.typed ? [was, is] : [is, was];
  if (!isBlank(blank) || !limited.typed || (!limited.values && limited.types.length >= ALL_TYPES.length))
    return undefined;
  const kind = limited.values ? valueWords(limited.values.values()) : series(limited.types, 'or') || 'nothing';
  const what = `${schemaName(is)} changed from ${is.typed ? `any value to ${kind}` : `${kind} to any value`}`;
  return { effect: is.typed ? 'narrows' : 'widens', sure: true, what, node: is.at };
}

/** The differences of a pair whose old schema has a part that cannot be read, less those that may be none. */
function besideOldUnknown({ was, is, flow, differences }: SchemaPair): Difference[] {
  const keywordIn = ({ parts }: MergedSchema, node: Node | undefined): string | number | undefined =>
    parts.some(({ value }) => value === node?.parent?.value) ? node?.key : undefined;
  const unknownKeywords = was.unknown.flatMap((node) => keywordIn(was, node) ?? []);
  const known = differences.filter(
    ({ node }) => ![node, node.parent].some((one) => unknownKeywords.includes(keywordIn(is, one) ?? '')),
  );
  // Where an unknown part gave way to a known one, that may have shut out before what it shuts out now.
  return flow === 'sends' && is.parts.length > was.parts.length ? known.map(atMostWarning) : known;
}

/** Compares schemas as a graph of pairs. Each pair is compared once for each flow, so shared and recursive schemas end. */
export class SchemaComparer implements Comparer {
  private readonly pairs = new Map<string, SchemaPair>();
  private readonly harmless = new Set<SchemaPair>();
  private readonly sameness: Sameness;
  private readonly gathered = perObject((top: SchemaPair) =>
    [...this.below(top)].flatMap(({ differences }) => differences),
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

  /** The differences in and below two schemas of one operation. */
  differences(was: MergedSchema, is: MergedSchema, flow: Flow): Difference[] {
    if (this.areAlike(was.roots, is.roots) && !was.form && !is.form) return [];
    const outer = { flow, hides: flow === 'sends' ? 'readOnly' : 'writeOnly', anchor: undefined } as const;
    return this.gathered(this.pairOfSchemas(outer, was, is));
  }

  pairOfNodes(outer: SchemaPair, was: readonly Node[], is: readonly Node[], flow?: Flow): SchemaPair | undefined {
    if (this.areAlike(was, is)) return undefined;
    return this.pairOfSchemas(
      outer,
      mergeSchemas(this.before, was, outer.was.at),
      mergeSchemas(this.after, is, outer.is.at),
      flow,
    );
  }

  pairOfSchemas(
    outer: Pick<SchemaPair, 'flow' | 'hides' | 'anchor'>,
    was: MergedSchema,
    is: MergedSchema,
    flow = outer.flow,
  ): SchemaPair {
    const anchor = this.anchorFor(was, is, outer.anchor);
    const key = `${was.id} ${is.id} ${flow} ${outer.hides} ${idOf(anchor)}`;
    return remember(this.pairs, key, () => ({
      was,
      is,
      flow,
      hides: outer.hides,
      anchor,
      differences: [],
      inner: [],
      state: 'new',
    }));
  }

  harms(pair: SchemaPair | undefined): boolean {
    if (!pair || this.harmless.has(pair)) return false;
    if (this.lookahead >= MAX_LOOKAHEAD) return true;
    this.lookahead++;
    const seen: SchemaPair[] = [];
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

  /** The schema that the old revision has at the place of one of the new revision. */
  private formerAt(node: Node): Node | undefined {
    const { before, after } = this;
    const file = node.file === after.root.file ? before.root.file : before.files.open(node.file.path);
    if (typeof file === 'string' || !before.resolver.parsed.has(file)) return undefined;
    const path = pathOf(node);
    const { node: former, found } = descend(rootOf(file), path);
    return found === path.length ? former : undefined;
  }

  /** A ref that now leads to another schema, which the old revision had too, is itself the edit. */
  private anchorFor(was: MergedSchema, is: MergedSchema, inherited: Node | undefined): Node | undefined {
    const [oldRef, newRef] = [branchOf(was), branchOf(is)];
    const target = newRef && this.after.target(newRef);
    const former = target && this.formerAt(target);
    if (!newRef || !former) return inherited;
    const formerValue = this.before.resolve(former)?.value;
    // The ref leads where it did, so what differs was edited there.
    if (oldRef && formerValue === this.before.resolve(oldRef)?.value) return undefined;
    if (was.parts.some(({ value }) => value === formerValue)) return inherited;
    return inherited ?? child(newRef, '$ref');
  }

  /** The pair and all pairs below it, each compared when it is first reached. */
  private *below(start: SchemaPair, skip?: ReadonlySet<SchemaPair>): Generator<SchemaPair> {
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

  private compare(pair: SchemaPair): void {
    const { was, is } = pair;
    const difference = unknownDifference(this, was.unknown, is.unknown, is.at);
    const side = difference?.unknown?.side;
    if (side !== 'new' && !(side === 'old' && isBlank(was))) this.compareReadable(pair);
    if (side === 'old') pair.differences.splice(0, Infinity, ...besideOldUnknown(pair));
    if (difference) pair.differences.unshift(difference);
  }

  private compareReadable(pair: SchemaPair): void {
    const { was, is } = pair;
    if (isBlank(was) && isBlank(is)) return;
    const edit = compareWithBlank(was, is);
    if (edit) return recordEdit(pair, edit);
    compareDiscriminators(this, pair);
    if (was.unions.length + is.unions.length > 0) return compareUnions(this, pair);
    for (const one of compareKeywords(was, is)) recordEdit(pair, one);
    const common = commonTypes(was.types, is.types);
    if (common.includes('object')) compareObjects(this, pair);
    if (common.includes('array')) compareArrays(this, pair);
    if (common.length > 0) compareConditions(this, pair);
  }
}
