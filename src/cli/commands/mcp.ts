import { resolve } from 'node:path';
import { GuardError } from '../../errors.js';
import { serveOnStdio } from '../../serve/protocol/stdio.js';
import { toolkitServer } from '../../serve/toolkit/index.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  usage: [''],
  flags: {
    root: { value: 'DIR', help: 'Read and write only in DIR (default: this folder)' },
    'allow-urls': { help: 'Fetch a spec whose URL a call names' },
  },
  example: '--root .',
  doc: 'serving',
  keepsRunning: true,
  async run(operands, flags, { cwd, err }) {
    if (operands.length > 0)
      throw new GuardError(
        "'mcp' takes no spec, since each call names its own. To serve another folder, use --root DIR",
      );
    serveOnStdio(toolkitServer(resolve(cwd, flags.root ?? '.'), flags['allow-urls'] === true), err);
    return 0;
  },
});
