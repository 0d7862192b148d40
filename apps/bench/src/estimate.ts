// From timed slices to a ratio and its spread.
import { mean, min, quantile, sort } from 'd3-array';
import type { Slice } from './worker.js';
import { OURS } from './workload.js';

/** Each contender's slices in one round. */
export type Round = Record<string, Slice[]>;

/** One workload at one size. A ratio is the fastest peer's time over ours. */
export interface Comparison {
  peer: string;
  ratio: number;
  low: number;
  high: number;
  ourTime: number;
  peerTime: number;
  /** The ratio in a plain timing loop, for the README's calls. */
  plainRatio?: number;
}

/** A contender's nanoseconds per operation, and how far off that may be. */
interface Estimate {
  time: number;
  least: number;
  most: number;
}

/** The fastest slice is believed as far as this many rounds come near it, or half of few rounds. */
const WITNESSES = 3;

const workIn = ({ elapsed, paused }: Slice): number => elapsed - paused;

/** A shared machine only ever adds time, and at times to nine slices in ten. */
function fastest(rounds: Slice[][]): Estimate {
  const bests = sort(rounds.map((slices) => min(slices, workIn)!));
  const witness = Math.min(WITNESSES - 1, bests.length >> 1);
  return { time: bests[0], least: bests[0], most: bests[witness] };
}

/** The median, give or take the ranks of one standard error. */
function typical(rounds: Slice[][]): Estimate {
  const work = rounds.flat().map(workIn);
  const error = 0.5 / Math.sqrt(work.length);
  const at = (share: number): number => quantile(work, share)!;
  return { time: at(0.5), least: at(0.5 - error), most: at(0.5 + error) };
}

/** Choosing among slices would hide the collector, so its pauses are averaged over all of them. */
function estimate(rounds: Slice[][], isErratic: boolean): Estimate {
  const { time, least, most } = (isErratic ? typical : fastest)(rounds);
  const paused = mean(rounds.flat(), (slice) => slice.paused)!;
  return { time: time + paused, least: least + paused, most: most + paused };
}

/** Sets us against the fastest peer, even one that dropped out. */
export function compareTimes(rounds: Round[], isErratic = false): Comparison {
  const of = (name: string): Estimate =>
    estimate(
      rounds.filter((round) => name in round).map((round) => round[name]),
      isErratic,
    );
  const peers = Object.keys(rounds[0]).filter((name) => name !== OURS);
  const [peer] = sort(peers, (name) => of(name).time);
  const [ours, theirs] = [of(OURS), of(peer)];
  return {
    peer,
    ratio: theirs.time / ours.time,
    low: theirs.least / ours.most,
    high: theirs.most / ours.least,
    ourTime: ours.time,
    peerTime: theirs.time,
  };
}

export function geometricMean(ratios: number[]): number {
  return Math.exp(mean(ratios, Math.log)!);
}
