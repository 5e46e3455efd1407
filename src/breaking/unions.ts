import { quote } from '../base/phrase.js';
import { alternativesOf } from '../schema/alternatives.js';
import { admits } from '../schema/constraints.js';
import { type MergedSchema, type Union, branchOf, keyword } from '../schema/merged.js';
import { areDisjoint, tagsClash } from '../schema/overlap.js';
import { commonTypes } from '../schema/types.js';
import type { Node } from '../source/node.js';
import { own } from '../source/value.js';
import { pairAlternatives } from './branch-pairing.js';
import { type Level, reverse } from './difference.js';
import { type Comparer, type SchemaPair, include, record } from './schema-pair.js';
import { unknownDifference, unsharedUnknowns } from './unknown.js';
import { schemaName, valueWords } from './wording.js';

/** How many other branches are tried, to see if one takes over from a branch that changed or went. */
const MAX_COVER_TRIES = 16;

const isNullOnly = ({ typed, types }: MergedSchema): boolean => typed && types[0] === 'null';

function alternativeName(schema: MergedSchema): string {
  const ref = own(branchOf(schema)?.value, '$ref');
  const isNamedByRef = typeof ref === 'string' && schema.chosen.length > 0 && !isNullOnly(schema);
  const name = isNamedByRef ? ref.slice(ref.lastIndexOf('/') + 1) : keyword(schema, 'title')[0]?.value;
  if (typeof name === 'string') return quote(name);
  return schema.typed ? `of type ${schema.types.join()}` : 'without a type';
}

/** The scalar values of an alternative that none of the others allows. Undefined if its values cannot be listed. */
function uncoveredValues(schema: MergedSchema, others: readonly MergedSchema[]): Node[] | undefined {
  const isNull = isNullOnly(schema);
  if (!isNull && (!schema.values || schema.types.includes('object') || schema.types.includes('array')))
    return undefined;
  // A nullable enum that does not list null is matched by any other that is nullable.
  const allows = (other: MergedSchema, node: Node): boolean =>
    (isNull && schema.values?.size === 0 ? other.types.includes('null') : admits(other, node)) &&
    ['not', 'if'].every((name) => keyword(other, name).length === 0);
  const values = isNull ? [{ ...schema.at, value: null }] : [...(schema.values?.values() ?? [])];
  return values.filter((node) => !others.some((other) => allows(other, node)));
}

/** The `oneOf` lists that an alternative was chosen from, but for those in which a discriminator picks the branch. */
function plainOneOfs({ chosen }: MergedSchema): Union[] {
  return chosen.filter(({ list }) => list.key === 'oneOf' && own(list.parent?.value, 'discriminator') === undefined);
}

/** The branch of a union that an alternative has taken. Undefined if it does not come from that union. */
function branchTaken({ roots, chosen }: MergedSchema, union: Union): Node | undefined {
  const index = chosen.findIndex(({ list }) => list.value === union.list.value);
  return index < 0 ? undefined : roots[roots.length - chosen.length + index];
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
    olds: readonly MergedSchema[],
    private readonly news: readonly MergedSchema[],
    /** An alternative that cannot be read may cover any source. */
    private readonly hasUnknownTarget: boolean,
  ) {
    [this.sources, this.targets] = pair.flow === 'sends' ? [olds, news] : [news, olds];
    this.partners = pairAlternatives(comparer, olds, news);
  }

  run(): void {
    for (const source of this.sources) this.compareSource(source);
    for (const target of this.targets)
      if (!this.partners.has(target) && uncoveredValues(target, this.sources)?.length !== 0)
        this.recordUnpaired(target, 'compatible');
    this.warnOfOverlap();
  }

  private pairFor(source: MergedSchema, target: MergedSchema, flow = this.pair.flow): SchemaPair {
    const [was, is] = this.pair.flow === 'sends' ? [source, target] : [target, source];
    return this.comparer.pairOfSchemas(this.pair, was, is, flow);
  }

  private compareSource(source: MergedSchema): void {
    const partner = this.partners.get(source);
    const direct = partner && this.pairFor(source, partner);
    const uncovered = uncoveredValues(source, this.targets);
    if (direct && !this.comparer.harms(direct)) {
      const onlyRegrouped =
        uncovered &&
        uncoveredValues(partner, this.sources)?.length === 0 &&
        source.values?.size !== partner.values?.size;
      return onlyRegrouped ? undefined : include(this.pair, direct);
    }
    this.valuesMoved ||=
      uncovered?.length === 0 || this.targets.some((target) => target !== partner && !areDisjoint(source, target));
    if (uncovered?.length === 0) return;
    if (uncovered && !isNullOnly(source) && !this.hasUnknownTarget) return this.recordValues(uncovered, partner);
    const cover = this.coverFor(source) ?? direct;
    if (cover) include(this.pair, cover);
    else if (!this.hasUnknownTarget) this.recordUnpaired(source, 'error');
  }

  /** The pair with a target, other than the source's partner, that takes all of its values. */
  private coverFor(source: MergedSchema): SchemaPair | undefined {
    return this.targets
      .filter((target) => target !== this.partners.get(source))
      .filter((target) => commonTypes(source.types, target.types).length > 0 && !tagsClash(source, target, false))
      .slice(0, MAX_COVER_TRIES)
      .map((target) => this.pairFor(source, target))
      .find((inner) => !this.comparer.harms(inner));
  }

  private recordValues(values: readonly Node[], partner: MergedSchema | undefined): void {
    const { pair } = this;
    const sends = pair.flow === 'sends';
    const what = `${schemaName(pair.is)} ${sends ? 'lost' : 'gained'} the value ${valueWords(values)}`;
    record(pair, 'error', what, (sends ? partner?.at : values[0]) ?? listOf(pair.is));
  }

  private recordUnpaired(alternative: MergedSchema, level: Level): void {
    const { pair } = this;
    const isNew = this.news.includes(alternative);
    const nullWords = isNew ? 'became nullable' : 'is no longer nullable';
    const words = isNullOnly(alternative)
      ? nullWords
      : `${isNew ? 'gained' : 'lost'} the alternative ${alternativeName(alternative)}`;
    const branch = isNew && alternative.chosen.length > 0 ? branchOf(alternative) : undefined;
    record(pair, level, `${schemaName(pair.is)} ${words}`, branch ?? listOf(pair.is));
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
      isNullOnly(target) && target.parts[0]?.value.nullable === true;
    const overlaps = targets
      .filter((target) => plainOneOfs(target).length > 0 && !isNullOfWrapper(target))
      .some(
        (target) =>
          targets.some((other) => mayOverlap(target, other)) && (this.valuesMoved || !this.hasNotGrown(target)),
      );
    const what = `the 'oneOf' of ${schemaName(pair.is)} changed, and a value may fit more than one of its ${pair.flow === 'sends' ? 'new' : 'old'} branches`;
    if (overlaps) record(pair, 'warning', what, pair.is.unions[0]?.list ?? pair.is.at);
  }
}

/** Where a schema lists its alternatives. */
function listOf(schema: MergedSchema): Node {
  return schema.unions[0]?.list ?? keyword(schema, 'type')[0] ?? schema.at;
}

/** Compares two schemas of which at least one has `oneOf` or `anyOf`. */
export function compareUnions(comparer: Comparer, pair: SchemaPair): void {
  const [olds, news] = [alternativesOf(pair.was), alternativesOf(pair.is)];
  const [subject, list] = [schemaName(pair.is), listOf(pair.is)];
  if (!olds)
    return record(pair, 'warning', `${subject} changed, and has too many combinations of branches to compare`, list);
  if (!news) {
    const what = `${subject} now has too many combinations of branches to compare`;
    const unknown = { side: 'new', remote: false, chain: [] } as const;
    return void pair.differences.push({ rule: 'breaking-unknown', level: 'unknown', what, node: list, unknown });
  }
  const [oldUnknown, newUnknown] = [olds, news].map((side) => side.flatMap(({ unknown }) => unknown)) as [
    Node[],
    Node[],
  ];
  const difference = unknownDifference(comparer, oldUnknown, newUnknown, list);
  if (difference) pair.differences.push(difference);
  const unshared = unsharedUnknowns(comparer, oldUnknown, newUnknown);
  // A branch that is nothing but a ref which cannot be followed would seem to allow any value.
  const isReadable = (schema: MergedSchema): boolean =>
    schema.unknown.length === 0 ||
    (!unshared.old && !unshared.new && schema.spec.resolve(branchOf(schema) ?? schema.at) !== undefined);
  const hasUnknownTarget = pair.flow === 'sends' ? unshared.new : unshared.old;
  new UnionComparison(comparer, pair, olds.filter(isReadable), news.filter(isReadable), hasUnknownTarget).run();
}
