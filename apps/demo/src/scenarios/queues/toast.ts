import { comparing } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';
import { errorName } from '../error-name.js';

type Pair = [bread: number, butter: number];
type Toast = { bread: number; butter: number };

export const input: Pair[] = [
  [2, 200],
  [1, 30],
  [1, 10],
  [3, 1],
];

export function run(pairs: Pair[]): { order: Pair[]; withoutComparator?: string } {
  const toasts = pairs.map(([bread, butter]): Toast => ({ bread, butter }));
  const bestFirst = comparing<Toast>({
    key: (toast) => toast.bread * 1000 + toast.butter,
    descending: true,
  });
  const queue = new PriorityQueue(toasts, bestFirst);
  return {
    order: queue.drain().map((toast) => [toast.bread, toast.butter]),
    // @ts-expect-error The compiler rejects this too: a Toast has no natural order.
    withoutComparator: errorName(() => new PriorityQueue(toasts)),
  };
}
