#!/usr/bin/env node
import { describeSystemError } from './files/input-file.js';
import { main } from './terminal/main.js';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen all it wants.
  if (error.code === 'EPIPE') process.exit(0);
  process.stderr.write(`error: standard output: ${describeSystemError(error)}\n`);
  process.exit(1);
});
// With standard error closed there is nowhere to report to; the exit code still tells.
process.stderr.on('error', () => {});

void main(process.argv.slice(2), process).then((code) => {
  process.exitCode = code;
});
