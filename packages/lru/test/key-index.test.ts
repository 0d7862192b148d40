import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import * as hashes from '../src/core/storage/hash.js';
import { fill } from './helpers/caches.js';

/** Returns the characters that `action` reads with `charCodeAt`, which are the ones it hashes. */
function hashedBy(action) {
  const { charCodeAt } = String.prototype;
  let read = '';
  String.prototype.charCodeAt = function (index) {
    read += this[index];
    return charCodeAt.call(this, index);
  };
  try {
    action();
  } finally {
    String.prototype.charCodeAt = charCodeAt;
  }
  return read;
}

describe('keys', () => {
  it('are compared as in a Map', () => {
    const keys = ['constructor', '__proto__', 1, '1', 1n, 1.5, 2 ** 40, NaN, -0, 0, '', undefined];
    keys.push(null, 2 ** 31, -(2 ** 31), 2 ** 32, 2 ** 32 + 1, 2 ** 53, -1, {}, {}, NaN, '\0');
    keys.push(Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER, 2 ** 32 - 1, -(2 ** 32), -Infinity);
    const cache = new LruCache(100);
    const map = new Map();
    keys.forEach((key, i) => {
      expect(cache.has(key)).toBe(map.has(key));
      cache.set(key, i);
      map.delete(key);
      map.set(key, i);
    });
    expect([...cache]).toEqual([...map]);
    expect(keys.map((key) => cache.get(key))).toEqual(keys.map((key) => map.get(key)));
    expect([...new LruCache(1).set(-0, 1).keys()]).toEqual([0]);
  });

  it('are not added twice after a miss', () => {
    const cache = new LruCache(9);
    for (const other of ['b', 7, {}]) {
      cache.clear();
      cache.get('a');
      cache.has(other);
      cache.set('a', 1).set('a', 2).set(other, 3);
      expect([cache.size, cache.get('a'), cache.get(other)]).toEqual([2, 2, 3]);
    }
  });

  it.each([0, 3, 9, 18, 22, 60])('are found when they end in %i equal characters', (length) => {
    const keyOf = (i) => (i % 5 ? `${i}${'é'.repeat(length)}` : i);
    const cache = fill(new LruCache(3000), 5000, keyOf);
    const found = Array.from({ length: 5000 }, (_, i) => cache.peek(keyOf(i)));
    expect(found).toEqual(found.map((_, i) => (i < 2000 ? undefined : i)));
  });

  it('that collide in a large cache are found, without rehashing the others', () => {
    const keyOf = (i) => `${i}:one-long-ending-that-they-all-share`;
    const colliding = Array.from({ length: 3000 }, (_, i) => i);
    const cache = fill(new LruCache(1_000_000), 600_000, (i) => (i % 100 ? i : `${i}`));
    const hashed = hashedBy(() => fill(cache, colliding.length, keyOf));
    expect(hashed).toHaveLength(
      colliding.length * hashedBy(() => new LruCache(1).has(keyOf(0))).length,
    );

    // The first ones are in the table, and the rest must be found without them.
    for (const i of colliding.splice(0, 1500)) expect(cache.delete(keyOf(i))).toBe(true);
    const found = () => colliding.map((i) => cache.peek(keyOf(i)));
    expect(found()).toEqual(colliding);
    cache.resize({ max: 1500 });
    cache.resize({ max: 9000 });
    fill(cache, 3000, keyOf);
    expect([cache.size, found()]).toEqual([3000, colliding]);
  });
});

describe('hashes', () => {
  // Random hashes of 2 ** 14 keys fill about 12,900 of 2 ** 15 buckets.
  const bucketsFilled = (hashOf) =>
    new Set(Array.from({ length: 2 ** 14 }, (_, i) => hashOf(i) % 2 ** 15)).size;

  it.each([1, -1, 1000, 65_535, 65_536, 65_537, 2 ** 20, 2 ** 32, 2 ** 32 + 1, 2 ** 38])(
    'spread the multiples of %i',
    (step) => {
      const hashOf = (i) =>
        hashes.hashInteger(12_345, (i * step) | 0, Math.round((i * step) / 2 ** 32));
      expect(bucketsFilled(hashOf)).toBeGreaterThan(12_000);
    },
  );

  it('cover the part before a common suffix once strings have collided', () => {
    const keyOf = (i) => `https://host/users/${i}/settings/profile.json`;
    const cache = new LruCache(999);
    expect(hashedBy(() => cache.has(keyOf(12_345)))).toMatch(/^\D+$/);
    fill(cache, 999, keyOf);
    expect(hashedBy(() => cache.has(keyOf(12_345)))).toContain('12345');
  });

  it('are no longer computed for strings that collide in every window', () => {
    const keyOf = (i) =>
      i % 2 ? `${i}${'-'.repeat(30)}` : `${'-'.repeat(30)}${i}` + '-'.repeat(9);
    const cache = new LruCache(999);
    for (let i = 0; i < 5000; i++) {
      expect(cache.set(keyOf(i), i).peek(keyOf(Math.max(i - 77, 0)))).toBe(Math.max(i - 77, 0));
    }
    expect([cache.get(keyOf(4999)), cache.has(keyOf(0))]).toEqual([4999, false]);
    expect(hashedBy(() => cache.get(keyOf(4999)) + cache.has(keyOf(0)))).toBe('');
  });
});
