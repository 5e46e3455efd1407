import { getOrInsert } from '../../../base/collections.js';
import { quote } from '../../../base/phrase.js';
import { own } from '../../../source/value.js';
import { readUpTo } from '../../limited-body.js';
import { CallFailure } from './failure.js';

interface Token {
  readonly value: string;
  readonly renewAt: number;
}

export interface Grant {
  readonly tokenUrl: string;
  readonly scopes: readonly string[];
}

const MAX_BYTES = 100_000;
const MARGIN_MS = 30_000;

const keyOf = ({ tokenUrl, scopes }: Grant): string => [tokenUrl, ...scopes.toSorted()].join(' ');

async function jsonOf({ body }: Response): Promise<unknown> {
  const { bytes } = await readUpTo(body, MAX_BYTES);
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

/** Gets tokens by OAuth's client-credentials flow, and keeps each until shortly before it ends. */
export class TokenSource {
  private readonly tokens = new Map<string, Promise<Token>>();

  constructor(
    private readonly id: string,
    private readonly secret: string,
    private readonly timeoutMs: number,
  ) {}

  /** Calls at once share one request for a token. */
  async tokenFor(grant: Grant): Promise<string> {
    const key = keyOf(grant);
    const known = this.tokens.get(key);
    const token = await known?.catch(() => undefined);
    if (token && Date.now() < token.renewAt) return token.value;
    if (this.tokens.get(key) === known) this.tokens.delete(key);
    return (await getOrInsert(this.tokens, key, () => this.fetched(grant))).value;
  }

  forget(grant: Grant): void {
    this.tokens.delete(keyOf(grant));
  }

  /** Every server must take the client's secret as Basic credentials, and some take it only in the body. */
  private async fetched(grant: Grant): Promise<Token> {
    const basic = Buffer.from([this.id, this.secret].map(encodeURIComponent).join(':')).toString('base64');
    let response = await this.post(grant, { Authorization: `Basic ${basic}` }, {});
    if (response.status === 400 || response.status === 401)
      response = await this.post(grant, {}, { client_id: this.id, client_secret: this.secret });
    const [value, seconds] = [own(response.json, 'access_token'), Number(own(response.json, 'expires_in') ?? 3600)];
    if (response.status !== 200 || typeof value !== 'string')
      throw this.failure(
        grant,
        `it answered ${response.status} ${String(own(response.json, 'error') ?? 'without one').slice(0, 100)}`,
      );
    return { value, renewAt: Date.now() + seconds * 1000 - Math.min(MARGIN_MS, seconds * 500) };
  }

  private async post(
    grant: Grant,
    headers: Record<string, string>,
    fields: Record<string, string>,
  ): Promise<{ status: number; json: unknown }> {
    const scope = grant.scopes.length > 0 && { scope: grant.scopes.join(' ') };
    const body = new URLSearchParams({ grant_type: 'client_credentials', ...scope, ...fields });
    try {
      const init = {
        method: 'POST',
        headers: { Accept: 'application/json', ...headers },
        body,
        signal: AbortSignal.timeout(this.timeoutMs),
      };
      const response = await fetch(grant.tokenUrl, { ...init, redirect: 'manual' });
      return { status: response.status, json: await jsonOf(response) };
    } catch {
      throw this.failure(grant, 'it did not answer');
    }
  }

  private failure({ tokenUrl }: Grant, cause: string): CallFailure {
    return new CallFailure(
      'authentication_failed',
      `Nothing was sent, since ${quote(tokenUrl)} gave no token: ${cause}.`,
      ['Have the operator of the gateway check OAUTH_CLIENT_ID and OAUTH_CLIENT_SECRET.'],
    );
  }
}
