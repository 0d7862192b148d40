import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import { fill, createTestCache } from './helpers/caches.js';

describe('onRemove', () => {
  it('may set a key', () => {
    const onRemove = (_, key) => key === 'a' && cache.set('x', 'X');
    const cache = new LruCache({ max: 2, onRemove });
    cache.set('a', 'A').set('b', 'B').set('c', 'C');
    expect(JSON.stringify(cache)).toBe('[["c","C"],["x","X"]]');
  });

  it('is not called for the same value, even if that had expired', () => {
    const { cache, clock, removed } = createTestCache({ max: 2, ttl: 5 });
    cache.set('a', NaN).set('a', NaN);
    clock.time = 5;
    expect([cache.set('a', NaN).remainingTtl('a'), removed]).toEqual([5, []]);
  });

  it.each([
    ['clear', (cache) => cache.clear(), 0],
    ['purgeExpired', (cache) => cache.purgeExpired(), 0],
    ['resize', (cache) => cache.resize({ maxWeight: 0.5 }), 0],
    ['set', (cache) => cache.set('heavy', 9), 1],
  ])('reports every value and rethrows the first error in %s', (_, change, size) => {
    const seen = [];
    let time = 0;
    const cache = new LruCache({
      maxWeight: 10,
      weigh: (value) => value + 1,
      ttl: 10,
      now: () => time++,
      onRemove(value) {
        seen.push([value, cache.size]);
        throw new Error(`failed on ${value}`);
      },
    });
    fill(cache, 3);
    time = 99;
    expect(() => change(cache)).toThrow('failed on 0');
    expect(seen).toEqual([0, 1, 2].map((value) => [value, size]));
    expect(cache.set('z', -1).get('z')).toBe(-1);
  });

  it('can cascade through a large cache', () => {
    const cache = new LruCache({ max: 50_000, onRemove: (_, key) => cache.delete(key + 1) });
    fill(cache, 50_000).delete(0);
    expect(cache.size).toBe(0);
  });

  it('gets an error if it always puts back what was evicted', () => {
    const cache = new LruCache({ max: 1, onRemove: (value, key) => cache.set(key, value) });
    expect(() => fill(cache, 2)).toThrow('onRemove evicts without end');
    expect(cache.size).toBe(1);
  });
});
