import { MinMaxPriorityQueue, PriorityQueue } from '@sortkit/heap';

export const input = [
  [5, 1, 9],
  [4, 8],
];

export function run([left, right]: number[][]): { merged: number[]; min?: number; max?: number } {
  const queue = new PriorityQueue(left);
  queue.pushAll(new PriorityQueue(right));
  const bothEnds = new MinMaxPriorityQueue(queue);
  return { merged: queue.drain(), min: bothEnds.peekMin(), max: bothEnds.peekMax() };
}
