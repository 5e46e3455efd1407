import { getOrInsert } from '../base/collections.js';
import { nearMiss } from '../base/near-miss.js';
import type { SourceFile } from '../source/file.js';
import { type Files, type Opened, cannotRead } from '../source/files.js';
import { type Absence, folderOf, isDataFile } from '../source/fs/tree.js';
import { urlFrom } from '../source/net/url.js';
import { type Node, child, descend, fromPointer, rootOf } from '../source/node.js';
import { isObject, own } from '../source/value.js';
import { Identifiers, type SharedIdentifier, absoluteUri } from './identifiers.js';
import { type Version, isModern, versionOf } from './version.js';

/** Where a ref leads. A failure is a value too, with what is needed to name its cause. */
export type Resolution =
  /** `through` holds the refs that the pointer passed through, if any. */
  | { readonly kind: 'found'; readonly node: Node; readonly through?: readonly Node[] }
  /** There is no copy of it, and nothing is fetched. `url` is set if it could be. */
  | { readonly kind: 'remote'; readonly url?: string }
  /** The file does not parse, or the ref `blockedAt` on the way is broken. Either is its own finding. */
  | { readonly kind: 'unparsed'; readonly blockedAt?: Node }
  | { readonly kind: 'no-file'; readonly path: string; readonly absence: Absence }
  /** `node` is as far as the pointer led, and `rest` the tokens that were left. */
  | { readonly kind: 'no-target'; readonly resource: Node; readonly node: Node; readonly rest: readonly string[] }
  | { readonly kind: 'no-anchor'; readonly resource: Node; readonly name: string; readonly known: readonly string[] };

export function splitRef(ref: string): [address: string, fragment: string] {
  const hash = ref.indexOf('#');
  return hash < 0 ? [ref, ''] : [ref.slice(0, hash), ref.slice(hash + 1)];
}

/** A `%` that starts no escape is taken as it stands. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString('utf8'));
}

/** A ref to another file means the same in every file of one folder, so those files share its resolution. */
function cacheScope(file: SourceFile, ref: string): SourceFile | string {
  return ref === '' || ref.startsWith('#') ? file : file.folder;
}

/** How many refs one pointer may pass through. This only ends a circle. */
const MAX_HOPS = 40;

/** Looks refs up for one spec, and remembers which files that took. */
export class Resolver {
  /** Every path that was asked for, also those that do not exist. */
  readonly reached = new Set<string>();
  /** The files that were read as YAML or JSON. */
  readonly parsed = new Set<SourceFile>();
  private readonly cache = new Map<unknown, Map<string, Resolution>>();
  private readonly identifiers = new Identifiers();
  /** The remote folders under which a relative ref has led to a file of the repository. */
  private readonly mirrored = new Set<string>();
  /** The files in which ids and anchors count. */
  private readonly identifying = new Set<SourceFile>();
  /** The refs that a pointer is passing through. */
  private readonly entered = new Set<unknown>();

  constructor(
    private readonly files: Files,
    private readonly version: Version,
  ) {}

  /** When this grows, a ref that failed may resolve otherwise. */
  get knowledge(): number {
    return this.identifiers.byUri.size + this.mirrored.size;
  }

  /** `from` is the file whose ref leads here. */
  enter(file: SourceFile, from?: SourceFile): Node {
    const root = rootOf(file);
    if (this.parsed.has(file)) return root;
    this.parsed.add(file);
    this.reached.add(file.path).add(file.realPath);
    if (this.hasIdentifiers(file, from)) {
      this.identifying.add(file);
      this.identifiers.add(root);
    }
    return root;
  }

  /** Before 3.1 a file has them by its own version or `$schema`, or else if the first file that refers to it has. */
  private hasIdentifiers({ value }: SourceFile, from: SourceFile | undefined): boolean {
    if (isModern(this.version)) return true;
    const declared = versionOf(value);
    if (declared) return isModern(declared);
    return typeof own(value, '$schema') === 'string' || (from !== undefined && this.identifying.has(from));
  }

  /** `asText`: a string is wanted, so a whole file that is not YAML or JSON is that string. */
  resolve(from: Node, ref: string, asText = false): Resolution {
    const resource = this.identifiers.resourceOf(from);
    const scope = resource ? resource.value : cacheScope(from.file, ref);
    const cache = getOrInsert(this.cache, scope, () => new Map<string, Resolution>());
    let resolution = cache.get(ref);
    if (!resolution) {
      const found = this.lookUp(resource ?? rootOf(from.file), ref, asText);
      // A pointer that passes through its own ref has met that ref again, and found it broken.
      resolution = cache.get(ref) ?? found;
      if (!asText && resolution.kind !== 'remote' && resolution.kind !== 'no-file') cache.set(ref, resolution);
    }
    return resolution;
  }

  /** The schemas with this `$dynamicAnchor` in the resource that holds a node. */
  dynamicAnchors(node: Node, name: string): Node[] {
    const named = this.identifiers.anchorsIn(this.identifiers.resourceOf(node)).get(name) ?? [];
    return named.filter(({ value }) => own(value, '$dynamicAnchor') === name);
  }

  sharedIdentifiers(): SharedIdentifier[] {
    return this.identifiers.shared();
  }

  /** The way from a node's folder to that of the relative `$id` or `$self` above it. It is empty, or ends in a slash. */
  wayToBase(node: Node): string {
    const resource = this.identifiers.resourceOf(node);
    const way = resource ? percentDecode(this.identifiers.wayOf(resource)) : '';
    if (way === '') return way;
    // Many give a file its own path in the project as its id, which is not meant to move anything.
    return this.files.absoluteFolderOf(node.file).endsWith(`/${way}`) ? '' : way;
  }

  private lookUp(resource: Node, ref: string, asText: boolean): Resolution {
    const [address, fragment] = splitRef(ref);
    if (address === '') return this.within(resource, fragment);
    const { byUri } = this.identifiers;
    const base = byUri.size > 0 ? this.identifiers.uriOf(resource) : undefined;
    const identified = base === undefined ? undefined : byUri.get(absoluteUri(address, base) ?? '');
    if (identified) return this.within(identified, fragment);

    if (/^(file:|[a-z]:[\\/])/i.test(address)) return { kind: 'no-file', path: address, absence: 'outside' };
    // A ref in a document from a URL never reaches a local file.
    const origin = this.files.remotes.baseOf(resource.file);
    if (origin !== undefined || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address))
      return this.atUrl(urlFrom(address, origin), resource.file, fragment, asText);
    const path = this.pathFrom(resource, address);
    const file = this.open(path, address);
    const remoteFolder = base === undefined || base.startsWith('file:') ? undefined : folderOf(base);
    if (typeof file === 'string') {
      const isLocal = remoteFolder === undefined || (file !== 'outside' && this.isMeantLocally(path, remoteFolder));
      if (isLocal) return { kind: 'no-file', path, absence: file };
      return this.atUrl(urlFrom(address, base), resource.file, fragment, asText);
    }
    if (remoteFolder !== undefined) this.mirrored.add(remoteFolder);
    return this.inFile(file, resource.file, fragment, asText);
  }

  private atUrl(url: string | undefined, from: SourceFile, fragment: string, asText: boolean): Resolution {
    if (url === undefined) return { kind: 'remote' };
    const file = this.files.remotes.open(url, from, this.reached);
    return file ? this.inFile(file, from, fragment, asText) : { kind: 'remote', url };
  }

  /** A relative `$id` or `$self` moves the base. Most tools ignore that, so the file's own folder is tried next. */
  private pathFrom(resource: Node, address: string): string {
    const plain = this.files.resolve(resource.file, percentDecode(address));
    const way = address.startsWith('/') ? '' : this.wayToBase(resource);
    if (way === '') return plain;
    const moved = this.files.resolve(resource.file, way + percentDecode(address));
    return [moved, plain].find((path) => typeof this.open(path, address) !== 'string') ?? moved;
  }

  private open(path: string, address: string): Opened {
    this.reached.add(path);
    // On Windows a backslash would act as a separator, and the verdict would depend on the runner.
    const file = address.includes('\\') ? 'missing' : this.files.open(path);
    if (file === 'too-large' || file === 'unreadable') throw cannotRead(path, 'referenced file', file);
    return file;
  }

  /**
   * Under a remote `$id`, a relative ref to no file is a remote one. But it is misspelt if its neighbours lead to files,
   * or if a file has nearly its name.
   */
  private isMeantLocally(path: string, remoteFolder: string): boolean {
    if (this.mirrored.has(remoteFolder)) return true;
    const neighbours = this.files.tree.list().filter((other) => folderOf(other) === folderOf(path));
    const nameOf = (other: string): string => other.slice(folderOf(other).length).replace(/\.(ya?ml|json)$/i, '');
    const names = neighbours.map(nameOf);
    return names.includes(nameOf(path)) || nearMiss(nameOf(path), names) !== undefined;
  }

  private inFile(file: SourceFile, from: SourceFile, fragment: string, asText: boolean): Resolution {
    if (asText && fragment === '' && !isDataFile(file.path)) {
      this.reached.add(file.realPath);
      return { kind: 'found', node: { value: file.text, file, parent: undefined, key: '' } };
    }
    const root = this.enter(file, from);
    return root.value === undefined ? { kind: 'unparsed' } : this.within(root, fragment);
  }

  private within(resource: Node, encoded: string): Resolution {
    if (encoded === '') return { kind: 'found', node: resource };
    const fragment = percentDecode(encoded);
    if (fragment.startsWith('/')) return this.alongPointer(resource, fromPointer(fragment));
    const anchors = this.identifiers.anchorsIn(resource);
    const node = anchors.get(fragment)?.at(-1);
    return node ? { kind: 'found', node } : { kind: 'no-anchor', resource, name: fragment, known: [...anchors.keys()] };
  }

  /** No standard lets a pointer go on through a `$ref`, but the common tools do. */
  private alongPointer(resource: Node, tokens: readonly string[]): Resolution {
    const through: Node[] = [];
    let node = resource;
    let rest = tokens;
    for (;;) {
      const reached = descend(node, rest);
      node = reached.node;
      rest = rest.slice(reached.found);
      if (rest.length === 0) return through.length > 0 ? { kind: 'found', node, through } : { kind: 'found', node };
      const next = through.length < MAX_HOPS ? this.beyond(node) : undefined;
      if (!next) return { kind: 'no-target', resource, node, rest };
      // The ref on the way has its own finding.
      if (next.kind !== 'found') return next.kind === 'remote' ? next : { kind: 'unparsed', blockedAt: node };
      through.push(node);
      node = next.node;
    }
  }

  /** Where a node's own `$ref` leads. Undefined if it has none, or if that leads back through itself. */
  private beyond(node: Node): Resolution | undefined {
    const ref = own(node.value, '$ref');
    if (typeof ref !== 'string' || this.entered.has(node.value) || this.entered.size >= MAX_HOPS) return undefined;
    this.entered.add(node.value);
    const resolution = this.resolve(node, ref);
    this.entered.delete(node.value);
    return resolution;
  }
}

/** Where the named schemas of a document live. */
export function schemasOf(root: Node): Node {
  return isObject(own(root.value, 'definitions'))
    ? child(root, 'definitions')
    : child(child(root, 'components'), 'schemas');
}
