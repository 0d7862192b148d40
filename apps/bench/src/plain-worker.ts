// One contender in the timing loop that a user would write: default flags, and the mean of all rounds.
import { randomLcg } from 'd3-random';
import { workloads } from './workloads/index.js';

const WARM_UPS = 2;
const OPERATIONS = 200_000;
const LEAST_ROUNDS = 4;
const LEAST_MS = 200;

const [id, contender, sizeText] = process.argv.slice(2);
const workload = workloads.find((candidate) => candidate.id === id)!;
const size = Number(sizeText);
const inputs = Math.ceil(OPERATIONS / (workload.operations?.(size) ?? size));
const random = randomLcg(1);
const outputs: unknown[] = [];

let total = 0;
let round = -WARM_UPS;
for (; round < LEAST_ROUNDS || total < LEAST_MS; round++) {
  const runs = Array.from({ length: inputs }, (_, i) =>
    workload.contenders[contender](workload.input(size, random, i)),
  );
  const start = performance.now();
  for (const run of runs) outputs[0] = run();
  if (round >= 0) total += performance.now() - start;
}
console.log(total / round);
