import { isDeepStrictEqual as same } from 'node:util';
import { LruCache } from '@sortkit/lru';
import { LRUCache } from 'lru-cache';
import { createLRU } from 'lru.min';
import { LruMap } from 'toad-cache';
import { vi } from 'vitest';
import { forAll, hasMember, type Features } from './feature.js';

interface Cache {
  readonly size: number;
  get(key: string): number | undefined;
  set(key: string, value: number): unknown;
}
type Load = () => Promise<number>;

const max = 2;
const ttl = 1000;
// lru-cache's own clock is out of the reach of a fake one.
const perf = { now: () => Date.now() };
const LOADING = /fetch|load|memo|compute|async/i;

/** Each cache with a lifetime for its entries. lru.min's types have no such option. */
const expiring = {
  sortkit: () => new LruCache<string, number>({ max, ttl, staleIfError: 10 * ttl }),
  'lru-cache': () => new LRUCache<string, number>({ max, ttl, perf }),
  'lru.min': () => createLRU<string, number>({ max, ...{ ttl } }),
  'toad-cache': () => new LruMap<number>(max, ttl),
};

const passTtl = (): unknown => vi.advanceTimersByTime(2 * ttl);

function expires(create: () => Cache): boolean {
  const cache = create();
  cache.set('a', 1);
  const fresh = cache.get('a');
  passTtl();
  return fresh === 1 && cache.get('a') === undefined;
}

function readsExpired<C extends Cache>(
  create: () => C,
  read = (cache: C): unknown => cache.get('a'),
): boolean {
  const cache = create();
  cache.set('a', 1);
  passTtl();
  // A cache without expiry gives the value too, but not an expired one.
  return read(cache) === 1 && expires(create);
}

/** Two callers share a load; after expiry a second load fails, and its caller gets the old value. */
async function sharesAndFallsBack(
  connect: (load: Load) => () => Promise<unknown>,
): Promise<boolean> {
  let loads = 0;
  const fetch = connect(async () => {
    if (++loads > 1) throw new Error('the source is down');
    return 7;
  });
  const values = await Promise.all([fetch(), fetch()]);
  const shared = loads === 1;
  passTtl();
  values.push(await fetch());
  return shared && loads === 2 && same(values, [7, 7, 7]);
}

function resizes<C extends Cache>(cache: C, resize: (cache: C, max: number) => unknown): boolean {
  return [4, 1].every((bound) => {
    resize(cache, bound);
    for (const key of 'abcdef') cache.set(key, bound);
    return cache.size === bound;
  });
}

export const caches: Features<keyof typeof expiring> = {
  'Entries that expire': forAll(expiring, expires),
  'Request deduplication and stale-if-error': {
    sortkit: () =>
      sharesAndFallsBack((load) => {
        const cache = expiring.sortkit();
        return () => cache.fetch('a', load);
      }),
    'lru-cache': () =>
      sharesAndFallsBack((fetchMethod) => {
        const cache = new LRUCache<string, number>({ max, ttl, perf, fetchMethod });
        return () => cache.fetch('a', { allowStaleOnFetchRejection: true });
      }),
    'lru.min': () => hasMember(expiring['lru.min'](), LOADING),
    'toad-cache': () => hasMember(expiring['toad-cache'](), LOADING),
  },
  'The loader receives the old value, and the caller a hit status': {
    ...forAll(expiring, (create) => hasMember(create(), LOADING)),
    sortkit: async () => {
      const [cache, told] = [expiring.sortkit().set('a', 1), [] as string[]];
      await cache.refresh('a', (_, { previous }) => previous! + 1);
      const value = await cache.fetch('a', () => 0, { onStatus: (status) => told.push(status) });
      return same([value, told], [2, ['hit']]);
    },
    'lru-cache': async () => {
      const cache = new LRUCache<string, number>({ max, fetchMethod: (_, old) => old! + 1 });
      const status: LRUCache.Status<string, number> = {};
      await cache.set('a', 1).fetch('a', { forceRefresh: true });
      return same([await cache.fetch('a', { status }), status.fetch], [2, 'hit']);
    },
  },
  'Purge by value, including running loads': {
    ...forAll(expiring, (create) => hasMember(create(), LOADING)),
    'lru-cache': async () => {
      const cache = new LRUCache<string, number>({ max, fetchMethod: async () => 1 });
      const load = cache.set('a', 1).set('b', 2).fetch('a', { forceRefresh: true });
      cache.forEach((n, key) => n === 1 && cache.delete(key));
      await load.catch(() => {});
      return same([...cache.keys()], ['b']);
    },
    sortkit: async () => {
      const cache = expiring.sortkit().set('a', 1).set('b', 2);
      await Promise.all([cache.refresh('a', async () => 1), cache.deleteWhere((n) => n === 1)]);
      return same([...cache.keys()], ['b']);
    },
  },
  'Resize a cache in use': {
    sortkit: () => resizes(expiring.sortkit(), (cache, max) => cache.resize({ max })),
    'lru-cache': () =>
      resizes(expiring['lru-cache'](), (cache, max) => Reflect.set(cache, 'max', max)),
    'lru.min': () => resizes(expiring['lru.min'](), (cache, max) => cache.resize(max)),
    'toad-cache': () =>
      resizes(expiring['toad-cache'](), (cache, max) => {
        cache.max = max;
        while (cache.size > max) cache.evict();
      }),
  },
  '`get` can return an expired value': {
    ...forAll(expiring, (create) => readsExpired<Cache>(create)),
    'lru-cache': () =>
      readsExpired(expiring['lru-cache'], (cache) => cache.get('a', { allowStale: true })),
  },
};
