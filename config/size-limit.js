/** What importing one name alone may add to a bundle: minified and gzipped, with dependencies. */
const budgets = {
  compare: { comparing: '2.6 kB' },
  heap: {
    BinaryHeap: '800 B',
    PriorityQueue: '7.4 kB',
    NumericPriorityQueue: '3.2 kB',
    IndexedPriorityQueue: '5.5 kB',
    MinMaxPriorityQueue: '4.5 kB',
    AsyncPriorityQueue: '8.1 kB',
    SharedPriorityQueue: '8.3 kB',
  },
  lru: { LruMap: '800 B', LruCache: '8.8 kB' },
  sort: {
    stableSort: '9.2 kB',
    sortBy: '8.7 kB',
    smallest: '9.4 kB',
    nthElement: '3.6 kB',
    binarySearch: '2.4 kB',
    isSorted: '1.7 kB',
  },
  tree: {
    TreeMap: '12.4 kB',
    TreeSet: '12.7 kB',
    TreeMultiMap: '12.5 kB',
    TreeMultiSet: '12.5 kB',
    ValueSortedMap: '11.2 kB',
    diffTrees: '1.3 kB',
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
    modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
  })),
);
