import { createHash } from 'node:crypto';
import { groupBy } from '../../../../base/collections.js';
import { count } from '../../../../base/phrase.js';
import { fenced, markdownText } from '../../../../report/escape.js';
import { applyEdits } from '../../../../source/edit/edit.js';
import type { Api } from '../../../api.js';
import { type PullRequest, digText } from '../../../context.js';
import { markerFor } from '../../comment.js';
import { type Locate, hunksOf } from '../../head-lines.js';
import type { Suggestion } from '../../suggestions.js';
import type { OwnFilter } from './author.js';

/** More than this would bury the review. The rest go into the comment as patches. */
const MAX_SUGGESTIONS = 30;
const MAX_FILE_PAGES = 4;
const MAX_SUGGESTION_BYTES = 30_000;

/** Lines of a file in the head commit. */
interface HeadLines {
  readonly path: string;
  readonly first: number;
  readonly last: number;
}

/** A review comment that is yet to be posted. */
interface Draft extends HeadLines {
  readonly suggestion: Suggestion;
  readonly marker: string;
  readonly body: string;
}

/** A suggestion replaces lines of the head commit, so those must be the very lines that the fix was verified on. */
function headLinesOf({ file, first, last }: Suggestion, locate: Locate): HeadLines | undefined {
  const places = Array.from({ length: last - first + 1 }, (_, index) =>
    locate({ file: file.path, line: first + index }),
  );
  const [from, to] = [places[0], places.at(-1)];
  const areSame = from && to && places.every(({ exact }) => exact) && to.line - from.line === last - first;
  return areSame ? { path: to.file, first: from.line, last: to.line } : undefined;
}

/** Whether GitHub can write the replacement into the file without damage to its encoding or its line ends. */
function canBeApplied({ file: { encoding }, first }: Suggestion, replacement: string): boolean {
  if (encoding.name !== 'utf-8' || (first === 1 && encoding.bom)) return false;
  return !replacement.includes('\r') && Buffer.byteLength(replacement) <= MAX_SUGGESTION_BYTES;
}

function draftOf(suggestion: Suggestion, locate: Locate, checkName: string): Draft | undefined {
  const { title, file, edits, first, last } = suggestion;
  const start = file.lineStart(first);
  const original = file.text.slice(start, file.lineStart(last + 1));
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const replacement = applyEdits(original, shifted).replaceAll('\r\n', '\n');
  const lines = headLinesOf(suggestion, locate);
  if (!lines || !canBeApplied(suggestion, replacement)) return undefined;
  // The marker holds no line number, so that a push which only shifts the lines does not repeat the suggestion.
  const identity = [lines.path, file.lineText(first - 1), original, replacement].join('\0');
  const marker = markerFor(checkName, ` fix ${createHash('sha256').update(identity).digest('hex').slice(0, 16)}`);
  const body = `${marker}\n${markdownText(`Suggested fix: ${title}.`)}\n\n${fenced('suggestion', replacement)}`;
  return { ...lines, suggestion, marker, body };
}

/** One line outside the pull request's diff would get the whole review refused. */
async function withinDiff(api: Api, pull: PullRequest, drafts: readonly Draft[]): Promise<Draft[]> {
  const wanted = new Set(drafts.map(({ path }) => path));
  const hasAll = (files: readonly unknown[]): boolean =>
    files.filter((file) => wanted.has(digText(file, 'filename') ?? '')).length === wanted.size;
  const files = await api.list(`pulls/${pull.number}/files`, MAX_FILE_PAGES, hasAll);
  const hunks = new Map(files.map((file) => [digText(file, 'filename'), hunksOf(digText(file, 'patch') ?? '')]));
  return drafts.filter(({ path, first, last }) =>
    hunks.get(path)?.some(({ newStart, newLength }) => first >= newStart && last < newStart + newLength),
  );
}

async function unposted(api: Api, ours: OwnFilter, pull: PullRequest, drafts: readonly Draft[]): Promise<Draft[]> {
  const comments = await api.list(`pulls/${pull.number}/comments`);
  const marked = comments.filter((comment) => digText(comment, 'body')?.startsWith('<!-- oas-guard:'));
  const posted = groupBy(await ours(marked), (comment) => digText(comment, 'body')?.split(/\r?\n/)[0]);
  // Equal fixes in two places share a marker, so each posted comment accounts for one draft.
  return drafts.filter(({ marker }) => !posted.get(marker)?.pop());
}

function reviewComment({ path, first, last, body }: Draft): object {
  const range = last > first ? { start_line: first, start_side: 'RIGHT' } : {};
  return { path, line: last, side: 'RIGHT', ...range, body };
}

/** Posts one review, and gives the suggestions that it could not hold. */
export async function publishSuggestions(
  api: Api,
  ours: OwnFilter,
  pull: PullRequest,
  suggestions: readonly Suggestion[],
  locate: Locate,
  checkName: string,
): Promise<readonly Suggestion[]> {
  const drafts = suggestions.flatMap((suggestion) => draftOf(suggestion, locate, checkName) ?? []);
  if (drafts.length === 0) return suggestions;
  const chosen = (await withinDiff(api, pull, drafts)).slice(0, MAX_SUGGESTIONS);
  const fresh = chosen.length > 0 ? await unposted(api, ours, pull, chosen) : [];
  if (fresh.length > 0) {
    const body = `oas-guard suggests ${count(fresh.length, 'fix', 'fixes')}. Each was applied in memory and checked again.`;
    const review = { commit_id: pull.head, event: 'COMMENT', body, comments: fresh.map(reviewComment) };
    const wasPosted = async (): Promise<boolean> => (await unposted(api, ours, pull, chosen)).length === 0;
    await api.request('POST', `pulls/${pull.number}/reviews`, review, wasPosted);
  }
  const offered = new Set(chosen.map(({ suggestion }) => suggestion));
  return suggestions.filter((suggestion) => !offered.has(suggestion));
}
