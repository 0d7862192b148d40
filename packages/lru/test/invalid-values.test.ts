import { describe, expect, it, vi } from 'vitest';
import { flushPromises, createTestCache } from './helpers/caches.js';

const GOOD = { maxAge: 1 };
const throwIfInvalid = (value) => value.maxAge.valueOf() * 1000;

/** A cache whose key 'k' expired just now. */
function withExpiredEntry(options) {
  const [onLoadError, onDiscard] = [vi.fn(), vi.fn()];
  const base = { max: 9, ttl: 1000, staleIfError: 9000, retryAfter: 500, onLoadError, onDiscard };
  const { cache, clock } = createTestCache({ ...base, ...options });
  cache.set('k', GOOD);
  clock.time = 1000;
  return { cache, clock, onLoadError, onDiscard };
}

describe.each([
  ['refreshAfterOf returns NaN', { refreshAfterOf: (value) => value.maxAge * 1000 }],
  ['refreshAfterOf throws', { refreshAfterOf: throwIfInvalid }],
  ['ttlOf returns NaN', { ttlOf: (value) => value.maxAge * 1000 }],
  ['ttlOf throws', { ttlOf: throwIfInvalid }],
  ['weigh returns undefined', { maxWeight: 1e6, weigh: (value) => value.maxAge }],
  ['weigh throws', { maxWeight: 1e6, weigh: throwIfInvalid }],
])('a loaded value for which %s', (_, options) => {
  it('is a failed load: the stale value is returned, and the backoff starts', async () => {
    const { cache, clock, onLoadError, onDiscard } = withExpiredEntry(options);
    const [load, onStatus] = [vi.fn(() => ({})), vi.fn()];
    for (clock.time of [1000, 1499]) expect(await cache.fetch('k', load, { onStatus })).toBe(GOOD);
    expect(onStatus.mock.calls).toEqual([['stale'], ['stale']]);
    expect([load.mock.calls.length, onLoadError.mock.calls.length]).toEqual([1, 1]);
    expect(onDiscard.mock.calls).toEqual([[{}, 'k']]);
    clock.time = 1500;
    expect(await cache.fetch('k', () => ({ maxAge: 2 }))).toEqual({ maxAge: 2 });
  });

  it('rejects a refresh, and a fetch that has no stale value, until the backoff ends', async () => {
    const { cache } = withExpiredEntry(options);
    await expect(cache.refresh('k', () => ({}))).rejects.toBeInstanceOf(Error);
    const error = await cache.fetch('other', () => ({})).catch((error) => error);
    await expect(cache.fetch('other', () => GOOD)).rejects.toBe(error);
  });

  it('starts the backoff after a background load', async () => {
    const { cache, clock } = withExpiredEntry({ ...options, refreshAfter: 0 });
    cache.set('k', GOOD, { ttl: 5000 });
    clock.time = 2000;
    const load = vi.fn(() => ({}));
    for (let i = 0; i < 3; i++, await flushPromises())
      expect(await cache.fetch('k', load)).toBe(GOOD);
    expect(load).toHaveBeenCalledOnce();
  });
});

describe('a load has not failed', () => {
  it.each([
    ['its value is too heavy', { maxWeight: 5, weigh: (value) => value.maxAge }],
    ['ttlOf returns 0', { ttlOf: (value) => (value === GOOD ? undefined : 0) }],
  ])('if %s', async (_, options) => {
    const { cache, onLoadError } = withExpiredEntry(options);
    for (const maxAge of [6, 7])
      expect(await cache.fetch('k', () => ({ maxAge }))).toEqual({ maxAge });
    expect(onLoadError).not.toHaveBeenCalled();
  });

  it('if onRemove throws while its value is stored', async () => {
    const { cache, clock, onLoadError } = withExpiredEntry({ onRemove: () => JSON.parse('{') });
    await expect(cache.fetch('k', () => 'new', { ttl: 1 })).rejects.toThrow(SyntaxError);
    expect(cache.get('k')).toBe('new');
    clock.time++;
    const load = vi.fn(() => 'new');
    await cache.fetch('k', load);
    expect([load.mock.calls.length, onLoadError.mock.calls]).toEqual([1, []]);
  });
});

it('starts no backoff for a key that the failing callback deleted', async () => {
  const ttlOf = (value, key) => (value === 'bad' ? (cache.delete(key), NaN) : undefined);
  const { cache } = withExpiredEntry({ ttlOf });
  await expect(cache.fetch('k', () => 'bad')).rejects.toThrow('ttlOf');
  expect(await cache.fetch('k', () => 'good')).toBe('good');
});
