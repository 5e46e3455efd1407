#!/usr/bin/env node
import Module from 'node:module';
import { onStep } from '../base/progress.js';
import { GuardError, codeOf, messageOf } from '../errors.js';
import { printable } from '../report/escape.js';
import { isReaderGone, writeFully } from '../source/fs/descriptors.js';
import { run } from './run.js';
import { StatusLine } from './status-line.js';

// From version 22.1, Node can keep the compiled code of the command's modules between runs.
(Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

const writeToTerminal = process.stdout.write.bind(process.stdout);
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

function writeFailure(error: unknown): GuardError {
  const cause = codeOf(error) ?? messageOf(error);
  return new GuardError(
    `cannot write to standard output (${cause}), so what it holds is incomplete. Check the free space, and where it is redirected to`,
  );
}

function out(text: string): void {
  statusLine?.clear();
  try {
    // A terminal needs its stream, which knows the console's encoding on Windows.
    if (process.stdout.isTTY) writeToTerminal(text);
    else writeFully(process.stdout.fd, text);
  } catch (error) {
    throw writeFailure(error);
  }
}

process.stdout.on('error', (error) => {
  if (!isReaderGone(error)) stop(writeFailure(error).message);
});
// If standard error cannot be written, there is nowhere to say so, and the exit status must still tell the verdict.
process.stderr.on('error', () => undefined);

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
  out,
  err,
  showProgress: statusLine && (() => onStep((step) => statusLine.show(step))),
}).then((status) => {
  statusLine?.clear();
  hasVerdict = true;
  process.exitCode = status;
});
