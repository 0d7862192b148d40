import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

const HOST = '127.0.0.1';
const START_TIMEOUT_MS = 60_000;

/** A host and port on loopback that nothing listens on. */
export async function freeAddress() {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return `${HOST}:${port}`;
}

/** Runs a server until this process exits, and waits until `pingUrl` answers. */
export async function startServer(command, args, cwd, pingUrl) {
  const server = spawn(command, args, { cwd, stdio: ['ignore', 'inherit', 'inherit'] });
  server.unref();
  // First, so that it has stopped writing when its folder is removed.
  process.prependListener('exit', () => server.kill('SIGKILL'));
  const signal = AbortSignal.timeout(START_TIMEOUT_MS);
  while (server.exitCode === null && !signal.aborted) {
    const response = await fetch(pingUrl, { signal }).catch(() => undefined);
    if (response?.ok) return;
    await setTimeout(200);
  }
  throw new Error(`${command} did not start at ${pingUrl}`);
}
