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
    const print = printer(flags, terminal);
    // Code scanning closes each alert that an upload lacks.
    const listsOld = flags.format === 'sarif';
    return print(await checkLocal(requestFrom(files, flags, terminal), { base: flags.base, listsOld }));
  },
});
