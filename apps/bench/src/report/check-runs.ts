import { sort, sum } from 'd3-array';
import type { Results } from '../results.js';
import { LARGEST_SIZE, SIZES } from '../sizes.js';
import { sizesFor } from '../workload.js';
import { memoryCases, workloads } from '../workloads/index.js';

/** An error names this many holes, and counts the rest. */
const HOLES_SHOWN = 12;

/** The main run must fill every column of every table. The others need only what means take. */
function holesIn(run: Results, isMain: boolean): string[] {
  const cells = workloads
    .filter(({ size }) => isMain || !size)
    .flatMap((workload) =>
      sizesFor(workload, isMain ? [...SIZES, LARGEST_SIZE] : SIZES)
        .filter((size) => !run.times[workload.id]?.[size])
        .map((size) => `${workload.id} at ${size}`),
    );
  const memory = isMain ? memoryCases.map(({ id }) => id).filter((id) => !run.bytes[id]) : [];
  return [...cells, ...memory].map((hole) => `${hole} on ${run.runtime}`);
}

/** Refuses runs of different commits, or with holes. Returns first the one that measured most. */
export function checkRuns(files: Record<string, Results>): Results[] {
  const saved = Object.values(files);
  if (saved.length === 0) throw new Error('Nothing is saved. Run with --save first.');
  if (saved.some(({ commit }) => !commit || commit !== saved[0].commit)) {
    const list = Object.entries(files).map(([name, run]) => `${name} (${run.commit ?? 'unknown'})`);
    throw new Error(
      `The saved runs are not of one commit. Delete the outdated from apps/bench/results: ${list.join(', ')}`,
    );
  }
  const cellsIn = ({ times }: Results): number =>
    sum(Object.values(times), (row) => Object.keys(row).length);
  // Of two that measured as much, the later name: Node before Bun, and the newer Node.
  const runs = sort(saved, cellsIn).reverse();
  const holes = runs.flatMap((run, i) => holesIn(run, i === 0));
  if (holes.length > 0) {
    const rest = holes.length > HOLES_SHOWN ? `, and ${holes.length - HOLES_SHOWN} more` : '';
    throw new Error(
      `Run with --save first. Missing: ${holes.slice(0, HOLES_SHOWN).join(', ')}${rest}`,
    );
  }
  return runs;
}
