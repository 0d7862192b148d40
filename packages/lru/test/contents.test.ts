import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect, stripVTControlCharacters } from 'node:util';
import { expectDifferent, expectOrdinaryObject, expectSame } from '@sortkit/internal/testing';
import { expect as chaiExpect } from 'chai';
import { describe, expect, it } from 'vitest';
import { LruCache } from '../src/index.js';
import { fill, createTestCache } from './helpers/caches.js';

const HOOK = Symbol.for('nodejs.util.inspect.custom');

function withExpiredEntry() {
  const { cache, clock, removed } = createTestCache({ max: 3 });
  cache.set('old', 0, { ttl: 1 }).set('a', 1);
  clock.time = 1;
  return { cache, removed };
}

describe('deep equality', () => {
  it('holds for the same entries in the same order, whatever the history and options', () => {
    const used = fill(new LruCache({ max: 2, ttl: 1e9 }), 50)
      .set('b', [2])
      .set('a', [1]);
    used.get('b');
    expectSame(used, new LruCache(9).set('a', [1]).set('b', [2]));
  });

  it('fails for another value, key, size or order of use', () => {
    const of = (...pairs) => pairs.reduce((cache, pair) => cache.set(...pair), new LruCache(9));
    expectDifferent(of(['a', { n: 1 }]), of(['a', { n: 2 }]));
    expectDifferent(of(['a', 1]), of(['b', 1]));
    expectDifferent(of(['a', 1]), of());
    expectDifferent(of(['a', 1], ['b', 2]), of(['b', 2], ['a', 1]));
  });

  it('ignores an expired entry, and changes nothing', () => {
    const { cache, removed } = withExpiredEntry();
    deepStrictEqual(cache, new LruCache(1).set('a', 1));
    notDeepStrictEqual(cache, new LruCache(2).set('old', 0).set('a', 1));
    chaiExpect(cache).to.deep.equal(new LruCache(1).set('a', 1));
    expect([cache.size, removed, cache.stats]).toEqual([
      2,
      [],
      { hits: 0, misses: 0, evictions: 0 },
    ]);
  });

  it('survives freezing, spreading and printing, and makes structuredClone throw', () => {
    expectOrdinaryObject(
      (count) => fill(new LruCache(500), count),
      (cache, n) => cache.set(n, n),
    );
  });
});

describe('inspect', () => {
  it('prints and counts the unexpired entries like a Map, and removes nothing', () => {
    const { cache, removed } = withExpiredEntry();
    cache.set('self', cache);
    expect(inspect(cache, { depth: null })).toBe("LruCache(2) { 'a' => 1, 'self' => [LruCache] }");
    expect(inspect(cache, { maxArrayLength: 1 })).toBe("LruCache(2) { 'a' => 1, ... 1 more }");
    expect([cache.size, removed]).toEqual([3, []]);
    expect(String(cache)).toBe('[object LruCache]');
  });

  it('takes no more lines with colours', () => {
    const cache = fill(new LruCache(6), 6);
    expect(stripVTControlCharacters(inspect(cache, { colors: true }))).toBe(inspect(cache));
  });

  it('prints without its later arguments', () => {
    const cache = new LruCache(1).set(1, 2);
    expect([cache[HOOK](2, {}), cache[HOOK]()]).toEqual(Array(2).fill('LruCache(1) { 1 => 2 }'));
  });

  it('never throws, through a Proxy or with a broken clock', () => {
    const { cache, clock } = createTestCache({ max: 1, ttl: 5 });
    cache.set(1, 2);
    expect(inspect(new Proxy(cache, {}))).toContain('LruCache');
    clock.time = NaN;
    expect(inspect(cache)).toBe('[LruCache]');
  });
});
