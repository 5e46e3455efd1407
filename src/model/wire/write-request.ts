import { entryOf } from '../../base/records.js';
import { writeJson } from './json.js';
import { contentFor } from './media.js';
import { GROUPS, type OperationPlan, type ParameterPlan } from './plan.js';
import { type Payload, writeBody, writeForm } from './write-body.js';
import {
  type Escape,
  type Pair,
  givenEntries,
  isGiven,
  isMap,
  joinPairs,
  joined,
  percentOf,
  shield,
  textOf,
  textsOf,
  writePairs,
  writeQueryPairs,
} from './write-styles.js';

type Values = Readonly<Record<string, unknown>> | undefined;

/** The values of one call. */
export interface CallInput {
  readonly path?: Values;
  readonly query?: Values;
  readonly headers?: Values;
  readonly cookies?: Values;
  readonly body?: unknown;
  readonly contentType?: string | undefined;
}

/** Where a credential goes. */
export interface SchemePlan {
  readonly in: 'query' | 'header' | 'cookie';
  readonly name: string;
  /** For `Authorization`, the word before the credential, such as `Bearer`. */
  readonly prefix?: string;
}

export interface Credential {
  readonly scheme: SchemePlan;
  readonly value: string;
}

/** A request but for its method and its server. */
export interface WrittenRequest {
  /** The path with the query. */
  readonly target: string;
  readonly headers: Headers;
  readonly body: Payload['data'] | undefined;
}

/** The parameters of one place that have a value. One with a media type has become its text. */
function valuesIn(plan: OperationPlan, input: CallInput, place: ParameterPlan['in']): [ParameterPlan, unknown][] {
  return (plan.parameters ?? [])
    .filter((parameter) => parameter.in === place)
    .flatMap((parameter): [ParameterPlan, unknown][] => {
      const { name, content } = parameter;
      const value = entryOf(input[GROUPS[place]], name);
      if (content?.kind === 'json') return value === undefined ? [] : [[parameter, writeJson(value)]];
      if (!isGiven(value)) return [];
      if (!content) return [[parameter, value]];
      return [[parameter, content.kind === 'form' ? writeForm(content, value) : textOf(value)]];
    });
}

/** A value in the styles `simple` and `label`, which do not name it. */
function writeItems(value: unknown, explode: boolean | undefined, delimiter: string, escape: Escape): string {
  if (!explode || !isMap(value)) return textsOf(value).map(escape).join(delimiter);
  return joinPairs(
    givenEntries(value).map(([key, item]) => [escape(key), escape(textOf(item))]),
    delimiter,
  );
}

function writePathValue(parameter: ParameterPlan, value: unknown): string {
  const { style, explode } = parameter;
  if (style === 'matrix') return `;${joinPairs(writePairs(parameter, value, encodeURIComponent), ';')}`;
  if (style?.endsWith('Delimited')) return joined(value, style, encodeURIComponent);
  if (style !== 'label') return writeItems(value, explode, ',', encodeURIComponent);
  if (!explode || typeof value !== 'object') return `.${writeItems(value, false, ',', encodeURIComponent)}`;
  return `.${writeItems(value, true, '.', (text) => encodeURIComponent(text).replaceAll('.', '%2E'))}`;
}

/** URL parsers resolve `.` and `..` even if they are escaped, so such a value would reach another operation. */
function writePath(plan: OperationPlan, input: CallInput): string {
  const values = valuesIn(plan, input, 'path');
  return plan.path.replace(/\{([^{}]+)\}/g, (_, name: string, at: number) => {
    const [parameter, value] = values.find(([one]) => one.name === name) ?? [];
    if (!parameter) throw new TypeError(`The path parameter '${name}' is required`);
    if (/^\.{0,2}$/.test(textsOf(value).join()))
      throw new TypeError(`The path parameter '${name}' must not be empty, '.' or '..'`);
    // In `{from}-{to}`, a dash in the second value must not be taken for the one before it.
    const separator = /\}([^{}/]+)$/.exec(plan.path.slice(0, at))?.[1];
    const text = writePathValue(parameter, value);
    return separator ? text.replaceAll(separator, [...separator].map(percentOf).join('')) : text;
  });
}

function setHeader(headers: Headers, name: string, value: string): void {
  if (/[^\t -~\x80-\xff]/.test(value))
    throw new TypeError(
      `The header '${name}' cannot hold a line break, or a character outside Latin-1. Encode it first`,
    );
  headers.set(name, value);
}

function writeHeaderValue({ explode, style = '' }: ParameterPlan, value: unknown): string {
  if (!isMap(value) && !Array.isArray(value)) return textOf(value);
  if (style.endsWith('Delimited')) return joined(value, style, String);
  return writeItems(value, explode, ',', (text) => shield(text, explode && isMap(value) ? ',=' : ','));
}

function writeCookiePairs(parameter: ParameterPlan, value: unknown): Pair[] {
  if (parameter.style !== 'cookie') return writePairs(parameter, value, encodeURIComponent);
  return writePairs(parameter, value, (text) => shield(text, ';,'));
}

function credentialText({ scheme: { prefix }, value }: Credential): string {
  if (prefix !== 'Basic') return prefix === undefined ? value : `${prefix} ${value}`;
  return `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(value)))}`;
}

/** A credential takes the place of a value with its name. */
function withCredentials(pairs: readonly Pair[], credentials: readonly Credential[], place: string): Pair[] {
  const escape: Escape = place === 'query' ? encodeURIComponent : (text) => shield(text, ';');
  const added = credentials
    .filter(({ scheme }) => scheme.in === place)
    .map(({ scheme, value }): Pair => [escape(scheme.name), escape(value)]);
  return [...pairs.filter(([name]) => !added.some(([taken]) => taken === name)), ...added];
}

function writeTarget(plan: OperationPlan, input: CallInput, credentials: readonly Credential[]): string {
  const pairs = valuesIn(plan, input, 'query').flatMap(([parameter, value]) => writeQueryPairs(parameter, value));
  const whole = valuesIn(plan, input, 'querystring').map(([{ content }, text]) =>
    content?.kind === 'form' ? String(text) : encodeURIComponent(textOf(text)),
  );
  const query = [...whole, joinPairs(withCredentials(pairs, credentials, 'query'), '&')].filter(Boolean).join('&');
  const path = writePath(plan, input);
  return query === '' ? path : `${path}${path.includes('?') ? '&' : '?'}${query}`;
}

function writePayload(
  { bodies = [], method, path }: OperationPlan,
  { body, contentType }: CallInput,
): Payload | undefined {
  if (body === undefined) return undefined;
  const content = contentType === undefined ? bodies[0] : contentFor(bodies, contentType);
  if (content) return writeBody(content, body, contentType);
  throw new TypeError(`${method} ${path} takes no body${contentType === undefined ? '' : ` of type ${contentType}`}`);
}

/** The media types of the responses. JSON is preferred, since it is what the types describe. */
function acceptOf({ responses = {} }: OperationPlan): string {
  const contents = Object.values(responses).flat();
  const hasJson = Object.entries(responses).some(
    ([status, list]) => status.startsWith('2') && list[0]?.kind === 'json',
  );
  return [...new Set(contents.map(({ type, kind }) => (hasJson && kind !== 'json' ? `${type};q=0.5` : type)))].join(
    ', ',
  );
}

/** Throws a `TypeError` for a value that cannot be sent. */
export function writeRequest(
  plan: OperationPlan,
  input: CallInput,
  credentials: readonly Credential[],
): WrittenRequest {
  const headers = new Headers();
  const [payload, accept] = [writePayload(plan, input), acceptOf(plan)];
  if (accept !== '') setHeader(headers, 'Accept', accept);
  for (const [parameter, value] of valuesIn(plan, input, 'header'))
    setHeader(headers, parameter.name, writeHeaderValue(parameter, value));
  const pairs = valuesIn(plan, input, 'cookie').flatMap(([parameter, value]) => writeCookiePairs(parameter, value));
  const cookies = joinPairs(withCredentials(pairs, credentials, 'cookie'), '; ');
  if (cookies !== '') setHeader(headers, 'Cookie', cookies);
  for (const credential of credentials)
    if (credential.scheme.in === 'header') setHeader(headers, credential.scheme.name, credentialText(credential));
  if (payload) setHeader(headers, 'Content-Type', payload.type);
  return { target: writeTarget(plan, input, credentials), headers, body: payload?.data };
}

/** The schemes of the first way to be let in for which there is each credential. Empty if there is none. */
export function schemesToUse({ security = [] }: OperationPlan, has: (scheme: string) => boolean): readonly string[] {
  return security.find((names) => names.length > 0 && names.every(has)) ?? [];
}

/** A base URL keeps its path, and its query if it has one. */
export function urlOf(baseUrl: string, target: string): string {
  const [, base = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(baseUrl) ?? [];
  return base.replace(/\/$/, '') + target + (query === '' ? '' : `${target.includes('?') ? '&' : '?'}${query}`);
}
