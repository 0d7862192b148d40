import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { LruCache } from './index.js';
import { fill, watched } from './testing/helpers.js';

describe('LruCache', () => {
  it('drops the least recent entry, where has and peek are no use', () => {
    const cache = new LruCache(3).set('a', 1).set('b', 2).set('c', 3);
    expect([cache.get('a'), cache.has('b'), cache.peek('b')]).toEqual([1, true, 2]);
    expect([...cache.set('d', 4).keys()]).toEqual(['c', 'a', 'd']);
    expect(cache.get('b')).toBeUndefined();
    expect(cache.stats).toEqual({ hits: 1, misses: 1, evictions: 1 });
  });

  it('stores undefined like any value', async () => {
    const cache = new LruCache(1).set('a', undefined);
    const compute = vi.fn();
    cache.getOrInsertComputed('a', compute);
    await cache.fetch('a', compute);
    expect(compute).not.toHaveBeenCalled();
    expect([cache.has('a'), cache.delete('a'), cache.delete('a')]).toEqual([true, true, false]);
  });

  it('stores nothing when compute throws, and prefers its result to what it set', () => {
    const cache = new LruCache(1).set('a', 1);
    expect(() => cache.getOrInsertComputed('b', () => JSON.parse('{'))).toThrow(SyntaxError);
    expect([...cache]).toEqual([['a', 1]]);
    cache.getOrInsertComputed('b', (key) => (cache.set(key, 'inner'), 'outer'));
    expect([...cache]).toEqual([['b', 'outer']]);
  });

  it('resizes both ways', () => {
    const cache = fill(new LruCache(100), 100);
    cache.resize({ max: 2 });
    expect([...cache.keys()]).toEqual([98, 99]);
    cache.resize({ max: 300 });
    expect(fill(cache, 400).size).toBe(300);
  });

  it('reopens from toJSON in the same order', () => {
    const cache = fill(new LruCache(3), 5);
    cache.get(2);
    const copy = new LruCache(3);
    for (const [key, value] of JSON.parse(JSON.stringify(cache))) copy.set(key, value);
    expect([...copy.values()]).toEqual([3, 4, 2]);
  });

  it('prints like a Map, without removing anything', () => {
    const { cache, clock, removed } = watched({ max: 3 });
    cache.set('a', 1).set('self', cache).set('old', 0, { ttl: 1 });
    clock.time = 1;
    expect(inspect(cache, { depth: null })).toBe("LruCache(3) { 'a' => 1, 'self' => [LruCache] }");
    expect(removed).toEqual([]);
    expect(String(cache)).toBe('[object LruCache]');
  });
});
