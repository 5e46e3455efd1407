import { isAscii, isUtf8 } from 'node:buffer';
import { type ParseError, parseErrorAt } from '../parse/parsed.js';

export interface Encoding {
  readonly name: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly bom: boolean;
}

export interface Decoded {
  /** Without the byte order mark. Line ends are as they were saved. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly error?: ParseError;
}

export const UTF8: Encoding = { name: 'utf-8', bom: false };

const RESAVE = 'save it as UTF-8';

function detect(bytes: Buffer): Encoding {
  const { 0: a, 1: b, 2: c } = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return { name: 'utf-8', bom: true };
  if (a === 0xff && b === 0xfe) return { name: 'utf-16le', bom: true };
  if (a === 0xfe && b === 0xff) return { name: 'utf-16be', bom: true };
  // Without a mark, an ASCII first character gives UTF-16 away by its zero byte.
  if (a === 0 && b !== undefined) return { name: 'utf-16be', bom: false };
  return b === 0 ? { name: 'utf-16le', bom: false } : UTF8;
}

export function decode(bytes: Buffer): Decoded {
  const encoding = detect(bytes);
  if (encoding.name === 'utf-8') {
    const body = encoding.bom ? bytes.subarray(3) : bytes;
    if (isAscii(body)) return { text: body.toString('latin1'), encoding };
    const text = body.toString('utf8');
    if (isUtf8(body)) return { text, encoding };
    const message = 'the file is not valid UTF-8; it looks like a legacy code page such as Windows-1252';
    return { text, encoding, error: parseErrorAt(text.indexOf('\uFFFD'), message, RESAVE) };
  }
  const body = Buffer.from(bytes.subarray(encoding.bom ? 2 : 0, bytes.length - (bytes.length % 2)));
  const text = (encoding.name === 'utf-16be' ? body.swap16() : body).toString('utf16le');
  if (bytes.length % 2 === 0 && !text.includes('\0')) return { text, encoding };
  const message = 'the file is neither UTF-8 nor UTF-16; it looks like UTF-32 or binary data';
  return { text: text.replaceAll('\0', ''), encoding, error: parseErrorAt(0, message, RESAVE) };
}

/** The text behind the byte order mark that its file had, if any. */
export function withBom(text: string, { bom }: Encoding): string {
  return bom ? `\uFEFF${text}` : text;
}

export function encode(text: string, encoding: Encoding): Buffer {
  const { name } = encoding;
  const whole = withBom(text, encoding);
  // No code unit takes more than three bytes, and to count them first would take as long as to write them.
  const room = Buffer.allocUnsafe(whole.length * 3);
  const bytes = room.subarray(0, room.write(whole, name === 'utf-8' ? 'utf8' : 'utf16le'));
  return name === 'utf-16be' ? bytes.swap16() : bytes;
}
