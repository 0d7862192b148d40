import { describe, expect, it } from 'vitest';
import { manualLoader, createTestCache } from './helpers/caches.js';

const fail = () => {
  throw new Error('down');
};

/** A cache whose 'a' expired at 10, which is now, and may be served until 30. */
function stale(options) {
  const { cache, clock, removed } = createTestCache({
    max: 2,
    ttl: 10,
    staleIfError: 20,
    ...options,
  });
  cache.set('a', 'old');
  clock.time = 10;
  return { cache, clock, removed };
}

describe('staleIfError', () => {
  it('returns the stale value for that long, and does not extend its lifetime', async () => {
    const { cache, clock, removed } = stale({ sliding: true });
    for (clock.time of [10, 29]) expect(await cache.fetch('a', fail)).toBe('old');
    expect([removed, cache.stats.hits, cache.stats.misses]).toEqual([[], 0, 2]);
    clock.time = 30;
    await expect(cache.fetch('a', fail)).rejects.toThrow('down');
    expect(removed).toEqual([['old', 'a', 'expired']]);
  });

  it('returns the stale value after a timeout, even if that value is undefined', async () => {
    const { cache, clock } = stale({ loadTimeout: 1 });
    expect(await cache.fetch('a', manualLoader())).toBe('old');
    cache.set('a', undefined);
    clock.time = 20;
    expect(await cache.fetch('a', fail)).toBeUndefined();
  });

  it('keeps an entry that no other method can see', async () => {
    const { cache, clock, removed } = stale();
    expect([cache.get('a'), cache.peek('a'), cache.remainingTtl('a')]).toEqual(
      Array(3).fill(undefined),
    );
    expect([cache.has('a'), [...cache], cache.dump().entries]).toEqual([false, [], []]);
    expect([cache.purgeExpired(), removed, await cache.fetch('a', fail)]).toEqual([0, [], 'old']);
    clock.time = 30;
    expect([cache.purgeExpired(), cache.size]).toEqual([1, 0]);
  });

  it('is not used when the load succeeds', async () => {
    const { cache, removed } = stale();
    expect(await cache.fetch('a', () => 'new')).toBe('new');
    expect(removed).toEqual([['old', 'a', 'expired']]);
  });

  it.each([
    ['deleted', (cache) => cache.delete('a')],
    ['deleted by a test', (cache) => cache.deleteKeysWhere((key) => key === 'a')],
    ['cleared', (cache) => cache.clear()],
    ['replaced', (cache) => cache.set('a', 'new')],
    ['dropped for room', (cache) => cache.set('b', 1).set('c', 2)],
    ['too old', (_, clock) => (clock.time = 30)],
  ])('never serves a value that is %s during the load', async (_, change) => {
    const { cache, clock } = stale();
    const load = manualLoader();
    const fetched = cache.fetch('a', load);
    change(cache, clock);
    load.calls[0].reject('down');
    await expect(fetched).rejects.toBe('down');
  });

  it("does not hide a caller's abort", async () => {
    const { cache } = stale();
    const controller = new AbortController();
    const aborted = cache.fetch('a', manualLoader(), { signal: controller.signal });
    controller.abort('left');
    await expect(aborted).rejects.toBe('left');
  });
});

it('reads the clock for the unexpired entries of a loop, but not for stale ones', () => {
  let [time, reads] = [0, 0];
  const { cache } = createTestCache({
    max: 9999,
    ttl: 10,
    staleIfError: 99,
    now: () => (reads++, time),
  });
  cache.set('live', 0, { ttl: 50 });
  for (let i = 0; i < 2000; i++) cache.set(i, i);
  [time, reads] = [20, 0];
  expect([...cache.keys()]).toEqual(['live']);
  expect(reads).toBeLessThan(4);
});
