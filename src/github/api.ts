import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { clip } from '../base/phrase.js';
import { messageOf } from '../errors.js';
import { isList, dig } from '../source/value.js';
import { type Context, digText } from './context.js';

const MAX_ATTEMPTS = 4;
const FIRST_PAUSE_MS = 500;
/** For the whole run. A longer wait is not sat out. */
const MAX_WAIT_MS = 120_000;
const TIMEOUT_MS = 30_000;
const PAGE_SIZE = 100;

export class ApiError extends Error {
  constructor(
    message: string,
    readonly status: number | undefined,
    /** The token lacks a permission, as opposed to being rate-limited. */
    readonly denied: boolean,
  ) {
    super(message);
  }
}

interface Failure {
  readonly error: ApiError;
  /** How long to wait before trying again. Undefined if that is pointless. */
  readonly waitMs: number | undefined;
  /** The request may have taken effect although its answer failed. */
  readonly uncertain: boolean;
}

function classify(thrown: unknown, attempt: number): Failure {
  const response = dig(thrown, 'response');
  const status = response ? Number(dig(response, 'status')) : undefined;
  const header = (name: string): string | undefined => digText(response, 'headers', name);
  const [retryAfter, exhausted] = [header('retry-after'), header('x-ratelimit-remaining') === '0'];
  const limited =
    status === 429 ||
    (status === 403 && (retryAfter !== undefined || exhausted || /rate limit|abuse/i.test(messageOf(thrown))));
  const uncertain = status === undefined || status >= 500;
  const reset = exhausted ? Number(header('x-ratelimit-reset')) * 1000 - Date.now() : NaN;
  const asked = retryAfter === undefined ? reset : Number(retryAfter) * 1000 || Date.parse(retryAfter) - Date.now();
  const reason = `${status === undefined ? 'no answer' : `HTTP ${status}`}${limited ? ', rate limit' : ''}: ${clip(messageOf(thrown), 200)}`;
  return {
    error: new ApiError(reason, status, !limited && (status === 403 || status === 404)),
    waitMs: limited || uncertain ? Math.max(asked || 0, FIRST_PAUSE_MS * 2 ** attempt) : undefined,
    uncertain,
  };
}

export type Params = Readonly<Record<string, unknown>>;

/** GitHub's REST API for one repository, with bounded retries. */
export class Api {
  private readonly octokit: ReturnType<typeof getOctokit> | undefined;
  private waitedMs = 0;

  constructor(
    private readonly context: Context,
    token: string | undefined,
  ) {
    const quiet = (): void => undefined;
    this.octokit = token
      ? getOctokit(token, { baseUrl: context.apiUrl, log: { debug: quiet, info: quiet, warn: quiet, error: quiet } })
      : undefined;
  }

  /**
   * A path without a leading slash is below the repository. A write that must not happen twice gives `stored`,
   * which looks for its effect after an answer that failed.
   */
  async request(
    method: 'GET' | 'POST' | 'PATCH',
    path: string,
    params: Params = {},
    stored?: () => Promise<unknown>,
  ): Promise<unknown> {
    if (!this.octokit) throw new ApiError("the input 'github-token' is empty", undefined, true);
    const url = path.startsWith('/') ? path : `/repos/${this.context.owner}/${this.context.repo}/${path}`;
    for (let attempt = 0; ; attempt++) {
      try {
        return (
          await this.octokit.request(`${method} ${url}`, {
            ...params,
            request: { signal: AbortSignal.timeout(TIMEOUT_MS) },
          })
        ).data;
      } catch (thrown) {
        const { error, waitMs, uncertain } = classify(thrown, attempt);
        if (waitMs === undefined || this.waitedMs + waitMs > MAX_WAIT_MS) throw error;
        const last = attempt + 1 >= MAX_ATTEMPTS;
        if (!last) {
          this.waitedMs += waitMs;
          await sleep(waitMs);
        }
        // If the look itself fails, the write is given up: losing it is better than doubling it.
        const found = uncertain ? await stored?.().catch(() => Promise.reject(error)) : undefined;
        if (found) return found;
        if (last) throw error;
      }
    }
  }

  /** The items of a list, page by page, until `isEnough` says so. */
  async list(path: string, maxPages = Infinity, isEnough?: (items: readonly unknown[]) => boolean): Promise<unknown[]> {
    const items: unknown[] = [];
    for (let page = 1; page <= maxPages; page++) {
      const answer = await this.request('GET', path, { per_page: PAGE_SIZE, page });
      if (!isList(answer)) throw new ApiError('the answer is not a list', undefined, false);
      items.push(...answer);
      if (answer.length !== PAGE_SIZE || isEnough?.(items)) break;
    }
    return items;
  }
}

/** For a question whose answer is welcome but not needed. */
export async function optional<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ApiError) return undefined;
    throw error;
  }
}
