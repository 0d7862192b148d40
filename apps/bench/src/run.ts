import { sort, union } from 'd3-array';
import { HEADING, label, memoryLine, summaryLines, timeLine, type Cell } from './aims.js';
import type { Comparison } from './estimate.js';
import type { Results } from './results.js';
import { MEMORY_SIZE } from './sizes.js';
import { sizesFor, type MemoryCase, type Workload } from './workload.js';
import { workloads as allWorkloads } from './workloads/index.js';

/** Just enough for a smoke run to reach the code for more than a few items. */
const QUICK_SIZE = 1000;
const QUICK_MEMORY_SIZE = 10_000;

export interface Plan {
  workloads: Workload[];
  memoryCases: MemoryCase[];
  sizes: number[];
  isQuick: boolean;
  time(workload: Workload, size: number): Promise<Comparison>;
  weigh(memoryCase: MemoryCase, size: number): Promise<Record<string, number>>;
  save?(change: (results: Results) => void): void;
  print(line: string): void;
}

/** Measures every cell of the plan. One that fails is left out, and fails the run at its end. */
export async function run(plan: Plan): Promise<void> {
  const { isQuick, save, print } = plan;
  const failures: string[] = [];

  async function attempt<T>(id: string, size: number, work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      failures.push(`${label(id, size)}  FAILED: ${(error as Error).message}`);
      print(failures.at(-1)!);
      return undefined;
    }
  }

  print(isQuick ? 'Smoke run: checksums count, figures do not.' : HEADING);
  const cells: Cell[] = [];
  for (const workload of plan.workloads) {
    const { id } = workload;
    const sizes = isQuick
      ? [Math.min(workload.size ?? Infinity, QUICK_SIZE)]
      : sizesFor(workload, sort(union(plan.sizes)));
    let before: Cell | undefined;
    for (const size of sizes) {
      const result = await attempt(id, size, plan.time(workload, size));
      // A failure also takes away an earlier figure, and leaves a hole that stops the report.
      save?.(({ times }) =>
        result ? ((times[id] ??= {})[size] = result) : delete times[id]?.[size],
      );
      const cell = result && { ...result, workload, size };
      if (cell) {
        cells.push(cell);
        print(isQuick ? `${label(id, size)}  ok` : timeLine(cell, before));
      }
      before = cell;
    }
  }
  for (const memoryCase of plan.memoryCases) {
    const { id } = memoryCase;
    const size = isQuick ? QUICK_MEMORY_SIZE : MEMORY_SIZE;
    const result = await attempt(id, size, plan.weigh(memoryCase, size));
    save?.(({ bytes }) => (result ? (bytes[id] = result) : delete bytes[id]));
    if (result) print(isQuick ? `${label(id, size)}  ok` : memoryLine(memoryCase, result));
  }

  if (!isQuick && cells.length > 0) print(['', ...summaryLines(cells, allWorkloads)].join('\n'));
  if (failures.length > 0) throw new Error(['Not measured:', ...failures].join('\n'));
}
