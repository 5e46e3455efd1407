import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import fastGlob from 'fast-glob';
import { lazy } from '../../base/collections.js';
import { GuardError, codeOf } from '../../errors.js';
import { MAX_FILE_BYTES } from '../parse/parsed.js';
import { type Absence, type Content, type Tree, isDataFile, normalise, toPosix } from './tree.js';

/** The top of the git work tree that holds `directory`, if any does. */
export function repositoryOf(directory: string): string | undefined {
  for (let at = directory; ; at = dirname(at)) {
    if (existsSync(join(at, '.git'))) return at;
    if (dirname(at) === at) return undefined;
  }
}

export function realDirectory(directory: string): string {
  try {
    return realpathSync.native(directory);
  } catch {
    throw new GuardError(`the directory '${directory}' does not exist. Give the path of an existing one`);
  }
}

/** Git's own folder is outside too: it holds the checkout's credentials. */
export function isInside(boundary: string, absolute: string): boolean {
  const top = boundary.endsWith(sep) ? boundary : boundary + sep;
  return (absolute + sep).startsWith(top) && !/(^|[\\/])\.git([\\/]|$)/i.test(absolute.slice(top.length));
}

function readBytes(absolute: string): Buffer | Absence {
  // Without O_NONBLOCK, opening a named pipe would wait for ever.
  const descriptor = openSync(absolute, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return stats.isDirectory() ? 'directory' : 'unreadable';
    if (stats.size > MAX_FILE_BYTES) return 'too-large';
    const bytes = Buffer.allocUnsafe(stats.size);
    for (let filled = 0; filled < bytes.length;) {
      const read = readSync(descriptor, bytes, filled, bytes.length - filled, filled);
      if (read === 0) return bytes.subarray(0, filled);
      filled += read;
    }
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

function listDataFiles(directory: string): string[] {
  const files: string[] = [];
  const folders = [''];
  for (const folder of folders) {
    try {
      for (const entry of readdirSync(join(directory, folder), { withFileTypes: true })) {
        if (!entry.isDirectory()) {
          if (isDataFile(entry.name)) files.push(folder + entry.name);
        } else if (entry.name !== 'node_modules' && entry.name !== '.git') folders.push(`${folder}${entry.name}/`);
      }
    } catch (error) {
      // Git cannot track what is in a folder that it cannot read, such as a container's volume.
      if (folder === '' || codeOf(error) !== 'EACCES') {
        throw new GuardError(`cannot list '${folder || '.'}' (${codeOf(error)}). Name the specs to check`);
      }
    }
  }
  return files.sort();
}

function absenceOf(error: unknown): Absence {
  const code = codeOf(error) ?? '';
  if (code === 'EISDIR') return 'directory';
  return /^(ENOENT|ENOTDIR|ELOOP|ENAMETOOLONG|EINVAL|ERR_INVALID_ARG_VALUE)$/.test(code) ? 'missing' : 'unreadable';
}

function readFile(directory: string, path: string, boundary: string | undefined): Content | Absence {
  try {
    const absolute = resolve(directory, path);
    if (boundary !== undefined && !isInside(boundary, absolute)) return 'outside';
    const real = realpathSync.native(absolute);
    if (boundary !== undefined && !isInside(boundary, real)) return 'outside';
    // macOS and Windows forgive the wrong letter case; git and Linux do not.
    if (real !== absolute && real.toLowerCase() === absolute.toLowerCase() && process.platform !== 'linux')
      return 'missing';
    const bytes = readBytes(real);
    if (typeof bytes === 'string') return bytes;
    return { bytes, realPath: real === absolute ? path : toPosix(relative(directory, real)) };
  } catch (error) {
    return absenceOf(error);
  }
}

function filesMatching(directory: string, pattern: string): string[] {
  const paths = fastGlob.sync(pattern, {
    cwd: directory,
    dot: true,
    onlyFiles: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**', '**/.git/**'],
  });
  return paths
    .filter((path) => !statSync(resolve(directory, path), { throwIfNoEntry: false })?.isDirectory())
    .map((path) => normalise(directory, path));
}

/** The files on disk. Nothing outside `boundary` is read. */
export function workTree(directory: string, boundary: string | undefined): Tree {
  return {
    directory,
    read: (path) => readFile(directory, path, boundary),
    glob: (pattern) => filesMatching(directory, pattern),
    list: lazy(() => listDataFiles(directory)),
  };
}
