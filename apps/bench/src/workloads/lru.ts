import { LruCache, LruMap as OurMap } from '@sortkit/lru';
import { LRUCache } from 'lru-cache';
import { createLRU } from 'lru.min';
import { LRUMap } from 'mnemonist';
import { LruMap, LruObject } from 'toad-cache';
import { distinctIntegers, distinctStrings, generate, type Random } from '../inputs.js';
import { each, keep, mix, OURS, workload, type MemoryCase, type Workload } from '../workload.js';

type Key = number | string;

interface Cache {
  get(key: Key): number | undefined;
  set(key: Key, value: number): unknown;
}

type Caches = Record<string, (max: number) => Cache>;

const caches: Caches = {
  [OURS]: (max) => new LruCache(max),
  mnemonist: (max) => new LRUMap(max),
  'lru-cache': (max) => new LRUCache({ max }),
  'lru.min': (max) => createLRU({ max }),
  'toad-cache': (max) => new LruMap<number>(max),
  'toad-cache object': (max) => new LruObject<number>(max),
};

const ttl = 3_600_000;
const weigh = (value: number): number => 1 + (value & 7);

function requests(max: number): number {
  return Math.max(3 * max, Math.min(40 * max, 400_000));
}

/**
 * Get, and set on a miss, over four times as many keys as fit, with Zipf-like popularity
 * (exponent 0.8).
 */
function trace(
  id: string,
  title: string,
  bar: number | undefined,
  contenders: Caches,
  makeKeys: (size: number, random: Random) => Key[],
): Workload {
  return workload({
    id,
    title,
    bar,
    operations: requests,
    input(max, random) {
      const keys = makeKeys(4 * max, random);
      const top = (keys.length + 1) ** 0.2 - 1;
      const pick = (): Key => keys[Math.floor((1 + random() * top) ** 5) - 1];
      return { max, keys: generate(requests(max), pick) };
    },
    contenders: each(
      contenders,
      (create) =>
        ({ max, keys }: { max: number; keys: Key[] }) =>
        () =>
          replay(keep(create(max)), keys),
    ),
    checksum: Number,
  });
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

const expiring: Caches = {
  [OURS]: (max) => new LruCache({ max, ttl }),
  'lru-cache': (max) => new LRUCache({ max, ttl }),
};

const weighted: Caches = {
  [OURS]: (max) => new LruCache<Key, number>({ max, maxWeight: 4 * max, weigh }),
  'lru-cache': (max) => new LRUCache({ max, maxSize: 4 * max, sizeCalculation: weigh }),
};

const plain: Caches = { [OURS]: (max) => new OurMap(max), 'toad-cache': caches['toad-cache'] };

function urls(size: number, random: Random): string[] {
  // Joined, so that each is one flat string.
  return distinctIntegers(size, random).map((id) =>
    ['https://example.com/users', id, 'settings/profile.json'].join('/'),
  );
}

export const lruWorkloads: Workload[] = [
  {
    ...trace(
      'lru/integers',
      '`get`, then `set` on a miss: integer keys',
      2.5,
      caches,
      distinctIntegers,
    ),
    goesLarge: true,
  },
  trace('lru/strings', 'the same with string keys', 1, caches, distinctStrings),
  trace('lru/urls', 'the same with URLs that share their ending', 1, caches, urls),
  trace('lru/plain', '`LruMap` with integer keys, beside toad-cache', 0.9, plain, distinctIntegers),
  trace('lru/ttl', '`LruCache` with integer keys and `ttl`', undefined, expiring, distinctIntegers),
  trace(
    'lru/weights',
    'the same with integer keys and `weigh`',
    undefined,
    weighted,
    distinctIntegers,
  ),
];

export const lruMemory: MemoryCase[] = [
  {
    id: 'lru/memory',
    title: 'full cache of integers',
    bar: 50,
    contenders: each(caches, (create) => (keys) => {
      const cache = create(keys.length);
      for (const key of keys) cache.set(key, key);
      return cache;
    }),
  },
  {
    id: 'lru/memory-empty',
    title: 'empty cache',
    bar: 4096,
    isEmpty: true,
    contenders: each(caches, (create) => (keys) => create(keys.length)),
  },
];
