import { isUtf8 } from 'node:buffer';
import { clip } from '../../../base/phrase.js';
import { isForBytes } from '../../../model/bodies/contents.js';
import { charsetOf } from '../../../model/bodies/media-types.js';
import { wireTypes } from '../../../model/parameters/serialisation.js';
import { readJson } from '../../../model/wire/json.js';
import { essenceOf, isJsonType } from '../../../model/wire/media.js';
import type { Spec } from '../../../openapi/spec.js';
import { mergeSchemas } from '../../../schema/merged.js';
import { type Fields, dig, strings } from '../../../source/value.js';
import type { ServedOperation } from '../catalogue/catalogue.js';
import type { Secrets } from './secrets.js';
import type { Received } from './sending.js';

const MAX_BYTES = 50_000;
/** Half an image is of no use, so one is given whole up to this size. */
const MAX_IMAGE_BYTES = 1_000_000;

/** Where APIs keep the URL of the next page in a body. */
const NEXT_KEYS = [
  ['next'],
  ['next_page'],
  ['nextLink'],
  ['@odata.nextLink'],
  ['links', 'next'],
  ['links', 'pages', 'next'],
  ['_links', 'next', 'href'],
  ['paging', 'next'],
];

/** A response as a model is shown it. */
export interface ResponseView {
  readonly type: 'json' | 'text' | 'image' | 'binary' | 'empty';
  readonly data: unknown;
  readonly metadata: Fields;
  readonly notes: readonly string[];
  readonly image?: { readonly data: string; readonly mimeType: string };
}

type ShownBody = Pick<ResponseView, 'type' | 'data' | 'image'> & { readonly isCut?: boolean; readonly json?: unknown };

/** Undefined if it is not JSON. An integer above 2^53 becomes its digits. */
function jsonIn(text: string): unknown {
  try {
    return JSON.parse(
      JSON.stringify(readJson(text, true), (_, value: unknown) => (typeof value === 'bigint' ? String(value) : value)),
    );
  } catch {
    return undefined;
  }
}

/** Undefined if the bytes are no text. A body that was cut may end within a character. */
function textOf(bytes: Buffer, mediaType: string, isWhole: boolean): string | undefined {
  if (isForBytes(mediaType) && !mediaType.includes('svg')) return undefined;
  const charset = charsetOf(mediaType);
  const isText =
    charset !== undefined || /^text\/|json|xml/.test(mediaType) || (!bytes.includes(0) && (!isWhole || isUtf8(bytes)));
  try {
    return isText ? new TextDecoder(charset).decode(bytes) : undefined;
  } catch {
    return bytes.toString();
  }
}

function shownBytes(bytes: Buffer, mediaType: string, isWhole: boolean): ShownBody {
  const mimeType = essenceOf(mediaType);
  if (/^image\/(png|jpeg|gif|webp)$/.test(mimeType) && isWhole && bytes.length <= MAX_IMAGE_BYTES) {
    const data = bytes.toString('base64');
    return { type: 'image', data: bytes.length <= MAX_BYTES ? data : null, image: { data, mimeType } };
  }
  return { type: 'binary', data: bytes.subarray(0, MAX_BYTES).toString('base64'), isCut: bytes.length > MAX_BYTES };
}

function shownBody({ bytes, headers, isWhole }: Received, secrets: Secrets): ShownBody {
  if (bytes.length === 0) return { type: 'empty', data: null };
  const mediaType = headers.get('Content-Type') ?? '';
  const text = textOf(bytes, mediaType, isWhole);
  if (text === undefined) return shownBytes(secrets.maskedBytes(bytes), mediaType, isWhole);
  const json = isJsonType(mediaType) && isWhole ? jsonIn(text) : undefined;
  // Masking comes first, since a cut through a credential would hide it from the mask.
  const masked = json === undefined ? secrets.maskedText(text) : JSON.stringify(secrets.masked(json));
  if (Buffer.byteLength(masked) <= MAX_BYTES)
    return json === undefined ? { type: 'text', data: masked } : { type: 'json', data: json, json };
  return {
    type: 'text',
    data: new TextDecoder().decode(Buffer.from(masked).subarray(0, MAX_BYTES), { stream: true }),
    isCut: true,
    json,
  };
}

/** The next page's URL, and the arguments that its query stands for. */
function nextPageOf(
  { headers, url }: Received,
  json: unknown,
  spec: Spec,
  operation: ServedOperation,
): Fields | undefined {
  const links = [...(headers.get('Link') ?? '').matchAll(/<([^>]*)>([^<]*)/g)];
  const inHeader = links.find(([, , parameters = '']) => /\brel="?([^";]* )?next\b/i.test(parameters))?.[1];
  const next =
    inHeader ?? strings(NEXT_KEYS.map((keys) => dig(json, ...keys))).find((text) => /^(https?:\/\/|\/|\?)/.test(text));
  if (next === undefined || !URL.canParse(next, url)) return undefined;
  const { href, searchParams } = new URL(next, url);
  const entries = [...operation.arguments].flatMap(([name, { plan, schema }]) => {
    const [text, ...more] = plan.in === 'query' ? searchParams.getAll(plan.name) : [];
    if (text === undefined || more.length > 0) return [];
    return [
      [
        name,
        !schema || wireTypes(mergeSchemas(spec, [schema], schema)).includes('string') ? text : (jsonIn(text) ?? text),
      ],
    ];
  });
  return { url: clip(href, 2000), arguments: Object.fromEntries(entries) };
}

function noteOnPage(page: Fields): string {
  if (Object.keys(page.arguments as Fields).length === 0)
    return 'There is a next page, but the spec has no parameter that asks for it.';
  return 'There is a next page. Repeat the call, with the arguments of next_page added.';
}

function noteOnStatus({ status, headers }: Received, { security }: ServedOperation): string[] {
  if (status >= 300 && status < 400 && headers.has('Location'))
    return [
      'The redirect was not followed: it leaves the origin of the API, would repeat a request that is not safe, or is one of many.',
    ];
  if (status !== 401) return [];
  return [
    security.length > 0
      ? 'The credentials are missing or wrong. They are set where the gateway is started, and are no argument.'
      : 'No credential was sent, since the spec asks for none here.',
  ];
}

export function shown(received: Received, spec: Spec, operation: ServedOperation, secrets: Secrets): ResponseView {
  const { json, isCut = false, ...body } = shownBody(received, secrets);
  const headers = [...received.headers]
    .filter(([name]) => name !== 'set-cookie')
    .map(([name, value]) => [name, clip(secrets.maskedText(value), 2000)]);
  const truncated = isCut || !received.isWhole;
  const nextPage = nextPageOf(received, json, spec, operation);
  const notes = [
    ...(isCut ? [`The body is cut at ${MAX_BYTES} bytes. Ask for less, with a filter or a smaller page.`] : []),
    ...(truncated && !isCut ? ['The body is cut, since it broke off or did not end in time.'] : []),
    ...(nextPage ? [noteOnPage(nextPage)] : []),
    ...noteOnStatus(received, operation),
  ];
  return {
    ...body,
    metadata: {
      status_code: received.status,
      headers: Object.fromEntries(headers),
      truncated: truncated || undefined,
      next_page: nextPage,
    },
    notes,
  };
}
