import { append } from '../../base/collections.js';
import type { Files } from '../../source/files.js';
import { dig, own } from '../../source/value.js';
import type { Renames } from '../identity.js';
import { type Root, rootFor } from '../lint.js';
import type { Base } from '../revisions/base.js';
import type { Discovery } from './discover.js';
import { looksLikeRoot } from './root-file.js';

/** Which spec of the head stands for which of the base. */
export interface Pairing {
  /** The roots to judge: those that were found, and those to which one of them has moved. */
  readonly roots: readonly Root[];
  /** What each root was in the base. There are several if symlinks that led elsewhere now lead to it. */
  readonly formers: ReadonlyMap<Root, readonly Root[]>;
  /** The roots of the base that nothing in the head stands for. */
  readonly deleted: readonly Root[];
  /** The old path of each moved file, by its new one. */
  readonly formerPaths: ReadonlyMap<string, string>;
  readonly renames: Renames;
}

const titleOf = ({ file }: Root): unknown => dig(file.value, 'info', 'title');
const pathsIn = ({ file }: Root): string[] => Object.keys(own(file.value, 'paths') ?? {});

/** What the base has under the root's own path, and under that of each symlink that has come to lead to it. */
function formersByPath(root: Root, links: readonly string[], base: Base): Root[] {
  const byRealPath = new Map<string, Root>();
  for (const path of [root.file.path, ...links.filter(base.edits)]) {
    const file = base.files.open(path);
    if (typeof file === 'string' || byRealPath.has(file.realPath)) continue;
    // Refs lead from the folder of the file itself, so that is read in place of a link to it.
    const real =
      path === root.file.path && root.file.realPath !== path ? file : base.files.require(file.realPath, 'spec');
    if (path === root.file.path || looksLikeRoot(real)) byRealPath.set(file.realPath, rootFor(base.files, real));
  }
  return [...byRealPath.values()];
}

/** How likely it is that `was` has moved to `now`. Zero rules it out. */
function likeness(now: Root, was: Root, base: Base): number {
  const oldPaths = pathsIn(was);
  const kept =
    oldPaths.filter((path) => dig(now.file.value, 'paths', path) !== undefined).length / Math.max(1, oldPaths.length);
  // Git sees no rename when a file is also converted or reformatted.
  const isRenamed = base.renames.get(now.file.path) === was.file.path;
  return 4 * Number(isRenamed) + 2 * Number(titleOf(now) === titleOf(was)) + kept;
}

/** Gives each of the `fresh` roots that has moved the one in `gone` that it was. */
function pairMoves(fresh: readonly Root[], gone: readonly Root[], base: Base): Map<Root, Root> {
  const scored = fresh.flatMap((now) => gone.map((was) => ({ now, was, score: likeness(now, was, base) })));
  const moves = new Map<Root, Root>();
  const taken = new Set<Root>();
  for (const { now, was, score } of scored.sort((a, b) => b.score - a.score)) {
    if (score === 0 || moves.has(now) || taken.has(was)) continue;
    moves.set(now, was);
    taken.add(was);
  }
  return moves;
}

/** One root for each file, and the file itself rather than a symlink to it. */
function withoutLinks(roots: readonly Root[]): Root[] {
  const linksFirst = roots.toSorted(
    (a, b) => Number(a.file.path === a.file.realPath) - Number(b.file.path === b.file.realPath),
  );
  return [...new Map(linksFirst.map((root) => [root.file.realPath, root])).values()];
}

/**
 * `other` is what the settings on the other side of the change select. A spec that moves while `files` follows it is
 * in one of the two before, and in the other after.
 */
export function pairRoots(head: Files, base: Base, found: Discovery, other: Discovery = found): Pairing {
  const candidates = [...new Set([...found.roots, ...other.roots])];
  const formers = new Map<Root, Root[]>(
    candidates.map((root) => [root, formersByPath(root, found.links.get(root.file.path) ?? [], base)]),
  );
  const survivors = new Set([...formers.values()].flat().map(({ file }) => file.realPath));
  // A symlink may go while the spec that it led to stays.
  const isKept = ({ file }: Root): boolean =>
    survivors.has(file.realPath) ||
    (file.realPath !== file.path &&
      !base.edits(file.realPath) &&
      looksLikeRoot(file) &&
      found.isSelected(file.realPath));
  const gone = new Set(withoutLinks([...found.gone, ...other.gone]).filter((root) => !isKept(root)));
  const fresh = candidates.filter((root) => formers.get(root)?.length === 0);
  for (const [root, was] of pairMoves(fresh, [...gone], base)) {
    append(formers, root, was);
    gone.delete(was);
  }

  const lost = new Set(found.gone.map(({ file }) => file.realPath));
  const wasFound = ({ file }: Root): boolean => lost.has(file.realPath);
  const formerPaths = new Map(base.renames);
  for (const [root, [was]] of formers)
    if (was && was.file.path !== root.file.path) formerPaths.set(root.file.path, was.file.path);
  const currentPaths = new Map([...formerPaths].map(([now, was]) => [was, now]));
  const isOneSided = (path: string): boolean => [head, base.files].some((files) => !isFileAt(files, path));
  return {
    roots: candidates.filter((root) => found.roots.includes(root) || formers.get(root)?.some(wasFound)),
    formers,
    deleted: [...gone].filter(wasFound),
    formerPaths,
    renames: {
      now: (path) => currentPaths.get(path) ?? path,
      isLoose: (path) => base.differs(path) && isOneSided(path),
    },
  };
}

/** Whether the path holds a file itself, as opposed to nothing or a symlink. */
function isFileAt(files: Files, path: string): boolean {
  const file = files.open(path);
  return typeof file !== 'string' && file.realPath === path;
}
