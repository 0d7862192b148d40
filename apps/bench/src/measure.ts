import { fork } from 'node:child_process';
import type { Request, Sample } from './worker.js';
import type { MemoryCase, Workload } from './workload.js';

/** Operations in one round, at the least. Small sizes get there with many different inputs. */
const ROUND = 200_000;

/** The warm-up uses five inputs, one for each comparator, of at most this size. */
const WARM_UP_SIZE = 40_000;

export interface Contender {
  ask(request: Request): Promise<Sample>;
  stop(): void;
}

export function startContender(id: string, name: string): Contender {
  const child = fork(new URL('worker.js', import.meta.url), [id, name], {
    execArgv: ['--expose-gc', '--max-old-space-size=4096'],
  });
  return {
    ask: (request) =>
      new Promise((resolve, reject) => {
        const onExit = (): void => reject(new Error(`${id}: the process of ${name} ended early`));
        child.once('exit', onExit).once('message', (sample: Sample) => {
          child.off('exit', onExit);
          resolve(sample);
        });
        child.send(request);
      }),
    stop: () => void child.kill(),
  };
}

/** Each contender's nanoseconds per operation, round by round. Only one process works at a time. */
export async function measureTime(
  workload: Workload,
  size: number,
  rounds: number,
  isQuick: boolean,
  start: typeof startContender = startContender,
): Promise<Record<string, number[]>> {
  const names = Object.keys(workload.contenders);
  const contenders = names.map((name) => start(workload.id, name));
  const times = names.map((): number[] => []);
  const inputsFor = (n: number): number => Math.ceil(ROUND / (workload.operations?.(n) ?? n));
  const small = Math.min(size, WARM_UP_SIZE);
  const warmUps = isQuick ? [] : [small, small, Math.min(size, ROUND)];
  try {
    for (const [round, n] of [...warmUps, ...Array<number>(rounds).fill(size)].entries()) {
      const request = { size: n, inputs: isQuick ? 1 : inputsFor(n), seed: round + 1 };
      const checksums: Record<string, number> = {};
      for (let turn = 0; turn < names.length; turn++) {
        const i = (round + turn) % names.length;
        const { value, checksum } = await contenders[i].ask(request);
        checksums[names[i]] = checksum;
        if (round >= warmUps.length) times[i].push(value);
      }
      if (new Set(Object.values(checksums)).size > 1) {
        throw new Error(`${workload.id}: checksums differ: ${JSON.stringify(checksums)}`);
      }
    }
  } finally {
    for (const contender of contenders) contender.stop();
  }
  return Object.fromEntries(names.map((name, i) => [name, times[i]]));
}

/** Each contender's bytes per entry, or in all for an empty structure. */
export async function measureMemory(
  { id, contenders }: MemoryCase,
  size: number,
): Promise<Record<string, number>> {
  const bytes: Record<string, number> = {};
  for (const name of Object.keys(contenders)) {
    const contender = startContender(id, name);
    try {
      bytes[name] = (await contender.ask({ size, inputs: 1, seed: 1 })).value;
    } finally {
      contender.stop();
    }
  }
  return bytes;
}
