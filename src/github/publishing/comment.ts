import * as core from '@actions/core';
import { clip } from '../../base/phrase.js';
import { encodePath } from '../../report/sarif.js';
import { dig } from '../../source/value.js';
import { type Api, optional } from '../api.js';
import { type Context, type PullRequest, digText } from '../context.js';
import type { OwnFilter } from './author.js';
import { type Listing, listingIn, listingLine } from './listing.js';

export interface Comment {
  /** Keys the comment, so that two jobs keep two. */
  readonly checkName: string;
  readonly body: string;
  /** Without this, only a comment that exists is updated. */
  readonly create: boolean;
  /** What it lists for approval. Undefined keeps the record that it has. */
  readonly listing: Listing | undefined;
}

const STAMP = /\n<!-- head (\w+) run (\d+) -->/;

export function markerFor(checkName: string, detail = ''): string {
  return `<!-- oas-guard:${encodePath(clip(checkName, 100)).replaceAll('-', '%2D')}${detail} -->`;
}

export async function findComment(api: Api, ours: OwnFilter, number: number, checkName: string): Promise<unknown> {
  const comments = await api.list(`issues/${number}/comments`);
  return (await ours(comments.filter((comment) => digText(comment, 'body')?.startsWith(markerFor(checkName)))))[0];
}

/** Keeps one comment on the pull request. */
export async function publishComment(
  api: Api,
  ours: OwnFilter,
  context: Context,
  pull: PullRequest,
  { checkName, body, create, listing }: Comment,
): Promise<void> {
  const find = (): Promise<unknown> => findComment(api, ours, pull.number, checkName);
  const existing = await find();
  const stored = digText(existing, 'body') ?? '';
  const lines = [
    markerFor(checkName),
    listingLine(listing ?? listingIn(stored)),
    body,
    `<!-- head ${pull.head} run ${context.runId} -->`,
  ];
  const text = lines.filter((line) => line !== '').join('\n');
  if (existing ? stored.replace(STAMP, '') === text.replace(STAMP, '') : !create) return;

  // Runs finish in any order. The latest one for the pull request's present head has the last word.
  const present = digText(await optional(api.request('GET', `pulls/${pull.number}`)), 'head', 'sha');
  const [, head, runId] = STAMP.exec(stored) ?? [];
  const overtaken = Number(runId) > context.runId && (present === undefined || head === pull.head);
  if (overtaken || (present !== undefined && present !== pull.head))
    return core.info('A newer run has taken over, so the comment is left to it.');
  if (existing) await api.request('PATCH', `issues/comments/${Number(dig(existing, 'id'))}`, { body: text });
  else await api.request('POST', `issues/${pull.number}/comments`, { body: text }, find);
}
