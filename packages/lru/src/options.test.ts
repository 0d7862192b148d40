import { describe, expect, it } from 'vitest';
import { LruCache } from './index.js';

const weigh = () => 1;

describe('options', () => {
  it('refuses a second argument', () => {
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
    [undefined, TypeError, 'give max'],
    [{ ttl: 5 }, TypeError, 'give max'],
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
    [{ max: 1, now: 5 }, TypeError, 'now must'],
    [{ max: 1, onRemove: null }, TypeError, 'onRemove must'],
    [{ max: 1, toString: 1 }, TypeError, 'unknown option "toString"; use max, maxWeight'],
    [{ maxSize: 5 }, TypeError, /"maxSize".*max .*maxWeight/],
    [{ max: 1, dispose: weigh }, TypeError, '"dispose"; use onRemove'],
    [{ max: 1, maxAge: 5 }, TypeError, '"maxAge"; use ttl'],
  ])('refuses %j', (options, Kind, message) => {
    expect(() => new LruCache(options)).toThrow(Kind);
    expect(() => new LruCache(options)).toThrow(message);
  });

  it('accepts the entry limit, and undefined for any option', () => {
    expect(new LruCache({ max: 8_388_608, ttl: undefined }).set(1, 1).size).toBe(1);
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
    ['fetch', ['a', weigh, { signal: null }], 'signal must'],
    ['fetch', ['a', weigh, { context: 1 }], 'unknown option "context"'],
    ['resize', [1], 'options must'],
    ['resize', [], 'options must'],
    ['resize', [{ max: 0 }], 'max must'],
    ['resize', [{ max: 1, maxWeight: 5 }], 'maxWeight needs weigh'],
    ['forEach', [], 'callback must'],
  ])('%s refuses %j and changes nothing', async (method, args, message) => {
    const cache = new LruCache(2).set('a', 1).set('b', 1);
    await expect(async () => cache[method](...args)).rejects.toThrow(`${method}: ${message}`);
    expect(JSON.stringify(cache)).toBe('[["a",1],["b",1]]');
  });
});
