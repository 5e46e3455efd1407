import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { count, quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { errorsFirst } from '../finding.js';
import { printable, toJson } from '../report/escape.js';
import { severityWords } from '../report/summary.js';
import { findingLines } from '../report/text.js';
import type { Review } from '../review/conclude.js';
import type { SourceFile } from '../source/file.js';
import { encode, withBom } from '../source/fs/decode.js';
import { writeAtomically } from '../source/fs/write.js';
import type { Format } from '../source/print/style.js';
import { own } from '../source/value.js';
import { Inputs, UnusableInput } from '../transform/inputs.js';
import { type RewriteResult, type OutputOptions, reviewOf } from '../transform/outcome.js';
import { choiceIn } from './arguments.js';
import type { FlagTable, FlagValues, Terminal } from './command.js';
import { sameFileAmong } from './overwriting.js';

export const REWRITE_FLAGS = {
  output: {
    value: 'FILE',
    help: 'Write to FILE, not to standard output',
    more: 'It is written whole or not at all. It may be the spec itself, but no other input.',
  },
  as: {
    value: 'F',
    help: "yaml or json (default: by FILE's ending, or as input)",
    more: 'Of several inputs, the first counts.',
  },
  report: {
    value: 'FILE',
    help: 'Write the notes as a JSON report',
    more: 'The [report](command-line.md#the-json-report) has all notes, and is also written on failure. Standard error shows 30.',
  },
  strict: { help: 'Write nothing if there is a warning or an error' },
} as const satisfies FlagTable;

type Flags = FlagValues<typeof REWRITE_FLAGS>;

/** A large spec can have thousands of notes. The report has them all. */
const MAX_SHOWN = 30;

function formatOf({ as, output }: Flags): Format | undefined {
  if (as !== undefined) return choiceIn<Format>('--as', as, ['yaml', 'json']);
  if (/\.json$/i.test(output ?? '')) return 'json';
  return /\.ya?ml$/i.test(output ?? '') ? 'yaml' : undefined;
}

/** Whether writing to a path would lose something other than an earlier report. */
function holdsOtherContent(path: string): boolean {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size === 0) return false;
    const content: unknown = JSON.parse(readFileSync(path, 'utf8'));
    return !['version', 'verdict', 'specs', 'counts', 'findings'].every((key) => own(content, key) !== undefined);
  } catch {
    return true;
  }
}

const failed = ({ report, ...rest }: Review, notes: readonly string[]): Review => ({
  ...rest,
  report: { ...report, verdict: 'fail', notes },
});

/** One run of a command that rewrites a spec: where its document, its notes and its report go. */
export class Rewrite {
  readonly inputs: Inputs;
  readonly options: OutputOptions;

  constructor(
    private readonly flags: Flags,
    private readonly terminal: Terminal,
    /** The files that the command line names, which may not all have been opened when the run stops. */
    private readonly named: readonly string[],
    private readonly failure = 'Nothing was written',
  ) {
    this.inputs = new Inputs({ cwd: terminal.cwd, fetched: terminal.fetched });
    this.options = { as: formatOf(flags), strict: flags.strict };
  }

  /** Resolves to the exit status. With `deliver`, the document is not written: that function gets it, and says what it did. */
  async run<T extends RewriteResult>(
    work: () => T | Promise<T>,
    deliver?: (file: SourceFile, outcome: T) => string,
  ): Promise<number> {
    const outcome = await this.reportingFailure(work);
    if (!outcome) return 2;
    const { file, review } = outcome;
    const { output } = this.flags;
    this.write(review, deliver ? undefined : file);
    if (!file) this.printNotes(review, this.failureWords(review));
    else if (deliver) this.printNotes(review, deliver(file, outcome));
    else this.printNotes(review, output === undefined ? undefined : `Wrote ${quote(output)}`);
    return file ? 0 : 1;
  }

  /** Writes the report and the document. If the document cannot be written, the report says so. */
  private write(review: Review, file: SourceFile | undefined): void {
    const files = this.reportFile(review);
    const { output } = this.flags;
    if (!file) return writeAtomically(files);
    try {
      if (output === undefined) {
        writeAtomically(files);
        return this.terminal.out(withBom(file.text, file.encoding));
      }
      this.requireFreeForDocument(output);
      writeAtomically(files.set(resolve(this.terminal.cwd, output), encode(file.text, file.encoding)));
    } catch (error) {
      if (error instanceof GuardError) writeAtomically(this.reportFile(failed(review, [error.message])));
      throw error;
    }
  }

  /** A spec may be rewritten in place. A part that it refers to, or an overlay, would be lost. */
  private requireFreeForDocument(output: string): void {
    const { cwd } = this.terminal;
    const specs = this.inputs.roots.map(({ file }) => file.path);
    if (sameFileAmong(cwd, specs, output) !== undefined) return;
    const taken = sameFileAmong(cwd, this.inputs.paths, output);
    if (taken !== undefined)
      throw new GuardError(
        `--output would overwrite ${quote(taken)}, which the result is made from. Name another file, or the spec itself`,
      );
  }

  /** A run that stopped early has not seen every file that the specs refer to, and the report's path may be one. */
  private writeEarlyReport(review: Review): void {
    const files = this.reportFile(review);
    if (![...files.keys()].some(holdsOtherContent)) return writeAtomically(files);
    const path = quote(this.flags.report ?? '');
    this.terminal.err(
      `${printable(`No report was written, since ${path} is no earlier report and may be an input.`)}\n`,
    );
  }

  private failureWords({ report }: Review): string {
    const isInvalid = report.findings.some(
      ({ rule, severity }) =>
        severity === 'error' && (rule === 'join' || rule === 'valid-overlay' || rule === 'syntax'),
    );
    return isInvalid ? this.failure : `${this.failure}, because of --strict`;
  }

  /** Writes the report even if `work` fails. If an input is malformed, it prints the faults and gives undefined. */
  private async reportingFailure<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GuardError)) throw error;
      const findings = error instanceof UnusableInput ? error.findings : [];
      const review = reviewOf(this.inputs.roots, findings, false);
      this.writeEarlyReport(failed(review, findings.length > 0 ? [] : [error.message]));
      if (findings.length === 0) throw error;
      this.printNotes(review, 'Nothing was written, since the input cannot be read in full');
      return undefined;
    }
  }

  private reportFile({ report }: Review): Map<string, string | Uint8Array> {
    const { report: path, output } = this.flags;
    if (path === undefined) return new Map();
    const absolute = (one: string): string => resolve(this.terminal.cwd, one);
    const used = [...this.named, ...this.inputs.paths, ...(output === undefined ? [] : [output])];
    const taken = used.find((one) => absolute(one) === absolute(path)) ?? sameFileAmong(this.terminal.cwd, used, path);
    if (taken !== undefined)
      throw new GuardError(`--report would overwrite ${quote(taken)}. Give the report a file of its own`);
    return new Map([[absolute(path), toJson(report)]]);
  }

  private printNotes(review: Review, result: string | undefined): void {
    const { findings } = review.report;
    const shown = new Set(errorsFirst(findings).slice(0, MAX_SHOWN));
    const lines = findingLines(
      review,
      findings.filter((finding) => shown.has(finding)),
      false,
    );
    const rest = findings.length - shown.size;
    const where = this.flags.report === undefined ? 'would be in a --report' : 'are in the report';
    const more = rest === 0 ? '' : ` ${count(rest, 'more note')} ${where}.`;
    if (findings.length > 0) lines.push(printable(`${result ?? 'Done'}: ${severityWords(review)}.${more}`));
    else if (result !== undefined) lines.push(printable(`${result}.`));
    if (lines.length > 0) this.terminal.err(`${lines.join('\n')}\n`);
  }
}
