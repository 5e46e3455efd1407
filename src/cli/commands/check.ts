import { checkLocal } from '../../review/local.js';
import { type Command, RULE_FLAGS, VERDICT_FLAGS } from '../arguments.js';
import { printer } from '../output.js';
import { requestFrom } from '../request.js';

export const checkCommand: Command = {
  flags: ['base', 'format', 'output', ...VERDICT_FLAGS, ...RULE_FLAGS],
  async run(files, flags, terminal) {
    const print = printer(flags, terminal);
    // Code scanning closes each alert that an upload lacks.
    const listsOld = flags.format === 'sarif';
    return print(await checkLocal(requestFrom(files, flags, terminal), { base: flags.base, listsOld }));
  },
};
