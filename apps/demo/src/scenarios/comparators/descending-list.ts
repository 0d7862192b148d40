import { reverseOrder } from '@sortkit/compare';
import { stableSort } from '@sortkit/sort';

export const input = [5, 2, 8, 1];

export function run(numbers: number[]): number[] {
  // stableSort works in place, so it gets a copy.
  return stableSort([...numbers], reverseOrder);
}
