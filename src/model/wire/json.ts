import { isRecord } from '../../base/records.js';

/** As `JSON.stringify`, with each digit of a bigint. */
export function writeJson(value: unknown): string {
  if (typeof value === 'bigint') return String(value);
  if (value instanceof Blob) throw new TypeError('JSON cannot hold a Blob. Give a string in its place');
  if (Array.isArray(value)) return `[${Array.from(value, writeJson).join()}]`;
  if (!isRecord(value) || typeof value['toJSON'] === 'function') return JSON.stringify(value) ?? 'null';
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${entries.map(([key, item]) => `${JSON.stringify(key)}:${writeJson(item)}`).join()}}`;
}

/** As `JSON.parse`. With `useBigInt`, an integer above 2^53 is a bigint. */
export function readJson(text: string, useBigInt: boolean): unknown {
  const value: unknown = JSON.parse(text);
  if (!useBigInt || !/\d{16}/.test(text)) return value;
  // A second reading has each long integer in quotes, and so shows the digits of what the first has rounded.
  const quoted = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) =>
    /^-?\d{16,}$/.test(token) ? `"${token}"` : token,
  );
  return withDigits(value, JSON.parse(quoted));
}

function withDigits(value: unknown, quoted: unknown): unknown {
  if (typeof value === 'number' && typeof quoted === 'string')
    return Number.isSafeInteger(value) ? value : BigInt(quoted);
  if (Array.isArray(value) && Array.isArray(quoted)) return value.map((item, index) => withDigits(item, quoted[index]));
  if (!isRecord(value) || !isRecord(quoted)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withDigits(item, quoted[key])]));
}
