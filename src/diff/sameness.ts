import { getOrInsert } from '../base/collections.js';
import { schemeEntries } from '../model/security.js';
import { typeIn } from '../openapi/grammar/index.js';
import type { Spec } from '../openapi/spec.js';
import { mappingOf } from '../schema/discriminators/discriminator.js';
import { type Selection, selectionsOf, subtypeSelections } from '../schema/discriminators/selections.js';
import { countsRefSiblings } from '../schema/draft.js';
import { exactAt, isBeyondDouble } from '../source/exact.js';
import { type Node, holdsObject } from '../source/node.js';
import { type Fields, canonical, isList, isObject } from '../source/value.js';

interface Match {
  readonly values: readonly [unknown, unknown];
  differs: boolean;
  /** The matches that hold only if this one does. */
  readonly dependants: Match[];
}

/** The keywords that mean the same in every version. */
const TIMELESS =
  /^(type|format|title|description|default|example|enum|required|properties|additionalProperties|items|allOf|pattern|uniqueItems|multipleOf|readOnly|(min|max)(imum|Length|Items|Properties)|x-(?!nullable$).*)$/;

function isSchema({ walked }: Spec, value: unknown): boolean {
  return walked.types.get(value as object) === 'Schema' || typeIn(walked.refByHolder.get(value)?.expected) === 'Schema';
}

/** An object that the grammar does not take for a schema, such as one in a list of `items`, may be compared as one. */
function isReadAlikeByAll(spec: Spec, value: Fields): boolean {
  const keys = Object.keys(value);
  if (value.$ref !== undefined) return keys.length === 1;
  if (isSchema(spec, value)) return keys.every((key) => TIMELESS.test(key));
  return !keys.some((key) => /^(nullable|x-nullable|discriminator)$/.test(key));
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
  /** Between two versions only schemas can be alike, and only those that every version reads in the same way. */
  private readonly spansVersions: boolean;
  /** A ref leads into a document of another version than its root's, so each object has a version of its own. */
  private readonly mixesVersions: boolean;

  constructor(
    private readonly before: Spec,
    private readonly after: Spec,
  ) {
    this.spansVersions = before.version !== after.version;
    this.mixesVersions = before.walked.otherVersions.size + after.walked.otherVersions.size > 0;
  }

  same(a: Node | undefined, b: Node | undefined): boolean {
    if (this.spansVersions && !(isSchema(this.before, a?.value) && isSchema(this.after, b?.value))) return false;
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

  /** Whether both have the same security schemes, under the same names. */
  sameSchemes(): boolean {
    const [olds, news] = [schemeEntries(this.before), schemeEntries(this.after)];
    const areKnown = [this.before, this.after].every((spec) => spec.section('securitySchemes'));
    return areKnown && olds.size === news.size && [...olds].every(([name, old]) => this.same(old, news.get(name)));
  }

  private match(a: unknown, b: unknown): Match {
    return getOrInsert(
      getOrInsert(this.matches, a, () => new Map<unknown, Match>()),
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
    if (!isList(a)) return !isList(b) && this.fieldsAlike(a as Fields, b as Fields, owner);
    if (!isList(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!this.membersAlike(a, b, index, owner)) return false;
    return true;
  }

  private fieldsAlike(a: Fields, b: Fields, owner: Match): boolean {
    const isReread = this.mixesVersions && this.before.versionOf(a) !== this.after.versionOf(b);
    if ((this.spansVersions || isReread) && !isReadAlikeByAll(this.before, a)) return false;
    // Where a `$dynamicRef` leads depends on the schemas that led to it.
    if (a.$dynamicRef !== undefined) return false;
    const target = b.$ref === undefined ? this.soleTargetOf(a) : undefined;
    if (target) return this.depend(owner, target, { ...this.after.root, value: b });
    let unmatched = Object.keys(b).length;
    for (const key in a) {
      unmatched--;
      const isAlike = key === '$ref' ? this.refsAlike(a, b, owner) : this.membersAlike(a, b, key, owner);
      if (!isAlike) return false;
    }
    return unmatched === 0 && (a.discriminator === undefined || this.subtypesAlike(a, b, owner));
  }

  private membersAlike(a: object, b: object, key: string | number, owner: Match): boolean {
    const was = (a as Fields)[key];
    const is = (b as Fields)[key];
    if (typeof was !== 'object')
      return was === is && (!isBeyondDouble(was) || exactAt(a, key, was) === exactAt(b, key, is));
    if (key === 'discriminator' && this.differInSpellingAtMost(a as Fields, b as Fields)) return true;
    return (is !== undefined && this.isCodeSamples(a, key)) || this.alike(was, is, owner);
  }

  /** Whether two schemas' discriminators map the same values, each to some schema. `subtypesAlike` compares those. */
  private differInSpellingAtMost(a: Fields, b: Fields): boolean {
    const outline = (spec: Spec, schema: Fields): string | undefined => {
      const { mapping, ...rest } = isObject(schema.discriminator) ? schema.discriminator : {};
      const tags = [...mappingOf(spec, { ...spec.root, value: schema }).keys()];
      const isResolved = isObject(mapping) && Object.keys(mapping).length === tags.length;
      return isResolved && Object.keys(rest).join() === 'propertyName' ? canonical([rest, tags.sort()]) : undefined;
    };
    const old = outline(this.before, a);
    return old !== undefined && old === outline(this.after, b);
  }

  /** Code samples are no part of a contract, and often lie in files that a bundle brings in. */
  private isCodeSamples(holder: object, key: string | number): boolean {
    return (
      (key === 'x-codeSamples' || key === 'x-code-samples') && this.before.walked.types.get(holder) === 'Operation'
    );
  }

  /** The target of an old ref that means the same when it is written out. That excludes a schema, whose name may count. */
  private soleTargetOf(holder: Fields): Node | undefined {
    const site = holder.$ref === undefined ? undefined : this.before.walked.refByHolder.get(holder);
    if (!site?.expected || typeIn(site.expected) === 'Schema' || Object.keys(holder).length > 1) return undefined;
    return this.before.resolve(site.holder) && this.before.target(site.holder);
  }

  private refsAlike(a: Fields, b: Fields, owner: Match): boolean {
    const [was, is] = [this.before.walked.refByHolder.get(a), this.after.walked.refByHolder.get(b)];
    if (!was || !is) return was === is && this.alike(a.$ref, b.$ref, owner);
    if (Object.keys(a).length > 1 && !this.countSiblingsAlike(was.holder, is.holder)) return false;
    if (was.resolution.kind === 'remote' && is.resolution.kind === 'remote') return was.ref === is.ref;
    return this.depend(owner, this.before.target(was.holder), this.after.target(is.holder));
  }

  /** A `jsonSchemaDialect` or a `$schema` further up decides whether the keywords beside a ref count. */
  private countSiblingsAlike(was: Node, is: Node): boolean {
    if (!holdsObject(was) || !holdsObject(is)) return true;
    return countsRefSiblings(this.before, was) === countsRefSiblings(this.after, is);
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
