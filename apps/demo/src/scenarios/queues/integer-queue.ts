import { reverseOrder } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

export const input = [100, 300, 50, 150];

export function run(numbers: number[]): number[] {
  const queue = new PriorityQueue<number>(reverseOrder);
  for (const number of numbers) queue.push(number);
  return queue.drain();
}
