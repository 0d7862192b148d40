import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { shown } from './figures.js';
import { COMMON_CALLS } from './report/tables.js';
import { currentOrigin, updateResults } from './results.js';
import { SIZES } from './sizes.js';
import { OURS } from './workload.js';

/** Processes for each contender, by turns. The quickest counts, as a shared machine only adds time. */
const TURNS = 2;

function time(id: string, name: string, size: number): number {
  const script = fileURLToPath(new URL('plain-worker.js', import.meta.url));
  return Number(execFileSync(process.execPath, [script, id, name, String(size)]));
}

/** Times the README's calls once more, against the fastest peers of the saved run, and adds that to it. */
export function checkInPlainLoops(): void {
  updateResults(currentOrigin(), ({ times }) => {
    for (const id of Object.keys(COMMON_CALLS)) {
      for (const size of SIZES) {
        const cell = times[id]?.[size];
        if (!cell) throw new Error(`Run with --save first. Missing: ${id} at ${size}`);
        let [ours, theirs] = [Infinity, Infinity];
        for (let turn = 0; turn < TURNS; turn++) {
          ours = Math.min(ours, time(id, OURS, size));
          theirs = Math.min(theirs, time(id, cell.peer, size));
        }
        cell.plainRatio = theirs / ours;
        console.log(
          `${id} at ${size}: ${shown(cell.ratio)}x, in a plain loop ${shown(cell.plainRatio)}x`,
        );
      }
    }
  });
}
