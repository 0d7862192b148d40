// One contender on one workload, in a process of its own so that it shares no type feedback.
import { sum } from 'd3-array';
import { randomLcg } from 'd3-random';
import { distinctIntegers } from './inputs.js';
import { collectYoung, REPORTS_PAUSES, touchYoungGeneration, watchPauses } from './runtime.js';
import { mix, type MemoryCase, type Workload } from './workload.js';
import { memoryCases, workloads } from './workloads/index.js';

/** Asks for one round on `inputs` inputs, or for a memory case to be weighed. */
export interface Request {
  size: number;
  inputs: number;
  seed: number;
}

/** A part of a round, in nanoseconds per operation. */
export interface Slice {
  elapsed: number;
  /** How much of that the collector's pauses took. */
  paused: number;
}

export interface Sample {
  slices: Slice[];
  checksum: number;
}

/**
 * A short slice is likelier to fit in a quiet moment. Where pauses cannot be told from work, a round
 * stays whole, so that no choice among slices leaves out the collector.
 */
const SLICES = REPORTS_PAUSES ? 4 : 1;

if (import.meta.resolve('@sortkit/heap').endsWith('.ts')) {
  throw new Error('This runtime loads the sources of the packages, and users get their builds.');
}

const [id, contender] = process.argv.slice(2);
const takePauses = watchPauses();
let roundsBegun = 0;
let inputsMade = 0;

async function time(workload: Workload, { size, inputs, seed }: Request): Promise<Sample> {
  // Before the second round, which a smoke run does not reach.
  if (++roundsBegun === 2) touchYoungGeneration();
  const random = randomLcg(seed);
  const runs = Array.from({ length: inputs }, () =>
    workload.contenders[contender](workload.input(size, random, inputsMade++)),
  );
  // Two minor collections move the inputs out of the nursery. A full one would throw away the code
  // of any library whose helper objects are short-lived, and time the compiler instead.
  collectYoung();
  collectYoung();

  const outputs: unknown[] = [];
  const spans: { start: number; end: number; count: number }[] = [];
  const perSlice = Math.ceil(inputs / SLICES);
  while (outputs.length < inputs) {
    const count = Math.min(perSlice, inputs - outputs.length);
    const start = performance.now();
    for (let i = 0; i < count; i++) {
      const output = runs[outputs.length]();
      // Work on other threads gives a promise. Awaiting any other output would be timed too.
      outputs.push(output instanceof Promise ? await output : output);
    }
    spans.push({ start, end: performance.now(), count });
  }

  const checksum = outputs.map(workload.checksum).reduce(mix, 0);
  const pauses = await takePauses();
  const slices = spans.map(({ start, end, count }) => {
    const scale = 1e6 / count / (workload.operations?.(size) ?? size);
    const within = pauses.filter(({ startTime }) => startTime >= start && startTime < end);
    return { elapsed: (end - start) * scale, paused: sum(within, (p) => p.duration) * scale };
  });
  return { slices, checksum };
}

function liveBytes(): number {
  // The second collection waits for the buffers that the first one freed.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const weighed: unknown[] = [];

function weigh({ contenders, isEmpty }: MemoryCase, { size, seed }: Request): number {
  const keys = distinctIntegers(size, randomLcg(seed));
  // Many empty structures, since one is smaller than the noise of the reading.
  const copies = isEmpty ? 50 : 1;
  weighed.push(keys, contenders[contender](keys.slice(0, 1000)));
  const before = liveBytes();
  for (let i = 0; i < copies; i++) weighed.push(contenders[contender](keys));
  return (liveBytes() - before) / (isEmpty ? copies : size);
}

process.on('message', async (request: Request) => {
  const workload = workloads.find((candidate) => candidate.id === id);
  const memoryCase = memoryCases.find((candidate) => candidate.id === id);
  process.send!(workload ? await time(workload, request) : weigh(memoryCase!, request));
});
// A workload's threads would keep this process alive after its parent has gone.
process.on('disconnect', () => process.exit());
