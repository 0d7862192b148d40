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
  lru: { LruCache: '8.1 kB' },
  sort: { stableSort: '7.9 kB', sortBy: '7.4 kB' },
  tree: { TreeMap: '10.1 kB', TreeSet: '10.4 kB', TreeMultiMap: '10.1 kB', TreeMultiSet: '10 kB' },
};

export default Object.entries(budgets).flatMap(([folder, limits]) =>
  Object.entries(limits).map(([name, limit]) => ({
    name,
    path: `../packages/${folder}/dist/index.js`,
    import: `{ ${name} }`,
    gzip: true,
    limit,
    // The repository's `paths` would lead to the sources, and users get the builds.
    modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
  })),
);
