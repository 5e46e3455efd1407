import { dirname, relative, resolve } from 'node:path';
import { quote, series } from '../base/phrase.js';
import { printable, toJson } from '../report/escape.js';
import { toHtml } from '../report/html/page.js';
import type { FilesRead } from '../review/revisions/files-read.js';
import { toJunit } from '../report/junit.js';
import { toMarkdown } from '../report/comment/comment.js';
import { toSarif } from '../report/sarif.js';
import { headline } from '../report/summary.js';
import { toText } from '../report/text.js';
import type { Review } from '../review/conclude.js';
import type { LocalReview } from '../review/local.js';
import { toPosix } from '../source/fs/tree.js';
import { realDirectory, repositoryOf } from '../source/fs/work-tree.js';
import { writeAtomically } from '../source/fs/write.js';
import { choiceIn } from './arguments.js';
import type { FlagTable, FlagValues, Terminal } from './command.js';
import { requireFreeForReport } from './overwriting.js';

/** Makes paths relative to the top of their repository. A path outside any repository stays as it is. */
function fromTop(cwd: string): (path: string) => string {
  const directory = realDirectory(cwd);
  const around = repositoryOf(directory);
  return (path) => {
    const absolute = resolve(directory, path);
    const top = around ?? repositoryOf(dirname(absolute));
    return top === undefined ? path : toPosix(relative(top, absolute));
  };
}

type Render = (review: Review, terminal: Pick<Terminal, 'cwd' | 'colour'>) => string;

/** The values of `--format`. */
const FORMATS = {
  text: (review, { colour }) => toText(review, colour),
  json: ({ report }) => toJson(report),
  sarif: (review, { cwd }) => toSarif(review, fromTop(cwd)),
  junit: (review) => toJunit(review),
  markdown: (review) => toMarkdown(review),
  html: (review) => toHtml(review),
} satisfies Record<string, Render>;

type ReportFormat = keyof typeof FORMATS;
const FORMAT_NAMES = Object.keys(FORMATS) as ReportFormat[];
const FORMAT_WORDS = FORMAT_NAMES.map((name) => (name === 'text' ? 'text (default)' : name));

export const REPORT_FLAGS = {
  format: { value: 'F', help: series(FORMAT_WORDS, 'or') },
  output: { value: 'FILE', help: 'Write the report to FILE' },
} as const satisfies FlagTable;

export const exitStatus = ({ report }: Review): number => (report.verdict === 'pass' ? 0 : 1);

/** Writes a report to the file that `--output` names, and says so. */
export function writeReport(terminal: Terminal, output: string, text: string, read: FilesRead, outcome: string): void {
  requireFreeForReport(terminal.cwd, output, read);
  writeAtomically(new Map([[resolve(terminal.cwd, output), text]]));
  terminal.err(`${printable(`${outcome}. The report is in ${quote(output)}`)}\n`);
}

/**
 * Gives a function that prints a review and returns the exit status. A wrong `--format` is refused at once, before any
 * work is done. With `overrides`, a command writes a format in its own way.
 */
export function printer(
  { format = 'text', output }: FlagValues<typeof REPORT_FLAGS>,
  terminal: Terminal,
  overrides: Partial<Record<ReportFormat, Render>> = {},
): (review: LocalReview) => number {
  const name = choiceIn('--format', format, FORMAT_NAMES);
  const render: Render = overrides[name] ?? FORMATS[name];
  const { cwd } = terminal;
  return (review) => {
    if (output === undefined) terminal.out(render(review, terminal));
    else writeReport(terminal, output, render(review, { cwd, colour: false }), review.filesRead(), headline(review));
    return exitStatus(review);
  };
}
