// Who runs when, and for how long.
import { startContender, type Contender } from './contender.js';
import { compareTimes, type Comparison, type Heat, type Round } from './estimate.js';
import { Field } from './field.js';
import type { MemoryCase, Workload } from './workload.js';

/** Operations in one round, at the least. Small sizes get there with many different inputs. */
const ROUND = 200_000;

/** A process begins with short rounds of five inputs or more: one for each comparator. */
const PRIMER = { size: 10_000, operations: 50_000, rounds: 2 };

/**
 * One entry for each warm-up round: how many times as long as the fastest peer another may take, and
 * stay. It starts wide, since the compiler and the growing heap slow the first rounds severalfold.
 */
const WARM_UP_REACH = [4, 2.5, 2];

/** The same once warm: more than a busy machine slows a round. */
const REACH = 1.6;

/** The same after a whole heat, when every peer has had quiet moments. */
const FINAL_REACH = 1.2;

/** Above this size a round takes seconds: there is one heat, warmed up at the size of `ROUND`. */
const LARGE = 1_000_000;

/** The lead can change hands at a large size, so the runner-up gets a round there too. */
const FINALISTS = 2;

/** Two heats; and a third if the top of their spread is over this many times its bottom. */
const STEADY = 1.15;

/** Seeds of one heat, more than it can use. */
const SEEDS = 1_000_000;

/** A heat is timed until it has had this many rounds and this much time. */
function leastEffort(size: number): { rounds: number; ms: number } {
  if (size > LARGE) return { rounds: 2, ms: 10_000 };
  return { rounds: 4, ms: size < ROUND ? 700 : 1500 };
}

export interface Settings {
  /** The timed rounds of each heat, in place of a share of time. */
  rounds?: number;
  /** In place of as many as the spread calls for. */
  heats?: number;
  start?: (id: string, name: string) => Contender;
}

function inputsFor(workload: Workload, size: number, operations = ROUND): number {
  return Math.ceil(operations / (workload.operations?.(size) ?? size));
}

async function warmUp(field: Field, workload: Workload, size: number): Promise<void> {
  const small = Math.min(size, PRIMER.size);
  for (let i = 0; i < PRIMER.rounds; i++) {
    await field.round(small, inputsFor(workload, small, PRIMER.operations));
  }
  const medium = Math.min(size, ROUND);
  const rounds: Round[] = [];
  for (const reach of WARM_UP_REACH) {
    rounds.push(await field.round(medium, inputsFor(workload, medium)));
    field.narrow(rounds, reach, size > LARGE || rounds.length === 1 ? FINALISTS : 1);
  }
  if (size > LARGE) field.narrow(rounds, FINAL_REACH, FINALISTS);
}

async function timeHeat(
  field: Field,
  workload: Workload,
  size: number,
  rounds?: number,
): Promise<Heat> {
  const effort = rounds ? { rounds, ms: 0 } : leastEffort(size);
  const end = performance.now() + effort.ms;
  const heat: Heat = [];
  while (heat.length < effort.rounds || performance.now() < end) {
    heat.push(await field.round(size, inputsFor(workload, size)));
    // One round of a smaller size is brief enough to be all bad luck.
    if (size > LARGE || heat.length > 1) field.narrow(heat, REACH);
  }
  field.narrow(heat, FINAL_REACH);
  return heat;
}

/** Times one cell. Each heat has new processes, since the compiler may settle differently in each. */
export async function measureTime(
  workload: Workload,
  size: number,
  { rounds, heats: fixedHeats, start = startContender }: Settings = {},
): Promise<Comparison> {
  let names = Object.keys(workload.contenders);
  const heats: Heat[] = [];
  for (;;) {
    const field = new Field(names, (name) => start(workload.id, name), heats.length * SEEDS + 1);
    try {
      await warmUp(field, workload, size);
      heats.push(await timeHeat(field, workload, size, rounds));
    } finally {
      field.stop();
    }
    names = field.names;
    const result = compareTimes(heats, workload.isErratic);
    const wanted = size > LARGE ? 1 : result.high / result.low > STEADY ? 3 : 2;
    if (heats.length >= (fixedHeats ?? wanted)) return result;
  }
}

/** A smoke run: every contender on one input a round, with no warm-up. */
export async function measureQuickly(
  { id, contenders }: Workload,
  size: number,
  { rounds = 1, start = startContender }: Settings = {},
): Promise<Comparison> {
  const field = new Field(Object.keys(contenders), (name) => start(id, name), 1);
  try {
    const heat: Heat = [];
    while (heat.length < rounds) heat.push(await field.round(size, 1));
    return compareTimes([heat]);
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
