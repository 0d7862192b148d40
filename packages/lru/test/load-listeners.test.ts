import { expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';
import { manualLoader, flushPromises, createTestCache } from './helpers/caches.js';

const fail = () => Promise.reject(new Error('down'));

it('hides previous from a function that takes the context as its options', async () => {
  const [outer, inner] = [new LruCache(1).set('k', 'old'), new LruCache(1)];
  const load = (key, context) => {
    expect([context.previous, Object.keys(context)]).toEqual(['old', ['signal']]);
    return inner.fetch(key, (_, { previous }) => previous ?? 'new', context);
  };
  expect(await outer.refresh('k', load)).toBe('new');
});

it.each([() => null.fail, async () => null.fail])(
  'drops the error of a listener: %s',
  async (listener) => {
    const onStatus = vi.fn(listener);
    const onLoadError = vi.fn(listener);
    const cache = new LruCache({ max: 1, onLoadError });
    await expect(cache.fetch('k', fail, { onStatus })).rejects.toThrow('down');
    expect(await cache.fetch('k', () => 1, { onStatus })).toBe(1);
    expect(await cache.fetch('k', fail, { onStatus })).toBe(1);
    await flushPromises();
    expect([onStatus.mock.calls.flat(), onLoadError.mock.calls.length]).toEqual([
      ['miss', 'miss', 'hit'],
      1,
    ]);
  },
);

it('lets the listeners use the cache', async () => {
  const cache = new LruCache({ max: 2, onLoadError: (_, key) => cache.set(key, 'fallback') });
  await expect(cache.fetch('k', fail)).rejects.toThrow('down');
  expect(await cache.fetch('k', fail, { onStatus: () => cache.clear() })).toBe('fallback');
  expect(cache.size).toBe(0);
});

it('reports no status for a call with invalid options', async () => {
  const onStatus = vi.fn();
  const cache = new LruCache(1);
  await expect(cache.fetch('k', fail, { ttl: 0, onStatus })).rejects.toThrow(RangeError);
  await expect(cache.fetch('k', fail, { onStatus: 'hit' })).rejects.toThrow(/onStatus must be/);
  await expect(cache.fetch('k', fail, { status: {} })).rejects.toThrow(/onStatus/);
  expect(onStatus).not.toHaveBeenCalled();
});

it("counts refreshAfterOf from a dump's writtenAt, and keeps the format", async () => {
  const options = { max: 9, refreshAfterOf: (ms) => ms };
  const dump = createTestCache(options).cache.set('soon', 10).set('late', 50).dump();
  expect(dump).toEqual(
    createTestCache({ max: 9, refreshAfter: 1 }).cache.set('soon', 10).set('late', 50).dump(),
  );
  const { cache, clock } = createTestCache(options);
  clock.time = 20;
  const load = manualLoader();
  for (const key of [...cache.restore(dump).keys()]) await cache.fetch(key, load);
  expect(load.calls.map(({ key }) => key)).toEqual(['soon']);
});

it('changes nothing if refreshAfterOf returns no number, or a test throws', () => {
  const cache = new LruCache({ max: 9, refreshAfterOf: (ms) => ms }).set('a', 1).set('b', 2);
  for (const ms of [NaN, '5', null])
    expect(() => cache.set('a', ms)).toThrow(/the result of refreshAfterOf must be/);
  expect(() => cache.restore(new LruCache(2).set('a', 3).set('c', 'x').dump())).toThrow(TypeError);
  expect(() => cache.deleteWhere((value) => value === 1 || null.fail)).toThrow(TypeError);
  expect(() => cache.deleteWhere(async () => false)).toThrow(TypeError);
  expect(() => cache.deleteWhere('tag')).toThrow(/test must be a function/);
  expect([...cache.values()]).toEqual([1, 2]);
});

it('does not pass an error from onRemove to onLoadError', async () => {
  const errors = [];
  const onRemove = () => {
    throw new Error('cannot close');
  };
  const cache = new LruCache({ max: 1, onRemove, onLoadError: (error) => errors.push(error) });
  await expect(cache.set('a', 1).fetch('b', () => 2)).rejects.toThrow('cannot close');
  expect([cache.get('b'), errors]).toEqual([2, []]);
});

it('reports a hit when a failed fetch returns the value that a refresh stored meanwhile', async () => {
  const [cache, told] = [new LruCache({ max: 1, staleIfError: 9 }), []];
  let fail;
  const load = () => new Promise((_, reject) => (fail = reject));
  const fetched = cache.fetch('a', load, { onStatus: (status) => told.push(status) });
  await cache.refresh('a', () => 'fresh');
  fail(new Error('down'));
  expect([await fetched, told]).toEqual(['fresh', ['hit']]);
});
