// One contender on one workload, in a process of its own so that it shares no type feedback.
import { randomLcg } from 'd3-random';
import { distinctIntegers } from './inputs.js';
import { mix, type MemoryCase, type Workload } from './workload.js';
import { memoryCases, workloads } from './workloads/index.js';

/** Asks for one round on `inputs` inputs, or for a memory case to be weighed. */
export interface Request {
  size: number;
  inputs: number;
  seed: number;
}

/** Nanoseconds per operation, or bytes. */
export interface Sample {
  value: number;
  checksum: number;
}

const [id, contender] = process.argv.slice(2);
let inputsMade = 0;

async function time(workload: Workload, { size, inputs, seed }: Request): Promise<Sample> {
  const random = randomLcg(seed);
  const runs = Array.from({ length: inputs }, () =>
    workload.contenders[contender](workload.input(size, random, inputsMade++)),
  );
  // Two minor collections move the inputs out of the nursery. A full one would throw away the code
  // of any library whose helper objects are short-lived, and time the compiler instead.
  gc!({ type: 'minor' });
  gc!({ type: 'minor' });
  const start = process.hrtime.bigint();
  const outputs: unknown[] = [];
  for (const run of runs) {
    const output = run();
    // Work on other threads gives a promise. Awaiting any other output would be timed too.
    outputs.push(output instanceof Promise ? await output : output);
  }
  const elapsed = Number(process.hrtime.bigint() - start);
  return {
    value: elapsed / inputs / (workload.operations?.(size) ?? size),
    checksum: outputs.map(workload.checksum).reduce(mix, 0),
  };
}

function liveBytes(): number {
  // The second collection waits for the buffers that the first one freed.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const weighed: unknown[] = [];

function weigh({ contenders, isEmpty }: MemoryCase, { size, seed }: Request): Sample {
  const keys = distinctIntegers(size, randomLcg(seed));
  // Many empty structures, since one is smaller than the noise of the reading.
  const copies = isEmpty ? 50 : 1;
  weighed.push(keys, contenders[contender](keys.slice(0, 1000)));
  const before = liveBytes();
  for (let i = 0; i < copies; i++) weighed.push(contenders[contender](keys));
  return { value: (liveBytes() - before) / (isEmpty ? copies : size), checksum: 0 };
}

process.on('message', async (request: Request) => {
  const workload = workloads.find((candidate) => candidate.id === id);
  const memoryCase = memoryCases.find((candidate) => candidate.id === id);
  process.send!(workload ? await time(workload, request) : weigh(memoryCase!, request));
});
// A workload's threads would keep this process alive after its parent has gone.
process.on('disconnect', () => process.exit());
