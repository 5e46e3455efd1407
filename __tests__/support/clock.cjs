// Preloaded into the action. Each wait is written to a file and passes at once, while the clock moves on by as much.
const { appendFileSync } = require('node:fs');
const timers = require('node:timers/promises');

const now = Date.now;
let skipped = 0;
Date.now = () => now() + skipped;
timers.setTimeout = async (milliseconds) => {
  skipped += milliseconds;
  appendFileSync(process.env.WAITS_FILE, `${milliseconds}\n`);
};
require('node:module').syncBuiltinESMExports();
