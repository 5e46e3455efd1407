import { SCALAR_STYLE, getScalarValue } from 'js-yaml';
import { Lexer } from 'yaml';
import { type ParseError, type Path, parseErrorAt } from './parsed.js';
import { type Feed, type Sink, ValueSink } from './yaml-sinks.js';

// YAML wants each further line of a quoted text deeper than its key. PyYAML and libyaml do not insist, so real specs
// break that rule. Here such a text is put on one line for the parser, which moves no offset, and its value is taken
// from the lines as they were written.

/** A quoted text with a line that is not indented far enough. */
interface ShallowQuote {
  readonly start: number;
  /** Past the closing quote. */
  readonly end: number;
  /** The first character of the first such line. */
  readonly fault: number;
}

/** The lexer's own marks, which stand for no text. */
const MARKS = ['\x02', '\x18', '\x1f'];
const PLAIN_TEXT_FOLLOWS = '\x1f';
/** What follows the end of a value. A quote that opens another value is followed by that value's text. */
const AFTER_VALUE = /[ \t]*(?:[,\]}]|$)|[ \t]+#/my;
/** Inside brackets, one pass may find only the first of several texts. */
const MAX_PASSES = 20;

/** The offset past the quote that closes the one at `start`. */
function closingOf(text: string, start: number): number | undefined {
  const next = text[start] === '"' ? /\\[^]|"/g : /''?/g;
  next.lastIndex = start + 1;
  for (let match = next.exec(text); match; match = next.exec(text)) if (match[0].length === 1) return next.lastIndex;
  return undefined;
}

/** The first quoted text from `from` on that the lexer cuts short. Undefined also if its quote is really missing. */
function nextShallowQuote(text: string, from: number): ShallowQuote | undefined {
  let at = from;
  let previous = '';
  for (const token of new Lexer().lex(text.slice(from))) {
    const start = at;
    const isQuoted = previous !== PLAIN_TEXT_FOLLOWS && /^["']/.test(token);
    previous = token;
    if (!MARKS.includes(token)) at += token.length;
    if (!isQuoted) continue;
    const end = closingOf(text, start);
    if (end === undefined) return undefined;
    if (end <= at) continue;
    AFTER_VALUE.lastIndex = end;
    const isOneValue = AFTER_VALUE.test(text) && !/^(---|\.\.\.)\s/m.test(text.slice(start, end));
    return isOneValue ? { start, end, fault: at + text.slice(at, end).search(/\S/) } : undefined;
  }
  return undefined;
}

function shallowQuotesIn(text: string): ShallowQuote[] {
  const quotes: ShallowQuote[] = [];
  for (let quote = nextShallowQuote(text, 0); quote; quote = nextShallowQuote(text, quote.end)) quotes.push(quote);
  return quotes;
}

function onOneLine(text: string, quotes: readonly ShallowQuote[]): string {
  let result = '';
  for (const { start, end } of quotes)
    result += text.slice(result.length, start) + text.slice(start, end).replace(/[\r\n]/g, ' ');
  return result + text.slice(result.length);
}

function valueOf(text: string, { start, end }: ShallowQuote): string {
  const style = text[start] === '"' ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.SINGLE_QUOTED;
  return getScalarValue(text, { style, valueStart: start + 1, valueEnd: end - 1 } as Parameters<
    typeof getScalarValue
  >[1]);
}

function faultOf({ fault }: ShallowQuote, path: Path): ParseError {
  const message = 'invalid YAML: quoted text goes on in a line that is not indented far enough';
  return { ...parseErrorAt(fault, message, 'indent each further line of the text deeper than its key'), path };
}

/** Hands `sink` each of the quoted texts as it was written, and records its fault. */
function restoring(sink: Sink, text: string, quotes: ReadonlyMap<number, ShallowQuote>): Sink {
  return {
    get wantsText() {
      return sink.wantsText;
    },
    open: sink.open.bind(sink),
    close: sink.close.bind(sink),
    alias: sink.alias.bind(sink),
    scalar(value, plain, start, end, anchor) {
      const quote = quotes.get(start);
      if (quote && sink instanceof ValueSink) sink.errors.push(faultOf(quote, sink.path()));
      sink.scalar(quote ? valueOf(text, quote) : value, plain, start, end, anchor);
    },
  };
}

type Reader = (text: string) => Feed | undefined;

/** For a text with such quotes, a function that makes any reader accept them. */
export function toleratingShallowQuotes(text: string): ((read: Reader) => Reader) | undefined {
  const quotes = new Map<number, ShallowQuote>();
  let joined = text;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const found = shallowQuotesIn(joined);
    if (found.length === 0) break;
    for (const quote of found) quotes.set(quote.start, quote);
    joined = onOneLine(joined, found);
  }
  if (quotes.size === 0) return undefined;
  return (read) => () => {
    const feed = read(joined);
    return feed && ((sink) => feed(restoring(sink, text, quotes)));
  };
}
