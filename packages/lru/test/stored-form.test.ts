import { describe, expect, test } from 'vitest';
import { LruCache } from '../src/index.js';
// `JSON.stringify(cache)` as 0.1.0 wrote it. Never regenerate it.
import released from './fixtures/stored-0.1.0.json';

describe.each(Object.entries(released))('%s, as stored by 0.1.0', (_, stored) => {
  const pairs = JSON.parse(stored);
  const open = (options) => {
    const cache = new LruCache({ max: pairs.length, ...options });
    for (const [key, value] of JSON.parse(stored)) cache.set(key, value);
    return cache;
  };

  test.each([{}, { ttl: 100, now: () => 0 }])('opens whole with %o', (options) => {
    const cache = open(options);
    expect(cache.size).toBe(pairs.length);
    expect(pairs.map(([key]) => [key, cache.peek(key)])).toEqual(pairs);
    expect(JSON.stringify(cache)).toBe(stored);
  });

  test('evicts in the stored order of use', () => {
    const evicted = [];
    const cache = open({ onRemove: (value, key) => evicted.push([key, value]) });
    for (let i = 0; i < pairs.length; i++) cache.set(`new ${i}`, i);
    expect(evicted).toEqual(pairs);
  });
});
