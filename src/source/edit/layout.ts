import { getOrInsert } from '../../base/collections.js';
import type { Range, SourceFile } from '../file.js';
import { Entry } from '../parse/outline.js';
import { columnOf } from './edit.js';

/** An entry with the punctuation around it, which the outline leaves out. */
export interface Span {
  readonly entry: Entry;
  /** Where the member starts: at its dash, its `?`, its key or the key's anchor. */
  readonly head: number;
  /** Just past the colon or the dash. The head, if there is neither. */
  readonly slot: number;
  /** The value's anchor and tag. */
  readonly properties: readonly Range[];
  /** Where the value itself starts and ends. */
  readonly start: number;
  readonly end: number;
  /** The block scalar in which the value ends, if it does. */
  readonly literal: BlockScalar | undefined;
}

/** What decides which of the lines below a block scalar belong to it. */
export interface BlockScalar {
  /** The column of the key or dash that holds it. */
  readonly column: number;
  /** The indentation of its content. */
  readonly indent: number;
  readonly keepsBlankLines: boolean;
}

const TRIVIA = /(?:[ \t\r\n]+|#[^\r\n]*)*/y;
const SPACES = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const PROPERTY = /!<[^>]*>|[&!][^ \t\r\n,[\]{}]*/y;
/** The anchor and tag of an empty value. Those that more text follows on their line belong to the next key. */
const EMPTY_VALUE = /(?:\s|#.*(?!.)|[&!][^\s,[\]{}]*(?=(?:[ \t]+[&!]\S*)?[ \t]*(?:[\r\n,\]}]|[ \t]#|$)))*/y;
const PROLOGUE = /(?:[ \t\r\n]+|#.*|^%.*|^---(?=\s|$))*/my;

/** The offset past what the sticky `pattern` matches at `from`. */
export function past(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

export function endOfLine(text: string, offset: number): number {
  return past(REST_OF_LINE, text, offset);
}

export function isBlockCollection(entry: Entry): boolean {
  return entry.kind !== 'scalar' && !entry.flow;
}

export function isBlockScalar(text: string, entry: Entry): boolean {
  return entry.kind === 'scalar' && entry.start < entry.end && '|>'.includes(text.charAt(entry.start));
}

/** Finds the spans of a file's entries, each collection's on first use. */
export class Layout {
  private readonly text: string;
  private readonly known = new Map<Entry, readonly Span[]>();

  constructor(private readonly file: SourceFile) {
    this.text = file.text;
  }

  root(): Span {
    const start = past(PROLOGUE, this.text, 0);
    const entry = this.file.trail([])[0] ?? new Entry('scalar', start, start, false, []);
    return this.span(entry, start, start, -1);
  }

  members(parent: Entry): readonly Span[] {
    return getOrInsert(this.known, parent, () => {
      let at = parent.flow ? parent.start + 1 : this.firstHead(parent);
      const column = parent.flow ? 0 : columnOf(this.file, at);
      return parent.entries.map((entry) => {
        let head = past(TRIVIA, this.text, at);
        if (parent.flow && this.text[head] === ',') head = past(TRIVIA, this.text, head + 1);
        const span = this.span(entry, head, this.slotOf(parent, entry, head), column);
        at = span.end;
        return span;
      });
    });
  }

  /** False for the forms that leave out punctuation, `[a: 1]`, `{ a }` and `? a`, in which a member has no place of its own. */
  isRegular(parent: Entry): boolean {
    if (parent.kind === 'list') return true;
    const lacksBraces = parent.flow && (this.text[parent.start] !== '{' || parent.entries[0]?.first === parent.start);
    return !lacksBraces && this.members(parent).every(({ slot }) => this.text[slot - 1] === ':');
  }

  private firstHead(parent: Entry): number {
    const keyStart = parent.entries[0]?.keyStart ?? -1;
    if (keyStart < 0) return past(/(?:\s+|#.*|[&!]\S*)*/y, this.text, parent.start);
    const before = this.text.slice(keyStart - columnOf(this.file, keyStart), keyStart);
    return Math.min(parent.start, keyStart - (/(?:\? +)?(?:[&!]\S* +)*$/.exec(before)?.[0].length ?? 0));
  }

  private slotOf(parent: Entry, entry: Entry, head: number): number {
    if (parent.kind === 'list') return parent.flow ? head : head + 1;
    const keyEnd = Math.max(head, entry.keyEnd);
    const colon = past(TRIVIA, this.text, keyEnd);
    return this.text[colon] === ':' ? colon + 1 : keyEnd;
  }

  private span(entry: Entry, head: number, slot: number, column: number): Span {
    if (entry.start === entry.end) {
      const properties = this.properties(slot, past(EMPTY_VALUE, this.text, slot));
      const end = properties.at(-1)?.end ?? slot;
      return { entry, head, slot, properties, start: end, end, literal: undefined };
    }
    const inner = isBlockCollection(entry) ? this.members(entry) : [];
    const start = inner[0]?.head ?? entry.start;
    const { end, literal } = inner.at(-1) ?? this.extent(entry, column);
    return { entry, head, slot, properties: this.properties(slot, start), start, end, literal };
  }

  private properties(from: number, limit: number): Range[] {
    const found: Range[] = [];
    for (let end = from; ;) {
      const start = past(TRIVIA, this.text, end);
      end = past(PROPERTY, this.text, start);
      if (start >= limit || end === start) return found;
      found.push({ start, end });
    }
  }

  /** The outline ends a block scalar at its last visible character, but blank lines below may be content too. */
  private extent(entry: Entry, column: number): Pick<Span, 'end' | 'literal'> {
    const { file, text } = this;
    if (!isBlockScalar(text, entry)) return { end: entry.end, literal: undefined };
    const header = text.slice(entry.start, past(/[|>][-+\d]*/y, text, entry.start));
    const content = past(/\s*/y, text, endOfLine(text, entry.start));
    const found = content < entry.end ? columnOf(file, content) : column + 1;
    const indent = column + Number(/\d/.exec(header)?.[0] ?? found - column);
    const keepsBlankLines = header.includes('+');
    let end = endOfLine(text, entry.end);
    for (let line = file.lineOf(end) + 1; file.lineStart(line) < text.length; line++) {
      if (past(SPACES, text, file.lineStart(line)) < file.lineEnd(line)) break;
      if (keepsBlankLines || file.lineText(line).length > indent) end = file.lineEnd(line);
    }
    return { end, literal: { column: Math.max(0, column), indent, keepsBlankLines } };
  }
}
