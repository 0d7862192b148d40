import { fork } from 'node:child_process';
import { FORK_OPTIONS } from './runtime.js';
import type { Request, Sample } from './worker.js';

/** One library's process, for one workload or memory case. */
export interface Contender<Answer = Sample> {
  /** Rejects if the process ends or hangs. */
  ask(request: Request): Promise<Answer>;
  stop(): void;
}

/** Several times what the slowest round of that size takes. */
function patienceMs(size: number): number {
  return 30_000 + size / 20;
}

export function startContender<Answer = Sample>(
  id: string,
  name: string,
  script: URL = new URL('worker.js', import.meta.url),
): Contender<Answer> {
  const child = fork(script, [id, name], FORK_OPTIONS);
  const ended = new Promise<string>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
  });
  return {
    ask(request) {
      let timer: NodeJS.Timeout;
      return new Promise<Answer>((resolve, reject) => {
        const ms = patienceMs(request.size);
        const fail = (why: string): void => reject(new Error(`${name} ${why}`));
        timer = setTimeout(fail, ms, `gave no answer in ${Math.round(ms / 1000)} s`);
        void ended.then((how) => fail(`ended early (${how})`));
        child.once('message', (answer) => resolve(answer as Answer));
        // A send fails only if the process has gone, which `ended` tells better.
        child.send(request, () => {});
      }).finally(() => clearTimeout(timer));
    },
    stop: () => void child.kill('SIGKILL'),
  };
}
