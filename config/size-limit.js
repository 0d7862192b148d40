/** What importing one name alone may add to a bundle: minified and gzipped, with dependencies. */
const budgets = {
  compare: { comparing: '1.4 kB' },
  heap: {
    PriorityQueue: '4.3 kB',
    NumericPriorityQueue: '2.1 kB',
    IndexedPriorityQueue: '3.6 kB',
    MinMaxPriorityQueue: '2.9 kB',
    AsyncPriorityQueue: '4.4 kB',
  },
  lru: { LruCache: '6 kB' },
  sort: { stableSort: '3.4 kB', sortBy: '4 kB' },
  tree: { TreeMap: '6.9 kB', TreeSet: '7.2 kB', TreeMultiMap: '7 kB', TreeMultiSet: '6.9 kB' },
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
