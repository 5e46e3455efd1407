import { GuardError } from '../../errors.js';
import { convertSpec } from '../../transform/convert/index.js';
import { defineCommand } from '../command.js';
import { REWRITE_FLAGS, Rewrite } from '../rewrite.js';

export const command = defineCommand({
  usage: ['SPEC --to VERSION'],
  flags: {
    to: { value: 'VERSION', help: '2.0, 3.0, 3.1 or 3.2' },
    before: { value: 'OVERLAY', repeats: true, help: 'Apply an overlay to the input' },
    after: { value: 'OVERLAY', repeats: true, help: 'Apply an overlay to the result' },
    ...REWRITE_FLAGS,
  },
  example: 'openapi.yaml --to 3.2 --output converted.yaml',
  doc: 'rewriting',
  async run([spec, ...rest], flags, terminal) {
    const { to, before = [], after = [] } = flags;
    if (spec === undefined || rest.length > 0 || to === undefined)
      throw new GuardError("'convert' takes one spec and a version: oas-guard convert SPEC --to 3.1");
    const rewrite = new Rewrite(flags, terminal, [spec, ...before, ...after]);
    return rewrite.run(() => convertSpec(rewrite.inputs, spec, { ...rewrite.options, to, before, after }));
  },
});
