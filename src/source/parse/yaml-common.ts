import { CHOMPING_MODE, type Event, SCALAR_STYLE, getScalarValue } from 'js-yaml';
import type { Feed, Sink } from './yaml-sinks.js';

// Nearly every spec keeps to a small part of YAML: one document without anchors, tags or carriage returns. Regular
// expressions read that part several times as fast as a full parser. Whatever is else, or is malformed, is declined.

/** Thrown for a text that is left to a full parser. */
export class Declined extends Error {}

type ScalarEvent = Parameters<typeof getScalarValue>[1];
type Style = Extract<Event, { valueStart: number }>['style'];

const [END, NEWLINE, SPACE, QUOTE, HASH, APOSTROPHE, DASH, COLON] = [-1, 10, 32, 34, 35, 39, 45, 58] as const;
const [GREATER, BRACKET, BRACE, BAR] = [62, 91, 123, 124] as const;

const UNUSUAL_CHARACTER = /[^\n\t -~\xa0-\u2027\u202a-\ufefe\uff00-\ufffd]/;
const FIRST = String.raw`(?:[^-?:,[\]{}#&*!|>'"%@\x60 \t\n]|-(?=[^-,[\]{} \t\n])|-(?=-+[^- \t\n]))`;
const REST = String.raw`(?:[^: \t\n]+|:(?=[^ \t\n])| +(?=[^#: \t\n]|:[^ \t\n]))*`;
const PLAIN = new RegExp(FIRST + REST, 'y');
const PLAIN_CONTINUED = new RegExp(REST, 'y');
const PLAIN_IN_FLOW = new RegExp(
  String.raw`${FIRST}(?:[^:,[\]{} \t\n]+|:(?=[^,[\]{} \t\n])| +(?=[^#:,[\]{} \t\n]))*`,
  'y',
);
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\(?:[0abtnvfre "/\\NLP_\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4})[^"\\]*)*"/y;
const BLOCK_HEADER = /[|>][1-9]?[-+]? *\n/y;
const BLANK_LINES = /(?: *\n)*/y;
const MAX_KEY_LENGTH = 1000;
const LONG_MAP = 400;

const blockBodies: RegExp[] = [];

/** The lines of a block scalar whose content has this indentation. */
function blockBody(indent: number): RegExp {
  blockBodies[indent] ??= new RegExp(`(?: {${indent}}[^\\n]*\\n| *\\n)*(?: {${indent}}[^\\n]+)?`, 'y');
  return blockBodies[indent];
}

const indentations: RegExp[] = [];

/** The text of a `|` scalar's lines, without their indentation and without the line breaks at its end. */
function literalText(lines: string, indent: number): string {
  indentations[indent] ??= new RegExp(`\n {1,${indent}}`, 'g');
  const text = `\n${lines}`.replace(indentations[indent], '\n');
  let end = text.length;
  while (end > 1 && text.charCodeAt(end - 1) === NEWLINE) end--;
  return text.slice(1, end);
}

function decline(): never {
  throw new Declined();
}

/** Where a long map ends. The reading for values records it, so that the reading for positions can skip the map. */
interface MapEnd {
  readonly end: number;
  /** The start of the first line with content below the map. */
  readonly nextLine: number;
}

class Reader {
  private at = 0;
  /** The column of the first character of the line that is being read. -1 at the end of the text. */
  private indent = 0;
  private lineStart = 0;
  private flowDepth = 0;
  /** Where the last value ends. */
  private valueEnd = 0;
  /** A comment stood between the last value and that line. */
  private metComment = false;
  private lastStart = -1;
  private lastEnd = -1;

  constructor(
    private readonly text: string,
    private readonly sink: Sink,
    /** By the offset at which each map starts. */
    private readonly mapEnds: Map<number, MapEnd>,
  ) {}

  read(): void {
    this.toContent(this.text.startsWith('---\n') ? 4 : 0);
    if (this.indent !== 0 || !(this.isAtDash() || this.isAtKey())) decline();
    this.node(-1);
    if (this.at < this.text.length) decline();
  }

  /** The offset past a match at `from`. */
  private past(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : decline();
  }

  /** It checks the bounds itself, since V8 deoptimises a `charCodeAt` that has once read past the end. */
  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : END;
  }

  private pastSpaces(from: number): number {
    const { text } = this;
    let at = from;
    while (at < text.length && text.charCodeAt(at) === SPACE) at++;
    return at;
  }

  /** Moves from the start of a line to the first character that is neither blank nor a comment. */
  private toContent(from: number): void {
    const { text } = this;
    for (let start = from; ;) {
      const at = this.pastSpaces(start);
      const code = this.codeAt(at);
      if (code === NEWLINE) start = at + 1;
      else if (code === HASH) {
        start = text.indexOf('\n', at) + 1 || text.length;
        this.metComment = true;
      } else {
        if (at === start && text.startsWith('...', at)) decline();
        this.at = at;
        this.lineStart = start;
        this.indent = at < text.length ? at - start : -1;
        return;
      }
    }
  }

  /** Whether only spaces and a comment follow on this line. If so, it moves on to the next content. */
  private endsLine(from: number): boolean {
    const at = this.pastSpaces(from);
    const code = this.codeAt(at);
    this.at = at;
    this.valueEnd = from;
    if (code !== NEWLINE && code !== END && (code !== HASH || at === from)) return false;
    this.metComment = false;
    this.toContent(at);
    return true;
  }

  private isBlankAt(at: number): boolean {
    const code = this.codeAt(at);
    return code === SPACE || code === NEWLINE || code === END;
  }

  private isAtDash(): boolean {
    return this.codeAt(this.at) === DASH && this.isBlankAt(this.at + 1);
  }

  private isAtKey(): boolean {
    const code = this.codeAt(this.at);
    if (code === BRACKET || code === BRACE || code === BAR || code === GREATER) return false;
    return this.codeAt(this.wordsEnd()) === COLON;
  }

  /** Where a plain or quoted scalar outside brackets ends. That is asked twice, to tell a key from a value. */
  private wordsEnd(): number {
    if (this.lastStart !== this.at) this.lastEnd = this.scalarEnd(PLAIN);
    this.lastStart = this.at;
    return this.lastEnd;
  }

  private scalarEnd(plain: RegExp): number {
    const code = this.codeAt(this.at);
    if (code === QUOTE) return this.past(DOUBLE_QUOTED, this.at);
    return this.past(code === APOSTROPHE ? SINGLE_QUOTED : plain, this.at);
  }

  /** A value that may be a collection in block style. `parent` is the column of the collection that holds it. */
  private node(parent: number): void {
    const column = this.at - this.lineStart;
    if (this.isAtDash()) this.list(column);
    else if (this.isAtKey()) this.map(column);
    else this.inlineValue(parent);
  }

  private map(column: number): void {
    const start = this.at;
    const known = this.sink.postpone && this.mapEnds.get(start);
    if (!known) return this.fields(column);
    this.sink.postpone?.(start, known.end, (sink) => {
      const reader = new Reader(this.text, sink, this.mapEnds);
      reader.at = start;
      reader.fields(column);
    });
    this.toContent(known.nextLine);
  }

  private fields(column: number): void {
    const start = this.at;
    this.sink.open('map', start, false, undefined);
    do {
      const end = this.wordsEnd();
      if (this.codeAt(end) !== COLON || !this.isBlankAt(end + 1) || end - this.at > MAX_KEY_LENGTH) decline();
      this.scalar(end, Infinity);
      if (!this.endsLine(end + 1)) this.inlineValue(column);
      else if (this.indent > column || (this.indent === column && this.isAtDash())) this.node(column);
      else this.sink.scalar('', true, -1, -1, undefined);
    } while (this.indent === column);
    if (this.at - start > LONG_MAP && !this.sink.postpone)
      this.mapEnds.set(start, { end: this.valueEnd, nextLine: this.lineStart });
    this.close(column);
  }

  private list(column: number): void {
    this.sink.open('list', this.at, false, undefined);
    do {
      if (!this.endsLine(this.at + 1) || this.indent > column) this.node(column);
      else this.sink.scalar('', true, -1, -1, undefined);
    } while (this.indent === column && this.isAtDash());
    this.close(column);
  }

  private close(column: number): void {
    if (this.indent > column) decline();
    this.sink.close();
  }

  private inlineValue(parent: number): void {
    const code = this.codeAt(this.at);
    if (code === BAR || code === GREATER) return this.blockScalar(parent);
    if (code !== BRACKET && code !== BRACE && code !== QUOTE && code !== APOSTROPHE) return this.plainScalar(parent);
    this.flowValue(parent);
    if (!this.endsLine(this.at)) decline();
  }

  private plainScalar(parent: number): void {
    const start = this.at;
    const firstEnd = this.wordsEnd();
    let end = firstEnd;
    for (;;) {
      if (!this.endsLine(end)) decline();
      if (this.indent <= parent) break;
      end = this.metComment ? decline() : this.past(PLAIN_CONTINUED, this.at);
    }
    const text = end === firstEnd ? this.text.slice(start, end) : this.decoded(SCALAR_STYLE.PLAIN, start, end);
    this.sink.scalar(text, true, start, end, undefined);
  }

  /** A plain scalar on one line, or a quoted one whose further lines must be deeper than `parent`. */
  private scalar(end: number, parent: number): void {
    const start = this.at;
    const code = this.codeAt(start);
    this.at = end;
    if (code !== QUOTE && code !== APOSTROPHE)
      return this.sink.scalar(this.text.slice(start, end), true, start, end, undefined);
    const inner = this.text.slice(start + 1, end - 1);
    const hasLines = inner.includes('\n');
    if (hasLines) this.requireDeeper(start, end, parent);
    const isAsWritten = !hasLines && !inner.includes(code === QUOTE ? '\\' : "'");
    const style = code === QUOTE ? SCALAR_STYLE.DOUBLE_QUOTED : SCALAR_STYLE.SINGLE_QUOTED;
    this.sink.scalar(isAsWritten ? inner : this.decoded(style, start + 1, end - 1), false, start, end, undefined);
  }

  /** Declines unless each line that starts between the offsets is empty, or is deeper than `parent`. */
  private requireDeeper(start: number, end: number, parent: number): void {
    for (let at = this.text.indexOf('\n', start); at >= 0 && at < end; at = this.text.indexOf('\n', at + 1)) {
      const first = this.pastSpaces(at + 1);
      if (parent === Infinity || (first - at - 1 <= parent && this.codeAt(first) !== NEWLINE)) decline();
    }
  }

  private blockScalar(parent: number): void {
    const { text, at: header } = this;
    const start = this.past(BLOCK_HEADER, header);
    const { indent, end } = this.blockContent(start, parent, Number(text[header + 1]));
    if (this.pastSpaces(end) === text.length && text.endsWith(' ')) decline();
    const value = this.sink.wantsText ? this.blockText(text.slice(header, start), start, end, indent) : '?';
    this.sink.scalar(value, false, header, end, undefined);
    this.valueEnd = end;
    this.toContent(end);
  }

  private blockText(header: string, start: number, end: number, indent: number): string {
    const [keeps, strips] = [header.includes('+'), header.includes('-')];
    if (header.startsWith('|') && !keeps && indent > 0) {
      const literal = literalText(this.text.slice(start, end), indent);
      return strips || literal === '' ? literal : `${literal}\n`;
    }
    const style = header.startsWith('|') ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
    if (strips) return this.decoded(style, start, end, indent, CHOMPING_MODE.STRIP);
    return this.decoded(style, start, end, indent, keeps ? CHOMPING_MODE.KEEP : CHOMPING_MODE.CLIP);
  }

  /** Where a block scalar's lines end, and their indentation. That is -1 if all are blank. `width` is the header's digit. */
  private blockContent(start: number, parent: number, width: number): { indent: number; end: number } {
    const firstLine = this.past(BLANK_LINES, start);
    const column = this.pastSpaces(firstLine) - firstLine;
    const indent = width > 0 ? parent + width : column;
    if (this.text[firstLine + column] === '\t' || (width > 0 && column < indent)) decline();
    if (indent <= parent) return { indent: -1, end: firstLine };
    if (this.text.slice(start, firstLine).includes(' '.repeat(indent + 1))) decline();
    return { indent, end: this.past(blockBody(indent), start) };
  }

  private decoded(
    style: Style,
    valueStart: number,
    valueEnd: number,
    indent = -1,
    chomping: ScalarEvent['chomping'] = CHOMPING_MODE.CLIP,
  ): string {
    return this.sink.wantsText
      ? getScalarValue(this.text, { style, valueStart, valueEnd, indent, chomping } as ScalarEvent)
      : '?';
  }

  private flowValue(parent: number): void {
    const opening = this.codeAt(this.at);
    if (opening !== BRACKET && opening !== BRACE) return this.scalar(this.scalarEnd(PLAIN_IN_FLOW), parent);
    this.flowDepth++;
    const closing = opening === BRACKET ? ']' : '}';
    this.sink.open(opening === BRACKET ? 'list' : 'map', this.at, true, undefined);
    for (this.toFlowContent(this.at + 1, parent); this.text[this.at] !== closing;) {
      if (opening === BRACE) this.flowKey(parent);
      this.flowValue(parent);
      this.toFlowContent(this.at, parent);
      if (this.text[this.at] === ',') this.toFlowContent(this.at + 1, parent);
      else if (this.text[this.at] !== closing) decline();
    }
    this.at++;
    this.flowDepth--;
    this.sink.close();
  }

  private flowKey(parent: number): void {
    const end = this.scalarEnd(PLAIN_IN_FLOW);
    if (!this.text.startsWith(': ', end) || end - this.at > MAX_KEY_LENGTH) decline();
    this.scalar(end, Infinity);
    this.toFlowContent(end + 1, parent);
  }

  private toFlowContent(from: number, parent: number): void {
    if (!this.endsLine(from)) return;
    // Many specs close a bracket right below its key, as JSON would.
    const isClosedBelowKey = this.indent === parent && this.flowDepth === 1 && ']}'.includes(this.text.charAt(this.at));
    if ((this.indent <= parent && !isClosedBelowKey) || this.metComment) decline();
  }
}

/** Reads the common part of YAML. The function that it gives throws `Declined` for a text that has more. */
export function readCommon(text: string): Feed | undefined {
  const mapEnds = new Map<number, MapEnd>();
  const isUsual = !UNUSUAL_CHARACTER.test(text) && text.isWellFormed();
  return isUsual ? (sink) => new Reader(text, sink, mapEnds).read() : undefined;
}
