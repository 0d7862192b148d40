import { group } from 'd3-array';
import { loadKit, ROOT } from './kit.js';
import { type Contender, geometricMean, race, ratiosOf, start } from './race.js';
import { type Cell, cellName } from './results.js';
import { OURS, SIZES, tableOf, type Workload } from './workload.js';

export interface Settings {
  sizes?: number[];
  /** A built checkout, to stand in for the peers. */
  other?: string;
  quick?: boolean;
}

/** From this size on, one round is long enough for the compiler to finish. */
const LARGE = 100_000;

/** Just enough to reach the code for more than a few items. */
const QUICK_SIZE = 1000;

async function measureJob(job: Workload, sizes: number[], settings: Settings): Promise<Cell[]> {
  const { other, quick } = settings;
  const starter = (library: string, root: string) => (): Contender =>
    start({ id: job.id, library, root }, job.weighs ? ['--expose-gc'] : []);
  const starters = other
    ? { [OURS]: starter(OURS, ROOT), 'the other build': starter(OURS, other) }
    : Object.fromEntries(Object.keys(job.libraries).map((name) => [name, starter(name, ROOT)]));
  const isOnce = quick || job.weighs;
  const stages = sizes.map((size) => {
    if (isOnce) return { size, warmUps: 0, rounds: 1, ms: 0 };
    return size < LARGE
      ? { size, warmUps: 6, rounds: 3, ms: 20 }
      : { size, warmUps: 1, rounds: 2, ms: 50 };
  });
  // Two builds differ by little, so they get the time that the peers would have had.
  return (await race(starters, stages, isOnce ? 1 : other ? 8 : 3)).map((costs) => {
    const { [OURS]: ours, ...rivals } = costs;
    if (!job.weighs) return ratiosOf(ours, rivals)[0];
    return { bytes: Object.fromEntries(Object.entries(costs).map(([name, [n]]) => [name, n])) };
  });
}

function describe(cell: Cell): string {
  if ('bytes' in cell) return JSON.stringify(cell.bytes, (_, n) => n.toFixed?.(1) ?? n);
  const [median, low, high] = [cell.median, cell.low, cell.high].map((ratio) => ratio.toFixed(2));
  return `${median} (${low}-${high}) ${cell.rival}`;
}

/** Fills `cells` and prints them. A job that fails loses only itself, and is named in the result. */
export async function measure(
  jobs: Workload[],
  settings: Settings,
  cells: Record<string, Cell>,
): Promise<string[]> {
  const kit = await loadKit(settings.other ?? ROOT);
  const failures: string[] = [];
  const ratios: { table: string; median: number }[] = [];
  for (const job of jobs.filter(({ needs }) => !needs || needs in kit)) {
    let sizes = job.sizes?.length === 1 ? job.sizes : (settings.sizes ?? job.sizes ?? SIZES);
    if (settings.quick) sizes = [Math.min(sizes.at(-1)!, QUICK_SIZE)];
    try {
      for (const [i, cell] of (await measureJob(job, sizes, settings)).entries()) {
        cells[cellName(job.id, sizes[i])] = cell;
        console.log(cellName(job.id, sizes[i]).padEnd(48), settings.quick ? 'ok' : describe(cell));
        if ('median' in cell && !settings.quick) ratios.push({ table: tableOf(job), ...cell });
      }
    } catch (error) {
      console.log(job.id, `FAILED: ${(error as Error).message}`);
      failures.push(job.id);
    }
  }
  for (const [table, own] of [...group(ratios, ({ table }) => table), ['all', ratios] as const]) {
    const near = own.filter(({ median }) => Math.abs(median - 1) <= 0.1).length;
    const mean = own.length > 0 && geometricMean(own.map(({ median }) => median)).toFixed(3);
    if (mean) console.log(`${table}: mean ${mean}; ${near} of ${own.length} within a tenth of 1`);
  }
  return failures;
}
