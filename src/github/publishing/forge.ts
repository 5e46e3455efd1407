import type { Annotation } from '../../annotate.js';
import type { Report } from '../../finding.js';
import type { PullRequest } from '../context.js';
import type { Locate } from './head-lines.js';
import type { Suggestion } from './suggestions.js';

/** The verdict on the head commit, and the lines to mark in it. */
export interface CommitResult {
  readonly name: string;
  readonly verdict: Report['verdict'];
  readonly title: string;
  readonly summary: string;
  readonly annotations: readonly Annotation[];
}

export interface StoredComment {
  readonly id: number;
  readonly body: string;
}

/** One thing that is published, in the words of the message that says why it was not. */
export interface Publication {
  readonly name: string;
  /** What a token needs for it. */
  readonly permission?: string;
}

/**
 * Where results are shown. A forge only makes the requests: what to say, and what to do when a request fails, is up to
 * `Publisher`. A method rejects with an `ApiError` that is `denied` if the token lacks a permission.
 */
export interface Forge {
  readonly publications: Readonly<Record<'result' | 'suggestions' | 'comment', Publication>>;
  /** The most bytes of Markdown in a summary. It leaves room for a comment's hidden markers and a closing line. */
  readonly summaryLimit: number;
  /** The address of a line of the head commit. */
  readonly linkTo: (file: string, line: number) => string;
  /** Tells `onStored` how many of the first annotations are shown so far. The rest are written to the log. */
  publishResult(result: CommitResult, onStored: (annotations: number) => void): Promise<void>;
  /** Resolves to the suggestions that it could not offer. Those go into the summary as patches. */
  suggest(
    pull: PullRequest,
    suggestions: readonly Suggestion[],
    locate: Locate,
    checkName: string,
  ): Promise<readonly Suggestion[]>;
  /** The comment that starts with the marker and that this token wrote. */
  findComment(pullNumber: number, marker: string): Promise<StoredComment | undefined>;
  /** `body` starts with `marker`, by which a retry can tell that the comment is there already. */
  createComment(pullNumber: number, marker: string, body: string): Promise<void>;
  updateComment(id: number, body: string): Promise<void>;
  /** The commit that a pull request is at now. Undefined if the token cannot ask. */
  currentHead(pullNumber: number): Promise<string | undefined>;
}
