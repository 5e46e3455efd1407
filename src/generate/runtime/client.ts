import { entryOf } from '../../base/records.js';
import { readJson } from '../../model/wire/json.js';
import { contentFor, essenceOf, isJsonType, responseContents } from '../../model/wire/media.js';
import type { ContentKind, ContentPlan, OperationPlan } from '../../model/wire/plan.js';
import {
  type CallInput,
  type Credential,
  type SchemePlan,
  schemesToUse,
  urlOf,
  writeRequest,
} from '../../model/wire/write-request.js';
import type { OtherStatus, StatusOf } from './statuses.js';

/** What a call resolves to, whatever its status. Test `status`, and `data` has the type of that response. */
export type Result<Responses> =
  | {
      [Key in keyof Responses]: { status: StatusOf<Responses, Key>; data: Responses[Key]; headers: Headers };
    }[keyof Responses]
  | ('default' extends keyof Responses ? never : { status: OtherStatus<Responses>; data: unknown; headers: Headers });

/** The method for one operation. `init` is passed on to `fetch`. */
export type Method<Operation extends { request: object; responses: object }> = (
  ...args: Record<never, never> extends Operation['request']
    ? [input?: Operation['request'] & Abortable, init?: RequestInit]
    : [input: Operation['request'] & Abortable, init?: RequestInit]
) => Promise<Result<Operation['responses']>>;

export interface Abortable {
  readonly signal?: AbortSignal | undefined;
}

/** A token, a key or `user:password`, or a function that gives one for each call. */
export type Secret = string | (() => string | Promise<string>) | undefined;

export interface ConnectionOptions {
  /** It replaces every server of the spec. */
  readonly baseUrl?: string | URL | undefined;
  /** The default is the platform's own. */
  readonly fetch?: ((request: Request) => Promise<Response>) | undefined;
  /** Sent with every request, unless the call has a header of that name. */
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

interface ClientPlan {
  readonly server: string;
  readonly useBigInt: boolean;
  readonly schemes: Readonly<Record<string, SchemePlan>>;
  readonly operations: Readonly<Record<string, OperationPlan>>;
}

type Connection = ConnectionOptions & { readonly auth?: Readonly<Record<string, Secret>> | undefined };

async function credentialsFor(api: ClientPlan, plan: OperationPlan, { auth }: Connection): Promise<Credential[]> {
  const credentials: Credential[] = [];
  for (const name of schemesToUse(plan, (one) => entryOf(auth, one) !== undefined)) {
    const [scheme, secret = ''] = [entryOf(api.schemes, name), entryOf(auth, name)];
    if (scheme) credentials.push({ scheme, value: typeof secret === 'string' ? secret : await secret() });
  }
  return credentials;
}

/** How to read a response: as the spec describes its media type, or else as that type suggests. */
function kindOf(contents: readonly ContentPlan[], mediaType: string): ContentKind {
  const described = contentFor(contents, mediaType)?.kind;
  if (described) return described;
  const isOnlyBytes = contents.length > 0 && contents.every(({ kind }) => kind === 'binary');
  if (isJsonType(mediaType) && !isOnlyBytes) return 'json';
  return contents[0]?.kind ?? (/^(text\/|$)|[/+]xml$/.test(essenceOf(mediaType)) ? 'text' : 'binary');
}

async function dataOf(response: Response, plan: OperationPlan, useBigInt: boolean): Promise<unknown> {
  const { status, headers, body } = response;
  const contents = responseContents(plan, status);
  if (plan.method === 'HEAD' || status === 204 || status === 304) return undefined;
  const kind = kindOf(contents, headers.get('Content-Type') ?? '');
  if (kind === 'stream') return body ?? new Blob([]).stream();
  if (kind === 'binary') return response.blob();
  const text = await response.text();
  if (text === '' && (kind === 'json' || contents.length === 0)) return undefined;
  try {
    return kind === 'json' ? readJson(text, useBigInt) : text;
  } catch (cause) {
    // A proxy's error page is no reason to lose the status.
    if (!response.ok) return text;
    throw new TypeError(`${plan.method} ${plan.path} answered ${status} with a body that is not JSON`, { cause });
  }
}

/** A later header replaces an earlier one, but cookies add up. */
function mergedHeaders(all: readonly RequestInit['headers'][]): Headers {
  const headers = new Headers();
  const add = (value: string, name: string): void =>
    headers.set(name, name === 'cookie' && headers.has(name) ? `${headers.get(name)}; ${value}` : value);
  for (const more of all) new Headers(more).forEach(add);
  return headers;
}

async function call(
  api: ClientPlan,
  plan: OperationPlan,
  options: Connection,
  input: CallInput & Abortable,
  init: RequestInit,
): Promise<unknown> {
  const written = writeRequest(plan, input, await credentialsFor(api, plan, options));
  const headers = mergedHeaders([options.headers, written.headers, init.headers]);
  const url = urlOf(String(options.baseUrl ?? plan.server ?? api.server), written.target);
  const signal = input.signal ?? init.signal ?? null;
  signal?.throwIfAborted();
  const request = new Request(url, { ...init, method: plan.method, headers, body: written.body ?? null, signal });
  const response = await (options.fetch ?? fetch)(request);
  return { status: response.status, data: await dataOf(response, plan, api.useBigInt), headers: response.headers };
}

export function connect(api: ClientPlan, options: Connection): unknown {
  const methodFor =
    (plan: OperationPlan) =>
    (input: CallInput = {}, init: RequestInit = {}) =>
      call(api, plan, options, input, init);
  return Object.fromEntries(Object.entries(api.operations).map(([name, plan]) => [name, methodFor(plan)]));
}
