import { GuardError } from '../../errors.js';
import { toReleaseNotes } from '../../report/changelog.js';
import { diffLocal } from '../../review/local.js';
import { defineCommand } from '../command.js';
import { REPORT_FLAGS, printer } from '../output.js';
import { CONTRACT_FLAGS, RELEASE_FLAGS, VERDICT_FLAGS, requestFrom } from '../request.js';

export const command = defineCommand({
  usage: ['OLD NEW'],
  details: 'Each is a file, REVISION:file or a URL.',
  flags: { ...REPORT_FLAGS, ...VERDICT_FLAGS, ...RELEASE_FLAGS, ...CONTRACT_FLAGS },
  example: 'HEAD:openapi.yaml openapi.yaml --format markdown',
  doc: 'breaking-changes',
  async run([old, now, ...rest], flags, terminal) {
    if (old === undefined || now === undefined || rest.length > 0)
      throw new GuardError("'diff' takes two specs: oas-guard diff OLD NEW");
    const print = printer(flags, terminal, { markdown: (review) => toReleaseNotes(review) });
    return print(await diffLocal(requestFrom([], flags, terminal), old, now));
  },
});
