import { lazy, perObject } from '../base/collections.js';
import { Anchors } from './anchors.js';
import type { Draft } from './draft.js';
import { columnOf, isJson } from './edit.js';
import type { SourceFile } from './file.js';
import { Layout, type Span, endOfLine, isBlockCollection } from './layout.js';
import type { Node } from './node.js';
import type { Entry } from './outline.js';
import { styleOf } from './print-style.js';
import { MAX_IMPLICIT_KEY, printScalar } from './print.js';
import { Excerpt } from './printable.js';
import { rewriteValue } from './rewrite.js';
import { Splicer } from './splicer.js';

/** A member of a block collection in its file. */
interface Located {
  readonly span: Span;
  /** Undefined for the root. */
  readonly parent: Entry | undefined;
  /** Where the comments above it start. */
  readonly above: number;
}

const hasAliases = (entry: Entry): boolean =>
  !!(entry.anchor ?? entry.target ?? entry.anchoredKey ?? entry.keyTarget) || entry.entries.some(hasAliases);

/** Cuts members out of one YAML file, to be written elsewhere. */
export class Excerpts {
  private readonly layout: Layout;
  private readonly style = lazy(() => styleOf(this.file));
  private readonly mayHaveAliases: boolean;

  private readonly membersIn = perObject(({ span, parent }: Located): ReadonlyMap<string, Located> => {
    const { entry } = span;
    const spans = isBlockCollection(entry) && this.layout.isRegular(entry) ? this.layout.members(entry) : [];
    return new Map(
      spans.map((member, index) => {
        const before = spans[index - 1]?.end ?? (parent ? span.slot : undefined);
        const above = before === undefined ? 0 : this.file.lineStart(this.file.lineOf(before) + 1);
        return [entry.kind === 'list' ? String(index) : member.entry.key, { span: member, parent: entry, above }];
      }),
    );
  });

  private readonly root = lazy((): Located => ({ span: this.layout.root(), parent: undefined, above: 0 }));

  constructor(private readonly file: SourceFile) {
    this.layout = new Layout(file);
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
    withComments: boolean,
    value: () => unknown,
  ): Excerpt | undefined {
    const located = isJson(this.file) ? undefined : this.locate(origin);
    if (!located?.parent || (located.parent.kind === 'list') !== (key === undefined)) return undefined;
    const { span, parent } = located;
    if (span.literal?.keepsBlankLines || (this.mayHaveAliases && hasAliases(span.entry))) return undefined;
    const head = this.headOf(span, key);
    if (head.length >= MAX_IMPLICIT_KEY || /[\r\n]/.test(head)) return undefined;
    const { file, layout } = this;
    const out = new Splicer(file.text);
    out.skipTo(span.slot);
    rewriteValue({ file, style: this.style(), layout, anchors: new Anchors(file.text), out }, span, parent, draft);
    const { isInLiteral } = out;
    const body = toFirstColumn(out.finish(endOfLine(file.text, span.end)), columnOf(file, span.head));
    return new Excerpt((withComments ? this.commentsAbove(located) : '') + head + body, isInLiteral, value);
  }

  private locate({ parent, key }: Node): Located | undefined {
    if (!parent) return this.root();
    const outer = this.locate(parent);
    return outer && this.membersIn(outer).get(String(key));
  }

  /** The key with its colon, or the dash. */
  private headOf({ entry, head, slot }: Span, key: string | undefined): string {
    const isAsWritten = key === undefined || key === entry.key;
    return isAsWritten ? this.file.text.slice(head, slot) : `${printScalar(key, this.style(), false)}:`;
  }

  private commentsAbove({ above, span }: Located): string {
    const lines = this.file.text
      .slice(above, Math.max(above, span.head))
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
