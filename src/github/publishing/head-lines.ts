import { posix, relative } from 'node:path';
import { lazy, getOrInsert } from '../../base/collections.js';
import { type Review, realPathOf } from '../../review/conclude.js';
import { toPosix } from '../../source/fs/tree.js';
import type { Remote } from '../remote.js';

/** Hunks without context, whatever the user's git settings say. */
const DIFF_FLAGS = [
  '--unified=0',
  '--inter-hunk-context=0',
  '-M',
  '--text',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
];

export interface Place {
  readonly file: string;
  readonly line: number;
}

interface Hunk {
  readonly oldStart: number;
  readonly oldLength: number;
  readonly newStart: number;
  readonly newLength: number;
}

export function hunksOf(patch: string): Hunk[] {
  return [...patch.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm)].map(
    ([, oldStart, oldLength = '1', newStart, newLength = '1']) => ({
      oldStart: Number(oldStart),
      oldLength: Number(oldLength),
      newStart: Number(newStart),
      newLength: Number(newLength),
    }),
  );
}

/** Maps a line from a diff's new side to its old side. An added or changed line maps to the nearest, and is not `exact`. */
function lineBefore(hunks: readonly Hunk[], line: number): { line: number; exact: boolean } {
  let shift = 0;
  for (const { oldStart, oldLength, newStart, newLength } of hunks) {
    if (line < newStart + (newLength === 0 ? 1 : 0)) break;
    if (line < newStart + newLength)
      return { line: Math.max(1, oldStart + Math.min(line - newStart, Math.max(0, oldLength - 1))), exact: false };
    shift += oldLength - newLength;
  }
  return { line: line + shift, exact: true };
}

/** Moves a place in the checked files to the repository's path and the head commit's line. */
export type Locate = (place: Place) => Place & { readonly exact: boolean };

/**
 * The test merge also holds what others merged into the base branch, but GitHub shows annotations on the head commit.
 * `head` is undefined where the checked files are that commit.
 */
export function locator(remote: Remote | undefined, directory: string, head: string | undefined): Locate {
  const prefix = remote ? toPosix(relative(remote.git.top, directory)) : '';
  const difference = lazy(() =>
    remote && head !== undefined ? remote.git.difference(remote.require(head, 'head')) : undefined,
  );
  const hunks = new Map<string, Hunk[]>();
  return ({ file, line }) => {
    const path = posix.join(prefix, file);
    if (!remote || head === undefined || !difference()?.paths.has(path)) return { file: path, line, exact: true };
    // A file that only one side has keeps its own lines.
    if (difference()?.oneSided.has(path)) return { file: path, line, exact: false };
    const name = difference()?.renames.get(path) ?? path;
    const inFile = getOrInsert(hunks, path, () =>
      hunksOf(remote.git.text(['diff', ...DIFF_FLAGS, head, '--', name, path])),
    );
    return { file: name, ...lineBefore(inFile, line) };
  };
}

export function relocate(review: Review, locate: Locate): Review {
  const generated = new Set<string>();
  const move = <T extends Place>(item: T): T => {
    const { file, line } = locate(item);
    if (review.isGenerated(item.file)) generated.add(file);
    return { ...item, file, line, ...('endLine' in item ? { endLine: line } : {}) };
  };
  const { report } = review;
  return {
    ...review,
    isGenerated: (path) => generated.has(path),
    // A fix of a generated file would be lost with the next build.
    repairs: review.repairs.filter(({ fix }) => !fix.edits.some(({ file }) => review.isGenerated(file.path))),
    report: {
      ...report,
      findings: report.findings.map((finding) => move({ ...finding, file: realPathOf(finding, review) })),
      silenced: report.silenced.map((finding) => move({ ...finding, file: realPathOf(finding, review) })),
      changes: report.changes.map(move),
      documentation: report.documentation.map(move),
      silences: report.silences.map((silence) => ({ ...move(silence), hides: silence.hides?.map(move) })),
    },
  };
}
