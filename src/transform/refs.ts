import { localRef } from '../bundle/components.js';
import { LITERAL_KEYS, NAME_MAPS } from '../openapi/grammar/literal-keys.js';
import { percentDecode } from '../openapi/resolver.js';
import { type Spec, refNode } from '../openapi/spec.js';
import {
  type Editable,
  isEditable,
  keysIn,
  renameMember,
  cloneMember,
  memberAt,
  removeMember,
  setMember,
} from '../source/edit/editable.js';
import { type Node, descend, fromPointer } from '../source/node.js';
import type { Path } from '../source/parse/parsed.js';
import { dig, isContainer, own } from '../source/value.js';

/** A ref to a place in the same document. */
export interface LocalRef {
  readonly holder: Editable;
  readonly key: string;
  /** As a pointer, also where a mapping has only a schema's name. */
  readonly ref: string;
  /** Where the walk found that it leads. A ref in an extension has none. */
  readonly target?: Node | undefined;
}

export const pathIn = (ref: string): string[] => fromPointer(percentDecode(ref.slice(1)));

/** An extension is data, but a pointer in it that leads into the document must keep leading there. */
function collectInExtension(value: unknown, keysAreNames: boolean, found: LocalRef[]): void {
  if (isEditable(value) && typeof value.$ref === 'string' && value.$ref.startsWith('#/'))
    found.push({ holder: value, key: '$ref', ref: value.$ref });
  for (const key of keysIn(value)) {
    const isLiteral = !keysAreNames && key !== 'examples' && (LITERAL_KEYS.has(String(key)) || key === 'x-example');
    const inner = own(value, key);
    if (isContainer(inner) && !isLiteral) collectInExtension(inner, !keysAreNames && NAME_MAPS.has(String(key)), found);
  }
}

export function localRefsOf(spec: Spec): LocalRef[] {
  const found: LocalRef[] = [];
  for (const site of spec.walked.refs) {
    const { parent, key } = refNode(site);
    const target = site.resolution.kind === 'found' ? site.resolution.node : undefined;
    if (site.ref.startsWith('#/') && site.kind !== 'security')
      found.push({ holder: parent?.value as Editable, key: String(key), ref: site.ref, target });
  }
  const holders = [
    ...[...spec.walked.objects.values()].flat(),
    ...spec.walked.siblings.flatMap(({ node }) => node.parent ?? []),
  ];
  for (const { value } of holders) {
    for (const key of Object.keys(value as object)) {
      const inner = key.startsWith('x-') && key !== 'x-example' ? own(value, key) : undefined;
      if (isContainer(inner) && !spec.walked.types.has(inner)) collectInExtension(inner, false, found);
    }
  }
  return found;
}

/** Puts a copy of its target in the place of a ref. The keys beside the ref win. */
export function writeOut(holder: Editable, target: Editable): void {
  removeMember(holder, '$ref');
  for (const key of keysIn(target))
    if (!Object.hasOwn(holder, key)) setMember(holder, key, cloneMember(memberAt(target, key)));
}

/** The path of each of these objects that is in the document. */
function pathsOf(document: object, wanted: ReadonlySet<unknown>): Map<unknown, Path> {
  const paths = new Map<unknown, Path>();
  const path: (string | number)[] = [];
  const visit = (value: object): void => {
    if (wanted.has(value) && !paths.has(value)) paths.set(value, [...path]);
    for (const key of Object.keys(value)) {
      const inner = (value as Editable)[key];
      if (!isContainer(inner)) continue;
      path.push(key);
      visit(inner);
      path.pop();
    }
  };
  visit(document);
  return paths;
}

/** What a ref leads to: an object or a list, and the keys from there to a scalar or to what is missing. */
interface RefTarget {
  readonly value: unknown;
  readonly rest: readonly string[];
}

/** Remembers what the refs of a document lead to, so that they can follow when its parts have moved. */
export class Refs {
  private readonly targets = new Map<string, RefTarget>();
  private readonly successors = new Map<unknown, unknown>();

  constructor(spec: Spec) {
    for (const { ref, target } of localRefsOf(spec)) {
      if (this.targets.has(ref)) continue;
      const path = pathIn(ref);
      const reached = descend(spec.root, path);
      // Below an `$id` a pointer starts from that schema, and moves with it.
      if (target && reached.found < path.length && own(reached.node.value, '$ref') === undefined) continue;
      const [node, rest] = target ? [target, []] : [reached.node, path.slice(reached.found)];
      this.targets.set(
        ref,
        isContainer(node.value)
          ? { value: node.value, rest }
          : { value: node.parent?.value, rest: [String(node.key), ...rest] },
      );
    }
  }

  /** Makes the refs to a removed part lead to another. */
  forward(from: unknown, to: unknown): void {
    this.successors.set(from, to);
  }

  /** `specNow` walks the changed document, and is called only if a target has moved. */
  follow(document: Editable, specNow: () => Spec): void {
    const current = (value: unknown): unknown => this.successors.get(value) ?? value;
    const stale = [...this.targets].filter(([ref, { value, rest }]) => {
      const path = pathIn(ref);
      return dig(document, ...path.slice(0, path.length - rest.length)) !== current(value);
    });
    if (stale.length === 0) return;
    const paths = pathsOf(document, new Set(stale.map(([, { value }]) => current(value))));
    const moves = new Map(stale.map(([ref, { value, rest }]) => [ref, paths.get(current(value))?.concat(rest)]));
    for (const { holder, key, ref } of localRefsOf(specNow())) {
      const path = moves.get(ref);
      if (path) renameMember(holder, key, key, localRef(path));
    }
  }
}
