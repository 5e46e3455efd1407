import { posix, relative } from 'node:path';
import picomatch from 'picomatch';
import { lazy, getOrInsert } from '../../base/collections.js';
import {
  type Absence,
  type Content,
  type Tree,
  isDataFile,
  isInstalled,
  leadsOut,
  normalise,
  toPosix,
} from '../fs/tree.js';
import { MAX_FILE_BYTES } from '../parse/parsed.js';
import { SUBMODULE_MODE, SYMLINK_MODE } from './difference.js';
import { type Git, GitError } from './git.js';

const MAX_LINKS = 40;
/** Blobs are fetched together until they reach this size. */
const BATCH_BYTES = 256 * 1024 * 1024;

interface Listed {
  readonly mode: string;
  readonly id: string;
}

/** Where a path leads: to a blob, or into a submodule. */
interface Located {
  readonly path: string;
  readonly id: string;
  readonly submodule?: string;
}

/** The files of one commit, read as git objects. */
export class GitTree implements Tree {
  private readonly prefix: string;
  private readonly blobs = new Map<string, Buffer | 'too-large'>();
  private readonly submodules = new Map<string, GitTree | null>();
  private readonly smudged = new Map<string, Buffer | null>();
  private expected: (() => Iterable<string>) | undefined;

  constructor(
    private readonly git: Git,
    readonly commit: string,
    readonly directory: string,
    /** Blobs that are known by their path from the top. Reading them spares the listing of a large commit. */
    private readonly known: ReadonlyMap<string, string> = new Map(),
  ) {
    this.prefix = toPosix(relative(git.top, directory));
  }

  /** Names the files that will be read, so that one git process serves them all. */
  expect(paths: () => Iterable<string>): this {
    this.expected = paths;
    return this;
  }

  /** A path from the top of the repository, as this tree spells it. */
  fromTop(path: string): string {
    return this.prefix === '' ? path : posix.relative(`/${this.prefix}`, `/${path}`);
  }

  toTop(path: string): string {
    // What is on another drive or share is outside every repository on this one.
    return leadsOut(path) && !path.startsWith('..') ? '..' : posix.join(this.prefix, path);
  }

  /** Whether the commit has a file, a symlink or a submodule at this path. */
  has(path: string): boolean {
    return this.entries().has(this.toTop(path));
  }

  inSubmodule(path: string): boolean {
    const parts = this.toTop(path).split('/');
    return parts.some((_, depth) => this.entries().get(parts.slice(0, depth).join('/'))?.mode === SUBMODULE_MODE);
  }

  read(path: string): Content | Absence {
    const real = this.resolve(this.toTop(path));
    if (typeof real === 'string') return real;
    if (real.submodule !== undefined) return this.readInSubmodule(real.submodule, real.path);
    const stored = this.blob(real.id);
    if (typeof stored === 'string') return stored;
    const bytes = this.throughFilter(real) ?? stored;
    return bytes.length > MAX_FILE_BYTES ? 'too-large' : { bytes, realPath: this.fromTop(real.path) };
  }

  /** The filter that a file was stored through, if it could not be undone. The file is then read as it is stored. */
  unappliedFilter(path: string): string | undefined {
    if (this.filters().size === 0) return undefined;
    const real = this.resolve(this.toTop(path));
    return typeof real === 'string' || this.throughFilter(real) ? undefined : this.filters().get(real.path)?.name;
  }

  /** The path with symlinks resolved. Undefined if it leads to no file and into no submodule. */
  realPath(path: string): string | undefined {
    const real = this.resolve(this.toTop(path));
    return typeof real === 'string' ? undefined : this.fromTop(real.path);
  }

  /** The submodule that keeps a path from being read, because it is not checked out or its commit cannot be fetched. */
  unreadSubmodule(path: string): string | undefined {
    const real = this.resolve(this.toTop(path));
    if (typeof real === 'string' || real.submodule === undefined) return undefined;
    const { submodule } = real;
    const tree = this.submoduleAt(submodule);
    const unread = tree ? tree.unreadSubmodule(posix.relative(submodule, real.path)) : '.';
    return unread && this.fromTop(posix.join(submodule, unread));
  }

  /** The paths in a submodule that differ from those in another commit or, without one, from those on disk. */
  changesInSubmodule(submodule: string, other: GitTree | undefined): string[] {
    const [before, after] = [this.submoduleAt(submodule), other?.submoduleAt(submodule)];
    if (!before || (other && !after)) return [];
    const { paths } = before.git.difference(before.commit, after?.commit);
    return [...paths].map((path) => this.fromTop(posix.join(submodule, path)));
  }

  list(): string[] {
    return this.paths().filter((path) => isDataFile(path) && !isInstalled(path) && !leadsOut(path));
  }

  glob(pattern: string): string[] {
    const matches = picomatch(normalise(this.directory, pattern), { dot: true });
    return this.paths().filter((path) => matches(path) && (pattern.includes('node_modules') || !isInstalled(path)));
  }

  private readonly entries = lazy(() => {
    const entries = new Map<string, Listed>();
    for (const record of this.git.records(['ls-tree', '-r', '-z', '--full-tree', this.commit])) {
      const tab = record.indexOf('\t');
      entries.set(record.slice(tab + 1), {
        mode: record.slice(0, 6),
        id: record.slice(record.lastIndexOf(' ', tab) + 1, tab),
      });
    }
    return entries;
  });

  private readonly paths = lazy(() => [...this.entries().keys()].map((path) => this.fromTop(path)));

  private readonly filters = lazy(() => this.git.filters.storedIn(this.commit, () => [...this.entries().keys()]));

  private readonly folders = lazy(() => {
    const folders = new Set(['.']);
    for (const path of this.entries().keys()) {
      for (let at = posix.dirname(path); !folders.has(at); at = posix.dirname(at)) folders.add(at);
    }
    return folders;
  });

  /** The objects that a partial clone has not downloaded. */
  private readonly absent = lazy(() => {
    if (this.git.attempt(['config', '--get', 'remote.origin.promisor']) !== 'true') return new Set<string>();
    const listing = this.git.text(['rev-list', '--objects', '--missing=print', `${this.commit}^{tree}`]);
    return new Set(listing.split('\n').flatMap((line) => (line.startsWith('?') ? [line.slice(1)] : [])));
  });

  /** What a smudge filter makes of a file, if it has one that may run. */
  private throughFilter({ path, id }: Located): Buffer | undefined {
    const filter = this.filters().get(path);
    if (!filter) return undefined;
    return getOrInsert(this.smudged, path, () => this.git.filters.smudge(path, id, filter) ?? null) ?? undefined;
  }

  private submoduleAt(path: string): GitTree | undefined {
    const open = (): GitTree | null => {
      const [git, id] = [this.git.submodule(path), this.entries().get(path)?.id];
      const commit = id && git?.find(id);
      return git && commit ? new GitTree(git, commit, git.top) : null;
    };
    return getOrInsert(this.submodules, path, open) ?? undefined;
  }

  private readInSubmodule(submodule: string, path: string): Content | Absence {
    const content = this.submoduleAt(submodule)?.read(posix.relative(submodule, path) || '.') ?? 'missing';
    if (typeof content === 'string') return content;
    return { bytes: content.bytes, realPath: this.fromTop(posix.join(submodule, content.realPath)) };
  }

  /** Follows symlinks as the file system would, in any part of the path. */
  private resolve(start: string): Located | Absence {
    let path = start;
    for (let links = 0; links < MAX_LINKS; links++) {
      if (/^\.\.(\/|$)|(^|\/)\.git(\/|$)/i.test(path)) return 'outside';
      const id = this.known.get(path);
      if (id) return { path, id };
      let head = path;
      while (head !== '.' && !this.entries().has(head)) head = posix.dirname(head);
      const entry = this.entries().get(head);
      if (!entry) return this.folders().has(path.replace(/\/$/, '')) ? 'directory' : 'missing';
      if (entry.mode === SUBMODULE_MODE) return { path, id: entry.id, submodule: head };
      if (entry.mode !== SYMLINK_MODE) return head === path ? { path, id: entry.id } : 'missing';
      const target = String(this.blob(entry.id));
      if (target.startsWith('/')) return 'outside';
      path = posix.join(posix.dirname(head), target, path.slice(head.length));
    }
    return 'missing';
  }

  private blobId(path: string): string | undefined {
    if (this.known.has(path)) return this.known.get(path);
    const entry = this.entries().get(path);
    return entry?.mode === SUBMODULE_MODE ? undefined : entry?.id;
  }

  private blob(id: string): Buffer | 'too-large' {
    if (!this.blobs.has(id)) {
      const expected = [...(this.expected?.() ?? [])].flatMap((path) => this.blobId(this.toTop(path)) ?? []);
      this.expected = undefined;
      this.load([...new Set([id, ...expected])]);
    }
    const blob = this.blobs.get(id);
    if (!blob) throw new GitError(`the commit ${this.commit} is incomplete in this clone. Fetch it again`);
    return blob;
  }

  private load(ids: readonly string[]): void {
    const absent = ids.filter((id) => this.absent().has(id));
    if (absent.length > 0) {
      const flags = [
        '--quiet',
        '--no-tags',
        '--no-write-fetch-head',
        '--recurse-submodules=no',
        '--filter=blob:none',
        '--stdin',
      ];
      this.git.text(['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...flags, 'origin'], `${absent.join('\n')}\n`);
    }
    const wanted: string[] = [];
    let total = 0;
    for (const line of this.git.text(['cat-file', '--batch-check'], `${ids.join('\n')}\n`).split('\n')) {
      const [id = '', type, size] = line.split(' ');
      if (type !== 'blob') continue;
      if (Number(size) > MAX_FILE_BYTES) this.blobs.set(id, 'too-large');
      else {
        total += Number(size);
        if (total <= BATCH_BYTES) wanted.push(id);
      }
    }
    if (wanted.length === 0) return;
    const output = this.git.bytes(['cat-file', '--batch'], `${wanted.join('\n')}\n`);
    let at = 0;
    for (const id of wanted) {
      const start = output.indexOf(10, at) + 1;
      const size = Number(output.toString('latin1', at, start).split(' ')[2]);
      this.blobs.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
  }
}

/** A sparse checkout leaves tracked files off the disk. They are read from the checked-out commit instead. */
export function withSparseFiles(disk: Tree, git: Git): Tree {
  if (git.attempt(['config', '--bool', '--get', 'core.sparseCheckout']) !== 'true') return disk;
  const commit = new GitTree(git, 'HEAD', disk.directory);
  const records = git.records(['ls-files', '-t', '-z']);
  const skipped = new Set(
    records.flatMap((record) => (record.startsWith('S') ? [commit.fromTop(record.slice(2))] : [])),
  );
  const only = (paths: readonly string[]): string[] => paths.filter((path) => skipped.has(path));
  const union = (a: readonly string[], b: readonly string[]): string[] => [...new Set([...a, ...only(b)])].sort();
  commit.expect(() => only(commit.list()));
  return {
    directory: disk.directory,
    list: () => union(disk.list(), commit.list()),
    glob: (pattern) => union(disk.glob(pattern), commit.glob(pattern)),
    read(path) {
      const content = disk.read(path);
      if (content !== 'missing') return content;
      const stored = commit.read(path);
      return typeof stored === 'string' || skipped.has(stored.realPath) || skipped.has(path) ? stored : content;
    },
  };
}
