import { describe, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';
import { manualLoader, flushPromises } from './helpers/caches.js';

/** Starts a load of an uncached key, purges the cache, and returns what the load left in it. */
async function entriesAfterPurge(purge) {
  const cache = new LruCache(9);
  const load = manualLoader();
  const fetched = cache.fetch('k', load);
  expect(purge(cache)).toBe(0);
  load.calls[0].resolve('outdated');
  expect(await fetched).toBe('outdated');
  return [...cache];
}

describe('deleteWhere with includeLoads', () => {
  it.each([true, false])('stores no running load when the test returns %s', async (result) => {
    const purge = (cache) => cache.deleteWhere(() => result, { includeLoads: true });
    expect(await entriesAfterPurge(purge)).toEqual([]);
  });

  it('stores no overlapping refresh, keeps unmatched entries, and calls no test later', async () => {
    const cache = new LruCache(9).set('k', 'kept');
    const load = manualLoader();
    const refreshes = [cache.refresh('k', load), cache.refresh('k', load)];
    const test = vi.fn(() => false);
    cache.deleteWhere(test, { includeLoads: true });
    test.mockClear();
    load.calls.forEach((call, i) => call.resolve(i));
    expect([await Promise.all(refreshes), cache.get('k')]).toEqual([[0, 1], 'kept']);
    expect(test).not.toHaveBeenCalled();
  });

  it('aborts a background load, and lets a later fetch start a new load', async () => {
    const cache = new LruCache({ max: 9, refreshAfter: 0 }).set('k', 'old');
    const load = manualLoader();
    await cache.fetch('k', load);
    cache.deleteWhere(() => false, { includeLoads: true });
    expect(load.calls[0].signal.aborted).toBe(true);
    await cache.fetch('k', () => 'new');
    load.calls[0].resolve('outdated');
    await flushPromises();
    expect(cache.get('k')).toBe('new');
  });

  it('covers a load that the test starts, but not one that onRemove starts', async () => {
    const onRemove = () => void cache.fetch('after', async () => 2);
    const cache = new LruCache({ max: 9, onRemove }).set('k', 0);
    cache.deleteWhere(() => !!cache.fetch('during', async () => 1), { includeLoads: true });
    await flushPromises();
    expect([...cache]).toEqual([['after', 2]]);
  });

  it('ignores unrelated keys beside the option', async () => {
    const purge = (cache) => cache.deleteWhere(() => true, { includeLoads: true, foo: 1 });
    expect(await entriesAfterPurge(purge)).toEqual([]);
  });

  it('leaves the loads alone if the test throws', async () => {
    const cache = new LruCache(9).set('a', 1);
    const fetched = cache.fetch('b', async () => 2);
    expect(() => cache.deleteWhere(() => null.fail, { includeLoads: true })).toThrow(TypeError);
    await fetched;
    expect([...cache.values()]).toEqual([1, 2]);
  });

  it.each([
    [{ includeLoad: true }, 'unknown option "includeLoad"; use includeLoads'],
    [{ INCLUDE_LOADS: true }, 'unknown option "INCLUDE_LOADS"; use includeLoads'],
    [{ other: 1, inculdeLoads: true }, 'unknown option "inculdeLoads"; use includeLoads'],
    [{ includeLoading: true }, 'unknown option "includeLoading"; use includeLoads'],
    [{ __proto__: null, includeloads: true }, 'unknown option "includeloads"; use includeLoads'],
    [{ includeLoads: null }, 'includeLoads must be a boolean'],
    [{ includeLoads: 'yes' }, 'includeLoads must be a boolean'],
  ])('rejects the options %j and deletes nothing', (options, message) => {
    const cache = new LruCache(9).set('a', 1);
    expect(() => cache.deleteWhere(() => true, options)).toThrow(message);
    expect(cache.size).toBe(1);
  });
});

describe('deleteWhere without includeLoads', () => {
  class Service {
    name = 'passed as a thisArg';
    downloads = 0;
  }

  it.each(
    [undefined, null, 0, 3, true, 'includeLoads', () => {}, {}, { includeLoads: false }]
      .concat([[1], new Service(), new LruCache(1), { foo: 1 }, { *[Symbol.iterator]() {} }])
      .concat([{ include: 'all', loads: 2, includeUploads: true, includePayload: true }])
      .map((second) => [second]),
  )('stores the load of an uncached key when the second argument is %o', async (second) => {
    const purge = (cache) => cache.deleteWhere(() => true, second);
    expect(await entriesAfterPurge(purge)).toEqual([['k', 'outdated']]);
  });
});
