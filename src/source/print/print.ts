import { isList } from '../value.js';
import { Excerpt, Passage, isCollection, pairsOf } from './printable.js';
import {
  type QuoteMark,
  canBeLiteral,
  canBePlain,
  isPlainWord,
  jsonScalar,
  quotedYaml,
  yamlLiteral,
} from './scalar.js';
import { type Format, type PrintStyle, defaultStyle } from './style.js';

// The `yaml` and `js-yaml` packages print whole documents. An edit needs a piece of one, in the style of its
// surroundings and with numbers as they were spelled, so both uses share this printer.

/** YAML allows no longer key without a `?` before it. */
export const MAX_IMPLICIT_KEY = 1024;

/** A place in block-style YAML: just past the colon of a key or the dash of an item that starts at `indent`. */
export interface BlockPlace {
  readonly after: ':' | '-';
  readonly indent: string;
}

/** A scalar on one line. A string keeps the quotes `mark`, if that is given. */
export function printScalar(value: unknown, style: PrintStyle, inFlow: boolean, mark?: QuoteMark): string {
  if (style.format === 'json') return jsonScalar(value);
  if (typeof value !== 'string') return yamlLiteral(value);
  const isPlain = style.quotesProse ? isPlainWord(value) : canBePlain(value, inFlow);
  return isPlain && !mark ? value : quotedYaml(value, mark ?? style.quote);
}

/** A key with its colon, for a map in brackets. */
export function printFlowKey(key: string, style: PrintStyle): string {
  const text = printScalar(key, style, true);
  return `${style.format === 'yaml' && text.length >= MAX_IMPLICIT_KEY ? '? ' : ''}${text}:${style.space}`;
}

/** A value in brackets. JSON takes several lines if `indent`, that of its first line, is given. */
export function printFlow(value: unknown, style: PrintStyle, indent?: string): string {
  if (value instanceof Excerpt) return printFlow(value.value(), style, indent);
  if (value instanceof Passage) return printFlow(value.value, style, indent);
  if (!isCollection(value)) return printScalar(value, style, true);
  const [open, close] = isList(value) ? '[]' : '{}';
  const spread = indent !== undefined && style.format === 'json' && style.step !== '';
  const inner = spread ? indent + style.step : undefined;
  const parts = pairsOf(value).map(
    ([key, item]) => (isList(value) ? '' : printFlowKey(key, style)) + printFlow(item, style, inner),
  );
  if (parts.length === 0) return `${open}${close}`;
  const lineBreak = style.newline + inner;
  if (spread) return `${open}${lineBreak}${parts.join(`,${lineBreak}`)}${style.newline}${indent}${close}`;
  const padding = isList(value) ? '' : style.space;
  return `${open}${padding}${parts.join(`,${style.space}`)}${padding}${close}`;
}

function printLiteral(text: string, style: PrintStyle, indent: string): string {
  const lines = text.replace(/\n$/, '').split('\n');
  return [text.endsWith('\n') ? '|' : '|-', ...lines.map((line) => line && indent + line)].join(style.newline);
}

function indented(text: string, { newline }: PrintStyle, indent: string): string {
  const moved = text.replace(/\n(?=[^\n])/g, `\n${indent}`);
  return newline === '\n' ? moved : moved.replaceAll('\n', newline);
}

/** A key with its value, or without a key a list item. The first line is not indented. */
export function printMember(key: string | undefined, value: unknown, style: PrintStyle, indent: string): string {
  if (value instanceof Excerpt) return indented(value.text, style, indent);
  if (key === undefined) return `-${printBlock(value, style, { after: '-', indent })}`;
  const text = printScalar(key, style, false);
  const head = text.length < MAX_IMPLICIT_KEY ? text : `? ${text}${style.newline}${indent}`;
  return `${head}:${printBlock(value, style, { after: ':', indent })}`;
}

/** As `printMember`, without the blank lines with which an excerpt may start. */
export function printFirstMember(key: string | undefined, value: unknown, style: PrintStyle, indent: string): string {
  const text = printMember(key, value, style, indent);
  return value instanceof Excerpt ? text.trimStart() : text;
}

/** The members of a collection in block style. The first line is not indented. */
export function printMembers(value: unknown, style: PrintStyle, indent: string): string {
  if (value instanceof Passage) return indented(value.text, style, indent);
  // The text is only appended to: reading it would make V8 copy it at each level of nesting.
  let text = '';
  for (const [key, item] of pairsOf(value)) {
    const name = isList(value) ? undefined : key;
    const startsBlank = item instanceof Excerpt && /^[\r\n]/.test(item.text);
    if (text === '') text = printFirstMember(name, item, style, indent);
    else text += style.newline + (startsBlank ? '' : indent) + printMember(name, item, style, indent);
  }
  return text;
}

/** A value in block style, from the space or line break that parts it from its colon or dash. */
export function printBlock(value: unknown, style: PrintStyle, { after, indent }: BlockPlace): string {
  const inner = indent + (after === '-' ? '  ' : style.step);
  if (typeof value === 'string' && !style.quotesProse && canBeLiteral(value))
    return ` ${printLiteral(value, style, inner)}`;
  const content = value instanceof Passage ? value.value : value;
  if (!isCollection(content)) return ` ${printScalar(value, style, false)}`;
  const nested = after === ':' && isList(content) ? indent + style.listStep : inner;
  const members = printMembers(value, style, nested);
  if (members === '') return ` ${printFlow(value, style)}`;
  return (after === '-' ? ' ' : style.newline + nested) + members;
}

/** Whether the block style of a value ends in a block scalar. */
export function endsInLiteral(value: unknown): boolean {
  if (value instanceof Excerpt || value instanceof Passage) return value.endsInLiteral;
  if (isCollection(value)) return endsInLiteral(pairsOf(value).at(-1)?.[1]);
  return typeof value === 'string' && canBeLiteral(value);
}

/** A document's value, without the last line break. */
export function printRoot(value: unknown, style: PrintStyle): string {
  return (style.format === 'yaml' && printMembers(value, style, '')) || printFlow(value, style, '');
}

/** A new document. It keeps exact numbers and the order of keys, and YAML reads the same in versions 1.1 and 1.2. */
export function printDocument(value: unknown, format: Format): string {
  return `${printRoot(value, defaultStyle(format))}\n`;
}
