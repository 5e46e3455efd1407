import * as core from '@actions/core';
import { clip } from '../../base/phrase.js';
import { encodePath } from '../../report/escape.js';
import type { PullRequest } from '../context.js';
import type { Forge } from './forge.js';
import { type Listing, listingIn, listingLine } from './listing.js';

export interface Comment {
  /** Two jobs with different names keep a comment each. */
  readonly checkName: string;
  readonly body: string;
  /** Without this, only a comment that exists is updated. */
  readonly create: boolean;
  /** Undefined keeps the listing that the comment has. */
  readonly listing: Listing | undefined;
}

/** The comment's hidden last line, which says what run wrote it. */
const RUN_LINE = /\n<!-- head (\w+) run (\d+) -->/;

/** The hidden first line by which a later run finds a comment again. */
export function markerFor(checkName: string, detail = ''): string {
  return `<!-- oas-guard:${encodePath(clip(checkName, 100)).replaceAll('-', '%2D')}${detail} -->`;
}

/** Runs finish in any order. The latest one for the pull request's current head has the last word. */
async function isOvertaken(forge: Forge, pull: PullRequest, runId: number, stored: string): Promise<boolean> {
  const current = await forge.currentHead(pull.number);
  if (current !== undefined && current !== pull.head) return true;
  const [, storedHead, storedRunId] = RUN_LINE.exec(stored) ?? [];
  return Number(storedRunId) > runId && (current === undefined || storedHead === pull.head);
}

/** Keeps one comment on the pull request. */
export async function publishComment(
  forge: Forge,
  pull: PullRequest,
  runId: number,
  { checkName, body, create, listing }: Comment,
): Promise<void> {
  const marker = markerFor(checkName);
  const existing = await forge.findComment(pull.number, marker);
  if (!existing && !create) return;
  const stored = existing?.body ?? '';
  const lines = [marker, listingLine(listing ?? listingIn(stored)), body, `<!-- head ${pull.head} run ${runId} -->`];
  const text = lines.filter((line) => line !== '').join('\n');
  if (stored.replace(RUN_LINE, '') === text.replace(RUN_LINE, '')) return;

  if (await isOvertaken(forge, pull, runId, stored))
    core.info('A newer run has taken over, so the comment is left to it.');
  else if (existing) await forge.updateComment(existing.id, text);
  else await forge.createComment(pull.number, marker, text);
}
