import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { extent, least, mean, median } from 'd3-array';
import { OURS, type Workload } from './workload.js';

export const SIZES = [100, 10_000, 200_000, 2_000_000];
export const BAR_SIZES = [10_000, 200_000];
export const MEMORY_SIZE = 1_000_000;

/** One workload at one size. A ratio is the fastest peer's time over ours. */
export interface Comparison {
  peer: string;
  ratio: number;
  low: number;
  high: number;
  ourTime: number;
  peerTime: number;
}

/** The latest measurements on one version of Node. */
export interface Results {
  node: string;
  machine: string;
  times: Record<string, Record<number, Comparison>>;
  bytes: Record<string, Record<string, number>>;
}

/** Rounds are compared in pairs, since neighbours in time share the machine's mood. */
export function compareTimes({ [OURS]: ours, ...peers }: Record<string, number[]>): Comparison {
  const [peer, times] = least(Object.entries(peers), ([, rounds]) => median(rounds))!;
  const ratios = times.map((time, round) => time / ours[round]);
  const [low, high] = extent(ratios) as [number, number];
  return {
    peer,
    ratio: median(ratios)!,
    low,
    high,
    ourTime: median(ours)!,
    peerTime: median(times)!,
  };
}

export function geometricMean(ratios: number[]): number {
  return Math.exp(mean(ratios, Math.log)!);
}

/** The least ratio aimed for: the workload's bar, else a draw, or nearly one for a few items. */
export function aimFor({ bar, size: fixedSize }: Workload, size: number): number {
  if (fixedSize) return Number(bar ?? 1);
  if (size <= SIZES[0]) return 0.9;
  return (Array.isArray(bar) ? bar : [bar, bar])[SIZES.indexOf(size) - 1] ?? 1;
}

const folder = new URL('../results/', import.meta.url);

export function loadResults(): Results[] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.map((name) => JSON.parse(readFileSync(new URL(name, folder), 'utf8')) as Results);
}

/** Changes the saved results of this Node, so that a long run can be made in parts. */
export function updateResults(change: (results: Results) => void): void {
  const node = process.versions.node;
  const results = loadResults().find((saved) => saved.node === node) ?? {
    node,
    machine: `${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`,
    times: {},
    bytes: {},
  };
  change(results);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`node-${parseInt(node)}.json`, folder), JSON.stringify(results));
}
