import { lazy, memoize } from '../../base/collections.js';
import { commentBehind, commentsIn, endWithComments, startWithComments } from '../edit/comments.js';
import type { Draft } from '../edit/draft.js';
import { columnOf } from '../edit/edit.js';
import { Layout, type Span, endOfLine, isBlockCollection } from '../edit/layout.js';
import { startRewriting } from '../edit/rewrite-context.js';
import { rewriteValue } from '../edit/rewrite.js';
import type { SourceFile } from '../file.js';
import type { Node } from '../node.js';
import type { Entry } from '../parse/outline.js';
import { MAX_IMPLICIT_KEY, endsInLiteral, printMember, printMembers, printScalar } from './print.js';
import { Excerpt, Passage, pairsOf } from './printable.js';
import { isJson, styleOf } from './style.js';

/** A member of a block collection in its file. */
interface Located {
  readonly span: Span;
  /** Undefined for the root. */
  readonly parent: Entry | undefined;
  /** Where the comments above it start. */
  readonly above: number;
  /** Where the comments start that no blank line separates from it. */
  readonly adjacent: () => number;
}

/** Which of the comments above a member move with it. The `adjacent` ones have no blank line between them and it. */
export type Comments = 'all' | 'adjacent' | 'none';

const hasAliases = (entry: Entry): boolean =>
  !!(entry.anchor ?? entry.target ?? entry.anchoredKey ?? entry.keyTarget) || entry.entries.some(hasAliases);

/** Cuts members out of one YAML file, to be written elsewhere. */
export class Excerpts {
  private readonly layout: Layout;
  private readonly mayHaveAliases: boolean;
  private readonly mayHaveComments: boolean;

  private readonly membersIn = memoize(({ span, parent }: Located): ReadonlyMap<string, Located> => {
    const { entry } = span;
    const spans = isBlockCollection(entry) && this.layout.isRegular(entry) ? this.layout.members(entry) : [];
    return new Map(
      spans.map((member, index) => {
        const previous = spans[index - 1];
        const before = previous ? endWithComments(this.file, previous) : parent && span.slot;
        const above = before === undefined ? 0 : this.file.lineStart(this.file.lineOf(before) + 1);
        const adjacent = (): number => startWithComments(this.file, span, member, previous);
        return [
          entry.kind === 'list' ? String(index) : member.entry.key,
          { span: member, parent: entry, above, adjacent },
        ];
      }),
    );
  });

  private readonly root = lazy((): Located => ({
    span: this.layout.root(),
    parent: undefined,
    above: 0,
    adjacent: () => 0,
  }));

  constructor(private readonly file: SourceFile) {
    this.layout = new Layout(file);
    this.mayHaveComments = /(^|\s)#/.test(file.text);
    this.mayHaveAliases = /(^|[\s[,{])&\S/.test(file.text);
  }

  /**
   * The member at `origin` with the changes of `draft`, under `key` or, without one, as a list item. Undefined if its text
   * cannot be moved: it is in brackets, shares a part through an alias, or was a list item and is none now.
   */
  cut(
    origin: Node,
    draft: Draft,
    key: string | undefined,
    comments: Comments,
    value: () => unknown,
  ): Excerpt | undefined {
    const located = isJson(this.file) ? undefined : this.locate(origin);
    if (!located?.parent || (located.parent.kind === 'list') !== (key === undefined)) return undefined;
    const { span, parent } = located;
    if (span.literal?.keepsBlankLines || (this.mayHaveAliases && hasAliases(span.entry))) return undefined;
    const head = this.headOf(span, key);
    if (head.length >= MAX_IMPLICIT_KEY || /[\r\n]/.test(head)) return undefined;
    const { file } = this;
    const context = startRewriting(file, this.layout);
    const { out } = context;
    out.skipTo(span.slot);
    rewriteValue(context, span, parent, draft);
    const { isInLiteral } = out;
    const end = comments === 'none' ? endOfLine(file.text, span.end) : endWithComments(file, span);
    const body = toFirstColumn(out.finish(end), columnOf(file, span.head));
    return new Excerpt(this.commentsAbove(located, comments) + head + body, isInLiteral, value);
  }

  /** A member that is printed anew, below the comments of the one at `origin`. Undefined if that has none. */
  withCommentsOf(
    origin: Node,
    key: string | undefined,
    printable: unknown,
    comments: Comments,
    value: () => unknown,
  ): Excerpt | undefined {
    const located = isJson(this.file) || comments === 'none' ? undefined : this.locate(origin);
    if (!located?.parent) return undefined;
    const above = this.commentsAbove(located, comments);
    const behind = this.commentOnDashLine(located) ?? (comments === 'all' ? this.commentOnKeyLine(located) : undefined);
    if (above === '' && behind === undefined) return undefined;
    const text = printMember(key, printable, { ...styleOf(this.file), newline: '\n' }, '');
    const moved = behind === undefined || text.includes(behind) ? '' : `${behind}\n`;
    return new Excerpt(above + moved + text, endsInLiteral(printable), value);
  }

  /** A collection that stands in place of a ref to `origin`, with the comments that lie outside its own members. */
  withOuterComments(origin: Node, printable: object, value: object): object {
    const located = this.mayHaveComments && !isJson(this.file) ? this.locate(origin) : undefined;
    const [above, below] = located ? [this.leadingComments(located), this.trailingComments(located)] : [[], []];
    if (above.length + below.length === 0 || pairsOf(printable).length === 0) return printable;
    const members = printMembers(printable, { ...styleOf(this.file), newline: '\n' }, '');
    return new Passage([...above, members, ...below].join('\n'), below.length === 0 && endsInLiteral(printable), value);
  }

  /** The comments above and behind a member's key. For a whole file, those behind `---` or above its opening bracket. */
  private leadingComments(located: Located): string[] {
    const { span, parent } = located;
    if (parent) return commentsIn(`${this.commentsAbove(located, 'all')}${this.commentOnKeyLine(located) ?? ''}`);
    const start = this.file.text.slice(0, span.start);
    return commentsIn(isBlockCollection(span.entry) ? (/^---.*/m.exec(start)?.[0] ?? '') : start);
  }

  /** The comments below the last member of a file, or below that of a collection and indented under its key. */
  private trailingComments(located: Located): string[] {
    const { file } = this;
    const last = [...this.membersIn(located).values()].at(-1);
    const end = located.parent ? endWithComments(file, located.span) : file.text.length;
    if (last) return commentsIn(file.text, endWithComments(file, last.span), end);
    return commentsIn(file.text, located.parent ? endOfLine(file.text, located.span.end) : located.span.end, end);
  }

  /** The comment behind the first key of a list item, which speaks of the whole item. */
  private commentOnDashLine({ span, parent }: Located): string | undefined {
    const [first] = parent?.kind === 'list' && isBlockCollection(span.entry) ? this.layout.members(span.entry) : [];
    const isOnDashLine = first && first.end <= endOfLine(this.file.text, span.head);
    return isOnDashLine ? commentBehind(this.file, first)?.trimStart() : undefined;
  }

  /** The comment behind a value on one line, or behind the key of a block collection. */
  private commentOnKeyLine({ span }: Located): string | undefined {
    const end = isBlockCollection(span.entry) ? span.slot : span.end;
    return commentBehind(this.file, { ...span, end })?.trimStart();
  }

  private locate({ parent, key }: Node): Located | undefined {
    if (!parent) return this.root();
    const outer = this.locate(parent);
    return outer && this.membersIn(outer).get(String(key));
  }

  /** The key with its colon, or the dash. */
  private headOf({ entry, head, slot }: Span, key: string | undefined): string {
    const isAsWritten = key === undefined || key === entry.key;
    return isAsWritten ? this.file.text.slice(head, slot) : `${printScalar(key, styleOf(this.file), false)}:`;
  }

  private commentsAbove({ above, adjacent, span }: Located, comments: Comments): string {
    if (comments === 'none') return '';
    const start = comments === 'all' ? above : adjacent();
    const lines = this.file.text
      .slice(start, Math.max(start, span.head))
      .split(/\r\n?|\n/)
      .slice(0, -1);
    return lines
      .map((line) => line.trim())
      .filter((line) => line === '' || line.startsWith('#'))
      .map((line) => `${line}\n`)
      .join('');
  }
}

/** Takes up to `column` spaces off each line but the first. */
function toFirstColumn(text: string, column: number): string {
  if (column === 0 && !text.includes('\r')) return text;
  return text.replace(new RegExp(`(?:\\r\\n?|\\n) {0,${column}}`, 'g'), '\n');
}
