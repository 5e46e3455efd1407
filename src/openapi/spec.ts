import { append, memoize } from '../base/collections.js';
import { announce } from '../base/progress.js';
import { SourceFile } from '../source/file.js';
import { Files } from '../source/files.js';
import { EMPTY_TREE } from '../source/fs/memory-tree.js';
import { type Node, type ObjectNode, child, children, holdsObject } from '../source/node.js';
import { isObject, isRef } from '../source/value.js';
import { EXTENSION_ROUTES, type ExtensionShapes } from './extension-routes.js';
import { type Grammar, ROOT, grammarOf } from './grammar/index.js';
import { modernSchema } from './grammar/schema.js';
import type { TypeName } from './grammar/shape.js';
import { Resolver } from './resolver.js';
import { type Version, versionOf } from './version.js';
import { IGNORE_KEY, type RefSite, type Walked, walk } from './walk.js';

/** The node of the reference's text. */
export function refNode(site: RefSite): Node {
  return site.key === undefined ? site.holder : child(site.holder, site.key);
}

const indexesByKeyword = memoize((schemas: readonly ObjectNode[]) => {
  const indexes = new Map<string, number[]>();
  schemas.forEach(({ value }, index) => {
    for (const keyword in value) append(indexes, keyword, index);
  });
  return indexes;
});

/** A root document with everything that its refs reach. */
export class Spec {
  readonly grammar: Grammar;
  readonly resolver: Resolver;
  readonly root: ObjectNode;
  readonly walked: Walked;
  private readonly rootVersion: Version;
  private extended: Spec | undefined;
  private readonly ends = new Map<unknown, Node | null>();

  private constructor(
    readonly files: Files,
    file: SourceFile,
    readonly version: Version,
    /** The root is a JSON Schema, and no OpenAPI document. */
    readonly isPlainSchema = false,
    private readonly extensions?: ExtensionShapes,
  ) {
    this.rootVersion = version;
    this.grammar = grammarOf(version);
    this.resolver = new Resolver(files, version);
    this.root = this.resolver.enter(file) as ObjectNode;
    this.walked = walk(this.root, isPlainSchema ? modernSchema : ROOT, version, this.resolver, extensions);
  }

  /** Undefined when the file does not parse or has no version that we know. */
  static load(files: Files, file: SourceFile): Spec | undefined {
    announce(`Following the refs of ${file.path}`);
    const version = versionOf(file.value);
    return version && new Spec(files, file, version);
  }

  /** A JSON Schema that stands alone, and reaches no file. */
  static ofSchema(schema: object): Spec {
    return new Spec(new Files(EMPTY_TREE), SourceFile.fromText('schema.json', JSON.stringify(schema)), '3.1', true);
  }

  /** The spec with the operations that its extensions hold, and with all that their refs reach. Most specs have none. */
  withExtensionRoutes(): Spec {
    const has = ([type, shapes]: [type: TypeName, shapes: ReadonlyMap<string, unknown>]): boolean =>
      this.all(type).some(({ value }) => [...shapes.keys()].some((key) => isObject(value[key])));
    this.extended ??=
      !this.extensions && [...EXTENSION_ROUTES].some(has)
        ? new Spec(this.files, this.root.file, this.version, false, EXTENSION_ROUTES)
        : this;
    return this.extended;
  }

  /** The version that a file or an object is read as. A ref may lead into a document of another version than the root. */
  versionOf(part: SourceFile | object): Version {
    const { otherVersions } = this.walked;
    return (otherVersions.size > 0 && otherVersions.get(part)) || this.rootVersion;
  }

  /** The spec once for each version that its files are read as, each with that `version` and its `grammar`. */
  asEachVersion(): Spec[] {
    const others = [...new Set(this.walked.otherVersions.values())];
    return [
      this,
      ...others.map((version) => Object.assign(Object.create(this) as Spec, { version, grammar: grammarOf(version) })),
    ];
  }

  all(type: TypeName): readonly ObjectNode[] {
    return this.walked.objects.get(type) ?? [];
  }

  /** The schemas that have one of the keywords, in the order of `all`. Most rules care about few schemas. */
  schemasWith(...keywords: readonly string[]): ObjectNode[] {
    const schemas = this.all('Schema');
    const lists = keywords.map((keyword) => indexesByKeyword(schemas).get(keyword) ?? []);
    const indexes = lists.length === 1 ? (lists[0] ?? []) : [...new Set(lists.flat())].sort((a, b) => a - b);
    return indexes.map((index) => schemas[index] as ObjectNode);
  }

  is(node: Node | undefined, type: TypeName): node is ObjectNode {
    return holdsObject(node) && this.walked.types.get(node.value) === type;
  }

  /** Where this node's own `$ref` leads. Undefined if it has none, or if that is unknown. */
  target(holder: Node): Node | undefined {
    const site = this.walked.refByHolder.get(holder.value);
    return site?.resolution.kind === 'found' && site.wrongKind === undefined ? site.resolution.node : undefined;
  }

  /** The end of a chain of refs. Undefined means unknown: the chain is broken, remote or circular. */
  resolve(node: Node): Node | undefined {
    if (!isRef(node.value)) return node;
    const end = this.ends.get(node.value);
    if (end !== undefined) return end ?? undefined;
    const chain = new Set<unknown>();
    let at: Node | null | undefined = node;
    while (at && isRef(at.value) && !isObject(at.value.$ref)) {
      const known = this.ends.get(at.value);
      if (known !== undefined || chain.has(at.value)) {
        at = known;
        break;
      }
      chain.add(at.value);
      at = this.target(at);
    }
    for (const holder of chain) this.ends.set(holder, at ?? null);
    return at ?? undefined;
  }

  /** The resolved node down a path of keys. Undefined if it is absent or unknown. */
  get(from: Node | undefined, ...keys: string[]): Node | undefined {
    let node = from && this.resolve(from);
    for (const key of keys) node = node && this.resolve(child(node, key));
    return node?.value === undefined ? undefined : node;
  }

  /** The entries of a map or a path item, together with those of its `$ref`. They are not resolved. */
  members(node: Node | undefined): Map<string, Node> {
    const members = new Map<string, Node>();
    const seen = new Set<unknown>();
    for (let at = node; holdsObject(at) && !seen.has(at.value); at = this.target(at)) {
      seen.add(at.value);
      for (const key in at.value) {
        const skipped = key === IGNORE_KEY || (key === '$ref' && typeof at.value[key] === 'string');
        if (!skipped && !members.has(key)) members.set(key, child(at, key));
      }
    }
    return members;
  }

  /** The items of the list under `key`. They are not resolved. */
  items(node: Node | undefined, key: string): Node[] {
    const list = node && this.resolve(child(node, key));
    return Array.isArray(list?.value) ? children(list) : [];
  }

  /** The map that holds one kind of component, by its 3.x name. Undefined if it is unknown. */
  section(name: string): Node | undefined {
    const holder = this.version === '2.0' ? this.root : this.resolve(child(this.root, 'components'));
    const renamed =
      this.version === '2.0' ? { schemas: 'definitions', securitySchemes: 'securityDefinitions' }[name] : undefined;
    const section = holder && child(holder, renamed ?? name);
    return section && this.resolve(section) && section;
  }
}

/** The nodes whose chain of refs is broken, remote or circular. */
export function unresolved(spec: Spec, ...nodes: readonly (Node | undefined)[]): Node[] {
  return nodes.filter((node): node is Node => isRef(node?.value) && spec.resolve(node) === undefined);
}
