import { append, groupBy, memoize } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { Shape, TypeName } from '../openapi/grammar/shape.js';
import { Resolver, splitRef } from '../openapi/resolver.js';
import { type Spec, refNode } from '../openapi/spec.js';
import type { RefSite } from '../openapi/walk.js';
import {
  type Editable,
  type Member,
  editableAt,
  editableCopy,
  isEditable,
  keysIn,
  memberAt,
  originOf,
  makeEditable,
  removeMember,
  renameMember,
  setMember,
  shallowCopy,
} from '../source/edit/editable.js';
import { type Node, child, pathOf } from '../source/node.js';
import type { Note } from '../source/note.js';
import { MAX_DEPTH, type Path } from '../source/parse/parsed.js';
import { type Fields, isContainer, put } from '../source/value.js';
import { localRef, sectionIn, sectionPath } from './components.js';
import { Placement } from './placement.js';
import { pointAt } from './pointing.js';
import { type Region, regionOf } from './regions.js';
import { namedSelections, pinTag } from './tags.js';
import { URL_FIELDS, rebased } from './urls.js';

/** A spec as one document, which is a copy that may be changed. */
export interface Bundled {
  readonly document: Editable;
  readonly notes: readonly Note[];
  /** Where a part of the spec stands in the document. */
  readonly placeOf: (part: Node) => Path | undefined;
  /** The refs that lead nowhere, and would have had to be followed. */
  readonly broken: readonly RefSite[];
  /** The paths of the files that only refs in extensions lead to. */
  readonly reached: ReadonlySet<string>;
}

const refIn = ({ value }: Member): string => (value as Fields).$ref as string;
const namesFile = (ref: string): boolean => splitRef(ref)[0] !== '';

function tooDeeplyNested({ file }: Node): GuardError {
  return new GuardError(
    `${quote(file.path)} would be written out deeper than the limit of ${MAX_DEPTH} levels or refs. Refer to it more directly`,
  );
}

function replace(holder: object, key: string | number, member: Member): void {
  if (member.value !== (holder as Editable)[key]) setMember(holder, key, member);
}

/** The path to the part that is being visited. It grows and shrinks with the visit, so whoever keeps it makes a copy. */
type Trail = (string | number)[];

const NO_SITES: readonly RefSite[] = [];

/** Whether an object needs a copy of its own even without a ref. An operation that is written out twice is two. */
function needsCopy(value: Fields, type: TypeName | Shape | undefined): boolean {
  if (type === 'Schema') return (value.discriminator ?? value.$id ?? value.$anchor) !== undefined;
  return typeof type === 'string' && (type === 'Operation' || URL_FIELDS[type] !== undefined);
}

class Bundler {
  readonly notes: Note[] = [];
  readonly broken = new Set<RefSite>();
  /** The spec's own resolver has never seen the refs in extensions. */
  readonly resolver: Resolver;
  private readonly placement: Placement;
  /** By the object that holds their text. */
  private readonly sites: Map<unknown, RefSite[]>;
  /** What is done once every part has its place. */
  private readonly deferred: (() => void)[] = [];
  /** The parts that are being written out in place of a ref, with the path of that ref. */
  private readonly open = new Map<unknown, Path>();
  private readonly discriminators = new Map<unknown, Editable[]>();
  /** Asked once every part has its place. Many refs share the node of their target. */
  readonly placeOf = memoize((target: Node) => this.placement.pathOf(target));
  /** How many refs have been met, which tells whether there was one inside a schema. */
  private refCount = 0;

  constructor(
    private readonly spec: Spec,
    /** A part in which nothing changes is not copied. */
    private readonly sharesParts: boolean,
  ) {
    this.resolver = new Resolver(spec.files, spec.version);
    this.placement = new Placement(spec);
    this.sites = groupBy(spec.walked.refs, ({ holder, key }) => (key === undefined ? holder.parent : holder)?.value);
  }

  run(): Editable {
    const { root, version } = this.spec;
    const document = this.copyOf(root, [], 'grammar').value as Editable;
    for (const { section, name, wanted, node } of this.placement.components) {
      const member = this.copyOf(node, [...sectionPath(section, version), name], 'grammar');
      setMember(sectionIn(document, section, version), name, member);
      if (name !== wanted)
        this.note('info', node, `this part is named ${quote(name)}, since ${quote(wanted)} is taken`);
    }
    for (const action of this.deferred) action();
    this.keepTags(document);
    return document;
  }

  private note(severity: Note['severity'], node: Node, message: string, hint?: string): void {
    this.notes.push({ rule: 'bundle', severity, node, message, hint });
  }

  /** A copy of a part with what it refers to brought in, or what takes its place. */
  private copyOf(node: Node, path: Trail, region: Region): Member {
    const member = isContainer(node.value) ? this.visit(node as Node<object>, path, region, true) : undefined;
    return member ?? { value: node.value, origin: node };
  }

  /** As `copyOf`. Undefined for a part in which nothing changes, unless `mustCopy` is set. */
  private visit(origin: Node<object>, path: Trail, region: Region, mustCopy: boolean): Member | undefined {
    const sites = this.sites.get(origin.value) ?? NO_SITES;
    const type = this.spec.walked.types.get(origin.value);
    const isCopied = mustCopy || sites.length > 0 || needsCopy(origin.value as Fields, type);
    const refsBefore = this.refCount;
    const value = this.visitMembers(origin, isCopied ? shallowCopy(origin) : undefined, path, region);
    if (!value) return undefined;
    const member = { value, origin };
    const inlined = sites.find((site) => this.isInlined(site));
    if (inlined?.resolution.kind === 'found') return this.inline(member, inlined.resolution.node, path, 'grammar');
    if (!isEditable(value)) return member;
    for (const site of sites) this.repoint(value, site);
    if (type === 'Schema') this.tidySchema(value, origin, refsBefore);
    const urlField = typeof type === 'string' ? URL_FIELDS[type] : undefined;
    if (urlField) this.rebase(value, child(origin, urlField));
    return member;
  }

  /** Visits a part's members, and gives its copy with those that changed. Undefined if none did and no copy was `given`. */
  private visitMembers(
    parent: Node<object>,
    given: object | undefined,
    path: Trail,
    outer: Region,
  ): object | undefined {
    let copy = given;
    for (const key of keysIn(parent.value)) {
      const value = (parent.value as Fields)[key];
      if (!isContainer(value)) continue;
      const node = { value, file: parent.file, parent, key };
      const region = regionOf(this.spec, value, String(key), outer);
      path.push(key);
      let member: Member | undefined;
      if (this.isStrayRef(value)) {
        copy ??= shallowCopy(parent);
        member = this.keepStrayRef(copy, node, [...path], region);
      } else member = this.visit(node, path, region, !this.sharesParts);
      path.pop();
      if (!member) continue;
      copy ??= shallowCopy(parent);
      if (member.origin === node) put(copy as Editable, String(key), member.value);
      else setMember(copy, key, member);
    }
    return copy;
  }

  /** Whether a value holds a `$ref` that the spec does not know. */
  private isStrayRef(value: unknown): boolean {
    return isContainer(value) && typeof (value as Fields).$ref === 'string' && !this.sites.has(value);
  }

  /** Copies a `$ref` that the grammar does not expect. In an extension it is followed later. Anywhere else it is data. */
  private keepStrayRef(holder: object, node: Node, path: Trail, region: Region): Member {
    const member = editableCopy(node);
    if (region === 'extension')
      this.deferred.push(() => replace(holder, node.key, this.followInExtension(member, path)));
    else if (/^[^#:]+\.(json|ya?ml)(#|$)/.test(refIn(member)))
      this.note('info', node, `${quote(refIn(member))} stands in literal data, so it is no ref and was not followed`);
    return member;
  }

  /** Keeps a relative URL from another folder leading to the same place. */
  private rebase(holder: Editable, node: Node): void {
    const [key, url] = [String(node.key), node.value];
    if (typeof url !== 'string') return;
    const moved = rebased(url, node.file, this.spec);
    if (moved === url) return;
    renameMember(holder, key, key, moved);
    this.note('info', node, `${quote(url)} is now ${quote(moved)}, which leads to the same place from the root file`);
  }

  private isInlined(site: RefSite): boolean {
    const { resolution } = site;
    return resolution.kind === 'found' && this.placement.isInlined(site) && !this.placement.isInRoot(resolution.node);
  }

  /** The target of a ref, to stand in its place. A part that holds a ref to itself is written out once. */
  private inline(ref: Member, target: Node, path: Trail, region: Region): Member {
    const holder = ref.value as Editable;
    const outer = this.open.get(target.value);
    if (outer) {
      setMember(holder, '$ref', { ...memberAt(holder, '$ref'), value: localRef(outer) });
      return ref;
    }
    if (Math.max(path.length, this.open.size) >= MAX_DEPTH) throw tooDeeplyNested(target);
    const place = [...path];
    this.placement.settle(target, place);
    this.open.set(target.value, place);
    const result = this.visitTarget(target, path, region);
    this.open.delete(target.value);
    for (const key of keysIn(holder).map(String)) if (key !== '$ref') this.keepSibling(holder, key, result.value);
    return result;
  }

  private visitTarget(target: Node, path: Trail, region: Region): Member {
    const isFurtherRef = region === 'extension' && this.isStrayRef(target.value);
    return isFurtherRef ? this.followInExtension(editableCopy(target), path) : this.copyOf(target, path, region);
  }

  /** The keys beside a ref count in a path item and in a map. Elsewhere they did not, and must not start to. */
  private keepSibling(holder: Editable, key: string, target: unknown): void {
    const member = editableAt(holder, key);
    const isIgnored = this.spec.walked.siblings.some(({ node }) => node.parent?.value === originOf(holder)?.value);
    if (isEditable(target) && (!isIgnored || /^(x-|summary$|description$)/.test(key))) setMember(target, key, member);
    else if (member.origin)
      this.note(
        'info',
        member.origin,
        `${quote(key)} did not count beside a '$ref', and was left out`,
        "to keep it, move it into the ref's target",
      );
  }

  private followInExtension(member: Member, path: Trail): Member {
    const { origin } = member;
    const ref = refIn(member);
    if (!origin || (this.placement.isInRoot(origin) && !namesFile(ref))) return member;
    const resolution = this.resolver.resolve(origin, ref, true);
    if (resolution.kind !== 'found') {
      if (resolution.kind !== 'remote')
        this.note(
          'warning',
          child(origin, '$ref'),
          `${quote(ref)} leads nowhere, and stays as it is in this extension`,
          'correct it, if it is meant as a ref',
        );
      return member;
    }
    const placed = this.placement.pathOf(resolution.node);
    const isComponent =
      this.placement.isInRoot(resolution.node) || this.spec.walked.types.has(resolution.node.value as object);
    if (!placed || !isComponent) return this.inline(member, resolution.node, path, 'extension');
    renameMember(member.value as Editable, '$ref', '$ref', localRef(placed));
    return member;
  }

  /** Has a ref pointed at its target once that has a place, or notes why it cannot be. */
  private repoint(holder: Editable, site: RefSite): void {
    const { resolution, ref } = site;
    this.refCount++;
    if (resolution.kind === 'found')
      this.deferred.push(() => {
        const warning = pointAt(holder, site, this.placeOf(resolution.node));
        if (warning) this.notes.push(warning);
      });
    else if (resolution.kind === 'remote')
      this.note(
        'info',
        refNode(site),
        `${quote(ref)} is not fetched, and stays a remote ref`,
        "to bring it in, run 'oas-guard vendor' first",
      );
    else if (namesFile(ref) || !this.placement.isInRoot(site.holder)) this.broken.add(site);
  }

  /** An `$id` would change the meaning of the pointers below it. The anchors of two files might clash. */
  private tidySchema(schema: Editable, origin: Node, refsBefore: number): void {
    if (schema.discriminator !== undefined) append(this.discriminators, origin.value, schema);
    if (schema.$anchor !== undefined && !this.placement.isInRoot(origin)) removeMember(schema, '$anchor');
    if (typeof schema.$id !== 'string' || this.refCount === refsBefore) return;
    removeMember(schema, '$id');
    this.note(
      'info',
      child(origin, '$id'),
      "'$id' was left out, since the refs below it are now pointers from the document's root",
    );
  }

  private keepTags(document: Editable): void {
    for (const { holder, tag, named } of this.discriminators.size > 0 ? namedSelections(this.spec) : []) {
      const path = this.placement.pathOf(named);
      if (!path || path.at(-1) === tag) continue;
      for (const copy of this.discriminators.get(holder.value) ?? [])
        pinTag(copy, tag, path.reduce(makeEditable, document), path);
    }
  }
}

/** Whether a ref anywhere in the file, also in an extension, might name a file. */
const mayNameFiles = ({ root, walked }: Spec): boolean =>
  walked.refs.some(({ ref }) => namesFile(ref) && !/^\w+:/.test(ref)) ||
  /\$ref["']?\s*:\s*(?!["']?(#|https?:)|[\s{])/.test(root.file.text);

/**
 * One document from all the files of a spec. A spec in one file is only copied. With `sharesParts` the document shares
 * its parts without refs with the spec, and so is only to be read.
 */
export function bundleDocument(spec: Spec, sharesParts = false): Bundled {
  if (spec.resolver.parsed.size === 1 && !mayNameFiles(spec))
    return {
      document: editableCopy(spec.root).value as Editable,
      notes: [],
      placeOf: pathOf,
      broken: [],
      reached: new Set(),
    };
  const bundler = new Bundler(spec, sharesParts);
  const document = bundler.run();
  const { notes, placeOf, broken, resolver } = bundler;
  return { document, notes, placeOf, broken: [...broken], reached: resolver.reached };
}
