import { deepStrictEqual } from 'node:assert';
import { seededRandom } from '@sortkit/internal/testing';
import { expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import { KEYS } from './helpers/caches.js';

const weigh = (value) => value % 13;
const dumpOf = (key, value) => ({
  version: 1,
  time: 0,
  entries: [{ key, value, expiresAt: null, ttl: null, writtenAt: null }],
});

it.each(['weigh', 'ttlOf', 'now', 'onRemove', 'compute', 'test'])(
  'loses no value when %s re-enters',
  (hook) => {
    const random = seededRandom(3);
    const held = new Map();
    let time = 0;
    let serial = 0;
    let depth = 0;
    const create = (key) => (held.set(++serial, key), serial);
    const reenter = (from) => {
      if (from !== hook || depth > 1 || random(3)) return;
      depth++;
      for (let left = random(50) ? 1 : 60; left > 0; left--) act(left > 1);
      depth--;
    };
    const cache = new LruCache({
      max: 50,
      maxWeight: 300,
      ttl: 150,
      sliding: true,
      weigh: (value) => (reenter('weigh'), weigh(value)),
      ttlOf: (value) => (reenter('ttlOf'), value % 2 ? 40 : undefined),
      now: () => (reenter('now'), time),
      onRemove(value, key) {
        deepStrictEqual([held.get(value), held.delete(value)], [key, true]);
        reenter('onRemove');
      },
    });
    function act(deleting) {
      const key = KEYS[random(70)];
      const roll = deleting ? 1 : random(400);
      if (roll < 1) cache.clear();
      else if (roll < 40) cache.delete(key);
      else if (roll < 45) cache.purgeExpired();
      else if (roll < 50) cache.resize({ max: 1 + random(50) });
      else if (roll < 53) cache.deleteKeysWhere(() => (random(9) || reenter('test'), !random(4)));
      else if (roll < 58) cache.restore(dumpOf(key, create(key)));
      else if (roll < 250) cache.set(key, create(key));
      else if (roll < 300) cache.getOrInsertComputed(key, () => (reenter('compute'), create(key)));
      else {
        const value = cache.get(key);
        if (value !== undefined) deepStrictEqual(held.get(value), key);
      }
    }
    for (let step = 0; step < 4000; step++) {
      time += random(3);
      act();
      depth = 2;
      if (!random(10)) {
        const pairs = cache.toJSON();
        deepStrictEqual(new Map(pairs.map(([key, value]) => [value, key])), held);
      }
      depth = 0;
      expect(cache.size).toBe(held.size);
      expect(cache.weight).toBe([...held.keys()].reduce((sum, value) => sum + weigh(value), 0));
    }
  },
);
