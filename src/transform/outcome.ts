import { GuardError } from '../errors.js';
import { type Review, conclude } from '../review/conclude.js';
import { Collector, type Root, rootFor } from '../review/lint.js';
import type { RawFinding } from '../review/raw-finding.js';
import { originAlong } from '../source/edit/editable.js';
import { jsonNumber } from '../source/exact.js';
import type { SourceFile } from '../source/file.js';
import { Files } from '../source/files.js';
import { EMPTY_TREE } from '../source/fs/memory-tree.js';
import { type Node, children, lineOf, numberText, pathOf } from '../source/node.js';
import type { Note } from '../source/note.js';
import { compose } from '../source/print/compose.js';
import { type Format, isJson } from '../source/print/style.js';
import { policyWith } from './faults.js';
import { type Stage, prove } from './proof.js';
import type { Work } from './work.js';

export interface OutputOptions {
  /** The default is the format of the first input. */
  readonly as?: Format | undefined;
  /** Give no document if there is a warning or an error. */
  readonly strict?: boolean | undefined;
}

export interface RewriteResult {
  /** Undefined if nothing is to be written. */
  readonly file: SourceFile | undefined;
  /** The notes. Its verdict is `pass` if there is a document. */
  readonly review: Review;
}

const asFinding = ({ rule, severity, node, range, message, hint }: Note): RawFinding => ({
  rule,
  severity,
  node,
  range,
  part: 'key',
  message,
  hint,
});

export function reviewOf(roots: readonly Root[], findings: readonly RawFinding[], passes: boolean): Review {
  const policy = policyWith([]);
  const reported = roots.map((root, index) => ({
    result: new Collector(root, policy),
    findings: index === 0 ? findings : [],
  }));
  const review = conclude({ policy, reported, notes: [] });
  return { ...review, report: { ...review.report, verdict: passes ? 'pass' : 'fail' } };
}

/** The outcome of a call that writes nothing. */
export function withoutDocument(roots: readonly Root[], notes: readonly Note[], passes = false): RewriteResult {
  return { file: undefined, review: reviewOf(roots, notes.map(asFinding), passes) };
}

/** The first number that JSON cannot write, such as `.inf`. */
function firstNonFinite(node: Node): Node | undefined {
  const text = numberText(node);
  if (text !== undefined) return /\d/.test(jsonNumber(text)) ? undefined : node;
  return children(node).reduce<Node | undefined>((found, inner) => found ?? firstNonFinite(inner), undefined);
}

const reprintNote = ({ source }: Work): Note => ({
  rule: 'syntax',
  severity: 'info',
  node: source.root,
  message: 'the text of the parts does not fit together, so the result is printed anew and has no comments',
  hint: 'if two files have a YAML anchor of one name, rename one of them',
});

/** Adds the file and the line to the printer's error about a number that JSON cannot write. */
function composeWork(work: Work, format: Format): SourceFile {
  try {
    return compose(work.root.file, work.document, format, () => work.notes.push(reprintNote(work)));
  } catch (error) {
    if (!(error instanceof GuardError)) throw error;
    const number = firstNonFinite({ ...work.source.root, value: work.document });
    const origin = number && originAlong(work.document, pathOf(number));
    throw origin ? new GuardError(`${origin.file.path}:${lineOf(origin)}: ${error.message}`) : error;
  }
}

/** Writes the first work's document as text, and proves that text. */
export async function finish(
  works: readonly [Work, ...Work[]],
  stages: readonly Stage[],
  { as, strict }: OutputOptions,
): Promise<RewriteResult> {
  const [{ root, document }] = works;
  const roots = works.map((work) => work.root);
  const composed = composeWork(works[0], as ?? (isJson(root.file) ? 'json' : 'yaml'));
  const result = { root: rootFor(new Files(EMPTY_TREE), composed), document };
  const own = works.flatMap(({ notes }) => notes);
  const notes = [...own, ...(composed === root.file ? [] : await prove(result, roots, stages, own))];
  if (strict && notes.some(({ severity }) => severity !== 'info')) return withoutDocument(roots, notes);
  return { file: composed, review: reviewOf(roots, notes.map(asFinding), true) };
}
