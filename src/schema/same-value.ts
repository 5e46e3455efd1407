import { append, memoize } from '../base/collections.js';
import { typeIn } from '../openapi/grammar/index.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child } from '../source/node.js';
import { isObject } from '../source/value.js';
import { BRANCHES, type Conjunction, conjunction, definitionOf } from './conjunction.js';
import { matchesPattern } from './keywords/patterns.js';

/** Refinements nest a few levels. This only keeps a chain of thousands from overflowing the stack. */
const MAX_DEPTH = 50;

const DEPENDENT = ['dependentSchemas', 'dependencies'];
const TESTING = ['not', 'if'] as const;
const COMBINING = { lists: ['allOf', 'oneOf', 'anyOf', ...DEPENDENT], singles: [...TESTING, 'then', 'else'] };
const DESCENDING = {
  lists: ['properties', 'patternProperties', 'prefixItems', 'items'],
  singles: [
    'items',
    'additionalItems',
    'contains',
    'unevaluatedItems',
    'additionalProperties',
    'unevaluatedProperties',
  ],
};

/** The schemas that describe one value, as far as they are known. */
export type Describers = Pick<Conjunction, 'parts' | 'unknown'>;

/** Where a schema is written in another. */
interface Position {
  readonly outer: ObjectNode;
  readonly keyword: string;
  /** Its name or index under the keyword, if that holds several schemas. */
  readonly key?: string | number;
}

function positionOf(spec: Spec, node: Node, { lists, singles }: typeof COMBINING): Position | undefined {
  const { parent } = node;
  if (singles.includes(String(node.key)) && spec.is(parent, 'Schema'))
    return { outer: parent, keyword: String(node.key) };
  const outer = parent?.parent;
  return parent && lists.includes(String(parent.key)) && spec.is(outer, 'Schema')
    ? { outer, keyword: String(parent.key), key: node.key }
    : undefined;
}

/** A definition only names a schema. Any other place that is in no schema applies it to a value. */
function isDefinition(spec: Spec, node: Node): boolean {
  const { parent } = node;
  if (!parent || ['schemas', 'definitions', '$defs'].includes(String(parent.key))) return true;
  // A file of fragments may keep its definitions under any key.
  return isObject(parent.value) && !spec.walked.types.has(parent.value);
}

/** The subschemas of `schema` for the property that stands at `position` in another schema of the same object. */
function forSameProperty(spec: Spec, schema: ObjectNode, { keyword, key }: Position): Node[] {
  const patterned = [...spec.members(child(schema, 'patternProperties'))];
  const others = [child(schema, 'additionalProperties'), child(schema, 'unevaluatedProperties')];
  if (keyword !== 'properties') return [...patterned.map(([, node]) => node), ...others];
  const name = String(key);
  const named = [
    definitionOf(spec, schema, name) ?? [],
    patterned.filter(([pattern]) => matchesPattern(pattern, name) ?? true).map(([, node]) => node),
  ].flat();
  return named.length > 0 ? named : others;
}

/** The subschemas of `schema` for the item that stands at `position` in another schema of the same list. */
function forSameItem(spec: Spec, schema: ObjectNode, { key }: Position): Node[] {
  const tuple = [...spec.items(schema, 'prefixItems'), ...spec.items(schema, 'items')];
  const others = DESCENDING.singles
    .filter((keyword) => !keyword.endsWith('Properties'))
    .map((keyword) => child(schema, keyword));
  return [...tuple.filter((item) => key === undefined || item.key === key), ...others];
}

/** The branches of a schema that may hold together with one that stands under its keyword `via`. */
function branchesBeside(spec: Spec, schema: ObjectNode, via: string | undefined): Node[] {
  // The other branches of a `oneOf` describe other values, and so does `else` beside `then`.
  const keywords =
    via === 'then' || via === 'else' ? ['oneOf', 'anyOf', 'if'] : BRANCHES.filter((keyword) => keyword !== via);
  return keywords.flatMap((keyword) =>
    keyword.endsWith('Of') ? spec.items(schema, keyword) : [child(schema, keyword)],
  );
}

function dependentsOf(spec: Spec, schema: ObjectNode): Node[] {
  return DEPENDENT.flatMap((keyword) =>
    schema.value[keyword] === undefined ? [] : [...spec.members(child(schema, keyword)).values()],
  );
}

/** The given schemas with all that they pull in, their branches under `keywords`, and their dependent schemas. */
function withBranches(spec: Spec, schemas: readonly Node[], keywords: readonly string[]): Describers {
  const starts = new Map(schemas.map((node) => [node.value, node]));
  for (;;) {
    const found = conjunction(spec, [...starts.values()], keywords);
    const added = found.parts.flatMap((part) => dependentsOf(spec, part)).filter(({ value }) => !starts.has(value));
    if (added.length === 0) return found;
    for (const node of added) starts.set(node.value, node);
  }
}

/** The holders of the refs to each schema. */
const referrersIn = memoize((spec: Spec): ReadonlyMap<unknown, readonly Node[]> => {
  const referrers = new Map<unknown, Node[]>();
  for (const site of spec.walked.refs) {
    const target = site.kind === 'ref' && typeIn(site.expected) === 'Schema' ? spec.target(site.holder) : undefined;
    if (target) append(referrers, target.value, site.holder);
  }
  return referrers;
});

class SameValue {
  private readonly found = new Map<unknown, Describers>();
  private readonly branches: readonly string[];
  private depth = 0;

  constructor(
    private readonly spec: Spec,
    /** Also count what describes the value in only some uses of a schema, in another branch, or in a condition. */
    private readonly inAnyUse: boolean,
  ) {
    this.branches = inAnyUse ? [...BRANCHES, ...TESTING] : BRANCHES;
  }

  describersOf(schema: ObjectNode): Describers {
    const known = this.found.get(schema.value);
    if (known) return known;
    // A schema may contain itself. While it is being worked out, it stands for what it pulls in.
    const own = withBranches(this.spec, [schema], this.branches);
    if (this.depth >= MAX_DEPTH) return own;
    this.found.set(schema.value, own);
    this.depth++;
    const describers = this.collect(schema);
    this.depth--;
    this.found.set(schema.value, describers);
    return describers;
  }

  private collect(schema: ObjectNode): Describers {
    const { spec } = this;
    // These are the schema and all that enclose it as a member or a branch. `via` is the keyword that leads to it.
    const holders = new Map<unknown, { node: Node; via?: string }>([[schema.value, { node: schema }]]);
    const refined: Describers[] = [];
    for (const { node } of holders.values()) {
      for (const use of this.usesOf(node)) {
        const combined =
          use !== node && spec.is(use, 'Schema') ? { outer: use, keyword: '$ref' } : positionOf(spec, use, COMBINING);
        if (!combined) refined.push(this.refinedBy(use));
        else if (!holders.has(combined.outer.value))
          holders.set(combined.outer.value, { node: combined.outer, via: combined.keyword });
      }
    }
    const around = conjunction(
      spec,
      [...holders.values()].map(({ node }) => node),
    );
    const branches = around.parts.flatMap((part) =>
      this.inAnyUse
        ? [part]
        : [...branchesBeside(spec, part, holders.get(part.value)?.via), ...dependentsOf(spec, part)],
    );
    const all = [around, withBranches(spec, branches, this.branches), ...refined];
    const parts = new Map(all.flatMap((one) => one.parts).map((part) => [part.value, part]));
    return { parts: [...parts.values()], unknown: all.flatMap((one) => one.unknown) };
  }

  /**
   * Where a schema is applied: in its own place or, for a definition, at each ref to it. If any of those makes it the
   * whole description of a value, it must stand on its own, and none count unless `inAnyUse` is set.
   */
  private usesOf(schema: Node): Node[] {
    const { spec } = this;
    if (!isDefinition(spec, schema)) return [schema];
    const uses: Node[] = [];
    const aliases = new Set([schema.value]);
    for (const alias of aliases) {
      for (const holder of referrersIn(spec).get(alias) ?? []) {
        const isCombined = spec.is(holder, 'Schema') || positionOf(spec, holder, COMBINING) !== undefined;
        if (!isCombined && isDefinition(spec, holder)) aliases.add(holder.value);
        else if (isCombined || this.refinesAnother(holder)) uses.push(holder);
        else if (!this.inAnyUse) return [];
      }
    }
    return uses;
  }

  private refinesAnother(node: Node): boolean {
    const { parts, unknown } = this.refinedBy(node);
    return parts.length + unknown.length > 0;
  }

  /** For the schema of a property or an item, what the other schemas of the object or the list say about the same one. */
  private refinedBy(node: Node): Describers {
    const { spec } = this;
    const position = positionOf(spec, node, DESCENDING);
    if (!position) return { parts: [], unknown: [] };
    const outer = this.describersOf(position.outer);
    const step = /properties$/i.test(position.keyword) ? forSameProperty : forSameItem;
    const others = outer.parts
      .flatMap((part) => step(spec, part, position))
      .filter(({ value }) => value !== node.value);
    const { parts, unknown } = withBranches(spec, others, this.branches);
    return { parts, unknown: [...outer.unknown.slice(0, 1), ...unknown] };
  }
}

const sameValueIn = memoize((spec: Spec) => new SameValue(spec, false));
const possiblySameValueIn = memoize((spec: Spec) => new SameValue(spec, true));

/**
 * Every schema that describes the same value as `schema`: what it pulls in, its branches, the schemas that it is a
 * member or a branch of, and those that the schemas of the value's object or list have for the value, at any depth.
 */
export function describersOf(spec: Spec, schema: ObjectNode): Describers {
  return sameValueIn(spec).describersOf(schema);
}

/** As `describersOf`, with those that describe the value in only some uses of `schema`, or only test it. */
export function possibleDescribersOf(spec: Spec, schema: ObjectNode): Describers {
  return possiblySameValueIn(spec).describersOf(schema);
}

/** A schema says what a value must be, or it is part of a `not` or an `if`. */
export type Role = 'asserted' | (typeof TESTING)[number];

const hasTests = memoize((spec: Spec) => spec.schemasWith(...TESTING).length > 0);

/** The roles that a schema has in all its uses, through the schemas that enclose it and the refs to those. */
export function rolesOf(spec: Spec, schema: ObjectNode): ReadonlySet<Role> {
  const roles = new Set<Role>();
  const reached = new Map<unknown, Node>(hasTests(spec) ? [[schema.value, schema]] : []);
  for (const node of reached.values()) {
    const position = positionOf(spec, node, COMBINING) ?? positionOf(spec, node, DESCENDING);
    const referrers = referrersIn(spec).get(node.value) ?? [];
    const test = TESTING.find((keyword) => keyword === position?.keyword);
    if (test) roles.add(test);
    else if (position) reached.set(position.outer.value, position.outer);
    else if (referrers.length === 0 || !isDefinition(spec, node)) roles.add('asserted');
    for (const holder of referrers) reached.set(holder.value, holder);
  }
  return roles.size > 0 ? roles : roles.add('asserted');
}
