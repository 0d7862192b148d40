/** What importing one name alone may add to a bundle: minified and gzipped, with dependencies. */
const budgets = {
  compare: { comparing: '2.3 kB' },
  heap: {
    PriorityQueue: '6.7 kB',
    NumericPriorityQueue: '3 kB',
    IndexedPriorityQueue: '5.4 kB',
    MinMaxPriorityQueue: '4.4 kB',
    AsyncPriorityQueue: '7.4 kB',
    SharedPriorityQueue: '7.9 kB',
  },
  lru: { LruCache: '7.08 kB' },
  sort: { stableSort: '8 kB', sortBy: '7.6 kB', binarySearch: '2.3 kB', isSorted: '1.7 kB' },
  tree: { TreeMap: '9.3 kB', TreeSet: '9.6 kB', TreeMultiMap: '9.3 kB', TreeMultiSet: '9.3 kB' },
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
