import { comparing, fromLess, reversed } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

type Pair = [first: number, second: number];

export const input: Pair[] = [
  [100, 11],
  [100, 41],
  [100, 21],
  [300, 1],
  [300, 2],
  [1, 1],
  [1, 2],
  [1, 20],
];

export function run(pairs: Pair[]): Pair[] {
  const order = comparing<Pair>(([first]) => first, {
    key: ([, second]) => second,
    descending: true,
  });
  return new PriorityQueue(pairs, order).drain();
}

/** The same order, from the predicate that a C++ `priority_queue` would be given. */
export function runPorted(pairs: Pair[]): Pair[] {
  const less = (a: Pair, b: Pair): boolean => a[0] > b[0] || (a[0] === b[0] && a[1] < b[1]);
  // C++ pops the largest item and this queue pops the smallest, so reverse the order.
  return new PriorityQueue(pairs, reversed(fromLess(less))).drain();
}
