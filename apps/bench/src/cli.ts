import { Command, InvalidArgumentError } from 'commander';
import { measureMemory, measureTime } from './measure.js';
import { writeReport } from './report/write-report.js';
import { aimFor, compareTimes, MEMORY_SIZE, SIZES, updateResults } from './results.js';
import { OURS } from './workload.js';
import { memoryCases, workloads } from './workloads/index.js';

interface Options {
  sizes: number[];
  rounds?: number;
  quick?: boolean;
  save?: boolean;
  report?: boolean;
}

function wholeNumber(text: string, least: number): number {
  const number = Number(text);
  if (Number.isInteger(number) && number >= least) return number;
  throw new InvalidArgumentError(`Expected a whole number of ${least} or more.`);
}

async function run(filters: string[], options: Options): Promise<void> {
  const matches = ({ id }: { id: string }): boolean =>
    filters.length === 0 || filters.some((filter) => new RegExp(filter).test(id));
  const all = [...workloads, ...memoryCases];
  if (!all.some(matches))
    throw new Error(`No workload matches. Try: ${all.map(({ id }) => id).join(', ')}`);
  const isQuick = options.quick ?? false;
  if (isQuick && options.save)
    throw new Error('The figures of a --quick run are not worth saving.');
  console.log(
    isQuick
      ? 'Smoke run: checksums count, figures do not.'
      : "Fastest peer's time over ours, with its spread:",
  );

  for (const workload of workloads.filter(matches)) {
    for (const size of isQuick ? [1000] : workload.size ? [workload.size] : options.sizes) {
      const rounds = options.rounds ?? (isQuick ? 1 : size > 1e6 ? 3 : 5);
      const result = compareTimes(await measureTime(workload, size, rounds, isQuick));
      const { ratio, low, high, peer, ourTime, peerTime } = result;
      const aim = aimFor(workload, size);
      console.log(
        `${workload.id.padEnd(18)}${String(size).padStart(8)}  ${ratio.toFixed(2)}x (${low.toFixed(2)}-${high.toFixed(2)})`,
        ` ${ourTime.toFixed(1)} ns, ${peer} ${peerTime.toFixed(1)} ns${ratio < aim && !isQuick ? `  BELOW ${aim}x` : ''}`,
      );
      if (options.save) updateResults(({ times }) => ((times[workload.id] ??= {})[size] = result));
    }
  }
  for (const memoryCase of memoryCases.filter(matches)) {
    const bytes = await measureMemory(memoryCase, isQuick ? 10_000 : MEMORY_SIZE);
    const figures = Object.entries(bytes).map(([name, count]) => `${name} ${count.toFixed(1)}`);
    const miss =
      !isQuick && bytes[OURS] > (memoryCase.bar ?? Infinity) ? `  ABOVE ${memoryCase.bar}` : '';
    console.log(`${memoryCase.id.padEnd(18)}bytes: ${figures.join(', ')}${miss}`);
    if (options.save) updateResults((results) => (results.bytes[memoryCase.id] = bytes));
  }
}

const program = new Command('npm run bench --')
  .description('Times the built packages beside their peers.')
  .argument('[filter...]', 'patterns for workload ids, such as tree or sort/by')
  .option(
    '--sizes <list>',
    'sizes, with commas',
    (list) => list.split(',').map((size) => wholeNumber(size, 100)),
    SIZES,
  )
  .option('--rounds <count>', 'timed rounds (default: 5, and 3 above a million)', (count) =>
    wholeNumber(count, 1),
  )
  .option('--quick', 'a smoke run of one small round')
  .option('--save', 'keep the figures for --report')
  .option('--report', 'write docs/performance.md from the saved figures')
  .action((filters: string[], options: Options) =>
    options.report ? writeReport() : run(filters, options),
  );

await program.parseAsync().catch((error: Error) => program.error(error.message));
