import { count } from '../../base/phrase.js';
import { printable } from '../../report/escape.js';
import { printablePatch, unifiedDiff } from '../../report/patch.js';
import { severityWords } from '../../report/summary.js';
import { toText } from '../../report/text.js';
import { fixLocal } from '../../review/local.js';
import { defineCommand } from '../command.js';
import { exitStatus } from '../output.js';
import { RULE_FLAGS, VERDICT_FLAGS, requestFrom } from '../request.js';

export const command = defineCommand({
  usage: ['[FILE or GLOB]...'],
  flags: {
    'dry-run': { help: 'Print a unified diff, and write nothing' },
    unsafe: { help: 'Also apply the fixes that guess or change meaning' },
    ...VERDICT_FLAGS,
    ...RULE_FLAGS,
  },
  example: 'openapi.yaml --dry-run',
  doc: 'fixes',
  async run(specs, flags, terminal) {
    const dryRun = flags['dry-run'] === true;
    const { files, applied, review } = await fixLocal(requestFrom(specs, flags, terminal), {
      unsafe: flags.unsafe,
      dryRun,
    });
    const list = applied
      .map(({ file, line, title, rule }) => `${printable(`  ${file}:${line}  ${title}  ${rule}`)}\n`)
      .join('');
    const done =
      applied.length === 0
        ? 'Nothing to fix.'
        : `${dryRun ? 'Would apply' : 'Applied'} ${count(applied.length, 'fix', 'fixes')} in ${count(files.length, 'file')}:`;
    if (dryRun) {
      // Standard output holds the patch alone, so that it can be piped to `git apply`.
      terminal.out(printablePatch(files.map(({ before, after }) => unifiedDiff(before, after.text)).join('')));
      terminal.err(`${done}\n${list}\nThat would leave ${severityWords(review)}.\n`);
    } else {
      const heading = review.report.findings.length > 0 ? 'Left to do by hand:\n\n' : '';
      terminal.out(`${done}\n${list}\n${heading}${toText(review, terminal.colour)}`);
    }
    return exitStatus(review);
  },
});
