import { generate, integers, keysLike, strings } from '../inputs.js';
import { kit, peer } from '../kit.js';
import { type Input, type Libraries, MEMORY, mix, quietAndBusy, rowsOf } from '../workload.js';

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
  ...quietAndBusy(row('strings', 'string keys', caches, trace(strings)), [ofIntegers]),
  row('urls', 'URLs that share their ending', caches, trace(urls)),
  row('ttl', 'integer keys and `ttl`', expiring, trace(integers)),
  row('weights', 'integer keys and `weigh`', weighted, trace(integers)),
  rowsOf('memory', fill, MEMORY)('lru', 'full `LruCache` of integers', caches, integers),
  empty('lru-empty', 'empty `LruCache`', caches, Number),
];
