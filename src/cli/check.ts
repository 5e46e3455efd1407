import { checkLocal } from '../review/local.js';
import { type Command, RULE_FLAGS, VERDICT_FLAGS, requestFrom } from './arguments.js';
import { printer } from './output.js';

export const checkCommand: Command = {
  flags: ['base', 'format', 'output', ...VERDICT_FLAGS, ...RULE_FLAGS],
  async run(files, flags, terminal) {
    const print = printer(flags, terminal);
    return print(await checkLocal(requestFrom(files, flags, terminal), flags.base));
  },
};
