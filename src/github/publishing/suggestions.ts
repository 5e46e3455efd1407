import { createHash } from 'node:crypto';
import { compareText, groupBy } from '../../base/collections.js';
import { clip, count } from '../../base/phrase.js';
import { fenced, markdownText } from '../../report/escape.js';
import type { CommentOptions } from '../../report/comment/comment.js';
import { printablePatch, unifiedDiff } from '../../report/patch.js';
import { type Repair, compatible } from '../../review/fixes/verify.js';
import { type Edit, applyEdits } from '../../source/edit/edit.js';
import type { SourceFile } from '../../source/file.js';
import type { Api } from '../api.js';
import { type PullRequest, digText } from '../context.js';
import type { OwnFilter } from './author.js';
import { markerFor } from './comment.js';
import { type Locate, hunksOf } from './head-lines.js';

/** More than this would bury the review. The rest go into the comment as patches. */
const MAX_SUGGESTIONS = 30;
const MAX_PATCHES = 100;
const MAX_FILE_PAGES = 4;
const MAX_SUGGESTION_BYTES = 30_000;

/** Whole lines of one file, and what they should be. */
export interface Suggestion {
  readonly title: string;
  readonly file: SourceFile;
  readonly edits: readonly Edit[];
  readonly first: number;
  readonly last: number;
}

/** Fixes that share a line become one suggestion, since GitHub can apply only one there. */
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

function reviewComment(suggestion: Suggestion, locate: Locate, checkName: string) {
  const { title, file, edits, first, last } = suggestion;
  const start = file.lineStart(first);
  const original = file.text.slice(start, file.lineStart(last + 1));
  const lines = applyEdits(
    original,
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  ).replaceAll('\r\n', '\n');
  const places = Array.from({ length: last - first + 1 }, (_, index) =>
    locate({ file: file.path, line: first + index }),
  );
  const [from, to] = [places[0], places.at(-1)];
  // A suggestion replaces lines of the head commit, so those must be the very lines that the fix was verified on.
  const fitsHead = from && to && places.every(({ exact }) => exact) && to.line - from.line === last - first;
  if (
    !fitsHead ||
    file.encoding.name !== 'utf-8' ||
    (first === 1 && file.encoding.bom) ||
    lines.includes('\r') ||
    Buffer.byteLength(lines) > MAX_SUGGESTION_BYTES
  )
    return undefined;
  const context = file.lineText(first - 1);
  const id = createHash('sha256').update([to.file, context, original, lines].join('\0')).digest('hex').slice(0, 16);
  const marker = markerFor(checkName, ` fix ${id}`);
  const range = to.line > from.line ? { start_line: from.line, start_side: 'RIGHT' } : {};
  const body = `${marker}\n${markdownText(`Suggested fix: ${title}.`)}\n\n${fenced('suggestion', lines)}`;
  return {
    suggestion,
    marker,
    from: from.line,
    comment: { path: to.file, line: to.line, side: 'RIGHT', ...range, body },
  };
}

/** Posts one review, and gives the suggestions that it could not hold. */
export async function publishSuggestions(
  api: Api,
  ours: OwnFilter,
  pull: PullRequest,
  suggestions: readonly Suggestion[],
  locate: Locate,
  checkName: string,
): Promise<Suggestion[]> {
  const drafts = suggestions.flatMap((suggestion) => reviewComment(suggestion, locate, checkName) ?? []);
  if (drafts.length === 0) return [...suggestions];
  const wanted = new Set(drafts.map(({ comment }) => comment.path));
  const hasAll = (files: readonly unknown[]): boolean =>
    files.filter((file) => wanted.has(digText(file, 'filename') ?? '')).length === wanted.size;
  const files = await api.list(`pulls/${pull.number}/files`, MAX_FILE_PAGES, hasAll);
  const hunks = new Map(files.map((file) => [digText(file, 'filename'), hunksOf(digText(file, 'patch') ?? '')]));
  // One line outside the diff would get the whole review refused.
  const inDiff = drafts
    .filter(({ from, comment }) =>
      hunks
        .get(comment.path)
        ?.some(({ newStart, newLength }) => from >= newStart && comment.line < newStart + newLength),
    )
    .slice(0, MAX_SUGGESTIONS);

  const unposted = async (): Promise<typeof inDiff> => {
    const marked = (await api.list(`pulls/${pull.number}/comments`)).filter((comment) =>
      digText(comment, 'body')?.startsWith('<!-- oas-guard:'),
    );
    const posted = groupBy(await ours(marked), (comment) => digText(comment, 'body')?.split(/\r?\n/)[0]);
    return inDiff.filter(({ marker }) => !posted.get(marker)?.pop());
  };
  const fresh = inDiff.length > 0 ? await unposted() : [];
  if (fresh.length > 0) {
    const body = `oas-guard suggests ${count(fresh.length, 'fix', 'fixes')}. Each was applied in memory and checked again.`;
    const review = { commit_id: pull.head, event: 'COMMENT', body, comments: fresh.map(({ comment }) => comment) };
    await api.request('POST', `pulls/${pull.number}/reviews`, review, async () => (await unposted()).length === 0);
  }
  const offered = new Set(inDiff.map(({ suggestion }) => suggestion));
  return suggestions.filter((suggestion) => !offered.has(suggestion));
}
