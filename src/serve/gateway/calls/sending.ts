import { quote } from '../../../base/phrase.js';
import { codeOf, messageOf } from '../../../errors.js';
import type { WrittenRequest } from '../../../model/wire/write-request.js';
import { CallFailure } from './failure.js';

/** More is not read. It is enough to find the link to the next page at the end of a long body. */
const MAX_READ_BYTES = 4 * 2 ** 20;
const MAX_REDIRECTS = 5;

export interface Outgoing extends Omit<WrittenRequest, 'target'> {
  readonly method: string;
  readonly url: string;
  readonly isSafe: boolean;
}

export interface Received {
  readonly url: string;
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Buffer;
  /** False if the body was too long, or did not end in time. */
  readonly isWhole: boolean;
}

/** The request that follows a redirect. None leaves the origin, and none that is not safe is sent twice. */
function redirected(request: Outgoing, { status, headers }: Response): Outgoing | undefined {
  const location = headers.get('Location');
  if (![301, 302, 303, 307, 308].includes(status) || location === null || !URL.canParse(location, request.url))
    return undefined;
  const url = new URL(location, request.url);
  if (url.origin !== new URL(request.url).origin || url.username !== '') return undefined;
  if (status !== 303 || request.method === 'HEAD') return request.isSafe ? { ...request, url: url.href } : undefined;
  const withoutBody = new Headers(request.headers);
  withoutBody.delete('Content-Type');
  return { method: 'GET', url: url.href, headers: withoutBody, body: undefined, isSafe: true };
}

/** A stream that does not end in time gives what it has sent. */
async function bodyOf({ body }: Response): Promise<Pick<Received, 'bytes' | 'isWhole'>> {
  const chunks: Uint8Array[] = [];
  let [size, isWhole] = [0, true];
  try {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      chunks.push(chunk);
      if (!(isWhole = (size += chunk.length) <= MAX_READ_BYTES)) break;
    }
  } catch {
    isWhole = false;
  }
  return { bytes: Buffer.concat(chunks), isWhole };
}

function failureFor(
  error: unknown,
  { isSafe, url }: Outgoing,
  hops: number,
  timedOut: boolean,
  seconds: number,
): CallFailure {
  const advice = isSafe ? 'Try again.' : 'The API may have acted on the request. Find out before you send it again.';
  if (timedOut) return new CallFailure('timeout', `The API did not answer within ${seconds} s.`, [advice]);
  const cause = (error as Error).cause ?? error;
  const wasNotSent = hops === 0 && /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test(codeOf(cause) ?? '');
  return new CallFailure(
    'network_error',
    `The request to ${quote(new URL(url).origin)} failed: ${messageOf(cause) || codeOf(cause)}.`,
    [
      wasNotSent
        ? 'Nothing was sent. Have the operator of the gateway check its base URL, and that the API is up.'
        : advice,
    ],
  );
}

export async function send(first: Outgoing, cancelled: AbortSignal, seconds: number): Promise<Received> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, seconds * 1000);
  cancelled.addEventListener('abort', abort);
  let hops = 0;
  try {
    cancelled.throwIfAborted();
    for (let request = first; ; hops++) {
      const { url, method, headers, body } = request;
      const response = await fetch(url, { method, headers, body, signal: stop.signal, redirect: 'manual' });
      const next = hops < MAX_REDIRECTS ? redirected(request, response) : undefined;
      if (!next) return { url, status: response.status, headers: response.headers, ...(await bodyOf(response)) };
      await response.body?.cancel();
      request = next;
    }
  } catch (error) {
    throw failureFor(error, first, hops, stop.signal.aborted && !cancelled.aborted, seconds);
  } finally {
    clearTimeout(timer);
    cancelled.removeEventListener('abort', abort);
  }
}
