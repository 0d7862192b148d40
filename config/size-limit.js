/**
 * What importing one name alone may add to a bundle: minified and gzipped, with dependencies. The
 * limits are for Node 20. Later versions have another zlib, whose results differ by up to 30 bytes.
 */
const budgets = {
  compare: { comparing: '2.6 kB' },
  heap: {
    BinaryHeap: '800 B',
    PriorityQueue: '7.61 kB',
    NumericPriorityQueue: '3.33 kB',
    IndexedPriorityQueue: '5.78 kB',
    MinMaxPriorityQueue: '4.7 kB',
    AsyncPriorityQueue: '8.48 kB',
    DelayQueue: '8 kB',
    SharedPriorityQueue: '8.5 kB',
  },
  lru: { LruMap: '800 B', LruCache: '10.3 kB', batchLoader: '1.7 kB' },
  sort: {
    stableSort: '9.6 kB',
    unstableSort: '9.976 kB',
    partialSort: '10.359 kB',
    sortBy: '8.7 kB',
    smallest: '9.55 kB',
    largest: '9.432 kB',
    nthElement: '3.6 kB',
    binarySearch: '2.4 kB',
    isSorted: '1.7 kB',
    mergeSorted: '2.045 kB',
    mergeSortedAsync: '2.49 kB',
  },
  tree: {
    RedBlackMap: '1.6 kB',
    TreeMap: '13.8 kB',
    TreeSet: '15.15 kB',
    TreeMultiMap: '14.05 kB',
    TreeMultiSet: '13.9 kB',
    ValueSortedMap: '13.2 kB',
    IntervalMap: '12.35 kB',
    WeightedList: '2.2 kB',
    RangeSet: '5.2 kB',
    RangeMap: '5.2 kB',
    TreeSummary: '2.35 kB',
    mergeTrees: '15 kB',
    joinTrees: '1.8 kB',
    diffTrees: '1.5 kB',
  },
};

export default Object.entries(budgets).flatMap(([folder, limits]) =>
  Object.entries(limits).map(([name, limit]) => ({
    name,
    path: `../packages/${folder}/dist/modules/index.js`,
    import: `{ ${name} }`,
    gzip: true,
    limit,
    // The repository's `paths` would lead to the sources, and users get the builds.
    modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {}, logLevel: 'error' }),
  })),
);
