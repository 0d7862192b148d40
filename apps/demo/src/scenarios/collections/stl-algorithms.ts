import { comparing } from '@sortkit/compare';
import {
  nthElement,
  partialSort,
  partition,
  smallest,
  stablePartition,
  stableSort,
  unstableSort,
} from '@sortkit/sort';

type Arranged = 'stablePartition' | 'partialSort' | 'partialSortCopy' | 'sort' | 'stableSort';
type Result = Record<Arranged, number[]> & { partitionPoint: number; nth: number };

export const input = [7, 2, 9, 4, 1, 8, 3, 6, 5];

export function run(numbers: number[]): Result {
  const isEven = (n: number): boolean => n % 2 === 0;
  const byRemainder = comparing<number>((n) => n % 3);
  // All these functions except `smallest` work in place, so each gets a copy.
  const evensFirst = [...numbers];
  stablePartition(evensFirst, isEven);
  return {
    partitionPoint: partition([...numbers], isEven),
    stablePartition: evensFirst,
    nth: nthElement([...numbers], 4),
    partialSort: partialSort([...numbers], 3).slice(0, 3),
    partialSortCopy: smallest(numbers, 3),
    sort: unstableSort([...numbers]),
    stableSort: stableSort([...numbers], byRemainder),
  };
}
