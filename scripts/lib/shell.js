import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Far above any step, so that only a hang meets it. */
const TIMEOUT_MS = 10 * 60_000;

/**
 * Runs a command and gives its standard output. If it fails, the error holds all that it printed.
 * `env` adds to the environment; a value of `undefined` removes a variable.
 */
export function run(command, args, cwd, env = {}) {
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: TIMEOUT_MS,
  });
  if (status === 0) return stdout;
  const output = error?.message ?? stdout + stderr;
  throw new Error(`"${command} ${args.join(' ')}" failed in ${cwd}\n${output}`);
}

/** A new folder outside the checkout, removed when the process exits. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sortkit-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Names a step, then runs it. */
export function step(title, action) {
  console.log(`- ${title}`);
  return action();
}
