import { memoize } from '../../base/collections.js';
import type { SourceFile } from '../file.js';
import { pairsOf } from './printable.js';
import type { QuoteMark } from './scalar.js';

export type Format = 'json' | 'yaml';

/** The habits of a file, which new text follows. */
export interface PrintStyle {
  readonly format: Format;
  readonly newline: string;
  /** One level of indentation. Empty for JSON on one line. */
  readonly step: string;
  /** The indentation of a block list under its key, which may be none. */
  readonly listStep: string;
  /** What follows a comma or a colon on the same line. Empty for minified JSON. */
  readonly space: string;
  /** The quotes of a YAML string that cannot be plain. */
  readonly quote: QuoteMark;
  /** Every YAML string but a single word or a path is quoted, and none becomes a block scalar. */
  readonly quotesProse?: boolean;
}

export function isJson(file: SourceFile): boolean {
  return /\.json$/i.test(file.path) || /^\s*\{\s*"/.test(file.text);
}

export function defaultStyle(format: Format): PrintStyle {
  return { format, newline: '\n', step: '  ', listStep: '  ', space: ' ', quote: "'" };
}

function jsonStyle({ text, newline, value }: SourceFile): PrintStyle {
  const style = { ...defaultStyle('json'), newline };
  if (pairsOf(value).length === 0) return style;
  const step = /[\r\n]([ \t]+)\S/.exec(text.trim())?.[1] ?? '';
  const afterPunctuation = /^(?:"(?:[^"\\]|\\.)*"|[^",:])*[,:](\s?)/.exec(text.slice(0, 2000))?.[1];
  return { ...style, step, space: afterPunctuation === '' ? '' : ' ' };
}

function timesIn(text: string, part: string): number {
  let times = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) times++;
  return times;
}

export const usualQuoteOf = memoize(({ text }: SourceFile): QuoteMark => {
  const doubles = timesIn(text, ': "');
  return doubles > 0 && doubles > timesIn(text, ": '") ? '"' : "'";
});

function yamlStyle(file: SourceFile): PrintStyle {
  const { text, newline } = file;
  const step = /^( *)[^\s#-].*:(?: +[#&].*)?[\r\n]+\1( +)[^\s#-]/m.exec(text)?.[2] ?? '  ';
  const listStep = /^( *)[^\s#-].*:(?: +[#&].*)?[\r\n]+\1( *)-\s/m.exec(text)?.[2] ?? step;
  return { format: 'yaml', newline, step, listStep, space: ' ', quote: usualQuoteOf(file) };
}

export const styleOf = memoize((file: SourceFile): PrintStyle => (isJson(file) ? jsonStyle(file) : yamlStyle(file)));
