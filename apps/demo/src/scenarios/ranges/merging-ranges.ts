import { RangeSet } from '@sortkit/tree';

type Bytes = [start: number, end: number];
type Input = { length: number; parts: Bytes[] };
type Result = { steps: Bytes[][]; missing: Bytes[] };

export const input: Input = {
  length: 1000,
  parts: [
    [0, 100],
    [400, 600],
    [100, 250],
    [550, 800],
  ],
};

export function run({ length, parts }: Input): Result {
  const received = new RangeSet<number>();
  const steps = parts.map(([start, end]) => received.add(start, end).toArray());
  return { steps, missing: [...received.gaps(0, length)] };
}
