import { GuardError } from '../../errors.js';
import { bundleSpec } from '../../transform/bundle.js';
import type { Command } from '../arguments.js';
import { REWRITE_FLAGS, Rewrite } from '../rewrite.js';

export const bundleCommand: Command = {
  flags: REWRITE_FLAGS,
  async run([spec, ...rest], flags, terminal) {
    if (spec === undefined || rest.length > 0) throw new GuardError("'bundle' takes one spec: oas-guard bundle SPEC");
    const rewrite = new Rewrite(flags, terminal, [spec]);
    return rewrite.run(() => bundleSpec(rewrite.inputs, spec, rewrite.options));
  },
};
