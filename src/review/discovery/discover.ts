import { groupBy } from '../../base/collections.js';
import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { quote, series } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { type Files, cannotRead } from '../../source/files.js';
import { globMatcher } from '../../source/fs/globs.js';
import { globBelow, isDataFile, isInstalled, leadsOut, toPosix } from '../../source/fs/tree.js';
import { isLfsPointer } from '../../source/git/lfs-pointer.js';
import { isCopy } from '../../source/vendor/folder.js';
import { type Root, reachOf, rootFor } from '../lint.js';
import { type Revisions, typedPath } from '../revisions/revisions.js';
import { foreignTest } from './foreign-files.js';
import { candidateAt, looksLikeRoot, mayBeSpecByName, requireSearchable } from './root-file.js';

export interface Discovery {
  readonly roots: Root[];
  /** The roots that the user named one by one. */
  readonly named: ReadonlySet<Root>;
  /** By the path of a root, the symlinks that lead to it. */
  readonly links: ReadonlyMap<string, readonly string[]>;
  /** The roots of the base that are gone from their path. */
  readonly gone: Root[];
  readonly notes: string[];
  /** Why a file that may have been meant is not among the roots. It is the cause to name if there are none. */
  readonly obstacle?: GuardError | undefined;
  /** Whether the patterns cover a path, be it a spec or not. */
  isSelected(path: string): boolean;
}

/** Roots that were not looked for, but given. */
export function discoveryOf(roots: Root[]): Discovery {
  return { roots, named: new Set(roots), links: new Map(), gone: [], notes: [], isSelected: () => false };
}

export interface DiscoveryOptions {
  /** The patterns were written for another revision, so it is no mistake if one matches nothing. */
  readonly lenient?: boolean;
}

interface Match {
  readonly paths: readonly string[];
  /** The pattern names a single file. */
  readonly literal: boolean;
  /** The folder that the pattern names, if it names one. */
  readonly folder?: string;
}

const isExclusion = (pattern: string): boolean => pattern.startsWith('!');
const isSearched = (path: string): boolean => isDataFile(path) && !isInstalled(path) && !leadsOut(path);

/** The files that one entry of `files` stands for. */
function expand(files: Files, pattern: string): Match {
  const path = typedPath(files.tree.directory, pattern);
  const found = files.open(path);
  if (found === 'directory') {
    const folder = path.replace(/\/$/, '');
    return {
      paths: (folder === '.' ? files.tree.list() : files.tree.glob(globBelow(folder))).filter(isDataFile),
      literal: false,
      folder,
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
  /** The files that are too large to be searched, and the roots that belong to other people. */
  private readonly oversized = new Set<string>();
  private readonly foreign = new Set<string>();
  private readonly isForeign: (path: string, searched?: string) => boolean;
  private readonly isAllowed: (path: string) => boolean;

  constructor(
    private readonly revisions: Revisions,
    private readonly patterns: readonly string[],
    private readonly options: DiscoveryOptions,
  ) {
    const isIncluded = globMatcher(patterns.filter(isExclusion));
    this.isAllowed = (path) => !isCopy(path) && isIncluded(path);
    this.isForeign = foreignTest(revisions);
  }

  run(): Discovery {
    const wanted = this.patterns.filter((pattern) => !isExclusion(pattern));
    if (wanted.length === 0) this.searchEverywhere();
    for (const pattern of wanted) this.search(pattern);
    if (wanted.length > 0 && this.current.size + this.former.size === 0 && !this.options.lenient)
      throw new GuardError("the '!' patterns exclude every spec. Remove one of them");
    const gone = this.settleFormerRoots();
    const isSelected = (path: string): boolean =>
      wanted.length === 0 ? isSearched(path) && this.isAllowed(path) && !this.isForeign(path) : this.matched.has(path);
    const roots = this.settleRoots();
    return { ...roots, gone, notes: [...this.passedOverNotes(), ...this.notes], obstacle: this.obstacle(), isSelected };
  }

  private searchEverywhere(): void {
    const { head, base } = this.revisions;
    for (const path of head.tree.list())
      if (this.isAllowed(path) && this.isOwnRoot(head, path, '.')) this.current.add(path);
    for (const path of base?.paths ?? []) {
      if (!isSearched(path) || !this.wasRoot(path)) continue;
      if (this.isForeign(path)) this.foreign.add(path);
      else this.former.add(path);
    }
    for (const [now, was] of base?.renames ?? [])
      if (this.former.has(was) && isDataFile(now) && this.isAllowed(now) && !isInstalled(now)) this.current.add(now);
  }

  private search(pattern: string): void {
    const { head, base, filesFor } = this.revisions;
    const match = expand(filesFor(typedPath(head.tree.directory, pattern)), pattern);
    if (match.literal && match.paths.some(isCopy))
      throw new GuardError(`${quote(pattern)} is a vendored copy. Name the spec that refers to its URL`);
    const { folder } = match;
    const isWanted = (path: string): boolean => folder === undefined || !this.isForeign(path, folder);
    const before = base ? expand(base.files, pattern).paths.filter((path) => this.wasRoot(path) && isWanted(path)) : [];
    const allowed = match.paths.filter(this.isAllowed);
    const roots = allowed.filter((path) => {
      if (folder !== undefined) return this.isOwnRoot(filesFor(path), path, folder);
      return match.literal || this.isRoot(filesFor(path), path);
    });
    const isExcluded = match.paths.length > 0 && allowed.length === 0;
    if (before.length + roots.length === 0 && !isExcluded && !this.options.lenient)
      throw this.obstacle(allowed) ?? noSpecFor(pattern, match, head);
    for (const path of allowed) this.matched.add(path);
    for (const path of roots) this.current.add(path);
    for (const path of match.literal ? roots : []) this.literals.add(path);
    for (const path of before) this.former.add(path);
  }

  /** Why a file, of those `among` if they are given, was not taken as a root although it may be one. */
  private obstacle(among?: readonly string[]): GuardError | undefined {
    const isMeant = (path: string): boolean => among?.includes(path) ?? true;
    const oversized = [...this.oversized].find(isMeant);
    if (oversized !== undefined) return cannotRead(oversized, 'file', 'too-large');
    const foreign = [...this.foreign].find(isMeant);
    if (foreign === undefined) return undefined;
    return new GuardError(
      `no OpenAPI description was found but in other people's files, such as ${quote(foreign)}. Name the files to check`,
    );
  }

  private passedOverNotes(): string[] {
    const notes = [...this.oversized].map(
      (path) => `${quote(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`,
    );
    const edited = [...this.foreign].filter((path) => this.revisions.base?.paths.has(path) && !this.current.has(path));
    if (edited.length === 0) return notes;
    const names = series(edited.map(quote), 'and', 5);
    return [
      ...notes,
      `Not checked, as part of a vendored or installed package: ${names}. To check one, name it in 'files'.`,
    ];
  }

  /** Whose file it is costs a look into each folder above it, so that is asked only where it matters. */
  private isOwnRoot(files: Files, path: string, searched: string): boolean {
    try {
      const isRoot = this.isRoot(files, path);
      if (!isRoot && !this.oversized.has(path)) return false;
      if (!this.isForeign(path, searched)) return isRoot;
      if (isRoot) this.foreign.add(path);
    } catch (error) {
      if (!this.isForeign(path, searched)) throw error;
    }
    this.oversized.delete(path);
    return false;
  }

  private isRoot(files: Files, path: string): boolean {
    const isEdited = this.revisions.base?.paths.has(path) === true;
    // An edited file is opened whatever its name, so that its content is fetched if it is in Git LFS.
    if (isEdited) files.open(path);
    const file = candidateAt(files, path);
    if (file === 'too-large') this.oversized.add(path);
    if (!file || file === 'too-large') return false;
    if (!isEdited || !isLfsPointer(file.text)) return looksLikeRoot(file);
    if (!mayBeSpecByName(path))
      this.notes.push(`${quote(path)} is in Git LFS and could not be fetched, so it was not searched for a spec.`);
    return mayBeSpecByName(path);
  }

  private wasRoot(path: string): boolean {
    const { base } = this.revisions;
    if (!base?.edits(path) || !this.isAllowed(path)) return false;
    const file = base.files.open(path);
    if (typeof file === 'string') {
      requireSearchable(base.files, path, file);
      return false;
    }
    if (looksLikeRoot(file)) return true;
    const isUnread = isLfsPointer(file.text) || base.unappliedFilter(path) !== undefined;
    return isUnread && mayBeSpecByName(path) && this.isGone(path);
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
    const isAccountedFor = (path: string): boolean =>
      [this.current, this.foreign, this.oversized].some((paths) => paths.has(path));
    const skipped = [...this.matched].filter(
      (path) => !isAccountedFor(path) && isDataFile(path) && (base?.differs(path) ?? true) && !isPart(path),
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
  if (discovery.obstacle) throw discovery.obstacle;
  throw new GuardError(
    "no OpenAPI description was found: no YAML or JSON file here has a top-level 'openapi' or 'swagger' key. Name the files to check",
  );
}
