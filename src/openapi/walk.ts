import { addIfNew, append, getOrInsert } from '../base/collections.js';
import type { SourceFile } from '../source/file.js';
import { isDataFile } from '../source/fs/tree.js';
import { type Node, type ObjectNode, child, children } from '../source/node.js';
import { type Fields, asText, isContainer, isList, isObject } from '../source/value.js';
import type { ExtensionShapes } from './extension-routes.js';
import { type Grammar, type ObjectType, grammarOf, typeIn } from './grammar/index.js';
import { LITERAL_KEYS, NAME_MAPS } from './grammar/literal-keys.js';
import { modernSchema } from './grammar/schema.js';
import { type Format, type Shape, type TypeName, object, optionFor } from './grammar/shape.js';
import { type Resolution, type Resolver, schemasOf } from './resolver.js';
import { wrongKind } from './target-kind.js';
import { type Version, isModern, versionOf } from './version.js';

export const IGNORE_KEY = 'x-oas-guard-ignore';

/** One written reference. */
export interface RefSite {
  readonly kind: 'ref' | 'mapping' | 'dynamic' | 'operation' | 'security';
  /** The object that holds the `$ref`; for a mapping entry or a security requirement, the entry itself. */
  readonly holder: Node;
  readonly key: string | undefined;
  /** As it is looked up: a schema name in a mapping has become a pointer. */
  ref: string;
  /** Undefined where the grammar does not say, such as under an unknown keyword. */
  readonly expected: Shape | undefined;
  resolution: Resolution;
  /** What the target is, if it is not what `expected` calls for. */
  wrongKind: string | undefined;
}

/** All that one pass over a description finds. Rules read this instead of walking again. */
export interface Walked {
  readonly objects: Map<TypeName, ObjectNode[]>;
  readonly types: Map<object, TypeName | Shape>;
  readonly refs: RefSite[];
  readonly refByHolder: Map<unknown, RefSite>;
  /** Values that are not what their shape says. */
  readonly invalidValues: { node: Node; shape: Shape }[];
  /** Keys that their object type does not have. */
  readonly unknownKeys: { node: Node; type: ObjectType }[];
  readonly badKeys: { node: Node; format: Format }[];
  /** Lists whose items must differ. */
  readonly sets: Node<readonly unknown[]>[];
  /** Keys beside a `$ref` that do not count there. */
  readonly siblings: { node: Node; shape: Shape }[];
  readonly ignores: Node[];
  /** The files that are read as another version than the root, and each object in them. */
  readonly otherVersions: Map<SourceFile | object, Version>;
}

const SCHEMA = object('Schema');
const SECURITY_SCHEME = object('SecurityScheme');
const PENDING: Resolution = { kind: 'remote' };

function fitsScalar(value: unknown, shape: Shape): boolean {
  if (typeof value !== shape.kind) return false;
  if (typeof value === 'string') return (shape.values?.includes(value) ?? true) && (shape.format?.test(value) ?? true);
  if (typeof value !== 'number' || !shape.range) return true;
  return shape.range === 'count' ? Number.isInteger(value) && value >= 0 : value > 0;
}

/** Nesting is bounded by the parser, so the walk recurses into it. Refs are queued, so no chain deepens the stack. */
class Walk {
  readonly found: Walked = {
    objects: new Map(),
    types: new Map(),
    refs: [],
    refByHolder: new Map(),
    invalidValues: [],
    unknownKeys: [],
    badKeys: [],
    sets: [],
    siblings: [],
    ignores: [],
    otherVersions: new Map(),
  };
  /** An alias or a ref can put one value in the places of two types. */
  private readonly furtherTypes = new Map<object, Set<TypeName | Shape>>();
  private readonly versions = new Map<SourceFile, Version>();
  /** The version and the grammar of the file that is being walked. */
  private version: Version;
  private grammar: Grammar;
  private readonly scanned = new Set<object>();
  /** By the shape that refs expect, each target that was visited, with its kind if that is the wrong one. */
  private readonly visitedTargets = new Map<Shape, Map<Resolution, string | undefined>>();

  constructor(
    private readonly root: Node,
    private readonly rootVersion: Version,
    private readonly resolver: Resolver,
    private readonly extensions: ExtensionShapes | undefined,
  ) {
    this.version = rootVersion;
    this.grammar = grammarOf(rootVersion);
    this.versions.set(root.file, rootVersion);
  }

  run(shape: Shape): Walked {
    this.visit(this.root, shape);
    const { refs } = this.found;
    let next = 0;
    // A file that is read late may declare the `$id` that an earlier ref meant.
    for (let known = -1; known !== this.resolver.knowledge;) {
      known = this.resolver.knowledge;
      const failed = refs
        .slice(0, next)
        .filter(({ resolution }) => resolution.kind === 'remote' || resolution.kind === 'no-file');
      for (const site of failed) this.follow(site);
      for (let site = refs[next]; site; site = refs[++next]) this.follow(site);
    }
    return this.found;
  }

  private follow(site: RefSite): void {
    const { expected } = site;
    const named = site.kind === 'mapping' ? this.schemaByName(site) : undefined;
    const resolution = named ?? this.resolver.resolve(site.holder, site.ref, expected?.kind === 'string');
    site.resolution = resolution;
    // The broken ref may stand where the walk does not go, such as in an extension.
    if (resolution.kind === 'unparsed' && resolution.blockedAt) this.scan(resolution.blockedAt, false);
    if (resolution.kind !== 'found' || site.kind === 'operation') return;
    // Swagger 2.0 has no ref to a schema from a parameter's items, yet tools follow it.
    if (!expected || (expected.type === 'Items' && resolution.node.parent?.key === 'definitions')) {
      return this.scan(resolution.node, false);
    }
    const visited = getOrInsert(this.visitedTargets, expected, () => new Map<Resolution, string | undefined>());
    if (!visited.has(resolution)) visited.set(resolution, this.visitTarget(site, resolution.node, expected));
    site.wrongKind = visited.get(resolution);
  }

  /** Visits the target of a ref. If that is not the kind of object expected, says what it is instead. */
  private visitTarget(site: RefSite, target: Node, expected: Shape): string | undefined {
    this.enterFile(target.file, site);
    const isModernSchema = typeIn(expected) === 'Schema' && isModern(this.version) && !expected.options;
    const shape = isModernSchema ? modernSchema : expected;
    const otherKind = wrongKind(this.grammar, target, shape);
    if (otherKind === undefined) this.visit(target, shape);
    return otherKind;
  }

  /**
   * A document is read as the version that it declares, and a fragment as that of the first file that refers to it.
   * Between Swagger 2.0 and OpenAPI 3, only schemas can be shared.
   */
  private enterFile(file: SourceFile, { holder, expected }: RefSite): void {
    this.version = getOrInsert(this.versions, file, () => {
      const [inherited, declared] = [this.versions.get(holder.file) ?? this.rootVersion, versionOf(file.value)];
      const isShared = (declared === '2.0') === (inherited === '2.0') || typeIn(expected) === 'Schema';
      return declared && isShared ? declared : inherited;
    });
    this.grammar = grammarOf(this.version);
    if (this.version !== this.rootVersion) this.found.otherVersions.set(file, this.version);
  }

  /** From 3.2 on, a name in a security requirement that is no component's is a URI. */
  private referToSchemes(requirement: ObjectNode): void {
    for (const entry of children(requirement)) {
      const name = String(entry.key);
      const isUri =
        /[#/:]/.test(name) || (isDataFile(name) && this.componentNamed('securitySchemes', name).kind !== 'found');
      if (isUri) this.refer('security', entry, undefined, name, SECURITY_SCHEME);
    }
  }

  /** Resolves a mapping value as a schema's name. Returns undefined if it is to be read as a URI or a file's name. */
  private schemaByName(site: RefSite): Resolution | undefined {
    const name = asText(site.holder.value);
    if (/[#/:]/.test(name)) return undefined;
    const pointer = `#/components/schemas/${name}`;
    const local = child(schemasOf(this.resolver.enter(site.holder.file)), name);
    const named: Resolution =
      local.value === undefined ? this.componentNamed('schemas', name) : { kind: 'found', node: local };
    if (named.kind !== 'found' && isDataFile(name)) return undefined;
    site.ref = pointer;
    return named;
  }

  /** Looks a component up by name in the root, whose `components` or a section of it may be a ref to another file. */
  private componentNamed(section: string, name: string): Resolution {
    const path = ['components', section, name];
    let node = this.root;
    for (const [depth, key] of path.entries()) {
      const ref = isObject(node.value) ? node.value.$ref : undefined;
      if (typeof ref === 'string') {
        const target = this.resolver.resolve(node, ref);
        if (target.kind !== 'found') return { kind: 'unparsed' };
        node = target.node;
      }
      const next = child(node, key);
      if (next.value === undefined) return { kind: 'no-target', resource: this.root, node, rest: path.slice(depth) };
      node = next;
    }
    return { kind: 'found', node };
  }

  private refer(
    kind: RefSite['kind'],
    holder: Node,
    key: string | undefined,
    ref: string,
    expected: Shape | undefined,
  ): void {
    const site: RefSite = { kind, holder, key, ref, expected, resolution: PENDING, wrongKind: undefined };
    this.found.refs.push(site);
    if (kind === 'ref' && (expected || !this.found.refByHolder.has(holder.value)))
      this.found.refByHolder.set(holder.value, site);
  }

  private isFirstVisit(value: object, as: TypeName | Shape): boolean {
    const first = this.found.types.get(value);
    if (first === undefined) {
      this.found.types.set(value, as);
      return true;
    }
    if (first === as) return false;
    const further = getOrInsert(this.furtherTypes, value, () => new Set());
    return addIfNew(further, as);
  }

  /** Visits a child. Most are valid scalars, and making no node for those keeps the walk fast. */
  private field(parent: Node, key: string | number, value: unknown, shape: Shape): void {
    if (shape.kind === 'any' || (typeof value !== 'object' && !shape.refers && fitsScalar(value, shape))) return;
    this.visit({ value, file: parent.file, parent, key }, shape);
  }

  private visit(node: Node, expected: Shape): void {
    const { value } = node;
    if (isObject(value) && value.$ref !== undefined && this.reference(node as ObjectNode, expected)) return;
    const shape = expected.options ? optionFor(expected, value) : expected;
    if (!shape) return this.invalidValue(node, expected);
    switch (shape.kind) {
      case 'any':
        return;
      case 'object':
      case 'map':
        return isObject(value) ? this.objectOrMap(node as ObjectNode, shape) : this.invalidValue(node, expected);
      case 'list':
        return isList(value) ? this.list(node as Node<readonly unknown[]>, shape) : this.invalidValue(node, expected);
      default:
        return this.scalar(node, shape, expected);
    }
  }

  private objectOrMap(node: ObjectNode, shape: Shape): void {
    if (!this.isFirstVisit(node.value, shape.type ?? shape)) return;
    const type = shape.type && this.grammar.get(shape.type);
    if (type) this.object(node, type);
    else this.map(node, shape);
  }

  private list(node: Node<readonly unknown[]>, shape: Shape): void {
    const { value } = node;
    if (shape.size && value.length === 0) this.invalidValue(node, shape);
    if (shape.unique && value.length > 1) this.found.sets.push(node);
    if (shape.of) for (let index = 0; index < value.length; index++) this.field(node, index, value[index], shape.of);
  }

  /**
   * `shape` is the option of `expected` that the value is held to. A value of the wrong type is reported against all.
   */
  private scalar(node: Node, shape: Shape, expected: Shape): void {
    const { value } = node;
    if (!fitsScalar(value, shape)) this.invalidValue(node, typeof value === shape.kind ? shape : expected);
    else if (shape.refers && typeof value === 'string') this.refer(shape.refers, node, undefined, value, SCHEMA);
  }

  /** Records an object's `$ref`. Returns false if the object's other keys count too, and are still to be visited. */
  private reference(node: ObjectNode, expected: Shape): boolean {
    const { value } = node;
    const name = typeIn(expected);
    const type = name && this.grammar.get(name);
    const ref = value.$ref;
    // In a map of names, only a string is a ref: anything else is a property that is called `$ref`.
    if (typeof ref !== 'string' && (!type || (isObject(ref) && !type.ref))) return false;
    const isField = type?.ref === 'field' || expected.kind === 'map' || (!!type?.patterned && !type.ref);
    if (this.found.refByHolder.get(value)?.expected === expected) return true;
    if (this.version !== this.rootVersion) this.found.otherVersions.set(value, this.version);
    if (typeof ref === 'string') this.refer('ref', node, '$ref', ref, expected);
    else this.found.invalidValues.push({ node: child(node, '$ref'), shape: { kind: 'string' } });
    const keys = Object.keys(value);
    if (keys.length === 1) return true;
    if (isField) return false;
    for (const key of keys) {
      if (key === IGNORE_KEY) this.found.ignores.push(child(node, key));
      else if (key !== '$ref') this.found.siblings.push({ node: child(node, key), shape: expected });
    }
    this.scanInside(node, false);
    return true;
  }

  private object(node: ObjectNode, type: ObjectType): void {
    append(this.found.objects, type.name, node);
    const { value } = node;
    if (this.version !== this.rootVersion) this.found.otherVersions.set(value, this.version);
    if (this.version === '3.2' && type.name === 'SecurityRequirement') this.referToSchemes(node);
    for (const key in value) {
      const shape = type.fields.get(key) ?? this.extensions?.get(type.name)?.get(key);
      const inner = value[key];
      if (shape) this.field(node, key, inner, shape);
      else if (key === IGNORE_KEY) this.found.ignores.push(child(node, key));
      else if (key === '$ref' || (key.startsWith('x-') && type.name !== 'SecurityRequirement')) continue;
      else if (type.patterned && (type.patterned.key?.test(key) ?? true))
        this.field(node, key, inner, type.patterned.shape);
      else {
        const unknownKey = child(node, key);
        if (type.patterned?.key) this.found.badKeys.push({ node: unknownKey, format: type.patterned.key });
        else this.found.unknownKeys.push({ node: unknownKey, type });
        if (!LITERAL_KEYS.has(key)) this.scan(unknownKey, NAME_MAPS.has(key));
      }
    }
  }

  private map(node: ObjectNode, shape: Shape): void {
    const { value } = node;
    let size = 0;
    for (const key in value) {
      if (key === '$ref' && typeof value[key] === 'string') continue;
      if (key === IGNORE_KEY) this.found.ignores.push(child(node, key));
      else {
        size++;
        if (shape.format && !shape.format.test(key))
          this.found.badKeys.push({ node: child(node, key), format: shape.format });
        if (shape.of) this.field(node, key, value[key], shape.of);
      }
    }
    // A ref may bring in any number of entries.
    if (shape.size === 'one' && size !== 1 && typeof value.$ref !== 'string')
      this.found.invalidValues.push({ node, shape });
  }

  private invalidValue(node: Node, shape: Shape): void {
    this.found.invalidValues.push({ node, shape });
    if (shape.of?.kind !== 'any') this.scan(node, shape.kind === 'map');
  }

  /** Collects the refs in a value that the grammar does not describe. `keysAreNames`: its keys are no keywords. */
  private scan(node: Node, keysAreNames: boolean): void {
    const { value } = node;
    if (!isContainer(value) || this.found.types.has(value)) return;
    const ref = (value as Fields).$ref;
    if (typeof ref === 'string' && !this.found.refByHolder.has(value)) this.refer('ref', node, '$ref', ref, undefined);
    this.scanInside(node, keysAreNames);
  }

  private scanInside(node: Node, keysAreNames: boolean): void {
    if (this.scanned.has(node.value as object)) return;
    this.scanned.add(node.value as object);
    for (const inner of children(node)) {
      const key = String(inner.key);
      if (keysAreNames || !(LITERAL_KEYS.has(key) || key.startsWith('x-')))
        this.scan(inner, !keysAreNames && NAME_MAPS.has(key));
    }
  }
}

/** `shape` is what the root must look like. No extension is entered, but for those in `extensions`. */
export function walk(
  root: Node,
  shape: Shape,
  version: Version,
  resolver: Resolver,
  extensions?: ExtensionShapes,
): Walked {
  return new Walk(root, version, resolver, extensions).run(shape);
}
