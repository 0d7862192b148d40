import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import { manualLoader, flushPromises } from './helpers/caches.js';

describe.each([
  ['expiry', (cache, clock) => ((clock.time = 101), cache.get('k'))],
  ['eviction', (cache) => cache.set('other', { closed: 0 })],
  ['deletion', (cache) => cache.delete('k')],
  ['a second refresh', (cache) => cache.refresh('k', () => ({ closed: 0 }))],
])('when %s closes previous during a load', (_, remove) => {
  /** Returns what the caller of the refresh gets if `choose(previous)` is the loader's result. */
  async function refreshWith(choose) {
    const clock = { time: 0 };
    const onRemove = (value) => value.closed++;
    const cache = new LruCache({ max: 1, ttl: 100, now: () => clock.time, onRemove });
    const load = manualLoader();
    const refreshed = cache.set('k', { closed: 0 }).refresh('k', load);
    remove(cache, clock);
    await flushPromises();
    load.calls[0].resolve(choose(load.calls[0].previous));
    return refreshed;
  }

  it('a loader that returns previous returns the closed value', async () => {
    expect(await refreshWith((previous) => previous)).toEqual({ closed: 1 });
  });

  it('a loader that checks previous first returns an open value', async () => {
    const choose = (previous) => (previous.closed ? { closed: 0 } : previous);
    expect(await refreshWith(choose)).toEqual({ closed: 0 });
  });
});
