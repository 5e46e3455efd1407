import { dirname, relative, resolve } from 'node:path';
import { oneOf, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { printable, toJson } from '../report/escape.js';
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
import type { Flags, Terminal } from './arguments.js';
import { requireFreeForReport } from './overwriting.js';

/** Spells a path from the top of the repository. Outside any, it stays as it is. */
function fromTop(cwd: string): (path: string) => string {
  const directory = realDirectory(cwd);
  const around = repositoryOf(directory);
  return (path) => {
    const absolute = resolve(directory, path);
    const top = around ?? repositoryOf(dirname(absolute));
    return top === undefined ? path : toPosix(relative(top, absolute));
  };
}

const FORMATS = new Map<string, (review: Review, colour: boolean, cwd: string) => string>([
  ['text', (review, colour) => toText(review, colour)],
  ['json', ({ report }) => toJson(report)],
  ['sarif', (review, _, cwd) => toSarif(review, fromTop(cwd))],
  ['junit', toJunit],
  ['markdown', (review) => toMarkdown(review)],
]);

export const exitStatus = ({ report }: Review): number => (report.verdict === 'pass' ? 0 : 1);

/** Checks the format before any work is done. The function that it gives prints a review and gives the exit status. */
export function printer(
  { format = 'text', output }: Flags,
  terminal: Terminal,
  markdown?: (review: Review) => string,
): (review: LocalReview) => number {
  const render = (format === 'markdown' && markdown) || FORMATS.get(format);
  if (!render) throw new GuardError(`--format must be ${oneOf([...FORMATS.keys()])}; found ${quote(format)}`);
  return (review) => {
    if (output === undefined) terminal.out(render(review, terminal.colour, terminal.cwd));
    else {
      requireFreeForReport(terminal.cwd, output, review.filesRead());
      writeAtomically(new Map([[resolve(terminal.cwd, output), render(review, false, terminal.cwd)]]));
      terminal.err(`${printable(`${headline(review)}. The report is in ${quote(output)}`)}\n`);
    }
    return exitStatus(review);
  };
}
