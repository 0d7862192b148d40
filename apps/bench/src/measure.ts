import { fork } from 'node:child_process';
import { sort } from 'd3-array';
import type { Request, Sample } from './worker.js';
import { OURS, type MemoryCase, type Workload } from './workload.js';

/** Operations in one round, at the least. Small sizes get there with many different inputs. */
const ROUND = 200_000;

/** At most this size, the first warm-up has five inputs or more: one for each comparator. */
const WARM_UP_SIZE = 40_000;

/** Quick workloads repeat that warm-up, as the compiler needs more than a few milliseconds. */
const WARM_UP_NS = 20e6;
const MAX_WARM_UPS = 10;

/** Above this size, slow peers would take most of the run; the last warm-up picks who stays. */
const ALL_PEERS_UP_TO = 1_000_000;
const FINALISTS = 2;

/** At smaller sizes, a peer stays unless it took this many times as long as the fastest. */
const OUT_OF_REACH = 2;

export interface Contender {
  ask(request: Request): Promise<Sample>;
  stop(): void;
}

export function startContender(id: string, name: string): Contender {
  const child = fork(new URL('worker.js', import.meta.url), [id, name], {
    // A young generation that grows during a round costs that round several times its work.
    execArgv: ['--expose-gc', '--max-old-space-size=4096', '--min-semi-space-size=16'],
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
  const all = Object.keys(workload.contenders).map((name) => ({
    name,
    process: start(workload.id, name),
  }));
  let field = all;
  let seed = 0;

  async function round(n: number): Promise<Record<string, number>> {
    const inputs = isQuick ? 1 : Math.ceil(ROUND / (workload.operations?.(n) ?? n));
    const times: Record<string, number> = {};
    const checksums: Record<string, number> = {};
    const first = seed++;
    for (let turn = 0; turn < field.length; turn++) {
      const { name, process } = field[(first + turn) % field.length];
      ({ value: times[name], checksum: checksums[name] } = await process.ask({
        size: n,
        inputs,
        seed,
      }));
    }
    if (new Set(Object.values(checksums)).size > 1) {
      throw new Error(`${workload.id}: checksums differ: ${JSON.stringify(checksums)}`);
    }
    return times;
  }

  try {
    if (!isQuick) {
      for (let spent = 0; spent < WARM_UP_NS && seed < MAX_WARM_UPS;) {
        spent += ROUND * Math.min(...Object.values(await round(Math.min(size, WARM_UP_SIZE))));
      }
      const times = await round(Math.min(size, ROUND));
      const ranked = sort(all, ({ name }) => (name === OURS ? 0 : times[name]));
      const limit = size > ALL_PEERS_UP_TO ? 0 : OUT_OF_REACH * times[ranked[1].name];
      field = ranked.filter(({ name }, place) => place <= FINALISTS || times[name] < limit);
    }
    const timed: Record<string, number>[] = [];
    while (timed.length < rounds) timed.push(await round(size));
    return Object.fromEntries(field.map(({ name }) => [name, timed.map((times) => times[name])]));
  } finally {
    for (const { process } of all) process.stop();
  }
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
