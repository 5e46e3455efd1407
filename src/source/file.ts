import type { Position } from '../finding.js';
import { type Decoded, type Encoding, UTF8 } from './fs/decode.js';
import { folderOf } from './fs/tree.js';
import { lastAtMost } from './parse/json.js';
import type { Entry } from './parse/outline.js';
import { parse } from './parse/parse.js';
import { type ParseError, type Parsed, type Path, unreadable } from './parse/parsed.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

function aliasedCollection({ target }: Entry): Entry | undefined {
  return target?.kind === 'scalar' ? undefined : target;
}

function rangeIn(entry: Entry, part: 'key' | 'value'): Range {
  const empty = entry.start === entry.end;
  if (entry.keyStart >= 0 && (part === 'key' || empty)) return { start: entry.keyStart, end: entry.keyEnd };
  return empty ? { start: Math.max(0, entry.start - 1), end: entry.end } : entry;
}

/** One file's text and value. It is parsed on first use and never changes, so revisions can share it. */
export class SourceFile {
  /** The path up to and with its last slash. */
  readonly folder: string;
  readonly text: string;
  readonly encoding: Encoding;
  private parsed: Parsed | undefined;
  private lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    { text, encoding, error }: Decoded,
    /** The path with symlinks resolved. */
    readonly realPath = path,
  ) {
    this.folder = folderOf(path);
    this.text = text;
    this.encoding = encoding;
    this.parsed = error && unreadable(error);
  }

  static fromText(path: string, text: string): SourceFile {
    const bom = text.startsWith('\uFEFF');
    return new SourceFile(path, { text: bom ? text.slice(1) : text, encoding: { ...UTF8, bom } });
  }

  /** A value that is not written anywhere yet, and so has no positions. */
  static ofValue(path: string, value: unknown): SourceFile {
    const file = SourceFile.fromText(path, '');
    file.parsed = { value, errors: [], outline: () => undefined };
    return file;
  }

  withText(text: string): SourceFile {
    return new SourceFile(this.path, { text, encoding: this.encoding }, this.realPath);
  }

  /** Undefined when the file does not parse. */
  get value(): unknown {
    return this.read().value;
  }

  get errors(): readonly ParseError[] {
    return this.read().errors;
  }

  /** Whether it is common YAML as it was saved, with no carriage returns. Then its lines show its structure. */
  get isPlainYaml(): boolean {
    return this.read().isCommonYaml === true;
  }

  get newline(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** The entries along `path`, from the root, as far as they exist. */
  trail(path: Path): Entry[] {
    let entry = this.read().outline();
    const entries: Entry[] = [];
    for (let depth = 0; entry; depth++) {
      entries.push(entry);
      const key = path[depth];
      entry = key === undefined ? undefined : entry.get(key);
    }
    return entries;
  }

  /** Where a key or a value is written. What lacks the one is marked at the other. */
  rangeOf(path: Path, part: 'key' | 'value'): Range {
    const found = this.trail(path).at(-1);
    if (!found) return { start: 0, end: 0 };
    // An alias stands for a value that is written at its anchor, but the key before the alias is its own.
    const isOwnKey = part === 'key' && found.keyStart >= 0;
    return rangeIn(isOwnKey ? found : (aliasedCollection(found) ?? found), part);
  }

  /** If the value is an alias of a map or a list, the key under which that is written. */
  anchorRangeOf(path: Path): Range | undefined {
    const found = this.trail(path).at(-1);
    const anchored = found && aliasedCollection(found);
    return anchored && rangeIn(anchored, 'key');
  }

  lineOf(offset: number): number {
    return lastAtMost(this.starts(), offset) + 1;
  }

  /** The offset at which a line starts; past the last line, the end of the text. */
  lineStart(line: number): number {
    return this.starts()[line - 1] ?? this.text.length;
  }

  /** The offset at which a line's text ends, before its line break. */
  lineEnd(line: number): number {
    let end = this.lineStart(line + 1);
    while (end > this.lineStart(line) && '\r\n'.includes(this.text.charAt(end - 1))) end--;
    return end;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  /** The range's first line only: a mark over a whole block would hide where it starts. */
  positionOf({ start, end }: Range): Position {
    const line = this.lineOf(start);
    const column = start - this.lineStart(line) + 1;
    return { line, column, endLine: line, endColumn: column + Math.max(1, Math.min(end, this.lineEnd(line)) - start) };
  }

  private read(): Parsed {
    return (this.parsed ??= parse(this.path, this.text));
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    // V8 would move `includes` ahead of the return above, and scan the whole text on each call.
    const text = /\r/.test(this.text) ? this.text.replace(/\r(?!\n)/g, '\n') : this.text;
    const starts = [0];
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
    this.lineStarts = starts;
    return starts;
  }
}
