import { contentFor, isJsonType, responseContents } from '../../model/wire/media.js';
import type { ContentPlan, OperationPlan } from '../../model/wire/plan.js';
import { type Reception, Refusal, receive } from '../../model/wire/receive.js';
import { type Match, findRoutes, routesOf } from '../../model/wire/router.js';
import { writeBody } from '../../model/wire/write-body.js';
import type { Definitions } from '../../schema/portable/validate.js';
import type { Matcher } from '../../schema/portable/value-limits.js';
import type { StatusOf } from './statuses.js';

type Group = 'path' | 'query' | 'headers' | 'cookies';

/** What a handler is given: the values of the request, decoded and valid, and the request itself. Its body has been read. */
export type Received<Input> = Input extends unknown
  ? Omit<Input, Group> & {
      [Key in Group]: Key extends keyof Input ? NonNullable<Input[Key]> : Record<never, never>;
    } & {
      request: Request;
    } & ('body' extends keyof Input ? unknown : { body?: undefined })
  : never;

export interface ReplyOptions {
  readonly headers?: Headers | Readonly<Record<string, string>> | undefined;
  /** The default is the first of the response's media types that fits the body. */
  readonly contentType?: string | undefined;
}

/** One of the responses that the spec describes. */
export type Reply<Responses> = {
  [Key in keyof Responses]: ReplyOptions & { status: StatusOf<Responses, Key> } & (undefined extends Responses[Key]
      ? { body?: Responses[Key] }
      : { body: Responses[Key] });
}[keyof Responses];

/** Answers one operation. A `Response` is sent as it is. */
export type Handler<Operation extends { request: object; responses: object }> = (
  input: Received<Operation['request']>,
) => Reply<Operation['responses']> | Response | Promise<Reply<Operation['responses']> | Response>;

export interface HandlerOptions {
  /** What stands before every path. The default is the path of one of the spec's servers, or nothing. */
  readonly basePath?: string | undefined;
  /** A larger body gets 413. The default is 10 MiB. */
  readonly maxBodyBytes?: number | undefined;
  /** Is told of a handler's exception, of which the caller learns nothing. The default writes to the console. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
}

interface ServerPlan {
  readonly basePaths: readonly string[];
  readonly useBigInt: boolean;
  readonly keyNames: readonly string[];
  readonly operations: Readonly<Record<string, OperationPlan>>;
  readonly definitions: Definitions;
}

type PlainReply = ReplyOptions & { readonly status: number; readonly body?: unknown };

const TITLES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  404: 'Not Found',
  405: 'Method Not Allowed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  500: 'Internal Server Error',
  501: 'Not Implemented',
};

/** A refusal in the format of RFC 9457. */
function problem({ status, message, errors }: Refusal, headers: Record<string, string> = {}): Response {
  const body = { title: TITLES[status], status, detail: `${message}.`, errors: errors.length > 0 ? errors : undefined };
  return new Response(JSON.stringify(body), {
    status,
    headers: { ...headers, 'Content-Type': 'application/problem+json' },
  });
}

function contentOfReply(contents: readonly ContentPlan[], body: unknown, mediaType: string | undefined): ContentPlan {
  const isBytes = body instanceof Blob || body instanceof ReadableStream;
  const kinds = isBytes ? (body instanceof Blob ? ['binary', 'stream'] : ['stream', 'binary']) : ['json', 'text'];
  if (typeof body === 'string') kinds.reverse();
  const fitting = kinds.flatMap((wanted) => contents.filter(({ kind }) => kind === wanted));
  const named = mediaType ?? (body instanceof Blob ? body.type : '');
  const chosen = named === '' ? undefined : contentFor(mediaType === undefined ? fitting : contents, named);
  return (
    chosen ?? fitting[0] ?? { type: '*/*', kind: typeof body === 'string' && !isJsonType(named) ? 'text' : 'json' }
  );
}

function responseOf(plan: OperationPlan, { status, body, headers: given, contentType }: PlainReply): Response {
  const headers = new Headers(given);
  if (body === undefined || plan.method === 'HEAD' || [204, 205, 304].includes(status))
    return new Response(null, { status, headers });
  const mediaType = contentType ?? headers.get('Content-Type') ?? undefined;
  const { type, data } = writeBody(contentOfReply(responseContents(plan, status), body, mediaType), body, mediaType);
  const lacksCharset = typeof data === 'string' && type.startsWith('text/') && !type.includes('charset');
  headers.set('Content-Type', lacksCharset ? `${type}; charset=utf-8` : type);
  return new Response(data, { status, headers });
}

/** The flag `u` forbids needless escapes, which real patterns have. */
function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}

function patternMatcher(): Matcher {
  const compiled = new Map<string, RegExp>();
  return (pattern, text) => {
    const regex = compiled.get(pattern) ?? compile(pattern);
    compiled.set(pattern, regex);
    return regex.test(text);
  };
}

async function answer(
  { route, values }: Match,
  request: Request,
  handlers: object,
  reception: Reception,
): Promise<Response> {
  const handler: unknown = Reflect.get(handlers, route.name);
  if (typeof handler !== 'function') throw new Refusal(501, `'${route.name}' has no handler yet`);
  const texts = { path: values, query: new URL(request.url).search.slice(1), headers: request.headers };
  const reply = (await handler.call(handlers, await receive(route.plan, request, texts, reception))) as
    PlainReply | Response;
  return reply instanceof Response ? reply : responseOf(route.plan, reply);
}

function unrouted(matches: readonly Match[], { method }: Request): Response {
  const allowed = [...new Set(matches.map(({ route }) => route.plan.method))].join(', ');
  if (allowed === '') return problem(new Refusal(404, 'No operation has this path'));
  return problem(new Refusal(405, `This path takes ${allowed}, and not ${method}`), { Allow: allowed });
}

export function serve(
  api: ServerPlan,
  handlers: object,
  options: HandlerOptions,
): (request: Request) => Promise<Response> {
  const { basePath, maxBodyBytes = 10 * 2 ** 20, onError = (error) => console.error(error) } = options;
  const reception = { ...api, maxBodyBytes, matches: patternMatcher() };
  const routes = routesOf(api.operations);
  return async (request) => {
    const matches = findRoutes(routes, new URL(request.url), basePath === undefined ? api.basePaths : [basePath]);
    const match = matches.find(({ route }) => route.plan.method === request.method);
    if (!match) return unrouted(matches, request);
    try {
      return await answer(match, request, handlers, reception);
    } catch (error) {
      if (error instanceof Refusal) return problem(error);
      await Promise.resolve()
        .then(() => onError(error, request))
        .catch(console.error);
      return problem(new Refusal(500, 'The request could not be answered'));
    }
  };
}
