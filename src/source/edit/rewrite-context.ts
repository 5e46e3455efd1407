import type { SourceFile } from '../file.js';
import { endsInLiteral } from '../print/print.js';
import { type PrintStyle, styleOf } from '../print/style.js';
import { Anchors } from './anchors.js';
import type { Layout } from './layout.js';
import type { MemberPlan } from './rewrite-plan.js';
import { Splicer } from './splicer.js';

/** The state of one rewrite, which passes over a file once from start to end. */
export interface Rewriting {
  readonly file: SourceFile;
  readonly style: PrintStyle;
  readonly layout: Layout;
  readonly anchors: Anchors;
  readonly out: Splicer;
}

export function startRewriting(file: SourceFile, layout: Layout): Rewriting {
  return { file, layout, style: styleOf(file), anchors: new Anchors(file.text), out: new Splicer(file.text) };
}

/** Rewrites a member that stays, or notes the loss of one that goes. */
export type Visit = (step: Exclude<MemberPlan, { kind: 'add' }>) => void;

/** The indentation before `offset`. Undefined if other text comes first on its line. */
export function indentBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || '\r\n'.includes(text.charAt(start - 1)) ? text.slice(start, offset) : undefined;
}

/** Writes `text`, the block style of `value` in a member at `column`, and notes if it ends in a block scalar. */
export function writeBlock({ out }: Rewriting, text: string, value: unknown, column: number): void {
  out.write(text);
  if (endsInLiteral(value)) out.endLiteral({ column, indent: column + 1, keepsBlankLines: false });
}
