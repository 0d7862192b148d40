import { LruCache } from '../index.js';

/** A cache with a clock to set and a log of what `onRemove` was told. */
export function watched(options) {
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

/** A loader whose `calls` are settled by hand. */
export function manualLoader() {
  const load = (key, { signal }) =>
    new Promise((resolve, reject) => load.calls.push({ key, signal, resolve, reject }));
  load.calls = [];
  return load;
}

/** Lets every pending promise reaction run. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));
