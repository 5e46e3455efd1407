const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let isHolding = false;

function release(): void {
  isHolding = false;
  for (const signal of SIGNALS) process.off(signal, passOn);
}

/** Unless the program listens for the signal itself, it now ends the process as it would have at once. */
function passOn(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/**
 * Makes an interrupt wait until the synchronous work that follows is done. Node hands a signal to a listener only
 * between turns of the event loop, and it takes two turns to be sure that it has looked for one.
 */
export function holdSignals(): void {
  if (isHolding) return;
  isHolding = true;
  for (const signal of SIGNALS) process.prependListener(signal, passOn);
  setImmediate(() => setImmediate(release));
}
