import { Command, InvalidArgumentError, Option } from 'commander';
import { measureMemory, measureQuickly, measureTime } from './measure.js';
import { checkInPlainLoops } from './plain-loop.js';
import { writeReport } from './report/write-report.js';
import { currentOrigin, updateResults } from './results.js';
import { run } from './run.js';
import { RUNTIME } from './runtime.js';
import { LARGEST_SIZE, SIZES } from './sizes.js';
import { memoryCases, workloads } from './workloads/index.js';

interface Options {
  sizes: number[];
  rounds?: number;
  means?: boolean;
  quick?: boolean;
  save?: boolean;
  plain?: boolean;
  report?: boolean;
}

/** A mean evens out its cells' errors, so they need not go on until each is steady. */
const ROUNDS_FOR_MEANS = 5;

function wholeNumber(text: string, least: number): number {
  const number = Number(text);
  if (Number.isInteger(number) && number >= least) return number;
  throw new InvalidArgumentError(`Expected a whole number of ${least} or more.`);
}

async function measure(filters: string[], options: Options): Promise<void> {
  const { means, rounds = means ? ROUNDS_FOR_MEANS : undefined, quick = false } = options;
  if (quick && options.save) throw new Error('The figures of a --quick run are not worth saving.');
  const matches = ({ id }: { id: string }): boolean =>
    filters.length === 0 || filters.some((filter) => new RegExp(filter).test(id));
  const timed = means ? workloads.filter(({ size }) => !size) : workloads;
  const weighed = means ? [] : memoryCases;
  const all = [...timed, ...weighed];
  if (!all.some(matches))
    throw new Error(`No workload matches. Try: ${all.map(({ id }) => id).join(', ')}`);

  const origin = options.save ? currentOrigin() : undefined;
  const source = origin && `, commit ${origin.commit}${origin.isDirty ? ' with changes' : ''}`;
  console.log(RUNTIME + (source ?? ''));
  await run({
    workloads: timed.filter(matches),
    memoryCases: weighed.filter(matches),
    sizes: means ? SIZES : options.sizes,
    isQuick: quick,
    time: (workload, size) => (quick ? measureQuickly : measureTime)(workload, size, { rounds }),
    weigh: measureMemory,
    save: origin && ((change) => updateResults(origin, change)),
    print: console.log,
  });
}

const program = new Command('npm run bench --')
  .description('Times the built packages beside their peers.')
  .argument('[filter...]', 'patterns for workload ids, such as tree or sort/by')
  .option(
    '--sizes <list>',
    'sizes, with commas',
    (list) => list.split(',').map((size) => wholeNumber(size, 10)),
    [...SIZES, LARGEST_SIZE],
  )
  .addOption(
    new Option('--means', "only the jobs and sizes in the packages' means").conflicts('sizes'),
  )
  .option('--rounds <count>', 'timed rounds (default: until steady, or out of time)', (count) =>
    wholeNumber(count, 1),
  )
  .option('--quick', 'a smoke run of one small round')
  .option('--save', 'keep the figures for --report')
  .option('--plain', "add a plain timing loop of the README's calls to the saved run")
  .option('--report', 'write the tables of docs/performance.md and README.md from the saved runs')
  .action((filters: string[], options: Options) =>
    options.report
      ? writeReport()
      : options.plain
        ? checkInPlainLoops()
        : measure(filters, options),
  );

await program.parseAsync().catch((error: Error) => program.error(error.message));
