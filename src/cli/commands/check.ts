import { toMarkdown } from '../../report/comment/comment.js';
import { checkLocal } from '../../review/local.js';
import { defineCommand } from '../command.js';
import { REPORT_FLAGS, printer } from '../output.js';
import { BASELINE_FLAGS, RELEASE_FLAGS, RULE_FLAGS, VERDICT_FLAGS, requestFrom } from '../request.js';

export const command = defineCommand({
  usage: ['[FILE or GLOB]...'],
  details: 'Without files, it checks every spec below this folder.',
  flags: {
    base: { value: 'REV', help: 'Only what is new since REV, with breaking changes' },
    ...BASELINE_FLAGS,
    ...REPORT_FLAGS,
    ...VERDICT_FLAGS,
    ...RELEASE_FLAGS,
    ...RULE_FLAGS,
  },
  example: "'api/*.yaml' --base origin/main",
  doc: 'command-line',
  async run(files, flags, terminal) {
    const acceptFlags = [
      ...(flags.base === undefined ? [] : ['--base', flags.base]),
      ...(flags.baseline ?? []).filter((entry) => !entry.includes('://')).flatMap((entry) => ['--baseline', entry]),
    ];
    const print = printer(flags, terminal, { markdown: (review) => toMarkdown(review, { acceptFlags }) });
    // Code scanning closes each alert that an upload lacks.
    const listsOld = flags.format === 'sarif';
    return print(await checkLocal(requestFrom(files, flags, terminal), { base: flags.base, listsOld }));
  },
});
