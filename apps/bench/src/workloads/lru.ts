import { generate, integers, keysLike, strings } from '../inputs.js';
import { kit, peer } from '../kit.js';
import {
  type Input,
  type Libraries,
  MEMORY,
  mix,
  aloneAndAfter,
  rowsOf,
  type Workload,
} from '../workload.js';

type Key = number | string;
type Cache = { get(key: Key): number | undefined; set(key: Key, value: number): unknown };
type Create = (max: number) => Cache;

const caches: Libraries<Create> = {
  sortkit: (max) => new kit.LruCache(max),
  mnemonist: (max) => new peer.LRUMap(max),
  'lru-cache': (max) => new peer.LRUCache({ max }),
  'toad-cache': (max) => new peer.LruMap(max),
  'toad-cache object': (max) => new peer.LruObject(max),
};
const plain: Libraries<Create> = { ...caches, sortkit: (max) => new kit.LruMap(max) };

const ttl = 3_600_000;
const expiring: Libraries<Create> = {
  sortkit: (max) => new kit.LruCache({ max, ttl }),
  'lru-cache': (max) => new peer.LRUCache({ max, ttl }),
};

const weigh = (value: number): number => 1 + (value & 7);
const weighted: Libraries<Create> = {
  sortkit: (max) => new kit.LruCache<Key, number>({ max, maxWeight: 4 * max, weigh }),
  'lru-cache': (max) => new peer.LRUCache({ max, maxSize: 4 * max, sizeCalculation: weigh }),
};

const requests = (max: number): number => Math.max(2 * max, Math.min(40 * max, 100_000));

/** Requests for four times as many keys as fit, with Zipf-like popularity (exponent 0.8). */
function trace(keysOf: Input<Key[]>): Input<[number, Key[]]> {
  return (max, random) => {
    const keys = keysOf(4 * max, random);
    const top = (keys.length + 1) ** 0.2 - 1;
    return [max, generate(requests(max), () => keys[Math.floor((1 + random() * top) ** 5) - 1])];
  };
}

function replay(cache: Cache, keys: Key[]): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) {
    const value = cache.get(keys[i]);
    if (value === undefined) cache.set(keys[i], i);
    else sum = mix(sum, value);
  }
  return sum;
}

function fill(create: Create, keys: number[]): () => Cache {
  return () => keys.reduce((cache, key) => (cache.set(key, key), cache), create(keys.length));
}

type Fetch = (key: number) => Promise<number>;

const loadKey = async (key: number): Promise<number> => key;
const fetchers: Libraries<(max: number) => Fetch> = {
  sortkit(max) {
    const cache = new kit.LruCache<number, number>(max);
    return (key) => cache.fetch(key, loadKey);
  },
  'lru-cache'(max) {
    const cache = new peer.LRUCache({ max, fetchMethod: loadKey });
    return (key) => cache.fetch(key);
  },
};

const FETCHES = 20_000;
const LOADING_SIZES = [100, 10_000];

/** Requests only for keys that fit. After the first round, which is a warm-up, all of them hit. */
const cachedKeys: Input<[number, number[]]> = (max, random) => [
  max,
  generate(FETCHES, () => Math.floor(random() * max)),
];

/** Requests that cycle through more keys than fit, so that all of them miss. */
const uncachedKeys: Input<[number, number[]]> = (max) => [
  max,
  Array.from({ length: Math.max(FETCHES, 2 * max) }, (_, i) => i),
];

const fetchRow = rowsOf(
  'lru',
  (create: (max: number) => Fetch, [max, keys]: [number, number[]]) => {
    const fetch = create(max);
    return async () => {
      let sum = 0;
      for (const key of keys) sum = mix(sum, await fetch(key));
      return sum;
    };
  },
  { sizes: LOADING_SIZES, operations: () => FETCHES },
);

const loadKeys = async (keys: number[]): Promise<number[]> => keys.map((key) => key + 1);
const batchers: Libraries<(max: number) => Fetch> = {
  sortkit(max) {
    const cache = new kit.LruCache<number, number>(max);
    const load = kit.batchLoader(loadKeys);
    return (key) => cache.fetch(key, load);
  },
  dataloader() {
    const loader = new peer(loadKeys);
    return (key) => loader.load(key);
  },
};

const distinctKeys: Input<number[]> = (size) => Array.from({ length: size }, (_, i) => i);

/** Requests all keys at once. A cache that is kept between rounds hits, and a new one misses. */
const batchRow = (id: string, title: string, keepsCache: boolean): Workload =>
  rowsOf(
    'lru',
    (create: (max: number) => Fetch, keys: number[]) => {
      const kept = keepsCache && create(keys.length);
      return async () => {
        const fetch = kept || create(keys.length);
        return (await Promise.all(keys.map((key) => fetch(key)))).reduce(mix, 0);
      };
    },
    { sizes: LOADING_SIZES, needs: 'batchLoader' },
  )(id, title, batchers, distinctKeys);

const row = rowsOf(
  'lru',
  (create: Create, [max, keys]: [number, Key[]]) =>
    () =>
      replay(create(max), keys),
  { operations: requests },
);
const empty = rowsOf('memory', (create: Create, max: number) => () => create(max), {
  ...MEMORY,
  weighs: 'whole',
});
const urls = keysLike((n) => ['https://example.com/users', n, 'settings/profile.json'].join('/'));
const ofIntegers = row('integers', '`LruCache`, integer keys', caches, trace(integers));

export const lruJobs = [
  row('plain', '`LruMap`, integer keys', plain, trace(integers)),
  ofIntegers,
  ...aloneAndAfter(row('strings', 'string keys', caches, trace(strings)), [ofIntegers]),
  row('urls', 'URLs that share their ending', caches, trace(urls)),
  row('ttl', 'integer keys and `ttl`', expiring, trace(integers)),
  row('weights', 'integer keys and `weigh`', weighted, trace(integers)),
  fetchRow('fetch-hits', '`fetch` that hits', fetchers, cachedKeys),
  fetchRow('fetch-misses', '`fetch` that misses', fetchers, uncachedKeys),
  batchRow('batch-hits', '`fetch` with `batchLoader`, hits', true),
  batchRow('batch-misses', '`fetch` with `batchLoader`, misses', false),
  rowsOf('memory', fill, MEMORY)('lru', 'full `LruCache` of integers', caches, integers),
  empty('lru-empty', 'empty `LruCache`', caches, Number),
];
