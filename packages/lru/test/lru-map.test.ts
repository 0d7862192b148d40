import { deepStrictEqual as same } from 'node:assert';
import { expectDifferent, isCollected, limitMaps, seededRandom } from '@sortkit/internal/testing';
import { expect, it } from 'vitest';
import { LruMap } from '../src/index.js';
import { fill, KEYS } from './helpers/caches.js';

it.each([1, 2, 7, 50])(
  'follows a Map in which a use moves the key to the end, at max %i',
  (max) => {
    const random = seededRandom(max);
    const keys = [-0, ...KEYS.slice(0, 3 * max + 8)];
    const [cache, model] = [new LruMap(max), new Map()];
    const use = (key, value) => (model.delete(key), model.set(key, value));
    for (let step = 0; step < 5000; step++) {
      const [key, dice] = [keys[random(keys.length)], random(500)];
      if (dice < (step % 1000 < 700 ? 300 : 50)) {
        same(cache.set(key, step % 9 || undefined), cache);
        if (use(key, step % 9 || undefined).size > max) model.delete(model.keys().next().value);
      } else if (dice < 400) {
        same(cache.delete(key), model.delete(key));
      } else if (dice < 499) {
        same(cache.get(key), model.get(key));
        if (model.has(key)) use(key, model.get(key));
      } else {
        same(cache.clear(), model.clear());
      }
      same(
        [cache.size, cache.max, cache.has(key), cache.peek(key)],
        [model.size, max, model.has(key), model.get(key)],
      );
      same([[...cache], cache.toJSON()], [[...model], [...model]]);
    }
  },
);

it.each([0, -1, 1.5, NaN, Infinity, '5', undefined, { max: 5 }])('rejects the max %o', (max) => {
  expect(() => new LruMap(max)).toThrow(RangeError);
});

it.each(['get', 'set', 'delete'])('yields each key once to a loop that calls %s', (method) => {
  const cache = fill(new LruMap(9), 4);
  const seen = [];
  for (const key of cache.keys()) cache[method](key, seen.push(key));
  expect(seen).toEqual([0, 1, 2, 3]);
});

it('ends a loop that adds keys, and calls forEach as a Map does', () => {
  const cache = fill(new LruMap(999), 3);
  for (const value of cache.values()) cache.set({}, value);
  expect(cache.size).toBeLessThan(8);
  const calls = [];
  cache.forEach(function (...args) {
    this.push(args);
    cache.clear();
  }, calls);
  expect(calls).toEqual([[0, 0, cache]]);
});

it('is not deeply equal to one with other contents', () => {
  expectDifferent(new LruMap(9).set('a', 1), new LruMap(9).set('a', 2));
  expectDifferent(new LruMap(9).set('a', 1), new LruMap(9).set('b', 1));
});

it.each(['delete', 'set', 'clear'])('releases an entry after %s', async (method) => {
  const cache = new LruMap(1);
  const refs = (() => {
    const [key, value] = [{}, {}];
    cache.set(key, value)[method](method === 'delete' ? key : 'other');
    return [new WeakRef(key), new WeakRef(value)];
  })();
  for (const ref of refs) expect(await isCollected(ref)).toBe(true);
  expect(cache.size).toBeLessThan(2);
});

it.each([3, 9])('is unchanged when its Map is full and throws, at max %i', (max) => {
  const lift = limitMaps(3);
  const cache = fill(new LruMap(max), 3);
  lift();
  const before = cache.toJSON();
  expect(() => cache.set('more', 0)).toThrow(RangeError);
  expect([cache.toJSON(), cache.size]).toEqual([before, 3]);
  cache.delete(1);
  expect([...cache.set('more', 0).keys()]).toEqual([0, 2, 'more']);
});
