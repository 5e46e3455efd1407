import { posix } from 'node:path';
import { getOrInsert } from '../base/collections.js';
import { typeIn } from '../openapi/grammar/index.js';
import type { Shape, TypeName } from '../openapi/grammar/shape.js';
import type { Spec } from '../openapi/spec.js';
import type { Version } from '../openapi/version.js';
import type { RefSite } from '../openapi/walk.js';
import { type Node, pathOf } from '../source/node.js';
import type { Path } from '../source/parse/parsed.js';
import { isObject } from '../source/value.js';
import { freeName, legalName, sectionFor, sectionPath, sectionsOf } from './components.js';

/** A part of another file that becomes a component. */
export interface NewComponent {
  readonly section: string;
  readonly name: string;
  /** The name that it would have had, if another did not have it. */
  readonly wanted: string;
  readonly node: Node;
}

/** Keys and file names that say nothing about what they hold. */
const VAGUE = /^(\d+|index|_index|schema|items|additionalProperties|not)$/;

/** A part's key or its file's name, if that will do. */
function plainNameOf({ parent, key, file }: Node): string | undefined {
  const word = parent ? String(key) : posix.parse(file.path).name;
  return VAGUE.test(word) ? undefined : legalName(word);
}

/** Names for a part of a file, from the shortest to the one that says most about where it is from. */
function namesFor(node: Node): string[] {
  const { dir, name } = posix.parse(node.file.path);
  const keys = pathOf(node).map(String);
  const folders = dir.split('/').filter((folder) => !/^\.*$/.test(folder));
  const words = [...folders, name, ...(VAGUE.test(keys.at(-1) ?? '') ? keys.slice(-2) : keys.slice(-1))];
  if (keys.length === 0 && /^_?index$/.test(name) && words.length > 1) words.pop();
  const names = words.map((_, index) => legalName(words.slice(-index - 1).join('_')));
  return names.length > 1 && VAGUE.test(words.at(-1) ?? '') ? names.slice(1) : names;
}

/** A path item reads best at its path, and Swagger 2.0 has no ref to a security scheme. */
function sectionHolding(type: TypeName | undefined, version: Version): string | undefined {
  return type === 'PathItem' || (type === 'SecurityScheme' && version === '2.0')
    ? undefined
    : sectionFor(type, version);
}

/** Values by a place in a file, however the node of that place was reached. */
class ByPlace<T> {
  private readonly byHolder = new Map<unknown, Map<string, T>>();

  get({ parent, file, key }: Node): T | undefined {
    return this.byHolder.get(parent?.value ?? file.realPath)?.get(String(key));
  }

  set({ parent, file, key }: Node, value: T): void {
    getOrInsert(this.byHolder, parent?.value ?? file.realPath, () => new Map<string, T>()).set(String(key), value);
  }
}

/** Where each part of a spec's other files comes to stand in the one document. */
export class Placement {
  readonly components: NewComponent[] = [];
  private readonly paths = new ByPlace<Path>();
  /** The refs that the root's own components are. Their targets take their place, and so keep their names. */
  private readonly replaced = new Set<unknown>();
  private readonly names = new Map<string, Set<string>>();
  private readonly sections = new Map<Shape, string | undefined>();

  constructor(private readonly spec: Spec) {
    this.paths.set(spec.root, []);
    for (const section of sectionsOf(spec.version))
      for (const [name, node] of spec.members(spec.section(section))) this.keepComponent(section, name, node);
    const targets = this.targets();
    const isTarget = new ByPlace<boolean>();
    for (const node of targets.keys()) isTarget.set(node, true);
    const isInTarget = ({ parent }: Node): boolean => !!parent && (isTarget.get(parent) ?? isInTarget(parent));
    for (const [node, section] of targets)
      if (!isInTarget(node) && !this.pathOf(node)) this.addComponent(section, node);
  }

  /** Undefined for a part that is not in the document, or not yet. */
  pathOf(node: Node): Path | undefined {
    const outer = (): Path | undefined => node.parent && this.pathOf(node.parent)?.concat(node.key);
    return this.paths.get(node) ?? outer();
  }

  /** Notes where a part is written out, unless it has a place already. */
  settle(node: Node, path: Path): void {
    if (!this.pathOf(node)) this.paths.set(node, path);
  }

  /** Whether a ref gives way to its target, as it does where the grammar has no components for that. */
  isInlined(site: RefSite): boolean {
    return this.replaced.has(site.holder.value) || (site.kind === 'ref' && this.sectionOf(site) === undefined);
  }

  isInRoot({ file }: Node): boolean {
    return file.realPath === this.spec.root.file.realPath;
  }

  private sectionOf({ expected }: RefSite): string | undefined {
    return expected && getOrInsert(this.sections, expected, () => sectionHolding(typeIn(expected), this.spec.version));
  }

  /** What the refs lead to, where that can be a component, with the section that the first ref to it calls for. */
  private targets(): Map<Node, string> {
    const targets = new Map<Node, string>();
    for (const site of this.spec.walked.refs) {
      const { kind, resolution } = site;
      if (kind === 'operation' || resolution.kind !== 'found' || targets.has(resolution.node)) continue;
      const section = this.sectionOf(site);
      if (section !== undefined) targets.set(resolution.node, section);
    }
    return targets;
  }

  private keepComponent(section: string, name: string, component: Node): void {
    const path = [...sectionPath(section, this.spec.version), name];
    this.namesIn(section).add(name);
    this.paths.set(component, path);
    for (let node = component; isObject(node.value) && Object.keys(node.value).length === 1;) {
      const target = this.spec.target(node);
      if (!target || this.isInRoot(target) || this.paths.get(target)) return;
      this.replaced.add(node.value);
      this.paths.set(target, path);
      node = target;
    }
  }

  private addComponent(section: string, node: Node): void {
    const taken = this.namesIn(section);
    const plain = plainNameOf(node);
    const names = plain !== undefined && !taken.has(plain) ? [plain] : namesFor(node);
    const name = freeName(names, (one) => taken.has(one));
    taken.add(name);
    this.paths.set(node, [...sectionPath(section, this.spec.version), name]);
    this.components.push({ section, name, wanted: names[0] ?? name, node });
  }

  private namesIn(section: string): Set<string> {
    return getOrInsert(this.names, section, () => new Set());
  }
}
