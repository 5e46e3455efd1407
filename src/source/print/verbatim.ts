import { memoize } from '../../base/collections.js';
import { past } from '../edit/layout.js';
import { Splicer } from '../edit/splicer.js';
import { keysOf } from '../exact.js';
import type { SourceFile } from '../file.js';
import type { Node } from '../node.js';
import { isObject } from '../value.js';
import { MAX_IMPLICIT_KEY, endsInLiteral, printMembers, printScalar } from './print.js';
import { Excerpt, Passage } from './printable.js';
import { type RefChange, refChanges } from './ref-changes.js';
import { type QuoteMark, quotedYaml } from './scalar.js';
import { type PrintStyle, usualQuoteOf } from './style.js';

// A bundle moves thousands of parts in which only the refs change. In common YAML the lines alone tell where such a part
// and its refs are, which spares reading each file a second time for its positions. `Excerpts` cuts all other parts.

/** A line that starts a member of the root. The other lines in the first column are comments, items and brackets. */
const KEY_LINE = /^(?![\s#\]}]|-\s|---\n)./gm;
/** A merge key hides the order of the members, and a block scalar with `+` would take in the blank lines after it. */
const NEEDS_POSITIONS = /<<:|[|>]\d?\+/;
/** The rest of a line that holds a ref and nothing else. */
const REF_LINE = /\$ref: +(['"]?)(\S*)\1 *$/my;
/** A ref that only dashes precede on its line, and no brace before that. */
const BLOCK_REF_KEY = /(?<=^[ -]*)(?<!\{\s*)\$ref/my;
/** Any block scalar in a text is taken to be its last value. That only keeps the lines below it at a safe distance. */
const BLOCK_HEADER = / [|>]\d?-? *$/m;

/** The lines of one member of a file's root. */
interface Lines {
  /** The comments and blank lines between it and the member before. */
  readonly above: string;
  /** From its key to its last line that is not empty, without the last line break. */
  readonly text: string;
}

/** Where a member ends, if the next one starts at `next`. A comment in the first column belongs to that one. */
function endBefore(text: string, next: number): number {
  let end = text[next - 1] === '\n' ? next - 1 : next;
  for (;;) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    if (start < end && text[start] !== '#') return end;
    end = start - 1;
  }
}

const contentStart = (text: string): number => (text.startsWith('---\n') ? 4 : 0);

const linesByKey = memoize(({ text, value }: SourceFile): ReadonlyMap<string, Lines> => {
  const lines = new Map<string, Lines>();
  if (!isObject(value) || NEEDS_POSITIONS.test(text)) return lines;
  const keys = keysOf(value);
  const starts: number[] = [];
  while (KEY_LINE.test(text)) starts.push(KEY_LINE.lastIndex - 1);
  if (starts.length !== keys.length) return lines;
  let from = contentStart(text);
  starts.forEach((start, index) => {
    const end = endBefore(text, starts[index + 1] ?? text.length);
    lines.set(keys[index] as string, { above: text.slice(from, start), text: text.slice(start, end) });
    from = end + 1;
  });
  return lines;
});

/** From the first line with content to the last. */
function contentOf(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n') end--;
  return text.slice(contentStart(text), end).trimStart();
}

/** A ref in the text, as `REF_LINE` matched it, with what is to become of it. */
interface RefLine extends RefChange {
  readonly line: RegExpExecArray;
}

/** The line of each ref. Undefined unless the text has `$ref` exactly at those refs, since prose may hold the word too. */
function refLines(text: string, changes: readonly RefChange[]): RefLine[] | undefined {
  const lines: RefLine[] = [];
  let at = -1;
  for (const change of changes) {
    at = text.indexOf('$ref', at + 1);
    if (at < 0) return undefined;
    REF_LINE.lastIndex = at;
    const line = REF_LINE.exec(text);
    if (line?.[2] !== change.ref) return undefined;
    if (typeof change.now !== 'string' && past(BLOCK_REF_KEY, text, at) === at) return undefined;
    lines.push({ ...change, line });
  }
  return text.includes('$ref', at + 1) ? undefined : lines;
}

/** Takes parts of YAML files as they are written, with their refs changed. */
export class Verbatim {
  constructor(
    /** For new text. Its lines end in a line feed. */
    private readonly style: PrintStyle,
    /** Turns the target of a ref into a value for the printer. */
    private readonly printable: (target: unknown) => unknown,
  ) {}

  /** A whole file. Undefined if `copy` differs from it in more than its refs, or if those are oddly written. */
  file(file: SourceFile, copy: object): Passage | undefined {
    if (!file.isPlainYaml || NEEDS_POSITIONS.test(file.text)) return undefined;
    const changes = refChanges(file.value, copy);
    const text = changes && this.withRefs(file, contentOf(file.text), changes);
    return text === undefined ? undefined : new Passage(text, BLOCK_HEADER.test(text), copy);
  }

  /** A member of a file's root, under `key`. Undefined in the same cases as for a whole file. */
  member({ file, parent, key: old, value }: Node, copy: unknown, key: string): Excerpt | undefined {
    const lines = file.isPlainYaml && !parent?.parent ? linesByKey(file).get(String(old)) : undefined;
    const changes = lines && refChanges(value, copy);
    const written = changes && this.underKey(lines.text, String(old), key);
    const text = written && this.withRefs(file, written, changes);
    return text ? new Excerpt(lines.above + text, BLOCK_HEADER.test(text), () => copy) : undefined;
  }

  private underKey(text: string, old: string, key: string): string | undefined {
    if (key === old) return text;
    const head = printScalar(key, this.style, false);
    return text.startsWith(`${old}:`) && head.length < MAX_IMPLICIT_KEY ? head + text.slice(old.length) : undefined;
  }

  /** No target is printed until every ref has been found, since a part that is declined is printed again. */
  private withRefs(file: SourceFile, text: string, changes: readonly RefChange[]): string | undefined {
    if (changes.length === 0) return text;
    const lines = refLines(text, changes);
    if (!lines) return undefined;
    const out = new Splicer(text);
    for (const { line, ref, now } of lines) {
      if (typeof now !== 'string') this.inlineTarget(out, line, now);
      else if (now !== ref) this.repoint(out, line, now, file);
    }
    return out.finish();
  }

  private repoint(out: Splicer, line: RegExpExecArray, ref: string, file: SourceFile): void {
    const [written, mark] = [line[2] as string, line[1] as QuoteMark | ''];
    const end = line.index + line[0].trimEnd().length;
    const text = mark ? quotedYaml(ref, mark) : printScalar(ref, { ...this.style, quote: usualQuoteOf(file) }, false);
    out.replace(end - written.length - 2 * mark.length, end, text);
  }

  private inlineTarget(out: Splicer, { input, index, 0: line }: RegExpExecArray, target: object): void {
    const [printable, column] = [this.printable(target), index - input.lastIndexOf('\n', index) - 1];
    out.replace(index, index + line.length, printMembers(printable, this.style, ' '.repeat(column)));
    if (endsInLiteral(printable)) out.endLiteral({ column, indent: column + 1, keepsBlankLines: false });
  }
}
