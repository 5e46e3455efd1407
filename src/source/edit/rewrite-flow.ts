import { printFlow, printFlowKey } from '../print/print.js';
import { columnOf } from './edit.js';
import { type Span, endOfLine } from './layout.js';
import type { Rewriting, Visit } from './rewrite-context.js';
import type { MemberPlan } from './rewrite-plan.js';

/** The text between two members of a bracketed collection, or between a member and a bracket. */
interface Gap {
  readonly hasComma: boolean;
  /** The comment on the line where the gap starts, with the spaces before it. */
  readonly trailing: string;
  /** The comments on the lines below. */
  readonly comments: string;
  /** The white space in which it ends. */
  readonly space: string;
}

function gapOf(text: string, start: number, end: number): Gap {
  const [, before = '', comma, after = ''] = /^((?:\s|#.*)*)(,?)([^]*)$/.exec(text.slice(start, end)) ?? [];
  const rest = comma ? before.trimEnd() + (before.includes('#') ? after.replace(/^[ \t]*#/, ' #') : after) : before;
  const trailing = /^[ \t]*#.*/.exec(rest)?.[0] ?? '';
  const commentsEnd = rest.includes('#') ? endOfLine(rest, rest.lastIndexOf('#')) : 0;
  return {
    hasComma: comma === ',',
    trailing,
    comments: rest.slice(trailing.length, commentsEnd),
    space: rest.slice(commentsEnd),
  };
}

/** Writes the commas, comments and white space between the members that a bracketed collection ends up with. */
class Punctuation {
  private readonly opening: Gap;
  private readonly closing: Gap;
  private readonly gaps = new Map<Span, { before: Gap; after: Gap }>();
  /** The white space before a member that is not the first. */
  readonly separator: string;
  private readonly lineBreak: string;
  /** The comments that have been passed, and are still to be written. */
  private comments: string;
  private started = false;

  constructor({ file, style, layout }: Rewriting, { entry, start, end }: Span) {
    const spans = layout.members(entry);
    const gapBefore = (index: number): Gap =>
      gapOf(file.text, spans[index - 1]?.end ?? start + 1, spans[index]?.head ?? end - 1);
    this.opening = gapBefore(0);
    let before = this.opening;
    for (const [index, span] of spans.entries()) {
      const after = gapBefore(index + 1);
      this.gaps.set(span, { before, after });
      before = after;
    }
    this.closing = before;
    const { space } = gapBefore(Math.max(0, spans.length - 1));
    this.separator = spans.length > 1 || /[\r\n]/.test(space) ? space : style.space;
    this.lineBreak = style.newline + ' '.repeat(columnOf(file, start) + 1);
    this.comments = this.opening.trailing;
  }

  /** The text before the next member, which is new if it has no span. */
  before(span?: Span): string {
    const gaps = span && this.gaps.get(span);
    this.comments += gaps?.before.comments ?? '';
    const space = gaps && gaps.before !== this.opening ? gaps.before.space : this.separator;
    const text = this.started ? `,${this.flush(space)}` : this.flush(this.opening.space, space);
    this.started = true;
    this.comments = gaps?.after.trailing ?? '';
    return text;
  }

  /** The text before the closing bracket. */
  end(): string {
    this.comments += this.closing.comments;
    if (!this.started && this.comments === '') return '';
    return (this.started && this.closing.hasComma ? ',' : '') + this.flush(this.closing.space);
  }

  /** The pending comments, and the first of `spaces` that can follow them. */
  private flush(...spaces: string[]): string {
    return this.comments + (spaces.find((space) => this.comments === '' || /[\r\n]/.test(space)) ?? this.lineBreak);
  }
}

/** Carries out the steps for a map or list in brackets. Members that stay neighbours keep the text between them. */
export function rewriteFlow(context: Rewriting, collection: Span, steps: readonly MemberPlan[], visit: Visit): void {
  if (steps.every((step) => step.kind === 'keep')) return steps.forEach(visit);
  const { out, style } = context;
  const punctuation = new Punctuation(context, collection);
  const indent = /[\r\n]([ \t]*)$/.exec(punctuation.separator)?.[1];
  let followsKept = true;
  out.keepTo(collection.start + 1);
  for (const step of steps) {
    if (step.kind === 'add') {
      const key = step.key === undefined ? '' : printFlowKey(step.key, style);
      out.write(punctuation.before() + key + printFlow(step.value, style, indent));
    } else if (step.kind === 'drop') visit(step);
    else {
      const before = punctuation.before(step.span);
      if (!followsKept) out.replace(out.cursor, step.span.head, before);
      visit(step);
      out.keepTo(step.span.end);
    }
    followsKept = step.kind === 'keep';
  }
  if (!followsKept) out.replace(out.cursor, collection.end - 1, punctuation.end());
}
