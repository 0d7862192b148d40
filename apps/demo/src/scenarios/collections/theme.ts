import { facts, table } from '../../report/blocks.js';
import { scenario, type Theme } from '../scenario.js';
import * as lruCache from './lru-cache.js';
import * as sortedIndex from './sorted-index.js';
import * as stlAlgorithms from './stl-algorithms.js';
import * as timedValues from './timed-values.js';

export const collections: Theme = {
  title: 'Sorting, trees and caches',
  scenarios: [
    scenario({
      id: 'stl-algorithms',
      title: 'The seven STL algorithms',
      lesson:
        'Sort only as much as you need. You can partition, select one item or a few, or sort everything.',
      code: stlAlgorithms,
      show: (result, numbers) => [
        facts({ Given: numbers }),
        table(
          ['C++', 'Here', 'Result'],
          [
            ['partition', 'partition', `${result.partitionPoint} even numbers in front`],
            ['stable_partition', 'stablePartition', result.stablePartition],
            ['nth_element', 'nthElement', `${result.nth} at index 4`],
            ['partial_sort', 'partialSort', result.partialSort],
            ['partial_sort_copy', 'smallest', result.partialSortCopy],
            ['sort', 'unstableSort', result.sort],
            ['stable_sort', 'stableSort, by n % 3', result.stableSort],
          ],
        ),
      ],
    }),
    scenario({
      id: 'sorted-index',
      title: 'Keeping ids sorted',
      lesson: 'If a binary search misses an item, check the code that inserts and the comparator.',
      code: sortedIndex,
      show: (result, { ids, find, again }) => [
        facts({
          Arriving: ids,
          'A faulty insert loop': result.faulty,
          [`Searching that for ${find}`]: result.faultySearch,
          insertSorted: result.inserted,
          'Sorted once': result.sortedOnce,
          [`Searching these for ${find}`]: result.search,
          'Found by a descending search': result.foundWithWrongComparator,
          [`A TreeSet, given ${again} again`]: result.treeSet,
        }),
      ],
    }),
    scenario({
      id: 'timed-values',
      title: 'An order that drifts',
      lesson:
        'A tree never sorts itself again, so the order of its keys must not change over time.',
      code: timedValues,
      show(result, rows) {
        const { order, lost } = timedValues.drift(rows);
        return [
          table(['Date', 'Value'], rows),
          facts({
            'After the first two': result.firstTwo,
            'After all of them': order,
            'Still sorted': result.driftingSetIsSorted,
            'In the set, but has() returns false': lost,
            'Rebuilt with a fixed date': result.rebuilt,
            'Pruned through a second set': result.pruned,
          }),
        ];
      },
    }),
    scenario({
      id: 'lru-cache',
      title: 'An LRU cache',
      lesson: 'A map and a linked list make lookups and evictions O(1), without timestamps.',
      code: lruCache,
      show: (_, trace) => [
        table(
          ['Request', 'Outcome', 'Evicted', 'Least recent first'],
          lruCache
            .replay(trace)
            .map(({ key, hit, evicted, list }) => [key, hit ? 'hit' : 'miss', evicted, list]),
        ),
      ],
    }),
  ],
};
