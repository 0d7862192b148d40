import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import { createTestCache } from './helpers/caches.js';

const itself = (value) => value;

describe('weights', () => {
  it('may be 0', () => {
    const cache = new LruCache({ maxWeight: 1, weigh: (text) => text.length });
    expect([cache.set('a', '').set('b', 'x').get('a'), cache.weight]).toEqual(['', 1]);
  });

  it.each([11, Infinity])(
    'keep out a value that weighs %d, which removes only the old value of its key',
    (heavy) => {
      const { cache, removed } = createTestCache({ max: 2, maxWeight: 10, weigh: itself });
      cache.set('a', 1).set('b', 2).set('c', heavy).set('b', heavy);
      expect([[...cache], cache.weight]).toEqual([[['a', 1]], 1]);
      expect(removed).toEqual([[2, 'b', 'replaced']]);
    },
  );

  it.each([() => -1, () => NaN, () => '1', async () => 1, () => {}, () => JSON.parse('{')])(
    'leave the cache unchanged when weigh is %s',
    (bad) => {
      const { cache, removed } = createTestCache({
        max: 2,
        maxWeight: 9,
        weigh: (weigh) => weigh(),
      });
      cache.set('a', () => 1).set('b', () => 2);
      for (const key of ['a', 'c']) expect(() => cache.set(key, bad)).toThrow(/weigh|JSON/);
      expect([[...cache.keys()], cache.weight, removed]).toEqual([['a', 'b'], 3, []]);
    },
  );

  it('do not drift', () => {
    const cache = new LruCache({ maxWeight: Infinity, weigh: itself }).set('kept', 0.1);
    for (let i = 0; i < 1000; i++) cache.set('passing', i * 1e6 + 0.7).delete('passing');
    expect(cache.weight).toBeCloseTo(0.1, 15);
    cache.set('kept', 0);
    expect(cache.weight).toBe(0);
  });

  it('keep a finite sum', () => {
    const cache = new LruCache({ maxWeight: Infinity, weigh: itself });
    for (const weight of [Infinity, 8e307, 8e307, 8e307, Number.MAX_VALUE]) cache.set({}, weight);
    expect(cache.weight).toBe(8e307);
  });
});
