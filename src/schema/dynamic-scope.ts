import { memoize, getOrInsert } from '../base/collections.js';
import { percentDecode, splitRef } from '../openapi/resolver.js';
import type { Spec } from '../openapi/spec.js';
import { type Node, type ObjectNode, child, holdsString } from '../source/node.js';
import { own } from '../source/value.js';
import { idOf } from './identity.js';

// A `$dynamicRef` leads to the outermost `$dynamicAnchor` of its name among the schemas that led to it. JSON Schema
// calls those the dynamic scope. Here a scope is a view of a spec, so all that is read through the view stays in it.

/** The outermost anchor of each name. */
type Anchors = ReadonlyMap<string, Node>;

interface Scope {
  readonly spec: Spec;
  readonly anchors: Anchors;
}

const scopes = new WeakMap<Spec, Scope>();
const viewsOf = memoize<Spec, Map<string, Spec>>(() => new Map());

const anchorNameIn = (ref: string): string => percentDecode(splitRef(ref)[1]);

const anchorNamesOf = memoize((spec: Spec): readonly string[] => [
  ...new Set(spec.walked.refs.filter(({ kind }) => kind === 'dynamic').map(({ ref }) => anchorNameIn(ref))),
]);

/**
 * The dynamic anchor of this name in the resource that holds a schema. Where schemas without an `$id` share a document,
 * a name may stand in it several times; each is then taken to belong to the schema that defines it.
 */
export function dynamicAnchorAround(spec: Spec, schema: Node, name: string): Node | undefined {
  const anchors = spec.resolver.dynamicAnchors(schema, name);
  const isOwn = (anchor: Node): boolean =>
    anchor.value === schema.value || anchor.parent?.parent?.value === schema.value;
  return anchors.length === 1 ? anchors[0] : anchors.find(isOwn);
}

/**
 * Where the text of a `$dynamicRef` leads, given a way to find the outermost anchor of a name. It is a plain ref, unless
 * its target has a dynamic anchor of the name in its fragment. Undefined if the target is unknown.
 */
export function followDynamicRef(
  spec: Spec,
  ref: Node,
  outermostAnchor: (name: string) => Node | undefined,
): Node | undefined {
  if (!holdsString(ref)) return undefined;
  const resolution = spec.resolver.resolve(ref, ref.value);
  if (resolution.kind !== 'found') return undefined;
  const name = anchorNameIn(ref.value);
  const outermost = own(resolution.node.value, '$dynamicAnchor') === name ? outermostAnchor(name) : undefined;
  // With several anchors of this name and none in scope, the target is unknown.
  const isUnique = spec.resolver.dynamicAnchors(resolution.node, name).length <= 1;
  return outermost ?? (isUnique ? resolution.node : undefined);
}

/** Where a schema's `$dynamicRef` leads. Undefined if that is unknown, as it is outside any scope. */
export function dynamicTargetOf(view: Spec, schema: ObjectNode): Node | undefined {
  const scope = scopes.get(view);
  return scope && followDynamicRef(scope.spec, child(schema, '$dynamicRef'), (name) => scope.anchors.get(name));
}

/** The view in which these schemas have been entered too. It is the same view if they add no anchor to its scope. */
export function enterScope(view: Spec, schemas: readonly Node[]): Spec {
  const { spec, anchors: outer }: Scope = scopes.get(view) ?? { spec: view, anchors: new Map() };
  const names = anchorNamesOf(spec);
  if (names.length === 0) return view;
  const anchors = new Map<string, Node>();
  for (const name of names) {
    const anchor = outer.get(name) ?? schemas.map((schema) => dynamicAnchorAround(spec, schema, name)).find(Boolean);
    if (anchor) anchors.set(name, anchor);
  }
  return getOrInsert(viewsOf(spec), keyOf(anchors), () => {
    const entered = Object.create(spec) as Spec;
    scopes.set(entered, { spec, anchors });
    return entered;
  });
}

const keyOf = (anchors: Anchors): string => [...anchors.values()].map(idOf).join();

/** Tells the scopes of one spec apart. It is empty outside any scope. */
export function scopeId(view: Spec): string {
  const scope = scopes.get(view);
  return scope ? `@${keyOf(scope.anchors)}` : '';
}
