import { GuardError } from '../../errors.js';
import { convertSpec } from '../../transform/convert/index.js';
import type { Command } from '../arguments.js';
import { REWRITE_FLAGS, Rewrite } from '../rewrite.js';

export const convertCommand: Command = {
  flags: ['to', 'before', 'after', ...REWRITE_FLAGS],
  async run([spec, ...rest], flags, terminal) {
    const { to, before = [], after = [] } = flags;
    if (spec === undefined || rest.length > 0 || to === undefined)
      throw new GuardError("'convert' takes one spec and a version: oas-guard convert SPEC --to 3.1");
    const rewrite = new Rewrite(flags, terminal, [spec, ...before, ...after]);
    return rewrite.run(() => convertSpec(rewrite.inputs, spec, { ...rewrite.options, to, before, after }));
  },
};
