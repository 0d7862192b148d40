import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { buildCommit } from './checkout.js';
import { measure } from './measure.js';
import { writeReport } from './report.js';
import { newRun, saveRun } from './results.js';
import { workloads } from './workloads/index.js';

interface Options {
  sizes?: number[];
  against?: string;
  quick?: boolean;
  save?: boolean;
  report?: boolean;
}

function readSizes(list: string): number[] {
  const sizes = list.split(',').map(Number);
  if (sizes.every((size) => Number.isInteger(size) && size >= 10)) return sizes;
  throw new InvalidArgumentError('Expected whole numbers of 10 or more.');
}

async function main(filters: string[], { against, ...options }: Options): Promise<void> {
  if (options.report) return writeReport();
  const jobs = workloads.filter(({ id }) => new RegExp(filters.join('|')).test(id));
  if (jobs.length === 0)
    throw new Error(`No job matches. Try: ${workloads.map(({ id }) => id).join(', ')}`);
  const isFolder = against && existsSync(resolve(against, 'packages/compare/dist'));
  const other = against && (isFolder ? resolve(against) : buildCommit(against));
  const run = newRun();
  console.log(`${run.runtime}, commit ${run.commit}. A ratio is the rival's time over ours.`);
  const failures = await measure(jobs, { ...options, other }, run.cells);
  if (options.save) saveRun(run);
  if (failures.length > 0) throw new Error(`Not measured: ${failures.join(', ')}`);
}

const program = new Command('npm run bench --')
  .description('Times the built packages beside their peers.')
  .argument('[filter...]', 'patterns for the ids of jobs, such as tree/ or sort/by')
  .option('--sizes <list>', 'sizes, with commas', readSizes)
  .option('--against <commit>', 'time this commit, or a built checkout, in place of the peers')
  .option('--quick', 'one small round, to check that all contenders agree')
  .addOption(new Option('--save', 'keep the figures for --report').conflicts(['quick', 'against']))
  .option('--report', "write the performance tables and the README's chart from the saved runs")
  .action(main);

await program.parseAsync().catch((error: Error) => program.error(error.message));
