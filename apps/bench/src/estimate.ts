// From timed slices to a ratio and its spread.
import { extent, least, mean, median, sort } from 'd3-array';
import type { Slice } from './worker.js';
import { OURS } from './workload.js';

/** Each contender's slices in one round. */
export type Round = Record<string, Slice[]>;

/** The timed rounds of one set of processes. */
export type Heat = Round[];

/** One workload at one size. A ratio is the fastest peer's time over ours. */
export interface Comparison {
  peer: string;
  ratio: number;
  low: number;
  high: number;
  ourTime: number;
  peerTime: number;
}

/**
 * A contender's nanoseconds per operation. A shared machine only ever adds time, and often to more
 * than half of the slices, so the work is judged by their lower quartile. That alone would hide the
 * collector, whose pauses fall into few slices: they are averaged over all.
 */
export function timeOf(name: string, rounds: Round[], isErratic = false): number {
  const slices = rounds.flatMap((round) => round[name]);
  const work = sort(slices.map(({ elapsed, paused }) => elapsed - paused));
  const typical = isErratic ? median(work)! : work[(work.length - 1) >> 2];
  return typical + mean(slices, ({ paused }) => paused)!;
}

function halves(heat: Heat): Round[][] {
  const middle = heat.length >> 1;
  return middle === 0 ? [heat] : [heat.slice(0, middle), heat.slice(middle)];
}

/**
 * Sets us against the fastest of the peers that stayed to the end. The spread spans the ratios that
 * each half of each heat gives alone, so it shows drift in time and differences between processes.
 */
export function compareTimes(heats: Heat[], isErratic = false): Comparison {
  const all = heats.flat();
  const time = (name: string, rounds = all): number => timeOf(name, rounds, isErratic);
  const peers = Object.keys(all.at(-1)!).filter((name) => name !== OURS);
  const peer = least(peers, (name) => time(name))!;
  const ratioIn = (rounds: Round[]): number => time(peer, rounds) / time(OURS, rounds);
  const [low, high] = extent([all, ...heats.flatMap(halves)], ratioIn) as [number, number];
  return { peer, ratio: ratioIn(all), low, high, ourTime: time(OURS), peerTime: time(peer) };
}

export function geometricMean(ratios: number[]): number {
  return Math.exp(mean(ratios, Math.log)!);
}
