import { GuardError } from '../../errors.js';
import { addressIn, listen } from '../../serve/listening.js';
import { createService } from '../../serve/service/server.js';
import { countIn } from '../arguments.js';
import { defineCommand } from '../command.js';

export const command = defineCommand({
  usage: [''],
  flags: {
    http: { value: '[HOST]:PORT', help: 'Where to listen (default: port 8080 of loopback)' },
    workers: { value: 'N', help: 'Checks at once (default: the cores, from 2 to 8)' },
    queue: { value: 'N', help: 'Checks that may wait (default: 100)' },
    'time-limit': { value: 'SECONDS', help: 'For one check (default: 30)' },
    'memory-limit': { value: 'MIB', help: 'For one check (default: 1024)' },
  },
  example: '--http :3000',
  doc: 'serving',
  keepsRunning: true,
  async run(operands, flags, { err }) {
    if (operands.length > 0)
      throw new GuardError("'serve' takes no spec, since each request brings its own. For a port, use --http :8080");
    const address = addressIn(flags.http ?? ':8080');
    const limits = {
      workers: countIn(flags, 'workers', 1),
      queue: countIn(flags, 'queue', 0),
      seconds: countIn(flags, 'time-limit', 1),
      mebibytes: countIn(flags, 'memory-limit', 32),
    };
    await listen(createService(limits, err), address, err);
    return 0;
  },
});
