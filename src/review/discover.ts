import { groupBy } from '../base/collections.js';
import { didYouMean, nearMiss } from '../base/near-miss.js';
import { quote, series } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { SourceFile } from '../source/file.js';
import type { Files } from '../source/files.js';
import { globMatcher } from '../source/globs.js';
import { isLfsPointer } from '../source/lfs-pointer.js';
import { isDataFile, isInstalled, toPosix } from '../source/tree.js';
import { type Root, reachOf, rootFor } from './lint.js';
import { type Revisions, typedPath } from './revisions.js';
import { candidateAt, looksLikeRoot, mayBeSpecByName, readsLikeRoot } from './root-file.js';

export interface Discovery {
  readonly roots: Root[];
  /** The roots that the user named one by one. */
  readonly named: ReadonlySet<Root>;
  /** By the path of a root, the symlinks that lead to it. */
  readonly links: ReadonlyMap<string, readonly string[]>;
  /** The roots of the base that are gone from their path. */
  readonly gone: Root[];
  readonly notes: string[];
  /** Whether the patterns cover a path, be it a spec or not. */
  isSelected(path: string): boolean;
}

/** Roots that were not looked for, but given. */
export function discoveryOf(roots: Root[]): Discovery {
  return { roots, named: new Set(roots), links: new Map(), gone: [], notes: [], isSelected: () => false };
}

export interface DiscoveryOptions {
  /** May rule a file out before it is parsed. */
  readonly matters?: (file: SourceFile) => boolean;
  /** The patterns were written for another revision, so it is no mistake if one matches nothing. */
  readonly lenient?: boolean;
}

interface Match {
  readonly paths: readonly string[];
  /** The pattern names a single file. */
  readonly literal: boolean;
}

const isExclusion = (pattern: string): boolean => pattern.startsWith('!');
const isSearched = (path: string): boolean => isDataFile(path) && !isInstalled(path) && !path.startsWith('../');

/** The files that one entry of `files` stands for. */
function expand(files: Files, pattern: string): Match {
  const path = typedPath(files.tree.directory, pattern);
  const found = files.open(path);
  if (found === 'directory') {
    const folder = path.replace(/\/$/, '').replace(/[()[\]{}*?!]/g, '\\$&');
    return {
      paths: (folder === '.' ? files.tree.list() : files.tree.glob(`${folder}/**`)).filter(isDataFile),
      literal: false,
    };
  }
  if (typeof found !== 'string' || !/[*?[{(]/.test(pattern))
    return { paths: found === 'missing' ? [] : [path], literal: true };
  return { paths: files.tree.glob(toPosix(pattern)), literal: false };
}

function noSpecFor(pattern: string, { paths, literal }: Match, head: Files): GuardError {
  const remedy = 'give a path or a glob that leads from the working directory to a root spec';
  if (literal)
    return new GuardError(
      `${quote(pattern)} does not exist; ${didYouMean(nearMiss(pattern, head.tree.list())) ?? remedy}`,
    );
  const kind = paths.length === 0 ? '' : " with a top-level 'openapi' or 'swagger' key";
  return new GuardError(`${quote(pattern)} matches no file${kind}; ${remedy}`);
}

class Search {
  private readonly notes: string[] = [];
  /** The paths that hold a root in the head, and those that held one in the base and have changed. */
  private readonly current = new Set<string>();
  private readonly former = new Set<string>();
  private readonly literals = new Set<string>();
  /** Every file that a pattern matched, root or not. */
  private readonly matched = new Set<string>();
  /** How many of those are roots that do not matter. */
  private untouched = 0;
  private readonly isAllowed: (path: string) => boolean;

  constructor(
    private readonly revisions: Revisions,
    private readonly patterns: readonly string[],
    private readonly options: DiscoveryOptions,
  ) {
    this.isAllowed = globMatcher(patterns.filter(isExclusion));
  }

  run(): Discovery {
    const wanted = this.patterns.filter((pattern) => !isExclusion(pattern));
    if (wanted.length === 0) this.searchEverywhere();
    for (const pattern of wanted) this.search(pattern);
    if (wanted.length > 0 && this.current.size + this.former.size + this.untouched === 0 && !this.options.lenient)
      throw new GuardError("the '!' patterns exclude every spec. Remove one of them");
    const gone = this.settleFormerRoots();
    const isSelected = (path: string): boolean =>
      wanted.length === 0 ? isSearched(path) && this.isAllowed(path) : this.matched.has(path);
    return { ...this.settleRoots(), gone, notes: this.notes, isSelected };
  }

  private searchEverywhere(): void {
    const { head, base } = this.revisions;
    for (const path of head.tree.list())
      if (this.isAllowed(path) && this.isRoot(head, path, this.options.matters)) this.current.add(path);
    for (const path of base?.paths ?? []) if (isSearched(path) && this.wasRoot(path)) this.former.add(path);
    for (const [now, was] of base?.renames ?? [])
      if (this.former.has(was) && isDataFile(now) && this.isAllowed(now) && !isInstalled(now)) this.current.add(now);
  }

  private search(pattern: string): void {
    const { head, base, filesFor } = this.revisions;
    const match = expand(filesFor(typedPath(head.tree.directory, pattern)), pattern);
    const before = base ? expand(base.files, pattern).paths.filter((path) => this.wasRoot(path)) : [];
    const allowed = match.paths.filter(this.isAllowed);
    const wanted = allowed.filter((path) => !this.isUntouchedRoot(path));
    const roots = wanted.filter((path) => match.literal || this.isRoot(filesFor(path), path));
    this.untouched += allowed.length - wanted.length;
    const isExcluded = match.paths.length > 0 && allowed.length === 0;
    if (before.length + roots.length === 0 && wanted.length === allowed.length && !isExcluded && !this.options.lenient)
      throw noSpecFor(pattern, match, head);
    for (const path of allowed) this.matched.add(path);
    for (const path of roots) this.current.add(path);
    for (const path of match.literal ? roots : []) this.literals.add(path);
    for (const path of before) this.former.add(path);
  }

  /** Whether the text alone shows that the file is a root, and that it does not matter. */
  private isUntouchedRoot(path: string): boolean {
    const { head, filesFor } = this.revisions;
    const { matters } = this.options;
    const file = matters && filesFor(path) === head ? candidateAt(head, path) : undefined;
    return file !== undefined && readsLikeRoot(file.text) && matters?.(file) === false;
  }

  private isRoot(files: Files, path: string, matters?: DiscoveryOptions['matters']): boolean {
    const isEdited = this.revisions.base?.paths.has(path) === true;
    // An edited file is opened whatever its name, so that its content is fetched if it is in Git LFS.
    if (isEdited) files.open(path);
    const file = candidateAt(files, path, this.notes);
    if (!file || matters?.(file) === false) return false;
    if (!isEdited || !isLfsPointer(file.text)) return looksLikeRoot(file);
    if (!mayBeSpecByName(path))
      this.notes.push(`${quote(path)} is in Git LFS and could not be fetched, so it was not searched for a spec.`);
    return mayBeSpecByName(path);
  }

  private wasRoot(path: string): boolean {
    const { base } = this.revisions;
    if (!base?.edits(path) || !this.isAllowed(path)) return false;
    base.files.open(path);
    const file = candidateAt(base.files, path);
    if (!file) return false;
    return looksLikeRoot(file) || (isLfsPointer(file.text) && mayBeSpecByName(path) && this.isGone(path));
  }

  private isGone(path: string): boolean {
    const found = this.revisions.head.open(path);
    return found === 'missing' || found === 'directory';
  }

  /** A file that was a root stays one, whatever has become of it. Gives those that no longer exist. */
  private settleFormerRoots(): Root[] {
    const { base } = this.revisions;
    const gone: Root[] = [];
    for (const path of this.former) {
      if (base && this.isGone(path)) gone.push(rootFor(base.files, base.files.require(path, 'spec')));
      else this.current.add(path);
    }
    return gone;
  }

  /** A symlink to a root is that root, and a file that a root refers to is a part of it. */
  private settleRoots(): Pick<Discovery, 'roots' | 'named' | 'links'> {
    const { base, filesFor } = this.revisions;
    const all = [...this.current].sort().map((path) => rootFor(filesFor(path), filesFor(path).require(path, 'spec')));
    const isLink = ({ file }: Root): boolean => file.realPath !== file.path && this.current.has(file.realPath);
    const isPart = (path: string): boolean => all.some((root) => root.file.path !== path && reachOf(root).has(path));
    const links = new Map(
      [...groupBy(all.filter(isLink), ({ file }) => file.realPath)].map(([target, group]) => [
        target,
        group.map(({ file }) => file.path),
      ]),
    );
    const roots = all
      .filter((root) => !isLink(root))
      .filter(
        ({ file }) => looksLikeRoot(file) || this.former.has(file.path) || links.has(file.path) || !isPart(file.path),
      );
    const skipped = [...this.matched].filter(
      (path) => !this.current.has(path) && isDataFile(path) && (base?.differs(path) ?? true) && !isPart(path),
    );
    if (skipped.length > 0)
      this.notes.push(
        `Not checked, for lack of a top-level 'openapi' or 'swagger' key or a ref from a spec: ${series(skipped.map(quote), 'and', 5)}.`,
      );
    return { roots, links, named: new Set(roots.filter(({ file }) => this.literals.has(file.path))) };
  }
}

/** The root specs that `patterns` select in the head, and those of the base that are gone. */
export function discover(revisions: Revisions, patterns: readonly string[], options: DiscoveryOptions = {}): Discovery {
  return new Search(revisions, patterns, options).run();
}

export function requireRoots(discovery: Discovery): Discovery {
  if (discovery.roots.length + discovery.gone.length > 0) return discovery;
  throw new GuardError(
    "no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check",
  );
}
