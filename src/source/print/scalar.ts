import { GuardError } from '../../errors.js';
import { jsonNumber } from '../exact.js';
import { plainValue } from '../parse/yaml-sinks.js';
import { Numeral, classOf } from './printable.js';

export type QuoteMark = '"' | "'";

/** What YAML forbids in a file, or YAML 1.1 takes for a line break, and JSON leaves unescaped. */
const YAML_ESCAPES = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const NEEDS_ESCAPE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** Plain text that a reader of YAML 1.1 or 1.2 may take for something other than a string. */
const KEYWORD = /^(?:[yn~=]|yes|no|on|off|true|false|null|<<)$/i;
const NUMBER_LIKE = /^[-+]?(?:0[xob][\da-f_]*|[\d_.:,]*(?:e[-+]?\d+)?|\.inf|\.nan)$/i;
const DATE_LIKE = /^\d{4}-\d\d?-\d\d?(?:$|[t ])/i;
const SYNTAX = /^[-?:,[\]{}#&*!|>'"%@`\s]|^\.\.\.|:\s|\s#|[:\s]$/;
const FLOW_SYNTAX = /[,[\]{}:?]/;

/** The spellings that mean the same number in YAML 1.1 and 1.2. */
const PORTABLE_NUMBER =
  /^(?:[-+]?(?:0|[1-9]\d*)|0x[\da-fA-F]+|(?:[-+]?\d+\.\d*|\.\d+)(?:[eE][-+]\d+)?|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;

/** The quote with which the scalar at `offset` opens, if it has one. */
export function quoteMarkAt(text: string, offset: number): QuoteMark | undefined {
  const mark = text[offset];
  return mark === '"' || mark === "'" ? mark : undefined;
}

/** Whether text is a single word or a path that YAML 1.2 reads as a string. */
export function isPlainWord(text: string): boolean {
  return /^[\w$./][\w$./#%~-]*$/.test(text) && plainValue(text) === text;
}

export function canBePlain(text: string, inFlow: boolean): boolean {
  if (SYNTAX.test(text) || NEEDS_ESCAPE.test(text) || (inFlow && FLOW_SYNTAX.test(text))) return false;
  return !KEYWORD.test(text) && !NUMBER_LIKE.test(text) && !DATE_LIKE.test(text);
}

/** Whether text of several lines fits a `|` block that needs no indentation indicator and keeps no blank lines. */
export function canBeLiteral(text: string): boolean {
  return (
    text.includes('\n') &&
    !/^\n*[ \t]|(?:^|\n)[ \t]*\n$|\n[ \t]+$/.test(text) &&
    !NEEDS_ESCAPE.test(text.replace(/[\n\t]/g, ''))
  );
}

/** A YAML string in the given quotes, or in double quotes if it needs an escape. */
export function quotedYaml(text: string, mark: QuoteMark): string {
  if (mark === "'" && !NEEDS_ESCAPE.test(text)) return `'${text.replaceAll("'", "''")}'`;
  return JSON.stringify(text).replace(
    YAML_ESCAPES,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function spellingOf(value: unknown): string {
  if (value instanceof Numeral) return value.text;
  return Object.is(value, -0) ? '-0' : String(value);
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof Numeral;
}

function keywordOf(value: unknown): string {
  if (value === null || typeof value === 'boolean') return String(value);
  const type = typeof value === 'object' ? classOf(value) : typeof value;
  throw new GuardError(`cannot write a value of type ${type}. Give a JSON value, such as a string or a plain object`);
}

const NOT_FINITE: Partial<Record<string, string>> = { Infinity: '.inf', '-Infinity': '-.inf', NaN: '.nan' };

/** A YAML number, boolean or null. */
export function yamlLiteral(value: unknown): string {
  if (!isNumeric(value)) return keywordOf(value);
  const spelling = spellingOf(value);
  if (PORTABLE_NUMBER.test(spelling)) return spelling;
  // YAML 1.1 reads an exponent only after a point and with a sign.
  return (
    NOT_FINITE[spelling] ??
    jsonNumber(spelling)
      .replace(/^(-?\d+)(?=e)/i, '$1.0')
      .replace(/(e)(?=\d)/i, '$1+')
  );
}

export function jsonScalar(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (!isNumeric(value)) return keywordOf(value);
  const text = jsonNumber(spellingOf(value));
  if (/\d/.test(text)) return text;
  throw new GuardError(`JSON has no number ${spellingOf(value)}. Write YAML, or use a finite number`);
}
