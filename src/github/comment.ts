import * as core from '@actions/core';
import { clip } from '../base/phrase.js';
import { encodePath } from '../report/sarif.js';
import { dig } from '../source/value.js';
import { Api, optional } from './api.js';
import type { OwnFilter } from './author.js';
import { type Context, type PullRequest, digText } from './context.js';

export interface Comment {
  /** Keys the comment, so that two jobs keep two. */
  readonly checkName: string;
  readonly body: string;
  /** Without this, only a comment that exists is updated. */
  readonly create: boolean;
}

const STAMP = /\n<!-- head (\w+) run (\d+) -->/;

export function markerFor(checkName: string, detail = ''): string {
  return `<!-- oas-guard:${encodePath(clip(checkName, 100)).replaceAll('-', '%2D')}${detail} -->`;
}

/** Keeps one comment on the pull request. */
export async function publishComment(
  api: Api,
  ours: OwnFilter,
  context: Context,
  pull: PullRequest,
  { checkName, body, create }: Comment,
): Promise<void> {
  const marker = markerFor(checkName);
  const path = `issues/${pull.number}/comments`;
  const find = async (): Promise<unknown> =>
    (await ours((await api.list(path)).filter((comment) => digText(comment, 'body')?.startsWith(marker))))[0];
  const text = `${marker}\n${body}\n<!-- head ${pull.head} run ${context.runId} -->`;
  const existing = await find();
  const stored = digText(existing, 'body') ?? '';
  if (existing ? stored.replace(STAMP, '') === text.replace(STAMP, '') : !create) return;

  // Runs finish in any order. The latest one for the pull request's present head has the last word.
  const present = digText(await optional(api.request('GET', `pulls/${pull.number}`)), 'head', 'sha');
  const [, head, runId] = STAMP.exec(stored) ?? [];
  const overtaken = Number(runId) > context.runId && (present === undefined || head === pull.head);
  if (overtaken || (present !== undefined && present !== pull.head))
    return core.info('A newer run has taken over, so the comment is left to it.');
  if (existing) await api.request('PATCH', `issues/comments/${Number(dig(existing, 'id'))}`, { body: text });
  else await api.request('POST', path, { body: text }, find);
}
