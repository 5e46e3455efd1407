import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { clip } from '../base/phrase.js';
import { messageOf } from '../errors.js';
import { dig, isList } from '../source/value.js';
import { type Context, digText } from './context.js';

const MAX_ATTEMPTS = 4;
const FIRST_PAUSE_MS = 500;
/** GitHub asks for at least this after a rate limit that names no time, and for longer each time. */
const RATE_LIMIT_PAUSE_MS = 60_000;
/** The most that a whole run waits. A request that would need more fails. */
const MAX_WAIT_MS = 240_000;
/** An ordinary run writes no more often than this. Further writes are spaced out, as GitHub asks. */
const UNPACED_WRITES = 5;
const WRITE_INTERVAL_MS = 1000;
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
  readonly limited: boolean;
}

/** How long the headers of an answer ask to wait. Undefined if they do not say. */
function requestedWait(header: (name: string) => string | undefined): number | undefined {
  const retryAfter = header('retry-after');
  const times = [
    retryAfter === undefined ? NaN : Number(retryAfter) * 1000,
    Date.parse(retryAfter ?? '') - Date.now(),
    header('x-ratelimit-remaining') === '0' ? Number(header('x-ratelimit-reset')) * 1000 - Date.now() : NaN,
  ];
  return times.find((time) => !Number.isNaN(time));
}

function classify(thrown: unknown, attempt: number): Failure {
  const response = dig(thrown, 'response');
  const status = response ? Number(dig(response, 'status')) : undefined;
  const header = (name: string): string | undefined => digText(response, 'headers', name);
  const retryAfter = header('retry-after');
  const exhausted = header('x-ratelimit-remaining') === '0';
  const limited =
    status === 429 ||
    (status === 403 && (retryAfter !== undefined || exhausted || /rate limit|abuse/i.test(messageOf(thrown))));
  const uncertain = status === undefined || status >= 500;
  const asked = requestedWait(header) ?? (limited ? RATE_LIMIT_PAUSE_MS * 2 ** attempt : 0);
  const reason = `${status === undefined ? 'no answer' : `HTTP ${status}`}${limited ? ', rate limit' : ''}: ${clip(messageOf(thrown), 200)}`;
  return {
    error: new ApiError(reason, status, !limited && (status === 403 || status === 404)),
    waitMs: limited || uncertain ? Math.max(asked, FIRST_PAUSE_MS * 2 ** attempt) : undefined,
    uncertain,
    limited,
  };
}

type Method = 'GET' | 'POST' | 'PATCH';
export type Params = Readonly<Record<string, unknown>>;

/** GitHub's REST API for one repository, with bounded retries. */
export class Api {
  private readonly octokit: ReturnType<typeof getOctokit> | undefined;
  private waitedMs = 0;
  private writes = 0;
  private lastWriteAt = 0;
  /** A rate limit that was too long to wait for. Calling on during one risks a ban. */
  private limit: { readonly error: ApiError; readonly until: number } | undefined;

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
   * A path without a leading slash is below the repository. A write that must not happen twice gives `findResult`,
   * which looks for its effect after an answer that failed.
   */
  async request(
    method: Method,
    path: string,
    params: Params = {},
    findResult?: () => Promise<unknown>,
  ): Promise<unknown> {
    const url = path.startsWith('/') ? path : `/repos/${this.context.owner}/${this.context.repo}/${path}`;
    if (method === 'GET') return this.send(method, url, params);
    this.writes++;
    if (this.writes > UNPACED_WRITES) await sleep(Math.max(0, this.lastWriteAt + WRITE_INTERVAL_MS - Date.now()));
    return this.send(method, url, params, findResult).finally(() => (this.lastWriteAt = Date.now()));
  }

  /** A GraphQL query that changes nothing. */
  query(query: string): Promise<unknown> {
    return this.send('POST', this.context.graphqlUrl, { query });
  }

  private async send(
    method: Method,
    url: string,
    params: Params,
    findResult?: () => Promise<unknown>,
  ): Promise<unknown> {
    if (!this.octokit) throw new ApiError("the input 'github-token' is empty", undefined, true);
    if (this.limit && Date.now() < this.limit.until) throw this.limit.error;
    for (let attempt = 0; ; attempt++) {
      try {
        const request = { signal: AbortSignal.timeout(TIMEOUT_MS) };
        return (await this.octokit.request({ ...params, method, url, request })).data;
      } catch (thrown) {
        const { error, waitMs, uncertain, limited } = classify(thrown, attempt);
        if (waitMs === undefined) throw error;
        const givesUp = attempt + 1 >= MAX_ATTEMPTS || this.waitedMs + waitMs > MAX_WAIT_MS;
        if (givesUp && limited) this.limit = { error, until: Date.now() + waitMs };
        if (!givesUp) {
          this.waitedMs += waitMs;
          await sleep(waitMs);
        }
        // If it cannot be told whether the write took effect, give up: a lost comment is better than a doubled one.
        const found = uncertain ? await findResult?.().catch(() => Promise.reject(error)) : undefined;
        if (found) return found;
        if (givesUp) throw error;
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

/** Resolves to undefined if the request fails. */
export async function optional<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ApiError) return undefined;
    throw error;
  }
}
