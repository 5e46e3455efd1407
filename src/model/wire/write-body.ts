import { writeJson } from './json.js';
import { essenceOf } from './media.js';
import type { ContentPlan, ValuePlan } from './plan.js';
import {
  givenEntries,
  isGiven,
  isMap,
  joinPairs,
  percentOf,
  textOf,
  writePairs,
  writeQueryPairs,
} from './write-styles.js';

/** A body as it is sent. */
export interface Payload {
  readonly type: string;
  readonly data: string | Blob | ReadableStream<Uint8Array>;
}

interface Part {
  readonly name: string;
  readonly type?: string | undefined;
  readonly data: string | Blob;
}

/** A media type to send, which a range or a list of them is not. */
const concrete = (mediaType: string | undefined): string | undefined =>
  mediaType && !/[*,]/.test(essenceOf(mediaType)) ? mediaType : undefined;

function fieldsOf(content: ContentPlan, value: unknown): [ValuePlan, unknown][] {
  if (!isMap(value)) throw new TypeError(`A body of type ${content.type} must be an object of fields`);
  return givenEntries(value).map(([name, item]) => [
    content.fields?.find((field) => field.name === name) ?? { name },
    item,
  ]);
}

/** A field without a style is repeated for each item of a list, and an object in it is JSON. */
function plainParts({ name, content }: ValuePlan, value: unknown): Part[] {
  return [value]
    .flat()
    .filter(isGiven)
    .map((item) => {
      const type = concrete(content?.type);
      if (item instanceof Blob) return { name, type: type ?? (item.type || 'application/octet-stream'), data: item };
      const isJson = content?.kind === 'json' || isMap(item) || Array.isArray(item);
      return isJson
        ? { name, type: type ?? 'application/json', data: writeJson(item) }
        : { name, type, data: textOf(item) };
    });
}

export function writeForm(content: ContentPlan, value: unknown): string {
  const pairs = fieldsOf(content, value).flatMap(([field, item]) => {
    if (field.style) return writeQueryPairs(field, item);
    const texts = plainParts(field, item).map(({ data }) => data);
    return writeQueryPairs({ name: field.name, explode: true }, texts);
  });
  return joinPairs(pairs, '&');
}

function headOf({ name, type, data }: Part): string {
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, percentOf)}"`;
  const file = data instanceof Blob ? `; filename=${quoted(('name' in data && String(data.name)) || name)}` : '';
  const typeLine = type === undefined ? '' : `Content-Type: ${type.replace(/[\r\n]/g, '')}\r\n`;
  return `Content-Disposition: form-data; name=${quoted(name)}${file}\r\n${typeLine}\r\n`;
}

/** `FormData` can give a media type to files alone, and changes the line breaks of a text. */
function writeMultipart(content: ContentPlan, value: unknown): Payload {
  const parts = fieldsOf(content, value).flatMap(([field, item]): Part[] => {
    const isStyled = field.style !== undefined && ![item].flat().some((one) => one instanceof Blob);
    return isStyled ? writePairs(field, item, String).map(([name, data]) => ({ name, data })) : plainParts(field, item);
  });
  const boundary = `part-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
  const pieces = parts.flatMap((part) => [`--${boundary}\r\n${headOf(part)}`, part.data, '\r\n']);
  return {
    type: `${essenceOf(content.type)}; boundary=${boundary}`,
    data: new Blob([...pieces, `--${boundary}--\r\n`]),
  };
}

/** `mediaType` is the caller's choice, which matters where the content stands for a range. */
export function writeBody(content: ContentPlan, value: unknown, mediaType?: string): Payload {
  const type = concrete(mediaType) ?? concrete(content.type);
  if (value instanceof Blob) return { type: type ?? (value.type || 'application/octet-stream'), data: value };
  if (value instanceof ReadableStream) return { type: type ?? 'application/octet-stream', data: value };
  if (content.kind === 'multipart') return writeMultipart(content, value);
  if (content.kind === 'form') return { type: content.type, data: writeForm(content, value) };
  if (content.kind === 'json') return { type: type ?? 'application/json', data: writeJson(value) };
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) throw new TypeError('Give bytes as a Blob');
  return { type: type ?? 'text/plain', data: textOf(value) };
}
