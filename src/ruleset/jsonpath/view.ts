import { getOrInsert } from '../../base/collections.js';
import type { Resolver } from '../../openapi/resolver.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child, children } from '../../source/node.js';
import { MAX_DEPTH, type Path } from '../../source/parse/parsed.js';
import { isContainer, isList, isRef, own } from '../../source/value.js';

/** A position in a view: a value, the path that led to it, and the place where it is written. */
export interface Cursor {
  /** The value, after any refs have been followed. */
  readonly node: Node;
  /** What stands under `key`, which may be a ref. */
  readonly written: Node;
  readonly parent: Cursor | undefined;
  readonly view: View;
}

/** In Spectral a path or a field may end in the `length` of a list or a string. */
function lengthAt(value: unknown, key: string | number): number | undefined {
  return key === 'length' && (isList(value) || typeof value === 'string') ? value.length : undefined;
}

/** A spec with or without its refs followed. Nothing is copied until a function needs a plain value. */
export class View {
  readonly root: Cursor;
  private readonly ends = new Map<unknown, Node>();
  private readonly plains = new Map<unknown, unknown>();

  /**
   * `resolver` is the view's own, because Spectral also follows refs in examples and extensions. The refs in `kept`
   * are not followed.
   */
  constructor(
    readonly spec: Spec,
    readonly resolver: Resolver | undefined,
    private readonly kept: ReadonlySet<unknown> = new Set(),
  ) {
    this.root = { node: spec.root, written: spec.root, parent: undefined, view: this };
  }

  step(parent: Cursor, key: string | number): Cursor {
    const length = lengthAt(parent.node.value, key);
    if (length !== undefined) {
      const node = { ...child(parent.node, key), value: length };
      return { node, written: node, parent, view: this };
    }
    const written = child(parent.node, isList(parent.node.value) && /^\d+$/.test(String(key)) ? Number(key) : key);
    return { node: this.follow(written), written, parent, view: this };
  }

  /** Follows `path` as far as it exists. */
  descend(from: Cursor, path: Path): { cursor: Cursor; rest: Path } {
    let cursor = from;
    let found = 0;
    for (const key of path) {
      if (own(cursor.node.value, key) === undefined && lengthAt(cursor.node.value, key) === undefined) break;
      cursor = this.step(cursor, key);
      found++;
    }
    return { cursor, rest: path.slice(found) };
  }

  /** Whether a ref leads nowhere that is known, so that nothing can be said about what it lacks. */
  isUnknown({ node }: Cursor): boolean {
    return !!this.resolver && this.spec.walked.refByHolder.has(node.value) && !this.kept.has(node.value);
  }

  /** Where a ref leads in one hop. Undefined for a broken ref, and for any other node. */
  targetOf(node: Node): Node | undefined {
    if (!this.resolver || !isRef(node.value) || typeof node.value.$ref !== 'string') return undefined;
    const site = this.spec.walked.refByHolder.get(node.value);
    const resolution = site?.resolution ?? this.resolver.resolve(node, node.value.$ref, true);
    return resolution.kind === 'found' ? resolution.node : undefined;
  }

  /** The value with its refs replaced. A ref back into itself stays a ref, so that a function that recurses ends. */
  plain(node: Node, open = new Set<unknown>()): unknown {
    const target = this.follow(node);
    const { value } = target;
    if (!this.resolver || !isContainer(value)) return value;
    if (open.has(value) || open.size > MAX_DEPTH) return node.value;
    return getOrInsert(this.plains, value, () => {
      open.add(value);
      const entries = children(target).map((inner) => [inner.key, this.plain(inner, open)] as const);
      open.delete(value);
      return isList(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
    });
  }

  private follow(start: Node): Node {
    if (!this.resolver || !isRef(start.value)) return start;
    const chain = new Set<unknown>();
    let node = start;
    while (isRef(node.value) && !chain.has(node.value) && !this.kept.has(node.value)) {
      const known = this.ends.get(node.value);
      chain.add(node.value);
      const target = known ?? this.targetOf(node);
      node = target ?? node;
      if (known || !target) break;
    }
    for (const holder of chain) this.ends.set(holder, node);
    return node;
  }
}

export function cursorPath(cursor: Cursor): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = cursor; at.parent; at = at.parent) path.push(at.written.key);
  return path.reverse();
}
