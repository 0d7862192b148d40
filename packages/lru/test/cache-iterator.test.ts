import { seededRandom } from '@sortkit/internal/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { RecencyList } from '../src/core/storage/recency-list.js';
import { LruCache } from '../src/index.js';
import { fill, createTestCache } from './helpers/caches.js';

const upTo = (count) => Array.from({ length: count }, (_, i) => i);

describe('iteration', () => {
  it.each([0, 1, 16, 17, 272, 273, 5000])('yields %i keys once while each is used', (count) => {
    for (const method of ['peek', 'get', 'set', 'delete']) {
      const cache = fill(new LruCache(5000), count);
      const seen = [];
      for (const key of cache.keys()) {
        seen.push(key);
        cache[method](key);
      }
      expect(seen).toEqual(upTo(count));
    }
  });

  it('ends although every step adds a key, and stays ended', () => {
    const cache = fill(new LruCache(9999), 300);
    const keys = cache.keys();
    for (const key of keys) cache.set(`new ${key}`, 0);
    expect([cache.size, keys.next().done]).toEqual([600, true]);
  });

  it('yields current values, repeats no key and skips no untouched one', () => {
    const random = seededRandom(5);
    for (let round = 0; round < 150; round++) {
      const count = random(600);
      const cache = fill(new LruCache(2000), count);
      const touched = new Set();
      const seen = [];
      for (const [key, value] of cache) {
        seen.push(key);
        if (!cache.has(key) || cache.peek(key) !== value) expect.fail(`stale key ${key}`);
        for (let left = random(2 + (round % 20)); left > 0; left--) {
          const other = random(700);
          touched.add(other);
          if (random(3) <= round % 3) cache.delete(other);
          else if (random(2)) cache.set(other, -left);
          else cache.get(other);
        }
      }
      const untouched = (key) => !touched.has(key);
      expect(new Set(seen).size).toBe(seen.length);
      expect(seen.filter(untouched)).toEqual(upTo(count).filter(untouched));
    }
  });

  it('calls forEach as a Map does, and stops after a clear', () => {
    const cache = new LruCache(2).set('a', 1).set('b', 2);
    const calls = [];
    cache.forEach(function (...args) {
      this.push(args);
      cache.clear();
    }, calls);
    expect(calls).toEqual([[1, 'a', cache]]);
  });

  it('does not step over the same stale entries for every new iterator', () => {
    const { cache, clock } = createTestCache({ max: 20_000, ttl: 10, staleIfError: 1000 });
    fill(cache, 10_000);
    clock.time = 10;
    fill(cache, 300, (i) => `live ${i}`);
    cache.keys().next();
    // No callback sees these steps, so the test has to count them inside the list.
    const steps = vi.spyOn(RecencyList.prototype, 'after');
    onTestFinished(() => steps.mockRestore());
    for (let i = 0; i < 300; i++) expect(cache.delete(cache.keys().next().value)).toBe(true);
    expect(steps.mock.calls.length).toBeLessThan(300 * 30);
    clock.time = 9;
    expect(cache.keys().next().value).toBe(0);
  });

  it('inherits the built-in iterator prototype', () => {
    const builtin = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(builtin, new LruCache(1).values())).toBe(true);
  });
});
