import type { IncomingMessage } from 'node:http';
import { type Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { VERSION } from '../../about.js';
import { announce } from '../../base/progress.js';
import { GuardError } from '../../errors.js';
import { Credentials, type HostHeader } from './credentials.js';
import { connectionFailure, statusFailure } from './failures.js';
import { type Environment, portOf, proxyFor } from './proxy.js';
import { get } from './request.js';
import { urlFrom, withoutSecrets } from './url.js';

const LIMITS = { seconds: 60, mebibytes: 64, redirects: 5, documents: 20_000 };
const REDIRECTS = [301, 302, 303, 307, 308];
const HTML = /^\s*(<\?xml[^>]*>\s*)?<(!--|!doctype html|html|head|body|meta|script|title|form)/i;
const HEADERS = {
  accept: 'application/yaml, application/json, */*;q=0.5',
  'accept-encoding': 'gzip',
  'user-agent': `oas-guard/${VERSION}`,
};

export interface FetchOptions {
  readonly headers?: readonly HostHeader[];
  /** How to give credentials, as the last sentence of an error message. */
  readonly howToSignIn?: string;
  readonly env?: Environment;
  readonly limits?: Partial<typeof LIMITS>;
}

export interface Download {
  readonly bytes: Buffer;
  /** Where the redirects ended, without secrets. The document's relative refs start there. */
  readonly location: string;
}

function cannotFetch(url: string, cause: string): GuardError {
  return new GuardError(`cannot fetch '${withoutSecrets(url)}': ${cause}`);
}

function decompressed(response: IncomingMessage): Readable {
  // An error of either stream reaches whoever reads the last.
  return response.headers['content-encoding'] === 'gzip' ? pipeline(response, createGunzip(), () => {}) : response;
}

/** Some servers call everything HTML, so the content decides. */
function isWebPage(bytes: Buffer, type = ''): boolean {
  const start = bytes.subarray(0, 1024).toString();
  return HTML.test(start) || (type.includes('html') && /^\s*</.test(start));
}

/** Fetches the documents of one command. It sends no credentials but those that it is given. */
export class Fetcher {
  private readonly credentials: Credentials;
  private readonly limits: typeof LIMITS;
  private readonly howToSignIn: string;
  private readonly env: Environment;
  private count = 0;

  constructor({ headers = [], howToSignIn, env = process.env, limits }: FetchOptions = {}) {
    this.credentials = new Credentials(headers);
    this.limits = { ...LIMITS, ...limits };
    this.howToSignIn = howToSignIn ?? 'Put credentials into the URL, or download the file first and name that';
    this.env = env;
  }

  async fetch(url: string): Promise<Download> {
    const { seconds, documents } = this.limits;
    if (urlFrom(url) === undefined) throw cannotFetch(url, 'it is no valid http or https URL. Correct it');
    if (++this.count > documents)
      throw cannotFetch(url, `the refs lead to more than ${documents} documents. Refer to a bundled file`);
    announce(`Fetching ${withoutSecrets(url)}`);
    const signal = AbortSignal.timeout(seconds * 1000);
    try {
      return await this.follow(url, signal);
    } catch (error) {
      if (error instanceof GuardError) throw error;
      if (signal.aborted) throw cannotFetch(url, `it took more than ${seconds} s. Try again, or check the network`);
      throw cannotFetch(url, connectionFailure(error, proxyFor(new URL(url), this.env) !== undefined));
    }
  }

  private async follow(start: string, signal: AbortSignal): Promise<Download> {
    let url = new URL(start);
    let isDowngraded = false;
    for (let hop = 0; hop <= this.limits.redirects; hop++) {
      this.credentials.learn(url);
      const headers = { ...HEADERS, ...(isDowngraded ? {} : this.credentials.headersFor(url)) };
      const response = await get(url, headers, proxyFor(url, this.env), signal);
      if (!REDIRECTS.includes(response.statusCode ?? 0))
        return {
          bytes: await this.documentIn(response, start, this.signInAt(url)),
          location: withoutSecrets(url.href),
        };
      response.destroy();
      const { location } = response.headers;
      const next = location === undefined ? undefined : urlFrom(location, url.href);
      if (next === undefined) throw cannotFetch(start, 'it redirects to no http or https URL. Correct the URL');
      isDowngraded ||= url.protocol === 'https:' && next.startsWith('http:');
      url = new URL(next);
    }
    throw cannotFetch(start, `it redirects more than ${this.limits.redirects} times. Use the final URL`);
  }

  private signInAt(url: URL): string {
    if (!this.credentials.isOnlyForOtherPort(url)) return this.howToSignIn;
    return `The --header for '${url.hostname}' is for another port, so it was not sent. Give it as --header '${url.hostname}:${portOf(url)}=Name: value'`;
  }

  private async documentIn(response: IncomingMessage, url: string, howToSignIn: string): Promise<Buffer> {
    const { statusCode = 0, headers } = response;
    if (statusCode !== 200 && statusCode !== 203) {
      response.destroy();
      throw cannotFetch(url, statusFailure(statusCode, howToSignIn));
    }
    const bytes = await this.bodyOf(response, url);
    if (!isWebPage(bytes, headers['content-type'])) return bytes;
    throw cannotFetch(
      url,
      `the answer is an HTML page, such as a login page. Use the URL of the raw YAML or JSON file. Does that need a login? ${howToSignIn}`,
    );
  }

  private async bodyOf(response: IncomingMessage, url: string): Promise<Buffer> {
    const { mebibytes } = this.limits;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of decompressed(response) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > mebibytes * 2 ** 20)
        throw cannotFetch(url, `it is larger than ${mebibytes} MiB. Download the file, and name that`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }
}
