import { GuardError } from '../../errors.js';
import { isUrl } from './url.js';

export type Environment = Readonly<Record<string, string | undefined>>;

export const portOf = ({ port, protocol }: URL): string => port || (protocol === 'https:' ? '443' : '80');

/** The host without the brackets around an IPv6 address. */
export const hostnameOf = ({ hostname }: URL): string => hostname.replace(/^\[|\]$/g, '');

const variable = (env: Environment, name: string): string => env[name.toLowerCase()] || env[name] || '';

/** As for curl, an entry of NO_PROXY stands for a host and its subdomains. It may name a port. */
function exempts(entry: string, url: URL): boolean {
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  const domain = name.replace(/^\*?\.|^\[|\]$/g, '');
  const isHost = `.${hostnameOf(url)}`.endsWith(`.${domain}`);
  return entry === '*' || (isHost && (port === undefined || port === portOf(url)));
}

/** The proxy that the environment names for a URL, if any. */
export function proxyFor(url: URL, env: Environment): URL | undefined {
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const value = variable(env, name);
  const exemptions =
    variable(env, 'NO_PROXY')
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (value === '' || exemptions.some((entry) => exempts(entry, url))) return undefined;
  const proxy = value.includes('://') ? value : `http://${value}`;
  if (isUrl(proxy) && URL.canParse(proxy)) return new URL(proxy);
  throw new GuardError(`${name} is no http or https URL. Write it as http://proxy.example.com:3128, or unset it`);
}
