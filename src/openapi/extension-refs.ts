import { memoize } from '../base/collections.js';
import { GuardError } from '../errors.js';
import { type Node, children, holdsString, rootOf } from '../source/node.js';
import { type Resolution, Resolver } from './resolver.js';
import type { Spec } from './spec.js';
import { IGNORE_KEY } from './walk.js';

/** A reference in an extension such as `x-webhooks`. It is not checked, but the tool that reads it needs its target. */
export interface ExtensionRef {
  /** The text of the reference. */
  readonly node: Node<string>;
  /** As it is looked up: a schema name in a mapping has become a pointer. */
  readonly ref: string;
  readonly resolution: Resolution;
}

export interface ExtensionUses {
  readonly refs: ExtensionRef[];
  /** The entries of security requirements, whose keys name security schemes. */
  readonly schemes: Node[];
}

/** What a text refers to, if it is a `$ref`, a pointer, or an entry of a discriminator's mapping. */
function refIn({ key, value, parent }: Node<string>): string | undefined {
  if (key === '$ref' || /^\S*#\/(components|definitions|parameters|responses|paths)\//.test(value)) return value;
  if (parent?.key !== 'mapping' || parent.parent?.key !== 'discriminator') return undefined;
  return /[#/]/.test(value) ? value : `#/components/schemas/${value}`;
}

function isSchemeEntry({ parent }: Node): boolean {
  return typeof parent?.key === 'number' && parent.parent?.key === 'security';
}

class ExtensionScan {
  readonly found: ExtensionUses = { refs: [], schemes: [] };
  /** A resolver of its own keeps the files that only extensions lead to out of the spec. */
  private readonly resolver: Resolver;
  private readonly searched = new Set<unknown>();
  private readonly scanned = new Set<unknown>();

  constructor(private readonly spec: Spec) {
    this.resolver = new Resolver(spec.files, spec.version);
    for (const file of spec.resolver.parsed) this.resolver.enter(file);
  }

  run(): ExtensionUses {
    for (const file of this.spec.resolver.parsed) this.findExtensions(rootOf(file));
    // The list grows while it is read, so no chain of refs deepens the stack.
    for (const { resolution } of this.found.refs) {
      if (resolution.kind === 'found' && !holdsString(resolution.node)) this.scan(resolution.node);
    }
    return this.found;
  }

  private findExtensions(node: Node): void {
    if (typeof node.value !== 'object' || this.searched.has(node.value)) return;
    this.searched.add(node.value);
    for (const inner of children(node)) {
      const isExtension = String(inner.key).startsWith('x-') && !this.isWalked(inner);
      if (!isExtension) this.findExtensions(inner);
      else if (inner.key !== IGNORE_KEY) this.scan(inner);
    }
  }

  /** The walk has been to a header or a property whose name starts with `x-`, and to each component. */
  private isWalked({ value }: Node): boolean {
    return this.spec.walked.types.has(value as object) || this.spec.walked.refByHolder.has(value);
  }

  private scan(node: Node): void {
    if (holdsString(node)) return this.follow(node);
    if (this.isWalked(node) || this.scanned.has(node.value)) return;
    this.scanned.add(node.value);
    for (const inner of children(node)) {
      if (isSchemeEntry(inner)) this.found.schemes.push(inner);
      this.scan(inner);
    }
  }

  private follow(node: Node<string>): void {
    const ref = refIn(node);
    if (ref === undefined) return;
    this.found.refs.push({ node, ref, resolution: this.resolve(node, ref) });
  }

  private resolve(node: Node<string>, ref: string): Resolution {
    try {
      return this.resolver.resolve(ref === node.value ? node : this.spec.root, ref);
    } catch (error) {
      // A file that is too large or unreadable must not stop the check, since the spec does not need it.
      if (error instanceof GuardError) return { kind: 'unparsed' };
      throw error;
    }
  }
}

/** What a spec's extensions refer to, also by way of files that nothing else leads to. */
export const extensionUsesOf = memoize((spec: Spec): ExtensionUses => new ExtensionScan(spec).run());
