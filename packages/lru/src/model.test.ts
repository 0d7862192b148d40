import { deepStrictEqual } from 'node:assert';
import { seededRandom } from '@sortkit/internal/testing';
import { describe, expect, it } from 'vitest';
import { LruCache } from './index.js';
import { manualLoader, settle } from './testing/helpers.js';
import { Model } from './testing/model.js';

const KEYS = [undefined, null, NaN, true, '', Symbol('key'), 5n, Infinity];
for (let i = 0; i < 25; i++) {
  KEYS.push(i, -65_536 * (i + 1), 2 ** 40 + i, i + 0.5, `${i}`, `${i}:same-tail`, { i });
}

const weigh = (value) => value % 13;
const SETUPS = {
  'a count of 1': { max: 1 },
  'a count': { max: 90 },
  weights: { maxWeight: 400, weigh },
  'a weight that some values pass': { max: 4, maxWeight: 10, weigh },
  'a ttl': { max: 90, ttl: 300 },
  everything: { max: 70, maxWeight: 400, weigh, ttl: 200, sliding: true, refreshAfter: 9 },
};

/** A random call as `[method, ...arguments]`. Every 400 steps, deletes take over or give way. */
function randomCall(random, step, options, ownTtl) {
  const key = KEYS[random(KEYS.length)];
  const value = random(40);
  // The fraction keeps deadlines apart, as their ties may break either way.
  const ttl = random(9) ? 1 + random(400) + step / 2 ** 24 : Infinity;
  const entry = ownTtl && random(2) ? { ttl } : undefined;
  const roll = random(1000);
  if (roll < 1) return ['clear'];
  if (roll < 5) return ['resize', { max: 1 + random(150) }];
  if (roll < 9 && options.weigh) return ['resize', { maxWeight: 1 + random(600) }];
  if (roll < 15) return ['purgeExpired'];
  if (roll < 25) return ['toJSON'];
  if (roll < 400) return [['get', 'get', 'peek', 'has', 'remainingTtl', 'delete'][random(6)], key];
  if (step % 1200 > 800) return ['delete', key];
  return roll < 500 ? ['getOrInsertComputed', key, () => value, entry] : ['set', key, value, entry];
}

function expectSame(cache, model, [method, ...args]) {
  const result = cache[method](...args);
  deepStrictEqual(result === cache ? undefined : result, model[method](...args));
  deepStrictEqual(
    [cache.size, cache.weight, cache.stats],
    [model.entries.length, model.weight, model.stats],
  );
}

describe.each(Object.entries(SETUPS))('a cache with %s', (_, setup) => {
  it.each([
    [false, false],
    [true, false],
    [true, true],
  ])('follows the model (onRemove: %s, own ttls: %s)', (reports, ownTtl) => {
    const random = seededRandom(7);
    let time = -50;
    const removed = [];
    const onRemove = reports ? (...call) => removed.push(call) : undefined;
    const options = { ...setup, now: () => time, onRemove };
    const cache = new LruCache(options);
    const model = new Model(options);
    for (let step = 0; step < 8000; step++) {
      time += (random(200) ? random(3) : random(300) - 150) + 2 ** -13;
      expectSame(cache, model, randomCall(random, step, setup, ownTtl));
      if (reports) deepStrictEqual(removed.splice(0), model.removed.splice(0));
      if (!model.expired().length) expectSame(cache, model, ['toJSON']);
    }
    expect(cache.stats.evictions).toBeGreaterThan(0);
  });
});

it.each(['weigh', 'now', 'onRemove', 'compute'])('loses no value when %s re-enters', (hook) => {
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
});

it('follows the model when loads settle in random order', async () => {
  const random = seededRandom(11);
  let time = 0;
  const options = { max: 4, ttl: 60, refreshAfter: 15, now: () => time };
  const cache = new LruCache(options);
  const model = new Model(options);
  const load = manualLoader();
  const current = new Map();
  const pending = [];
  const callers = [];
  const finish = (caller, outcome) => (caller.expected ??= outcome);

  function fetch(key) {
    const caller = { controller: new AbortController() };
    cache.fetch(key, load, { signal: caller.controller.signal }).then(
      (value) => (caller.actual = value),
      (error) => (caller.actual = error),
    );
    callers.push(caller);
    const entry = model.use(key);
    if (entry) finish(caller, entry.value);
    if ((!entry || time - entry.written >= 15) && !current.has(key)) {
      current.set(key, { ...load.calls.pop(), callers: [], abandoned: false });
      pending.push(current.get(key));
    }
    if (!entry) (caller.load = current.get(key)).callers.push(caller);
  }
  const close = (one) => current.get(one.key) === one && current.delete(one.key);

  for (let step = 0; step < 4000; step++) {
    time += 1 + random(2);
    const key = random(7);
    const roll = random(100);
    if (roll < 50) {
      fetch(key);
    } else if (roll < 80 && pending.length) {
      const [one] = pending.splice(random(pending.length), 1);
      const outcome = roll < 72 ? step : `failure ${step}`;
      if (close(one) && roll < 72) model.set(one.key, step);
      one[roll < 72 ? 'resolve' : 'reject'](outcome);
      for (const caller of one.callers) finish(caller, outcome);
    } else if (roll < 90 && callers.length) {
      const caller = callers[random(callers.length)];
      caller.controller.abort(finish(caller, 'aborted'));
      if (caller.load?.callers.every((other) => other.expected === 'aborted')) {
        caller.load.abandoned = true;
        close(caller.load);
      }
    } else {
      expectSame(cache, model, roll < 95 ? ['set', key, step] : ['delete', key]);
      current.delete(key);
    }
    await settle();
    expect(load.calls).toHaveLength(0);
    for (const one of pending) deepStrictEqual(one.signal.aborted, one.abandoned);
    for (const caller of callers.splice(0)) {
      deepStrictEqual(caller.actual, caller.expected);
      if (caller.expected === undefined) callers.push(caller);
    }
    expectSame(cache, model, random(5) ? ['peek', key] : ['toJSON']);
  }
});
