import { join } from 'node:path';
import { quote, series } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { errorsFirst } from '../../finding.js';
import { staleFiles, writeFiles } from '../../generate/folder.js';
import { generateCode } from '../../generate/index.js';
import { printable } from '../../report/escape.js';
import { findingLines } from '../../report/text.js';
import { Inputs } from '../../transform/inputs.js';
import type { Command } from '../arguments.js';

const MAX_SHOWN = 30;

export const generateCommand: Command = {
  flags: ['output', 'client', 'server', 'bigint', 'check', 'strict'],
  async run([spec, ...rest], flags, { cwd, err }) {
    const { output } = flags;
    if (spec === undefined || rest.length > 0 || !output)
      throw new GuardError("'generate' takes one spec and a folder: oas-guard generate SPEC --output DIR");
    const { files, review } = await generateCode(new Inputs({ cwd }), spec, flags);
    const { findings } = review.report;
    const finish = (status: number, result: string): number => {
      const more = findings.length > MAX_SHOWN ? ` 'oas-guard check' lists all ${findings.length} faulty refs.` : '';
      const lines = findingLines(review, errorsFirst(findings).slice(0, MAX_SHOWN), false);
      err(`${[...lines, printable(`${result}.${more}`)].join('\n')}\n`);
      return status;
    };
    if (files.size === 0) return finish(1, 'Nothing was written, because of --strict');
    const listed = (paths: readonly string[]): string => series(paths.map(quote), 'and');
    const all = listed([...files.keys()].map((name) => join(output, name)));
    if (!flags.check) {
      writeFiles(cwd, output, files);
      return finish(0, `Wrote ${all}`);
    }
    const stale = staleFiles(cwd, output, files);
    return stale.length === 0
      ? finish(0, `Up to date: ${all}`)
      : finish(1, `Stale: ${listed(stale)}. Run the same command without --check`);
  },
};
