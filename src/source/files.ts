import { posix } from 'node:path';
import { getOrInsert } from '../base/collections.js';
import { GuardError } from '../errors.js';
import { SourceFile } from './file.js';
import { decode } from './fs/decode.js';
import { type Absence, type Content, type Tree, folderOf, isDataFile, normalise, toPosix } from './fs/tree.js';
import type { LfsReader } from './git/lfs.js';
import { withoutSecrets } from './net/url.js';
import { MAX_FILE_BYTES } from './parse/parsed.js';
import type { Remotes } from './remotes.js';
import { Copies } from './vendor/copies.js';

export type Opened = SourceFile | Absence;

/** The files of one revision, each read and parsed at most once. */
export class Files {
  private readonly opened = new Map<string, Opened>();
  private readonly folders = new Map<string, string>();
  private ownRemotes: Remotes | undefined;

  constructor(
    readonly tree: Tree,
    /** Files that stand in for the tree's: those that another revision shares, or an edit in memory. */
    private readonly known?: (path: string) => Opened | undefined,
    /** Without it, a file in Git LFS is read as its pointer. */
    readonly lfs?: LfsReader,
    /** Without it, a URL leads to the revision's vendored copy. */
    private readonly remotesIn: (files: Files) => Remotes = (files) => new Copies(files),
  ) {}

  get remotes(): Remotes {
    return (this.ownRemotes ??= this.remotesIn(this));
  }

  /** `content` spares a second read, if the caller has it from the tree. */
  open(path: string, content?: Content): Opened {
    return getOrInsert(this.opened, path, () => this.known?.(path) ?? this.read(path, content));
  }

  /** The file, if it has been read already. */
  peek(path: string): SourceFile | undefined {
    const file = this.opened.get(path);
    return typeof file === 'string' ? undefined : file;
  }

  /** Opens a file that the check cannot do without. */
  require(path: string, role: string): SourceFile {
    const file = this.open(path);
    if (typeof file === 'string') throw cannotRead(path, role, file, this.tree);
    return file;
  }

  /** The path that `reference` means when it is written in the file `from`. */
  resolve(from: SourceFile, reference: string): string {
    // With two slashes, Windows would ask another machine for the file.
    const path = reference.startsWith('/') ? reference.replace(/^\/+/, '/') : from.folder + reference;
    const way = folderOf(path);
    const name = path.slice(way.length);
    if (!isDataFile(name)) return normalise(this.tree.directory, path);
    // Thousands of refs take the same few ways to a folder. The `*` stands in for a name, so that the way is normalised as one to a file.
    return getOrInsert(this.folders, way, () => normalise(this.tree.directory, `${way}*`).slice(0, -1)) + name;
  }

  /** The absolute path of a file's folder, which starts and ends with a slash on every system. */
  absoluteFolderOf({ folder }: SourceFile): string {
    return posix.join('/', toPosix(this.tree.directory), folder, '/');
  }

  /** The same revision with some files replaced. */
  with(replaced: Iterable<SourceFile>): Files {
    const byPath = new Map([...replaced].map((file) => [file.path, file]));
    const known = (path: string): Opened => {
      const file = byPath.get(path) ?? this.open(path);
      // A spec in memory keeps the name that it was given, which a ref may spell otherwise.
      return typeof file === 'string' ? file : (byPath.get(file.path) ?? file);
    };
    return new Files(this.tree, known, undefined, this.remotesIn);
  }

  private read(path: string, content = this.tree.read(path)): Opened {
    if (typeof content === 'string') return content;
    return new SourceFile(path, decode(this.lfs?.(path, content.bytes) ?? content.bytes), content.realPath);
  }
}

const REASONS: Record<Absence, string> = {
  missing: 'it does not exist. Correct the path',
  directory: 'it is a directory. Name a file',
  outside: 'it is outside the repository. Keep the file itself in the repository',
  'too-large': `it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MB. Split it into files joined by '$ref'`,
  unreadable: 'it is not a regular file, or permission is denied. Make it readable',
};

const OUTSIDE_ROOT = "it is outside the folder that the option 'root' names. Move it there, or widen 'root'";

/** A URL that was taken for a path has lost one of its slashes, and may have gained a folder before it. */
const URL_AS_PATH = /(?:^|\/)(https?):\/+(.*)/is;

export function cannotRead(path: string, role: string, absence: Absence, tree?: Tree): GuardError {
  const [, scheme, rest] = URL_AS_PATH.exec(path) ?? [];
  if (scheme !== undefined)
    return new GuardError(
      `cannot read the ${role} '${withoutSecrets(`${scheme}://${rest}`)}': a URL is not taken here. Download the file, and name that`,
    );
  const reason = absence === 'outside' && tree?.hasRoot ? OUTSIDE_ROOT : REASONS[absence];
  return new GuardError(`cannot read the ${role} '${path}': ${reason}`);
}
