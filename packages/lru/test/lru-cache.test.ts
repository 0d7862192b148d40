import { describe, expect, it, vi } from 'vitest';
import { LruCache } from '../src/index.js';
import { fill } from './helpers/caches.js';

describe('LruCache', () => {
  it('evicts the least recently used entry, and has and peek do not count as uses', () => {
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

  it('reads its bounds back', () => {
    const bounds = ({ max, maxWeight }) => [max, maxWeight];
    const weighed = new LruCache({ maxWeight: Infinity, weigh: () => 1 });
    expect(bounds(new LruCache(3))).toEqual([3, Infinity]);
    expect(bounds(weighed)).toEqual([8_388_608, Infinity]);
    weighed.resize({ max: 5, maxWeight: Number.MAX_VALUE });
    expect(bounds(weighed)).toEqual([5, Number.MAX_VALUE]);
  });
});

describe('deleteKeysWhere', () => {
  it('counts the unexpired entries, and calls onRemove after all are deleted', () => {
    const seen = [];
    let time = 0;
    const onRemove = (_, key, reason) => seen.push([key, reason, cache.size]);
    const cache = new LruCache({ max: 9, now: () => time, onRemove });
    cache.set('user:1', 1).set('user:2', 2, { ttl: 1 }).set('post:1', 3).set('post:2', 4);
    time = 1;
    expect(cache.deleteKeysWhere((key) => key.startsWith('user:'))).toBe(1);
    expect(seen).toEqual([
      ['user:1', 'deleted', 2],
      ['user:2', 'expired', 2],
    ]);
    expect([...cache.keys()]).toEqual(['post:1', 'post:2']);
  });

  it('tests each key once, including keys being loaded, and does not store their results', async () => {
    const cache = new LruCache({ max: 9, refreshAfter: 0, now: () => 0 }).set('held', 'old');
    const fetches = ['held', 'absent', 'spared'].map((key) => cache.fetch(key, async () => 'new'));
    const test = vi.fn((key) => key !== 'spared');
    expect(cache.deleteKeysWhere(test)).toBe(1);
    expect(test.mock.calls).toEqual([['held'], ['absent'], ['spared']]);
    expect(await Promise.all(fetches)).toEqual(['old', 'new', 'new']);
    expect([...cache]).toEqual([['spared', 'new']]);
  });

  it('deletes nothing when the test throws', () => {
    const cache = fill(new LruCache(9), 3);
    expect(() => cache.deleteKeysWhere((key) => key < 2 || JSON.parse('{'))).toThrow(SyntaxError);
    expect(cache.size).toBe(3);
  });
});

it('gives callbacks the key 0 for -0, as a Map does', async () => {
  const keys = [];
  const note = (key) => keys.push(key);
  const options = { maxWeight: 99, weigh: (_, key) => note(key), ttlOf: (_, key) => note(key) };
  new LruCache(options).getOrInsertComputed(-0, note);
  await new LruCache(options).fetch(-0, note);
  expect(keys).toEqual(Array(6).fill(0));
});
