import { reverseOrder } from '@sortkit/compare';
import { binarySearch, insertSorted, stableSort } from '@sortkit/sort';
import { TreeSet } from '@sortkit/tree';

type Input = { ids: number[]; find: number; again: number };
type Result = Record<'faulty' | 'inserted' | 'sortedOnce' | 'treeSet', number[]> & {
  faultySearch: number;
  search: number;
  foundWithWrongComparator: boolean;
};

export const input: Input = { ids: [5, 2, 4, 1, 10], find: 10, again: 4 };

/** Do not copy this one: an id that is greater than all the others is never added. */
function faultyInsert(list: number[], id: number): void {
  const at = list.length === 0 ? 0 : list.findIndex((other) => other > id);
  if (at >= 0) list.splice(at, 0, id);
}

export function run({ ids, find, again }: Input): Result {
  const faulty: number[] = [];
  const inserted: number[] = [];
  for (const id of ids) {
    faultyInsert(faulty, id);
    insertSorted(inserted, id);
  }
  return {
    faulty,
    faultySearch: binarySearch(faulty, find),
    inserted,
    sortedOnce: stableSort([...ids]),
    search: binarySearch(inserted, find),
    // A search must use the order that the list was sorted by.
    foundWithWrongComparator: binarySearch(inserted, find, reverseOrder) >= 0,
    treeSet: [...new TreeSet(ids).add(again)],
  };
}
