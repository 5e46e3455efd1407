import { posix, sep } from 'node:path';

export type Absence = 'missing' | 'directory' | 'outside' | 'too-large' | 'unreadable';

export interface Content {
  readonly bytes: Buffer;
  /** The path with symlinks resolved. */
  readonly realPath: string;
}

/** The files of one revision. Paths use `/` and are relative to `directory`. */
export interface Tree {
  /** Absolute, with symlinks resolved. */
  readonly directory: string;
  /** What is `outside` lies beyond the `root` that a caller set, and may well be in the repository. */
  readonly hasRoot?: boolean;
  read(path: string): Content | Absence;
  /** The YAML and JSON files below `directory`, outside `node_modules`. */
  list(): readonly string[];
  /** The files that a glob matches, whatever their ending. */
  glob(pattern: string): readonly string[];
}

export function isDataFile(path: string): boolean {
  return /\.(ya?ml|json)$/i.test(path);
}

/** A path or a URI up to and with its last slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function isInstalled(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

export function toPosix(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** The drive or the network share with which an absolute path on Windows starts. */
function volumeOf(path: string): string {
  return /^(?:[a-z]:(?=\/)|\/\/[^/]+\/[^/]+)/i.exec(path)?.[0] ?? '';
}

/** Whether a path, as `normalise` spells it, leaves the directory: upwards, or to another drive or share. */
export function leadsOut(path: string): boolean {
  return path === '..' || path.startsWith('../') || volumeOf(path) !== '';
}

/** No relative path leads to another drive or share, so one that is there stays absolute. */
function normaliseOnWindows(directory: string, path: string): string {
  const [own, other] = [volumeOf(directory), volumeOf(path)];
  const base = posix.join('/', directory.slice(own.length));
  const rest = path.slice(other.length);
  if (other !== '' && other.toLowerCase() !== own.toLowerCase()) return other + posix.join('/', rest);
  return posix.relative(base, rest.startsWith('/') ? rest : posix.join(base, rest));
}

/** One spelling for each file, however a ref or a user gets to it. */
export function normalise(directory: string, path: string): string {
  const plain = /(^|\/)\.{0,2}(\/|$)/.test(path) ? posix.normalize(path) : path;
  if (!/^(\.\.|\/|[a-z]:\/)/i.test(plain)) return plain;
  const from = toPosix(directory);
  if (volumeOf(from) !== '') return normaliseOnWindows(from, path);
  const rooted = (absolute: string): string => (absolute.startsWith('/') ? absolute : `/${absolute}`);
  const base = rooted(from);
  return posix.relative(base, plain.startsWith('..') ? posix.join(base, plain) : rooted(plain));
}

/** The glob of all that is below a folder, whatever signs its name has. */
export function globBelow(folder: string): string {
  return `${folder.replace(/\/$/, '').replace(/[()[\]{}*?!]/g, '\\$&')}/**`;
}
