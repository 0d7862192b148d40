import { isCollected } from '@sortkit/internal/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { LruCache } from '../src/index.js';
import { manualLoader, flushPromises, createTestCache } from './helpers/caches.js';

const fail = () => Promise.reject(new Error('down'));

describe('retryAfter', () => {
  it('lets 1,000 fetches of a dead source start one load for each backoff, without waiting', async () => {
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const cache = new LruCache({
      max: 9,
      ttl: 1,
      staleIfError: 1e6,
      loadTimeout: 50,
      retryAfter: 500,
    });
    const load = manualLoader();
    cache.set('a', 'old');
    vi.advanceTimersByTime(1);
    for (let round = 1; round <= 2; round++) {
      const first = cache.fetch('a', load);
      vi.advanceTimersByTime(50);
      expect(await first).toBe('old');
      for (let ms = 0; ms < 500; ms++, vi.advanceTimersByTime(1))
        expect(await cache.fetch('a', load)).toBe('old');
      expect(load.calls).toHaveLength(round);
    }
  });

  it('rejects with the same error object, and releases it after the backoff', async () => {
    const { cache, clock } = createTestCache({ max: 9, retryAfter: 10 });
    const ref = await (async () => {
      const error = await cache.fetch('a', fail).catch((error) => error);
      expect(await cache.fetch('a', () => 1).catch((again) => again === error)).toBe(true);
      return new WeakRef(error);
    })();
    clock.time = 10;
    cache.set('other', 1);
    expect(await isCollected(ref)).toBe(true);
  });

  it('keeps at most max backoffs', async () => {
    const { cache } = createTestCache({ max: 2, retryAfter: 10 });
    for (const key of 'abc') await cache.fetch(key, fail).catch(() => {});
    const results = await Promise.allSettled([...'abc'].map((key) => cache.fetch(key, () => 1)));
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'rejected']);
  });
});

describe('refresh', () => {
  it('leaves the old value until the new one is stored, and keeps it if the load fails', async () => {
    const cache = new LruCache({ max: 1, staleIfError: 99 }).set('a', 'old');
    await expect(cache.refresh('a', fail)).rejects.toThrow('down');
    const refreshed = cache.refresh('a', async () => 'new');
    expect([cache.peek('a'), await refreshed, cache.peek('a')]).toEqual(['old', 'new', 'new']);
    expect(cache.stats).toMatchObject({ hits: 0, misses: 0 });
  });

  it('rejects bad arguments under its own name', async () => {
    await expect(new LruCache(1).refresh('a')).rejects.toThrow('LruCache.refresh: load');
    await expect(new LruCache(1).refresh('a', fail, { tll: 1 })).rejects.toThrow(TypeError);
  });

  it('may be the name of a member of a subclass', async () => {
    class Polling extends LruCache {
      refresh = 5000;
    }
    const cache = new Polling({ max: 1, refreshAfter: 0 }).set('a', 'old');
    await cache.fetch('a', () => 'new');
    await flushPromises();
    expect([cache.refresh, cache.get('a')]).toEqual([5000, 'new']);
  });
});

describe('onDiscard', () => {
  function discarding(options) {
    const discarded = [];
    const onDiscard = (...call) => {
      discarded.push(call);
      throw new Error('ignored');
    };
    return { discarded, cache: new LruCache({ max: 9, onDiscard, ...options }) };
  }

  it.each(['clear', 'delete', 'set'])(
    'gets the value of a background load that %s has aborted',
    async (method) => {
      const { cache, discarded } = discarding({ refreshAfter: 0 });
      const load = manualLoader();
      await cache.set('a', 'old').fetch('a', load);
      const sizes = [];
      load.calls[0].signal.addEventListener('abort', () => sizes.push(cache.size));
      cache[method]('a', 'newer');
      expect(sizes).toEqual([cache.size]);
      load.calls[0].resolve('late');
      await flushPromises();
      expect(discarded).toEqual([['late', 'a']]);
    },
  );

  it('gets a value for which weigh failed, but not one that was stored before onRemove threw', async () => {
    const onRemove = () => JSON.parse('{');
    const { cache, discarded } = discarding({ maxWeight: 1, weigh: (value) => value, onRemove });
    await expect(cache.set('a', 1).fetch('b', () => 1)).rejects.toThrow(SyntaxError);
    await expect(cache.fetch('c', () => -1)).rejects.toThrow('weigh');
    expect(discarded).toEqual([[-1, 'c']]);
  });

  it('does not get a value that the cache holds', async () => {
    const { cache, discarded } = discarding({ refreshAfter: 0 });
    const connection = {};
    await cache.set('a', 'old').fetch('a', (key) => (cache.set(key, connection), connection));
    await flushPromises();
    expect([cache.get('a'), discarded]).toEqual([connection, []]);
  });
});
