// The one estimator: contenders take turns at short rounds, so that the machine's drift cancels.
import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { mean, quantile, sort } from 'd3-array';

/** What a process is to time. `root` is the checkout whose build it loads. */
export interface Entrant {
  id: string;
  library: string;
  root: string;
}

/** The milliseconds of a round, or the bytes of a structure. */
export interface Answer {
  cost: number;
  checksum: number;
}

export interface Contender {
  /** Has it do a round. Without a size, waits for it to be ready. */
  ask(size?: number): Promise<Answer>;
  stop(): void;
}

/** A rival's cost over ours: the median of the rounds, between its quartiles. */
export interface Ratio {
  rival: string;
  low: number;
  median: number;
  high: number;
}

/** The rounds of one set of processes at a size. They go on for `ms` for each contender, at least. */
export type Stage = { size: number; warmUps: number; rounds: number; ms: number };

/** Far above the slowest job, so that only a hang meets it. */
const PATIENCE_MS = 120_000;

// Bun would follow the `paths` of tsconfig.json, which lead to the packages' sources.
const BUN_CONFIG = fileURLToPath(new URL('../tsconfig.bun.json', import.meta.url));
const FLAGS = process.versions.bun ? [`--tsconfig-override=${BUN_CONFIG}`] : [];

export function start(
  entrant: Entrant,
  flags: string[],
  script: URL = new URL('worker.js', import.meta.url),
): Contender {
  // Nothing else of the environment, which may hold flags.
  const env = { ENTRANT: JSON.stringify(entrant) };
  const child = fork(script, { env, execArgv: [...FLAGS, ...flags], timeout: PATIENCE_MS });
  const ended = new Promise((resolve) =>
    child.on('exit', (code, signal) => resolve(signal ?? code)),
  );
  return {
    ask: (size) =>
      new Promise((resolve, reject) => {
        void ended.then((how) => reject(new Error(`${entrant.library} ended early (${how})`)));
        child.once('message', (answer) => resolve(answer as Answer));
        // A send fails only if the process has gone, which `ended` tells better.
        if (size) child.send(size, () => {});
      }),
    stop: () => void child.kill('SIGKILL'),
  };
}

/** For each stage, each contender's cost in each timed round. Each set of processes compiles anew. */
export async function race(
  starters: Record<string, () => Contender>,
  stages: Stage[],
  sets: number,
): Promise<Record<string, number[]>[]> {
  const names = Object.keys(starters);
  const costs = stages.map(() => Object.fromEntries(names.map((name) => [name, [] as number[]])));
  for (let set = 0; set < sets; set++) {
    const contenders = names.map((name) => starters[name]());
    try {
      await Promise.all(contenders.map((contender) => contender.ask()));
      for (const [stage, { size, warmUps, rounds, ms }] of stages.entries()) {
        for (let round = -warmUps, end = 0; round < rounds || performance.now() < end; round++) {
          if (round === 0) end = performance.now() + ms * names.length;
          const sums: Record<string, number> = {};
          // Each set has another first, and none does two rounds in a row on a warm cache.
          for (const i of names.map((_, turn) => (set + turn) % names.length)) {
            const { cost, checksum } = await contenders[i].ask(size);
            sums[names[i]] = checksum;
            if (round >= 0) costs[stage][names[i]].push(cost);
          }
          if (new Set(Object.values(sums)).size > 1)
            throw new Error(`the answers differ at ${size}: ${JSON.stringify(sums)}`);
        }
      }
    } finally {
      for (const contender of contenders) contender.stop();
    }
  }
  return costs;
}

/** Each rival against us, the fastest first. */
export function ratiosOf(ours: number[], rivals: Record<string, number[]>): Ratio[] {
  const ratios = Object.entries(rivals).map(([rival, costs]) => {
    const each = costs.map((cost, round) => cost / ours[round]);
    const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(each, share)!);
    return { rival, low, median, high };
  });
  return sort(ratios, ({ median }) => median);
}

export function geometricMean(ratios: number[]): number {
  return Math.exp(mean(ratios, Math.log)!);
}
