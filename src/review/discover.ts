import { didYouMean, nearMiss } from '../base/near-miss.js';
import { quote, series } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { declaredVersion, versionKey } from '../openapi/version.js';
import { SourceFile } from '../source/file.js';
import { Files, cannotRead } from '../source/files.js';
import { globMatcher } from '../source/globs.js';
import { isDataFile, isInstalled, toPosix } from '../source/tree.js';
import { isObject, own, dig } from '../source/value.js';
import { type Root, reachOf } from './lint.js';
import { type Base, type Revisions, typedPath } from './revisions.js';

const KEEP_BELOW = 16_384;
const VERSION_KEY = /(openapi|swagger)["']?\s*:/;
const TOP_LEVEL_YAML_KEY = /^["']?(openapi|swagger)["']?[ \t]*:[ \t]*\S/m;
const JSON_KEY = /^\s*(\/[/*][^]*?)?\{[^]*"(openapi|swagger)"\s*:\s*"?\d/;

const isLfsPointer = ({ text }: SourceFile): boolean => text.startsWith('version https://git-lfs');

/** Settings files of other tools have an `openapi` key too, but with a path or a map under it. */
export function looksLikeRoot(file: SourceFile): boolean {
  if (isLfsPointer(file)) return /openapi|swagger/i.test(file.path);
  if (!VERSION_KEY.test(file.text)) return false;
  const { value, text } = file;
  if (value === undefined) return TOP_LEVEL_YAML_KEY.test(text) || (JSON_KEY.test(text) && /"(info|paths)"/.test(text));
  if (!isObject(value) || !versionKey(value)) return false;
  return (
    /^v?\d/.test(declaredVersion(value) ?? '') ||
    (value.info !== undefined && (value.paths ?? value.components ?? value.webhooks) !== undefined)
  );
}

/** Most files are no spec, which their bytes show without being parsed. */
function candidateAt(files: Files, path: string, notes?: string[]): SourceFile | undefined {
  const known = files.peek(path);
  if (known) return isLfsPointer(known) || VERSION_KEY.test(known.text) ? known : undefined;
  const content = files.tree.read(path);
  if (content === 'unreadable') throw cannotRead(path, 'file', content);
  if (content === 'too-large' || content === 'outside') {
    if (/openapi|swagger/i.test(path)) throw cannotRead(path, 'spec', content);
    if (content === 'too-large')
      notes?.push(`${quote(path)} is larger than the limit of 200 MB, so it was not searched for a spec.`);
  }
  if (typeof content === 'string') return undefined;
  const { bytes } = content;
  const isUtf16 = bytes.subarray(0, 8).includes(0);
  const isPointer = bytes.length < 1024 && bytes.includes('git-lfs');
  const isCandidate = isUtf16 || isPointer || bytes.includes('openapi') || bytes.includes('swagger');
  // A small file may be a fragment, and is cheaper to keep than to read again.
  if (!isCandidate && bytes.length > KEEP_BELOW) return undefined;
  const file = files.open(path, content);
  return isCandidate && typeof file !== 'string' ? file : undefined;
}

function isRootAt(files: Files, path: string, notes?: string[], matters?: (file: SourceFile) => boolean): boolean {
  const file = candidateAt(files, path, notes);
  return !!file && (matters?.(file) ?? true) && looksLikeRoot(file);
}

export interface Discovery {
  readonly roots: Root[];
  /** The roots that the user named one by one. */
  readonly named: ReadonlySet<Root>;
  /** The roots of the base that are gone from their path. */
  readonly gone: Root[];
  readonly notes: string[];
}

/** The files that one entry of `files` stands for, and whether it names a single file. */
function expand(files: Files, pattern: string): { paths: readonly string[]; literal: boolean } {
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

/** The root specs of the head. A file that was a root in the base stays one, whatever has become of it. `matters` may rule a file out unparsed. */
export function discover(
  { head, base, filesFor }: Revisions,
  patterns: readonly string[],
  matters?: (file: SourceFile) => boolean,
): Discovery {
  const notes: string[] = [];
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const isAllowed = globMatcher(patterns.filter((pattern) => pattern.startsWith('!')));
  const paths = new Set<string>();
  const literals = new Set<string>();
  const others = new Set<string>();
  const former = new Set<string>();
  const wasRoot = (path: string): boolean => !!base?.paths.has(path) && isAllowed(path) && isRootAt(base.files, path);

  if (wanted.length === 0) {
    for (const path of head.tree.list()) if (isAllowed(path) && isRootAt(head, path, notes, matters)) paths.add(path);
    for (const path of base?.paths ?? [])
      if (isDataFile(path) && !isInstalled(path) && !path.startsWith('../') && wasRoot(path)) former.add(path);
    for (const [now, was] of base?.renames ?? [])
      if (former.has(was) && isDataFile(now) && isAllowed(now) && !isInstalled(now)) paths.add(now);
  }
  for (const pattern of wanted) {
    const match = expand(filesFor(typedPath(head.tree.directory, pattern)), pattern);
    const before = base ? expand(base.files, pattern).paths.filter(wasRoot) : [];
    const allowed = match.paths.filter(isAllowed);
    const roots = allowed.filter((path) => match.literal || isRootAt(filesFor(path), path, notes));
    if (before.length + roots.length === 0 && (match.paths.length === 0 || allowed.length > 0)) {
      const cause = match.literal
        ? 'does not exist'
        : allowed.length === 0
          ? 'matches no file'
          : "matches no file with a top-level 'openapi' or 'swagger' key";
      const meant = match.literal ? didYouMean(nearMiss(pattern, head.tree.list())) : undefined;
      throw new GuardError(
        `${quote(pattern)} ${cause}; ${meant ?? 'give a path or a glob that leads from the working directory to a root spec'}`,
      );
    }
    for (const path of allowed) others.add(path);
    for (const path of roots) paths.add(path);
    for (const path of match.literal ? roots : []) literals.add(path);
    for (const path of before) former.add(path);
  }
  if (wanted.length > 0 && paths.size + former.size === 0)
    throw new GuardError("the '!' patterns exclude every spec. Remove one of them");

  const gone: Root[] = [];
  for (const path of former) {
    if (base && ['missing', 'directory'].includes(head.open(path) as string))
      gone.push({ files: base.files, file: base.files.require(path, 'spec') });
    else paths.add(path);
  }
  const all = [...paths].sort().map((path) => ({ files: filesFor(path), file: filesFor(path).require(path, 'spec') }));
  // A symlink to a root is that root, and a file that a root refers to is a part of it.
  const isPart = (path: string): boolean => all.some((root) => root.file.path !== path && reachOf(root).has(path));
  const roots = all.filter(
    ({ file }) =>
      (file.realPath === file.path || !paths.has(file.realPath)) &&
      (looksLikeRoot(file) || former.has(file.path) || !isPart(file.path)),
  );
  const skipped = [...others].filter(
    (path) => !paths.has(path) && isDataFile(path) && (base?.differs(path) ?? true) && !isPart(path),
  );
  if (skipped.length > 0)
    notes.push(
      `Not checked, for lack of a top-level 'openapi' or 'swagger' key or a ref from a spec: ${series(skipped.map(quote), 'and', 5)}.`,
    );
  return { roots, named: new Set(roots.filter(({ file }) => literals.has(file.path))), gone, notes };
}

/** For each root, the one that it was in the base. What is left of `gone` was deleted. */
export function pairRoots(
  roots: readonly Root[],
  gone: readonly Root[],
  base: Base,
): { former: Map<Root, Root>; deleted: Root[] } {
  const former = new Map<Root, Root>();
  const left = new Set(gone);
  const fresh = new Set<Root>();
  for (const root of roots) {
    const file = base.files.open(root.file.path);
    if (typeof file === 'string') fresh.add(root);
    else former.set(root, { files: base.files, file });
  }
  const title = ({ file }: Root): unknown => dig(file.value, 'info', 'title');
  const pathsIn = ({ file }: Root): string[] => Object.keys(own(file.value, 'paths') ?? {});
  const tests: ((now: Root, was: Root) => boolean)[] = [
    (now, was) => base.renames.get(now.file.path) === was.file.path,
    // Git sees no rename when a file is also converted or reformatted.
    (now, was) => title(now) === title(was),
    (now, was) => pathsIn(now).some((path) => dig(was.file.value, 'paths', path) !== undefined),
  ];
  for (const isSame of tests) {
    for (const root of fresh) {
      const was = [...left].find((candidate) => isSame(root, candidate));
      if (!was) continue;
      former.set(root, was);
      left.delete(was);
      fresh.delete(root);
    }
  }
  return { former, deleted: [...left] };
}
