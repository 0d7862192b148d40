import { getEventListeners } from 'node:events';
import { AbortController as Polyfill } from 'abort-controller';
import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import { manualLoader, flushPromises, createTestCache } from './helpers/caches.js';

// Vitest fails the run on any unhandled rejection.
const fail = () => {
  throw new Error('failed');
};

describe('fetch', () => {
  it("shares one load, and stores it with the first caller's ttl", async () => {
    const { cache } = createTestCache({ max: 1 });
    const load = manualLoader();
    const both = Promise.all([cache.fetch('a', load, { ttl: 7 }), cache.fetch('a', fail)]);
    expect(cache.has('a')).toBe(false);
    load.calls[0].resolve(1);
    expect([await both, cache.remainingTtl('a')]).toEqual([[1, 1], 7]);
  });

  it('is not rejected by eviction', async () => {
    const cache = new LruCache(1);
    const fetches = ['a', 'b'].map((key) => cache.fetch(key, async () => key));
    expect(await Promise.all(fetches)).toEqual(['a', 'b']);
  });

  it.each([fail, async () => fail()])('does not cache a failure', async (load) => {
    const cache = new LruCache(1);
    await expect(cache.fetch('a', load)).rejects.toThrow('failed');
    expect(await cache.fetch('a', () => 1)).toBe(1);
  });

  it.each([
    ['set', 'newer'],
    ['delete', undefined],
    ['clear', undefined],
  ])('lets %s win, from outside or inside the load', async (method, kept) => {
    const cache = new LruCache(2);
    const outside = cache.fetch('a', async () => 'loaded');
    cache[method]('a', 'newer');
    const inside = cache.fetch('b', (key) => (cache[method](key, 'newer'), 'loaded'));
    expect([await outside, await inside]).toEqual(['loaded', 'loaded']);
    expect([cache.get('a'), cache.get('b')]).toEqual([kept, kept]);
  });

  it('rejects when storing the result makes onRemove or weigh throw', async () => {
    const cache = new LruCache({ maxWeight: 1, weigh: (value) => value, onRemove: fail });
    await expect(cache.set('a', 1).fetch('b', () => 1)).rejects.toThrow('failed');
    await expect(cache.fetch('c', () => -1)).rejects.toThrow('weigh');
    expect([...cache.keys()]).toEqual(['b']);
  });

  it('aborts the load only when its last caller has left', async () => {
    const cache = new LruCache(1);
    const load = manualLoader();
    const controllers = [new AbortController(), new AbortController()];
    const fetches = controllers.map(({ signal }) => cache.fetch('a', load, { signal }));
    for (const i of [0, 1]) {
      expect(load.calls[0].signal.aborted).toBe(false);
      controllers[i].abort(`reason ${i}`);
      await expect(fetches[i]).rejects.toBe(`reason ${i}`);
    }
    expect(load.calls[0].signal.reason).toBe('reason 1');
    expect(await cache.fetch('a', () => 'fresh')).toBe('fresh');
    load.calls[0].resolve('late');
    await flushPromises();
    expect(cache.get('a')).toBe('fresh');
  });

  it('rejects for a signal that aborts before or inside the load', async () => {
    const cache = new LruCache(2).set('a', 1);
    const controller = new AbortController();
    const { signal } = controller;
    await expect(cache.fetch('b', () => controller.abort('no'), { signal })).rejects.toBe('no');
    await expect(cache.fetch('a', fail, { signal })).rejects.toBe('no');
    expect([...cache.keys()]).toEqual(['a']);
  });

  it('rejects with an AbortError for a signal that has no reason', async () => {
    const cache = new LruCache(1);
    const load = manualLoader();
    const controller = new Polyfill();
    const { signal } = controller;
    const during = cache.fetch('a', load, { signal });
    controller.abort();
    for (const fetched of [during, cache.fetch('a', load, { signal })]) {
      await expect(fetched).rejects.toBeInstanceOf(Error);
      await expect(fetched).rejects.toHaveProperty('name', 'AbortError');
    }
    expect(load.calls.map((call) => call.signal.reason.name)).toEqual(['AbortError']);
  });

  it('rejects when the clock aborts such a signal', async () => {
    const controller = new Polyfill();
    const cache = new LruCache({ max: 1, refreshAfter: 1, now: () => (controller.abort(), 0) });
    const fetched = cache.fetch('a', fail, { signal: controller.signal });
    await expect(fetched).rejects.toHaveProperty('name', 'AbortError');
  });

  it('treats a null signal as no signal', async () => {
    expect(await new LruCache(1).fetch('a', () => 1, { signal: null })).toBe(1);
  });

  it.each(['resolve', 'reject', 'abort'])('shares a listener and drops it on %s', async (end) => {
    const cache = new LruCache(1);
    const load = manualLoader();
    const controller = new AbortController();
    const { signal } = controller;
    const fetches = Array.from({ length: 40 }, (_, i) => cache.fetch(i % 20, load, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    if (end === 'abort') controller.abort();
    else for (const call of load.calls) call[end](1);
    await Promise.allSettled(fetches);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

describe('refreshAfter', () => {
  it("returns the cached value and reloads once, whatever the caller's signal does", async () => {
    const { cache, clock, removed } = createTestCache({ max: 1, refreshAfter: 10 });
    const load = manualLoader();
    const controller = new AbortController();
    cache.set('a', 'old');
    for (clock.time of [9, 10, 11]) {
      expect(await cache.fetch('a', load, { signal: controller.signal })).toBe('old');
      expect(load.calls).toHaveLength(clock.time < 10 ? 0 : 1);
    }
    controller.abort();
    load.calls[0].resolve('new');
    await flushPromises();
    expect([await cache.fetch('a', load), load.calls.length]).toEqual(['new', 1]);
    expect(removed).toEqual([['old', 'a', 'replaced']]);
  });

  it.each([fail, async () => fail()])('keeps the old value until its ttl', async (load) => {
    const { cache, clock } = createTestCache({ max: 1, ttl: 20, refreshAfter: 10 });
    cache.set('a', 'old');
    for (clock.time of [10, 19]) {
      expect(await cache.fetch('a', load)).toBe('old');
      await flushPromises();
    }
    clock.time = 20;
    await expect(cache.fetch('a', load)).rejects.toThrow('failed');
  });

  it("stores the result with the fetch's ttl, not the entry's old one", async () => {
    const { cache } = createTestCache({ max: 1, ttl: 20, refreshAfter: 0 });
    await cache.set('a', 'old', { ttl: 500 }).fetch('a', () => 'new');
    await flushPromises();
    expect([cache.peek('a'), cache.remainingTtl('a')]).toEqual(['new', 20]);
  });

  it('stores the result although onRemove throws', async () => {
    const cache = new LruCache({ max: 1, refreshAfter: 0, now: () => 0, onRemove: fail });
    expect(await cache.set('a', 'old').fetch('a', () => 'new')).toBe('old');
    await flushPromises();
    expect(cache.get('a')).toBe('new');
  });
});

describe('refreshes that overlap', () => {
  function overlapping(count) {
    const cache = new LruCache(1).set('a', 'old');
    const load = manualLoader();
    for (let i = 0; i < count; i++) void cache.refresh('a', load);
    const end = async (index) => (
      load.calls[index].resolve(index),
      await flushPromises(),
      cache.peek('a')
    );
    return { cache, end };
  }

  it('are each stored, if they end in order', async () => {
    const { end } = overlapping(3);
    expect([await end(0), await end(1), await end(2)]).toEqual([0, 1, 2]);
  });

  it('never replace what a later one stored', async () => {
    const { end } = overlapping(3);
    expect([await end(1), await end(0), await end(2)]).toEqual([1, 1, 2]);
  });

  it.each([
    ['a write', (cache) => cache.set('a', 'set'), 'set'],
    ['a deletion', (cache) => cache.delete('a'), undefined],
    ['a clear', (cache) => cache.clear(), undefined],
  ])('are not stored after %s', async (_, change, value) => {
    const { cache, end } = overlapping(2);
    change(cache);
    expect([await end(0), await end(1)]).toEqual([value, value]);
  });
});

it('drops the rejection of an async onDiscard', async () => {
  const discarded = [];
  const onDiscard = async (value) => (discarded.push(value), fail());
  const cache = new LruCache({ max: 1, refreshAfter: 0, onDiscard }).set('a', 'old');
  const load = manualLoader();
  await cache.fetch('a', load);
  cache.delete('a');
  load.calls[0].resolve('late');
  await flushPromises();
  expect(discarded).toEqual(['late']);
});

it('rejects a caller whose abort event was stopped by another listener', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  const load = manualLoader();
  const answer = new LruCache(1).fetch('a', load, { signal });
  controller.abort('gone');
  load.calls[0].resolve('v');
  await expect(answer).rejects.toBe('gone');
});
