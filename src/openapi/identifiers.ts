import { posix } from 'node:path';
import { append, getOrInsert } from '../base/collections.js';
import type { SourceFile } from '../source/file.js';
import { type Node, type ObjectNode, children, holdsObject } from '../source/node.js';
import { type Fields, isContainer, strings } from '../source/value.js';
import { LITERAL_KEYS, NAME_MAPS } from './grammar/literal-keys.js';

/** Identifiers are compared as URLs, for which a local file needs one. No such address is ever opened. */
const LOCAL = 'file:///local/a/b/c/d/e/f/';
const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/)/i;
const MENTIONS_IDENTIFIER = /\$(id|anchor|dynamicAnchor|self)\b|draft-04/;

/** A reference as an absolute URI without its fragment. Undefined if it is malformed. */
export function absoluteUri(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#.*/s, '') : undefined;
}

/** Where a way to a folder leads with that to a relative id's folder after it. It is empty, or ends in a slash. */
function wayAfter(way: string, id: string): string {
  const folder = id.replace(/[?#].*/s, '').replace(/[^/]*$/, '');
  return posix.normalize(`./${way}${folder}`).replace(/^\.\//, '');
}

/** The names that a schema gives itself within its resource. Up to draft 7 that was an id which is only a fragment. */
function anchorsOf({ $anchor, $dynamicAnchor, $id, id }: Fields): string[] {
  const older = strings([$id, id]).filter((name) => /^#[^/]/.test(name));
  return [...strings([$anchor, $dynamicAnchor]), ...older.map((name) => name.slice(1))];
}

/** Several schemas that give themselves one name. */
export interface SharedIdentifier {
  /** Undefined if the name is an `$id`. */
  readonly anchor: string | undefined;
  readonly nodes: readonly Node[];
}

/** What `$id`, `$self` and anchors name, in the files that have been read. A resource is a file, or a schema with an `$id`. */
export class Identifiers {
  readonly byUri = new Map<string, Node>();
  private readonly claimants = new Map<string, Node[]>();
  private readonly files = new Set<SourceFile>();
  private readonly uris = new Map<unknown, string>();
  private readonly ways = new Map<unknown, string>();
  private readonly anchors = new Map<unknown, Map<string, Node[]>>();

  add(root: Node): void {
    if (!MENTIONS_IDENTIFIER.test(root.file.text)) return;
    this.files.add(root.file);
    this.index(root, root, false);
  }

  /** What `#` means at this place. Undefined in a file without identifiers, where it means the file. */
  resourceOf(node: Node): Node | undefined {
    if (!this.files.has(node.file)) return undefined;
    let at = node;
    while (at.parent && !this.uris.has(at.value)) at = at.parent;
    return at;
  }

  uriOf(resource: Node): string {
    return this.uris.get(resource.value) ?? LOCAL + resource.file.path.split('/').map(encodeURIComponent).join('/');
  }

  /** The way from the folder of a resource's file to that of its relative `$id` or `$self`. Empty if there is none. */
  wayOf(resource: Node): string {
    return this.ways.get(resource.value) ?? '';
  }

  /** The schemas of a resource by their anchors. */
  anchorsIn(resource: Node | undefined): ReadonlyMap<string, readonly Node[]> {
    return this.anchors.get(resource?.value) ?? new Map<string, Node[]>();
  }

  /** The URIs, and the anchors within one resource, that are declared more than once. */
  shared(): SharedIdentifier[] {
    const ids = [...this.claimants.values()].map((nodes) => ({ anchor: undefined, nodes }));
    const anchors = [...this.anchors.values()].flatMap((named) =>
      [...named].map(([anchor, nodes]) => ({ anchor, nodes })),
    );
    return [...ids, ...anchors].filter(({ nodes }) => nodes.length > 1);
  }

  private declare(node: ObjectNode, outer: Node): Node {
    const id = node.value.$id ?? (node.parent ? undefined : node.value.$self);
    const uri = typeof id === 'string' && !id.startsWith('#') ? absoluteUri(id, this.uriOf(outer)) : undefined;
    const resource = uri === undefined ? outer : node;
    if (uri !== undefined) {
      this.uris.set(node.value, uri);
      this.byUri.set(uri, node);
      append(this.claimants, uri, node);
      const outerWay = outer === node || !this.uris.has(outer.value) ? '' : this.ways.get(outer.value);
      if (outerWay !== undefined && !ABSOLUTE.test(String(id)))
        this.ways.set(node.value, wayAfter(outerWay, String(id)));
    }
    for (const name of new Set(anchorsOf(node.value)))
      append(
        getOrInsert(this.anchors, resource.value, () => new Map<string, Node[]>()),
        name,
        node,
      );
    return resource;
  }

  private index(node: Node, outer: Node, keysAreNames: boolean): void {
    const resource = holdsObject(node) && !keysAreNames ? this.declare(node, outer) : outer;
    for (const inner of children(node)) {
      if (!isContainer(inner.value)) continue;
      const key = String(inner.key);
      if (keysAreNames || !node.parent || !LITERAL_KEYS.has(key))
        this.index(inner, resource, !keysAreNames && NAME_MAPS.has(key));
    }
  }
}
