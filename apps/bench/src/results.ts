// The saved runs: one file for each runtime.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { currentCommit } from './checkout.js';
import { ROOT } from './kit.js';
import type { Ratio } from './race.js';

/** A timed cell has the ratio to the fastest rival, and a weighed one each contender's bytes. */
export type Cell = Ratio | { bytes: Record<string, number> };

export interface Run {
  runtime: string;
  machine: string;
  commit: string;
  cells: Record<string, Cell>;
}

const FOLDER = join(ROOT, 'apps/bench/results');

export const cellName = (id: string, size: number): string => `${id} at ${size}`;

export function newRun(): Run {
  // Bun also states a version of Node, the one that it imitates.
  const { bun, node } = process.versions;
  const gibibytes = Math.round(totalmem() / 2 ** 30);
  return {
    runtime: bun ? `Bun ${bun}` : `Node ${node}`,
    machine: `${cpus()[0].model.trim()}, ${cpus().length} cores, ${gibibytes} GiB, ${type()}`,
    commit: currentCommit(),
    cells: {},
  };
}

export function loadRuns(): Run[] {
  const names = existsSync(FOLDER) ? readdirSync(FOLDER) : [];
  return names.map((name) => JSON.parse(readFileSync(join(FOLDER, name), 'utf8')) as Run);
}

/** Adds to what is saved of this runtime and commit, so that a failed cell can be run again. */
export function saveRun(run: Run): void {
  const old = loadRuns().find((each) => each.runtime === run.runtime && each.commit === run.commit);
  const cells = { ...old?.cells, ...run.cells };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${run.runtime}.json`), JSON.stringify({ ...run, cells }));
}
