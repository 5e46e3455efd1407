import { lazy } from '../../../base/collections.js';
import { alternativesOf, branchTaken } from '../../../schema/alternatives.js';
import { overridesWithNull } from '../../../schema/keywords/null.js';
import { propertiesIn } from '../../../schema/keywords/properties.js';
import { allowsNothing } from '../../../schema/keywords/range.js';
import { commonTypes, hasType } from '../../../schema/keywords/types.js';
import { type MergedSchema, type Union, branchOf, isNullOnly } from '../../../schema/merged.js';
import { areDisjoint, mayOrdinarilyFit, tagsClash } from '../../../schema/overlap.js';
import { type Node, canonicalOf } from '../../../source/node.js';
import { own } from '../../../source/value.js';
import { differenceAt, reverse, sourceAndTarget } from '../../difference.js';
import type { Edit } from '../../edits/kinds.js';
import { schemaSubject } from '../../edits/subject.js';
import { unknownDifference, unsharedUnknowns } from '../../unknown.js';
import { flattenedHolder } from '../anchors.js';
import { isOpenEnum } from '../keywords/enums.js';
import { BRANCH, type Comparer, type InnerPair, type SchemaPair, include, record } from '../schema-pair.js';
import { soleItemOf, staysText } from '../text.js';
import { pairAlternatives, refOf } from './branch-pairing.js';
import { splitByTag } from './tag-splitting.js';
import { type Unmatched, keepsToTypes, listOf, recordUnmatched, typesOfAll } from './unmatched.js';
import { possibleSharers, uncoveredValues } from './values.js';

/** How many other branches are tried, to see if one takes over from a branch that changed or went. */
const MAX_COVER_TRIES = 16;

/** What became of an alternative. With neither field, the other revision allows its values and there is nothing to say. */
interface BranchMatch {
  /** The pair that tells how it changed. */
  readonly inner?: InnerPair | undefined;
  /** What the other revision has no place for. */
  readonly unmatched?: Unmatched;
}

/** The `oneOf` lists that an alternative was chosen from, but for those in which a discriminator picks the branch. */
function plainOneOfs({ chosen }: MergedSchema): Union[] {
  return chosen.filter(({ list }) => list.key === 'oneOf' && own(list.parent?.value, 'discriminator') === undefined);
}

/** The plain `oneOf` in which two alternatives have taken different branches. It lets a value fit only one of them. */
function oneOfBetween(schema: MergedSchema, other: MergedSchema): Union | undefined {
  return plainOneOfs(schema).find((union) => {
    const taken = branchTaken(other, union);
    return taken !== undefined && taken.value !== branchTaken(schema, union)?.value;
  });
}

/**
 * What a client sends must still fit some new alternative, and what it receives must fit some old one. So each of the
 * `sources`, which values come from, must be covered by one of the `targets`, which they must fit.
 */
class UnionComparison {
  private readonly sources: readonly MergedSchema[];
  private readonly targets: readonly MergedSchema[];
  private readonly partners: ReadonlyMap<MergedSchema, MergedSchema>;
  private readonly valuesMoved = lazy(() => this.sources.some((source) => this.mayHaveMoved(source)));

  constructor(
    private readonly comparer: Comparer,
    private readonly pair: SchemaPair,
    private readonly olds: readonly MergedSchema[],
    private readonly news: readonly MergedSchema[],
    /** An alternative that cannot be read may cover any source. */
    private readonly hasUnknownTarget: boolean,
  ) {
    [this.sources, this.targets] = sourceAndTarget({ was: olds, is: news, flow: pair.flow });
    this.partners = pairAlternatives(comparer, olds, news);
  }

  /** Gives the alternatives that it has reported as lost or gained. */
  run(): MergedSchema[] {
    const uncovered = this.sources.flatMap((source) => this.adopt(this.compareSource(source)));
    const unused = this.targets.flatMap((target) => this.adopt(this.compareTarget(target)));
    const [lost, gained] = this.pair.flow === 'sends' ? [uncovered, unused] : [unused, uncovered];
    if (lost.length > 0 && gained.length > 0 && this.sharesNoType()) this.recordRetyped();
    else this.recordLostAndGained(lost, gained);
    this.recordOverlap(lost.length > 0 && gained.length === 0);
    return [...lost, ...gained].map(({ alternative }) => alternative);
  }

  private pairFor(source: MergedSchema, target: MergedSchema, flow = this.pair.flow): InnerPair {
    const [was, is] = this.pair.flow === 'sends' ? [source, target] : [target, source];
    return this.comparer.pairOfSchemas(this.pair, BRANCH, was, is, flow);
  }

  /** Includes the pair of a match, and gives what is left unmatched. */
  private adopt({ inner, unmatched }: BranchMatch): Unmatched[] {
    include(this.pair, inner);
    return unmatched ? [unmatched] : [];
  }

  private uncovered(alternative: MergedSchema, others: readonly MergedSchema[]): Node[] | undefined {
    return uncoveredValues(alternative, others, this.pair.writing);
  }

  /** Whether a source's partner takes all of its values. */
  private isKept(source: MergedSchema): boolean {
    const partner = this.partners.get(source);
    return partner !== undefined && !this.comparer.harms(this.pairFor(source, partner));
  }

  /** Whether two partners differ only in how the same values are shared out among the alternatives. */
  private isRegrouped(source: MergedSchema, partner: MergedSchema): boolean {
    return (
      source.values?.size !== partner.values?.size &&
      this.uncovered(source, this.targets)?.length === 0 &&
      this.uncovered(partner, this.sources)?.length === 0
    );
  }

  private compareSource(source: MergedSchema): BranchMatch {
    const partner = this.partners.get(source);
    const direct = partner && this.pairFor(source, partner);
    if (partner && this.isKept(source)) return this.isRegrouped(source, partner) ? {} : { inner: direct };
    const uncovered = this.uncovered(source, this.targets);
    if (uncovered?.length === 0) return {};
    if (uncovered && !isNullOnly(source) && !this.hasUnknownTarget) return this.compareValues(source, uncovered);
    const cover = this.coverFor(source);
    // Another branch that both revisions have may take the values of an edited one. How those two differ is no edit.
    if (cover && partner && refOf(partner) !== '' && refOf(partner) === refOf(source) && this.partners.has(cover))
      return {};
    const inner =
      (cover && this.pairFor(source, cover)) ??
      direct ??
      this.sameComponent(source) ??
      this.pairAsText(source) ??
      this.withoutChoice(source);
    return inner || this.hasUnknownTarget ? { inner } : { unmatched: { alternative: source } };
  }

  /** If a branch's enum has simply lost these values, that is reported as an edit of the enum, and not of the union. */
  private compareValues(source: MergedSchema, uncovered: readonly Node[]): BranchMatch {
    const partner = this.partners.get(source);
    const lacking = partner?.values && this.uncovered(source, [partner])?.map(canonicalOf).join();
    if (partner && lacking === uncovered.map(canonicalOf).join()) return { inner: this.pairFor(source, partner) };
    const inner = partner ? undefined : this.sameComponent(source);
    if (inner) return { inner };
    const isExpected = ({ value }: Node): boolean =>
      this.pair.flow === 'receives' &&
      this.targets.some((target) => isOpenEnum(target) && hasType(target.types, value));
    const values = uncovered.filter((node) => !isExpected(node));
    return values.length > 0 ? { unmatched: { alternative: source, values } } : {};
  }

  private compareTarget(target: MergedSchema): BranchMatch {
    if (this.partners.has(target)) return {};
    // The one object that has taken the place of a choice is compared with another of its branches.
    if (this.pair.flow === 'receives' && this.flattenedHolderOf(target)) return {};
    const values = this.uncovered(target, this.sources);
    if (values?.length === 0) return {};
    const inner = this.sameComponent(target);
    return inner ? { inner } : { unmatched: { alternative: target, values } };
  }

  /** The pair with a target of another type that may take a source's text: a list of such values, or any string. */
  private pairAsText(source: MergedSchema): InnerPair | undefined {
    const { writing } = this.pair;
    const takers = this.targets.filter(
      (target) => writing.isText && (soleItemOf(source, target, writing) ?? staysText(source, target)),
    );
    const pairs = takers.slice(0, MAX_COVER_TRIES).map((target) => this.pairFor(source, target));
    return pairs.find((inner) => !this.comparer.harms(inner)) ?? pairs.find((inner) => !this.comparer.breaks(inner));
  }

  /** Where an object has dropped its `oneOf` and kept its properties, each branch is compared with the plain object. */
  private withoutChoice(source: MergedSchema): InnerPair | undefined {
    const [whole, target] = sourceAndTarget(this.pair);
    const isSameObject = [...propertiesIn(target).keys()].every((name) => propertiesIn(whole).has(name));
    const alternative = this.targets.find(({ types }) => commonTypes(source.types, types).includes('object'));
    if (target.unions.length > 0 || !isSameObject || !alternative) return undefined;
    const inner = this.pairFor(source, alternative);
    return this.comparer.breaks(inner) ? undefined : inner;
  }

  /** For an alternative without a partner, the pair with the same branch in the other revision, whose type has changed. */
  private sameComponent(alternative: MergedSchema): InnerPair | undefined {
    const isSource = this.sources.includes(alternative);
    const ref = alternative.chosen.length > 0 && !alternative.pinned ? refOf(alternative) : '';
    const other = ref === '' ? undefined : (isSource ? this.targets : this.sources).find((one) => refOf(one) === ref);
    if (!other || other.chosen.length === 0) return undefined;
    const [whole, otherWhole] = [alternative.whole ?? alternative, other.whole ?? other];
    return isSource ? this.pairFor(whole, otherWhole) : this.pairFor(otherWhole, whole);
  }

  /** A target, other than the source's partner, that takes all of its values. */
  private coverFor(source: MergedSchema): MergedSchema | undefined {
    return this.targets
      .filter((target) => target !== this.partners.get(source))
      .filter((target) => commonTypes(source.types, target.types).length > 0 && !tagsClash(source, target, false))
      .slice(0, MAX_COVER_TRIES)
      .find((target) => !this.comparer.harms(this.pairFor(source, target)));
  }

  private sharesNoType(): boolean {
    return commonTypes(typesOfAll(this.olds), typesOfAll(this.news)).every((type) => type === 'null');
  }

  private recordRetyped(): void {
    const [before, after] = [typesOfAll(this.olds), typesOfAll(this.news)];
    const edit: Edit = { kind: 'union-type', before, after, effect: 'swaps', sure: true };
    record(this.pair, { edit, node: listOf(this.pair.is), goal: {} });
  }

  /** A union has grown if it keeps to its types, and if something of the old one is left. */
  private recordLostAndGained(lost: readonly Unmatched[], gained: readonly Unmatched[]): void {
    const { pair, olds, news } = this;
    const gone = new Set(lost.map(({ alternative }) => alternative));
    const isGrowth = olds.some((old) => !isNullOnly(old) && !gone.has(old)) && keepsToTypes(gained, olds);
    recordUnmatched(pair, { olds, news }, 'lost', lost);
    recordUnmatched(pair, { olds, news }, 'gained', gained, isGrowth);
  }

  /** Whether a target takes no more values than its partner, and so cannot have grown into another branch. */
  private hasNotGrown(target: MergedSchema): boolean {
    const source = this.partners.get(target);
    const layout = ({ chosen }: MergedSchema): string => chosen.map(({ list }) => list.key).join();
    if (!source || layout(source) !== layout(target)) return false;
    return !this.comparer.harms(this.pairFor(source, target, reverse(this.pair.flow)));
  }

  /** Whether values of a source may have moved to another alternative than its partner. */
  private mayHaveMoved(source: MergedSchema): boolean {
    const isOtherHome = (target: MergedSchema): boolean =>
      target !== this.partners.get(source) && !areDisjoint(source, target);
    return (
      !this.isKept(source) && (this.uncovered(source, this.targets)?.length === 0 || this.targets.some(isOtherHome))
    );
  }

  /** The schema that an old alternative was a branch of, if that is now one object. */
  private flattenedHolderOf(was: MergedSchema): Node | undefined {
    const homes = this.news.filter((is) => !tagsClash(was, is, false)).slice(0, MAX_COVER_TRIES);
    return was.chosen.flatMap((union) => homes.map((is) => flattenedHolder({ was, is }, union))).find(Boolean);
  }

  /** The sources whose values a target takes. */
  private sourcesOf(target: MergedSchema): MergedSchema[] {
    const partner = this.partners.get(target);
    const moved = this.valuesMoved() ? this.sources.filter((source) => mayOrdinarilyFit(source, target)) : [];
    return partner ? [partner, ...moved] : moved;
  }

  /** Whether an ordinary value of a source may fit both targets, although a `oneOf` lets it fit only one. */
  private mayOverlap(target: MergedSchema, other: MergedSchema): boolean {
    if (areDisjoint(target, other) || !oneOfBetween(target, other)) return false;
    const spills = (from: MergedSchema, into: MergedSchema): boolean =>
      this.sourcesOf(from).some((source) => mayOrdinarilyFit(source, into));
    return spills(target, other) || spills(other, target);
  }

  /**
   * A value must fit exactly one branch of a `oneOf`, so a branch that grows into another one shuts values out. In a
   * request a witness makes that an error. For a response that has only lost branches, it takes one to report it at all.
   */
  private recordOverlap(hasOnlyLost: boolean): void {
    const { pair, targets } = this;
    const isNullOfWrapper = (target: MergedSchema): boolean =>
      isNullOnly(target) && target.parts.slice(0, 1).some(({ value }) => overridesWithNull(target.spec, value));
    const overlapping = targets
      .filter((target) => plainOneOfs(target).length > 0 && !isNullOfWrapper(target))
      .find(
        (target) =>
          possibleSharers(target, targets).some((other) => this.mayOverlap(target, other)) &&
          (this.valuesMoved() || !this.hasNotGrown(target)),
      );
    if (!overlapping) return;
    const sends = pair.flow === 'sends';
    const list = sends ? plainOneOfs(overlapping).at(-1)?.list : undefined;
    const flattened = sends ? undefined : this.flattenedHolderOf(overlapping);
    record(pair, {
      edit: { kind: 'overlap', side: sends ? 'new' : 'old', effect: 'swaps', sure: false, isGrowth: true },
      node: list ?? flattened ?? pair.is.unions[0]?.list,
      isConsequence: flattened !== undefined,
      owner: list?.parent,
      goal: { keywords: ['ambiguous'] },
      isUndecided: sends,
      needsWitness: !sends && hasOnlyLost,
    });
  }
}

function warnOfTooMany(pair: SchemaPair): void {
  record(pair, { edit: { kind: 'too-many-branches', effect: 'swaps', sure: false }, node: listOf(pair.is) });
}

/** A union that has become too large to compare could hide any edit, now and later. */
function recordNowTooMany({ is, unknowns }: SchemaPair): void {
  const difference = differenceAt(listOf(is), schemaSubject(is.at), { kind: 'now-too-many-branches' });
  unknowns.push({ ...difference, unknown: { side: 'new', remote: false, chain: [] } });
}

/** Compares two schemas of which at least one has `oneOf` or `anyOf`, and gives the alternatives that came or went. */
export function compareUnions(comparer: Comparer, pair: SchemaPair): MergedSchema[] {
  const [olds, news] = [alternativesOf(pair.was), alternativesOf(pair.is)];
  if (!olds || !news) {
    if (olds) recordNowTooMany(pair);
    else warnOfTooMany(pair);
    return [];
  }
  const [oldUnknown, newUnknown] = [olds.flatMap(({ unknown }) => unknown), news.flatMap(({ unknown }) => unknown)];
  const difference = unknownDifference(comparer, oldUnknown, newUnknown, listOf(pair.is));
  if (difference) pair.unknowns.push(difference);
  const unshared = unsharedUnknowns(comparer, oldUnknown, newUnknown);
  // A branch that is nothing but a ref which cannot be followed would seem to allow any value.
  const isReadable = (schema: MergedSchema): boolean =>
    schema.unknown.length === 0 ||
    (!unshared.old && !unshared.new && schema.spec.resolve(branchOf(schema) ?? schema.at) !== undefined);
  const counts = (schema: MergedSchema): boolean =>
    isReadable(schema) && !allowsNothing(schema) && !(pair.writing.isText && isNullOnly(schema));
  const compared = splitByTag(olds.filter(counts), news.filter(counts));
  if (!compared) {
    warnOfTooMany(pair);
    return [];
  }
  const hasUnknownTarget = pair.flow === 'sends' ? unshared.new : unshared.old;
  return new UnionComparison(comparer, pair, ...compared, hasUnknownTarget).run();
}
