// Loads of one key in one batch receive the same value. `onDiscard` must get that value only if
// none of them stored or delivered it, and then only once.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { batchLoader, LruCache } from '../src/index.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Starts a fetch, and returns a function that aborts it. */
function abortableFetch(cache, load) {
  const controller = new AbortController();
  cache.fetch('k', load, { signal: controller.signal }).catch(() => {});
  return () => controller.abort();
}

describe.each([
  ['an object', () => ({}), (load) => load],
  ['a number', () => 7, (load) => load],
  [
    'an object from a wrapper',
    () => ({}),
    (load) =>
      async (key, { signal }) =>
        load(key, { signal }),
  ],
])('%s that several loads share', (_, createValue, wrap) => {
  let value, onDiscard, batched, load;
  const createCache = (options?) => new LruCache({ max: 9, onDiscard, ...options });

  beforeEach(() => {
    value = createValue();
    onDiscard = vi.fn();
    batched = batchLoader((keys) => sleep(10).then(() => keys.map(() => value)), { delay: 30 });
    load = wrap(batched);
  });

  async function expectKept(promise) {
    await vi.runAllTimersAsync();
    expect(await promise).toBe(value);
    expect(onDiscard).not.toHaveBeenCalled();
  }

  it('is kept if an aborted fetch is repeated', async () => {
    const cache = createCache();
    abortableFetch(cache, load)();
    await expectKept(cache.fetch('k', load));
    expect(cache.get('k')).toBe(value);
  });

  it('is kept if a fetch that timed out is repeated', async () => {
    const cache = createCache({ loadTimeout: 25 });
    cache.fetch('k', load).catch(() => {});
    await vi.advanceTimersByTimeAsync(26);
    await expectKept(cache.fetch('k', load));
  });

  it.each(['refresh', 'fetch'])('is kept if a %s follows a background refresh', async (method) => {
    const cache = createCache({ refreshAfter: 0 }).set('k', 'old');
    await cache.fetch('k', load);
    if (method === 'fetch') cache.delete('k');
    await expectKept(cache[method]('k', load));
  });

  it('is kept if it was delivered but not stored', async () => {
    const cache = createCache();
    const delivered = cache.fetch('k', load);
    cache.delete('k');
    abortableFetch(cache, load)();
    await expectKept(delivered);
  });

  it.each([0, 35])('is kept by one cache if others abort after %i ms', async (ms) => {
    const abortEarlier = abortableFetch(createCache(), load);
    const fetched = new LruCache(9).fetch('k', load);
    const abortLater = abortableFetch(createCache(), load);
    await vi.advanceTimersByTimeAsync(ms);
    abortEarlier();
    abortLater();
    await expectKept(fetched);
  });

  it('is kept if the loader was also called without a cache', async () => {
    abortableFetch(createCache(), load)();
    await expectKept(batched('k'));
  });

  it('is discarded once in each batch whose loads were all aborted', async () => {
    const cache = createCache();
    for (const batches of [1, 2]) {
      for (let i = 0; i < 3; i++) abortableFetch(cache, load)();
      await vi.runAllTimersAsync();
      expect(onDiscard.mock.calls).toEqual(Array(batches).fill([value, 'k']));
    }
  });
});
