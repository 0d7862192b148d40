import { blankOptions, Down, impostors, withExtendedPrototype } from '@sortkit/internal/testing';
import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';

const weigh = () => 1;

describe('options', () => {
  it('ignores the members of Object.prototype', () => {
    const use = () => new LruCache({ max: 1 }).set('a', 1, { ttl: 1e9 }).set('b', 2, {}).get('b');
    expect(withExtendedPrototype(use)).toBe(2);
  });

  it('rejects a second argument', () => {
    expect(() => new LruCache(5, { ttl: 5 })).toThrow(/one argument/);
  });

  it.each([
    [2.5, RangeError, 'max must'],
    [0, RangeError, 'max must'],
    [NaN, RangeError, 'max must'],
    [Infinity, RangeError, 'max must'],
    [8_388_609, RangeError, 'max must be an integer from 1 to 8388608'],
    ['10', TypeError, 'max must'],
    [{ max: '10' }, TypeError, 'max must'],
    [undefined, TypeError, 'no bound; give the constructor max'],
    [{ ttl: 5 }, TypeError, 'no bound; give the constructor max'],
    [null, TypeError, 'options must'],
    [[['a', 1]], TypeError, 'options must'],
    [{ maxWeight: 5 }, TypeError, 'needs weigh'],
    [{ max: 5, weigh }, TypeError, 'needs maxWeight'],
    [{ maxWeight: 0, weigh }, RangeError, 'maxWeight must'],
    [{ maxWeight: 1, weigh: 1 }, TypeError, 'weigh must'],
    [{ max: 1, ttl: 0 }, RangeError, 'ttl must'],
    [{ max: 1, ttl: '5' }, TypeError, 'ttl must'],
    [{ max: 1, sliding: 1 }, TypeError, 'sliding must'],
    [{ max: 1, refreshAfter: -1 }, RangeError, 'refreshAfter must'],
    [{ max: 1, refreshAfter: null }, TypeError, 'refreshAfter must'],
    [{ max: 1, ttlOf: 5 }, TypeError, 'ttlOf must'],
    [{ max: 1, staleIfError: -1 }, RangeError, 'staleIfError must'],
    [{ max: 1, staleIfError: true }, TypeError, 'staleIfError must'],
    [{ max: 1, loadTimeout: 0 }, RangeError, 'loadTimeout must'],
    [{ max: 1, loadTimeout: NaN }, RangeError, 'loadTimeout must'],
    [{ max: 1, loadTimeout: '5' }, TypeError, 'loadTimeout must'],
    [{ max: 1, now: 5 }, TypeError, 'now must'],
    [{ max: 1, onRemove: null }, TypeError, 'onRemove must'],
    [{ max: 1, toString: 1 }, TypeError, 'unknown option "toString"; use max, maxWeight'],
    [{ maxSize: 5 }, TypeError, '"maxSize"; use max, or maxWeight with weigh'],
    [{ max: 1, dispose: weigh }, TypeError, '"dispose"; use onRemove'],
    [{ max: 1, allowStaleOnFetchRejection: true }, TypeError, 'use staleIfError'],
    [{ max: 1, maxAge: 5 }, TypeError, '"maxAge"; use ttl'],
  ])('rejects %j', (options, Kind, message) => {
    expect(() => new LruCache(options)).toThrow(Kind);
    expect(() => new LruCache(options)).toThrow(message);
  });

  it('accepts the entry limit, and undefined for any option', () => {
    expect(new LruCache({ max: 8_388_608, ttl: undefined }).set(1, 1).size).toBe(1);
  });

  it.each([...impostors, new Down(), new AbortController().signal])(
    'does not mistake %o for empty options',
    async (value) => {
      const cache = new LruCache(1);
      expect(() => new LruCache(value)).toThrow(/options must|unknown option/);
      expect(() => cache.set('a', 1, value)).toThrow(TypeError);
      expect(() => cache.getOrInsertComputed('a', weigh, value)).toThrow(TypeError);
      expect(() => cache.resize(value)).toThrow(TypeError);
      await expect(cache.fetch('a', weigh, value)).rejects.toThrow(TypeError);
      expect(cache.size).toBe(0);
    },
  );

  it.each(blankOptions)('accepts %o as empty options', async (blank) => {
    const cache = new LruCache(2).set('a', 1, blank);
    cache.resize(blank);
    expect(await cache.fetch('b', weigh, blank)).toBe(1);
  });

  it('calls the methods of an options class on their object', () => {
    class Policy {
      #removed = [];
      maxWeight = 2;
      weigh() {
        return this.maxWeight;
      }
      ttlOf() {
        return this.#removed.length + 5;
      }
      now() {
        return this.#removed.length;
      }
      onRemove(value) {
        this.#removed.push(value);
      }
    }
    const cache = new LruCache(new Policy()).set('a', 1).set('b', 2);
    expect([cache.size, cache.remainingTtl('b')]).toEqual([1, 4]);
  });

  it('ignores later changes to the options object', () => {
    const options = { max: 1, ttl: 5, now: () => 0 };
    const cache = new LruCache(options);
    options.ttl = 9;
    expect(cache.set(1, 1).remainingTtl(1)).toBe(5);
  });

  it.each([
    ['set', ['a', 2, 1000], 'options must be { ttl }'],
    ['set', ['a', 2, { ttl: NaN }], 'ttl must'],
    ['set', ['a', 2, { maxAge: 5 }], 'unknown option "maxAge"; use ttl'],
    ['getOrInsertComputed', ['a', 2], 'compute must'],
    ['getOrInsertComputed', ['a', weigh, { ttl: -1 }], 'ttl must'],
    ['fetch', ['a'], 'load must'],
    ['fetch', ['a', weigh, { signal: new AbortController() }], 'signal must'],
    ['fetch', ['a', weigh, { signal: 0 }], 'signal must'],
    ['fetch', ['a', weigh, { context: 1 }], 'unknown option "context"'],
    ['resize', [1], 'options must'],
    ['resize', [], 'options must'],
    ['resize', [{ max: 0 }], 'max must'],
    ['resize', [{ max: 1, maxWeight: 5 }], 'maxWeight needs weigh'],
    ['deleteKeysWhere', ['a'], 'test must'],
    ['deleteKeysWhere', [async () => false], 'the test must be synchronous'],
    ['forEach', [], 'callback must'],
  ])('%s rejects %j and changes nothing', async (method, args, message) => {
    const cache = new LruCache(2).set('a', 1).set('b', 1);
    await expect(async () => cache[method](...args)).rejects.toThrow(`${method}: ${message}`);
    expect(JSON.stringify(cache)).toBe('[["a",1],["b",1]]');
  });
});

it('the bounds that a cache reports can be passed to resize', () => {
  const cache = new LruCache(2);
  cache.resize({ max: cache.max * 2, maxWeight: cache.maxWeight });
  expect([cache.max, cache.maxWeight, cache.set(1, 1).size]).toEqual([4, Infinity, 1]);
});

it.each(['max', 'maxWeight'])('only a subclass may assign %s, as a field of its own', (name) => {
  class Sized extends LruCache {
    constructor() {
      super(2);
      this[name] = 1;
    }
  }
  const cache = new Sized().set('a', 1).set('b', 2);
  expect([cache[name], cache.size]).toEqual([1, 2]);
  expect(() => (new LruCache(2)[name] = 5)).toThrow(/call resize/);
});
