import { GuardError } from '../../errors.js';
import { addressIn, listen } from '../../serve/listening.js';
import { createService } from '../../serve/service/server.js';
import { type Command, countIn } from '../arguments.js';

export const serveCommand: Command = {
  flags: ['http', 'workers', 'queue', 'time-limit', 'memory-limit'],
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
};
