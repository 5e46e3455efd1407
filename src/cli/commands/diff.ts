import { GuardError } from '../../errors.js';
import { toReleaseNotes } from '../../report/changelog.js';
import { diffLocal } from '../../review/local.js';
import { type Command, VERDICT_FLAGS } from '../arguments.js';
import { printer } from '../output.js';
import { requestFrom } from '../request.js';

export const diffCommand: Command = {
  flags: ['format', 'output', ...VERDICT_FLAGS, 'rule', 'config'],
  async run([old, now, ...rest], flags, terminal) {
    if (old === undefined || now === undefined || rest.length > 0)
      throw new GuardError("'diff' takes two specs: oas-guard diff OLD NEW");
    const print = printer(flags, terminal, toReleaseNotes);
    return print(await diffLocal(requestFrom([], flags, terminal), old, now));
  },
};
