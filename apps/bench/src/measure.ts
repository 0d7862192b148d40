// Who runs when, and for how long.
import { startContender, type Contender } from './contender.js';
import { compareTimes, type Comparison, type Round } from './estimate.js';
import { Field } from './field.js';
import type { MemoryCase, Workload } from './workload.js';

/** Operations in one round, at the least. Small sizes get there with many different inputs. */
const ROUND = 200_000;

/** A process begins with short rounds of five inputs or more: one for each comparator. */
const PRIMER = { size: 10_000, operations: 50_000, rounds: 2 };

/**
 * By round: how many times as long as the fastest peer another may take, and stay. It starts wide,
 * since the compiler and the growing heap slow the first rounds severalfold, and stays above what a
 * busy machine adds until every peer has had its chances.
 */
const REACH = [4, 2.5, 2, 1.6, 1.6, 1.6, 1.25];

/** The first so many of those rounds are not counted. */
const WARM_UPS = 2;

/** Above this size a round takes seconds, so the warm-up is at the size of `ROUND`. */
const LARGE = 1_000_000;

/** The lead can change hands at a large size, so the runner-up gets a round there too. */
const FINALISTS = 2;

/** There, each further peer costs many seconds, so only one that is about level stays. */
const LARGE_REACH = 1.1;

/** A cell is steady once the top of its spread is within this many times its bottom. */
const STEADY = 1.06;

/** What no round shows: new processes give a ratio that differs by up to this factor. */
const BETWEEN_RUNS = 1.05;

/** A cell gets `rounds` and `leastMs`; and then up to `mostMs`, until it is steady. */
function effortFor(size: number): { rounds: number; leastMs: number; mostMs: number } {
  if (size > LARGE) return { rounds: 2, leastMs: 3000, mostMs: 8000 };
  return { rounds: 6, leastMs: 1500, mostMs: size < ROUND ? 3500 : 4500 };
}

export interface Settings {
  /** The timed rounds, in place of as many as the spread calls for. */
  rounds?: number;
  start?: (id: string, name: string) => Contender;
}

function inputsFor(workload: Workload, size: number, operations = ROUND): number {
  return workload.inputsPerRound ?? Math.ceil(operations / (workload.operations?.(size) ?? size));
}

async function warmUp(field: Field, workload: Workload, size: number): Promise<void> {
  const small = Math.min(size, PRIMER.size);
  for (let i = 0; i < PRIMER.rounds; i++) {
    await field.round(small, inputsFor(workload, small, PRIMER.operations));
  }
  const medium = Math.min(size, ROUND);
  const rounds: Round[] = [];
  // At a large size, one more round to choose the finalists by.
  while (rounds.length < WARM_UPS + Number(size > LARGE)) {
    rounds.push(await field.round(medium, inputsFor(workload, medium)));
    field.narrow(rounds, REACH[rounds.length - 1], FINALISTS);
  }
  if (size > LARGE) field.narrow(rounds, LARGE_REACH, FINALISTS);
}

/** Times one cell. */
export async function measureTime(
  workload: Workload,
  size: number,
  { rounds, start = startContender }: Settings = {},
): Promise<Comparison> {
  const effort = rounds ? { rounds, leastMs: 0, mostMs: 0 } : effortFor(size);
  const field = new Field(workload, start);
  try {
    await warmUp(field, workload, size);
    const began = performance.now();
    const timed: Round[] = [];
    for (;;) {
      timed.push(await field.round(size, inputsFor(workload, size)));
      const reach = REACH[WARM_UPS + timed.length - 1] ?? REACH.at(-1);
      field.narrow(timed, size > LARGE ? LARGE_REACH : reach);
      const result = compareTimes(timed, workload.isErratic);
      const ms = result.high <= STEADY * result.low ? effort.leastMs : effort.mostMs;
      if (timed.length < effort.rounds || performance.now() - began < ms) continue;
      return { ...result, low: result.low / BETWEEN_RUNS, high: result.high * BETWEEN_RUNS };
    }
  } finally {
    field.stop();
  }
}

/** A smoke run: every contender on one input a round, with no warm-up. */
export async function measureQuickly(
  workload: Workload,
  size: number,
  { rounds = 1, start = startContender }: Settings = {},
): Promise<Comparison> {
  const field = new Field(workload, start);
  try {
    const timed: Round[] = [];
    while (timed.length < rounds) timed.push(await field.round(size, 1));
    return compareTimes(timed);
  } finally {
    field.stop();
  }
}

/** Each contender's bytes per entry, or in all for an empty structure. */
export async function measureMemory(
  { id, contenders }: MemoryCase,
  size: number,
): Promise<Record<string, number>> {
  const bytes: Record<string, number> = {};
  for (const name of Object.keys(contenders)) {
    const contender = startContender<number>(id, name);
    try {
      bytes[name] = await contender.ask({ size, inputs: 1, seed: 1 });
    } finally {
      contender.stop();
    }
  }
  return bytes;
}
