import { LruCache } from '../../src/index.js';

/** Creates a cache with a clock that the test sets, and a log of the calls of `onRemove`. */
export function createTestCache(options) {
  const clock = { time: 0 };
  const removed = [];
  const cache = new LruCache({
    now: () => clock.time,
    onRemove: (value, key, reason) => removed.push([value, key, reason]),
    ...options,
  });
  return { cache, clock, removed };
}

/** Sets the keys from 0 to `count - 1`, each with its number as its value. */
export function fill(cache, count, keyOf = (i) => i) {
  for (let i = 0; i < count; i++) cache.set(keyOf(i), i);
  return cache;
}

/** Creates a loader whose loads the test resolves or rejects, through its `calls`. */
export function manualLoader() {
  const load = (key, { signal, previous }) =>
    new Promise((resolve, reject) => load.calls.push({ key, signal, previous, resolve, reject }));
  load.calls = [];
  return load;
}

/** Lets every pending promise reaction run. */
export const flushPromises = () => new Promise((resolve) => setImmediate(resolve));

/** Keys of every kind that the index treats differently. */
export const KEYS = [undefined, null, NaN, true, '', Symbol('key'), 5n, Infinity];
for (let i = 0; i < 25; i++) {
  KEYS.push(i, -65_536 * (i + 1), 2 ** 40 + i, i + 0.5, `${i}`, `${i}:same-tail`, { i });
}
