// One contender at one job, in a process of its own so that it shares no type feedback.
import { setTimeout as sleep } from 'node:timers/promises';
import { generate, seeded } from './inputs.js';
import { entrant } from './kit.js';
import type { Answer } from './race.js';
import { mix, type Workload } from './workload.js';
import { workloads } from './workloads/index.js';

/** A round takes a few milliseconds. Small sizes get there with too many inputs to be learnt. */
const OPERATIONS = 20_000;

/** The size of the jobs that a process runs first, so that it has seen several comparators. */
const EARLIER_SIZE = 2000;

/** A shorter round leaves little work behind, and waiting would leave time for too few rounds. */
const SHORT_ROUND_MS = 2;

/** How often `settle` waits for a millisecond before it gives up. */
const MAX_WAITS = 200;

const { id, library: name } = entrant;

/** Gives a function that does one round. */
function timer(job: Workload, size: number, operations: number): () => Promise<Answer> {
  const library = job.libraries[name];
  const random = seeded(1);
  const count = Math.ceil(operations / (job.operations?.(size) ?? size));
  const inputs = generate(count, () => job.input(size, random));
  let runs: (() => unknown)[] | undefined;
  return async () => {
    if (!runs || job.consumes) runs = inputs.map((input) => job.prepare(library, input));
    const start = performance.now();
    let outputs = runAll(runs);
    if (outputs[0] instanceof Promise) outputs = await Promise.all(outputs);
    const cost = performance.now() - start;
    return { cost, checksum: outputs.map(job.checksum ?? Number).reduce(mix, 0) };
  };
}

function runAll(runs: (() => unknown)[]): unknown[] {
  const outputs = new Array<unknown>(runs.length);
  for (let i = 0; i < runs.length; i++) outputs[i] = runs[i]();
  return outputs;
}

/**
 * Waits until this process is idle. The garbage collector and the compiler go on working in other
 * threads after a round, and on a small machine they would slow the next contender's round.
 */
async function settle(): Promise<void> {
  for (let waits = 0; waits < MAX_WAITS; waits++) {
    const [start, usage] = [performance.now(), process.cpuUsage()];
    await sleep(1);
    const { user, system } = process.cpuUsage(usage);
    if ((user + system) / 1000 < (performance.now() - start) / 2) return;
  }
}

function liveBytes(): number {
  // The second collection waits for the buffers that the first one freed.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const held: unknown[] = [];

function weigh(job: Workload, size: number): Answer {
  const library = job.libraries[name];
  const [build, buildFew] = [size, 1000].map((n) => job.prepare(library, job.input(n, seeded(1))));
  // One empty structure is smaller than the noise of the reading.
  const copies = job.weighs === 'whole' ? 50 : 1;
  held.push(build, buildFew());
  const before = liveBytes();
  held.push(generate(copies, build));
  return { cost: (liveBytes() - before) / (copies > 1 ? copies : size), checksum: 0 };
}

const job = workloads.find((each) => each.id === id)!;
for (const other of job.after ?? []) await timer(other, EARLIER_SIZE, 2 * EARLIER_SIZE)();
let current: { size: number; round: () => Promise<Answer> } | undefined;
process.on('message', async (size: number) => {
  if (job.weighs) return process.send!(weigh(job, size));
  if (current?.size !== size) current = { size, round: timer(job, size, OPERATIONS) };
  const answer = await current.round();
  if (answer.cost > SHORT_ROUND_MS) await settle();
  return process.send!(answer);
});
// A workload's threads would keep this process alive after its parent has gone.
process.on('disconnect', () => process.exit());
process.send!({});
