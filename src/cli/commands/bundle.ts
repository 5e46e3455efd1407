import { GuardError } from '../../errors.js';
import { bundleSpec } from '../../transform/bundle.js';
import { defineCommand } from '../command.js';
import { REWRITE_FLAGS, Rewrite } from '../rewrite.js';

export const command = defineCommand({
  usage: ['SPEC'],
  flags: REWRITE_FLAGS,
  example: 'openapi.yaml --output bundled.yaml',
  doc: 'rewriting',
  async run([spec, ...rest], flags, terminal) {
    if (spec === undefined || rest.length > 0) throw new GuardError("'bundle' takes one spec: oas-guard bundle SPEC");
    const rewrite = new Rewrite(flags, terminal, [spec]);
    return rewrite.run(() => bundleSpec(rewrite.inputs, spec, rewrite.options));
  },
});
