// Sets of integers that are stored as ranges.
import { below, generate, type Random } from '../inputs.js';
import { kit, peer } from '../kit.js';
import { type Libraries, mix, rowsOf } from '../workload.js';

type Range = [start: number, end: number];

interface Ranges {
  add(start: number, end: number): unknown;
  delete(start: number, end: number): unknown;
  has(point: number): boolean;
}

/**
 * `drange` has no query, and the `has` of `multi-integer-range` scans every range. Both keep a sorted
 * array, so they get a binary search. This returns the last range that starts at or before `point`.
 */
function floor<R>(ranges: R[], startOf: (range: R) => number, point: number): R | undefined {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >> 1;
    if (startOf(ranges[middle]) <= point) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? ranges[low - 1] : undefined;
}

const lowOf = (range: { low: number; high: number }): number => range.low;
const firstOf = (range: Range): number => range[0];

// The peers' ranges include their end.
const sets: Libraries<(ranges: Range[]) => Ranges> = {
  sortkit: (ranges) => new kit.RangeSet(ranges),
  drange(ranges) {
    const set = new peer();
    for (const [start, end] of ranges) set.add(start, end - 1);
    return {
      add: (start, end) => set.add(start, end - 1),
      delete: (start, end) => set.subtract(start, end - 1),
      has: (point) => point <= (floor(set.ranges, lowOf, point)?.high ?? -1),
    };
  },
  // Its functions skip the parsing and copying that its class does.
  'multi-integer-range'(ranges) {
    const { append, normalize, subtract } = peer;
    let set: Range[] = normalize(ranges.map(([start, end]) => [start, end - 1]));
    return {
      add: (start, end) => (set = append(set, [[start, end - 1]])),
      delete: (start, end) => (set = subtract(set, [[start, end - 1]])),
      has: (point) => point <= (floor(set, firstOf, point)?.[1] ?? -1),
    };
  },
};

interface Session {
  ranges: Range[];
  steps: { start: number; end: number; point: number }[];
}

/** Each step names a part of one range, whose removal shortens or splits it, and a random point. */
function session(size: number, random: Random): Session {
  return {
    ranges: generate(size, (i) => [100 * i, 100 * i + 60]),
    steps: generate(Math.min(size, 500), () => {
      const start = 100 * below(size, random) + below(50, random);
      return { start, end: start + 1 + below(10, random), point: below(100 * size, random) };
    }),
  };
}

function churn(create: (ranges: Range[]) => Ranges, { ranges, steps }: Session): () => number {
  const set = create(ranges);
  return () => {
    let sum = 0;
    for (const { start, end, point } of steps) {
      set.delete(start, end);
      sum = mix(sum, +set.has(point));
      set.add(start, end);
    }
    return sum;
  };
}

export const rangeSetJobs = [
  rowsOf('ranges', churn, { sizes: [100, 1000, 10_000], needs: 'RangeSet' })(
    'range-set',
    '`RangeSet`: `delete`, `has`, `add`',
    sets,
    session,
  ),
];
