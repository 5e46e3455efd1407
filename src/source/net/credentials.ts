import { unescape } from 'node:querystring';
import { GuardError } from '../../errors.js';
import { portOf } from './proxy.js';

/** A header that is sent to one host and port alone. */
export interface HostHeader {
  readonly hostname: string;
  /** Without one, the default port of the URL's scheme is meant. */
  readonly port: string | undefined;
  readonly name: string;
  readonly value: string;
}

const HOST_HEADER = /^(\[[\da-f:]+\]|[^\s=:/@?#]+)(?::(\d+))?=([\w!#$%&'*+.^`|~-]+):\s*([\t -~]*[!-~])\s*$/i;

/** Reads `HOST=Name: value`. The error does not repeat the text, which may be a secret. */
export function hostHeaderFrom(text: string): HostHeader {
  const [, host, port, name, value] = HOST_HEADER.exec(text) ?? [];
  if (name === undefined || value === undefined || !URL.canParse(`http://${host}`))
    throw new GuardError(
      "--header takes a host, a name and a value in ASCII, as in --header 'schemas.example.com=Authorization: Bearer TOKEN'",
    );
  return { hostname: new URL(`http://${host}`).hostname, port, name: name.toLowerCase(), value };
}

/** The credentials in a URL as the value of a header, if it has any. */
export function basicAuthOf({ username, password }: URL): string | undefined {
  if (username === '' && password === '') return undefined;
  return `Basic ${Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64')}`;
}

/** Knows which secret may go to which server. */
export class Credentials {
  private readonly basicByOrigin = new Map<string, string>();
  private readonly secureHosts = new Set<string>();

  constructor(private readonly headers: readonly HostHeader[]) {}

  /** Takes note of a URL that is about to be requested. */
  learn(url: URL): void {
    const basic = basicAuthOf(url);
    if (basic !== undefined) this.basicByOrigin.set(url.origin, basic);
    if (url.protocol === 'https:') this.secureHosts.add(url.hostname);
  }

  /** Whether headers were given for the host of a URL, and none of them for its port. */
  isOnlyForOtherPort(url: URL): boolean {
    const forHost = this.headers.filter(({ hostname }) => hostname === url.hostname);
    const fits = ({ port }: HostHeader): boolean => (port === undefined ? url.port === '' : port === portOf(url));
    return forHost.length > 0 && !forHost.some(fits);
  }

  headersFor(url: URL): Record<string, string> {
    const basic = this.basicByOrigin.get(url.origin);
    // A document from https may refer to its own host by http, where the header would travel in the clear.
    const isDowngrade = url.protocol === 'http:' && this.secureHosts.has(url.hostname);
    const own = this.headers.filter(
      ({ hostname, port }) =>
        hostname === url.hostname && (port === undefined ? url.port === '' && !isDowngrade : port === portOf(url)),
    );
    return {
      ...(basic === undefined ? {} : { authorization: basic }),
      ...Object.fromEntries(own.map(({ name, value }) => [name, value])),
    };
  }
}
