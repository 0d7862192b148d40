import { afterEach, describe, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';
import { fill, createTestCache } from './helpers/caches.js';

afterEach(() => vi.useRealTimers());

describe('expiry', () => {
  it('follows fake timers that start at 0, and sets none', () => {
    const cache = new LruCache({ max: 1, ttl: 10 });
    vi.useFakeTimers({ now: 0 });
    cache.set('a', 1);
    expect(vi.getTimerCount()).toBe(0);
    vi.advanceTimersByTime(9);
    expect([cache.get('a'), cache.remainingTtl('a')]).toEqual([1, 1]);
    vi.advanceTimersByTime(1);
    expect([cache.size, cache.get('a'), cache.size]).toEqual([1, undefined, 0]);
  });

  it('drops an expired entry before an older unexpired one', () => {
    const { cache, clock, removed } = createTestCache({ max: 2 });
    cache.set('a', 1).set('b', 2, { ttl: 5 });
    clock.time = 5;
    expect([...cache.set('c', 3).keys()]).toEqual(['a', 'c']);
    expect([removed, cache.stats.evictions]).toEqual([[[2, 'b', 'expired']], 0]);
  });

  it("slides by the entry's own ttl, on hits only", () => {
    const { cache, clock } = createTestCache({ max: 1, ttl: 10, sliding: true });
    cache.set('a', 1, { ttl: 50 });
    clock.time = 40;
    expect([cache.has('a'), cache.peek('a'), cache.remainingTtl('a')]).toEqual([true, 1, 10]);
    expect([cache.get('a'), cache.remainingTtl('a')]).toEqual([1, 50]);
  });

  it.each([
    [{ ttl: 60_000 }, { ttl: Infinity }, undefined],
    [{}, undefined, { ttl: 60_000 }],
  ])('never gives a deadline to an unlimited entry that slides (%o)', async (options, a, b) => {
    for (const hit of ['get', 'getOrInsertComputed', 'fetch']) {
      const { cache, clock } = createTestCache({ max: 2, sliding: true, ...options });
      await cache.set('a', 1, a).set('b', 2, b)[hit]('a', vi.fn());
      clock.time = 1;
      expect(cache.remainingTtl('a')).toBe(Infinity);
    }
  });

  it('does not read the clock when nothing can expire', async () => {
    const now = vi.fn(() => 0);
    const cache = new LruCache({ max: 2, ttl: Infinity, sliding: true, now });
    cache.set('brief', 1, { ttl: 5 }).delete('brief');
    now.mockClear();
    fill(cache, 5).get(4);
    await cache.fetch(9, () => 9);
    cache.resize({ max: 1 });
    expect([cache.purgeExpired(), cache.remainingTtl(9)]).toEqual([0, Infinity]);
    expect([...cache]).toEqual([[9, 9]]);
    expect(now).not.toHaveBeenCalled();
  });

  it('orders deadlines when the clock goes back', () => {
    const { cache, clock } = createTestCache({ max: 2, ttl: 10 });
    clock.time = 100;
    cache.set('a', 1);
    clock.time = 0;
    cache.set('b', 2);
    clock.time = 10;
    expect([...cache.set('c', 3).keys()]).toEqual(['a', 'c']);
  });

  it('keeps the shortest ttl until the clock moves', () => {
    const { cache, clock } = createTestCache({ max: 1, ttl: Number.MIN_VALUE });
    clock.time = 1.7e12;
    expect(cache.set('a', 1).has('a')).toBe(true);
    clock.time++;
    expect(cache.has('a')).toBe(false);
  });

  it.each([NaN, Infinity, undefined, '5', 5n, new Date(0)])('rejects a time of %s', (invalid) => {
    const { cache, clock, removed } = createTestCache({ max: 2, ttl: 10 });
    cache.set('a', 1).set('b', 2);
    clock.time = invalid;
    for (const method of ['get', 'has', 'delete', 'set', 'purgeExpired', 'toJSON']) {
      expect(() => cache[method]('a')).toThrow('the result of now must be a finite number');
    }
    expect(() => cache.resize({ max: 1 })).toThrow('now');
    clock.time = 0;
    expect([[...cache.keys()], removed]).toEqual([['a', 'b'], []]);
    expect(cache.set('c', 3).size).toBe(2);
  });
});

describe('ttlOf', () => {
  it("is overridden by a call's ttl, and falls back on the cache's ttl if it returns undefined", async () => {
    const ttlOf = vi.fn((value) => value);
    const { cache } = createTestCache({ max: 9, ttl: 10, ttlOf });
    cache.set('own', 5, { ttl: 7 }).set('default', undefined).set('endless', Infinity);
    cache.getOrInsertComputed('computed', () => 20);
    await cache.fetch('loaded', async () => 30);
    expect([...cache.keys()].map((key) => cache.remainingTtl(key))).toEqual([
      7,
      10,
      Infinity,
      20,
      30,
    ]);
    expect(ttlOf).toHaveBeenCalledTimes(4);
    expect(ttlOf).toHaveBeenLastCalledWith(30, 'loaded');
  });

  it.each([0, -1, -Infinity])(
    'returns a value of %d, and removes only the old one',
    async (ttl) => {
      const { cache, removed } = createTestCache({ max: 2, ttlOf: (value) => value });
      cache.set('a', 1).set('b', 2).set('b', ttl).set('c', 3);
      expect(cache.getOrInsertComputed('d', () => ttl)).toBe(ttl);
      expect(await cache.fetch('d', () => ttl)).toBe(ttl);
      expect([[...cache.keys()], removed]).toEqual([['a', 'c'], [[2, 'b', 'replaced']]]);
    },
  );

  it.each([NaN, null, '5', new Date(5), Promise.resolve(5)])('rejects %s', async (invalid) => {
    const cache = new LruCache({ max: 1, ttlOf: (value) => value }).set('a', Infinity);
    expect(() => cache.set('a', invalid)).toThrow('the result of ttlOf must be');
    await expect(cache.fetch('b', () => ({}))).rejects.toThrow('ttlOf');
    expect([...cache]).toEqual([['a', Infinity]]);
  });
});
