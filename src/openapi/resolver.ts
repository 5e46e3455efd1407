import { remember } from '../base/collections.js';
import { SourceFile } from '../source/file.js';
import { type Files, cannotRead } from '../source/files.js';
import { type Node, child, children, descend, fromPointer, holdsObject, rootOf } from '../source/node.js';
import { type Absence, isDataFile } from '../source/tree.js';
import { isObject, own } from '../source/value.js';
import { type Version, isModern } from './version.js';

/** Where a ref leads. A failure is a value too, with what is needed to name its cause. */
export type Resolution =
  | { readonly kind: 'found'; readonly node: Node }
  /** Nothing is fetched. */
  | { readonly kind: 'remote' }
  /** The file is there but does not parse, which is its own finding. */
  | { readonly kind: 'unparsed' }
  | { readonly kind: 'no-file'; readonly path: string; readonly absence: Absence }
  /** `node` is as far as the pointer led, and `rest` the tokens that were left. */
  | { readonly kind: 'no-target'; readonly resource: Node; readonly node: Node; readonly rest: readonly string[] }
  | { readonly kind: 'no-anchor'; readonly resource: Node; readonly name: string; readonly known: readonly string[] };

/** The keys whose values are data, in which nothing is a ref or an identifier. */
export const LITERAL_KEYS: ReadonlySet<string> = new Set([
  'example',
  'examples',
  'default',
  'enum',
  'const',
  'value',
  'dataValue',
]);

/** The keys whose own keys are names, so that `default` or `enum` just below them is no keyword. */
export const NAME_MAPS: ReadonlySet<string> = new Set(
  'properties patternProperties dependentSchemas $defs definitions schemas responses parameters headers requestBodies'.split(
    ' ',
  ),
);

export function splitRef(ref: string): [address: string, fragment: string] {
  const hash = ref.indexOf('#');
  return hash < 0 ? [ref, ''] : [ref.slice(0, hash), ref.slice(hash + 1)];
}

/** A `%` that starts no escape is taken as it stands. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString('utf8'));
}

/** Identifiers are compared as URLs, for which a local file needs one. No such address is ever opened. */
const LOCAL = 'file:///local/a/b/c/d/e/f/';

function absolute(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? splitRef(new URL(reference, base).href)[0] : undefined;
}

/** A ref to another file means the same in every file of one folder, so those files share its resolution. */
function cacheScope(file: SourceFile, ref: string): SourceFile | string {
  return ref === '' || ref.startsWith('#') ? file : file.folder;
}

/** Looks refs up for one spec, and remembers which files that took. */
export class Resolver {
  /** Every path that was asked for, also those that do not exist. */
  readonly reached = new Set<string>();
  /** The files that were read as YAML or JSON. */
  readonly parsed = new Set<SourceFile>();
  private readonly cache = new Map<unknown, Map<string, Resolution>>();
  private readonly withIds = new Set<SourceFile>();
  private readonly byUri = new Map<string, Node>();
  private readonly uris = new Map<unknown, string>();
  private readonly anchors = new Map<unknown, Map<string, Node>>();

  constructor(
    private readonly files: Files,
    private readonly version: Version,
  ) {}

  /** How many identifiers are known. When this grows, a ref that failed may now resolve. */
  get identifiers(): number {
    return this.byUri.size;
  }

  enter(file: SourceFile): Node {
    const root = rootOf(file);
    if (this.parsed.has(file)) return root;
    this.parsed.add(file);
    this.reached.add(file.path).add(file.realPath);
    if (isModern(this.version) && /\$(id|anchor|dynamicAnchor|self)\b/.test(file.text)) {
      this.withIds.add(file);
      this.index(root, root, this.uriOf(root), false);
    }
    return root;
  }

  /** `asText`: a string is wanted, so a whole file that is not YAML or JSON is that string. */
  resolve(from: Node, ref: string, asText = false): Resolution {
    const resource = this.withIds.has(from.file) ? this.resourceOf(from) : undefined;
    const scope = resource ? resource.value : cacheScope(from.file, ref);
    const cache = remember(this.cache, scope, () => new Map<string, Resolution>());
    let resolution = cache.get(ref);
    if (!resolution) {
      resolution = this.lookUp(resource ?? rootOf(from.file), ref, asText);
      if (!asText && resolution.kind !== 'remote' && resolution.kind !== 'no-file') cache.set(ref, resolution);
    }
    return resolution;
  }

  private lookUp(resource: Node, ref: string, asText: boolean): Resolution {
    const [address, fragment] = splitRef(ref);
    if (address === '') return this.within(resource, fragment);
    const uri = this.byUri.size > 0 ? absolute(address, this.uriOf(resource)) : undefined;
    const identified = uri === undefined ? undefined : this.byUri.get(uri);
    if (identified) return this.within(identified, fragment);

    const onDisk = /^(file:|[a-z]:[\\/])/i.test(address);
    if (onDisk) return { kind: 'no-file', path: address, absence: 'outside' };
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)) return { kind: 'remote' };
    const path = this.files.resolve(resource.file, percentDecode(address));
    this.reached.add(path);
    // On Windows a backslash would act as a separator, and the verdict would depend on the runner.
    const file = address.includes('\\') ? 'missing' : this.files.open(path);
    if (file === 'too-large' || file === 'unreadable') throw cannotRead(path, 'referenced file', file);
    if (!(file instanceof SourceFile)) {
      return uri === undefined || uri.startsWith('file:')
        ? { kind: 'no-file', path, absence: file }
        : { kind: 'remote' };
    }
    if (asText && fragment === '' && !isDataFile(path)) {
      this.reached.add(file.realPath);
      return { kind: 'found', node: { value: file.text, file, parent: undefined, key: '' } };
    }
    const root = this.enter(file);
    return root.value === undefined ? { kind: 'unparsed' } : this.within(root, fragment);
  }

  private within(resource: Node, encoded: string): Resolution {
    const fragment = percentDecode(encoded);
    if (fragment !== '' && !fragment.startsWith('/')) {
      const anchors = this.anchors.get(resource.value);
      const node = anchors?.get(fragment);
      return node
        ? { kind: 'found', node }
        : { kind: 'no-anchor', resource, name: fragment, known: [...(anchors?.keys() ?? [])] };
    }
    const tokens = fromPointer(fragment);
    const { node, found } = descend(resource, tokens);
    return found === tokens.length
      ? { kind: 'found', node }
      : { kind: 'no-target', resource, node, rest: tokens.slice(found) };
  }

  /** The nearest schema with an `$id`, or the whole file: what `#` means at this place. */
  private resourceOf(node: Node): Node {
    let at = node;
    while (at.parent && !this.uris.has(at.value)) at = at.parent;
    return at;
  }

  private uriOf(resource: Node): string {
    return this.uris.get(resource.value) ?? LOCAL + resource.file.path.split('/').map(encodeURIComponent).join('/');
  }

  private index(node: Node, outer: Node, outerUri: string, names: boolean): void {
    let [resource, uri] = [outer, outerUri];
    if (holdsObject(node) && !names) {
      const id = node.value.$id ?? (node.parent ? undefined : node.value.$self);
      const identified = typeof id === 'string' && !id.startsWith('#') ? absolute(id, uri) : undefined;
      if (identified !== undefined) {
        [resource, uri] = [node, identified];
        this.uris.set(node.value, uri);
        this.byUri.set(uri, node);
      }
      for (const name of [node.value.$anchor, node.value.$dynamicAnchor]) {
        if (typeof name === 'string')
          remember(this.anchors, resource.value, () => new Map<string, Node>()).set(name, node);
      }
    }
    for (const inner of children(node)) {
      if (typeof inner.value !== 'object' || inner.value === null) continue;
      const key = String(inner.key);
      if (names || !node.parent || !LITERAL_KEYS.has(key))
        this.index(inner, resource, uri, !names && NAME_MAPS.has(key));
    }
  }
}

/** Where the named schemas of a document live. */
export function schemasOf(root: Node): Node {
  return isObject(own(root.value, 'definitions'))
    ? child(root, 'definitions')
    : child(child(root, 'components'), 'schemas');
}
