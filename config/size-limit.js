/** What importing one name alone may add to a bundle: minified and gzipped, with dependencies. */
const budgets = {
  compare: { comparing: '9 kB' },
  heap: {
    PriorityQueue: '9 kB',
    NumericPriorityQueue: '9 kB',
    IndexedPriorityQueue: '9 kB',
    MinMaxPriorityQueue: '9 kB',
    AsyncPriorityQueue: '9 kB',
  },
  lru: { LruCache: '9 kB' },
  sort: { stableSort: '9 kB', sortBy: '9 kB' },
  tree: { TreeMap: '9 kB', TreeSet: '9 kB', TreeMultiMap: '9 kB', TreeMultiSet: '9 kB' },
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
