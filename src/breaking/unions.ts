import { series } from '../base/phrase.js';
import { alternativesOf, branchTaken } from '../schema/alternatives.js';
import { admits } from '../schema/constraints.js';
import { type MergedSchema, type Union, branchOf, isNullOnly, keyword } from '../schema/merged.js';
import { isUnlistedNull, overridesWithNull } from '../schema/null.js';
import { areDisjoint, tagsClash } from '../schema/overlap.js';
import { allowsNothing, fewValuesOf } from '../schema/range.js';
import { commonTypes, hasType } from '../schema/types.js';
import { type Node, canonicalOf } from '../source/node.js';
import { own } from '../source/value.js';
import { pairAlternatives, refOf, splitByTag } from './branch-pairing.js';
import { reverse } from './difference.js';
import { isOpenEnum } from './enums.js';
import {
  BRANCH,
  type Comparer,
  type InnerPair,
  type SchemaPair,
  include,
  record,
  recordEdit,
  sourceAndTarget,
} from './schema-pair.js';
import { type Unmatched, keepsToTypes, listOf, typesOfAll, unmatchedNote } from './union-edits.js';
import { unknownDifference, unsharedUnknowns } from './unknown.js';
import { schemaName } from './wording.js';

/** How many other branches are tried, to see if one takes over from a branch that changed or went. */
const MAX_COVER_TRIES = 16;

/** The scalar values of an alternative that none of the others allows. Undefined if its values cannot be listed. */
function uncoveredValues(schema: MergedSchema, others: readonly MergedSchema[]): Node[] | undefined {
  const isNull = isNullOnly(schema);
  if (!isNull && (!schema.values || schema.types.includes('object') || schema.types.includes('array')))
    return undefined;
  // A nullable enum that does not list null is matched by any other that is nullable.
  const isOnlyMeant = isNull && schema.values && [...schema.values.values()].every(isUnlistedNull);
  const allows = (other: MergedSchema, node: Node): boolean =>
    (isOnlyMeant ? other.types.includes('null') : admits(other, node)) &&
    ['not', 'if'].every((name) => keyword(other, name).length === 0);
  const values = isNull ? [{ ...schema.at, value: null }] : (fewValuesOf(schema).values ?? []);
  return values.filter((node) => !others.some((other) => allows(other, node)));
}

/** The `oneOf` lists that an alternative was chosen from, but for those in which a discriminator picks the branch. */
function plainOneOfs({ chosen }: MergedSchema): Union[] {
  return chosen.filter(({ list }) => list.key === 'oneOf' && own(list.parent?.value, 'discriminator') === undefined);
}

/** Whether a value may fit both alternatives, although a `oneOf` lets it fit only one. */
function mayOverlap(schema: MergedSchema, other: MergedSchema): boolean {
  const isOtherBranch = (union: Union): boolean => {
    const taken = branchTaken(other, union);
    return taken !== undefined && taken.value !== branchTaken(schema, union)?.value;
  };
  return !areDisjoint(schema, other) && plainOneOfs(schema).some(isOtherBranch);
}

/**
 * What a client sends must still fit some new alternative, and what it receives must fit some old one. So each of the
 * `sources`, which values come from, must be covered by one of the `targets`, which they must fit.
 */
class UnionComparison {
  private readonly sources: readonly MergedSchema[];
  private readonly targets: readonly MergedSchema[];
  private readonly partners: ReadonlyMap<MergedSchema, MergedSchema>;
  /** Whether values may have moved from one alternative to another. */
  private valuesMoved = false;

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
    const uncovered = this.sources.flatMap((source) => this.compareSource(source) ?? []);
    const unused = this.targets.flatMap((target) => this.compareTarget(target) ?? []);
    const [lost, gained] = this.pair.flow === 'sends' ? [uncovered, unused] : [unused, uncovered];
    if (lost.length > 0 && gained.length > 0 && this.sharesNoType()) this.recordRetyped();
    else this.recordUnmatched(lost, gained);
    this.warnOfOverlap();
    return [...lost, ...gained].map(({ alternative }) => alternative);
  }

  private pairFor(source: MergedSchema, target: MergedSchema, flow = this.pair.flow): InnerPair {
    const [was, is] = this.pair.flow === 'sends' ? [source, target] : [target, source];
    return this.comparer.pairOfSchemas(this.pair, BRANCH, was, is, flow);
  }

  /** Includes the pair that tells what became of a source. If there is none, it gives what no target takes. */
  private compareSource(source: MergedSchema): Unmatched | undefined {
    const partner = this.partners.get(source);
    const direct = partner && this.pairFor(source, partner);
    const uncovered = uncoveredValues(source, this.targets);
    if (direct && !this.comparer.harms(direct)) {
      const isRegrouped =
        uncovered?.length === 0 &&
        uncoveredValues(partner, this.sources)?.length === 0 &&
        source.values?.size !== partner.values?.size;
      return isRegrouped ? undefined : void include(this.pair, direct);
    }
    this.valuesMoved ||=
      uncovered?.length === 0 || this.targets.some((target) => target !== partner && !areDisjoint(source, target));
    if (uncovered?.length === 0) return undefined;
    if (uncovered && !isNullOnly(source) && !this.hasUnknownTarget) return this.compareValues(source, uncovered);
    const cover = this.coverFor(source) ?? direct ?? this.sameComponent(source);
    include(this.pair, cover);
    return cover || this.hasUnknownTarget ? undefined : { alternative: source };
  }

  /** Where the values are just those that a source's partner lacks, the pair of the two says so, as it does elsewhere. */
  private compareValues(source: MergedSchema, uncovered: readonly Node[]): Unmatched | undefined {
    const partner = this.partners.get(source);
    const lacking = partner?.values && uncoveredValues(source, [partner])?.map(canonicalOf).join();
    const pair = partner ? undefined : this.sameComponent(source);
    if (partner && lacking === uncovered.map(canonicalOf).join())
      return void include(this.pair, this.pairFor(source, partner));
    if (pair) return void include(this.pair, pair);
    const isExpected = ({ value }: Node): boolean =>
      this.pair.flow === 'receives' &&
      this.targets.some((target) => isOpenEnum(target) && hasType(target.types, value));
    const values = uncovered.filter((node) => !isExpected(node));
    return values.length > 0 ? { alternative: source, values } : undefined;
  }

  private compareTarget(target: MergedSchema): Unmatched | undefined {
    const values = uncoveredValues(target, this.sources);
    if (this.partners.has(target) || values?.length === 0) return undefined;
    const pair = this.sameComponent(target);
    include(this.pair, pair);
    return pair ? undefined : { alternative: target, values };
  }

  /** For an alternative without a partner, the pair with the same branch in the other revision, whose type has changed. */
  private sameComponent(alternative: MergedSchema): InnerPair | undefined {
    const isSource = this.sources.includes(alternative);
    const ref = alternative.chosen.length > 0 && !alternative.pinned ? refOf(alternative) : '';
    const other = ref === '' ? undefined : (isSource ? this.targets : this.sources).find((one) => refOf(one) === ref);
    if (!other || other.chosen.length === 0) return undefined;
    const [own, others] = [alternative.whole ?? alternative, other.whole ?? other];
    return isSource ? this.pairFor(own, others) : this.pairFor(others, own);
  }

  /** The pair with a target, other than the source's partner, that takes all of its values. */
  private coverFor(source: MergedSchema): InnerPair | undefined {
    return this.targets
      .filter((target) => target !== this.partners.get(source))
      .filter((target) => commonTypes(source.types, target.types).length > 0 && !tagsClash(source, target, false))
      .slice(0, MAX_COVER_TRIES)
      .map((target) => this.pairFor(source, target))
      .find((inner) => !this.comparer.harms(inner));
  }

  private sharesNoType(): boolean {
    return commonTypes(typesOfAll(this.olds), typesOfAll(this.news)).every((type) => type === 'null');
  }

  private recordRetyped(): void {
    const [was, is] = [typesOfAll(this.olds), typesOfAll(this.news)];
    const words = (types: string[], others: string[]): string =>
      series(
        types.filter((type) => type !== 'null' || !others.includes(type)),
        'or',
      ) || 'null';
    recordEdit(this.pair, {
      effect: 'swaps',
      sure: true,
      words: (subject) => `the type of ${subject} changed from ${words(was, is)} to ${words(is, was)}`,
      node: listOf(this.pair.is),
      keyword: 'type',
      aim: {},
    });
  }

  /** A union has grown if it keeps to its types, and if something of the old one is left. */
  private recordUnmatched(lost: readonly Unmatched[], gained: readonly Unmatched[]): void {
    const { pair, olds, news } = this;
    const [[firstLost, ...moreLost], [firstGained, ...moreGained]] = [lost, gained];
    if (firstLost)
      recordEdit(pair, {
        ...unmatchedNote(pair, 'lost', [firstLost, ...moreLost], news),
        effect: 'narrows',
        sure: true,
      });
    if (!firstGained) return;
    const isLeft = (old: MergedSchema): boolean =>
      !isNullOnly(old) && !lost.some(({ alternative }) => alternative === old);
    const isGrowth = olds.some(isLeft) && keepsToTypes(gained, olds);
    recordEdit(pair, {
      ...unmatchedNote(pair, 'gained', [firstGained, ...moreGained], news),
      effect: 'widens',
      sure: true,
      isGrowth,
    });
  }

  /** Whether a target takes no more values than its partner, and so cannot have grown into another branch. */
  private hasNotGrown(target: MergedSchema): boolean {
    const source = this.partners.get(target);
    const layout = ({ chosen }: MergedSchema): string => chosen.map(({ list }) => list.key).join();
    if (!source || layout(source) !== layout(target)) return false;
    return !this.comparer.harms(this.pairFor(source, target, reverse(this.pair.flow)));
  }

  /** A value must fit exactly one branch of a `oneOf`, so a branch that grows into another one shuts values out. */
  private warnOfOverlap(): void {
    const { pair, targets } = this;
    const isNullOfWrapper = (target: MergedSchema): boolean =>
      isNullOnly(target) && target.parts.slice(0, 1).some(({ value }) => overridesWithNull(target.spec, value));
    const overlapping = targets
      .filter((target) => plainOneOfs(target).length > 0 && !isNullOfWrapper(target))
      .find(
        (target) =>
          targets.some((other) => mayOverlap(target, other)) && (this.valuesMoved || !this.hasNotGrown(target)),
      );
    if (!overlapping) return;
    const sends = pair.flow === 'sends';
    const list = sends ? plainOneOfs(overlapping).at(-1)?.list : undefined;
    record(pair, 'warning', {
      words: (subject) =>
        `the 'oneOf' of ${subject} changed, and a value may fit more than one of its ${sends ? 'new' : 'old'} branches`,
      node: list ?? pair.is.unions[0]?.list,
      owner: list?.parent,
      aim: { keywords: ['ambiguous'] },
      isUndecided: sends,
      isGrowth: true,
    });
  }
}

function recordTooMany(pair: SchemaPair, side: 'old' | 'new'): void {
  const node = listOf(pair.is);
  if (side === 'old') {
    const words = (subject: string): string =>
      `${subject} changed, and has too many combinations of branches to compare`;
    return record(pair, 'warning', { words, node });
  }
  const what = `${schemaName(pair.is.at)} now has too many combinations of branches to compare`;
  pair.unknowns.push({
    rule: 'breaking-unknown',
    level: 'unknown',
    what,
    node,
    unknown: { side, remote: false, chain: [] },
  });
}

/** Compares two schemas of which at least one has `oneOf` or `anyOf`, and gives the alternatives that came or went. */
export function compareUnions(comparer: Comparer, pair: SchemaPair): MergedSchema[] {
  const [olds, news] = [alternativesOf(pair.was), alternativesOf(pair.is)];
  if (!olds || !news) {
    recordTooMany(pair, olds ? 'new' : 'old');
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
    isReadable(schema) && !allowsNothing(schema) && !(pair.isText && isNullOnly(schema));
  const compared = splitByTag(olds.filter(counts), news.filter(counts));
  const hasUnknownTarget = pair.flow === 'sends' ? unshared.new : unshared.old;
  return new UnionComparison(comparer, pair, ...compared, hasUnknownTarget).run();
}
