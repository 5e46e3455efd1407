#!/usr/bin/env node
import Module from 'node:module';
import { codeOf } from '../errors.js';
import { run } from './run.js';

// From version 22.1, Node can keep the compiled code of the command's modules between runs.
(Module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') process.exitCode = 2;
});

// Standard output is the report's alone, by whatever way a ruleset's script gets at the real console.
const out = process.stdout.write.bind(process.stdout);
if (process.argv.includes('--allow-functions')) process.stdout.write = process.stderr.write.bind(process.stderr);

// If a ruleset's function never settles, the process ends without a verdict, and that must not read as a pass.
process.exitCode = 2;
void run(process.argv.slice(2), {
  cwd: process.cwd(),
  colour: process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  out,
  err: (text) => process.stderr.write(text),
}).then((status) => (process.exitCode = status));
