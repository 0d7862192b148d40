import { naturalOrder, reverseOrder, type Comparator } from '@sortkit/compare';
import { PriorityQueue } from '@sortkit/heap';

export const input = [5, 2, 8, 1];

function direction(ascending: boolean): Comparator<number> {
  return ascending ? naturalOrder : reverseOrder;
}

export function run(numbers: number[]): Record<string, number[]> {
  const full = new PriorityQueue(numbers);
  // A queue cannot detect that its order has changed. `reorder` rebuilds it in O(n).
  full.reorder(direction(false));
  return {
    natural: new PriorityQueue(numbers).drain(),
    custom: new PriorityQueue(numbers, (a, b) => b - a).drain(),
    ascending: new PriorityQueue(numbers, direction(true)).drain(),
    descending: new PriorityQueue(numbers, direction(false)).drain(),
    switched: full.drain(),
  };
}
