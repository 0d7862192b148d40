/** What importing one name alone may add to a bundle: minified and gzipped, with dependencies. */
const budgets = {
  compare: { comparing: '1.5 kB' },
  heap: {
    PriorityQueue: '4.4 kB',
    NumericPriorityQueue: '2.1 kB',
    IndexedPriorityQueue: '4.1 kB',
    MinMaxPriorityQueue: '3 kB',
    AsyncPriorityQueue: '4.6 kB',
  },
  lru: { LruCache: '6.1 kB' },
  sort: { stableSort: '4 kB', sortBy: '4.6 kB' },
  tree: { TreeMap: '7.1 kB', TreeSet: '7.4 kB', TreeMultiMap: '7.2 kB', TreeMultiSet: '7.1 kB' },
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
