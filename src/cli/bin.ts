#!/usr/bin/env node
import Module from 'node:module';
import { onStep } from '../base/progress.js';
import { codeOf, messageOf } from '../errors.js';
import { printable } from '../report/escape.js';
import { run } from './run.js';
import { StatusLine } from './status-line.js';

// From version 22.1, Node can keep the compiled code of the command's modules between runs.
(Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') process.exitCode = 2;
});

const out = process.stdout.write.bind(process.stdout);
const statusLine = process.stderr.isTTY && process.env.TERM !== 'dumb' ? new StatusLine(process.stderr) : undefined;
let hasVerdict = false;

function err(text: string): void {
  statusLine?.clear();
  process.stderr.write(text);
}

function stop(cause: string): never {
  err(`oas-guard: ${printable(cause)}\n`);
  process.exit(2);
}

if (process.argv.includes('--allow-functions')) {
  // Standard output is the report's alone, by whatever way a ruleset's script gets at the real console.
  process.stdout.write = process.stderr.write.bind(process.stderr);
  process.on('uncaughtException', (error) =>
    stop(
      `a script of the ruleset threw '${messageOf(error)}' in work that it did not wait for. Have its function await that work`,
    ),
  );
  process.on('beforeExit', () => {
    if (!hasVerdict) stop('a function of the ruleset gave a promise that never settles. Have it resolve in every case');
  });
}

void run(process.argv.slice(2), {
  cwd: process.cwd(),
  colour: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  out(text) {
    statusLine?.clear();
    out(text);
  },
  err,
  showProgress: statusLine && (() => onStep((step) => statusLine.show(step))),
}).then((status) => {
  statusLine?.clear();
  hasVerdict = true;
  process.exitCode = status;
});
