import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { lazy } from '../../base/collections.js';
import { GuardError } from '../../errors.js';

/**
 * Standard output is the report's, so what a script prints goes to standard error. It may print a pull request's text,
 * and GitHub's runner obeys a line that starts with `::` or holds `##[`.
 */
function scriptOutput(): Writable {
  return new Writable({
    write(chunk: Buffer, _, done) {
      process.stderr.write(String(chunk).replace(/^(\s*):(?=:)|#(?=#\[)/gm, '$& '));
      done();
    },
  });
}

function refuseExit(): never {
  throw new GuardError("it calls 'process.exit', which would end the check without a verdict");
}

/** The `console` and the `process` that a ruleset's scripts see. */
export const scriptGlobals = lazy(() => {
  const output = scriptOutput();
  const replaced = new Map<unknown, unknown>([
    ['stdout', output],
    ['stderr', output],
    ['exit', refuseExit],
  ]);
  return {
    console: Object.assign(new Console(output), { Console }),
    process: new Proxy(process, { get: (real, key): unknown => replaced.get(key) ?? Reflect.get(real, key) }),
  };
});
