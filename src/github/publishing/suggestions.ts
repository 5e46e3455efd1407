import { compareText } from '../../base/collections.js';
import { clip } from '../../base/phrase.js';
import type { CommentOptions } from '../../report/comment/comment.js';
import { printablePatch, unifiedDiff } from '../../report/patch.js';
import { type Repair, compatible } from '../../review/fixes/verify.js';
import { type Edit, applyEdits } from '../../source/edit/edit.js';
import type { SourceFile } from '../../source/file.js';

const MAX_PATCHES = 100;

/** Whole lines of one file, and what they should be. */
export interface Suggestion {
  readonly title: string;
  readonly file: SourceFile;
  readonly edits: readonly Edit[];
  readonly first: number;
  readonly last: number;
}

/** Fixes that share a line become one suggestion, since only one can be applied there. */
export function suggestionsFor(repairs: readonly Repair[]): Suggestion[] {
  const spans = compatible(repairs).flatMap(({ fix: { title, edits } }) => {
    const file = edits[0]?.file;
    if (!file || edits.some((edit) => edit.file !== file)) return [];
    const lines = edits
      .flatMap(({ start, end }) => [file.lineOf(start), file.lineOf(Math.max(start, end - 1))])
      .sort((a, b) => a - b);
    return [{ title, file, edits, first: lines[0] ?? 1, last: lines.at(-1) ?? 1 }];
  });
  const merged: Suggestion[] = [];
  for (const span of spans.sort((a, b) => compareText(a.file.path, b.file.path) || a.first - b.first)) {
    const previous = merged.at(-1);
    if (previous?.file !== span.file || previous.last < span.first) merged.push(span);
    else
      merged[merged.length - 1] = {
        ...previous,
        title: clip(`${previous.title}; ${span.title}`, 500),
        edits: [...previous.edits, ...span.edits],
        last: Math.max(previous.last, span.last),
      };
  }
  return merged;
}

export function patchesFor(suggestions: readonly Suggestion[]): NonNullable<CommentOptions['patches']> {
  return suggestions.slice(0, MAX_PATCHES).map(({ title, file, edits }) => ({
    title,
    patch: printablePatch(unifiedDiff(file, applyEdits(file.text, edits))),
  }));
}
