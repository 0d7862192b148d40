import { isCollected, retainedBytes } from '@sortkit/internal/testing';
import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import { fill, manualLoader, flushPromises, createTestCache } from './helpers/caches.js';

const COUNT = 100_000;
const keyOf = (i) => [i, `key ${i}`, i + 0.5][i % 3];

describe('memory', () => {
  it('is a few kilobytes for an empty cache of any max', () => {
    const before = retainedBytes();
    const caches = Array.from({ length: 1000 }, () => new LruCache(1_000_000));
    expect((retainedBytes() - before) / caches.length).toBeLessThan(4000);
  });

  it('is at most 50 bytes an entry at a million integer keys', () => {
    const before = retainedBytes();
    const cache = fill(new LruCache(1_000_000), 1_000_000);
    expect((retainedBytes() - before) / cache.size).toBeLessThan(50);
  });

  it.each([
    ['clear', (cache) => cache.clear()],
    ['delete', (cache) => cache.forEach((_, key) => cache.delete(key))],
    ['resize', (cache) => cache.resize({ max: 1 })],
    ['purgeExpired', (cache, clock) => ((clock.time = 5), cache.purgeExpired())],
    ['a heavy value', (cache) => cache.set('heavy', -1)],
  ])('is given back after %s', (_, empty) => {
    const weigh = (value) => (value < 0 ? COUNT : 1);
    const options = { maxWeight: COUNT, weigh, ttl: 5, sliding: true, refreshAfter: 1 };
    const { cache, clock } = createTestCache({ ...options, onRemove() {} });
    const before = retainedBytes();
    empty(fill(cache, COUNT, keyOf), clock);
    expect(retainedBytes() - before).toBeLessThan(500_000);
    expect(cache.size).toBeLessThan(2);
  });

  it('does not include a key that missed before a clear', async () => {
    const cache = new LruCache({ max: 9, retryAfter: 1e6 });
    await cache.fetch('paused', () => Promise.reject(1)).catch(() => {});
    const before = retainedBytes();
    await (() =>
      cache.fetch(
        Buffer.alloc(500_000, 'a').toString('latin1').repeat(40).toUpperCase().slice(5, 25),
        () => 1,
      ))();
    cache.clear();
    expect(retainedBytes() - before).toBeLessThan(1e6);
  });

  it.each([undefined, () => {}])('does not include what was removed', async (onRemove) => {
    for (const remove of ['delete', 'clear', 'evict']) {
      const cache = new LruCache({ max: 1, onRemove });
      const ref = await (async () => {
        const item = {};
        await cache.fetch(item, () => item);
        if (remove === 'evict') cache.set(1, 1);
        else cache[remove](item);
        cache.get(item);
        return new WeakRef(item);
      })();
      expect(await isCollected(ref)).toBe(true);
      expect(cache.size).toBe(remove === 'evict' ? 1 : 0);
    }
  });
});

describe('a load that never ends', () => {
  const hang = () => new Promise(() => {});

  function abortableFetch(cache, load) {
    const controller = new AbortController();
    cache.fetch('k', load, { signal: controller.signal }).catch(() => {});
    return controller;
  }

  it('does not grow with the callers that have aborted, and still answers the others', async () => {
    const cache = new LruCache(1);
    const load = manualLoader();
    const first = cache.fetch('k', load);
    const before = retainedBytes();
    for (let i = 0; i < 30_000; i++) abortableFetch(cache, load).abort('gone');
    await flushPromises();
    expect(retainedBytes() - before).toBeLessThan(1_000_000);
    const last = cache.fetch('k', load, { signal: new AbortController().signal });
    load.calls[0].resolve('value');
    expect(await Promise.all([first, last])).toEqual(['value', 'value']);
  });

  it.each([0, 1])('releases the signal and the reason of aborted caller %i', async (index) => {
    const cache = new LruCache(1);
    const pending = hang();
    const load = () => pending;
    const refs = (() => {
      const controller = [0, 1, 2].map(() => abortableFetch(cache, load))[index];
      controller.abort({});
      return [new WeakRef(controller.signal), new WeakRef(controller.signal.reason)];
    })();
    for (const ref of refs) expect(await isCollected(ref)).toBe(true);
    expect(
      await Promise.race([cache.fetch('k', () => 'new'), pending, flushPromises()]),
    ).toBeUndefined();
  });
});
